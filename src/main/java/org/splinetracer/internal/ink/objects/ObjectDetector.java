package org.splinetracer.internal.ink.objects;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.LabelMap;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Resampling;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.Detector;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.InkDetector;
import org.splinetracer.internal.ink.Labels;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.ink.layout.Layout;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.options.TraceOptions.Pen;

/** Finds compact objects with touching ones apart, in the order of their top pixels. It needs no size. */
public final class ObjectDetector implements Detector<Labels> {
    /** In typical areas, and in square pixels: the size of a speck, where the user gives none. */
    private static final double SPECK = 0.01;

    private static final double SMALLEST_SPECK = 6;

    /** The blur under which seams and edges are judged, which is at least the given one in pixels. */
    private static final double DETAIL = 0.12;

    private static final double LEAST_DETAIL = 0.7;

    /** In pixels: the least of its surroundings from which the background of a region is judged. */
    private static final int CONTEXT = 48;

    private final InkDetector thresholding;

    /** Takes the detector that finds the objects' pixels where the options have a threshold. */
    public ObjectDetector(InkDetector thresholding) {
        this.thresholding = thresholding;
    }

    @Override
    public Labels detect(Scan scan, Region region, TraceOptions options, TraceLog log, Progress progress) {
        Window window = region.on(Window.of(scan));
        ObjectCoverage image = options.hasThreshold()
                ? ObjectCoverage.of(thresholding.detect(scan, region, options, log, progress.part(0, 0.6)))
                : coverage(scan, region, options, log, progress.part(0, 0.6));
        double minSize = minSize(image, options, log);
        Plane smooth = Resampling.blurred(image.brightness, Math.max(LEAST_DETAIL, DETAIL * image.radius));
        Declumping declumping =
                new Declumping(HoleFilling.mask(image), smooth, image.radius, minSize, progress.part(0.6, 0.9));
        LabelMap map = declumping.objects();
        Debris debris = new Debris(map, image, smooth, minSize);
        debris.report(log);
        ObjectDoubts.ofObjects(debris, declumping, window, log);
        return numbered(window, map, debris.objects, image.coverage);
    }

    private static ObjectCoverage coverage(
            Scan scan, Region region, TraceOptions options, TraceLog log, Progress progress) {
        Window window = region.on(Window.of(scan));
        Window context =
                Window.of(scan).around(window, Math.max(CONTEXT, Math.min(window.width(), window.height()) / 2));
        progress.checkpoint(0);
        ObjectSignal signal = new ObjectSignal(context.cut(scan), options.ink(), log);
        progress.checkpoint(0.3);
        Contrast contrast = new Contrast(signal.plane);
        if (!contrast.blank) {
            ObjectDoubts.ofImage(signal, contrast, log);
            if (options.ink().equals(Pen.AUTO)) {
                log.chose(TraceOptions.INK, signal.light ? Pen.LIGHT : Pen.DARK);
            }
        }
        if (Layout.isAskedFor(options)) {
            log.note("The options about rules and print apply to objects only with a threshold.");
        }
        progress.checkpoint(0.7);
        return ObjectCoverage.of(contrast).inside(window.in(context), region.maskOf(window));
    }

    /** The area in square pixels below which a region is a speck. */
    private static double minSize(ObjectCoverage image, TraceOptions options, TraceLog log) {
        if (options.minSize().isPresent()) {
            return options.minSize().get();
        }
        double size = Math.rint(Math.max(SMALLEST_SPECK, SPECK * image.area()));
        log.chose(TraceOptions.MIN_SIZE, size);
        return size;
    }

    private static Labels numbered(Window window, LabelMap map, List<Component> objects, Plane coverage) {
        objects.sort(Comparator.comparingInt(Component::top).thenComparingInt(object -> object.runStart(0)));
        for (int i = 0; i < objects.size(); i++) {
            map.paint(objects.get(i), i + 1);
        }
        return new Labels(
                window, map, Collections.nCopies(objects.size(), Labels.Label.named("")), new Edges(coverage), 0);
    }

    /** An edge on the background follows the coverage, and one between two objects runs between their pixels. */
    private static final class Edges implements Labels.Coverage {
        private final Plane coverage;

        Edges(Plane coverage) {
            this.coverage = coverage;
        }

        @Override
        public double at(int x, int y, int label, int other) {
            return other == 0 ? coverage.get(x, y) : Ink.EDGE;
        }

        @Override
        public double edgeNoise(int label, int other) {
            return 0;
        }
    }
}
