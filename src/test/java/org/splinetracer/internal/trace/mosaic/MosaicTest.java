package org.splinetracer.internal.trace.mosaic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.trace.Tracer;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.FlatArt;

class MosaicTest {
    private static Drawing traced(int width, int height, IntBinaryOperator label, FitOptions fit) {
        short[] labels = new short[width * height];
        Window.of(width, height).visit((i, x, y) -> labels[i] = (short) label.applyAsInt(x, y));
        return Tracer.trace(
                Scan.ofShorts(width, height, labels), TraceOptions.labels().withFit(fit), Progress.NONE);
    }

    /** The label from 1 of the nearest of some random points. */
    private static IntBinaryOperator cells(long seed, int count, int size) {
        double[] sites = new Random(seed).doubles(2L * count, 0, size).toArray();
        return (x, y) -> 1
                + IntStream.range(0, count)
                        .boxed()
                        .min(Comparator.comparingDouble(i -> Math.hypot(x - sites[2 * i], y - sites[2 * i + 1])))
                        .orElseThrow();
    }

    /** Each segment lies on the border, or is another one backwards; and the shapes' areas add up to the image's. */
    private static void assertTiles(Drawing drawing) {
        List<Points> inner = new ArrayList<>();
        for (Curve curve : drawing.curves()) {
            assertThat(curve.spline().isClosed()).isTrue();
            for (Bezier segment : curve.spline().beziers()) {
                Box box = segment.points().bounds();
                if (Math.min(box.max(0), box.max(1)) > 1e-9
                        && box.min(0) < drawing.width() - 1e-9
                        && box.min(1) < drawing.height() - 1e-9) {
                    inner.add(segment.points());
                }
            }
        }
        assertThat(inner).allMatch(one -> inner.stream().anyMatch(other -> IntStream.range(0, 4)
                .allMatch(i -> Vectors.distance(one.get(i), other.get(3 - i)) < 1e-8)));
        assertThat(drawing.curves().stream()
                        .mapToDouble(curve -> curve.spline().signedArea())
                        .sum())
                .isCloseTo(drawing.width() * drawing.height(), within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(names = {"BALANCED", "FEWEST"})
    void cellsTileTheirImageAndKeepTheirAreas(FitOptions.Method method) {
        IntBinaryOperator cells = cells(method.ordinal(), 12, 80);
        Drawing drawing = traced(80, 80, cells, FitOptions.defaults().withMethod(method));

        assertTiles(drawing);
        assertThat(drawing.curves()).hasSize(12).allSatisfy(cell -> {
            long pixels = IntStream.range(0, 80 * 80)
                    .filter(i -> cells.applyAsInt(i % 80, i / 80) == Integer.parseInt(cell.name()))
                    .count();
            assertThat(cell.spline().signedArea())
                    .isCloseTo(pixels, within(0.12 * cell.spline().length(0.01)));
        });
    }

    @Test
    void anyLabelsTile() {
        Random random = new Random(1);
        for (int round = 0; round < 150; round++) {
            int count = 2 + round % 4;
            int block = 1 + round % 3;
            int[] labels = random.ints(100, 1, 1 + count).toArray();
            assertTiles(traced(
                    1 + random.nextInt(9 * block),
                    1 + random.nextInt(9 * block),
                    (x, y) -> labels[(y + x / 4) / block % 10 * 10 + x / block],
                    FitOptions.defaults()));
        }
    }

    @Test
    void anyColoursTile() {
        Random random = new Random(1);
        for (int round = 0; round < 20; round++) {
            FlatArt art = FlatArt.onWhite(48, 40);
            for (int disc = 0; disc < 8; disc++) {
                art.disc(
                        random.nextInt(1 << 24),
                        random.nextDouble(48),
                        random.nextDouble(40),
                        random.nextDouble(1, 16));
            }
            assertTiles(Tracer.trace(round % 2 == 0 ? art.scan() : art.jpeg(), TraceOptions.colours(), Progress.NONE));
        }
    }

    @Test
    void aShapeStaysSmoothWhereEdgesEndOnIt() {
        Drawing drawing = traced(
                80,
                80,
                (x, y) -> Math.hypot(x - 40.2, y - 39.7) < 25 ? 1 : x + y / 3 < 50 ? 2 : 3,
                FitOptions.defaults());

        assertTiles(drawing);
        assertThat(drawing.curves().get(0).spline().corners(1e-6)).isEmpty();
        assertThat(drawing.curves().get(1).spline().corners(0.5)).hasSize(6);
    }

    @Test
    void aLineOfOnePixelStaysWholeAcrossItsGround() {
        Drawing drawing = traced(30, 30, (x, y) -> x == y && x > 3 && x < 26 ? 1 : 2, FitOptions.defaults());

        assertThat(drawing.curves()).extracting(Curve::name).containsExactly("1", "2", "2");
        assertTiles(drawing);
    }

    @Test
    void cellsThatTouchAreMeasuredWithoutTheirJunctions() {
        Drawing drawing = traced(
                80,
                50,
                (x, y) -> Math.hypot(x - 25, y - 25) < 15 ? 1 : Math.hypot(x - 54, y - 25) < 15 ? 2 : 0,
                FitOptions.defaults().withMethod(FitOptions.Method.SMOOTH));

        assertThat(drawing.curves()).hasSize(2).allMatch(cell -> cell.spline().corners(1e-6).length == 0);
        assertThat(drawing.notes()).singleElement().asString().contains("fitted alone");
    }

    @Test
    void aBudgetHoldsForEachWholeOutlineAndTheResultSaysWhatItCosts() {
        Drawing drawing = traced(60, 60, cells(1, 6, 60), FitOptions.defaults().withMaxPoints(8));

        assertThat(drawing.curves())
                .hasSize(6)
                .allMatch(curve -> curve.spline().dPoints().size() <= 8);
        assertThat(drawing.notes()).singleElement().asString().contains("fitted alone");
    }
}
