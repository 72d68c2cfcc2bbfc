package org.splinetracer.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.FitReport;
import org.splinetracer.options.FitOptions.Method;

/** A fitted curve and its distances from the data. Widths, if there are any, are its last coordinate. */
final class Fitted {
    final Spline stacked;
    final double maxError;
    private final double squares;

    private Fitted(Spline stacked, double maxError, double squares) {
        this.stacked = stacked;
        this.maxError = maxError;
        this.squares = squares;
    }

    /** The curve that these feet stand on, which is whole. */
    static Fitted of(Feet feet) {
        feet.sharpen();
        double worst = 0;
        double squares = 0;
        for (int k = 0; k < feet.count; k++) {
            double distance = feet.track.origin[feet.station[k]] < 0 ? 0 : feet.distance(k);
            worst = distance > worst ? distance : worst;
            squares += distance * distance;
        }
        Spline spline = feet.patch.toSpline(feet.track.hasWidths);
        // An end that no anchor holds may have slid past the data.
        double from = feet.track.first == null ? feet.u[0] : spline.start();
        double to = feet.track.last == null ? feet.u[feet.count - 1] : spline.end();
        boolean overhangs = !feet.track.closed && from < to && (from > spline.start() || to < spline.end());
        return new Fitted(overhangs ? spline.between(from, to) : spline, worst, squares);
    }

    /** The curve of a course that is one point. */
    static Fitted dot(Course course) {
        double[] point = Arrays.copyOf(course.position(0), course.dimension + (course.hasWidths() ? 1 : 0));
        Arrays.fill(point, course.dimension, point.length, course.row(0)[Patch.WIDTH]);
        Points points = Points.of(Arrays.asList(point, point, point, point));
        return new Fitted(Spline.of(3, new double[] {0, 0, 0, 0, 1, 1, 1, 1}, points, course.samples.closed), 0, 0);
    }

    /** The curve of a course from those of its stretches, with a corner between each two. */
    static Fitted joined(Course course, List<Fitted> parts) {
        List<Spline> splines = new ArrayList<>();
        double worst = 0;
        double squares = 0;
        for (Fitted part : parts) {
            splines.add(part.stacked);
            worst = Math.max(worst, part.maxError);
            squares += part.squares;
        }
        Spline whole = splines.size() == 1 ? splines.get(0) : Spline.join(splines);
        return new Fitted(course.closed ? whole.closedAtEnds() : whole, worst, squares);
    }

    int pointCount() {
        return stacked.dPoints().size();
    }

    FitReport report(Course course, Method method, double scale) {
        return FitReport.of(method, scale, maxError, Math.sqrt(squares / course.size));
    }
}
