package org.splinetracer.internal.trace.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.Splines;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.topology.CurveEnds;
import org.splinetracer.internal.trace.Tracer;
import org.splinetracer.internal.trace.stroke.PenPath;
import org.splinetracer.internal.trace.stroke.Sheet;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** Line drawings whose true graph is known. The counts are of branches, junctions, ends and loops. */
class InkNetworkTest {
    private static final PenPath BAR = PenPath.through(20, 60.3, 180, 60.3);

    private static Drawing trace(Sheet sheet) {
        return Splines.trace(sheet.scan(), TraceOptions.network());
    }

    private static Sheet tee(double pen, double degrees) {
        double angle = Math.toRadians(degrees);
        return new Sheet(200, 150)
                .write(
                        pen,
                        BAR,
                        PenPath.through(100.4, 60.3, 100.4 + 75 * Math.cos(angle), 60.3 + 75 * Math.sin(angle)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {90, 60, 40, 25})
    void aLineThatEndsOnAnotherMeetsItAtTheTruePlace(double degrees) {
        Drawing drawing = trace(tee(4, degrees));
        assertThat(Graphs.counts(drawing)).containsExactly(3, 1, 3, 0);
        assertThat(Graphs.toJunction(drawing, 100.4, 60.3)).isLessThan(0.2 / Math.sin(Math.toRadians(degrees)));
        assertThat(Graphs.totals(drawing).totalLength()).isCloseTo(160 + 75, within(1.0));
        assertThat(Graphs.totals(drawing).meanWidth()).isCloseTo(4, within(0.2));
        assertThat(drawing.provenance().chosen()).containsEntry("lines", "ink");
        assertThat(drawing.provenance().doubts()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {90, 70, 45, 30})
    void aCrossingIsOneJunction(double degrees) {
        Drawing drawing = trace(new Sheet(200, 200)
                .write(4, PenPath.line(100.2, 99.7, 160, 10), PenPath.line(100.2, 99.7, 160, 10 + degrees)));
        assertThat(Graphs.counts(drawing)).containsExactly(4, 1, 4, 0);
        assertThat(Graphs.toJunction(drawing, 100.2, 99.7)).isLessThan(0.3);
    }

    @Test
    void theBarOfAnHIsNoCrossing() {
        Drawing drawing = trace(new Sheet(100, 100)
                .write(
                        3,
                        PenPath.through(45, 10, 45, 90),
                        PenPath.through(54, 10, 54, 90),
                        PenPath.through(45, 50, 54, 50)));
        assertThat(Graphs.counts(drawing)).containsExactly(5, 2, 4, 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {25, 40, 90})
    void aSharpCornerIsNoJunction(double degrees) {
        double dx = 80 * Math.tan(Math.toRadians(degrees / 2));
        Drawing drawing = trace(new Sheet(200, 120).write(4, PenPath.through(100 - dx, 20, 100, 100, 100 + dx, 20)));
        assertThat(Graphs.counts(drawing)).containsExactly(1, 0, 2, 0);
        assertThat(drawing.curves().get(0).spline().distanceTo(100, 100)).isLessThan(0.6);
    }

    @Test
    void ringsAndDotsAreKept() {
        Drawing drawing = trace(new Sheet(200, 100)
                .write(4, PenPath.arc(50, 50, 30, 0, 360), PenPath.through(100, 50, 100.1, 50))
                .write(4, PenPath.arc(150, 30, 15, 0, 360), PenPath.through(150, 45, 150, 90)));
        assertThat(drawing.curves())
                .hasSize(4)
                .filteredOn(curve -> curve.spline().isClosed())
                .hasSize(1);
        assertThat(Graphs.counts(drawing)).containsExactly(3, 1, 1, 2);
    }

    @Test
    void aFadedLineIsCarriedOnButACleanGapStaysOpen() {
        PenPath stem = PenPath.through(100, 140, 100, 60.3);
        Drawing faded =
                trace(new Sheet(200, 150).write(4, BAR).write(stem, share -> 4, share -> share < 0.88 ? 1 : 0.3));
        Drawing apart = trace(new Sheet(200, 150).write(4, BAR).write(stem, share -> 4, share -> share < 0.88 ? 1 : 0));
        assertThat(Graphs.counts(faded)).containsExactly(3, 1, 3, 0);
        assertThat(Graphs.counts(apart)).containsExactly(2, 0, 4, 0);
    }

    @ParameterizedTest
    @EnumSource(FitOptions.Method.class)
    void endsMeetExactlyUnderEveryMethodAndInASelection(FitOptions.Method method) {
        Scan scan = new Sheet(260, 170)
                .write(3, Graphs.honeycomb(4, 3, 26, 20))
                .noisy(0.03)
                .scan();
        TraceOptions options =
                TraceOptions.network().withFit(FitOptions.defaults().withMethod(method));
        Drawing drawing = Tracer.traceInside(
                scan, Region.rectangle("", 7, 3, 250, 165), options, Optional.empty(), Progress.NONE);
        assertThat(Graphs.counts(drawing)).containsExactly(37, 24, 2, 12);
        assertThat(drawing.curves())
                .allMatch(curve -> curve.widths().isPresent() && curve.fit().isPresent());
    }

    @Test
    void aScribbleIsDrawnOnceAndHasNoEndsThatNearlyMeet() {
        Random random = new Random(7);
        for (int round = 0; round < 12; round++) {
            Sheet sheet = new Sheet(150, 150).bilevel(round % 2 == 0);
            for (int i = 0; i < 10; i++) {
                sheet.write(
                        2 + 4 * random.nextDouble(),
                        PenPath.arc(
                                150 * random.nextDouble(),
                                150 * random.nextDouble(),
                                3 + 70 * random.nextDouble(),
                                0,
                                360 * random.nextDouble()));
            }
            Drawing drawing = trace(sheet);
            assertThat(Tracer.page(sheet.scan(), TraceOptions.network(), Optional.empty(), Progress.NONE)
                            .mismatch()
                            .uncovered())
                    .isLessThan(0.03);
            List<double[]> ends = new ArrayList<>();
            drawing.curves()
                    .forEach(curve -> ends.addAll(List.of(CurveEnds.of(curve, true), CurveEnds.of(curve, false))));
            for (double[] end : ends) {
                assertThat(ends).allMatch(other -> Arrays.equals(end, other) || Vectors.distance(end, other) > 1e-3);
            }
        }
    }

    @Test
    void theNoteGivesTheTotalsInTheScansUnit() {
        Scan scan = tee(4, 90).scan().withCalibration(Calibration.of(0.1, 0.1, "mm"));
        assertThat(Splines.trace(scan, TraceOptions.network()).notes())
                .singleElement()
                .asString()
                .matches("The network is 23\\.[45]\\d? mm long, and has 3 branches, 1 junction, 3 ends and 0 loops\\.");
    }
}
