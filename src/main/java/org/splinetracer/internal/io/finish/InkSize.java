package org.splinetracer.internal.io.finish;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.edit.StrokeWidths;
import org.splinetracer.internal.numeric.DoubleList;

/**
 * The width and height of the ink as a function of the drawing's scale. They are not proportional to it where the pen has
 * a fixed width, so the scale for a size is found by Newton's method. The ink is a union of discs, which makes the
 * function convex and linear in pieces.
 */
final class InkSize {
    private static final int SAMPLES_PER_POINT = 16;
    private static final int MOST_STEPS = 100;

    /** An extent below this share of the coordinates is rounding noise. */
    private static final double NOISE = 1e-9;

    private final Extent[] extents = {new Extent(), new Extent()};

    /** @param painted whether the pen's width counts, or only the curves themselves */
    InkSize(List<Curve> curves, PenWidths pens, boolean painted) {
        UnaryOperator<Curve> widths = pens.widthsFor(curves);
        for (Curve curve : curves) {
            Spline spline = curve.spline();
            boolean grows = pens.growsWithDrawing(curve);
            Optional<Spline> pen =
                    painted && pens.isStroked(curve) ? widths.apply(curve).widths() : Optional.empty();
            if (pen.isPresent() && !pens.isEven()) {
                // Samples at the knots catch the corners.
                for (double u : spline.breaks()) {
                    add(spline.pointAt(u), pen.get().pointAt(u)[0], grows);
                }
                Points centres =
                        spline.sample(SAMPLES_PER_POINT * spline.points().size());
                Points sizes = pen.get().sample(centres.size());
                for (int i = 0; i < centres.size(); i++) {
                    add(centres.get(i), sizes.x(i), grows);
                }
            } else {
                double width = pen.map(even -> StrokeWidths.mean(spline, even)).orElse(0.0);
                Box box = spline.bounds();
                add(new double[] {box.min(0), box.min(1)}, width, grows);
                add(new double[] {box.max(0), box.max(1)}, width, grows);
            }
        }
    }

    private void add(double[] centre, double width, boolean grows) {
        double radius = Math.max(0, width / 2);
        for (int axis = 0; axis < 2; axis++) {
            extents[axis].add(centre[axis], grows ? radius : 0, grows ? 0 : radius);
        }
    }

    /** The bounds of the ink at its present scale. */
    Box bounds() {
        return Box.of(
                new double[] {extents[0].start(), extents[1].start()},
                new double[] {extents[0].end(), extents[1].end()});
    }

    /**
     * The largest scale at which the ink is no larger than either size.
     *
     * @throws SplineException if there is none
     */
    double scaleToFit(Optional<Double> width, Optional<Double> height) {
        double scale = Math.min(
                width.map(extents[0]::scaleFor).orElse(Double.POSITIVE_INFINITY),
                height.map(extents[1]::scaleFor).orElse(Double.POSITIVE_INFINITY));
        if (scale == Double.POSITIVE_INFINITY) {
            throw new SplineException("Its curves have no " + (width.isPresent() ? "width" : "height")
                    + ", so no scale gives them the one that was asked for.");
        } else if (!(scale > 0)) {
            throw new SplineException(
                    "The pen alone is wider than the size that was asked for; give a smaller pen-width or a larger size.");
        }
        return scale;
    }

    /** The discs along one axis. At the scale s, each reaches from s × low - fixed to s × high + fixed. */
    private static final class Extent {
        private final DoubleList lows = new DoubleList();
        private final DoubleList highs = new DoubleList();
        private final DoubleList fixed = new DoubleList();
        private double lowest = Double.POSITIVE_INFINITY;
        private double highest = Double.NEGATIVE_INFINITY;

        void add(double centre, double growingRadius, double fixedRadius) {
            lows.add(centre - growingRadius);
            highs.add(centre + growingRadius);
            fixed.add(fixedRadius);
            lowest = Math.min(lowest, centre - growingRadius);
            highest = Math.max(highest, centre + growingRadius);
        }

        double start() {
            int first = farthest(lows, -1);
            return lows.get(first) - fixed.get(first);
        }

        double end() {
            int last = farthest(highs, 1);
            return highs.get(last) + fixed.get(last);
        }

        /** Infinite if no scale is too large, and not above zero if none is small enough. */
        double scaleFor(double size) {
            if (highest - lowest <= NOISE * Math.max(Math.abs(lowest), Math.abs(highest))) {
                return Double.POSITIVE_INFINITY;
            }
            // Without the fixed widths the scale is too large, and from there the steps only fall.
            double scale = size / (highest - lowest);
            for (int step = 0; step < MOST_STEPS && scale > 0; step++) {
                int first = farthest(lows, -scale);
                int last = farthest(highs, scale);
                double slope = highs.get(last) - lows.get(first);
                double room = size - fixed.get(first) - fixed.get(last);
                double next = slope > 0 ? room / slope : room > 0 ? scale : 0;
                if (next >= scale) {
                    break;
                }
                scale = next;
            }
            return scale;
        }

        private int farthest(DoubleList edges, double scale) {
            int best = 0;
            for (int i = 1; i < edges.size(); i++) {
                best = scale * edges.get(i) + fixed.get(i) > scale * edges.get(best) + fixed.get(best) ? i : best;
            }
            return best;
        }
    }
}
