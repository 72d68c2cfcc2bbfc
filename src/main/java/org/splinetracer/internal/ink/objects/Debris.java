package org.splinetracer.internal.ink.objects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.LabelMap;
import org.splinetracer.internal.image.Moments;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.numeric.Statistics;

/** Tells objects from specks, from noise, and from haze, whose edges are much weaker than the objects'. */
final class Debris {
    /** In typical areas: only larger regions set the typical strength of an edge. */
    private static final double SIZEABLE = 0.25;

    /** A region of typical size is haze if its edge is weaker than this share of the typical one. */
    private static final double WEAK = 0.35;

    /** A region with this share of the typical height is no haze, whatever its edge. */
    private static final double BRIGHT = 0.6;

    /** Nor is a sizeable one whose edge has this share of the typical strength for its height, if it is this round. */
    private static final double CRISP = 0.8;

    private static final double ROUND = 0.03;

    /** The regions that are objects. */
    final List<Component> objects = new ArrayList<>();

    /** The typical rise of an edge, if it went on over one radius. It is infinite if no edge was measured. */
    final double steepness;

    private final LabelMap map;
    private final Plane smooth;
    private int specks;
    private int faint;

    /**
     * Clears the debris from a map.
     *
     * @param smooth the brightness without its noise
     * @param minSize in square pixels
     */
    Debris(LabelMap map, ObjectCoverage image, Plane smooth, double minSize) {
        this.map = map;
        this.smooth = smooth;
        List<Component> regions = map.regions();
        regions.removeIf(region -> map.get(region) == 0);
        double[] edges = regions.stream().mapToDouble(this::edgeStrength).toArray();
        double[] sizeable = IntStream.range(0, edges.length)
                .filter(i -> regions.get(i).area() > SIZEABLE * image.area() && Double.isFinite(edges[i]))
                .mapToDouble(i -> edges[i])
                .toArray();
        double typical = sizeable.length == 0 ? 0 : Statistics.median(sizeable);
        steepness = sizeable.length == 0 ? Double.POSITIVE_INFINITY : typical * image.radius;
        for (int i = 0; i < edges.length; i++) {
            Component region = regions.get(i);
            double height = Arrays.stream(region.pixels(map.width))
                            .mapToDouble(image.brightness::get)
                            .sum()
                    / region.area();
            // A small region needs a stronger edge. One on the border is taken for half of an object.
            double size = region.area() * (region.touchesBorder(map.width, map.height) ? 2 : 1) / image.area();
            boolean crisp = size > SIZEABLE
                    && edges[i] >= CRISP * height * typical
                    && Moments.of(region).misfitShare() < ROUND;
            boolean clear =
                    height > BRIGHT || crisp || edges[i] * Math.sqrt(Math.sqrt(Math.min(1, size))) >= WEAK * typical;
            boolean speck =
                    region.area() < minSize || height * Math.sqrt(region.area()) < Contrast.SIGNIFICANT * image.noise;
            if (clear && !speck) {
                objects.add(region);
            } else {
                map.paint(region, 0);
                specks += speck || size < SIZEABLE ? 1 : 0;
                faint += speck || size < SIZEABLE ? 0 : 1;
            }
        }
    }

    /** The mean gradient along a region's border with the background. It is infinite if there is no such border. */
    private double edgeStrength(Component region) {
        double sum = 0;
        int count = 0;
        for (int pixel : region.pixels(map.width)) {
            int x = pixel % map.width;
            int y = pixel / map.width;
            if (map.get(x - 1, y) == 0 || map.get(x + 1, y) == 0 || map.get(x, y - 1) == 0 || map.get(x, y + 1) == 0) {
                sum += Contrast.slope(smooth, x, y);
                count++;
            }
        }
        return count == 0 ? Double.POSITIVE_INFINITY : sum / count;
    }

    /** Says what was dropped. */
    void report(TraceLog log) {
        log.removed(specks, "speck", "dropped");
        log.removed(faint, "faint object", "dropped");
    }
}
