package org.splinetracer.internal.trace;

import java.util.Collections;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.trace.stroke.Centerlines;
import org.splinetracer.options.TraceOptions;

/**
 * Decides whether some ink is pen strokes, and traces them if it may be. A computer-drawn picture can look much like a
 * pen's work, so its strokes must also give the ink back. The two costs were chosen on rendered and retouched
 * handwriting on one side, and on icons and clip art on the other.
 */
final class StrokeTrial {
    /** What antialiased ink loses in log odds, since most such pictures are not handwriting. */
    private static final double DRAWN_COST = 1;

    /** What it loses for each percent by which the strokes differ from it. */
    private static final double MISMATCH_COST = 0.9;

    /** The logarithm of the odds that a pen drew the ink. */
    final double logOdds;

    /** The strokes and their log, which count only if {@link #isPen}. */
    final List<Curve> strokes;

    final TraceLog log = new TraceLog();

    /** Tries ink that has at least one piece. */
    StrokeTrial(Ink ink, TraceOptions options, Progress progress) {
        double prior = PenLikeness.logOdds(ink) - (ink.isAntialiased() ? DRAWN_COST : 0);
        strokes = prior > 0 ? Centerlines.extract(ink, options, log, progress) : Collections.emptyList();
        if (prior > 0 && ink.isAntialiased()) {
            Mismatch mismatch = Mismatch.of(ink.width(), ink.height(), ink.components(), strokes);
            logOdds = prior - MISMATCH_COST * 100 * (mismatch.uncovered() + mismatch.wrong());
        } else {
            logOdds = prior;
        }
    }

    boolean isPen() {
        return logOdds > 0;
    }
}
