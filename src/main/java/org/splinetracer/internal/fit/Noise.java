package org.splinetracer.internal.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.Statistics;

/** How much of a course's detail is noise, and so which tolerance suits it. */
final class Noise {
    /** Normal noise passes this many deviations once in 16,000 points. */
    private static final double DEVIATIONS = 4;

    /** The tolerance of clean data, in pixels: no eye sees it. */
    static final double CLEAN = 0.25;

    /** A pixel's corner lies up to √½ from the true outline, and the fit needs some room beside that. */
    private static final double ON_GRID = 1;

    /** The worst points become nodes, so their errors add in full to those on the other side. */
    private static final double THROUGH_POINTS = 2;

    /** Unlike other noise, that of the grid is at its largest all the time, and swings from one side to the other. */
    private static final double GRID_DETAIL = 1.2;

    /** The least tolerance that the options take. */
    static final double LEAST_TOLERANCE = 1e-6;

    // As shares of the extent: the tolerance of clean data that is tiny, and the most that is ever taken for noise.
    private static final double TINY = 0.01;
    private static final double MOST = 0.05;

    // Points farther apart than both of these, in pixels and as a share of the extent, were placed on purpose.
    private static final double DENSE_PIXELS = 6;
    private static final double DENSE_SHARE = 0.02;

    /** Neighbours share much of their noise, so it is also measured between points up to this many apart. */
    private static final int LONGEST_LAG = 2;

    // A median of fewer residuals says nothing, and one of more says nothing new.
    private static final int FEWEST_RESIDUALS = 12;
    private static final int MOST_RESIDUALS = 1000;

    /** How near to a whole number a step on the pixel grid is, when it has been through single precision. */
    private static final double WHOLE = 1e-3;

    private Noise() {}

    /** The tolerance that passes over the noise and keeps the shape, to two digits. */
    static double tolerance(Course course) {
        return tolerance(course, 1);
    }

    /** The same for a curve that runs through some of the points, and so adds their noise to that of the others. */
    static double toleranceThroughPoints(Course course) {
        return tolerance(course, THROUGH_POINTS);
    }

    private static double tolerance(Course course, double room) {
        double extent = course.extent();
        double dense = Math.max(DENSE_PIXELS, DENSE_SHARE * extent);
        double noise = 0;
        for (int lag = 1; lag <= LONGEST_LAG; lag++) {
            noise = Math.max(noise, deviation(course, lag, dense / lag));
        }
        double chosen = Math.max(Math.min(CLEAN, TINY * extent), Math.min(room * DEVIATIONS * noise, MOST * extent));
        if (isOnGrid(course)) {
            chosen = room * ON_GRID;
        }
        return rounded(Math.max(chosen, Math.max(LEAST_TOLERANCE, 2 * course.finestTolerance())), 2);
    }

    /** The size of the smallest detail that may be taken for a corner. */
    static double detail(Course course) {
        return isOnGrid(course) ? GRID_DETAIL : tolerance(course);
    }

    private static boolean isOnGrid(Course course) {
        return isStaircase(course) || isPixelChain(course);
    }

    static double rounded(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }

    /** The noise across the course, from how far points lie from the cubic through four of their neighbours. */
    private static double deviation(Course course, int lag, double dense) {
        DoubleList residuals = new DoubleList();
        int stride = 1 + course.size / MOST_RESIDUALS;
        for (int i = 2 * lag; i + 2 * lag < course.size; i += stride) {
            if (course.along[i + 2 * lag] - course.along[i - 2 * lag] <= 4 * dense) {
                residuals.add(residual(course, i, lag));
            }
        }
        boolean telling = residuals.size() >= Math.max(FEWEST_RESIDUALS, course.size / stride / 4);
        return telling ? Statistics.median(residuals.toArray()) / Statistics.HALF_NORMAL_MEDIAN : 0;
    }

    /** By Lagrange's formula on the lengths along the course, and scaled to the noise of one point. */
    private static double residual(Course course, int middle, int lag) {
        int[] others = {middle - 2 * lag, middle - lag, middle + lag, middle + 2 * lag};
        double[] miss = course.row(middle);
        double variance = 1;
        for (int a : others) {
            double weight = 1;
            for (int b : others) {
                weight *= a == b ? 1 : (course.along[middle] - course.along[b]) / (course.along[a] - course.along[b]);
            }
            variance += weight * weight;
            for (int axis = 0; axis < course.dimension; axis++) {
                miss[axis] -= weight * course.points[a * Patch.AXES + axis];
            }
        }
        return Span.length(miss[0], miss[1], miss[2]) / Math.sqrt(variance);
    }

    /** Whether the course runs along the edges of pixels, and turns after a single one somewhere. */
    static boolean isStaircase(Course course) {
        boolean steps = false;
        for (int i = 0; i < course.gaps(); i++) {
            if (!isWholeStep(course, i) || Math.abs(longestLeg(course, i) - course.gap(i)) > WHOLE) {
                return false;
            }
            steps |=
                    course.gap(i) < 1 + WHOLE && course.distanceToChord(i, course.index(i - 1), course.next(i)) > WHOLE;
        }
        return steps;
    }

    /** Whether the points are whole pixels, mostly within two of the next, as those of a freehand line are. */
    private static boolean isPixelChain(Course course) {
        for (int i = 0; i < course.gaps(); i++) {
            if (!isWholeStep(course, i)) {
                return false;
            }
        }
        return course.size > FEWEST_RESIDUALS && course.medianGap() < DENSE_PIXELS;
    }

    private static boolean isWholeStep(Course course, int gap) {
        for (int axis = 0; axis < course.dimension; axis++) {
            double leg = leg(course, gap, axis);
            if (Math.abs(leg - Math.rint(leg)) > WHOLE) {
                return false;
            }
        }
        return longestLeg(course, gap) > WHOLE;
    }

    private static double longestLeg(Course course, int gap) {
        return Math.max(leg(course, gap, 0), Math.max(leg(course, gap, 1), leg(course, gap, 2)));
    }

    private static double leg(Course course, int gap, int axis) {
        return Math.abs(course.points[course.next(gap) * Patch.AXES + axis] - course.points[gap * Patch.AXES + axis]);
    }
}
