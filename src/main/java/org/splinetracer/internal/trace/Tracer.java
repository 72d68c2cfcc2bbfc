package org.splinetracer.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.raster.Component;
import org.splinetracer.internal.raster.Ink;
import org.splinetracer.internal.raster.Labels;
import org.splinetracer.internal.raster.Separation;
import org.splinetracer.internal.raster.Window;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.options.TraceOptions.Mode;

/**
 * Turns a scan into a drawing. Every result is in the page's coordinates and records how it was made. Where there is
 * nothing to trace, it has no curves and a note that says why.
 */
public final class Tracer {
    /** The share of the work that finding the ink takes. */
    private static final double INK = 0.4;

    /** In pixels: the least of its surroundings from which a selection's paper is judged. */
    private static final int CONTEXT = 48;

    /** In pixels: the paper that is kept about a box's ink. */
    private static final int MARGIN = 16;

    private Tracer() {}

    /** The drawing of {@link #page}. */
    public static Drawing trace(Scan scan, TraceOptions options, Progress progress) {
        return page(scan, options, progress).drawing();
    }

    /**
     * Traces a whole page.
     *
     * @throws SplineException if it has more shapes than the limit, as noise may
     */
    public static Traced page(Scan scan, TraceOptions options, Progress progress) {
        Tracing tracing = new Tracing(scan, whole(scan), options);
        if (isLabels(scan, options)) {
            Labels labels = new Labels(scan, null, options.minSize().orElse(0.0), progress.part(0, INK));
            return tracing.of(labels, "No label was found: every pixel is background.", progress.part(INK, 1));
        }
        Ink ink = Ink.of(scan, options, progress.part(0, INK));
        return tracing.of(ink, noInk(options) + " was found.", progress.part(INK, 1));
    }

    /**
     * Traces what lies inside a selection, cut off at its edge.
     *
     * @throws SplineException if the selection lies outside the image
     */
    public static Drawing traceInside(Scan scan, Region selection, TraceOptions options, Progress progress) {
        if (selection.on(whole(scan)).isEmpty()) {
            throw new SplineException("The selection " + outside(scan, selection));
        }
        return inside(scan, selection, options, "the selection", progress).drawing();
    }

    /**
     * Traces each box of a form, in their order. A box follows its printed frame on a shifted or skewed page, the
     * form's lines are dropped, and a stroke that hangs over its box is kept whole. Labels are cut at the box's edge.
     */
    public static List<Traced> boxes(Scan scan, List<Region> boxes, TraceOptions options, Progress progress) {
        List<Region> onPage =
                boxes.stream().filter(box -> !box.on(whole(scan)).isEmpty()).collect(Collectors.toList());
        List<Traced> found = new ArrayList<>();
        if (isLabels(scan, options)) {
            onPage.forEach(box -> found.add(inside(scan, box, options, "box " + box.title(), progress)));
        } else if (!onPage.isEmpty()) {
            found.addAll(ofForm(scan, onPage, options, progress));
        }
        for (int i = 0; i < boxes.size(); i++) {
            Region box = boxes.get(i);
            if (!onPage.contains(box)) {
                Tracing tracing = new Tracing(scan, box.on(whole(scan)), options);
                found.add(i, tracing.nothing("Box " + box.title() + " " + outside(scan, box)));
            }
        }
        return found;
    }

    private static List<Traced> ofForm(Scan scan, List<Region> boxes, TraceOptions options, Progress progress) {
        Separation separation = new Separation(scan, options, progress.part(0, INK));
        separation.eraseSurround();
        Form form = new Form(scan, boxes, separation.rules());
        separation.erase(form.lines());
        Ink page = separation.ink();
        List<List<Component>> shares = form.share(page.components());
        List<Traced> found = new ArrayList<>();
        for (int i = 0; i < boxes.size(); i++) {
            Region box = boxes.get(i);
            Window window = box.on(whole(scan));
            for (Component piece : shares.get(i)) {
                window = window.with(piece);
            }
            window = whole(scan).around(window, MARGIN);
            Progress step = progress.part(INK, 1).part((double) i / boxes.size(), (i + 1.0) / boxes.size());
            String blank = noInk(options) + " was found in box " + box.title() + ".";
            found.add(new Tracing(scan, window, options).of(page.part(window, shares.get(i)), blank, step));
        }
        return found;
    }

    private static Traced inside(Scan scan, Region region, TraceOptions options, String title, Progress progress) {
        Window window = region.on(whole(scan));
        byte[] mask = region.maskOf(window);
        Tracing tracing = new Tracing(scan, window, options);
        if (isLabels(scan, options)) {
            Labels labels = new Labels(window.cut(scan), mask, options.minSize().orElse(0.0), progress.part(0, INK));
            return tracing.of(labels, "No label was found in " + title + ".", progress.part(INK, 1));
        }
        int margin = Math.max(CONTEXT, Math.min(window.width(), window.height()) / 2);
        Window context = whole(scan).around(window, margin);
        Separation separation = new Separation(context.cut(scan), options, progress.part(0, INK));
        if (context.width() == scan.width() && context.height() == scan.height()) {
            separation.eraseSurround();
        }
        Ink ink = separation.ink(window.in(context), mask);
        return tracing.of(ink, noInk(options) + " was found in " + title + ".", progress.part(INK, 1));
    }

    /** Any option that is about ink says that the image is no segmentation. */
    private static boolean isLabels(Scan scan, TraceOptions options) {
        boolean open = options.mode() == Mode.AUTO
                && options.ink().equals(TraceOptions.Pen.AUTO)
                && !options.hasThreshold()
                && !options.removeRules();
        return options.mode() == Mode.LABELS || (open && Labels.isSegmentation(scan));
    }

    private static Window whole(Scan scan) {
        return Window.of(scan.width(), scan.height());
    }

    private static String noInk(TraceOptions options) {
        return options.ink().colour().isPresent() ? "No ink of the colour " + options.ink() : "No ink";
    }

    private static String outside(Scan scan, Region region) {
        return "lies outside the image: it begins at " + region.left() + "," + region.top() + " and the image measures "
                + scan.width() + " x " + scan.height() + " pixels.";
    }
}
