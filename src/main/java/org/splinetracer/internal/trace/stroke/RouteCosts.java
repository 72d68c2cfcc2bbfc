package org.splinetracer.internal.trace.stroke;

import java.util.List;
import org.splinetracer.internal.trace.skeleton.SkeletonNode;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * How unlikely each move of a pen is, as a negative logarithm. Lengths count in pen widths, so that nothing depends on
 * the resolution.
 */
final class RouteCosts {
    /** The pen came down or went up in the open. */
    private static final double FREE_END = 2.8;

    /** It did so just on another stroke, which is rarer. */
    static final double BURIED_END = 5.5;

    /** It ended just where it began, so that a stroke shows no end at all. */
    static final double CIRCUIT = 5;

    /** It turned back at a tip. */
    private static final double FREE_REVERSAL = 1;

    /** It turned back just on another stroke. */
    private static final double BURIED_REVERSAL = 3.5;

    /** In radians: the usual turn across a junction, beyond that which the curvature foretells. */
    private static final double USUAL_TURN = 0.25;

    private static final double TURN = 1.5;

    /** The usual shift to the side across a junction: in pen widths, and as a share of the way. */
    private static final double USUAL_SHIFT = 0.35;

    private static final double USUAL_DRIFT = 0.07;

    private static final double SHIFT = 1.5;

    /** For each factor of e between the widths on the two sides. */
    private static final double WIDTH_CHANGE = 1;

    /** For a way that cannot be smooth, and for each pen width of it. */
    private static final double DETOUR = 0.5;

    private static final double DETOUR_RATE = 0.5;

    /** For each pen width along which a second pass left no trace. */
    private static final double RETRACE_RATE = 0.4;

    /** Ink that is wider than the pen by this share speaks neither for a second pass nor against it. */
    private static final double WIDER = 0.15;

    /** Pressure changes the width too: by this share along each pen width, up to the second share. */
    private static final double SWELLING = 0.02;

    private static final double WIDEST_PEN = 0.4;

    /** In pen widths: how far two passes may well run side by side. Twice as far, they never do. */
    private static final double ABREAST = 9;

    /** For any second pass. */
    private static final double RETRACE = 1;

    /** What each pen width of ink that is too wide counts for a second pass. */
    private static final double EVIDENCE_RATE = 0.4;

    /** The most that wide ink counts for a second pass. */
    private static final double MOST_EVIDENCE = 2;

    /** How far a smooth line from end to end makes up for the two turns of merging with a stroke and leaving it. */
    private static final double THROUGH = 0.6;

    /** Where two strokes cross, the ink narrows to one pen. A waist that is wider by more than this share is a touch. */
    private static final double WAIST = 0.5;

    private static final double WAIST_RATE = 10;

    private RouteCosts() {}

    static double end(SegmentEnd port) {
        return port.node.isTip() ? FREE_END : BURIED_END;
    }

    static double reversal(SegmentEnd port) {
        return port.node.isTip() ? FREE_REVERSAL : BURIED_REVERSAL;
    }

    /** Out of one port and into another. The tails are heavy, since a pen that turns at all may turn far. */
    static double bend(SegmentEnd from, SegmentEnd to) {
        double length = from.distance(to);
        double turn = SegmentEnd.turn(from.heading, to.heading + Math.PI);
        double surprise = (turn - length * (from.curvature - to.curvature) / 2) / USUAL_TURN;
        // On an arc of a circle, the chord runs midway between the two directions.
        double midway = from.heading + turn / 2;
        double aside = (to.y - from.y) * StrictMath.cos(midway) - (to.x - from.x) * StrictMath.sin(midway);
        double shift =
                aside * StrictMath.cos(turn / 2) / (USUAL_SHIFT * (from.radius + to.radius) + USUAL_DRIFT * length);

        return TURN * StrictMath.log(1 + surprise * surprise)
                + SHIFT * StrictMath.log(1 + shift * shift)
                + WIDTH_CHANGE * Math.abs(StrictMath.log(from.radius / to.radius));
    }

    /**
     * What changes if two hops lead onto a segment and off it. Strokes that cross at a shallow angle share a segment,
     * and so do strokes that touch: only its waist and what lies beyond it tell which.
     */
    static double through(Transition in, Transition out) {
        if (in.from == in.to || out.from == out.to) {
            return 0;
        }
        Segment shared = in.to.segment;
        boolean crosses = in.to.bearing(in.from) * out.from.bearing(out.to) > 0;
        // The first pass along the segment crosses too, and is not asked.
        return (crosses ? 2 * crossing(shared.path.radius[shared.waist], shared.penRadius) : 0)
                - THROUGH * Math.max(0, in.cost + out.cost - bend(in.from, out.to));
    }

    /** For changing sides with another stroke, where the ink of both narrows to this radius. */
    static double crossing(double waistRadius, double penRadius) {
        return WAIST_RATE * Math.max(0, waistRadius / penRadius - 1 - WAIST);
    }

    /** What a hop costs more if it must follow the skeleton through these nodes. */
    static double detour(SegmentEnd from, SegmentEnd to, List<SkeletonNode> nodes) {
        double length = 0;
        for (int i = 1; i < nodes.size(); i++) {
            length += nodes.get(i).distance(nodes.get(i - 1).x, nodes.get(i - 1).y);
        }
        return DETOUR + DETOUR_RATE * length / (from.radius + to.radius);
    }

    /** A second pass along a segment. It is below zero if the ink is too wide for one. */
    static double retrace(Segment segment) {
        StrokePath path = segment.path;
        double penRadius = segment.penRadius;
        if (path.has(StrokePath.FIXED)) {
            return Double.POSITIVE_INFINITY;
        }
        double length = path.length() / (2 * penRadius);
        double wider = Math.min(WIDEST_PEN, WIDER + SWELLING * length);
        // Two passes do not keep their distance for long, so ink that never narrows is that of a broader pen.
        double broader = Math.max(0, path.radius[segment.waist] - penRadius);
        double single = penRadius + broader * Math.max(0, Math.min(1, length / ABREAST - 1));
        double against = 0;
        double evidence = 0;
        for (int i = 1; i < path.size; i++) {
            double excess = (path.radius[i] / single - 1) / wider;
            double step = path.distance(i - 1, i) / (2 * penRadius);
            against += step * Math.max(0, Math.min(1, 1 - excess));
            evidence += step * Math.max(0, excess - 1);
        }
        return RETRACE + RETRACE_RATE * against - Math.min(MOST_EVIDENCE, EVIDENCE_RATE * evidence);
    }
}
