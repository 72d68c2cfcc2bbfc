package org.splinetracer.internal.ink.objects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.Splines;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.trace.Tracer;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;

class ObjectDetectorTest {
    private static final TraceOptions SPLIT = TraceOptions.defaults().withSplit(true);

    private static Drawing split(Scan scan) {
        return Splines.trace(scan, SPLIT);
    }

    private static List<String> doubts(Drawing drawing) {
        return drawing.provenance().doubts();
    }

    /** Each nucleus has one closed curve about its centre, with its area to some per cent, and there is no other. */
    private static void assertFinds(NucleusField field, Drawing drawing, double percent) {
        assertThat(drawing.curves()).hasSameSizeAs(field.nuclei);
        for (double[] nucleus : field.nuclei) {
            Spline nearest = drawing.curves().stream()
                    .map(Curve::spline)
                    .min(Comparator.comparingDouble(
                            spline -> Vectors.distance(spline.centroid(), Arrays.copyOf(nucleus, 2))))
                    .orElseThrow();
            assertThat(nearest.isClosed()).isTrue();
            assertThat(nearest.centroid())
                    .containsExactly(Arrays.copyOf(nucleus, 2), within(0.1 * Math.sqrt(nucleus[2])));
            assertThat(nearest.signedArea()).isCloseTo(nucleus[2], withinPercentage(percent));
        }
    }

