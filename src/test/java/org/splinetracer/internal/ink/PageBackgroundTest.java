package org.splinetracer.internal.ink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.splinetracer.Splines;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.image.Component;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.Match;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;

/** Writing in a shadow, on a dark panel, and on a sheet that lies on a desk. */
class PageBackgroundTest {
    private static Ink inkOf(Page page) {
        return InkDetector.inkOf(page.scanned().grey(), TraceOptions.defaults(), Progress.NONE);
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
