package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.splinetracer.internal.numeric.IntList;
import org.splinetracer.internal.numeric.SpatialHash;
import org.splinetracer.internal.trace.centering.Centering;
import org.splinetracer.internal.trace.centering.SmoothedInk;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * Joins the pieces of a stroke across places where its ink is too faint. Two ends are joined if they face each other,
 * and the paper between them is stained or the ink runs thin at both. So an i keeps its dot, and a dashed line its
 * gaps.
 */
final class GapBridging {
    /** In pen widths, and in pixels more: the longest gap. */
    private static final double LONGEST = 6;

    private static final double LONGEST_EXTRA = 6;

    /** The coverage that shows that the pen passed, and the same in standard deviations of the noise. */
    private static final double STAIN = 0.12;

    private static final double STAIN_IN_NOISE = 1.5;

    /** An end is thin below this share of the pen's width. Between two such, a gap of one pen width needs no stain. */
    private static final double THIN = 0.6;

    /** In pen widths: the length over which the direction of an end is taken. A shorter piece has less of one. */
    private static final double BASE = 2.5;

    /** How far the other end may lie to the side of an end's direction: in pen widths, and as a share of the gap. */
    private static final double ASIDE = 0.6;

    private static final double SPREAD = 0.5;

    /** The most nearby ends that each end is tried with. It bounds the work on noise. */
    private static final int MOST_NEIGHBOURS = 100;

    /** Rounds of centring, which only has to smooth the seams. */
    private static final int ROUNDS = 1;

    private final SmoothedInk page;
    private final double pen;
    private final double longest;
    private final double stain;

    private GapBridging(SmoothedInk page) {
        this.page = page;
        pen = page.pen;
        longest = LONGEST * pen + LONGEST_EXTRA;
        stain = Math.max(STAIN, STAIN_IN_NOISE * page.noise);
    }

    /** Joins segments across gaps, the surest first, and returns the pieces of ink that are left. */
    static List<StrokeGraph> bridge(List<StrokeGraph> pieces, SmoothedInk page) {
        List<End> ends = new ArrayList<>();
        pieces.forEach(piece -> piece.segments.forEach(segment -> End.addBoth(segment, ends)));
        GapBridging bridging = new GapBridging(page);
        List<Gap> gaps = bridging.candidates(ends);
        gaps.sort(Comparator.comparingDouble(gap -> gap.doubt));
        Set<Segment> grown = new LinkedHashSet<>();
        for (Gap gap : gaps) {
            // A piece that has grown by a join has a surer direction, so the gap is judged again.
            if (!gap.a.joined && !gap.b.joined && bridging.doubt(gap.a, gap.b) < 1) {
                join(gap.a, gap.b);
                grown.add(gap.a.segment);
            }
        }
        grown.removeIf(segment -> segment.path.size == 0);
        for (Segment segment : grown) {
            segment.penRadius = segment.path.medianRadius(0, segment.path.size - 1);
            segment.path = new Centering(page.probe, segment.penRadius).centred(segment.path, ROUNDS);
        }
        pieces.forEach(piece -> piece.segments.removeIf(segment -> segment.path.size == 0));
        return pieces.stream().filter(piece -> !piece.segments.isEmpty()).collect(Collectors.toList());
    }

    private List<Gap> candidates(List<End> ends) {
        List<Gap> gaps = new ArrayList<>();
        SpatialHash earlier = new SpatialHash(ends.size(), longest);
        IntList near = new IntList();
        for (End end : ends) {
            earlier.near(end.x, end.y, near);
            for (int i = 0; i < Math.min(near.size(), MOST_NEIGHBOURS); i++) {
                End other = ends.get(near.get(i));
                double doubt = doubt(end, other);
                if (doubt < 1) {
                    gaps.add(new Gap(end, other, doubt));
                }
            }
            earlier.add(end.x, end.y);
        }
        return gaps;
    }

