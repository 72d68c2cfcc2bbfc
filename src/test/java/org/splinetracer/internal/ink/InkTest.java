package org.splinetracer.internal.ink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Channels;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.trace.Tracer;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;

class InkTest {
    private static final int WIDTH = 400;
    private static final int HEIGHT = 200;
    private static final Points STROKE = Shapes.signature(1, 30, 40, 340, 120);

    private static Page signed(int colour) {
        return new Page(WIDTH, HEIGHT).stroke(STROKE, 4, colour);
    }

    private static Ink inkOf(Scan scan) {
        return InkDetector.inkOf(scan, TraceOptions.defaults(), Progress.NONE);
    }

    static Stream<Named<Supplier<Scan>>> spoiledPages() {
        return Stream.of(
                page("clean", () -> signed(Page.BLACK).scanned().grey()),
                page("bilevel", () -> signed(Page.BLACK).scanned().bilevel()),
                page("light on dark", () -> signed(Page.BLACK).scanned().grey().withInverted(true)),
                page("yellow ink", () -> signed(0xf0d820).scanned().colour()),
                page("faint pencil", () -> signed(0xd4d4d4).scanned().grey()),
                page("noise", () -> signed(Page.BLACK).blurred().noisy(28).grey()),
                page("uneven light", () -> signed(Page.BLACK)
                        .lit((x, y) -> 1 - x / 700 - y / 900)
                        .scanned()
                        .grey()),
                page("hard shadow", () -> signed(Page.BLACK)
                        .lit((x, y) -> x + y / 2 > 260 ? 0.45 : 1)
                        .scanned()
                        .grey()),
                page("show-through", () -> signed(Page.BLACK)
                        .showingThrough(List.of(Shapes.signature(2, 30, 30, 340, 140)), 5, 0xc0c0c0)
                        .scanned()
                        .grey()),
                page("scanner's border", () -> signed(Page.BLACK)
                        .fill(Page.BLACK, Shapes.polygon(0, 0, 9, 0, 7, 194, 400, 188, 400, 200, 0, 200))
                        .scanned()
                        .grey()),
                page("dust", InkTest::dusty),
                page("desk", InkTest::onADesk),
                page("dark sheet on white", InkTest::onADarkSheet),
                page("16 bits", InkTest::dimShorts),
                page("floats with gaps", InkTest::floatsWithGaps));
    }

    private static Named<Supplier<Scan>> page(String name, Supplier<Scan> scan) {
        return Named.of(name, scan);
    }

