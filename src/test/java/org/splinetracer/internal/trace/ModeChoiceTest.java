package org.splinetracer.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Window;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.FlatArt;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;

class ModeChoiceTest {
    private static Provenance auto(Scan scan) {
        return Tracer.trace(scan, TraceOptions.defaults(), Progress.NONE).provenance();
    }

    private static String mode(Scan scan) {
        return auto(scan).chosen().get("mode");
    }

    @Test
    void flatArtGetsColours() {
        assertThat(mode(FlatArt.onWhite(120, 100).logo(0, 0).scan())).isEqualTo("colours");
        assertThat(mode(FlatArt.onWhite(900, 400).logo(300, 100).jpeg())).isEqualTo("colours");
        assertThat(mode(new FlatArt(120, 100).logo(0, 0).scan())).isEqualTo("colours");
    }

    @Test
    void aFillWithAnOutlineOfAnotherColourGetsColours() {
        FlatArt sticker = FlatArt.onWhite(120, 100).disc(0, 60, 50, 40).disc(FlatArt.RED, 60, 50, 37.5);

        assertThat(mode(sticker.scan())).isEqualTo("colours");
    }

    @Test
    void twoColoursOnTransparencyAreKeptApart() {
        FlatArt coin = new FlatArt(64, 64).disc(FlatArt.YELLOW, 32, 32, 28).line(0xb08c30, 3.5, 20, 32, 44, 32);

        assertThat(mode(coin.scan())).isEqualTo("colours");
    }

    @Test
    void shapesOfTwoColoursThatOneInkKeepsStayOutlines() {
        FlatArt shapes =
                FlatArt.onWhite(160, 100).disc(FlatArt.RED, 40, 50, 28).rectangle(FlatArt.NAVY, 90.3, 25, 50, 50);

        assertThat(mode(shapes.scan())).isEqualTo("outline");
        assertThat(auto(shapes.scan()).doubts()).isEmpty();
    }

    @Test
    void stripesWithBlendedEdgesAreNoSegmentation() {
        Scan flag = new FlatArt(120, 90)
                .rectangle(0x00ccff, 0, 0, 120, 90)
                .rectangle(FlatArt.WHITE, 0, 30.3, 120, 29.4)
                .rectangle(0, 0, 35.4, 120, 19.2)
                .scan();
        int[] pixels = new int[120 * 90];
        Window.of(120, 90).visit((i, x, y) -> pixels[i] = flag.rgb(x, y));

        assertThat(mode(Scan.ofRgb(120, 90, pixels))).isEqualTo("colours");
    }

    @Test
    void aLineIconWithASolidPartGetsOutlines() {
        Area icon = new Area(new BasicStroke(4).createStrokedShape(new Ellipse2D.Double(4, 4, 56, 56)));
        icon.add(new Area(new Polygon(new int[] {25, 25, 44}, new int[] {20, 44, 32}, 3)));

        assertThat(mode(FlatArt.onWhite(64, 64).fill(Color.BLACK, icon).scan())).isEqualTo("outline");
    }

    @Test
    void aLineIconGetsOutlinesIfItFillsItsImage() {
        Path2D icon = new Path2D.Double(
                new BasicStroke(8).createStrokedShape(new RoundRectangle2D.Double(4, 4, 120, 120, 24, 24)));
        icon.append(
                new BasicStroke(8, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                        .createStrokedShape(new Line2D.Double(36, 64, 92, 64)),
                false);

        assertThat(mode(FlatArt.onWhite(128, 128).fill(Color.BLACK, icon).scan()))
                .isEqualTo("outline");
        assertThat(mode(FlatArt.onWhite(400, 200).fill(Color.BLACK, icon).scan()))
                .isEqualTo("centerline");
    }

    @Test
    void aPictureInManyShadesIsNotSilentlyOneInk() {
        Provenance result = auto(FlatArt.onWhite(160, 100)
                .fill(new GradientPaint(20, 0, Color.RED, 140, 0, Color.BLUE), new Rectangle(20, 20, 120, 60))
                .scan());

        assertThat(result.chosen()).containsEntry("mode", "outline");
        assertThat(result.doubts()).anyMatch(doubt -> doubt.contains("mode colours"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 3, 4.5, 8})
    void aCodeOfSquareModulesGetsOutlines(double module) {
        int side = (int) (29 * module);
        FlatArt code = FlatArt.onWhite(side, side);
        Random random = new Random(1);
        Path2D modules = new Path2D.Double();
        Window.of(21, 21).visit((i, x, y) -> {
            if (random.nextBoolean()) {
                modules.append(new Rectangle2D.Double((4 + x) * module, (4 + y) * module, module, module), false);
            }
        });

        assertThat(mode(code.fill(Color.BLACK, modules).scan())).isEqualTo("outline");
    }

    /** Adds an E of 12 x 17 pixels with stems of 2.6, in the manner of sans-serif type. */
    private static FlatArt withLetter(FlatArt art, double left, double top) {
        Path2D letter = new Path2D.Double();
        letter.append(new Rectangle2D.Double(left, top, 2.6, 17), false);
        for (int bar = 0; bar < 3; bar++) {
            letter.append(new Rectangle2D.Double(left, top + 7.2 * bar, 12, 2.6), false);
        }
        return art.fill(Color.BLACK, letter);
    }

    @Test
    void aSmallGlyphGetsACloseOutline() {
        Drawing drawing = Tracer.trace(
                withLetter(FlatArt.onWhite(24, 24), 6.3, 3.4).scan(), TraceOptions.defaults(), Progress.NONE);

        assertThat(drawing.provenance().chosen()).containsEntry("mode", "outline");
        for (int y = 6; y < 19; y++) {
            assertThat(drawing.curves().get(0).spline().distanceTo(6.3, y)).isLessThan(0.3);
        }
    }

    @Test
    void aLineOfTypeGetsOutlinesAndHandwritingOfItsSizeDoesNot() {
        FlatArt caption = FlatArt.onWhite(200, 40);
        for (int i = 0; i < 10; i++) {
            withLetter(caption, 10 + 17.3 * i, 10.4);
        }
        Page written = new Page(200, 60).stroke(Shapes.signature(1, 10, 10, 180, 40), 2.6, Page.BLACK);

        assertThat(mode(caption.scan())).isEqualTo("outline");
        assertThat(mode(written.grey())).isEqualTo("centerline");
    }

    @Test
    void aCutOutSheetIsTheGroundOfItsWriting() {
        FlatArt note =
                new FlatArt(220, 160).rectangle(0xfaf5dc, 10, 10, 200, 140).line(FlatArt.NAVY, 7, 30, 40, 190, 120);

        assertThat(mode(note.scan())).isEqualTo("centerline");
    }

    @Test
    void markersOfTwoColoursStayStrokesWhereTheyCross() {
        Provenance result = auto(new Page(400, 200)
                .stroke(Shapes.line(30, 40, 370, 160), 10, Page.BLUE)
                .stroke(Shapes.line(30, 160, 370, 40), 10, Page.RED)
                .colour());

        assertThat(result.chosen()).containsEntry("mode", "centerline");
        assertThat(result.doubts()).isEmpty();
    }
}
