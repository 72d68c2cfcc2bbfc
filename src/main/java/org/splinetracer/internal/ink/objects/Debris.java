package org.splinetracer.internal.ink.objects;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.LabelMap;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.numeric.Statistics;

/** Tells objects from specks, and from haze, whose edges are much weaker than the objects'. */
final class Debris {
    /** In typical areas: only larger regions set the typical strength of an edge. */
    private static final double SIZEABLE = 0.25;

    /** A region of typical size is haze if its edge is weaker than this share of the typical one. */
    private static final double WEAK = 0.35;

    private final LabelMap map;
    private final ObjectCoverage objects;
    private final double minSize;

    Debris(LabelMap map, ObjectCoverage objects, double minSize) {
        this.map = map;
        this.objects = objects;
        this.minSize = minSize;
    }

    /** Clears the debris from the map, and returns the regions that are left. */
    List<Component> drop(TraceLog log) {
        List<Component> regions = map.regions();
        regions.removeIf(region -> map.get(region) == 0);
        double[] edges = regions.stream().mapToDouble(this::edgeStrength).toArray();
        double[] sizeable = IntStream.range(0, edges.length)
                .filter(i -> regions.get(i).area() > SIZEABLE * objects.area() && Double.isFinite(edges[i]))
                .mapToDouble(i -> edges[i])
                .toArray();
        double typical = sizeable.length == 0 ? 0 : Statistics.median(sizeable);
        List<Component> kept = new ArrayList<>();
        int specks = 0;
        for (int i = 0; i < edges.length; i++) {
            Component region = regions.get(i);
            double area = region.area() * (region.touchesBorder(map.width, map.height) ? 2 : 1);
            double size = Math.min(1, area / objects.area());
            if (area >= minSize && edges[i] * Math.sqrt(Math.sqrt(size)) >= WEAK * typical) {
                kept.add(region);
            } else {
                map.paint(region, 0);
                specks += area < minSize ? 1 : 0;
            }
        }
        log.removed(specks, "speck", "dropped");
        log.removed(regions.size() - kept.size() - specks, "faint object", "dropped");
        return kept;
    }

    /** The mean gradient along a region's border with the background. It is infinite if there is no such border. */
    private double edgeStrength(Component region) {
        double sum = 0;
        int count = 0;
        for (int pixel : region.pixels(map.width)) {
            int x = pixel % map.width;
            int y = pixel / map.width;
            if (map.get(x - 1, y) == 0 || map.get(x + 1, y) == 0 || map.get(x, y - 1) == 0 || map.get(x, y + 1) == 0) {
                sum += Contrast.slope(objects.brightness, x, y);
                count++;
            }
        }
        return count == 0 ? Double.POSITIVE_INFINITY : sum / count;
    }
}
