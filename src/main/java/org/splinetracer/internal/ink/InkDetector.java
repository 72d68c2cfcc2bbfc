package org.splinetracer.internal.ink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.layout.BlankForm;
import org.splinetracer.internal.ink.layout.Form;
import org.splinetracer.internal.ink.layout.Layout;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.options.TraceOptions.Pen;

/** Finds the ink on a page, by the user's threshold if there is one. docs/tracing.md describes the steps. */
public final class InkDetector implements Detector<Ink> {
    /** The options that decide what is ink. */
    public static final List<Option<?>> OPTIONS = Collections.unmodifiableList(Arrays.asList(
            TraceOptions.INK,
            TraceOptions.THRESHOLD,
            TraceOptions.THRESHOLD_MAX,
            TraceOptions.MIN_SIZE,
            TraceOptions.REMOVE_RULES,
            TraceOptions.REMOVE_PRINT));

    /** In pixels: the least of its surroundings from which the paper of a region is judged. */
    private static final int CONTEXT = 48;

    /** In pixels: the paper that is kept around the ink of a box. */
    private static final int MARGIN = 16;

    private final Optional<BlankForm> blank;

    public InkDetector() {
        this(Optional.empty());
    }

    /** A detector for options that name a blank form, which has been read. */
    public InkDetector(Optional<BlankForm> blank) {
        this.blank = blank;
    }

    /** Prepares the scan of an empty form. */
    public static BlankForm blankOf(Scan scan) {
        return binarisation(scan, Window.of(scan), true, TraceOptions.defaults(), new TraceLog(), Progress.NONE)
                .erase(darkness -> new BlankForm(darkness.plane), Progress.NONE);
    }

    /** The options that give the ink from which a drawing was traced. */
    public static TraceOptions optionsOf(Provenance provenance) {
        Settings settings = Settings.DEFAULTS;
        for (Option<?> option : OPTIONS) {
            String text = provenance.options().get(option.name());
            settings = text == null ? settings : settings.withText(option, text);
        }
        return TraceOptions.of(settings);
    }

    /** The ink of a whole page, for snapping, following and tracking. A blank page has no components. */
    public static Ink inkOf(Scan scan, TraceOptions options, Progress progress) {
        return new InkDetector().detect(scan, Region.of(Window.of(scan)), options, new TraceLog(), progress);
    }

    @Override
    public Ink detect(Scan scan, Region region, TraceOptions options, TraceLog log, Progress progress) {
        Window window = region.on(Window.of(scan));
        Window context = Layout.dropsPrint(options)
                ? Window.of(scan)
                : Window.of(scan).around(window, Math.max(CONTEXT, Math.min(window.width(), window.height()) / 2));
        Scan part = context.cut(scan);
        Window focus = window.in(context);
        Binarisation page = binarisation(part, focus, context.equals(Window.of(scan)), options, log, progress);
        if (Layout.isAskedFor(options) || options.ink().colour().isPresent()) {
            page.erase(
                    darkness -> {
                        Layout layout = darkness.layout(part, blank);
                        layout.erase(options, log, progress.part(0.4, 0.5));
                        keepPen(part, darkness, layout, options, log, progress.part(0.5, 0.6));
                        return layout;
                    },
                    progress.part(0.3, 0.6));
        }
        Ink ink = page.ink(log, progress.part(0.6, 0.9)).inside(focus, window, region.maskOf(window));
        return finished(ink, options, log);
    }

    /** The form's lines are erased, and a piece of ink that hangs over its box is kept whole. */
    @Override
    public List<Ink> detectInBoxes(
            Scan scan, List<Region> boxes, TraceOptions options, TraceLog log, Progress progress) {
        Window page = Window.of(scan);
        Binarisation binarisation = binarisation(scan, page, true, options, log, progress);
        Form form = binarisation.erase(
                darkness -> {
                    Layout layout = darkness.layout(scan, blank);
                    Form found = layout.eraseForm(boxes, options, log, progress.part(0.4, 0.5));
                    keepPen(scan, darkness, layout, options, log, progress.part(0.5, 0.6));
                    return found;
                },
                progress.part(0.3, 0.6));
        return share(finished(binarisation.ink(log, progress.part(0.6, 0.9)), options, log), form);
    }

    /** Erases all print, has the boxes of the signatures located on what is left, and finds the ink of each. */
    public List<Ink> detectSignatures(
            Scan scan, Function<Layout, List<Region>> locate, TraceOptions options, TraceLog log, Progress progress) {
        Binarisation binarisation = binarisation(scan, Window.of(scan), true, options, log, progress);
        Form form = binarisation.erase(
                darkness -> {
                    Layout layout = darkness.layout(scan, blank);
                    layout.eraseAllPrint(options, log, progress.part(0.4, 0.5));
                    keepPen(scan, darkness, layout, options, log, progress.part(0.5, 0.6));
                    return layout.keepOnly(locate.apply(layout));
                },
                progress.part(0.3, 0.6));
        return form.boxes().isEmpty()
                ? Collections.emptyList()
                : share(finished(binarisation.ink(log, progress.part(0.6, 0.9)), options, log), form);
    }

    private static List<Ink> share(Ink ink, Form form) {
        Window page = ink.window();
        List<List<Component>> shares = form.share(ink.components());
        List<Ink> found = new ArrayList<>();
        for (int i = 0; i < shares.size(); i++) {
            Window window = form.boxes().get(i).on(page);
            for (Component piece : shares.get(i)) {
                window = window.with(piece);
            }
            found.add(ink.part(page.around(window, MARGIN), shares.get(i)));
        }
        return found;
    }

    /**
     * Chooses what defines the ink: the user's threshold, the opacity, the two values of a bilevel scan, or else the
     * edges.
     */
    private static Binarisation binarisation(
            Scan scan, Window focus, boolean whole, TraceOptions options, TraceLog log, Progress progress) {
        Progress step = progress.part(0, 0.3);
        step.checkpoint(0);
        if (options.hasThreshold()) {
            return GivenThreshold.of(scan, options, log, step);
        }
        Optional<Binarisation> byOpacity = scan.hasOpacity() && options.ink().equals(Pen.AUTO)
                ? Opacity.of(scan, focus, options, log, step)
                : Optional.empty();
        return byOpacity.orElseGet(() -> {
            Brightness page = new Brightness(scan);
            return page.isBilevel()
                    ? BilevelScan.of(page, whole, options, log, step)
                    : new EdgeBinarisation(page, focus, whole, options, log, step);
        });
    }

    /** Erases other pens, and repairs the strokes. Rules go first, since JPEG smears a pen's colour along them. */
    private static void keepPen(
            Scan scan, Darkness darkness, Layout layout, TraceOptions options, TraceLog log, Progress progress) {
        options.ink().colour().ifPresent(colour -> OnePen.keep(scan, darkness, colour, layout.erased(), log));
        float contrast = darkness.contrast();
        if (contrast > 0) {
            layout.repairStrokes(contrast, progress);
        }
    }

    private static Ink finished(Ink ink, TraceOptions options, TraceLog log) {
        if (options.ink().equals(Pen.AUTO) && !ink.components().isEmpty()) {
            log.chose(TraceOptions.INK, ink.isLight() ? Pen.LIGHT : Pen.DARK);
        }
        return Despeckling.apply(ink, options, log);
    }
}
