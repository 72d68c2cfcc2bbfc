package org.splinetracer.internal.trace;

import java.util.Collections;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.trace.stroke.Centerlines;
import org.splinetracer.options.TraceOptions;

/**
 * Decides whether some ink is pen strokes, and traces them if it may be. An icon or a code can look much like a pen's
 * work, so the strokes must also give the ink back. The costs were chosen on scanned, rendered and retouched
 * handwriting on one side, and on icons, codes and clip art on the other.
 */
final class StrokeTrial {
    /** What antialiased ink loses in log odds, since most such pictures are not handwriting. */
    private static final double DRAWN_COST = 1.5;

    /** What it loses besides if it fills an image whose sides differ by less than a factor, as an icon or a glyph does. */
    private static final double ICON_COST = 3;

    private static final double SQUARISH = 1.7;
    private static final double FILLING = 0.95;

    /** What it loses for each percent by which the strokes differ from it. A scan loses less, as real ink blots. */
    private static final double DRAWN_MISMATCH_COST = 0.5;

    private static final double MISMATCH_COST = 0.15;

    /** The logarithm of the odds that a pen drew the ink. */
    final double logOdds;

    /** The strokes and their log, which count only if {@link #isPen}. */
    final List<Curve> strokes;

    final TraceLog log = new TraceLog();

    /** Tries ink that has at least one piece. */
    StrokeTrial(Ink ink, TraceOptions options, Progress progress) {
        double prior =
                PenLikeness.logOdds(ink) - (ink.isAntialiased() ? DRAWN_COST + (fillsASquare(ink) ? ICON_COST : 0) : 0);
        strokes = prior > 0 ? Centerlines.extract(ink, options, log, progress) : Collections.emptyList();
        double cost = ink.isAntialiased() ? DRAWN_MISMATCH_COST : MISMATCH_COST;
        logOdds = prior > 0 ? prior - cost * mismatchPercent(ink, strokes) : prior;
    }

    private static boolean fillsASquare(Ink ink) {
        Window bounds = Window.of(ink.components());
        return Math.max(ink.width(), ink.height()) < SQUARISH * Math.min(ink.width(), ink.height())
                && (bounds.width() > FILLING * ink.width() || bounds.height() > FILLING * ink.height());
    }

    private static double mismatchPercent(Ink ink, List<Curve> strokes) {
        Mismatch mismatch = Mismatch.of(ink.width(), ink.height(), ink.components(), strokes);
        return 100 * (mismatch.uncovered() + mismatch.wrong());
    }

    boolean isPen() {
        return logOdds > 0;
    }
}
