package org.splinetracer.internal.rectify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.curve.TSpline;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.numeric.Vectors;

class UnwarpTest {
    private static final int SIZE = 420;
    private static final int CELLS = 8;

    /** A page bent round a centre far below it. */
    private static double[] fan(double s, double t) {
        double radius = 520 - 280 * t;
        return new double[] {210 + radius * Math.sin(0.7 * (s - 0.5)), 560 - radius * Math.cos(0.7 * (s - 0.5))};
    }

    /** An arc of a circle, slid along another: all four sides are curved. */
    private static double[] slid(double s, double t) {
        return new double[] {
            220 + 300 * Math.sin(s - 0.5) + 250 * (Math.cos(1.2 * t - 0.7) - 0.9),
            230 + 300 * (Math.cos(s - 0.5) - 1) + 250 * Math.sin(1.2 * t - 0.7)
        };
    }

    private static Spline along(DoubleFunction<double[]> path) {
        // Uneven steps, so that the spline's parameter is far from its arc length.
        List<double[]> points = IntStream.rangeClosed(0, 24)
                .mapToObj(i -> path.apply(Math.pow(i / 24.0, 1.5)))
                .toList();
        return TSpline.through(Points.of(points), false).spline();
    }

    private static Spline line(double... coordinates) {
        return Spline.fromDPoints(Points.of(2, coordinates));
    }

    private static List<Spline> sides(BiFunction<Double, Double, double[]> patch, int count) {
        return List.of(
                        along(s -> patch.apply(s, 0.0)),
                        along(s -> patch.apply(s, 1.0)),
                        along(t -> patch.apply(0.0, t)),
                        along(t -> patch.apply(1.0, t)))
                .subList(0, count);
    }

    /** A Gaussian dot at each node of the bent grid. */
    private static Scan dots(BiFunction<Double, Double, double[]> patch) {
        float[] pixels = new float[SIZE * SIZE];
        for (int node = 0; node < (CELLS + 1) * (CELLS + 1); node++) {
            int row = node / (CELLS + 1);
            double[] at = patch.apply((double) (node % (CELLS + 1)) / CELLS, (double) row / CELLS);
            for (int y = (int) at[1] - 7; y <= at[1] + 7; y++) {
                for (int x = (int) at[0] - 7; x <= at[0] + 7; x++) {
                    pixels[y * SIZE + x] +=
                            (float) Math.exp(-Math.pow(Math.hypot(x + 0.5 - at[0], y + 0.5 - at[1]), 2) / 4);
                }
            }
        }
        return Scan.ofFloats(SIZE, SIZE, pixels);
    }

    private static double[] centroid(Scan scan, double[] near) {
        double[] sum = new double[3];
        for (int y = (int) near[1] - 9; y <= near[1] + 9; y++) {
            for (int x = (int) near[0] - 9; x <= near[0] + 9; x++) {
                sum = Vectors.plus(sum, scan.value(x, y), new double[] {x + 0.5, y + 0.5, 1});
            }
        }
        return new double[] {sum[0] / sum[2], sum[1] / sum[2]};
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void aBentGridComesBackStraightHoweverItsSidesWereDrawn(int seed) {
        BiFunction<Double, Double, double[]> patch = seed % 2 == 0 ? UnwarpTest::fan : UnwarpTest::slid;
        Random random = new Random(seed);
        List<Spline> curves = new ArrayList<>(sides(patch, seed % 2 == 0 ? 2 : 4));
        curves.replaceAll(curve -> random.nextBoolean() ? curve.reversed() : curve);
        Collections.shuffle(curves, random);
        int margin = 12;
        Unwarp unwarp = Unwarp.between(curves, Calibration.PIXELS, margin);
        assertThat(Vectors.distance(unwarp.patch().pointAt(margin, margin), patch.apply(0.0, 0.0)))
                .isLessThan(0.1);
        Scan flat = unwarp.flatten(dots(patch), Progress.NONE);
        for (int i = 0; i <= CELLS; i++) {
            for (int j = 0; j <= CELLS; j++) {
                double[] node = {
                    margin + (flat.width() - 2.0 * margin) * i / CELLS,
                    margin + (flat.height() - 2.0 * margin) * j / CELLS
                };
                assertThat(Vectors.distance(centroid(flat, node), node)).isLessThan(0.1);
            }
        }
    }

    @Test
    void aRectangleGivesBackItsPixelsInEachType() {
        int[] colours = new Random(0).ints(30 * 20, 0, 1 << 24).toArray();
        Scan flat = Unwarp.between(List.of(line(0, 0, 30, 0), line(0, 20, 30, 20)), Calibration.PIXELS, 1)
                .flatten(Scan.ofRgb(30, 20, colours), Progress.NONE);
        int[] row = new int[32];
        for (int y = 0; y < 20; y++) {
            flat.readRgbRow(y + 1, row, 0);
            assertThat(row[0]).isZero();
            assertThat(Arrays.copyOfRange(row, 1, 31)).isEqualTo(Arrays.copyOfRange(colours, 30 * y, 30 * y + 30));
        }
    }

    @Test
    void curvesDownTheSidesLeaveThePictureUpright() {
        Unwarp unwarp = Unwarp.between(List.of(line(50, 90, 50, 10), line(20, 10, 20, 90)), Calibration.PIXELS, 0);
        assertThat(unwarp.patch().pointAt(0, 0)).containsExactly(new double[] {20, 10}, within(0.01));
        assertThat(unwarp.patch().pointAt(30, 0)).containsExactly(new double[] {50, 10}, within(0.01));
    }

    @Test
    void oblongPixelsComeOutSquare() {
        Scan flat = Unwarp.between(List.of(line(0, 0, 30, 0), line(0, 20, 30, 20)), Calibration.of(0.5, 1.5, "mm"), 0)
                .flatten(Scan.ofShorts(30, 20, new short[600]), Progress.NONE);
        assertThat(List.of(flat.width(), flat.height())).containsExactly(30, 60);
        assertThat(flat.calibration()).isEqualTo(Calibration.of(0.5, 0.5, "mm"));
    }

    @Test
    void sidesThatOvershootAreCutAtTheirCornersAndALeafMayHaveTips() {
        List<Spline> hash =
                List.of(line(0, 10, 100, 10), line(10, 0, 10, 70), line(0, 60, 100, 60), line(90, 0, 90, 70));
        Unwarp inner = Unwarp.between(hash, Calibration.PIXELS, 0);
        assertThat(List.of(inner.width(), inner.height())).containsExactly(80, 50);
        Spline half = line(0, 0, 100, 60, 200, 0);
        Unwarp leaf = Unwarp.between(List.of(half, half.transformed(Affine.scaling(1, -1))), Calibration.PIXELS, 0);
        assertThat(leaf.height()).isBetween(35, 45);
    }

    @Test
    void curvesThatBoundNoSheetAreRefused() {
        Spline top = line(0, 0, 100, 0);
        assertRefused("there is one", top);
        assertRefused("cross, near (50, 0)", top, line(0, 20, 100, -20));
        assertRefused("not a closed one", top, line(0, 20, 50, 90, 100, 20).closedAtEnds());
        assertRefused("lie on each other", top, line(0, 1, 100, 1));
        assertRefused("folds over", top, line(0, 20, 300, 20, -200, 90, 100, 90));
        assertRefused("do not meet", top, line(0, 30, 100, 30), line(0, 60, 100, 60), line(0, 90, 100, 90));
    }

    private static void assertRefused(String words, Spline... curves) {
        assertThatThrownBy(() -> Unwarp.between(List.of(curves), Calibration.PIXELS, 0))
                .hasMessageContaining(words);
    }
}
