package org.splinetracer.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.Splines;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Window;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.FlatArt;

/** Outlines of images that a computer drew, such as icons, patterns and flags. */
class DrawnImageTest {
    private static Drawing outlines(Scan scan) {
        return Splines.trace(scan, TraceOptions.outline());
    }

    /** Every curve keeps within a distance of a shape's edge. */
    private static void assertFollows(Drawing drawing, Shape shape, double distance) {
        Shape rim = new BasicStroke((float) (2 * distance)).createStrokedShape(shape);
        for (Curve curve : drawing.curves()) {
            assertThat(curve.spline().sample(100).toList()).allMatch(point -> rim.contains(point[0], point[1]));
        }
    }

    private static void assertSmooth(Drawing drawing) {
        Spline outline = drawing.curves().get(0).spline();
        assertThat(Arrays.stream(outline.breaks()).mapToInt(outline::multiplicity))
                .containsOnly(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSmallDenseIconIsNeitherBlankNorSwollen(boolean jpeg) {
        Area cells = new Area();
        Window.of(3, 3).visit((i, x, y) -> {
            cells.add(new Area(new Ellipse2D.Double(0.9 + 7.6 * x, 0.9 + 7.6 * y, 6.6, 6.6)));
            cells.subtract(new Area(new Ellipse2D.Double(2.6 + 7.6 * x, 2.6 + 7.6 * y, 3.2, 3.2)));
        });
        FlatArt icon = FlatArt.onWhite(24, 24).fill(Color.BLACK, cells);

        Drawing drawing = outlines(jpeg ? icon.jpeg() : icon.scan());

        assertThat(drawing.curves()).hasSizeGreaterThanOrEqualTo(10);
        assertFollows(drawing, cells, 0.5);
    }

    @Test
    void roundCornersBetweenSidesThatFollowThePixelsAreNoStaircase() {
        Shape card = new RoundRectangle2D.Double(4, 4, 56, 56, 7, 7);

        assertFollows(outlines(FlatArt.onWhite(64, 64).fill(Color.BLACK, card).scan()), card, 0.25);
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 8})
    void roundedCornersAreNoCorners(double radius) {
        Shape card = new RoundRectangle2D.Double(4.3, 4.3, 36, 36, 2 * radius, 2 * radius);

        assertSmooth(outlines(FlatArt.onWhite(44, 44).fill(Color.BLACK, card).scan()));
    }

    @Test
    void aDiscThatGrazesTheFrameStaysRound() {
        Shape disc = new Ellipse2D.Double(0.2, 0.2, 31.6, 31.6);

        assertSmooth(outlines(FlatArt.onWhite(32, 32).fill(Color.BLACK, disc).scan()));
    }

    /** The edges of a line of one pixel lie beside it, and their readings of the ink may all miss it. */
    @ParameterizedTest
    @ValueSource(doubles = {0.45, 0.475, 0.5})
    void aJaggedHairlineKeepsItsWidth(double slope) {
        byte[] pixels = new byte[60 * 60];
        Arrays.fill(pixels, (byte) 0xff);
        IntStream.range(0, 40).forEach(i -> pixels[(10 + (int) (slope * i)) * 60 + 10 + i] = 0);
        pixels[0] = (byte) 0xf0;

        Drawing drawing = outlines(Scan.ofBytes(60, 60, pixels));

        assertThat(drawing.curves()).singleElement().satisfies(line -> assertThat(
                        Math.abs(line.spline().signedArea()))
                .isBetween(30.0, 60.0));
    }

    @Test
    void aPerforatedPlateKeepsItsHoles() {
        Area plate = new Area(new Rectangle(0, 0, 128, 128));
        Window.of(9, 9)
                .visit((i, x, y) ->
                        plate.subtract(new Area(new Ellipse2D.Double(11.3 + 12.7 * x, 11.3 + 12.7 * y, 3, 3))));

        assertThat(outlines(new FlatArt(128, 128).fill(Color.BLACK, plate).scan())
                        .curves())
                .hasSize(1 + 9 * 9);
    }

    @Test
    void aShapeThatLiesMostlyAlongTheFrameKeepsItsColour() {
        Drawing drawing = outlines(FlatArt.onWhite(120, 90)
                .fill(new Color(FlatArt.RED), new Polygon(new int[] {0, 60, 0}, new int[] {0, 0, 45}, 3))
                .disc(FlatArt.RED, 85, 55, 28)
                .scan());

        assertThat(drawing.curves()).hasSize(2).allSatisfy(curve -> assertThat(curve.colour())
                .hasValue(FlatArt.RED));
    }

    @ParameterizedTest
    @ValueSource(ints = {0x40a4ff, 0xe80010})
    void theNoiseOfAChannelThatTheBackgroundLacksIsNoInk(int background) {
        Scan flag = new FlatArt(120, 90)
                .rectangle(background, 0, 0, 120, 90)
                .disc(background == 0xe80010 ? 0x104830 : FlatArt.WHITE, 60, 45, 20)
                .jpeg();

        assertThat(outlines(flag).curves()).hasSize(1);
    }
}