    @ParameterizedTest
    @CsvSource({"130, 5, 20", "240, 10, 10", "440, 26, 6"})
    void touchingNucleiOfAnySizeComeApart(int size, double radius, double percent) {
        NucleusField field = NucleusField.crowded(size, radius);
        Drawing drawing = split(field.glowing());
        assertFinds(field, drawing, percent);
        assertThat(doubts(drawing)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, -1, 500})
    void neitherTheScaleOfTheValuesNorTheirSignMatters(double gain) {
        NucleusField field = NucleusField.crowded(180, 10);
        Drawing drawing = split(field.glowing(gain));
        assertFinds(field, drawing, 10);
        assertThat(drawing.provenance().chosen()).containsEntry("ink", gain > 0 ? "light" : "dark");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 1.2, 2.3})
    void longNucleiSideBySideComeApartAndALargeOneStaysWhole(double angle) {
        NucleusField field = new NucleusField(280, 140).ellipse(210, 100, 28, 14, angle, 100);
        for (int i = 0; i < 5; i++) {
            field.ellipse(30 + 52 * i, 30, 18, 9, i, 100);
        }
        for (int side = -1; side <= 1; side += 2) {
            field.ellipse(70 + side * 7.3 * Math.sin(angle), 100 - side * 7.3 * Math.cos(angle), 19, 9, angle, 100);
        }
        assertFinds(field, split(field.glowing()), 12);
    }

    @Test
    void noiseAndUnevenLightAreNoObjects() {
        NucleusField field = NucleusField.crowded(240, 10).noisy(25).on((x, y) -> 0.6 * x + 0.2 * y);
        assertFinds(field, split(field.glowing()), 20);
        NucleusField lone = new NucleusField(300, 300).disc(120, 170, 6, 100).noisy(12);
        assertFinds(lone, split(lone.glowing()), 15);
        Drawing blank = split(new NucleusField(200, 200).noisy(5).glowing());
        assertThat(blank.curves()).isEmpty();
        assertThat(blank.notes()).containsExactly("No object was found.");
    }

    @Test
    void stainedNucleiAreToldFromTheirCounterstain() {
        NucleusField field = NucleusField.crowded(240, 10).on((x, y) -> 40 + 40 * Math.sin(x / 9) * Math.sin(y / 7));
        assertFinds(field, split(field.stained()), 15);
    }

    @ParameterizedTest
    @CsvSource({"0xebe8e6, 0x5a64aa, 0x825028", "0x0a0a0a, 0x141ec8, 0x14be1e"})
    void aColourPicksTheNucleiOfOneStain(int ground, int common, int rare) {
        NucleusField many = new NucleusField(200, 200);
        NucleusField few = new NucleusField(200, 200);
        for (int i = 0; i < 16; i++) {
            (i % 5 == 0 ? few : many).disc(28 + 48 * (i % 4), 28 + 48 * (i / 4), 12, 100);
        }
        Scan scan = many.beside(few, ground, common, rare);
        assertThat(split(scan).curves()).hasSize(16);
        assertFinds(many, Splines.trace(scan, SPLIT.withInk(TraceOptions.Pen.of(common + 0x0a0000))), 12);
        assertFinds(few, Splines.trace(scan, SPLIT.withInk(TraceOptions.Pen.of(rare + 0x00000a))), 12);
        assertThat(doubts(Splines.trace(scan, SPLIT.withInk(TraceOptions.Pen.of(0xff00c0)))))
                .anyMatch(doubt -> doubt.startsWith("Hardly any object has the colour"));
    }

    @Test
    void eachNucleusIsCutAtItsOwnHeight() {
        NucleusField field = new NucleusField(200, 200);
        for (int i = 0; i < 16; i++) {
            field.disc(28 + 48 * (i % 4), 28 + 48 * (i / 4), 12, 30 * Math.pow(1.14, i));
        }
        assertFinds(field, split(field.glowing()), 8);
    }

    @Test
    void aGiantAmongSmallOnesIsNoBackground() {
        NucleusField field = new NucleusField(300, 300).disc(90, 90, 70, 100);
        for (int i = 0; i < 14 * 14; i++) {
            if (i % 14 > 8 || i / 14 > 8) {
                field.disc(13 + 21 * (i % 14), 13 + 21 * (i / 14), 6, 100);
            }
        }
        assertFinds(field, split(field.glowing()), 12);
    }

    @Test
    void aPaleMiddleIsFilledButAGapBetweenNucleiIsNot() {
        NucleusField field = new NucleusField(200, 120).disc(45, 60, 20, 100).spot(45, 60, 12, 10);
        for (int i = 0; i < 4; i++) {
            field.disc(120 + 38 * (i % 2), 40 + 38 * (i / 2), 20, 100);
        }
        assertFinds(field, split(field.glowing()), 8);
    }

    @ParameterizedTest
    @EnumSource(FitOptions.Method.class)
    void outlinesAreSmoothButForCornersOnTheBorder(FitOptions.Method method) {
        NucleusField field = NucleusField.crowded(130, 7).disc(0, 42, 8, 100).noisy(25);
        List<Curve> curves = Splines.trace(
                        field.glowing(), SPLIT.withFit(FitOptions.defaults().withMethod(method)))
                .curves();
        assertThat(curves).hasSameSizeAs(field.nuclei).allSatisfy(curve -> {
            Spline spline = curve.spline();
            assertThat(spline.corners(0.01)).hasSize(spline.bounds().min(0) < 1 ? 2 : 0);
            for (int i = 0; i < 500; i++) {
                assertThat(spline.curvatureAt(spline.start() + (spline.end() - spline.start()) * i / 500))
                        .isBetween(-1.5, 1.5);
            }
        });
    }

    @Test
    void aThresholdDecidesTheEdgesAndAMinSizeWhatIsDropped() {
        NucleusField field = NucleusField.crowded(180, 10);
        Scan scan = field.spot(60, 170, 3, 100).glowing();
        TraceOptions large = SPLIT.withMinSize(60);
        Drawing chosen = Splines.trace(scan, large);
        assertFinds(field, chosen, 10);
        assertThat(chosen.provenance().removed()).containsExactly("1 speck dropped");
        assertThat(split(scan).curves()).hasSize(field.nuclei.size() + 1);
        Drawing tight = Splines.trace(scan, large.withThreshold(90));
        assertFinds(field, tight, 25);
        assertThat(area(tight)).isLessThan(0.92 * area(chosen));
    }

    private static double area(Drawing drawing) {
        return drawing.curves().stream()
                .mapToDouble(curve -> curve.spline().signedArea())
                .sum();
    }

    @Test
    void aTightSelectionIsJudgedFromItsSurroundingsAndCutsOffAtItsEdge() {
        Scan scan = new NucleusField(160, 120)
                .disc(60, 60, 15, 100)
                .disc(88, 60, 15, 100)
                .disc(130, 25, 15, 100)
                .glowing();
        List<Curve> curves = Tracer.traceInside(
                        scan, Region.rectangle("", 43, 43, 45, 34), SPLIT, Optional.empty(), Progress.NONE)
                .curves();
        assertThat(curves).hasSize(2);
        assertThat(curves.get(0).spline().centroid()).containsExactly(new double[] {60, 60}, within(0.5));
        assertThat(curves.get(1).spline().bounds().max(0)).isCloseTo(88, within(0.3));
    }

    @Test
    void whatIsNoFieldOfObjectsIsDoubted() {
        Scan writing = new Page(300, 160)
                .stroke(Shapes.signature(1, 20, 20, 260, 120), 4, Page.BLACK)
                .scanned()
                .grey();
        assertThat(doubts(split(writing))).anyMatch(doubt -> doubt.contains("clumped or cut wrongly: see ("));
        Scan glow = new NucleusField(200, 200)
                .on((x, y) -> 60 * Math.exp(-(Math.pow(x - 80, 2) + Math.pow(y - 100, 2)) / 4e4))
                .glowing();
        assertThat(doubts(split(glow))).anyMatch(doubt -> doubt.contains("no clear edges"));
        Scan both = new NucleusField(200, 100)
                .disc(50, 50, 15, 100)
                .disc(150, 50, 15, -100)
                .glowing();
        assertThat(doubts(split(both))).anyMatch(doubt -> doubt.contains("that is unclear"));
        assertThat(doubts(split(NucleusField.crowded(180, 8)
                        .on((x, y) -> x < 87 ? 0 : 100)
                        .glowing())))
                .anyMatch(doubt -> doubt.contains("background has edges"));
    }

    @Test
    void tinyAndFlatImagesAreNoError() {
        Random random = new Random(3);
        for (int round = 0; round < 60; round++) {
            int width = 1 + random.nextInt(20);
            int[] pixels = random.ints((long) width * (1 + random.nextInt(20)), 0, round % 3 == 0 ? 1 : 1 << 24)
                    .toArray();
            Drawing drawing = Splines.trace(Scan.ofRgb(width, pixels.length / width, pixels), SPLIT.withMinSize(0));
            assertThat(drawing.curves()).allMatch(curve -> curve.spline().isClosed());
            assertThat(drawing.curves().isEmpty()).isEqualTo(drawing.notes().contains("No object was found."));
        }
    }

    @Test
    void anotherModeSaysThatItDoesNotSplit() {
        Scan scan = NucleusField.crowded(100, 10).glowing();
        assertThat(Splines.trace(scan, SPLIT.withMode(TraceOptions.Mode.CENTERLINE))
                        .notes())
                .contains("Only the mode outline splits objects.");
    }
}
