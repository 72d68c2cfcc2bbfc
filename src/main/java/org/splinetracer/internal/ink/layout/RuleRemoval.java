package org.splinetracer.internal.ink.layout;

import java.util.Collection;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.ink.TraceLog;

/** Erases a page's printed lines: single rules and frames, the ruling of its paper, and rows of dots. */
final class RuleRemoval {
    /** The share of a page that opaque lines may cover before the strokes that they hide are too many. */
    private static final double MOST_HIDDEN = 0.15;

    private RuleRemoval() {}

    /** Erases them all, and returns the number of lines. */
    static int apply(Erasure page, TraceLog log, Progress progress) {
        RuledPaper paper = new RuledPaper(page, progress.part(0, 0.4));
        int count = 0;
        if (paper.isDense()) {
            count += paper.erase(progress.part(0.4, 0.9));
            if (new Quantiles(page.erased).at(1 - MOST_HIDDEN) > Erasure.OPAQUE) {
                log.doubt("The ruling is as dark as the ink and so dense that strokes along it may be lost. Scan the"
                        + " page in grey or colour.");
            } else if (!page.bilevel && paper.eraseScraps()) {
                log.doubt(
                        "The ruling is dense and uneven, so strokes that are about as faint as its lines may be lost.");
            }
        } else {
            // A straight line is measured most exactly by itself. The ruling that is left then is curved or faint.
            Rules rules = new Rules(page, progress.part(0.4, 0.6));
            count += erase(page, rules.printed());
            if (count > 0 && paper.isRuled()) {
                paper = new RuledPaper(page, progress.part(0.6, 0.8));
            }
            count += paper.erase(progress.part(0.8, 0.9));
            count += erase(page, rules.likeErased());
        }
        log.removed(DotGrid.erase(page, progress.part(0.9, 1)), "printed dot", "erased");
        return count;
    }

    /** Erases some rules, and returns the number of those that were not gone already. */
    static int erase(Erasure page, Collection<Rule> rules) {
        int count = 0;
        for (Rule rule : rules) {
            count += RuleEraser.erase(page, rule) ? 1 : 0;
        }
        return count;
    }
}
