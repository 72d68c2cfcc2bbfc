package org.splinetracer.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splinetracer.testing.Near.assertNear;
import static org.splinetracer.testing.Near.assertWithin;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.splinetracer.internal.numeric.Vectors;

class TSplineTest {
    private static Node node(double x, double y, double tx, double ty) {
        return Node.of(new double[] {x, y}, new double[] {tx, ty});
    }

    private static List<Node> randomNodes(Random random, int count, boolean mixed) {
        int dimension = 2 + random.nextInt(2);
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Points three = RandomCurves.points(random, 3, dimension);
            nodes.add(
                    switch (mixed ? random.nextInt(6) : 0) {
                        case 1, 2 -> Node.at(three.get(0));
                        case 3 -> Node.corner(three.get(0), random.nextBoolean() ? three.get(1) : null, three.get(2));
                        default -> Node.of(three.get(0), three.get(1));
                    });
        }
        return nodes;
    }

    /** A valid spline that meets each node at a knot along its tangent, and has a repeated knot only at a corner. */
    private static void assertInterpolates(TSpline curve) {
        Spline spline = curve.spline();
        assertThat(Spline.of(3, spline.knots(), spline.points(), spline.isClosed()))
                .isEqualTo(spline);
        double[] parameters = curve.parameters();
        int corners = 0;
        for (int i = 0; i < parameters.length; i++) {
            Node node = curve.nodes().get(i);
            double u = parameters[i];
            assertThat(spline.breaks()).contains(u);
            assertWithin(1e-6, spline.pointAt(u), node.point());
            if (u < spline.end()) {
                node.outgoing().ifPresent(tangent -> assertWithin(1e-6, spline.tangentAt(u), Vectors.unit(tangent)));
            }
            if (u > spline.start()) {
                double[] arrival = spline.between(spline.start(), u).tangentAt(u);
                node.incoming().ifPresent(tangent -> assertWithin(1e-6, arrival, Vectors.unit(tangent)));
            }
            corners += node.isCorner() && (spline.isClosed() || (i > 0 && u < spline.end())) ? 1 : 0;
        }
        int spans = spline.points().size() - 3;
        assertThat(spans - (spline.breaks().length - 1)).isEqualTo(2 * corners);
    }

    @Property(seed = "1", tries = 1000)
    void anyNodesAreMet(@ForAll long seed, @ForAll boolean closed) {
        Random random = new Random(seed);
        TSpline curve = TSpline.through(randomNodes(random, 2 + random.nextInt(8), true), closed);
        assertInterpolates(curve);
        TSpline reversed = curve.reversed();
        for (int i = 0; i < reversed.nodes().size(); i++) {
            assertNear(
                    reversed.spline().pointAt(reversed.parameters()[i]),
                    reversed.nodes().get(i).point());
        }
    }

    @Property(seed = "2")
    void aDraggedNodeMovesOnlyNearbyGapsAndOnlyALittle(@ForAll long seed) {
        List<Node> nodes = randomNodes(new Random(seed), 9, false);
        TSpline before = TSpline.through(nodes, false);
        double[] place = nodes.get(4).point();
        place[0] += 1e-3;
        nodes.set(4, nodes.get(4).movedTo(place));
        TSpline after = TSpline.through(nodes, false);
        for (int gap = 0; gap < 8; gap++) {
            assertWithin(gap < 2 || gap > 5 ? 1e-9 : 0.05, middle(after, gap), middle(before, gap));
        }
    }

    private static double[] middle(TSpline curve, int gap) {
        return curve.spline().pointAt((curve.parameters()[gap] + curve.parameters()[gap + 1]) / 2);
    }

    @Property(seed = "3")
    void withoutTangentsItIsTheClassicalSpline(@ForAll long seed, @ForAll boolean closed) {
        TSpline curve = TSpline.through(RandomCurves.points(new Random(seed), 7, 2), closed);
        assertInterpolates(curve);
        assertThat(curve.spline().breaks()).hasSize(closed ? 8 : 7);
        if (!closed) {
            assertNear(curve.spline().derivativeAt(0, 2), 0, 0);
        }
    }

    @Property(seed = "4", tries = 60)
    void strictFindsACurveWhereOneIsKnownToExist(@ForAll long seed) {
        Random random = new Random(seed);
        int spans = 2 + random.nextInt(29);
        List<double[]> dPoints = new ArrayList<>(List.of(new double[2]));
        double heading = 0;
        for (int i = 0; i < spans + 2; i++) {
            heading += random.nextDouble(-1.2, 1.2);
            double[] direction = {Math.cos(heading), Math.sin(heading)};
            dPoints.add(Vectors.plus(dPoints.get(i), random.nextDouble(40, 140), direction));
        }
        Spline known = Spline.fromDPoints(Points.of(dPoints), 3, Knots.CENTRIPETAL, false);
        List<Node> nodes = new ArrayList<>();
        for (double u : known.breaks()) {
            nodes.add(Node.of(known.pointAt(u), known.tangentAt(u)));
        }
        TSpline curve = TSpline.strict(nodes, false);
        assertInterpolates(curve);
        assertThat(curve.spline().breaks()).hasSize(spans + 1);
    }

    @Example
    void strictSolvesASymmetricClosedListAndOneWithFreeNodes() {
        TSpline ring = TSpline.strict(
                List.of(node(1, 0, 0, 1), node(0, 1, -1, 0), node(-1, 0, 0, -1), node(0, -1, 1, 0)), true);
        assertInterpolates(ring);
        assertThat(ring.spline().breaks()).hasSize(5);
        TSpline mixed =
                TSpline.strict(List.of(node(0, 0, 1, 1), Node.at(10, 4), node(20, 0, 1, -1), Node.at(25, -9)), false);
        assertInterpolates(mixed);
        assertThat(mixed.spline().breaks()).hasSize(4);
    }

    @Example
    void strictNamesTheGapThatFails() {
        // A straight gap has no curvature at its end, and a gap that is an arch must start with some.
        List<Node> nodes =
                List.of(node(0, 0, 1, 0), node(10, 0, 1, 0), node(20, 0, 1, 0), node(30, 5, 1, -1), node(40, 0, 1, 0));
        assertThatThrownBy(() -> TSpline.strict(nodes, false))
                .hasMessageContaining("from point 2 at [20.0, 0.0] to point 3")
                .hasMessageContaining("Without strict");
        assertThatThrownBy(() -> TSpline.strict(nodes, true))
                .hasMessageContaining("closed")
                .hasMessageContaining("overdetermined");
        assertThatThrownBy(() ->
                        TSpline.strict(nodes.stream().map(TSplineTest::lifted).toList(), false))
                .hasMessageContaining("3D");
        assertInterpolates(TSpline.through(nodes, false));
    }

    private static Node lifted(Node node) {
        return node.transformed(Affine.of(new double[] {1, 0, 0}, new double[] {0, 1, 0}, new double[] {1, 1, 0}));
    }

    @Example
    void collinearNodesGiveAStraightLineWithNoKnotAdded() {
        Spline line = TSpline.through(List.of(node(0, 0, 1, 1), node(1, 1, 5, 5), node(7, 7, 1, 1)), false)
                .spline();
        assertThat(line.breaks()).hasSize(3);
        assertNear(line.points().axis(0), line.points().axis(1));
    }

    @Example
    void repeatedPointsAndZeroTangentsAreTakenInStride() {
        List<Node> nodes = List.of(node(0, 0, 0, 0), Node.at(5, 5), node(5, 5, 1, 0), node(9, 0, 0, -1), Node.at(0, 0));
        TSpline curve = TSpline.through(nodes, true);
        assertThat(curve.nodes()).containsExactly(Node.at(0, 0), node(5, 5, 1, 0), node(9, 0, 0, -1));
        assertInterpolates(curve);
        TSpline turning =
                TSpline.through(List.of(Node.at(0, 0), node(5, 0, 1, 0), node(5, 0, 0, 1), Node.at(5, 5)), false);
        assertThat(turning.spline().corners(1)).containsExactly(5);
    }

    @Example
    void unevenGapsNearTenMillionAreMet() {
        List<Node> nodes = List.of(node(1e7, 1e7, 1, 0), node(1e7 + 0.5, 1e7, 1, 1), node(1e7 + 9000, 1e7 + 50, 0, 1));
        assertInterpolates(TSpline.through(nodes, false));
    }

    @Example
    void badNodesAreRefusedWithTheirIndex() {
        assertThatThrownBy(
                        () -> TSpline.through(List.of(Node.at(0, 0), Node.at(1, 1), node(2, 2, Double.NaN, 1)), false))
                .hasMessageContaining("tangent at index 2");
        assertThatThrownBy(() -> TSpline.through(List.of(Node.at(0, 0), Node.at(1, 1, 1)), false))
                .hasMessageContaining("point at index 1");
        assertThatThrownBy(() -> TSpline.through(List.of(Node.at(1, 1), Node.at(1, 1)), false))
                .hasMessageContaining("2 different points");
    }
}
