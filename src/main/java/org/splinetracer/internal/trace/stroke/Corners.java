package org.splinetracer.internal.trace.stroke;

import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.trace.centering.EdgeProbe;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * Restores the corners that thinning and blur have rounded. A corner lies where two straight flanks would meet, if the
 * ink ends one pen radius beyond that point, or in a mitre. A bend that the pen really rounded leaves less ink there.
 */
final class Corners {
    /** The cosine of the least turn that is a corner. */
    private static final double LEAST_TURN = 0.7;

    /** The steps from a corner to where its flank begins, and on to the flank's middle and to its end. */
    private static final int STEPS = 3;

    private static final int REACH = 3 * STEPS;

    /** The cosine of the most that a flank may bend. */
    private static final double STRAIGHT = 0.98;

    /** In radii, and in pixels more: how far the edge may lie from where a corner would have it. */
    private static final double SLACK = 0.2;

    private static final double SLACK_EXTRA = 0.4;

    private Corners() {}

    /** The track with its corners. */
    static StrokePath restored(StrokePath track, EdgeProbe probe) {
        if (track.size <= 2 * REACH) {
            return track;
        }
        int overlap = 0;
        StrokePath source = track;
        if (track.closed) {
            track.startAt(straightest(track));
            overlap = REACH - STEPS;
            source = track.slice(track.size - overlap, track.size);
            source.addAll(track);
            source.addAll(track.slice(0, overlap));
        }
        StrokePath sharp = track.emptyCopy();
        int copied = overlap;
        for (int i = REACH; i + REACH < source.size; i++) {
            double[] vertex = i - STEPS >= copied - 1 && isTightest(source, i) ? vertex(source, i, probe) : null;
            if (vertex != null) {
                sharp.addAll(source.slice(copied, i - STEPS + 1));
                sharp.add(vertex[0], vertex[1], source.radius[i], StrokePath.CORNER);
                copied = i + STEPS;
            }
        }
        sharp.addAll(source.slice(copied, source.size - overlap));
        return sharp;
    }

    /** A point of a ring that is near no corner, if there is one. */
    private static int straightest(StrokePath ring) {
        double[] bends = new double[ring.size];
        for (int i = 0; i < ring.size; i++) {
            bends[i] = -ring.straightness((i + ring.size - 2 * STEPS) % ring.size, i, (i + 2 * STEPS) % ring.size);
        }
        return Statistics.indexOfLeast(bends, ring.size);
    }

    private static boolean isTightest(StrokePath track, int i) {
        double turn = track.straightness(i - STEPS, i, i + STEPS);
        return turn < STRAIGHT
                && turn <= track.straightness(i - STEPS - 1, i - 1, i + STEPS - 1)
                && turn <= track.straightness(i - STEPS + 1, i + 1, i + STEPS + 1);
    }

    private static double @Nullable [] vertex(StrokePath track, int i, EdgeProbe probe) {
        for (int near = i - STEPS; near <= i + STEPS; near++) {
            if (track.kind[near] != StrokePath.ALONE) {
                return null;
            }
        }
        if (track.straightness(i - REACH, i - 2 * STEPS, i - STEPS) < STRAIGHT
                || track.straightness(i + REACH, i + 2 * STEPS, i + STEPS) < STRAIGHT) {
            return null;
        }
        double radius = Math.min(track.radius[i - 2 * STEPS], track.radius[i + 2 * STEPS]);
        return meeting(
                Ray.along(track, i - 2 * STEPS, i - STEPS), Ray.along(track, i + 2 * STEPS, i + STEPS), radius, probe);
    }

    /** The x and y where two rays meet, if a pen of this radius made a corner there. */
    static double @Nullable [] meeting(Ray a, Ray b, double radius, EdgeProbe probe) {
        double sine = a.dx * b.dy - a.dy * b.dx;
        double alongA = ((b.x - a.x) * b.dy - (b.y - a.y) * b.dx) / sine;
        double alongB = ((b.x - a.x) * a.dy - (b.y - a.y) * a.dx) / sine;
        if (-(a.dx * b.dx + a.dy * b.dy) > LEAST_TURN || !(alongA > 0 && alongB > 0) || sine == 0) {
            return null;
        }
        double x = a.x + alongA * a.dx;
        double y = a.y + alongA * a.dy;
        if (!probe.isInk((a.x + x) / 2, (a.y + y) / 2) || !probe.isInk((b.x + x) / 2, (b.y + y) / 2)) {
            return null;
        }
        double both = StrokePath.norm(a.dx + b.dx, a.dy + b.dy);
        double edge = probe.edge(x, y, probe.at(x, y), (a.dx + b.dx) / both, (a.dy + b.dy) / both, radius);
        double mitre = radius / Math.sqrt(1 - both * both / 4);
        return Math.min(Math.abs(edge - radius), Math.abs(edge - mitre)) < SLACK * radius + SLACK_EXTRA
                ? new double[] {x, y}
                : null;
    }
}
