package org.splinetracer.internal.track;

import java.util.Arrays;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.trace.skeleton.StrokePath;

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
    StrokePath predicted(StrokePath now, int frames) {
        return now.moved(i -> {
            double place = (double) PIECES * i / (now.closed ? now.size : now.size - 1);
            int piece = Math.min(PIECES - 1, (int) place);
            return Vectors.times(
                    frames, Vectors.combine(piece + 1 - place, steps[piece], place - piece, steps[piece + 1]));
        });
    }

    /** Records a move that took some frames. The ends of an open curve show how it grows and glides. */
    void learn(StrokePath before, StrokePath after, int frames) {
        seen++;
        double renewal = Math.max(RENEWAL, 1.0 / (seen + 1));
        // A ring has no ends by which to tell its parts apart, so it moves as one.
        double[] shift = Vectors.minus(mean(after), mean(before));
        for (int k = 0; k <= PIECES; k++) {
            double share = (double) k / PIECES;
            double[] step = before.closed ? shift : Vectors.minus(pointAt(after, share), pointAt(before, share));
            double[] surprise = Vectors.combine(1.0 / frames, step, -1, steps[k]);
            double believed = Math.min(1, MOST_SURPRISE / Vectors.norm(surprise));
            steps[k] = Vectors.plus(steps[k], renewal * believed, surprise);
        }
    }

    private static double[] mean(StrokePath path) {
        return new double[] {
            Arrays.stream(path.x, 0, path.size).sum() / path.size,
            Arrays.stream(path.y, 0, path.size).sum() / path.size
        };
    }

    /** The point at a share of the way along an open path whose points are evenly spaced. */
    private static double[] pointAt(StrokePath path, double share) {
        double place = share * (path.size - 1);
        int before = (int) place;
        return Vectors.combine(before + 1 - place, path.point(before), place - before, path.point(path.after(before)));
    }
}
