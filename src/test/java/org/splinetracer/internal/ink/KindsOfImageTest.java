package org.splinetracer.internal.ink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.trace.Tracer;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.Match;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;

/** Kinds of image on which a plain threshold, or an estimate of the paper, goes wrong. */
class KindsOfImageTest {
    private static final Points STROKE = Shapes.signature(1, 30, 40, 340, 120);

    private static Ink inkOf(Scan scan) {
        return InkDetector.inkOf(scan, TraceOptions.defaults(), Progress.NONE);
    }

    private static Drawing centerlines(Scan scan) {
        return Tracer.trace(scan, TraceOptions.centerline(), Progress.NONE);
    }

    private static Points wave(double y) {
        return Shapes.sampled(80, t -> new double[] {30 + 340 * t, y + 14 * Math.sin(6 * t)});
    }

    static Stream<Arguments> shapesAtTheFrame() {
        Points all = Shapes.rectangle(0, 0, 160, 160);
        return Stream.of(
                Arguments.of(
                        "a disc with a slit", List.of(Shapes.circle(80, 80, 78), Shapes.rectangle(74, 45, 12, 70))),
                Arguments.of("a disc that touches", List.of(Shapes.circle(80, 80, 80), Shapes.circle(80, 80, 30))),
                Arguments.of(
                        "a tight H", List.of(all, Shapes.rectangle(40, 0, 80, 60), Shapes.rectangle(40, 95, 80, 65))),
                Arguments.of(
                        "a tight E",
                        List.of(all, Shapes.rectangle(35, 30, 125, 35), Shapes.rectangle(35, 95, 125, 35))),
                Arguments.of(
                        "a tight M",
                        List.of(
                                all,
                                Shapes.polygon(55, 0, 105, 0, 80, 70),
                                Shapes.polygon(35, 160, 35, 45, 68, 130, 92, 130, 125, 45, 125, 160))),
                Arguments.of(
                        "thick walls",
                        List.of(all, Shapes.rectangle(12, 12, 60, 136), Shapes.rectangle(84, 12, 64, 136))),
                Arguments.of(
                        "two rooms", List.of(all, Shapes.rectangle(8, 8, 144, 50), Shapes.rectangle(8, 66, 144, 86))),
                Arguments.of(
                        "walls",
                        List.of(all, Shapes.polygon(5, 5, 70, 5, 70, 90, 75, 90, 75, 5, 155, 5, 155, 155, 5, 155))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("shapesAtTheFrame")
    void aShapeThatFillsOrTouchesTheFrameIsInk(String name, List<Points> rings) {
        Page page = new Page(160, 160).fill(Page.BLACK, rings.toArray(Points[]::new));
        Scan truth = page.bilevel();
        double area = 160 * 160
                - IntStream.range(0, 160 * 160)
                        .mapToDouble(i -> truth.value(i % 160, i / 160) / 255)
                        .sum();

        for (Scan scan : List.of(truth, page.grey(), page.scanned().grey())) {
            assertThat(inkOf(scan).isLight()).isFalse();
            assertThat((double) Component.totalArea(inkOf(scan).components())).isCloseTo(area, withinPercentage(1));
        }
    }

    @Test
    void theWhiteSilhouetteOfATightMaskIsInk() {
        Points animal = Shapes.polygon(
                1, 30, 30, 1, 60, 50, 185, 55, 198, 158, 175, 158, 160, 105, 85, 105, 75, 158, 50, 158, 45, 70);
        Page mask = new Page(200, 160).fill(Page.BLACK, Shapes.rectangle(0, 0, 200, 160), animal);

        assertThat(inkOf(mask.bilevel()).isLight()).isTrue();
    }

    @Test
    void anIconWhoseRoundedCornersAloneAreLightIsInk() {
        Points icon = Shapes.polygon(8, 0, 152, 0, 160, 8, 160, 152, 152, 160, 8, 160, 0, 152, 0, 8);
        Page page = new Page(160, 160).fill(Page.BLACK, icon, Shapes.circle(80, 80, 45));

        assertThat(inkOf(page.grey()).isLight()).isFalse();
        assertThat(inkOf(page.scanned().grey()).isLight()).isFalse();
    }

    /** Discs on a dark background, each as x, y, radius and brightness. */
    private static Scan glowing(double[]... discs) {
        Random random = new Random(1);
        float[] pixels = new float[200 * 200];
        Window.of(200, 200).visit((i, x, y) -> {
            pixels[i] = (float) (30 + 3 * random.nextGaussian());
            for (double[] disc : discs) {
                pixels[i] += (float) (disc[3] / (1 + Math.exp(Math.hypot(x - disc[0], y - disc[1]) - disc[2])));
            }
        });
        return Scan.ofFloats(200, 200, pixels);
    }

    @Test
    void largeGlowingCellsThatTheFrameCutsAreInk() {
        Scan cells = glowing(
                new double[] {60, 60, 32, 190}, new double[] {185, 90, 32, 130}, new double[] {90, 185, 32, 160});

        Drawing drawing = Tracer.trace(cells, TraceOptions.outline(), Progress.NONE);

        assertThat(drawing.provenance().chosen()).containsEntry("ink", "light");
        assertThat(drawing.curves()).hasSize(3);
        assertThat(drawing.provenance().doubts()).isEmpty();
    }

    @Test
    void glowingCellsAreInkThoughTheFrameHalvesThemAll() {
        Scan cells = glowing(
                new double[] {5, 100, 50, 160}, new double[] {195, 100, 50, 160}, new double[] {100, 5, 40, 160});

        assertThat(inkOf(cells).isLight()).isTrue();
        assertThat(inkOf(glowing(new double[] {5, 100, 70, 160})).isLight()).isTrue();
    }

    @Test
    void anUnclearPolarityIsDoubtedUnlessItWasGiven() {
        // As a light disc at the frame grows, it turns from a cell into the background of a dark shape.
        List<Scan> discs = IntStream.rangeClosed(1, 12)
                .mapToObj(size -> glowing(new double[] {60 - 50 * size, 100, 50 * size, 160}))
                .toList();
        TraceOptions light = TraceOptions.outline().withInk(TraceOptions.Pen.LIGHT);

        assertThat(discs.stream()
                        .flatMap(disc ->
                                Tracer.trace(disc, TraceOptions.outline(), Progress.NONE)
                                        .provenance()
                                        .doubts()
                                        .stream()))
                .anyMatch(doubt -> doubt.contains("set ink to"));
        assertThat(discs.stream()
                        .flatMap(disc -> Tracer.trace(disc, light, Progress.NONE).provenance().doubts().stream()))
                .isEmpty();
    }

    /** A page on a transparent ground, whose opacity is the darkness of another. */
    private static Scan transparent(Page colours, Page shape) {
        Scan paint = colours.colour();
        Scan cover = shape.grey();
        int[] pixels = new int[paint.width() * paint.height()];
        byte[] opacity = new byte[pixels.length];
        Window.of(paint).visit((i, x, y) -> {
            double alpha = 1 - cover.value(x, y) / Page.PAPER;
            opacity[i] = (byte) Math.round(255 * alpha);
            for (int shift = 0; shift < 24; shift += 8) {
                pixels[i] |= (int) Math.round(alpha * (paint.rgb(x, y) >> shift & 0xff) + (1 - alpha) * 255) << shift;
            }
        });
        return Scan.ofRgb(paint.width(), paint.height(), pixels).withOpacity(opacity);
    }

    @Test
    void whatIsOpaqueIsInkWhateverItsColours() {
        Page colours = new Page(128, 128).fill(Page.BLUE, Shapes.rectangle(0, 0, 64, 128));
        Page shape = new Page(128, 128).fill(0, Shapes.circle(64, 64, 64), Shapes.circle(64, 64, 20));

        assertThat(inkOf(transparent(colours, shape)).components())
                .singleElement()
                .satisfies(ring ->
                        assertThat((double) ring.area()).isCloseTo(Math.PI * (64 * 64 - 20 * 20), withinPercentage(1)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0xf0f0f0, 0xa08860})
    void onAnOpaqueSheetTheWritingIsInk(int paper) {
        Page colours =
                new Page(400, 200).fill(paper, Shapes.rectangle(0, 0, 400, 200)).stroke(STROKE, 4, Page.BLACK);
        Page sheet = new Page(400, 200).fill(0, Shapes.polygon(20, 8, 395, 20, 384, 194, 6, 180));

        assertThat(Match.of(centerlines(transparent(colours.scanned(), sheet)), STROKE)
                        .wrong(2))
                .isZero();
    }

    @Test
    void aCaptionBesideALargeShapeKeepsItsSmallestDots() {
        Page page = new Page(400, 300).fill(0, Shapes.circle(200, 120, 100));
        page.stroke(Shapes.print(1, 120, 260, 160, 9), 1, 0).fill(0, Shapes.circle(100.5, 262.5, 1));

        assertThat(inkOf(page.grey()).holds(100, 262)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {0xa0a0a0, 0xc8c8c8})
    void faintPencilBesideDarkInkIsTraced(int pencil) {
        Page page = new Page(400, 200).stroke(wave(50), 4, Page.BLACK).stroke(wave(140), 4, pencil);
        Drawing drawing = centerlines(page.scanned().grey());

        assertThat(drawing.curves()).hasSize(2);
        assertThat(Match.of(drawing, wave(140)).missed(1)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"3, 2", "2, 2.5", "5, 2", "2, 1.5", "2.7, 1.3"})
    void closeParallelsStayApart(double width, double gap) {
        Page page = new Page(400, 120);
        for (int line = 0; line < 4; line++) {
            page.stroke(wave(45 + line * (width + gap)), width, Page.BLACK);
        }

        assertThat(inkOf(page.scanned().grey()).components()).hasSize(4);
    }

    @Test
    void denseHatchingHidesNeitherItselfNorTheRest() {
        List<Points> hatching = new ArrayList<>();
        for (int line = 0; line < 20; line++) {
            hatching.add(Shapes.line(400 + 5.5 * line, 40, 402 + 5.5 * line, 150));
            hatching.add(Shapes.line(397, 43 + 5.5 * line, 510, 41 + 5.5 * line));
        }
        Page page = new Page(540, 200).stroke(STROKE, 3, Page.BLACK).stroke(hatching, 2, Page.BLACK);
        Ink ink = inkOf(page.scanned().grey());

        assertThat(ink.components()).hasSize(2);
        assertThat(ink.components().stream().mapToInt(Component::holes).max().orElseThrow())
                .isEqualTo(19 * 19);
    }

    @Test
    void aHairlineOnASpoiledPageIsWhole() {
        Page page = new Page(400, 200).stroke(STROKE, 1.2, Page.BLACK).lit((x, y) -> 1 - x / 900);

        assertThat(Match.of(centerlines(page.blurred().noisy(7).grey()), STROKE).wrong(1))
                .isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aFilamentOfOnePixelInANoisyImageIsOneCurve(int seed) {
        Scan line = new Page(400, 120).stroke(wave(60), 1.1, 0).blurred().grey();
        Random random = new Random(seed);
        short[] counts = new short[400 * 120];
        Window.of(line)
                .visit((i, x, y) ->
                        counts[i] = (short) (1000 + 4 * (Page.PAPER - line.value(x, y)) + 110 * random.nextGaussian()));
        Drawing drawing = centerlines(Scan.ofShorts(400, 120, counts));

        assertThat(drawing.curves()).hasSize(1);
        assertThat(Match.of(drawing, wave(60)).missed(1.5)).isLessThan(0.03);
    }

    @Test
    void theVeinsOfALeafAreNoWriting() {
        Page page = new Page(400, 300).fill(0x505050, Shapes.circle(200, 150, 130));
        for (int vein = 0; vein < 9; vein++) {
            page.stroke(Shapes.line(110, 70 + 18 * vein, 290, 90 + 18 * vein), 3, 0x909090);
        }

        assertThat(inkOf(page.scanned().grey()).components()).singleElement().satisfies(leaf -> {
            assertThat((double) leaf.area()).isCloseTo(Math.PI * 130 * 130, withinPercentage(0.5));
            assertThat(leaf.holes()).isZero();
        });
    }

    @Test
    void aCreasedLeafWithTeethAndAShadowIsOneShape() {
        Points teeth = Shapes.sampled(120, t -> {
            double radius = 170 + 14 * (Math.round(119 * t) % 2);
            return new double[] {220 + radius * Math.cos(2 * Math.PI * t), 220 + radius * Math.sin(2 * Math.PI * t)};
        });
        Page page = new Page(440, 440).fill(0x303030, teeth).showingThrough(List.of(teeth), 9, 0x808080);
        for (int crease = 0; crease < 12; crease++) {
            page.stroke(Shapes.line(110, 100 + 20 * crease, 330, 120 + 20 * crease), 4, 0x101010);
        }
        assertThat(Tracer.trace(page.scanned().grey(), TraceOptions.defaults(), Progress.NONE)
                        .curves())
                .singleElement()
                .satisfies(leaf -> assertThat(Math.abs(leaf.spline().signedArea()))
                        .isCloseTo(Math.PI * 178 * 178, withinPercentage(3)));
    }

    @Test
    void theEdgesOfABookAreItsBorder() {
        Page page = new Page(700, 200);
        for (int line = 0; line < 5; line++) {
            page.stroke(Shapes.print(line, 150, 30 + 30 * line, 500, 16), 2.5, Page.BLACK);
            page.stroke(Shapes.line(12 + 16 * line, 0, 14 + 16 * line, 200), 4, 0x505050);
        }
        Scan scan = page.lit((x, y) -> x < 90 ? 0.7 : 1).scanned().grey();
        Drawing drawing = Tracer.trace(scan, TraceOptions.outline(), Progress.NONE);

        assertThat(drawing.curves())
                .isNotEmpty()
                .allMatch(curve -> curve.spline().bounds().min(0) > 140);
        assertThat(drawing.provenance().removed()).contains("border cleared");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 25})
    void faintWritingOnASheetOnADarkDeskIsInk(double slant) {
        Points sheet = Shapes.polygon(60 + slant, 40, 460, 40 + slant, 460 - slant, 290, 60, 290 - slant);
        Points writing = Shapes.signature(1, 110, 100, 300, 120);
        Page page = new Page(520, 330)
                .stroke(writing, 3, 0xc0c0c0)
                .fill(Page.BLACK, Shapes.rectangle(0, 0, 520, 330), sheet);

        Drawing drawing = centerlines(page.scanned().grey());

        assertThat(Match.of(drawing, writing).wrong(2)).isLessThan(0.04);
    }

    @Test
    void aBorderIsClearedThoughMuchWritingRunsIntoIt() {
        Page page = new Page(500, 300).fill(Page.BLACK, Shapes.rectangle(0, 220, 500, 80));
        for (int line = 0; line < 5; line++) {
            page.stroke(Shapes.print(line, 30, 15 + 32 * line, 440, 18), 3, Page.BLACK);
        }
        for (int x = 200; x < 500; x += 16) {
            page.stroke(Shapes.line(x, 190, x, 225), 7, Page.BLACK);
        }

        assertThat(inkOf(page.scanned().grey()).holds(250, 280)).isFalse();
    }

    @Test
    void aFewDarkDetailsDoNotMakeABackgroundOfTheirShape() {
        Page page = new Page(160, 160).fill(0x909090, Shapes.circle(80, 80, 50));
        for (int y = 60; y <= 100; y += 20) {
            page.stroke(Shapes.line(52, y, 108, y), 8, Page.BLACK);
        }

        Ink ink = InkDetector.inkOf(page.grey(), TraceOptions.outline(), Progress.NONE);

        assertThat((double) Component.totalArea(ink.components())).isCloseTo(Math.PI * 50 * 50, withinPercentage(3));
    }

    @Test
    void theScrapsOfAnUnevenMillimetreGridDoNotOutweighASmallSignature() {
        double pitch = 300 / 25.4;
        Points writing = Shapes.signature(1, 400, 500, 300, 100);
        Page page = new Page(1200, 1200)
                .lit((x, y) -> Math.min((x + y / 100) % pitch, (y - x / 100 + 100) % pitch) < 1.5 ? 0.5 : 1)
                .stroke(writing, 4, Page.BLACK);

        Drawing drawing =
                Tracer.trace(page.scanned().grey(), TraceOptions.centerline().withRemoveRules(true), Progress.NONE);

        assertThat(Match.of(drawing, writing).wrong(2)).isLessThan(0.06);
        assertThat(drawing.provenance().doubts()).anyMatch(doubt -> doubt.contains("uneven"));
    }

    @Test
    void aBlankSheetOnADarkDeskIsALightShape() {
        Page page = new Page(520, 330)
                .fill(Page.BLACK, Shapes.rectangle(0, 0, 520, 330), Shapes.rectangle(90, 70, 300, 180));

        assertThat(inkOf(page.scanned().grey()).isLight()).isTrue();
    }

    @Test
    void theCenterlineOfABroadAreaIsDoubted() {
        Page page = new Page(300, 300).fill(Page.BLACK, Shapes.circle(150, 150, 100));

        assertThat(centerlines(page.scanned().grey()).provenance().doubts())
                .anyMatch(doubt -> doubt.contains("broad areas"));
    }

    @Test
    void aBilevelScansBorderIsClearedAndTheStrokeThatTouchesItStays() {
        Points stroke = Shapes.line(8, 100, 120, 60, 250, 150, 380, 70);
        Page page = new Page(400, 200)
                .stroke(stroke, 4, Page.BLACK)
                .fill(Page.BLACK, Shapes.polygon(0, 0, 14, 0, 10, 200, 0, 200));
        Match match = Match.of(centerlines(page.scanned().bilevel()), stroke);

        assertThat(match.wrong(2)).isLessThan(0.04);
    }

    @Test
    void heavyShowThroughIsDoubtedAndACleanPageIsNot() {
        Page page = new Page(400, 200).stroke(Shapes.print(1, 30, 60, 340, 20), 3, 0x606060);
        assertThat(centerlines(page.scanned().grey()).provenance().doubts()).isEmpty();

        for (int line = 0; line < 5; line++) {
            page.showingThrough(Shapes.print(2 + line, 25, 15 + 36 * line, 340, 20), 3, 0x808080);
        }
        Drawing drawing = centerlines(page.blurred().noisy(5).grey());
        assertThat(drawing.provenance().doubts()).anyMatch(doubt -> doubt.contains("show-through"));
        assertThat(drawing.notes()).containsAll(drawing.provenance().doubts());
    }

    @Test
    void droppingMuchAsSpecksIsDoubted() {
        Page page = new Page(400, 200).stroke(wave(30), 3, Page.BLACK);
        for (int dot = 0; dot < 60; dot++) {
            page.fill(Page.BLACK, Shapes.circle(20 + 18 * (dot % 20), 100 + 30 * (dot / 20), 2.5));
        }
        Drawing drawing =
                Tracer.trace(page.scanned().grey(), TraceOptions.outline().withMinSize(40), Progress.NONE);

        assertThat(drawing.provenance().doubts()).singleElement().asString().contains("min-size");
    }

    @Test
    void aThresholdOnAGentleSlopeIsDoubted() {
        Scan slope = new Page(200, 200)
                .stroke(wave(30), 30, 0)
                .lit((x, y) -> 0.75 - y / 2000)
                .scanned()
                .grey();
        Drawing low = Tracer.trace(slope, TraceOptions.outline().withThreshold(80), Progress.NONE);
        Drawing high = Tracer.trace(slope, TraceOptions.outline().withThreshold(162), Progress.NONE);

        assertThat(low.provenance().doubts()).isEmpty();
        assertThat(high.provenance().doubts()).anyMatch(doubt -> doubt.contains("close to the threshold"));
    }

    @Test
    void noInkOnAnImageThatIsNotBlankSaysWhatToTry() {
        Scan specks = new Page(200, 100)
                .stroke(Shapes.line(20, 50, 60, 50), 3, Page.BLACK)
                .scanned()
                .grey();

        assertThat(Tracer.trace(specks, TraceOptions.defaults().withMinSize(500), Progress.NONE)
                        .notes())
                .containsExactly("No ink was found. There are only specks; a smaller min-size keeps them.");
    }

    @Test
    void aPageHasAFewPensWhateverTheLightAndTheWidth() {
        Page page = new Page(400, 260);
        for (int line = 0; line < 8; line++) {
            page.stroke(
                    Shapes.print(line, 20, 12 + 30 * line, 360, 16),
                    2 + line / 2 * 0.5,
                    line % 2 == 0 ? Page.BLUE : Page.RED);
        }
        Drawing drawing = centerlines(page.lit((x, y) -> 1 - x / 800).scanned().colour());

        assertThat(drawing.curves()).hasSizeGreaterThan(100);
        assertThat(drawing.curves().stream()
                        .map(curve -> curve.colour().orElseThrow())
                        .distinct())
                .hasSize(2);
    }

    @Test
    void onePenIsKeptInAShadowOfAnotherColour() {
        Page page = new Page(400, 200).stroke(STROKE, 4, Page.BLUE).fill(0xb89060, Shapes.rectangle(200, 0, 200, 200));
        TraceOptions blue = TraceOptions.centerline().withInk(TraceOptions.Pen.of(Page.BLUE));

        assertThat(Match.of(Tracer.trace(page.scanned().colour(), blue, Progress.NONE), STROKE)
                        .wrong(2))
                .isLessThan(0.02);
    }
}
