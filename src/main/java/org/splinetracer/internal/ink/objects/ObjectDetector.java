package org.splinetracer.internal.ink.objects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.LabelMap;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Moments;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Runs;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.Detector;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.InkDetector;
import org.splinetracer.internal.ink.Labels;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.options.TraceOptions;

/** Finds compact objects of any one size, with touching ones apart, and numbers them in the order of their top pixels. */
public final class ObjectDetector implements Detector<Labels> {
    /** In typical areas, and in square pixels: the size of a speck, where the user gives none. */
    private static final double SPECK = 0.08;

    private static final double SMALLEST_SPECK = 6;

    /** In typical areas: a smaller hole is filled, and so is a round one up to the second size. */
    private static final double SMALL_HOLE = 0.1;

    private static final double LARGEST_HOLE = 3;

    /** The greatest misfit of a round hole, as a share of its area. A gap between objects is pointed. */
    private static final double ROUND = 0.12;

    @Override
    public Labels detect(Scan scan, Region region, TraceOptions options, TraceLog log, Progress progress) {
        Window window = region.on(Window.of(scan));
        Scan part = window.cut(scan);
        ObjectCoverage objects = coverage(part, options, log, progress.part(0, 0.6));
        Mask mask = filled(objects);
        window.visit((i, x, y) -> mask.set(i, mask.get(i) && region.contains(x, y)));
        double minSize = options.minSize().orElse(Math.rint(Math.max(SMALLEST_SPECK, SPECK * objects.area())));
        if (!options.minSize().isPresent()) {
            log.chose(TraceOptions.MIN_SIZE, minSize);
        }
        LabelMap map =
                new Declumping(mask, objects.brightness, objects.radius, minSize, progress.part(0.6, 0.9)).objects();
        List<Component> kept = new Debris(map, objects, minSize).drop(log);
        return numbered(window, map, kept, objects.coverage);
    }

    private static ObjectCoverage coverage(Scan scan, TraceOptions options, TraceLog log, Progress progress) {
        if (options.hasThreshold()) {
            return new ObjectCoverage(InkDetector.inkOf(scan, options, progress));
        }
        ObjectSignal signal = new ObjectSignal(scan, options.ink(), log);
        progress.checkpoint(0.5);
        return new ObjectCoverage(new Contrast(signal.plane, signal.radius));
    }

    /** The pixels of the objects, with their holes. */
    private static Mask filled(ObjectCoverage objects) {
        Plane coverage = objects.coverage;
        Mask mask = Mask.of(
                coverage.width,
                coverage.height,
                Runs.atLeast(coverage, Ink.EDGE).components());
        Runs gaps = new Runs();
        for (int y = 0; y < mask.height; y++) {
            int row = y * mask.width;
            gaps.addWhere(y, mask.width, x -> !mask.get(row + x));
        }
        for (Component gap : gaps.components((x, y) -> false)) {
            double size = gap.area() / objects.area();
            boolean round = size < LARGEST_HOLE && Moments.of(gap).ellipseMisfit() < ROUND * gap.area();
            if (!gap.touchesBorder(mask.width, mask.height) && (size < SMALL_HOLE || round)) {
                mask.add(gap);
            }
        }
        return mask;
    }

    private static Labels numbered(Window window, LabelMap map, List<Component> objects, Plane coverage) {
        objects.sort(Comparator.comparingInt(Component::top).thenComparingInt(object -> object.runStart(0)));
        List<Labels.Label> names = new ArrayList<>();
        for (Component object : objects) {
            names.add(Labels.Label.named(Integer.toString(names.size() + 1)));
            map.paint(object, names.size());
        }
        return new Labels(window, map, names, new Edges(coverage), 0);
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