    /** Below 1 if the pen went from one end to the other; the lower, the surer. */
    private double doubt(End a, End b) {
        double length = StrokePath.norm(b.x - a.x, b.y - a.y);
        if (length > longest || (a.segment == b.segment && a.segment.path.length() < Math.max(longest, 4 * length))) {
            return Double.POSITIVE_INFINITY;
        }
        double askew = Math.max(askew(a, b, length), askew(b, a, length));
        boolean ranDry = Math.max(a.radius(), b.radius()) < THIN * pen / 2 && length < a.radius() + b.radius() + pen;
        if (askew >= 1 || !(ranDry || isStained(a, b, length))) {
            return Double.POSITIVE_INFINITY;
        }
        return (askew + 2 * length / longest) / 3;
    }

    /** How far one end lies off the direction of another, in units of the most that is allowed. */
    private double askew(End from, End to, double length) {
        StrokePath path = from.segment.path;
        int base = path.inward(from.atStart, BASE * pen);
        double dx = from.x - path.x[base];
        double dy = from.y - path.y[base];
        double baseLength = StrokePath.norm(dx, dy);
        if (baseLength == 0) {
            return 0;
        }
        double off =
                StrokePath.norm(to.x - from.x - length * dx / baseLength, to.y - from.y - length * dy / baseLength);
        return off * Math.min(1, baseLength / pen) / (ASIDE * pen + SPREAD * length);
    }

    /** Whether most of the gap is darker than paper. The blurred rims of the two ends alone do not make it so. */
    private boolean isStained(End a, End b, double length) {
        double clear = length - a.radius() - b.radius();
        int count = 1 + 2 * (int) Math.max(0, clear / 2);
        int stained = 0;
        for (int i = 0; i < count; i++) {
            double share = length == 0 ? 0 : (a.radius() + clear * (i + 0.5) / count) / length;
            stained += page.probe.at(a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)) >= stain ? 1 : 0;
        }
        return 4 * stained >= 3 * count;
    }

    private static void join(End a, End b) {
        a.joined = true;
        b.joined = true;
        if (a.segment == b.segment) {
            a.segment.path.closed = true;
            a.segment.path.freeStart = false;
            a.segment.path.freeEnd = false;
            return;
        }
        a.turnTo(false);
        b.turnTo(true);
        Segment kept = a.segment;
        Segment taken = b.segment;
        kept.path.addAll(taken.path);
        kept.path.freeEnd = taken.path.freeEnd;
        kept.to = taken.to;
        taken.path.size = 0;
        if (kept.graph != taken.graph) {
            boolean larger = kept.graph.segments.size() >= taken.graph.segments.size();
            (larger ? kept : taken).graph.absorb((larger ? taken : kept).graph);
        }
        b.twin.segment = kept;
        a.twin.twin = b.twin;
        b.twin.twin = a.twin;
    }

    /** One end of a segment. It is kept up to date when its segment is joined to another. */
    private static final class End {
        final double x;
        final double y;
        Segment segment;
        boolean atStart;
        boolean joined;
        End twin = this;

        End(Segment segment, boolean atStart) {
            this.segment = segment;
            this.atStart = atStart;
            x = segment.path.x[index()];
            y = segment.path.y[index()];
        }

        /** Adds the free ends of a segment. */
        static void addBoth(Segment segment, List<End> ends) {
            End start = new End(segment, true);
            End end = new End(segment, false);
            start.twin = end;
            end.twin = start;
            if (segment.path.freeStart) {
                ends.add(start);
            }
            if (segment.path.freeEnd) {
                ends.add(end);
            }
        }

        int index() {
            return atStart ? 0 : segment.path.size - 1;
        }

        double radius() {
            return segment.path.radius[index()];
        }

        void turnTo(boolean start) {
            if (atStart != start) {
                segment.reverse();
                atStart = start;
                twin.atStart = !start;
            }
        }
    }

    private static final class Gap {
        final End a;
        final End b;
        final double doubt;

        Gap(End a, End b, double doubt) {
            this.a = a;
            this.b = b;
            this.doubt = doubt;
        }
    }
}
