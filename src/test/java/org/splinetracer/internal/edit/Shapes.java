package org.splinetracer.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Node;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.curve.TSpline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.ink.Ink;

/** Curves and ink to edit, and the comparisons that the tests share. */
final class Shapes {
    /** Coordinates are in the hundreds, so this is rounding and nothing else. */
    static final double ROUNDING = 1e-6;

    static final Points WAVE = Points.of(2, 20, 100, 60, 30, 110, 150, 160, 40, 210, 140, 260, 50, 300, 110);

    private Shapes() {}

    static double[] xy(double x, double y) {
        return new double[] {x, y};
    }

    static Curve wave() {
        return Curve.of(Spline.fromDPoints(WAVE));
    }

    static Curve through(double... coordinates) {
        return Curve.of(TSpline.through(Points.of(2, coordinates), false));
    }

    static Curve ring(double x, double y, double r) {
        Points corners = Points.of(2, x - r, y - r, x + r, y - r, x + r, y + r, x - r, y + r);
        return Curve.of(Spline.fromDPoints(corners, 3, Knots.UNIFORM, true)).withRole(Curve.Role.OUTLINE);
    }

    /** Open or closed; clicked, traced with widths and corners, through nodes, of Bézier segments, or in space. */
    static Curve random(Random random) {
        boolean closed = random.nextBoolean();
        int kind = random.nextInt(7);
        int count = kind == 3 ? (closed ? 9 : 10) : 6 + random.nextInt(4);
        List<double[]> places = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * i / (count + (closed ? 0 : 2));
            double radius = random.nextDouble(50, 90);
            double[] place = xy(150 + radius * Math.cos(angle), 100 + radius * Math.sin(angle));
            places.add(kind == 5 ? new double[] {place[0], place[1], i} : place);
        }
        Points points = Points.of(places);
        return switch (kind) {
            case 0 -> Curve.of(Spline.fromDPoints(points, 1 + random.nextInt(5), Knots.UNIFORM, closed));
            case 1 -> traced(Spline.fromDPoints(points, 3, Knots.CHORD, closed), random);
            case 2 -> Curve.of(TSpline.through(points, closed));
            case 3 -> Curve.of(Spline.fromBezierPoints(points, 3, Knots.UNIFORM, closed));
            case 4 -> Curve.of(TSpline.through(withTangents(places), closed));
            default -> Curve.of(Spline.fromDPoints(points, 3, Knots.CENTRIPETAL, closed));
        };
    }

    private static Curve traced(Spline smooth, Random random) {
        double u = smooth.breaks()[random.nextInt(3)];
        Spline spline = smooth.withKnots(u, u);
        return Curve.of(spline.withDPoints(Points.of(spline.dPoints().toList().stream()
                        .map(p -> xy(p[0] + random.nextDouble(-4, 4), p[1] + random.nextDouble(-4, 4)))
                        .toList())))
                .withWidths(random.doubles(spline.points().size(), 2, 5).toArray());
    }

    private static List<Node> withTangents(List<double[]> places) {
        return places.stream().map(p -> Node.of(p, xy(100 - p[1], p[0] - 150))).toList();
    }

    /** The ink that lies where a signed distance is negative, with edges a pixel wide. */
    static Ink ink(DoubleBinaryOperator distance) {
        int width = 320;
        float[] coverage = new float[width * 200];
        for (int i = 0; i < coverage.length; i++) {
            int row = i / width;
            coverage[i] = (float) Math.max(0, Math.min(1, 0.5 - distance.applyAsDouble(i % width + 0.5, row + 0.5)));
        }
        return Ink.ofCoverage(new Plane(width, 200, coverage));
    }

    /** The largest distance from a point of either curve to the other. */
    static double apart(Curve a, Curve b) {
        return Math.max(strays(a, b), strays(b, a));
    }

    /** The largest distance from a point of one curve to another. */
    static double strays(Curve curve, Curve from) {
        return curve.spline().sample(61).toList().stream()
                .mapToDouble(from.spline()::distanceTo)
                .max()
                .orElseThrow();
    }

    static void assertAt(double[] actual, double... expected) {
        assertThat(Planar.distance(actual, expected))
                .as("(%s, %s) against (%s, %s)", actual[0], actual[1], expected[0], expected[1])
                .isLessThan(ROUNDING);
    }

    /** The largest number of times that an inner knot stands: 1 on a C² cubic. */
    static int roughness(Curve curve) {
        Spline spline = curve.spline();
        double[] breaks = spline.breaks();
        int most = 1;
        for (int i = spline.isClosed() ? 0 : 1; i < breaks.length - 1; i++) {
            most = Math.max(most, spline.multiplicity(breaks[i]));
        }
        return most;
    }
}
