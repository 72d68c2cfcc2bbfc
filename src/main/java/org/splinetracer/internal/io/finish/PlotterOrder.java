package org.splinetracer.internal.io.finish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.figure.Pens;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.numeric.Vectors;

/** Reorders and reverses curves so that a plotter's pen travels little while it is up. No curve changes its shape. */
final class PlotterOrder {
    private final Calibration calibration;
    private final Progress progress;

    /** The curves by their indices in the given drawing, in their new directions. */
    private final List<Curve> curves;

    private PlotterOrder(Drawing drawing, Progress progress) {
        calibration = drawing.calibration();
        curves = new ArrayList<>(drawing.curves());
        this.progress = progress;
    }

    /** @param penByPen whether all curves of one colour come before those of the next */
    static Drawing of(Drawing drawing, boolean penByPen, Progress progress) {
        Map<Integer, List<Integer>> pens = IntStream.range(0, drawing.curves().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> penByPen ? Pens.colourOf(drawing, index) : 0,
                        LinkedHashMap::new,
                        Collectors.toList()));
        PlotterOrder plot = new PlotterOrder(drawing, progress);
        List<Integer> order = new ArrayList<>();
        for (List<Integer> pen : pens.values()) {
            List<Integer> shortened = plot.shortened(pen);
            order.addAll(plot.moveStarts(shortened) ? plot.shortened(shortened) : shortened);
        }
        return drawing.withCurves(plot.inOrder(order));
    }

    /** The sum of the distances from the end of each curve to the start of the next, in the calibrated unit. */
    static double travel(Drawing drawing) {
        List<Integer> all = IntStream.range(0, drawing.curves().size()).boxed().collect(Collectors.toList());
        return new Tour(new PlotterOrder(drawing, Progress.NONE).ends(all)).travel();
    }

    private Points ends(List<Integer> indices) {
        List<double[]> ends = new ArrayList<>();
        for (int index : indices) {
            Spline spline = curves.get(index).spline();
            ends.add(physical(spline, spline.start()));
            ends.add(physical(spline, spline.isClosed() ? spline.start() : spline.end()));
        }
        return Points.of(ends);
    }

    private double[] physical(Spline spline, double u) {
        double[] point = spline.pointAt(u);
        return new double[] {point[0] * calibration.pixelWidth(), point[1] * calibration.pixelHeight()};
    }

    /** The indices in a new order that is no longer than theirs. Open curves are reversed as needed. */
    private List<Integer> shortened(List<Integer> indices) {
        Points ends = ends(indices);
        Tour given = new Tour(ends);
        Tour greedy = Tour.nearestFirst(ends);
        Tour tour = greedy.travel() < given.travel() ? greedy : given;
        tour.improve(progress);
        List<Integer> order = new ArrayList<>();
        for (int n = 0; n < indices.size(); n++) {
            int index = indices.get(tour.start(n) / 2);
            if (tour.start(n) % 2 == 1 && !curves.get(index).spline().isClosed()) {
                curves.set(index, curves.get(index).reversed());
            }
            order.add(index);
        }
        return order;
    }

    /** Starts each closed curve at the knot that is the least detour, and returns whether any start has moved. */
    private boolean moveStarts(List<Integer> order) {
        boolean moved = false;
        for (int n = 0; n < order.size(); n++) {
            Curve curve = curves.get(order.get(n));
            Spline spline = curve.spline();
            if (spline.isClosed()) {
                List<double[]> neighbours = new ArrayList<>();
                if (n > 0) {
                    neighbours.add(ends(order.subList(n - 1, n)).get(1));
                }
                if (n + 1 < order.size()) {
                    neighbours.add(ends(order.subList(n + 1, n + 2)).get(0));
                }
                double[] knots = spline.breaks();
                double[] detours = Arrays.stream(knots, 0, knots.length - 1)
                        .map(u -> neighbours.stream()
                                .mapToDouble(end -> Vectors.distance(end, physical(spline, u)))
                                .sum())
                        .toArray();
                int best = Statistics.indexOfLeast(detours, detours.length);
                if (best > 0) {
                    curves.set(order.get(n), curve.startingAt(knots[best]));
                    moved = true;
                }
            }
        }
        return moved;
    }

    /** The curves in a new order, in which each hole still names its shape. */
    private List<Curve> inOrder(List<Integer> order) {
        int[] placeOf = new int[order.size()];
        IntStream.range(0, order.size()).forEach(place -> placeOf[order.get(place)] = place);
        return order.stream()
                .map(curves::get)
                .map(curve -> curve.holeOf().isPresent()
                        ? curve.withHoleOf(OptionalInt.of(placeOf[curve.holeOf().getAsInt()]))
                        : curve)
                .collect(Collectors.toList());
    }
}
