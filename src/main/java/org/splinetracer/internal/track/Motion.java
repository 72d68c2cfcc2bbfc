package org.splinetracer.internal.track;

import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.snap.Stations;

/**
 * How each part of a tracked curve has lately moved in a frame. Where two filaments pass through each other, the other
 * is often the nearer to where this one was, but seldom to where it was going.
 */
final class Motion {
    /** The pieces of the curve that move on their own: enough for a turn and a wave. */
    private static final int PIECES = 8;

    /** The share of the estimate that each frame renews. The rest averages out jitter, and the pull of a crossing. */
    private static final double RENEWAL = 0.3;

    /** In pixels: a step that differs from the last ones by more is a jolt or a misplaced end, and will not recur. */
    private static final double MOST_SURPRISE = 2;

    /** The step at each end of a piece. */
    private final double[][] steps = new double[PIECES + 1][2];

    private int seen;

    /** Where the curve will be some frames later, if it goes on as it has. */
    Stations predicted(Stations now, int frames) {
        return now.moved(i -> {
            double place = (double) PIECES * i / now.edges();
            int piece = Math.min(PIECES - 1, (int) place);
            return Vectors.times(
                    frames, Vectors.combine(piece + 1 - place, steps[piece], place - piece, steps[piece + 1]));
        });
    }

    /** Takes note of a move that took some frames. The ends of an open curve show how it grows and glides. */
    void learn(Stations before, Stations after, int frames) {
        seen++;
        double renewal = Math.max(RENEWAL, 1.0 / (seen + 1));
        // A ring has no ends by which to tell its parts apart, so it moves as one.
        double[] shift = Vectors.minus(after.mean(), before.mean());
        for (int k = 0; k <= PIECES; k++) {
            double share = (double) k / PIECES;
            double[] step = before.isClosed()
                    ? shift
                    : Vectors.minus(after.pointAt(share * after.edges()), before.pointAt(share * before.edges()));
            double[] surprise = Vectors.combine(1.0 / frames, step, -1, steps[k]);
            double believed = Math.min(1, MOST_SURPRISE / Vectors.norm(surprise));
            steps[k] = Vectors.plus(steps[k], renewal * believed, surprise);
        }
    }
}
