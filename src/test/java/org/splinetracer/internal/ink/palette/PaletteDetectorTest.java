package org.splinetracer.internal.ink.palette;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.splinetracer.testing.FlatArt.NAVY;
import static org.splinetracer.testing.FlatArt.RED;
import static org.splinetracer.testing.FlatArt.WHITE;
import static org.splinetracer.testing.FlatArt.YELLOW;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.trace.Tracer;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.FlatArt;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;

class PaletteDetectorTest {
    private static final FlatArt LOGO = FlatArt.onWhite(120, 100).logo(0, 0);

    private static Drawing trace(Scan scan) {
        return Tracer.trace(scan, TraceOptions.colours(), Progress.NONE);
    }

    /** The colour of each shape, in the order of painting. */
    private static List<Integer> colours(Drawing drawing) {
        return shapes(drawing).stream()
                .map(shape -> shape.colour().orElseThrow())
                .toList();
    }

    private static List<Curve> shapes(Drawing drawing) {
        return drawing.curves().stream()
                .filter(curve -> curve.holeOf().isEmpty())
                .toList();
    }

    private static double errorOfRedDisc(Drawing drawing) {
        Spline disc = shapes(drawing).get(1).spline();
        return disc.sample(200).toList().stream()
                .mapToDouble(point -> Math.abs(Math.hypot(point[0] - 80.2, point[1] - 50.4) - 30))
                .max()
                .orElseThrow();
    }

    @Test
    void aLogoGetsItsExactColoursAndEdgesBetweenThePixels() {
        Drawing drawing = trace(LOGO.scan());

        assertThat(colours(drawing)).containsExactly(WHITE, RED, NAVY, YELLOW);
        assertThat(shapes(drawing).get(1).name()).isEqualTo("#d8283c");
        assertThat(errorOfRedDisc(drawing)).isLessThan(0.3);
        assertThat(shapes(drawing).get(2).spline().distanceTo(10.3, 30.6)).isLessThan(0.2);
        assertThat(drawing.provenance().chosen()).containsEntry("palette", "4");
        assertThat(drawing.notes()).isEmpty();
    }

    @Test
    void aJpegGetsTheSameShapes() {
        Drawing drawing = trace(LOGO.jpeg());

        assertThat(colours(drawing)).zipSatisfy(List.of(WHITE, RED, NAVY, YELLOW), (found, drawn) -> assertThat(
                        Colours.distance(found, drawn))
                .isLessThan(5));
        assertThat(errorOfRedDisc(drawing)).isLessThan(0.6);
        assertThat(drawing.provenance().doubts()).isEmpty();
    }

    @Test
    void aBlendIsNoColourEvenIfThePaletteHasIt() {
        Scan scan = FlatArt.onWhite(100, 60)
                .disc(0, 30, 30, 20)
                .rectangle(0x808080, 40, 20, 50, 20)
                .scan();

        assertThat(colours(trace(scan))).containsExactly(WHITE, 0, 0x808080);
    }

    @Test
    void aThinLineKeepsAColourThatNothingElseHas() {
        Drawing drawing = trace(FlatArt.onWhite(120, 100)
                .disc(YELLOW, 60, 50, 30)
                .line(NAVY, 1.6, 10, 20, 110, 75)
                .scan());

        assertThat(drawing.provenance().chosen()).containsEntry("palette", "3");
        Curve line = shapes(drawing).get(shapes(drawing).size() - 1);
        assertThat(Colours.distance(line.colour().orElseThrow(), NAVY)).isLessThan(5);
        assertThat(line.spline().signedArea()).isCloseTo(1.6 * (Math.hypot(100, 55) + 1.6), withinPercentage(15));
    }

