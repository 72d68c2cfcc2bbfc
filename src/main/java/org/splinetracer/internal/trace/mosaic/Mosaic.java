package org.splinetracer.internal.trace.mosaic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.FitReport;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.LabelMap;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.ink.Labels;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.trace.outline.ContourFitter;
import org.splinetracer.internal.trace.outline.Outlines;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** Traces the outlines of regions so that neighbours share their edges exactly. They run as those of {@link Outlines}. */
public final class Mosaic {
    /** For each half-edge that runs as its chain does, the chain and its index there. */
    private final Map<HalfEdge, EdgeChain> chains = new HashMap<>();

    private final Map<HalfEdge, Integer> indices = new HashMap<>();

    private Mosaic(List<EdgeChain> fitted) {
        for (EdgeChain chain : fitted) {
            for (int i = 0; i < chain.edges.size(); i++) {
                chains.put(chain.edges.get(i), chain);
                indices.put(chain.edges.get(i), i);
            }
        }
    }

    /** The outlines of the regions in the order of their labels, each under its label's name. */
    public static List<Curve> extract(Labels labels, TraceOptions options, TraceLog log, Progress progress) {
        if (bindsWholeCurves(options.fit())) {
            if (anyTouch(labels.map())) {
                log.note(
                        "Each outline was fitted alone, which smooth, t-spline, max-points and corners=none require, so neighbours may overlap or leave small gaps.");
            }
            return Outlines.extractLabels(labels, options, log, progress);
        }
        List<Component> regions = labels.components();
        EdgeGraph graph = new EdgeGraph(labels, progress.part(0, 0.1));
        ContourFitter fitter = ContourFitter.of(labels, options, log);
        List<EdgeChain> fitted = Parallel.map(
                chains(graph),
                (edges, step) -> new EdgeChain(edges, fitter, labels.blur(), step),
                progress.part(0.1, 1));
        fitted.forEach(EdgeChain::placeJunctions);
        fitted.forEach(EdgeChain::followJunctions);

        Mosaic mosaic = new Mosaic(fitted);
        List<List<Curve>> shapes = new ArrayList<>();
        for (int i = 0; i < regions.size(); i++) {
            progress.checkpoint(1);
            List<Curve> shape = new ArrayList<>();
            graph.shapes.get(i).forEach(ring -> shape.add(mosaic.outline(ring)));
            shapes.add(labels.labelled(shape, regions.get(i)));
        }
        return Outlines.joined(shapes);
    }

    /**
     * Whether the options constrain each whole curve in a way that a curve of shared pieces cannot guarantee. For
     * {@code smooth} that is a curvature to be measured, which junctions would spoil.
     */
    private static boolean bindsWholeCurves(FitOptions fit) {
        return fit.maxPoints().isPresent()
                || fit.method() == FitOptions.Method.T_SPLINE
                || fit.method() == FitOptions.Method.SMOOTH
                || fit.corners() == FitOptions.Corners.NONE;
    }

    private static boolean anyTouch(LabelMap map) {
        return IntStream.range(0, map.size())
                .filter(pixel -> map.get(pixel) != 0)
                .anyMatch(pixel -> {
                    int right = map.get(pixel % map.width + 1, pixel / map.width);
                    int below = map.get(pixel % map.width, pixel / map.width + 1);
                    return (right > 0 && right != map.get(pixel)) || (below > 0 && below != map.get(pixel));
                });
    }

    private static List<List<HalfEdge>> chains(EdgeGraph graph) {
        List<List<HalfEdge>> chains = new ArrayList<>();
        Set<HalfEdge> chained = new HashSet<>();
        graph.shapes.stream().flatMap(List::stream).flatMap(List::stream).forEachOrdered(edge -> {
            if (!chained.contains(edge) && !chained.contains(edge.twin)) {
                chains.add(edge.chain());
                chained.addAll(chains.get(chains.size() - 1));
            }
        });
        return chains;
    }

    /** The curve of a ring, which is smooth as long as it stays on one chain and has a corner where it leaves it. */
    private Curve outline(List<HalfEdge> ring) {
        int size = ring.size();
        int start = 0;
        while (start < size && ring.get((start + size - 1) % size).next() == ring.get(start)) {
            start++;
        }
        List<Spline> parts = new ArrayList<>();
        List<FitReport> reports = new ArrayList<>();
        for (int from = start, to = start + 1; from < start + size; from = to++) {
            while (to < start + size && ring.get((to - 1) % size).next() == ring.get(to % size)) {
                to++;
            }
            boolean forwards = chains.containsKey(ring.get(from % size));
            HalfEdge first = forwards ? ring.get(from % size) : ring.get((to - 1) % size).twin;
            EdgeChain chain = Objects.requireNonNull(chains.get(first));
            Spline part = chain.part(Objects.requireNonNull(indices.get(first)), to - from);
            parts.add(forwards ? part : part.reversed());
            chain.report.ifPresent(reports::add);
        }
        return Outlines.ofParts(parts, reports);
    }
}
