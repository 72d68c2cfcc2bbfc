package org.splinetracer.internal.ink.objects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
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
    private final ObjectCoverage image;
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
        this.image = image;
        this.smooth = smooth;
        List<Candidate> candidates = map.regions().stream()
                .filter(region -> map.get(region) != 0)
                .map(Candidate::new)
                .collect(Collectors.toList());
        double[] edges = candidates.stream()
                .filter(candidate -> candidate.hasEdge() && candidate.region.area() > SIZEABLE * image.area())
                .mapToDouble(candidate -> candidate.edge)
                .toArray();
        double[] sharpnesses = candidates.stream()
                .filter(candidate -> candidate.hasEdge() && candidate.height > BRIGHT)
                .mapToDouble(candidate -> candidate.edge / candidate.height)
                .toArray();
        // Strong edges count more, so that much haze does not make its own edge the typical one.
        double edge = edges.length == 0 ? 0 : Statistics.quantile(edges, 0.5, strength -> strength);
        double sharpness = sharpnesses.length == 0 ? edge : Statistics.median(sharpnesses);
        steepness = edges.length == 0 ? Double.POSITIVE_INFINITY : edge * image.radius;
        for (Candidate candidate : candidates) {
            if (candidate.region.area() < minSize || candidate.isNoise()) {
                drop(candidate, true);
            } else if (candidate.isHaze(edge, sharpness)) {
                drop(candidate, candidate.size < SIZEABLE);
            } else {
                objects.add(candidate.region);
            }
        }
    }

    private void drop(Candidate candidate, boolean speck) {
        map.paint(candidate.region, 0);
        if (speck) {
            specks++;
        } else {
            faint++;
        }
    }

    /** Says what was dropped. */
    void report(TraceLog log) {
        log.removed(specks, "speck", "dropped");
        log.removed(faint, "faint object", "dropped");
    }

    /** A region of the map, with its measures. */
    private final class Candidate {
        private final Component region;

        /** Its mean brightness. */
        private final double height;

        /** The mean gradient along its border with the background. It is infinite if there is no such border. */
        private final double edge;

        /** In typical areas. A region on the image's border is taken for half of an object. */
        private final double size;

        Candidate(Component region) {
            this.region = region;
            int[] pixels = region.pixels(map.width);
            height = Arrays.stream(pixels).mapToDouble(image.brightness::get).sum() / pixels.length;
            edge = Arrays.stream(pixels)
                    .filter(pixel -> touchesBackground(pixel % map.width, pixel / map.width))
                    .mapToDouble(pixel -> Contrast.slope(smooth, pixel % map.width, pixel / map.width))
                    .average()
                    .orElse(Double.POSITIVE_INFINITY);
            size = region.area() * (region.touchesBorder(map.width, map.height) ? 2 : 1) / image.area();
        }

        private boolean touchesBackground(int x, int y) {
            return map.get(x - 1, y) == 0 || map.get(x + 1, y) == 0 || map.get(x, y - 1) == 0 || map.get(x, y + 1) == 0;
        }

        boolean hasEdge() {
            return Double.isFinite(edge);
        }

        boolean isNoise() {
            return height * Math.sqrt(region.area()) < Contrast.SIGNIFICANT * image.noise;
        }

        /** Takes the typical strength of an edge, and that for a height of 1. A small region needs a stronger edge. */
        boolean isHaze(double typicalEdge, double sharpness) {
            boolean crisp = size > SIZEABLE
                    && edge >= CRISP * height * sharpness
                    && Moments.of(region).misfitShare() < ROUND;
            return height <= BRIGHT && !crisp && edge * Math.sqrt(Math.sqrt(Math.min(1, size))) < WEAK * typicalEdge;
        }
    }
}
