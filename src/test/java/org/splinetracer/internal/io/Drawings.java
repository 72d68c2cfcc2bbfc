package org.splinetracer.internal.io;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Node;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.curve.TSpline;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.FitReport;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.options.FitOptions.Method;

/** Curves for the tests of files. The version 1 fixtures hold {@link #everything()}, so that must never change. */
public final class Drawings {
    /** A name that is markup, a formula, a path and an escape in one format or another. */
    public static final String AWKWARD_NAME = "=1+1 <a href=\"x\">&amp; ../é\\u0041 (字)";

    private Drawings() {}

    /** An open stroke of varying width. */
    public static Curve stroke() {
        return Curve.of(Spline.fromDPoints(Points.of(2, 10, 80, 30, 20, 60.1, 90.7, 90, 20, 110, 60)))
                .withWidths(3.1, 3.4, 4, 3.3, 2.5)
                .withColour(0x1a2b80);
    }

    /** A closed outline with its d-points on a square. */
    public static Curve ring(double x, double y, double half) {
        Points square = Points.of(2, x - half, y - half, x + half, y - half, x + half, y + half, x - half, y + half);
        return Curve.of(Spline.fromDPoints(square, 3, Knots.UNIFORM, true)).withRole(Curve.Role.OUTLINE);
    }

    /** A drawing that uses every key of the spline file. */
    public static Drawing everything() {
        List<Node> nodes = List.of(
                Node.of(new double[] {20, 110}, new double[] {1, 0}),
                Node.corner(new double[] {60, 130}, new double[] {0, 1}, new double[] {1, 0}),
                Node.of(new double[] {100, 110}, null));
        Spline through = Spline.fromBezierPoints(
                Points.of(2, 20, 110, 35, 110, 60, 115, 60, 130, 75, 130, 88, 120, 100, 110), 3, Knots.UNIFORM, false);
        Spline chain = Spline.fromBezierPoints(
                Points.of(2, 120, 110, 130, 100, 140, 120, 150, 140, 160, 120), 2, Knots.UNIFORM, false);
        Spline quintic = Spline.fromDPoints(
                Points.of(2, 10, 140, 30, 170, 50, 135, 70, 175, 90, 140, 110, 170, 130, 150), 5, Knots.UNIFORM, false);
        Spline dot = Spline.fromBezierPoints(Points.of(2, 170, 160, 170, 160), 1, Knots.UNIFORM, false);
        List<Curve> curves = List.of(
                stroke().withName(AWKWARD_NAME).withFit(FitReport.of(Method.BALANCED, 0.5, 0.1 + 0.2, 1.0 / 9)),
                ring(160, 50, 35).withName("ring").withColour(0x802010),
                ring(160, 50, 15).withHoleOf(OptionalInt.of(1)),
                Curve.of(TSpline.of(through, nodes, new double[] {0, 1, 2})).withPosition(Position.of(1, 2, 3)),
                Curve.of(chain).withJoints(Map.of(1.0, Curve.Joint.C1)),
                Curve.of(quintic).withFit(FitReport.of(Method.SMOOTH, 2, 0.4, 0.2)),
                Curve.of(dot).withWidths(6, 6));
        return Drawing.of(curves)
                .withSize(200, 180)
                .withCalibration(Calibration.of(0.25, 0.25, "mm")
                        .withOrigin(4, 8)
                        .withPixelDepth(2)
                        .withFrameInterval(0.5))
                .withProvenance(Provenance.of(
                        "page.png", "1.0.0", "trace", Map.of("tolerance", "auto"), Map.of("tolerance", "0.5")));
    }

    /** The farthest that points along {@code a} lie from {@code b}. */
    public static double gap(Spline a, Spline b) {
        return a.sample(100).toList().stream().mapToDouble(b::distanceTo).max().orElseThrow();
    }
}
