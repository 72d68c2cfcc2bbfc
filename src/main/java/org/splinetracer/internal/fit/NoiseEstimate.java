package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.Statistics;

/** Estimates the noise of the data, and chooses a tolerance from it. */
final class NoiseEstimate {
    /** Normal noise passes this many deviations once in 16,000 points. */
    private static final double DEVIATIONS = 4;

    /** The tolerance of clean data, in pixels. An error of this size is invisible. */
    static final double CLEAN = 0.25;

    /** A pixel's corner lies up to √½ from the true outline, and the fit needs some room beside that. */
    private static final double ON_GRID = 1;

    /** A T-spline's tolerance is this many times larger, since the noise of its nodes adds to that of the other points. */
    private static final double THROUGH_POINTS = 2;

    /** The least detail on the pixel grid. It is above the tolerance, as the grid's error alternates at its full size. */
    private static final double GRID_DETAIL = 1.2;

    /** The least tolerance that the options take. */
    static final double LEAST_TOLERANCE = 1e-6;

    // As shares of the data's extent: the tolerance of tiny clean data, and the largest automatic tolerance.
    private static final double TINY = 0.01;
    private static final double MOST = 0.05;

    // Points farther apart than both of these, in pixels and as a share of the extent, are taken to be free of noise.
    private static final double DENSE_PIXELS = 6;
    private static final double DENSE_SHARE = 0.02;

    /** Neighbours share much of their noise, so it is also measured between points up to this many apart. */
    private static final int LONGEST_LAG = 2;

    // The fewest residuals that give a useful median, and the most that are computed.
    private static final int FEWEST_RESIDUALS = 12;
    private static final int MOST_RESIDUALS = 1000;

    /** How near to a whole number a step on the pixel grid is, when it has been through single precision. */
    private static final double WHOLE = 1e-3;

    private NoiseEstimate() {}

    /** The tolerance that ignores the noise and keeps the shape, to two digits. */
    static double tolerance(DataPoints data) {
        return tolerance(data, 1);
    }

    /** The same for a curve that runs through some of the points, and so adds their noise to that of the others. */
    static double toleranceThroughPoints(DataPoints data) {
        return tolerance(data, THROUGH_POINTS);
    }

    private static double tolerance(DataPoints data, double room) {
        double extent = data.extent();
        double dense = Math.max(DENSE_PIXELS, DENSE_SHARE * extent);
        double noise = 0;
        for (int lag = 1; lag <= LONGEST_LAG; lag++) {
            noise = Math.max(noise, deviation(data, lag, dense / lag));
        }
        double chosen = Math.max(Math.min(CLEAN, TINY * extent), Math.min(room * DEVIATIONS * noise, MOST * extent));
        if (isOnGrid(data)) {
            chosen = room * ON_GRID;
        }
        return rounded(Math.max(chosen, Math.max(LEAST_TOLERANCE, 2 * data.finestTolerance())), 2);
    }

    /** The size of the smallest detail that may be taken for a corner. */
    static double detail(DataPoints data) {
        return isOnGrid(data) ? GRID_DETAIL : tolerance(data);
    }

    /** Whether the points are a staircase, or whole pixels close together, as those of a freehand line are. */
    private static boolean isOnGrid(DataPoints data) {
        return data.staircase
                || (IntStream.range(0, data.gaps()).allMatch(gap -> isWholeStep(data, gap))
                        && data.size > FEWEST_RESIDUALS
                        && data.medianGap() < DENSE_PIXELS);
    }

    static double rounded(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }

    /** The noise across the data, from how far points lie from the cubic through four of their neighbours. */
    private static double deviation(DataPoints data, int lag, double dense) {
        DoubleList residuals = new DoubleList();
        int stride = 1 + data.size / MOST_RESIDUALS;
        for (int i = 2 * lag; i + 2 * lag < data.size; i += stride) {
            if (data.along[i + 2 * lag] - data.along[i - 2 * lag] <= 4 * dense) {
                residuals.add(residual(data, i, lag));
            }
        }
        boolean enough = residuals.size() >= Math.max(FEWEST_RESIDUALS, data.size / stride / 4);
        return enough ? Statistics.median(residuals.toArray()) / Statistics.HALF_NORMAL_MEDIAN : 0;
    }

    /** By Lagrange's formula on the lengths along the data, and scaled to the noise of one point. */
    private static double residual(DataPoints data, int middle, int lag) {
        int[] others = {middle - 2 * lag, middle - lag, middle + lag, middle + 2 * lag};
        double[] miss = data.row(middle);
        double variance = 1;
        for (int a : others) {
            double weight = 1;
            for (int b : others) {
                weight *= a == b ? 1 : (data.along[middle] - data.along[b]) / (data.along[a] - data.along[b]);
            }
            variance += weight * weight;
            for (int axis = 0; axis < data.dimension; axis++) {
                miss[axis] -= weight * data.points[a * AXES + axis];
            }
        }
        return Span.length(miss[0], miss[1], miss[2]) / Math.sqrt(variance);
    }

    /** Whether the data run along the edges of pixels, and turn after a single one somewhere. */
    static boolean isStaircase(Polyline data) {
        boolean steps = false;
        for (int i = 0; i < data.gaps(); i++) {
            if (!isWholeStep(data, i) || Math.abs(longestLeg(data, i) - data.gap(i)) > WHOLE) {
                return false;
            }
            steps |= data.gap(i) < 1 + WHOLE && data.distanceToChord(i, data.index(i - 1), data.next(i)) > WHOLE;
        }
        return steps;
    }

    private static boolean isWholeStep(Polyline data, int gap) {
        for (int axis = 0; axis < data.dimension; axis++) {
            double leg = leg(data, gap, axis);
            if (Math.abs(leg - Math.rint(leg)) > WHOLE) {
                return false;
            }
        }
        return longestLeg(data, gap) > WHOLE;
    }

    private static double longestLeg(Polyline data, int gap) {
        return Math.max(leg(data, gap, 0), Math.max(leg(data, gap, 1), leg(data, gap, 2)));
    }

    private static double leg(Polyline data, int gap, int axis) {
        return Math.abs(data.points[data.next(gap) * AXES + axis] - data.points[gap * AXES + axis]);
    }
}
