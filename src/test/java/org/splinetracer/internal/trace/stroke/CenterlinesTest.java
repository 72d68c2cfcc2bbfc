package org.splinetracer.internal.trace.stroke;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.splinetracer.internal.trace.stroke.PenPath.arc;
import static org.splinetracer.internal.trace.stroke.PenPath.distance;
import static org.splinetracer.internal.trace.stroke.PenPath.line;
import static org.splinetracer.internal.trace.stroke.PenPath.loops;
import static org.splinetracer.internal.trace.stroke.PenPath.through;
import static org.splinetracer.internal.trace.stroke.PenPath.traced;
import static org.splinetracer.internal.trace.stroke.PenPath.xy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.trace.centering.SmoothedInk;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** The place, width, ends, direction and order of strokes. */
class CenterlinesTest {
    private static final PenPath WAVE = PenPath.of(t -> xy(20 + 200 * t, 60 + 30 * Math.sin(9 * t)));

    private static Curve only(List<Curve> curves) {
        assertThat(curves).hasSize(1);
        return curves.get(0);
    }

    private static double widthAt(Curve curve, double[] point) {
        return curve.widths().orElseThrow().pointAt(curve.spline().nearest(point))[0];
    }

    @ParameterizedTest
    @CsvSource({"1, false, 0.05", "3, false, 0.05", "8, false, 0.05", "4, true, 0.08"})
    void aStrokeLiesWithinAFractionOfAPixel(double pen, boolean bilevel, double error) {
        Curve curve = only(new Sheet(240, 120).write(pen, WAVE).bilevel(bilevel).trace(FitOptions.tolerance(0.1)));
        assertThat(traced(curve).meanDistance(WAVE)).isLessThan(error);
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 6, 15, 40})
    void aStrokeEndsWhereThePenStopped(double pen) {
        for (int degrees = 0; degrees < 90; degrees += 22) {
            PenPath path = line(100.3, 100.1, 130, degrees);
            Curve curve = only(new Sheet(200, 200).write(pen, path).trace());
            assertThat(distance(traced(curve).first(), path.first())).isLessThan(0.25 + pen / 50);
            assertThat(distance(traced(curve).last(), path.last())).isLessThan(0.25 + pen / 50);
            assertThat(widthAt(curve, xy(100, 100))).isCloseTo(pen, withinPercentage(5));
        }
    }

    @Test
    void theWidthFollowsThePressure() {
        Curve curve = only(new Sheet(240, 120)
                .write(WAVE, t -> 4 + 6 * Math.sin(Math.PI * t), t -> 1)
                .trace());
        for (double t : new double[] {0.1, 0.25, 0.4, 0.5, 0.7, 0.9}) {
            double[] point = WAVE.points().get((int) (t * WAVE.points().size()));
            assertThat(widthAt(curve, point)).isCloseTo(4 + 6 * Math.sin(Math.PI * t), withinPercentage(6));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 9, 20, 40})
    void aSquareEndGrowsNoFork(int pen) {
        Curve curve = only(new Sheet(300, 120).fill(30, 40, 270, 40 + pen, 1).trace());
        double middle = 40 + pen / 2.0;
        assertThat(traced(curve).leash(through(30 + pen / 2.0, middle, 270 - pen / 2.0, middle)))
                .isLessThan(0.6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 5, 11})
    void cornersAreSharp(double pen) {
        double[] corners = {20, 20, 130, 30, 150, 100, 30, 95, 20, 20};
        Spline spline =
                only(new Sheet(170, 120).write(pen, through(corners)).trace()).spline();
        assertThat(spline.corners(0.5)).hasSize(4);
        for (int i = 0; i < 8; i += 2) {
            assertThat(spline.distanceTo(corners[i], corners[i + 1])).isLessThan(0.35);
        }
    }

    @Test
    void aMitredCornerIsSharpAndGrowsNoSpur() {
        Spline spline = only(new Sheet(170, 120)
                        .fill(20, 20, 150, 100, 1)
                        .fill(26, 26, 144, 94, 0)
                        .trace())
                .spline();
        assertThat(spline.corners(0.5)).hasSize(4);
        assertThat(spline.length(0.01)).isCloseTo(2 * (124 + 74), within(1.0));
    }

    @Test
    void aTightBendIsNoCorner() {
        PenPath bend = PenPath.of(t -> t < 0.45
                ? xy(20 + 200 * t, 20)
                : t < 0.55
                        ? xy(110 + 8 * Math.sin(5 * Math.PI * (t - 0.45)), 28 - 8 * Math.cos(5 * Math.PI * (t - 0.45)))
                        : xy(118, 28 + 160 * (t - 0.55)));
        assertThat(only(new Sheet(170, 120).write(5, bend).trace()).spline().corners(0.1))
                .isEmpty();
    }

    @Test
    void aFilledShapeOnALineGetsItsOwnWidth() {
        Sheet sheet = new Sheet(300, 120).write(4, through(15, 60, 285, 60)).write(40, through(135, 60, 165, 60));
        Curve curve = only(sheet.trace());
        assertThat(traced(curve).leash(through(15, 60, 285, 60))).isLessThan(1.5);
        assertThat(widthAt(curve, xy(150, 60))).isCloseTo(40, withinPercentage(5));
        assertThat(widthAt(curve, xy(60, 60))).isCloseTo(4, within(0.6));
    }

    @Test
    void fineLinesOutlastTheGrainOfABroadPen() {
        Sheet sheet = new Sheet(260, 200)
                .write(24, through(30, 160, 230, 170))
                .grainy()
                .write(2, loops(20, 60, 35, 5));
        assertThat(sheet.bilevel(true).trace()).anyMatch(curve -> traced(curve).leash(loops(20, 60, 35, 5)) < 3);
    }

    @Test
    void aFlourishThatSweepsBackDoesNotTurnTheWordRound() {
        PenPath word = PenPath.of(t -> {
            double angle = 2 * Math.PI * 5 * Math.min(1, t / 0.8);
            double back = Math.max(0, t - 0.8) / 0.2;
            double x = 60 + 6 * angle + 14 * Math.sin(angle) - 10 * Math.cos(angle);
            return xy(x + 110 * back - 330 * back * back, 50 + 30 * Math.cos(angle) + 30 * Math.sin(2 * back));
        });
        assertThat(word.last()[0]).isLessThan(word.first()[0]);
        assertThat(traced(only(new Sheet(270, 130).write(3, word).trace())).leash(word))
                .isLessThan(2);
    }

    @Test
    void aRaggedEdgeGrowsNoSpurs() {
        Sheet sheet = new Sheet(240, 120).write(10, through(20, 60, 220, 60)).bilevel(true);
        for (int x = 40; x < 200; x += 23) {
            sheet.fill(x, 51, x + 2, 60, 1).fill(x + 9, 60, x + 13, 67, 1);
        }
        assertThat(traced(only(sheet.trace())).leash(through(20, 60, 220, 60))).isLessThan(1.5);
    }

    @Test
    void aBumpIsNoStrokeButATickIs() {
        Sheet sheet = new Sheet(240, 120)
                .write(6, through(20, 60, 220, 60), through(80, 60, 80, 55), through(160, 60, 160, 48));
        assertThat(sheet.trace())
                .hasSize(2)
                .anyMatch(curve -> curve.spline().distanceTo(160, 48) < 0.5)
                .noneMatch(curve -> curve.spline().distanceTo(80, 55) < 3);
    }

    @Test
    void aHairlineOffABroadStrokeIsKept() {
        Sheet sheet = new Sheet(300, 140).write(20, through(20, 30, 280, 30)).write(1.5, through(150, 30, 150, 110));
        assertThat(sheet.trace()).hasSize(2).anyMatch(curve -> curve.spline().distanceTo(150, 110) < 1);
    }

    @Test
    void grainyPencilIsOneStroke() {
        Curve curve =
                only(new Sheet(240, 120).write(8, WAVE).grainy().bilevel(true).trace());
        assertThat(traced(curve).leash(WAVE)).isLessThan(4);
        assertThat(traced(curve).meanDistance(WAVE)).isLessThan(0.5);
    }

    @Test
    void anIKeepsItsDotWhichComesAfterItsStem() {
        List<Curve> curves = new Sheet(80, 120)
                .write(6, through(40.3, 28.6, 40.3, 28.6), through(40, 40, 40, 100))
                .trace();
        assertThat(curves).hasSize(2);
        assertThat(curves.get(1).spline().length(0.01)).isCloseTo(0, within(1e-6));
        assertThat(distance(traced(curves.get(1)).first(), xy(40.3, 28.6))).isLessThan(0.2);
        assertThat(widthAt(curves.get(1), xy(40, 28))).isCloseTo(6, withinPercentage(8));
    }

    @Test
    void aRingIsClosedAndRunsAnticlockwiseFromItsTop() {
        Curve curve = only(new Sheet(120, 120).write(5, arc(60, 60, 40, 0, 360)).trace());
        assertThat(curve.spline().isClosed()).isTrue();
        assertThat(traced(curve).first()[1]).isLessThan(35);
        assertThat(curve.spline().tangentAt(curve.spline().start())[0]).isNegative();
        assertThat(curve.spline().length(1e-3)).isCloseTo(2 * Math.PI * 40, withinPercentage(0.2));
    }

    @ParameterizedTest
    @EnumSource(FitOptions.Method.class)
    void aStrokeThatLeavesThePageEndsOnItsBorder(FitOptions.Method method) {
        Sheet sheet = new Sheet(200, 120).write(5, through(-20, 20, 220, 116));
        Curve curve = only(sheet.trace(FitOptions.defaults().withMethod(method)));
        assertThat(traced(curve).leash(through(0, 28, 200, 108))).isLessThan(1);
    }

    @Test
    void gapsInFaintInkAreBridged() {
        Sheet sheet = new Sheet(240, 120).write(WAVE, t -> 4, t -> (t + 0.1) % 0.2 < 0.035 ? 0.2 : 1);
        assertThat(sheet.ink().components()).hasSize(6);
        assertThat(traced(only(sheet.trace())).leash(WAVE)).isLessThan(1);
    }

    @Test
    void aFaintPlaceDoesNotOpenARing() {
        Sheet sheet = new Sheet(120, 120).write(arc(60, 60, 40, 0, 360), t -> 4, t -> t < 0.05 ? 0.2 : 1);
        assertThat(only(sheet.trace()).spline().isClosed()).isTrue();
    }

    @Test
    void aDashedLineKeepsItsGaps() {
        assertThat(new Sheet(240, 120)
                        .write(WAVE, t -> 4, t -> (t + 0.1) % 0.2 < 0.035 ? 0 : 1)
                        .trace())
                .hasSize(6);
    }

    @Test
    void aDimNoisyFilamentIsOneCurve() {
        Sheet sheet = new Sheet(240, 120).write(4, WAVE).glowing().noisy(0.4);
        Curve curve = only(sheet.trace(FitOptions.defaults().withMethod(FitOptions.Method.SMOOTH)));
        assertThat(traced(curve).meanDistance(WAVE)).isLessThan(0.3);
        assertThat(traced(curve).leash(WAVE)).isLessThan(3);
    }

    @Test
    void strokesRunRightAndDownAndStandInTheOrderOfReading() {
        List<PenPath> written = new ArrayList<>();
        for (int row = 0; row < 3; row++) {
            for (int word = 0; word < 3; word++) {
                // The lines climb, so that the end of each is level with the start of the one above.
                double x = 20 + 150 * word;
                double y = 100 + 60 * row - 20 * word;
                written.add(loops(x, y, 18, 3));
                written.add(through(x + 110, y - 22, x + 100, y + 8));
            }
        }
        List<Curve> curves =
                new Sheet(470, 260).write(3, written.toArray(PenPath[]::new)).trace();
        assertThat(curves).hasSameSizeAs(written);
        for (int i = 0; i < written.size(); i++) {
            assertThat(traced(curves.get(i)).leash(written.get(i)))
                    .as("stroke %d", i)
                    .isLessThan(1.5);
        }
    }

    @Test
    void aLineOfSmallWritingIsFinishedBeforeALargeOneBelowIt() {
        PenPath[] written = {
            loops(120, 30, 10, 4),
            loops(200, 30, 10, 4),
            loops(280, 30, 10, 4),
            loops(20, 110, 35, 3),
            loops(220, 110, 35, 3)
        };
        List<Curve> curves = new Sheet(400, 170).write(2.5, written).trace();
        assertThat(curves).hasSameSizeAs(written);
        for (int i = 0; i < written.length; i++) {
            assertThat(distance(traced(curves.get(i)).first(), written[i].first()))
                    .as("stroke %d", i)
                    .isLessThan(1);
        }
    }

    @Test
    void anUnderlineComesAfterItsWord() {
        PenPath[] written = {loops(30, 50, 30, 2), loops(130, 50, 30, 2), through(25, 100, 220, 96)};
        List<Curve> curves = new Sheet(240, 120).write(3, written).trace();
        assertThat(curves).hasSameSizeAs(written);
        for (int i = 0; i < written.length; i++) {
            assertThat(traced(curves.get(i)).leash(written[i]))
                    .as("stroke %d", i)
                    .isLessThan(1.5);
        }
    }

    @Test
    void theToleranceFollowsThePenAndTheNoiseUnlessItIsGiven() {
        Sheet fine = new Sheet(240, 120).write(4, WAVE);
        double tolerance = new SmoothedInk(fine.ink()).tolerance();
        assertThat(only(fine.trace()).fit().orElseThrow().tolerance()).hasValue(Math.rint(100 * tolerance) / 100);
        assertThat(only(fine.trace(FitOptions.tolerance(2))).fit().orElseThrow().tolerance())
                .hasValue(2);
        assertThat(new SmoothedInk(new Sheet(240, 120).write(20, WAVE).ink()).tolerance())
                .isGreaterThan(1.5 * tolerance);
        assertThat(new SmoothedInk(fine.noisy(0.15).ink()).tolerance()).isGreaterThan(1.1 * tolerance);
    }

    @Test
    void blankPaperHasNoStrokes() {
        assertThat(Centerlines.extract(speckled(50, 0, 1), TraceOptions.defaults(), new TraceLog(), Progress.NONE))
                .isEmpty();
    }

    private static Ink speckled(int side, double density, int seed) {
        Random random = new Random(seed);
        float[] coverage = new float[side * side];
        for (int i = 0; i < coverage.length; i++) {
            coverage[i] = random.nextDouble() < density ? 1 : 0;
        }
        return Ink.ofCoverage(new Plane(side, side, coverage));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3, 0.5, 0.7, 0.95, 1})
    void anyNoiseGivesCurvesOnThePage(double density) {
        for (int side : new int[] {1, 2, 3, 5, 9, 17, 60}) {
            Ink ink = speckled(side, density, side);
            List<Curve> curves = Centerlines.extract(ink, TraceOptions.defaults(), new TraceLog(), Progress.NONE);
            assertThat(curves.isEmpty()).isEqualTo(ink.components().isEmpty());
            for (Curve curve : curves) {
                for (double coordinate : curve.spline().sample(20).toArray()) {
                    assertThat(coordinate).isBetween(-1.0, side + 1.0);
                }
            }
        }
    }

    @Test
    void theResultIsTheSameOnAnyNumberOfThreads() {
        Ink ink = speckled(80, 0.25, 1);
        assertThat(traceOn(4, ink)).hasSizeGreaterThan(100).isEqualTo(traceOn(1, ink));
    }

    private static List<Curve> traceOn(int threads, Ink ink) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> Centerlines.extract(ink, TraceOptions.defaults(), new TraceLog(), Progress.NONE))
                    .join();
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void itCanBeCancelled() {
        Progress cancelled = new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        Ink ink = new Sheet(240, 120).write(4, WAVE).ink();
        assertThatThrownBy(() -> Centerlines.extract(ink, TraceOptions.defaults(), new TraceLog(), cancelled))
                .isInstanceOf(CancellationException.class);
    }
}
