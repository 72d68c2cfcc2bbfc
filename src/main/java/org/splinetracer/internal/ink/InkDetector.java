package org.splinetracer.internal.ink;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.image.Window;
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
            TraceOptions.REMOVE_RULES));

    /** In pixels: the least of its surroundings from which the paper of a region is judged. */
    private static final int CONTEXT = 48;

    /** In pixels: the paper that is kept around the ink of a box. */
    private static final int MARGIN = 16;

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
        Window context =
                Window.of(scan).around(window, Math.max(CONTEXT, Math.min(window.width(), window.height()) / 2));
        Scan part = context.cut(scan);
        Darkness darkness = darkness(part, options, progress);
        if (Layout.isAskedFor(options) || options.ink().colour().isPresent()) {
            Layout layout = new Layout(darkness.plane, darkness.noise, darkness.bilevel);
            layout.erase(options, log, progress.part(0.5, 0.6));
            keepPen(part, darkness, layout, options, log, progress);
        }
        // The border goes last, since a rule that runs into it would be cut there.
        if (context.equals(Window.of(scan))) {
            clearBorder(scan, darkness, options, log);
        }
        Plane plane =
                window.equals(context) ? darkness.plane : window.in(context).cut(darkness.plane);
        return ink(window, plane, region.maskOf(window), darkness, options, log, progress);
    }

    /** The form's lines are erased, and a piece of ink that hangs over its box is kept whole. */
    @Override
    public List<Ink> detectInBoxes(
            Scan scan, List<Region> boxes, TraceOptions options, TraceLog log, Progress progress) {
        Window page = Window.of(scan);
        Darkness darkness = darkness(scan, options, progress);
        clearBorder(scan, darkness, options, log);
        Layout layout = new Layout(darkness.plane, darkness.noise, darkness.bilevel);
        Form form = layout.eraseForm(boxes, options, log, progress.part(0.5, 0.6));
        keepPen(scan, darkness, layout, options, log, progress);
        Ink ink = ink(page, darkness.plane, null, darkness, options, log, progress);

        List<List<Component>> shares = form.share(ink.components());
        List<Ink> found = new ArrayList<>();
        for (int i = 0; i < boxes.size(); i++) {
            Window window = boxes.get(i).on(page);
            for (Component piece : shares.get(i)) {
                window = window.with(piece);
            }
            found.add(ink.part(page.around(window, MARGIN), shares.get(i)));
        }
        return found;
    }

    private static Darkness darkness(Scan scan, TraceOptions options, Progress progress) {
        progress.checkpoint(0);
        Darkness darkness =
                options.hasThreshold() ? Threshold.darkness(scan, options) : Darkness.of(scan, options.ink());
        progress.checkpoint(0.5);
        return darkness;
    }

    /** Erases what lies around the sheet, unless the user's threshold says what is ink. */
    private static void clearBorder(Scan scan, Darkness darkness, TraceOptions options, TraceLog log) {
        if (options.hasThreshold()) {
            return;
        }
        boolean writing = options.mode() != TraceOptions.Mode.OUTLINE;
        if (writing && scan.type() == Scan.Type.RGB && !darkness.light && !darkness.bilevel) {
            Desk.clear(scan, darkness.plane);
        }
        if (ScannerEdge.clear(darkness.plane, darkness.noise, writing)) {
            log.removed("border cleared");
        }
    }

    /** Erases other pens, and repairs the strokes. Rules go first, since JPEG smears a pen's colour along them. */
    private static void keepPen(
            Scan scan, Darkness darkness, Layout layout, TraceOptions options, TraceLog log, Progress progress) {
        if (options.ink().colour().isPresent() && (scan.type() != Scan.Type.RGB || darkness.bilevel)) {
            log.note("The scan has no colours to tell pens apart by, so ink of every colour counts.");
        }
        options.ink().colour().ifPresent(colour -> darkness.keepColour(scan, colour, layout.erased()));
        Levels levels = Levels.of(darkness.plane, darkness.leastNoise);
        if (!levels.isBlank()) {
            layout.repairStrokes(levels.contrast, progress.part(0.6, 0.6));
        }
    }

    private static Ink ink(
            Window window,
            Plane plane,
            @Nullable Mask mask,
            Darkness darkness,
            TraceOptions options,
            TraceLog log,
            Progress progress) {
        List<Component> pieces;
        Ink.Quality quality;
        if (options.hasThreshold() || darkness.bilevel) {
            double blur = darkness.bilevel ? 0 : new EdgeBlur(plane, 1).blur;
            confine(plane, mask, darkness.bilevel);
            quality = new Ink.Quality(0, blur, darkness.bilevel, darkness.light);
            pieces = Runs.atLeast(plane, Ink.EDGE).components();
        } else {
            Levels levels = Denoising.apply(plane, darkness.leastNoise, progress.part(0.7, 0.7));
            if (levels.isBlank()) {
                plane.fill(0);
                return new Ink(window, plane, new ArrayList<>(), new Ink.Quality(0, 0, false, darkness.light), 0);
            }
            EdgeBlur edges = new EdgeBlur(plane, levels.contrast);
            Coverage coverage = new Coverage(plane, levels, edges, darkness.light);
            BitSet seeds = coverage.apply().pixels(plane.width);
            confine(plane, mask, false);
            quality = new Ink.Quality(levels.noise / levels.contrast, edges.blur, false, darkness.light);
            pieces = coverage.near().atLeastWithin(plane, Ink.EDGE).components();
            pieces = Despeckling.keep(plane, pieces, piece -> piece.meets(seeds, plane.width), false);
        }
        progress.checkpoint(0.9);
        if (options.ink().equals(Pen.AUTO) && !pieces.isEmpty()) {
            log.chose(TraceOptions.INK, darkness.light ? Pen.LIGHT : Pen.DARK);
        }
        double minSize = Despeckling.minSize(pieces, options, log);
        return new Ink(
                window, plane, Despeckling.apply(plane, pieces, minSize, darkness.bilevel, log), quality, minSize);
    }

    /** Cuts the ink off along a mask's edge, which is softened so that its staircase is not traced. */
    private static void confine(Plane coverage, @Nullable Mask mask, boolean bilevel) {
        if (mask == null) {
            return;
        }
        Plane inside = new Plane(coverage.width, coverage.height);
        inside.fill(1);
        inside.fillOutside(mask, 0);
        if (!bilevel) {
            inside.smooth();
            inside.smooth();
        }
        for (int i = 0; i < coverage.size(); i++) {
            float most = mask.get(i) ? inside.get(i) : Math.min(inside.get(i), Math.nextDown(Ink.EDGE));
            if (most < 1) {
                coverage.set(i, Math.min(coverage.get(i), most));
            }
        }
    }
}
