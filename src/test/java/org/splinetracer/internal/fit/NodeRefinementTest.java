package org.splinetracer.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.splinetracer.internal.fit.FitterTest.fit;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.splinetracer.curve.Node;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.TSpline;
import org.splinetracer.drawing.Fit;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.FitOptions.Method;

class NodeRefinementTest {
    private static final FitOptions NODES =
            FitOptions.defaults().withMethod(Method.T_SPLINE).withCorners(FitOptions.Corners.NONE);

    private static TSpline nodes(Points points, boolean closed, FitOptions options) {
        return fit(points, closed, options).curve().tSpline().orElseThrow();
    }

    @Test
    void theFirstNodesOfAnEllipseAreItsExtremaWithTheirTangents() {
        TSpline curve = nodes(Paths.ellipse(401, 80, 40), true, NODES.withTolerance(5));
        assertThat(curve.nodes())
                .extracting(node -> Math.round(node.point()[0]) + " " + Math.round(node.point()[1]))
                .containsExactly("120 150", "200 110", "280 150", "200 190");
        assertThat(Vectors.unit(curve.nodes().get(1).outgoing().orElseThrow()))
                .containsExactly(new double[] {1, 0}, within(1e-9));
    }

    @Test
    void theCurveIsTheOneThatItsNodesMake() {
        TSpline curve = nodes(Paths.pen(600, 6), false, NODES.withTolerance(0.5));
        assertThat(TSpline.through(curve.nodes(), false)).isEqualTo(curve);
    }

    @Test
    void aGivenNTakesTheNthNeighbours() {
        Points pen = Paths.pen(400, 7);
        List<Node> nodes =
                nodes(pen, false, NODES.withTolerance(0.5).withNeighbours(3)).nodes();
        assertThat(nodes).hasSizeGreaterThan(5);
        for (int i = 3; i + 3 < pen.size(); i++) {
            for (Node node : nodes) {
                if (Arrays.equals(node.point(), pen.get(i))) {
                    assertThat(node.outgoing().orElseThrow()).isEqualTo(Vectors.minus(pen.get(i + 3), pen.get(i - 3)));
                }
            }
        }
    }

    @Test
    void aGrowingBudgetAddsOneNodeAtATimeAndKeepsTheOthers() {
        Points pen = Paths.pen(600, 8);
        TSpline before = nodes(pen, false, NODES.withMaxPoints(4));
        assertThat(before.nodes()).hasSize(2);
        for (int budget = 9; budget <= 75; budget += 3) {
            TSpline after = nodes(pen, false, NODES.withMaxPoints(budget));
            assertThat(after.nodes()).hasSize(before.nodes().size() + 1).containsAll(before.nodes());
            before = after;
        }
        assertThat(BruteForce.farthest(pen, before.spline()))
                .isLessThan(BruteForce.farthest(
                                pen, nodes(pen, false, NODES.withMaxPoints(30)).spline())
                        / 4);
    }

    @Test
    void aBudgetTooSmallForAnyNodesFallsBackToBalanced() {
        Fit fit = fit(Paths.ellipse(100, 30, 20), true, NODES.withMaxPoints(4));
        assertThat(fit.pointCount()).isEqualTo(4);
        assertThat(fit.report().method()).isEqualTo(Method.BALANCED);
    }
}
