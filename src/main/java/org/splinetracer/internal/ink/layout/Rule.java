package org.splinetracer.internal.ink.layout;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.splinetracer.internal.image.AxisView;
import org.splinetracer.internal.image.Plane;

/**
 * A thin, even line that runs roughly along the rows or the columns, and so may be printed. Its coordinates are u along
 * it and v across: x and y, or y and x if it is upright.
 */
final class Rule {
    /** In pixels: the spacing of the places where its middle is estimated, and how far each estimate looks. */
    private static final int STATION = 16;

    private static final int REACH = 32;

    /** In pixels for each pixel of length: the bow that a scanner or a fold gives to a straight line. */
    private static final double BOW = 0.001;

    /** A line counts as erased if less than this share of it is left, which may be a stroke along it. */
    private static final double REMAINS = 0.4;

    private final boolean upright;
    private final int start;
    private final int end;
    private final double[] middles;
    private final LineFit trend = new LineFit();
    private final BitSet alone = new BitSet();
    private final boolean straight;

    /** The width at half its darkness, in pixels, and that darkness. */
    final double thickness;

    final double darkness;

    /**
     * A line through the places where it was measured.
     *
     * @param seen its middle in each lane from {@code start} on; NaN where it is not seen alone
     * @param wobble how far a straight line's middle may seem to stray
     */
    Rule(boolean upright, int start, double[] seen, double thickness, double darkness, double wobble) {
        this.upright = upright;
        this.start = start;
        this.thickness = thickness;
        this.darkness = darkness;
        end = start + seen.length;
        for (int i = 0; i < seen.length; i++) {
            if (!Double.isNaN(seen[i])) {
                alone.set(i);
                trend.add(start + i + 0.5, seen[i]);
            }
        }
        middles = new double[seen.length / STATION + 2];
        double bow = 0;
        for (int station = 0; station < middles.length; station++) {
            middles[station] = localMiddle(seen, station * STATION);
            if (station * STATION <= seen.length) {
                bow = Math.max(bow, Math.abs(middles[station] - trend.at(start + station * STATION)));
            }
        }
        straight = bow <= wobble + BOW * seen.length;
    }

    /** Fits a line to the middles about a place, and widens the window until enough of them lie in it. */
    private double localMiddle(double[] seen, int at) {
        for (int reach = REACH; ; reach *= 2) {
            LineFit local = new LineFit();
            int count = 0;
            for (int i = Math.max(0, at - reach); i < Math.min(seen.length, at + reach); i++) {
                if (alone.get(i)) {
                    local.add(i + 0.5, seen[i] - trend.at(start + i + 0.5));
                    count++;
                }
            }
            if (2 * count >= Math.min(reach, 2 * REACH) || reach > seen.length) {
                return trend.at(start + at) + local.at(at);
            }
        }
    }

    /** Whether it runs down the page. */
    boolean isUpright() {
        return upright;
    }

    /** The u at which it begins. */
    int start() {
        return start;
    }

    /** The u at which it ends. */
    int end() {
        return end;
    }

    int length() {
        return end - start;
    }

    /** The v of its middle. Beyond its ends it goes on straight. */
    double middle(double u) {
        double within = Math.max(start, Math.min(end, u));
        double place = (within - start) / STATION;
        int station = (int) place;
        return middles[station]
                + (place - station) * (middles[station + 1] - middles[station])
                + (u - within) * trend.slope();
    }

    /** The angle, clockwise on the screen and in radians, by which a page would be turned to give it its slope. */
    double skew() {
        return Math.atan(upright ? -trend.slope() : trend.slope());
    }

    /** Whether it is as straight as print, which a hand-drawn line is not. */
    boolean isStraight() {
        return straight;
    }

    /** Whether nothing else touches it in a lane, and it has not been erased there. */
    boolean showsIn(AxisView lanes, int u) {
        return alone.get(u - start) && lanes.get(u, (int) middle(u + 0.5)) >= darkness / 3;
    }

    /** Whether most of it is gone from a page. */
    boolean isErasedFrom(Plane page) {
        AxisView lanes = new AxisView(page, upright);
        return IntStream.range(start, end).filter(u -> showsIn(lanes, u)).count() < REMAINS * alone.cardinality();
    }

    /** Whether one of its ends lies on a line that runs the other way. */
    boolean endsOn(Rule other, boolean atStart) {
        if (other.upright == upright) {
            return false;
        }
        double slack = thickness + other.thickness + 1;
        double tip = atStart ? start : end;
        double v = middle(tip);
        double crossing = other.middle(v);
        // An end that is hidden under other ink may lie anywhere beyond the last lane in which the line was seen alone.
        double seen = start + (atStart ? alone.nextSetBit(0) : alone.length());
        return v >= other.start - slack
                && v <= other.end + slack
                && crossing >= Math.min(tip, seen) - slack
                && crossing <= Math.max(tip, seen) + slack;
    }
}