    private static Scan dusty() {
        Page page = signed(Page.BLACK);
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            page.fill(Page.BLACK, Shapes.circle(random.nextDouble(WIDTH), random.nextDouble(HEIGHT), 0.9));
        }
        return page.scanned().grey();
    }

    private static Scan onADesk() {
        Points sheet = Shapes.polygon(28, 10, 390, 22, 376, 192, 14, 178);
        Page page = signed(Page.BLUE).fill(0xb07028, Shapes.rectangle(0, 0, WIDTH, HEIGHT), sheet);
        return page.stroke(List.of(Shapes.line(150, 5, 380, 9), Shapes.line(30, 192, 200, 196)), 2, 0x807060)
                .scanned()
                .colour();
    }

    private static Scan onADarkSheet() {
        Points sheet = Shapes.polygon(40, 30, 150, 30, 150, 4, 168, 4, 168, 30, 370, 30, 370, 170, 40, 170);
        return signed(Page.BLACK).fill(0x909090, sheet).scanned().grey();
    }

    private static Scan dimShorts() {
        Scan grey = signed(Page.BLACK).scanned().grey();
        short[] pixels = new short[WIDTH * HEIGHT];
        Window.of(WIDTH, HEIGHT).visit((i, x, y) -> pixels[i] = (short) (40_300 - grey.value(x, y)));
        return Scan.ofShorts(WIDTH, HEIGHT, pixels);
    }

    private static Scan floatsWithGaps() {
        Scan grey = signed(Page.BLACK).scanned().grey();
        float[] pixels = new float[WIDTH * HEIGHT];
        Window.of(WIDTH, HEIGHT).visit((i, x, y) -> pixels[i] = x < 20 ? Float.NaN : grey.value(x, y) / 1e6f - 1e-4f);
        return Scan.ofFloats(WIDTH, HEIGHT, pixels);
    }

    @ParameterizedTest
    @MethodSource("spoiledPages")
    void theStrokeIsAllTheInk(Supplier<Scan> page) {
        Ink ink = inkOf(page.get());

        assertThat(ink.components()).hasSize(1);
        assertThat(STROKE.toList()).allMatch(point -> ink.holds((int) point[0], (int) point[1]));
        assertThat(ink.penWidth()).isCloseTo(4, withinPercentage(20));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 8, 20, 40})
    void pensOfAnyWidthAreFound(double width) {
        Points ring = Shapes.circle(100.3, 100.6, 66);
        Ink ink = inkOf(
                new Page(200, 200).stroke(ring, width, Page.BLACK).scanned().grey());

        assertThat(ink.components()).singleElement().matches(piece -> piece.holes() == 1);
        assertThat(ring.toList()).allMatch(point -> ink.at(point[0], point[1]) > Ink.EDGE);
        // At half its height the blur alone is 1.7 px wide.
        assertThat(ink.penWidth()).isCloseTo(Math.hypot(width, 1.7), withinPercentage(15));
    }

    @ParameterizedTest
    @ValueSource(ints = {Page.BLACK, 0x707070, 0xa0a0a0})
    void aSolidShapeIsInkThroughoutEvenInADimCorner(int colour) {
        Page page = new Page(260, 260).fill(colour, Shapes.circle(140, 140, 105));
        Ink ink = inkOf(
                page.lit((x, y) -> 1 - (x * x + y * y) / 300_000).scanned().grey());

        assertThat(ink.components()).hasSize(1);
        assertThat((double) ink.components().get(0).area()).isCloseTo(Math.PI * 105 * 105, withinPercentage(0.3));
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 14, 20, 28})
    void aScannersBorderOfAnyDepthLeavesNoSliver(int depth) {
        Points wedge = Shapes.polygon(0, 358, 700, 360 - depth, 700, 360, 0, 360);
        Page page = new Page(700, 360).stroke(STROKE, 4, Page.BLACK).fill(Page.BLACK, wedge);

        assertThat(inkOf(page.scanned().grey()).components()).hasSize(1);
    }

    @Test
    void theDullPatchesOfAMottledBodyAreNoHolesButPaperIs() {
        Points[] rings = new Points[7];
        Arrays.setAll(
                rings,
                i -> i == 0
                        ? Shapes.circle(100, 100, 80)
                        : Shapes.circle(100 + 50 * Math.cos(i), 100 + 50 * Math.sin(i), 6));
        Page page = new Page(200, 200).fill(0x505050, rings).fill(0xb8b8b8, rings[0], rings[1]);

        assertThat(inkOf(page.scanned().grey()).components()).singleElement().matches(piece -> piece.holes() == 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void crowdedSoftBlobsOnMottledPaperAreEachFound(int seed) {
        Random random = new Random(seed);
        Page page = new Page(252, 252);
        for (int i = 0; i < 36; i++) {
            double x = 6 + 46 * (i % 6) + random.nextDouble(6);
            page.fill(0x383838, Shapes.circle(x, 6 + 46 * (i / 6) + random.nextDouble(6), random.nextDouble(8, 17)));
        }
        page.lit((x, y) -> 0.9 - y / 2500 + 0.06 * Math.sin(x / 3 + seed) * Math.sin(y / 4));

        assertThat(inkOf(page.blurred().blurred().blurred().scanned().grey()).components())
                .hasSize(36);
    }

    @ParameterizedTest
    @CsvSource({"50, 230, 0", "50, 20, 0", "50, 230, 60", "120, 230, 60", "200, 90, -60"})
    void noiseUnderAnyLightIsNoInk(int size, double level, double fall) {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            float[] pixels = new float[size * size];
            Window.of(size, size)
                    .visit((i, x, y) -> pixels[i] = (float) (level - fall * x / size + 2 * random.nextGaussian()));

            assertThat(inkOf(Scan.ofFloats(size, size, pixels)).components()).isEmpty();
        }
    }

    @Test
    void aFaintStrokeStaysJoinedToTheStrongOneThatItCrosses() {
        Page page = new Page(200, 120).stroke(Shapes.line(20, 55, 180, 65), 6, Page.BLACK);
        Ink ink = inkOf(page.stroke(Shapes.line(95, 20, 105, 100), 3, 0x909090)
                .scanned()
                .grey());

        assertThat(ink.components()).hasSize(1);
        assertThat(ink.holds(95, 22) && ink.holds(104, 98)).isTrue();
    }

    @Test
    void theShadowOfAThickObjectIsNotPartOfIt() {
        Points disc = Shapes.circle(100, 100, 60);
        Page page = new Page(200, 200).fill(0x989898, disc.transformed(Affine.translation(5, 0)));
        Ink ink = inkOf(page.fill(0x101010, disc).scanned().grey());

        assertThat(ink.components()).singleElement().matches(piece -> piece.right() <= 162);
    }

    @Test
    void theDotOfAFinePenSurvivesBesideAMarker() {
        Page page = new Page(WIDTH, 300).stroke(STROKE, 2.5, Page.BLACK).fill(Page.BLACK, Shapes.circle(200, 20, 1.8));
        Ink ink = inkOf(page.stroke(Shapes.line(30, 210, 370, 225, 30, 270), 24, Page.BLACK)
                .scanned()
                .grey());

        assertThat(ink.holds(200, 20)).isTrue();
    }

    @Test
    void aGivenMinSizeDecidesWhatIsASpeck() {
        Scan scan = signed(Page.BLACK)
                .fill(Page.BLACK, Shapes.circle(200, 20, 3))
                .scanned()
                .grey();

        assertThat(InkDetector.inkOf(scan, TraceOptions.defaults().withMinSize(20), Progress.NONE)
                        .components())
                .hasSize(2);
        assertThat(InkDetector.inkOf(scan, TraceOptions.defaults().withMinSize(40), Progress.NONE)
                        .components())
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(floats = {1e-30f, 1e-9f, 1, 1e30f})
    void theUnitOfAFloatImageDoesNotMatter(float unit) {
        Scan scan = signed(Page.BLACK).scanned().grey();
        Plane values = Channels.values(scan);
        float[] scaled = new float[values.size()];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = unit * values.get(i);
        }

        Ink ink = InkDetector.inkOf(
                Scan.ofFloats(values.width, values.height, scaled), TraceOptions.defaults(), Progress.NONE);

        long expected = Component.totalArea(
                InkDetector.inkOf(scan, TraceOptions.defaults(), Progress.NONE).components());
        assertThat(Component.totalArea(ink.components())).isCloseTo(expected, withinPercentage(1));
    }

    @Test
    void aMeshThatIsFilledInIsDoubtful() {
        byte[] pixels = new byte[100 * 100];
        for (int i = 0; i < pixels.length; i++) {
            int x = i % 100;
            int y = i / 100;
            boolean inside = Math.min(x, y) >= 30 && Math.max(x, y) < 70;
            pixels[i] = (byte) (inside && (x + y) % 2 == 0 ? 0 : 255);
        }
        Scan mesh = Scan.ofBytes(100, 100, pixels);

        assertThat(Tracer.trace(mesh, TraceOptions.outline(), Progress.NONE)
                        .provenance()
                        .doubts())
                .anyMatch(doubt -> doubt.contains("pinholes"));
    }

    @Test
    void whatWasLeftOutIsRecorded() {
        Page page = signed(Page.BLACK).stroke(Shapes.line(0, 185, WIDTH, 185), 2, Page.BLACK);
        page.fill(Page.BLACK, Shapes.circle(200, 15, 3)).fill(Page.BLACK, Shapes.circle(300, 15, 3));
        TraceOptions options = TraceOptions.defaults().withMinSize(40).withRemoveRules(true);

        assertThat(Tracer.trace(page.scanned().grey(), options, Progress.NONE)
                        .provenance()
                        .removed())
                .containsExactly("1 rule erased", "2 specks dropped");
    }

    @Test
    void theRecordOfATraceGivesItsInkAgain() {
        Page page = signed(Page.BLACK).stroke(Shapes.line(0, 185, WIDTH, 185), 2, Page.BLACK);
        Scan scan = page.fill(Page.BLACK, Shapes.circle(200, 15, 3)).scanned().grey();
        TraceOptions options = TraceOptions.defaults().withMinSize(40).withRemoveRules(true);
        TraceOptions recorded =
                InkDetector.optionsOf(Tracer.trace(scan, options, Progress.NONE).provenance());

        assertThat(inkOf(scan).components()).hasSize(3);
        assertThat(InkDetector.inkOf(scan, recorded, Progress.NONE).components())
                .hasSize(1);
    }

    @Test
    void aGivenThresholdMakesInkOfExactlyItsRange() {
        Scan scan = signed(Page.BLACK).scanned().grey();
        Ink dark = InkDetector.inkOf(
                scan, TraceOptions.defaults().withThreshold(90).withMinSize(0), Progress.NONE);
        Ink band = InkDetector.inkOf(
                scan, TraceOptions.defaults().withThreshold(100, 200).withMinSize(0), Progress.NONE);

        Window.of(WIDTH, HEIGHT).visit((i, x, y) -> {
            float value = scan.value(x, y);
            assertThat(dark.holds(x, y) == (value <= 90) && band.holds(x, y) == (value >= 100 && value <= 200))
                    .isTrue();
        });
    }

    @Test
    void swappedThresholdsAreRefused() {
        TraceOptions swapped = TraceOptions.defaults().withThreshold(200, 100);

        assertThatThrownBy(() -> InkDetector.inkOf(new Page(8, 8).grey(), swapped, Progress.NONE))
                .isInstanceOf(SplineException.class)
                .hasMessageContaining("swap");
    }

    @Test
    void aGivenPolarityOverrulesThePage() {
        Scan scan = new Page(120, 120)
                .fill(Page.BLACK, Shapes.circle(60, 60, 40))
                .scanned()
                .grey();
        Ink light = InkDetector.inkOf(scan, TraceOptions.outline().withInk(TraceOptions.Pen.LIGHT), Progress.NONE);

        assertThat(light.holds(3, 3)).isTrue();
        assertThat(light.holds(60, 60)).isFalse();
    }
}
