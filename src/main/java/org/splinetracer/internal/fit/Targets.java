package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;

import org.jspecify.annotations.Nullable;

/**
 * The points that a section of the curve must pass, each with the distance that it allows. They are the data's points,
 * and guides: extra points on the chords of long gaps, which constrain the curve where there are no data.
 */
final class Targets extends Polyline {
    /** Where guides are put. */
    enum Guides {
        /** A few in each long gap, which keep least squares stable. */
        FEW,
        /** More of them, which keep a smoothing spline from carrying a tight bend far out into a gap. */
        MANY,
        /** So close that any curve through them all keeps the tolerance. */
        CLOSE,
        /** One at the middle of each pixel's edge. They replace the data, which are the vertices of a staircase. */
        PIXEL_EDGES
    }

    /** A gap of more tolerances than this is long. */
    private static final double LONG_GAP = 16;

    /** For smoothing, a gap of this many times the median is long too. */
    private static final double LONG_AMONG_OTHERS = 4;

    private static final int MOST_FEW = 15;
    private static final int MOST_GUIDES = 1023;

    /** The share of a gap's length by which the curve may leave its chord. */
    private static final double CORRIDOR_SHARE = 0.25;

    /** The edges of a staircase are data, which the true outline follows to half a pixel. */
    private static final double HALF_PIXEL = 0.5;

    /** A straight run is at least this many tolerances long. */
    private static final double RUN_LENGTH = 60;

    /** The share of the tolerance that is kept along a run, whose points lie within half of that from a line. */
    private static final double RUN_ALLOWANCE = 0.15;

    private static final int RUN_OVERLAP = 8;

    // Up to this many tolerances from a join with another curve, the targets allow only this share of the tolerance.
    private static final double SEAM_LENGTH = 24;
    private static final double SEAM_ALLOWANCE = 0.4;

    final double tolerance;
    final double widthTolerance;
    final boolean hasWidths;
    final @Nullable EndCondition first;
    final @Nullable EndCondition last;

    /** How far the curve may pass from each target. */
    final double[] allowance;

    /** How far the curve may leave the chord that follows each target. */
    final double[] corridor;

    final double[] weight;

    /** The index of each target in the data, or -1 for a guide. */
    final int[] origin;

    private Targets(DataSection section, Tolerances tolerances, Guides kind, double[] corridors, int[] guides) {
        super(section.data.dimension, section.closed, places(section, kind, guides));
        DataPoints data = section.data;
        tolerance = tolerances.tolerance;
        widthTolerance = tolerances.widthTolerance;
        hasWidths = data.hasWidths();
        first = section.first;
        last = section.last;
        allowance = new double[size];
        corridor = new double[size];
        weight = new double[size];
        origin = new int[size];
        for (int i = 0, at = 0; at < size; i++) {
            int count = i < section.gaps ? guides[i] : 0;
            for (int j = 0; j <= count; j++, at++) {
                corridor[at] = i < section.gaps ? corridors[i] : tolerance;
                allowance[at] = j == 0 ? tolerance : corridors[i];
                origin[at] = j == 0 ? section.point(i) : -1;
                // By trial: with the square of this share the curve wanders, and with the share itself it is flattened
                // to the chord.
                double share = tolerance / allowance[at];
                weight[at] = kind != Guides.PIXEL_EDGES
                        ? share * Math.sqrt(share)
                        : j == 0 ? 0 : data.gap(section.point(i)) / count;
            }
        }
    }

    static Targets of(DataSection section, Tolerances tolerances, Guides kind) {
        double[] corridors = new double[section.gaps];
        int[] guides = new int[section.gaps];
        for (int i = 0; i < section.gaps; i++) {
            double gap = section.data.gap(section.point(i));
            corridors[i] = CORRIDOR_SHARE * gap > tolerances.tolerance
                    ? corridor(section.data, section.point(i), tolerances)
                    : tolerances.tolerance;
            guides[i] = guides(kind, gap, corridors[i], tolerances.tolerance, section.data);
        }
        return new Targets(section, tolerances, kind, corridors, guides);
    }

