package org.splinetracer.internal.ink;

import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Plane;

/** Smooths the darkness as little as lifts the ink clear of the noise, and only while that helps. */
final class Denoising {
    /** Ink that stands this many standard deviations above the noise has an unbroken edge, if that edge is sharp. */
    private static final float CLEAR_OF_NOISE = 10;

    /** In pixels: an edge that is softer than this needs as much more contrast, or the noise frays it. */
    private static final double SHARP = 1.2;

    private static final double SOFTEST = 6;

    /** That many passes make a blur of 2 px, beyond which strokes would run together. */
    private static final int MOST_PASSES = 8;

    /** Twice the passes gain a factor of 1.4 against grain. Against fibres and mottle they gain less than this. */
    private static final double WORTHWHILE = 1.1;

    private Denoising() {}

    /** Smooths in place, and returns the levels of the result. */
    static Levels apply(Plane darkness, float leastNoise, Progress progress) {
        Levels levels = Levels.of(darkness, leastNoise);
        for (int passes = 0; passes < MOST_PASSES && levels.noise > leastNoise && isNoisy(darkness, levels); ) {
            progress.checkpoint((double) passes / MOST_PASSES);
            Plane smoother = darkness.copy();
            for (int goal = Math.max(1, 2 * passes); passes < goal; passes++) {
                smoother.smooth();
            }
            Levels next = Levels.of(smoother, leastNoise);
            if (!levels.isBlank() && next.contrast / next.noise < WORTHWHILE * levels.contrast / levels.noise) {
                break;
            }
            darkness.setAll(smoother);
            levels = next;
        }
        return levels;
    }

    private static boolean isNoisy(Plane darkness, Levels levels) {
        double clearance = levels.contrast / (CLEAR_OF_NOISE * levels.noise);
        return clearance < 1
                || (clearance < SOFTEST / SHARP && clearance < new EdgeBlur(darkness, levels.contrast).blur / SHARP);
    }
}
