package org.splinetracer.internal.imagej.editor;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.splinetracer.curve.ArcLength;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.edit.Misfit;
import org.splinetracer.internal.edit.Planar;
import org.splinetracer.internal.edit.Representation;
import org.splinetracer.internal.numeric.Vectors;

/** Paints each {@link View} of one curve. Lengths are in pixels of the screen. */
final class ViewPainter {
    private static final Color D_POLYGON = new Color(0xc0f08a00, true);
    private static final Color BEZIER_POLYGON = new Color(0xc018a048, true);
    private static final Color[] SEGMENTS = {new Color(0x1e90ff), new Color(0xffb000)};
    private static final Color COMB = new Color(0xa0a050e0, true);
    private static final Color WIDTH = new Color(0xd000c080, true);
    private static final Color MISFIT = new Color(0xe01010);

    private static final Shape ARROW =
            ScreenGraphics.polygon(new double[] {6, -4, -2, -4}, new double[] {0, 4.5, 0, -4.5});

    private static final double TOOTH_SPACING = 5;

    /** The length of a tooth at the curve's mean curvature, and of the longest. */
    private static final double MEAN_TOOTH = 16;

    private static final double LONGEST_TOOTH = 80;
    private static final double ARROW_SPACING = 90;

    /** At high zoom a long curve would have more teeth or arrows than any screen shows. */
    private static final int MOST_STATIONS = 4000;

    /** A curve that is nowhere this far from the ink, in the image's pixels, is marked only while it is selected. */
    private static final double NOTABLE_MISFIT = 1;

    private final ScreenGraphics screen;
    private final Curve curve;
    private final Spline spline;

    ViewPainter(ScreenGraphics screen, Curve curve) {
        this.screen = screen;
        this.curve = curve;
        spline = Planar.projection(curve.spline());
    }

    void dPolygon() {
        screen.stroke(
                screen.view.path(Representation.D_POINTS.editable(curve).points(), spline.isClosed()), D_POLYGON, 1);
    }

    void bezierPolygon() {
        for (Bezier segment : spline.beziers()) {
            screen.stroke(screen.view.path(segment.points().toList(), false), BEZIER_POLYGON, 1);
            segment.points().toList().forEach(point -> screen.fill(screen.disc(point, 2), BEZIER_POLYGON));
        }
    }

    void segments() {
        List<Bezier> segments = spline.beziers();
        for (int i = 0; i < segments.size(); i++) {
            screen.stroke(screen.view.path(segments.get(i).toSpline()), SEGMENTS[i % SEGMENTS.length], 2.5f);
        }
    }

    /** Parameters at about even steps along the curve, at least one, and none at an end. */
    private double[] stations(double spacing) {
        ArcLength arc = spline.arcLength(1 / screen.view.zoom());
        double[] stations =
                new double[(int) Math.max(1, Math.min(MOST_STATIONS, arc.total() * screen.view.zoom() / spacing))];
        Arrays.setAll(stations, i -> arc.parameterAt((i + 0.5) * arc.total() / stations.length));
        return stations;
    }

    /** The place that lies a distance in the image's pixels to the side of the curve. */
    private double[] beside(double u, double distance) {
        double[] tangent = spline.tangentAt(u);
        return Vectors.plus(spline.pointAt(u), distance, new double[] {tangent[1], -tangent[0]});
    }

    void comb() {
        double[] stations = stations(TOOTH_SPACING);
        double[] curvatures = Arrays.stream(stations).map(spline::curvatureAt).toArray();
        // Rounding would pass for curvature on a straight line, were it scaled up without a limit.
        double mean = Math.max(
                1e-4, Arrays.stream(curvatures).map(Math::abs).average().orElse(0));
        Path2D teeth = new Path2D.Double();
        List<double[]> tips = new ArrayList<>();
        for (int i = 0; i < stations.length; i++) {
            double length = Math.max(-LONGEST_TOOTH, Math.min(LONGEST_TOOTH, MEAN_TOOTH * curvatures[i] / mean));
            tips.add(beside(stations[i], length / screen.view.zoom()));
            teeth.append(screen.line(spline.pointAt(stations[i]), tips.get(i)), false);
        }
        teeth.append(screen.view.path(tips, spline.isClosed()), false);
        screen.stroke(teeth, COMB, 1);
    }

    private boolean isDot() {
        return spline.length(1) * screen.view.zoom() < ARROW_SPACING / 6;
    }

    /** Arrows along the curve, at those places on the screen that pass a test. */
    void arrows(Color colour, Predicate<Point2D> wanted) {
        for (double u : isDot() ? new double[0] : stations(ARROW_SPACING)) {
            double[] place = spline.pointAt(u);
            if (wanted.test(screen.view.toScreen(place))) {
                screen.haloed(screen.placed(ARROW, place, spline.tangentAt(u)), colour);
            }
        }
    }

    /** The curve's number, just before its start. */
    void number(int number, Color colour) {
        double[] behind = Vectors.times(-14, isDot() ? new double[] {0, 1} : spline.tangentAt(spline.start()));
        screen.badge(String.valueOf(number), spline.pointAt(spline.start()), behind[0], behind[1], colour);
    }

    void width(Spline pen) {
        double[] stations = stations(TOOTH_SPACING);
        for (double side : new double[] {-0.5, 0.5}) {
            List<double[]> edge = new ArrayList<>();
            Arrays.stream(stations).forEach(u -> edge.add(beside(u, side * pen.pointAt(u)[0])));
            screen.stroke(screen.view.path(edge, spline.isClosed()), WIDTH, 1);
        }
        for (double u : spline.isClosed() ? new double[0] : new double[] {spline.start(), spline.end()}) {
            screen.stroke(screen.disc(spline.pointAt(u), pen.pointAt(u)[0] / 2 * screen.view.zoom()), WIDTH, 1);
        }
    }

    void misfit(Misfit misfit, boolean selected) {
        if (selected || misfit.distance() >= NOTABLE_MISFIT) {
            screen.stroke(screen.disc(misfit.place(), 9), MISFIT, 1.5f);
            screen.stroke(screen.line(misfit.place(), misfit.onInk()), MISFIT, 1.5f);
            screen.label(String.format(Locale.ROOT, "%.1f px", misfit.distance()), misfit.place(), 0, -18, MISFIT);
        }
    }
}