    @Test
    void aMottledStampInUnevenLightHasOneColourForEachInk() {
        Page page = new Page(240, 160)
                .stroke(Shapes.circle(80, 80, 55), 14, Page.BLUE)
                .fill(Page.RED, Shapes.rectangle(160, 30, 50, 100))
                .lit((x, y) -> 1 - x / 4000)
                .scanned();
        Scan even = page.colour();
        int[] mottled = new int[240 * 160];
        Window.of(even).visit((i, x, y) -> {
            Colours.Mean mean = new Colours.Mean();
            mean.add(even.rgb(x, y), 100);
            mean.add(even.rgb(x, 0), Math.round(20 + 20 * Math.sin(x / 7.0) * Math.sin(y / 5.0)));
            mottled[i] = mean.get();
        });
        Drawing drawing = trace(Scan.ofRgb(240, 160, mottled));

        assertThat(drawing.provenance().chosen()).containsEntry("palette", "3");
        assertThat(shapes(drawing)).hasSize(4);
    }

    @Test
    void whatIsTransparentGetsNoShapeAndWhiteDoes() {
        Drawing drawing =
                trace(new FlatArt(160, 100).logo(0, 0).disc(WHITE, 135, 50, 15).scan());

        assertThat(colours(drawing)).containsExactly(RED, NAVY, WHITE, YELLOW);
        assertThat(shapes(drawing).get(2).spline().signedArea()).isCloseTo(Math.PI * 15 * 15, withinPercentage(1));
        assertThat(trace(new FlatArt(20, 20).scan()).notes()).containsExactly("No colour was found.");
    }

    @Test
    void aSmallPaletteGivesUpShadesBeforeDetailsAndStandsForTheMode() {
        Scan scan =
                FlatArt.onWhite(160, 100).logo(0, 0).disc(0xc02035, 135, 50, 20).scan();

        assertThat(colours(Tracer.trace(scan, TraceOptions.defaults().withPalette(4), Progress.NONE)))
                .containsExactly(WHITE, RED, RED, NAVY, YELLOW);
        assertThat(colours(Tracer.trace(scan, TraceOptions.colours().withPalette(1), Progress.NONE)))
                .containsExactly(WHITE);
    }

    @Test
    void aSelectionCutsTheShapes() {
        byte[] triangle = new byte[60 * 60];
        Window.of(60, 60).visit((i, x, y) -> triangle[i] = (byte) (x < y ? 1 : 0));
        Drawing drawing = Tracer.traceInside(
                LOGO.scan(),
                Region.masked("", 20, 20, 60, 60, triangle),
                TraceOptions.colours(),
                Optional.empty(),
                Progress.NONE);

        assertThat(drawing.curves().stream()
                        .mapToDouble(curve -> curve.spline().signedArea())
                        .sum())
                .isCloseTo(59 * 60 / 2.0, within(10.0));
        assertThat(colours(drawing)).containsOnly(WHITE, NAVY, RED);
    }

    @Test
    void greysOfAnyDepthAreColours() {
        float[] values = new float[30 * 10];
        Window.of(30, 10).visit((i, x, y) -> values[i] = x < 12 ? -1 : x < 21 ? 0 : x < 27 ? 4 : Float.NaN);

        assertThat(colours(trace(Scan.ofFloats(30, 10, values)))).containsExactly(0, 0x333333, WHITE);
    }

    @Test
    void aGradientIsDoubted() {
        Scan scan = FlatArt.onWhite(160, 100)
                .fill(new GradientPaint(20, 0, Color.RED, 140, 0, Color.GREEN), new Rectangle(20, 20, 120, 60))
                .scan();

        assertThat(trace(scan).provenance().doubts()).singleElement().asString().contains("not flat art");
    }

    @Test
    void aDitheredPictureIsDoubted() {
        Random random = new Random(1);
        byte[] dots = new byte[80 * 80];
        Window.of(80, 80).visit((i, x, y) -> dots[i] = (byte) (random.nextDouble() < (x < 40 ? 0.3 : 0.7) ? 0 : 255));

        assertThat(trace(Scan.ofBytes(80, 80, dots)).provenance().doubts()).hasSize(1);
    }
}
