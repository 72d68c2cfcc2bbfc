package org.splinetracer.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.InkDetector;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;

class TracerTest {
    private static final Points WAVE =
            Shapes.sampled(100, t -> new double[] {40 + 320 * t, 100 + 50 * Math.sin(9 * t)});

    private static Drawing trace(Scan scan) {
        return Tracer.trace(scan, TraceOptions.defaults(), Progress.NONE);
    }

    private static String chosen(Page page, String option) {
        return trace(page.scanned().grey()).provenance().chosen().get(option);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 4, 16, 40})
    void aPenGetsCenterlines(double width) {
        assertThat(chosen(new Page(400, 200).stroke(WAVE, width, Page.BLACK), "mode"))
                .isEqualTo("centerline");
    }

    @Test
    void largeTypeGetsOutlinesThoughItsStrokesAreAsEvenAsAMarkers() {
        Page type = new Page(240, 340)
                .fill(Page.BLACK, Shapes.polygon(40, 30, 70, 33, 46, 272, 196, 287, 193, 317, 13, 299));
        Page marker = new Page(240, 340).stroke(Shapes.line(55, 45, 30, 285, 180, 300), 30, Page.BLACK);

        assertThat(chosen(type, "mode")).isEqualTo("outline");
        assertThat(chosen(marker, "mode")).isEqualTo("centerline");
    }

    @Test
    void cellsAndBodiesWithLegsGetOutlines() {
        Page cells = new Page(200, 60);
        Page beetle = new Page(240, 240).fill(Page.BLACK, Shapes.circle(120, 120, 35));
        for (int i = 0; i < 8; i++) {
            cells.fill(Page.BLACK, Shapes.circle(16 + 24 * i, 30, 4 + i / 2.0));
            beetle.stroke(
                    Shapes.line(120, 120, 120 + 110 * Math.cos(0.8 * i), 120 + 110 * Math.sin(0.8 * i)), 5, Page.BLACK);
        }

        assertThat(chosen(cells, "mode")).isEqualTo("outline");
        assertThat(chosen(beetle, "mode")).isEqualTo("outline");
    }

    @Test
    void theToleranceOfAnOutlineFollowsTheNoise() {
        Points disc = Shapes.circle(100, 100, 70);
        String clean = chosen(new Page(200, 200).fill(Page.BLACK, disc), "tolerance");
        String noisy =
                chosen(new Page(200, 200).fill(Page.BLACK, disc).blurred().noisy(14), "tolerance");

        assertThat(Double.parseDouble(noisy)).isGreaterThan(1.5 * Double.parseDouble(clean));
    }

    @Test
    void theRecordHoldsWhatWasAskedAndWhatWasChosen() {
        Scan scan = new Page(400, 200)
                .stroke(WAVE, 4, Page.BLACK)
                .scanned()
                .grey()
                .withName("wave.png")
                .withPosition(Position.of(1, 2, 3));
        Drawing open = trace(scan);
        Drawing given = Tracer.trace(
                scan, TraceOptions.outline().withMinSize(9).withFit(FitOptions.tolerance(1)), Progress.NONE);

        assertThat(open.provenance().source()).isEqualTo("wave.png");
        assertThat(open.provenance().options()).containsEntry("mode", "auto").containsEntry("tolerance", "auto");
        assertThat(open.provenance().chosen()).containsOnlyKeys("mode", "ink", "min-size", "tolerance");
        assertThat(open.curves()).singleElement().matches(curve -> curve.position()
                .equals(scan.position()));
        assertThat(open.notes()).isEmpty();
        assertThat(given.provenance().chosen()).containsOnlyKeys("ink");
        assertThat(given.curves().get(0).fit().orElseThrow().tolerance()).hasValue(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"CENTERLINE", "OUTLINE"})
    void eachCurveHasItsInksColour(TraceOptions.Mode mode) {
        Page page = new Page(400, 260)
                .stroke(WAVE, 6, Page.BLUE)
                .stroke(WAVE.transformed(Affine.translation(0, 60)), 6, Page.RED);
        List<Curve> curves = Tracer.trace(
                        page.blurred().colour(), TraceOptions.defaults().withMode(mode), Progress.NONE)
                .curves();

        assertThat(curves)
                .extracting(curve -> curve.colour().orElseThrow())
                .containsExactlyInAnyOrder(Page.BLUE, Page.RED);
    }

    @ParameterizedTest
    @CsvSource({"16, 16", "64, 48", "640, 480", "600, 12"})
    void strongUnevenLightIsNoInk(int width, int height) {
        List<DoubleBinaryOperator> lights = List.of(
                (x, y) -> 0.25 + 0.75 * x / width,
                (x, y) -> 0.2 + 0.4 * (x / width + y / height),
                (x, y) -> 1 - 1.4 * (Math.pow(x / width - 0.5, 2) + Math.pow(y / height - 0.5, 2)));

        for (DoubleBinaryOperator light : lights) {
            assertThat(trace(new Page(width, height).lit(light).noisy(3).grey()).curves())
                    .isEmpty();
        }
    }

    @Test
    void aFaintLineUnderUnevenLightIsInk() {
        Page page = new Page(400, 200).stroke(WAVE, 3, 0xdcdcdc).lit((x, y) -> 1 - x / 1000);

        assertThat(trace(page.blurred().noisy(1).grey()).curves()).hasSize(1);
    }

    @Test
    void theNoiseOfPaperThatIsClippedToWhiteIsNoInk() {
        DoubleBinaryOperator glare = (x, y) -> 255.0 / Page.PAPER;
        Page written = new Page(400, 200).stroke(WAVE, 3, 0xc0c0c0).blurred();

        assertThat(trace(new Page(400, 400).lit(glare).noisy(6).grey()).curves())
                .isEmpty();
        assertThat(trace(written.lit(glare).noisy(6).grey()).curves()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 24, 32, 300})
    void aShapeThatFillsItsImageIsTraced(int side) {
        double radius = Math.max(0.42 * side, side / 2.0 - 5);
        Page icon = new Page(side, side).fill(Page.BLACK, Shapes.circle(side / 2.0, side / 2.0, radius));

        assertThat(trace(icon.grey()).curves()).singleElement().satisfies(disc -> assertThat(
                        disc.spline().signedArea())
                .isCloseTo(Math.PI * radius * radius, withinPercentage(3)));
    }

    @Test
    void hotPixelsDoNotHideADimCell() {
        Scan cell = new Page(200, 200)
                .fill(Page.BLACK, Shapes.circle(100, 100, 40))
                .scanned()
                .grey();
        short[] counts = new short[200 * 200];
        for (int i = 0; i < counts.length; i++) {
            counts[i] = (short) (i % 9001 == 500 ? 65535 : 400 - cell.value(i % 200, i / 200));
        }

        assertThat(trace(Scan.ofShorts(200, 200, counts)).curves())
                .singleElement()
                .satisfies(disc ->
                        assertThat(disc.spline().signedArea()).isCloseTo(Math.PI * 40 * 40, withinPercentage(1)));
    }

    @Test
    void theBlackCornersOfATurnedPageAreNoInk() {
        Page page = new Page(500, 300)
                .fill(0, Shapes.rectangle(0, 0, 500, 300), Shapes.polygon(-2, 70, 462, -2, 502, 230, 38, 302))
                .stroke(Shapes.line(150, 120, 250, 180, 350, 130), 4, Page.BLACK);

        assertThat(trace(page.scanned().grey()).curves())
                .singleElement()
                .matches(curve -> curve.spline().distanceTo(200, 150) < 0.5);
    }

    @Test
    void aPageInAThinDarkFrameHasDarkInk() {
        Page page = new Page(600, 400)
                .fill(0, Shapes.rectangle(0, 0, 600, 400), Shapes.rectangle(8, 8, 584, 384))
                .stroke(Shapes.line(150, 120, 250, 180), 3, 0x808080);

        assertThat(chosen(page, "ink")).isEqualTo("dark");
    }

    @Test
    void noThresholdMakesInkOfMissingData() {
        float[] values = new float[60 * 60];
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.hypot(i % 60 - 29.5, Math.floorDiv(i, 60) - 29.5) < 20 ? 200 + i % 7 : Float.NaN;
        }
        Drawing drawing = Tracer.trace(
                Scan.ofFloats(60, 60, values), TraceOptions.outline().withThreshold(100, 300), Progress.NONE);

        assertThat(drawing.curves()).singleElement().satisfies(disc -> assertThat(
                        disc.spline().signedArea())
                .isCloseTo(Math.PI * 20 * 20, withinPercentage(2)));
    }

    @Test
    void aBlankPageGivesNoCurvesAndSaysSo() {
        List<Scan> blanks = List.of(
                new Page(1, 1).grey(),
                new Page(200, 100).colour(),
                new Page(200, 100).lit((x, y) -> 1 - x / 500).scanned().grey(),
                new Page(300, 300).lit((x, y) -> 0.5).noisy(30).grey());

        for (Scan blank : blanks) {
            assertThat(trace(blank).curves()).isEmpty();
            assertThat(trace(blank).notes()).containsExactly("No ink was found.");
        }
    }

    @ParameterizedTest
    @EnumSource(TraceOptions.Mode.class)
    void tinyImagesOfAnyContentAreTraced(TraceOptions.Mode mode) {
        Random random = new Random(1);
        for (int round = 0; round < 60; round++) {
            int width = 1 + random.nextInt(12);
            int height = 1 + random.nextInt(12);
            int[] pixels = random.ints(width * height, 0, 2 + round % 3)
                    .map(level -> level * 0x554433)
                    .toArray();
            TraceOptions options =
                    TraceOptions.defaults().withMode(mode).withMinSize(0).withRemoveRules(round % 2 == 0);
            Drawing drawing = Tracer.trace(Scan.ofRgb(width, height, pixels), options, Progress.NONE);

            assertThat(drawing.curves().isEmpty())
                    .isEqualTo(drawing.notes().stream().anyMatch(note -> note.startsWith("No ")));
            assertThat(drawing.curves())
                    .allMatch(curve -> curve.spline().bounds().max(0) < width + 3);
        }
    }

    @Test
    void tooManyShapesAreRefusedByTheLimit() {
        byte[] dots = new byte[960 * 960];
        Window.of(960, 960).visit((i, x, y) -> dots[i] = (byte) (x % 4 < 2 && y % 4 < 2 ? 0 : 255));
        TraceOptions dark = TraceOptions.defaults().withInk(TraceOptions.Pen.DARK);

        assertThatThrownBy(() -> Tracer.trace(Scan.ofBytes(960, 960, dots), dark, Progress.NONE))
                .isInstanceOf(SplineException.class)
                .hasMessageContaining("shapes and holes, past the limit of 50,000");
    }

    @Test
    void bilevelNoiseIsRefusedByALimit() {
        Scan noise = Scan.ofRgb(
                400,
                400,
                new Random(1).ints(400 * 400, 0, 2).map(bit -> bit * 0xffffff).toArray());

        assertThatThrownBy(() -> trace(noise))
                .isInstanceOf(SplineException.class)
                .hasMessageContaining("noise")
                .hasMessageContaining("limit of 2,000");
    }

    @Test
    void theWorkCanBeCancelled() {
        Progress halfway = new Progress() {
            private double done;

            @Override
            public void report(double fraction) {
                done = fraction;
            }

            @Override
            public boolean isCancelled() {
                return done > 0.3;
            }
        };
        Scan scan = new Page(400, 200).stroke(WAVE, 4, Page.BLACK).scanned().grey();

        assertThatThrownBy(() -> Tracer.trace(scan, TraceOptions.outline(), halfway))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"CENTERLINE", "OUTLINE"})
    void theMismatchIsTheShareThatIsLostOrMisplaced(TraceOptions.Mode mode) {
        Page page = new Page(300, 160)
                .stroke(Shapes.circle(80, 80, 60), 5, Page.BLACK)
                .stroke(Shapes.circle(220, 80, 20), 5, Page.BLACK);
        Scan scan = page.scanned().grey();
        TraceOptions options = TraceOptions.defaults().withMode(mode);
        Traced traced = Tracer.page(scan, options, Optional.empty(), Progress.NONE);
        List<Component> ink = InkDetector.inkOf(scan, options, Progress.NONE).components();
        List<Curve> large = traced.drawing().curves().stream()
                .filter(curve -> curve.spline().bounds().max(0) < 160)
                .toList();
        List<Curve> misplaced = large.stream()
                .map(curve -> curve.transformed(Affine.translation(140, 0)))
                .toList();

        assertThat(traced.mismatch().uncovered() + traced.mismatch().wrong()).isZero();
        assertThat(Mismatch.of(300, 160, ink, large).uncovered()).isCloseTo(0.25, within(0.01));
        assertThat(Mismatch.of(300, 160, ink, large).wrong()).isZero();
        assertThat(Mismatch.of(300, 160, ink, misplaced).wrong()).isOne();
    }

    @Test
    void strokesThatMissAPartOfALetterAreDoubted() {
        Page page = new Page(300, 160)
                .stroke(Shapes.line(20, 40, 280, 40), 12, Page.BLACK)
                .stroke(Shapes.line(20, 100, 120, 100), 12, Page.BLACK);
        Drawing whole = Tracer.trace(page.grey(), TraceOptions.centerline(), Progress.NONE);
        Scan withStem =
                page.stroke(Shapes.line(60, 100, 60, 118), 12, Page.BLACK).grey();
        TraceMethod<Ink> method =
                new TraceMethod<>("ink", new InkDetector(), (ink, options, log, progress) -> whole.curves());

        Drawing partial = method.trace(
                        withStem,
                        Region.of(Window.of(withStem)),
                        "",
                        TraceOptions.centerline(),
                        new TraceLog(),
                        Progress.NONE)
                .drawing();

        assertThat(whole.provenance().doubts()).isEmpty();
        assertThat(partial.provenance().doubts()).singleElement().asString().contains("mode outline");
    }
}
