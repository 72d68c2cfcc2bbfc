package org.splinetracer.internal.trace.stroke;

import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.SparseBlur;
import org.splinetracer.internal.ink.Ink;

/**
 * Blurs away the grain of pencil, ballpoint and rough paper: the whiskers, slits and crumbs that are much finer than
 * the pen, and that a skeleton would take for strokes. Ink with a clean edge is left as it is.
 */
final class Grain {
    /** The share of an edge's pixels that are dents: clean ink has fewer than the first, and coarse ink the second. */
    private static final double CLEAN = 0.004;

    private static final double COARSE = 0.012;

    /** In pixels: below this width of pen the forks of clean writing are many, so each dent counts for less. */
    private static final double FINE_PEN = 6;

    /** A pixel of paper with this many of its eight neighbours in ink is a dent. */
    private static final int DENT = 6;

    /** In pen widths: the standard deviation of the blur for coarse ink. A line a quarter as wide outlasts it. */
    private static final double BLUR = 0.2;

    /** Between these shares of dents the ink falls to crumbs, and gets this much more. */
    private static final double CRUMBLING = 0.025;

    private static final double CRUMBLED = 0.04;
    private static final double MORE_BLUR = 0.12;

    /** In pixels: a weaker blur does nothing, and grain is never so large that it needs a stronger one. */
    private static final double LEAST_BLUR = 0.4;

    private static final double MOST_BLUR = 2.5;

    /** A blur is done again only if it should be this many times as strong. */
    private static final double GROWTH = 1.4;

    private Grain() {}

    /** From 0 for ink with a clean edge to 1 for coarse ink. */
    static double of(Ink ink) {
        return ramp(dents(ink, PenWidth.of(ink)), CLEAN, COARSE);
    }

    private static double ramp(double value, double from, double to) {
        return Math.max(0, Math.min(1, (value - from) / (to - from)));
    }

    /** The ink without its grain. */
    static Ink removed(Ink ink) {
        double pen = PenWidth.of(ink);
        double dents = dents(ink, pen);
        double share = BLUR * Math.sqrt(ramp(dents, CLEAN, COARSE)) + MORE_BLUR * ramp(dents, CRUMBLING, CRUMBLED);
        Ink smooth = ink;
        double blur = LEAST_BLUR / GROWTH;
        // Grain makes the pen seem finer than it is, so a first blur may show that a stronger one is due.
        while (true) {
            double due = Math.min(MOST_BLUR, share * pen);
            if (due <= GROWTH * blur) {
                return smooth;
            }
            blur = due;
            smooth = Ink.ofCoverage(ink.window(), SparseBlur.of(ink.coverage(), ink.components(), blur));
            pen = PenWidth.of(smooth);
        }
    }

    private static double dents(Ink ink, double pen) {
        int dents = 0;
        int runs = 0;
        for (Component component : ink.components()) {
            runs += component.runCount();
            for (int run = 0; run < component.runCount(); run++) {
                dents += isDent(ink, component.runEnd(run), component.runY(run)) ? 1 : 0;
            }
        }
        return Math.min(1, pen / FINE_PEN) * dents / Math.max(1, runs);
    }

    private static boolean isDent(Ink ink, int x, int y) {
        int width = ink.width();
        if (x + 1 >= width || y == 0 || y + 1 == ink.height()) {
            return false;
        }
        Mask mask = ink.mask();
        int at = y * width + x;
        int above = mask.count(at - width - 1) + mask.count(at - width) + mask.count(at - width + 1);
        int below = mask.count(at + width - 1) + mask.count(at + width) + mask.count(at + width + 1);
        // A channel between two strokes is open both above and below.
        return above + below + mask.count(at - 1) + mask.count(at + 1) >= DENT && Math.max(above, below) == 3;
    }
}
