package org.splinetracer.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.FitReport;
import org.splinetracer.options.FitOptions.Method;

/** A fitted curve and its distances from the data. Widths, if there are any, are its last coordinate. */
final class FittedSpline {
    final Spline stacked;
    final double maxError;
    private final double squares;

    private FittedSpline(Spline stacked, double maxError, double squares) {
        this.stacked = stacked;
        this.maxError = maxError;
        this.squares = squares;
    }

    /** The spline of these foot points, which must be a whole curve. */
    static FittedSpline of(FootPoints feet) {
        feet.projectExactly();
        double[] errors = errors(feet);
        return new FittedSpline(trimmed(feet), errors[0], errors[1]);
    }

    /** The largest distance of the data, and the sum of the squares. */
    private static double[] errors(FootPoints feet) {
        double worst = 0;
        double squares = 0;
        for (int k = 0; k < feet.count; k++) {
            double distance = feet.targets.origin[feet.target[k]] < 0 ? 0 : feet.distance(k);
            worst = distance > worst ? distance : worst;
            squares += distance * distance;
        }
        return new double[] {worst, squares};
    }

    private static Spline trimmed(FootPoints feet) {
        Spline spline = feet.local.toSpline(feet.targets.hasWidths);
        // An end without a condition may have slid past the data, and is then cut back.
        double from = feet.targets.first == null ? feet.u[0] : spline.start();
        double to = feet.targets.last == null ? feet.u[feet.count - 1] : spline.end();
        boolean overhangs = !feet.targets.closed && from < to && (from > spline.start() || to < spline.end());
        return overhangs ? spline.between(from, to) : spline;
    }

    /** The curve of data that are one point. */
    static FittedSpline dot(DataPoints data) {
        double[] point = Arrays.copyOf(data.position(0), data.dimension + (data.hasWidths() ? 1 : 0));
        Arrays.fill(point, data.dimension, point.length, data.row(0)[LocalSpline.WIDTH]);
        Points points = Points.of(Arrays.asList(point, point, point, point));
        return new FittedSpline(Spline.of(3, new double[] {0, 0, 0, 0, 1, 1, 1, 1}, points, data.samples.closed), 0, 0);
    }

    /** The curve of the data from those of their sections, with a corner between each two. */
    static FittedSpline joined(DataPoints data, List<FittedSpline> parts) {
        List<Spline> splines = new ArrayList<>();
        double worst = 0;
        double squares = 0;
        for (FittedSpline part : parts) {
            splines.add(part.stacked);
            worst = Math.max(worst, part.maxError);
            squares += part.squares;
        }
        Spline whole = splines.size() == 1 ? splines.get(0) : Spline.join(splines);
        return new FittedSpline(data.closed ? whole.closedAtEnds() : whole, worst, squares);
    }

    int pointCount() {
        return stacked.dPoints().size();
    }

    FitReport report(DataPoints data, Method method, double scale) {
        return FitReport.of(method, scale, maxError, Math.sqrt(squares / data.size));
    }
}
