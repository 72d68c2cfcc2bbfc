package org.splinetracer.internal.io.finish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.Drawings;
import org.splinetracer.internal.numeric.Vectors;

class PlotterOrderTest {
    private final Random random = new Random(7);

    private static Curve line(double... xy) {
        return Curve.of(Spline.fromDPoints(Points.of(2, xy)));
    }

    private Drawing scattered(int count) {
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double x = random.nextDouble(1000);
            double y = random.nextDouble(1000);
            curves.add(line(x, y, x + random.nextDouble(30), y + random.nextDouble(30))
                    .withColour(i % 3));
        }
        return Drawing.of(curves);
    }

    @Test
    void shuffledDashesAreDrawnAlongTheirLine() {
        List<Curve> dashes = new ArrayList<>();
        for (int i = 0; i < 50; i++) {
            Curve dash = line(10 * i, 0, 10 * i + 8, 0);
            dashes.add(random.nextBoolean() ? dash : dash.reversed());
        }
        Collections.shuffle(dashes, random);
        assertThat(PlotterOrder.travel(PlotterOrder.of(Drawing.of(dashes), false, Progress.NONE)))
                .isCloseTo(49 * 2, within(1e-9));
    }

    @Test
    void everyStrokeIsDrawnOnceAndTheTourBeatsNearestFirst() {
        Drawing given = scattered(500);
        Drawing plot = PlotterOrder.of(given, false, Progress.NONE);
        assertThat(plot.curves().stream().map(curve -> curve.spline().points().bounds()))
                .containsExactlyInAnyOrderElementsOf(given.curves().stream()
                        .map(curve -> curve.spline().points().bounds())
                        .toList());
        Points ends = Points.of(given.curves().stream()
                .map(Curve::spline)
                .flatMap(spline -> List.of(spline.pointAt(spline.start()), spline.pointAt(spline.end())).stream())
                .toList());
        assertThat(PlotterOrder.travel(plot))
                .isLessThan(0.87 * Tour.nearestFirst(ends).travel());
        assertThat(PlotterOrder.travel(PlotterOrder.of(plot, false, Progress.NONE)))
                .isLessThanOrEqualTo(PlotterOrder.travel(plot) + 1e-9);
    }

    @Test
    void eachPenIsTakenUpOnce() {
        assertThat(PlotterOrder.of(scattered(60), true, Progress.NONE).curves())
                .extracting(curve -> curve.colour().orElseThrow())
                .isSorted();
    }

    @Test
    void aClosedCurveStartsNearItsNeighbourAndKeepsItsHole() {
        Drawing plot = PlotterOrder.of(Drawings.everything(), false, Progress.NONE);
        assertThat(plot.curves())
                .filteredOn(curve -> curve.holeOf().isPresent())
                .extracting(hole -> plot.curves().get(hole.holeOf().getAsInt()).name())
                .containsExactly("ring");
        Drawing pair = Drawing.of(List.of(Drawings.ring(0, 0, 30), line(90, 90, 200, 200)));
        assertThat(PlotterOrder.travel(PlotterOrder.of(pair, false, Progress.NONE)))
                .isCloseTo(Math.hypot(70, 70), within(1e-9));
    }

    @Test
    void theTreeFindsWhatSortingDoes() {
        Points points = Points.of(2, random.doubles(400, 0, 100).toArray());
        KdTree tree = new KdTree(points);
        for (int removed = 0; removed < points.size(); removed++) {
            double[] point = random.doubles(2, -20, 120).toArray();
            assertThat(IntStream.of(tree.nearest(point, 5)).boxed())
                    .containsExactlyElementsOf(IntStream.range(removed, points.size())
                            .boxed()
                            .sorted(Comparator.comparingDouble(i -> Vectors.distance(point, points.get(i))))
                            .limit(5)
                            .toList());
            tree.remove(removed);
        }
    }
}
