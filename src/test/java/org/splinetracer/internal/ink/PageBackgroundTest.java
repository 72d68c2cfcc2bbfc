package org.splinetracer.internal.ink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinetracer.Splines;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Window;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.Match;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;

/** Writing in a shadow, on a dark panel, and on a sheet that lies on a desk. */
class PageBackgroundTest {
    private static Ink inkOf(Page page) {
        return inkOf(page.scanned().grey());
    }

    private static Ink inkOf(Scan scan) {
        return InkDetector.inkOf(scan, TraceOptions.defaults(), Progress.NONE);
    }

    private static double areaLeftOf(Ink ink, int x) {
        return ink.components().stream()
                .filter(piece -> piece.right() < x)
                .mapToLong(Component::area)
                .sum();
    }

    @Test
    void smallPrintInADeepShadowIsKept() {
        Page lit = new Page(400, 160);
        Page shaded = new Page(400, 160);
        for (int line = 0; line < 5; line++) {
            List<Points> print = Shapes.print(line, 10, 15 + 27 * line, 380, 8);
            lit.stroke(print, 1.2, Page.BLACK);
            shaded.stroke(print, 1.2, Page.BLACK);
        }
        shaded.lit((x, y) -> Math.min(1, 0.33 + x * x * x / 30e6));

        assertThat(areaLeftOf(inkOf(shaded), 240)).isCloseTo(areaLeftOf(inkOf(lit), 240), withinPercentage(15));
    }

    @Test
    void aBoldShapeOnAWrittenPanelIsInk() {
        Page page = new Page(500, 300)
                .fill(0x989898, Shapes.rectangle(30, 30, 440, 240))
                .fill(Page.BLACK, Shapes.circle(250, 90, 30));
        for (int line = 0; line < 4; line++) {
            page.stroke(Shapes.print(line, 50, 145 + 28 * line, 400, 16), 2.5, Page.BLACK);
        }

        Ink ink = inkOf(page);

        assertThat(ink.holds(250, 90)).isTrue();
        assertThat(ink.holds(100, 70)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0xc0c0c0, 0x202020", "0x484848, 0xe8e8e8"})
    void aTintedSheetIsNoBorderThoughALidShowsBesideIt(int sheet, int pen) {
        int[] pixels = new int[400 * 200];
        Page writing = new Page(400, 200);
        for (int line = 0; line < 5; line++) {
            writing.stroke(Shapes.print(line, 40, 20 + 34 * line, 330, 16), 2.5, 0);
        }
        Scan strokes = writing.scanned().grey();
        int lid = (sheet & 0xff) + (sheet > pen ? 50 : -50);
        Window.of(strokes).visit((i, x, y) -> {
            double ink = Math.max(0, 1 - strokes.value(x, y) / Page.PAPER);
            pixels[i] = 0x010101 * (x < 12 ? lid : (int) ((1 - ink) * (sheet & 0xff) + ink * (pen & 0xff)));
        });

        Ink ink = inkOf(Scan.ofRgb(400, 200, pixels));

        assertThat(areaLeftOf(ink, 400)).isCloseTo(areaLeftOf(inkOf(strokes), 400), withinPercentage(15));
    }

    @Test
    void theGrainOfAWoodenDeskIsNeitherInkNorAReasonForDoubt() {
        Points writing = Shapes.signature(1, 150, 150, 300, 100);
        Page page = new Page(600, 400)
                .stroke(writing, 3, 0x707070)
                .lit((x, y) -> Math.abs(x - 300) < 180 && Math.abs(y - 200) < 100
                        ? 1
                        : 0.25 + 0.06 * Math.sin(y + 3 * Math.sin(x / 40 + y / 9)));

        Drawing drawing = Splines.trace(page.scanned().grey(), TraceOptions.centerline());

        assertThat(Match.of(drawing, writing).wrong(2)).isLessThan(0.02);
        assertThat(drawing.provenance().doubts()).isEmpty();
    }
}
