package org.splinetracer.internal.trace.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.fit.Fitter;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.Labels;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.trace.Extractor;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/**
 * Traces the edges of shapes. Each shape's outline runs clockwise on the screen, and is followed by those of its holes,
 * which run the other way.
 */
public final class Outlines {
    /** In pixels: the tolerance on a mask, and its bounds on a grey scan. */
    private static final double MASK_TOLERANCE = 0.3;

    private static final double TIGHTEST = 0.2;
    private static final double LOOSEST = 1;

    /** In units of the edge's roughness: a tolerance that its noise seldom reaches. */
    private static final double BEYOND_NOISE = 6;

    private final EdgeLocator edges;
    private final EdgeQuality quality;
    private final FitOptions options;
    private final Progress progress;

    private Outlines(EdgeLocator edges, EdgeQuality quality, FitOptions options, Progress progress) {
        this.edges = edges;
        this.quality = quality;
        this.options = options;
        this.progress = progress;
    }

    /** The tolerance, in pixels, that suits the noise of this ink's edges. */
    private static double tolerance(Ink ink) {
        return ink.isBilevel()
                ? MASK_TOLERANCE
                : Math.max(TIGHTEST, Math.min(LOOSEST, BEYOND_NOISE * EdgeQuality.roughness(ink)));
    }

    /** The outlines of the ink, in the order of its components. */
    public static List<Curve> extract(Ink ink, TraceOptions options, TraceLog log, Progress progress) {
        FitOptions fit = Extractor.fitOptions(options, tolerance(ink), log);
        return joined(new Outlines(EdgeLocator.of(ink), EdgeQuality.of(ink), fit, progress).of(ink.components()));
    }

    /** The outlines of a segmentation in the order of its labels, each under its label's name. */
    public static List<Curve> extractLabels(Labels labels, TraceOptions options, TraceLog log, Progress progress) {
        FitOptions fit = Extractor.fitOptions(options, MASK_TOLERANCE, log);
        EdgeLocator edges =
                EdgeLocator.ofMask(labels.window().width(), labels.window().height());
        List<List<Curve>> shapes = new Outlines(edges, EdgeQuality.STAIRCASE, fit, progress).of(labels.components());
        for (int i = 0; i < shapes.size(); i++) {
            int component = i;
            shapes.get(i).replaceAll(curve -> labels.labelled(curve, component));
        }
        return joined(shapes);
    }

    private List<List<Curve>> of(List<Component> components) {
        return Parallel.map(components, this::shape, progress);
    }

    private List<Curve> shape(Component component, Progress step) {
        List<Curve> shape = new ArrayList<>();
        for (Boundary boundary : Boundary.of(component)) {
            step.checkpoint(0);
            shape.add(fit(edges.along(boundary), step.part(0, 0)));
        }
        return shape;
    }

    private Curve fit(Contour found, Progress step) {
        Contour sharp = options.corners() == FitOptions.Corners.AUTO
                ? CornerRestoration.restore(found, quality.on(found), isMeasuring(options))
                : found;
        Contour contour = quality.staircase ? Staircase.smooth(sharp) : Shrinkage.undo(sharp, quality.blur);
        // Rounded off, the corners on the image's border would be measured as the object's sharpest bends.
        FitOptions fit = isMeasuring(options) ? options.withCorners(FitOptions.Corners.AUTO) : options;
        return Fitter.fit(contour.samples(), fit, step).curve().withRole(Curve.Role.OUTLINE);
    }

    private static boolean isMeasuring(FitOptions options) {
        return options.method() == FitOptions.Method.SMOOTH;
    }

    private static List<Curve> joined(List<List<Curve>> shapes) {
        List<Curve> curves = new ArrayList<>();
        for (List<Curve> shape : shapes) {
            OptionalInt outer = OptionalInt.of(curves.size());
            curves.add(shape.get(0));
            shape.subList(1, shape.size()).forEach(hole -> curves.add(hole.withHoleOf(outer)));
        }
        return curves;
    }
}
