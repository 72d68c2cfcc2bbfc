package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.options.TraceOptions;

/**
 * Erases everything but the handwriting from a page's darkness, before the ink is chosen. The caller erases, has the
 * strokes repaired, and may then ask for the signatures. docs/layout.md describes the steps.
 */
public final class Layout {
    private final Scan scan;
    private final Erasure page;
    private final Optional<BlankForm> blank;

    /** What is known of the page's printed text, once it was looked for. */
    private final List<Component> letters = new ArrayList<>();

    private Optional<PrintOverlap> overlap = Optional.empty();

    /**
     * Prepares to change a darkness in place.
     *
     * @param scan the page, which is as large as its darkness
     * @param darkness 0 on paper, and elsewhere the share of the light that is missing
     * @param noise its standard deviation on paper
     * @param bilevel whether it is 0 or 1 everywhere
     * @param blank the empty form, whose print is erased
     */
    public Layout(Scan scan, Plane darkness, float noise, boolean bilevel, Optional<BlankForm> blank) {
        this.scan = scan;
        this.blank = blank;
        page = new Erasure(darkness, noise, bilevel);
    }

    /** Whether the options ask for anything that {@link #erase} does. */
    public static boolean isAskedFor(TraceOptions options) {
        return options.removeRules() || dropsPrint(options);
    }

    /** Whether the options leave only handwriting. That takes the whole page, even if a part of it is traced. */
    public static boolean dropsPrint(TraceOptions options) {
        return options.removePrint() || options.blank().isPresent();
    }

    /** Erases what the options ask for. */
    public void erase(TraceOptions options, TraceLog log, Progress progress) {
        eraseBlank(options, log, progress.part(0, 0.3));
        eraseRulesAndPrint(0, options, log, progress.part(0.3, 1));
        overlapDoubt(Window.of(scan)).ifPresent(log::doubt);
        if (options.removePrint() && !blank.isPresent() && letters.isEmpty()) {
            log.note("No printed text was recognised.");
        }
    }

    /** Finds the boxes of a form on the page, and erases the form's lines as well as what the options ask for. */
    public Form eraseForm(List<Region> boxes, TraceOptions options, TraceLog log, Progress progress) {
        Optional<Registration> map = eraseBlank(options, log, progress.part(0, 0.3));
        Form form;
        int frames = 0;
        if (map.isPresent()) {
            form = Form.onBlank(Window.of(scan), boxes, map.get());
        } else {
            FramedBoxes framed = new FramedBoxes(Window.of(scan), boxes, new Rules(page, progress.part(0.3, 0.5)));
            frames = RuleRemoval.erase(page, framed.lines());
            form = framed.form(dropsPrint(options));
        }
        eraseRulesAndPrint(frames, options, log, progress.part(0.5, 1));
        overlapDoubt(Window.of(scan)).ifPresent(log::doubt);
        return form;
    }

    /** Erases the blank, rules and print, whatever the options say of the last two, so that signatures can be found. */
    public void eraseAllPrint(TraceOptions options, TraceLog log, Progress progress) {
        if (blank.isPresent()) {
            // Signatures are known by the print about them, which the blank is about to take away.
            letters.addAll(new PrintEraser(scan, page, progress.part(0, 0.1)).letters());
        }
        eraseBlank(options, log, progress.part(0.1, 0.3));
        eraseRulesAndPrint(0, options.withRemovePrint(true), log, progress.part(0.3, 1));
    }

    private Optional<Registration> eraseBlank(TraceOptions options, TraceLog log, Progress progress) {
        if (options.blank().isPresent() != blank.isPresent()) {
            throw new IllegalStateException("the blank that the options name is read before the page is traced");
        }
        return blank.flatMap(form -> BlankEraser.erase(page, form, log, progress));
    }

    private void eraseRulesAndPrint(int frames, TraceOptions options, TraceLog log, Progress progress) {
        boolean rules = options.removeRules() || options.removePrint();
        log.removed(frames + (rules ? RuleRemoval.apply(page, log, progress.part(0, 0.7)) : 0), "rule", "erased");
        if (options.removePrint()) {
            // What a rule has cut off a stroke would pass for letters that stand on one line.
            StrokeRepair.apply(page, 2 * page.inkLevel(), progress.part(0.7, 0.7));
            PrintEraser print = new PrintEraser(scan, page, progress.part(0.7, 0.9));
            if (letters.isEmpty()) {
                letters.addAll(print.letters());
            }
            overlap = Optional.of(print.erase(log, progress.part(0.9, 1)));
        }
    }

    /** The reason for doubt, if much of the handwriting in a window lay over print that was erased without a blank. */
    public Optional<String> overlapDoubt(Window window) {
        return overlap.flatMap(found -> found.doubt(window));
    }

    /** For each erased pixel the darkest stroke that it may have held. A caller that erases more records it here. */
    public Plane erased() {
        return page.erased;
    }

    /** Continues the strokes through the erased ink. The contrast is the darkness of the ink that is left. */
    public void repairStrokes(float contrast, Progress progress) {
        StrokeRepair.apply(page, contrast, progress);
    }

    /** Erases everything that lies far from some boxes, and returns the form that these make. */
    public Form keepOnly(List<Region> boxes) {
        Window whole = Window.of(scan);
        Mask near = new Mask(scan.width(), scan.height());
        for (Region box : boxes) {
            // A stroke that hangs over its box stays whole.
            Window bounds = box.bounds();
            whole.around(bounds, Math.max(bounds.width(), bounds.height()) / 2)
                    .visit((i, x, y) -> near.set(y * scan.width() + x, true));
        }
        page.darkness.fillOutside(near, 0);
        return Form.asGiven(whole, boxes);
    }

    /** The ink that is left, among the letters that were erased. */
    public PageMarks marks() {
        return new PageMarks(
                Window.of(scan), Runs.atLeast(page.darkness, page.inkLevel()).components(), letters);
    }
}