    private static int guides(Guides kind, double gap, double corridor, double tolerance, DataPoints data) {
        switch (kind) {
            case FEW:
                return gap > LONG_GAP * tolerance ? (int) Math.min(MOST_FEW, gap / (3 * corridor)) : 0;
            case MANY:
                double longGap = Math.min(LONG_GAP * tolerance, LONG_AMONG_OTHERS * data.medianGap());
                return gap > longGap ? (int) Math.min(MOST_FEW, 2 * gap / longGap) : 0;
            case CLOSE:
                return (int) Math.min(MOST_GUIDES, gap / (2 * corridor));
            default:
                return (int) Math.min(MOST_GUIDES, Math.round(gap));
        }
    }

    /**
     * Reduces the allowance along each straight run, where the curve would otherwise wave within the tolerance. Runs
     * are found with overlapping windows.
     */
    Targets tightenedOnStraightRuns() {
        double run = RUN_LENGTH * tolerance;
        for (int from = 0, to = 0; from < size; from = Math.min(size, from + 1 + (to - from) / RUN_OVERLAP)) {
            while (to < gaps() && along[to] - along[from] < run) {
                to++;
            }
            if (along[to] - along[from] >= run && isStraight(from, to)) {
                for (int k = from; k <= to; k++) {
                    tighten(index(k), RUN_ALLOWANCE);
                }
            }
        }
        return this;
    }

    /**
     * Reduces the allowance beside an end that continues another curve. The speed is fixed there, and a fit with the
     * full tolerance would slow down into a kink to save a knot.
     */
    Targets tightenedAtJoins() {
        double reach = SEAM_LENGTH * tolerance;
        for (int k = 0; k < size && heldPoints() > 2; k++) {
            boolean atStart = first != null && first.held() > 1 && along[k] < reach;
            boolean atEnd = last != null && last.held() > 1 && along[k] > length() - reach;
            if ((atStart || atEnd) && origin[k] >= 0) {
                tighten(k, SEAM_ALLOWANCE);
            }
        }
        return this;
    }

    private void tighten(int target, double share) {
        allowance[target] = share * tolerance;
        weight[target] = 1 / (share * share);
    }

    private boolean isStraight(int from, int to) {
        for (int k = from; k <= to; k++) {
            if (origin[index(k)] < 0 || distanceToChord(index(k), from, index(to)) > RUN_ALLOWANCE / 2 * tolerance) {
                return false;
            }
        }
        return to - from > RUN_OVERLAP;
    }

    /** A gap's corridor. One far longer than its neighbours is taken for a straight run, and gets their length. */
    private static double corridor(DataPoints data, int gap, Tolerances tolerances) {
        double beside = 0;
        for (int other = gap - 2; other <= gap + 2; other++) {
            if (other != gap && (data.closed || (other >= 0 && other < data.gaps()))) {
                beside = Math.max(beside, data.gap(data.index(other)));
            }
        }
        double unseen = data.samples.chordsAreData ? 0 : data.staircase ? HALF_PIXEL : beside;
        return Math.max(tolerances.tolerance, Math.min(CORRIDOR_SHARE * data.gap(gap), unseen));
    }

    private static double[] places(DataSection section, Guides kind, int[] guides) {
        int size = section.closed ? section.gaps : section.gaps + 1;
        for (int count : guides) {
            size += count;
        }
        double[] points = new double[size * AXES];
        for (int i = 0, at = 0; at < points.length; i++) {
            System.arraycopy(section.data.points, section.point(i) * AXES, points, at, AXES);
            at += AXES;
            for (int j = 0; i < section.gaps && j < guides[i]; j++, at += AXES) {
                double share = kind == Guides.PIXEL_EDGES ? (j + 0.5) / guides[i] : (j + 1.0) / (guides[i] + 1);
                section.data.writeBetween(section.point(i), share, points, at);
            }
        }
        return points;
    }

    /** Whether the corridor after this target is wider than the tolerance. */
    boolean isLongGap(int gap) {
        return corridor[gap] > tolerance;
    }

    /** Whether the widths have a tolerance, and so may need knots. */
    boolean boundsWidths() {
        return hasWidths && widthTolerance < Double.POSITIVE_INFINITY;
    }

    /** The number of control points that the end conditions determine. */
    int heldPoints() {
        return (first == null ? 0 : first.held()) + (last == null ? 0 : last.held());
    }

    /** The target before this one, or -1 at the start of an open curve. */
    int before(int target) {
        return target == 0 && closed ? size - 1 : target - 1;
    }
}
