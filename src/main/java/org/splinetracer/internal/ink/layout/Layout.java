package org.splinetracer.internal.ink.layout;

import java.util.Collection;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.options.TraceOptions;

/**
 * Erases from a page's darkness what is not the writer's, before the ink is chosen. The caller erases, and then has the
 * strokes repaired. docs/layout.md describes the steps.
 */
public final class Layout {
    /** The share of a page that opaque lines may cover before the strokes that they hide are too many. */
    private static final double MOST_HIDDEN = 0.15;

    private final Erasure page;

    /**
     * Prepares to change a darkness in place.
     *
     * @param darkness 0 on paper, and elsewhere the share of the light that is missing
     * @param noise its standard deviation on paper
     * @param bilevel whether it is 0 or 1 everywhere
     */
    public Layout(Plane darkness, float noise, boolean bilevel) {
        page = new Erasure(darkness, noise, bilevel);
    }

    /** Whether the options ask for anything that {@link #erase} does. */
    public static boolean isAskedFor(TraceOptions options) {
        return options.removeRules();
    }

    /** Erases what the options ask for. */
    public void erase(TraceOptions options, TraceLog log, Progress progress) {
        log.removed(eraseRules(options, log, progress), "rule", "erased");
    }

    /** Finds the boxes of a form on the page, and erases the form's lines as well as what the options ask for. */
    public Form eraseForm(List<Region> boxes, TraceOptions options, TraceLog log, Progress progress) {
        Form form = new Form(page, boxes, new Rules(page, progress.part(0, 0.5)));
        log.removed(erase(form.lines()) + eraseRules(options, log, progress.part(0.5, 1)), "rule", "erased");
        return form;
    }

    private int eraseRules(TraceOptions options, TraceLog log, Progress progress) {
        if (!options.removeRules()) {
            return 0;
        }
        RuledPaper paper = new RuledPaper(page, progress.part(0, 0.4));
        int count = 0;
        if (paper.isDense()) {
            count += paper.erase(progress.part(0.4, 0.9));
            if (new Quantiles(page.erased).at(1 - MOST_HIDDEN) > Erasure.OPAQUE) {
                log.doubt(
                        "The ruling is as dark as the ink and so dense that strokes along it may be lost. Scan the page in grey or colour.");
            }
        } else {
            // A straight line is measured most exactly by itself. The ruling that is left then is curved or faint.
            Rules rules = new Rules(page, progress.part(0.4, 0.6));
            count += erase(rules.printed());
            if (count > 0 && paper.isRuled()) {
                paper = new RuledPaper(page, progress.part(0.6, 0.8));
            }
            count += paper.erase(progress.part(0.8, 0.9));
            count += erase(rules.likeErased());
        }
        log.removed(DotGrid.erase(page, progress.part(0.9, 1)), "printed dot", "erased");
        return count;
    }

    private int erase(Collection<Rule> rules) {
        int count = 0;
        for (Rule rule : rules) {
            count += RuleEraser.erase(page, rule) ? 1 : 0;
        }
        return count;
    }

    /** For each erased pixel the darkest stroke that it may have held, and 0 elsewhere. A caller that erases more records it here. */
    public Plane erased() {
        return page.erased;
    }

    /** Carries the strokes on through the erased ink. The contrast is the darkness of the ink that is left. */
    public void repairStrokes(float contrast, Progress progress) {
        StrokeRepair.apply(page, contrast, progress);
    }
}
