package org.splinetracer.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Rectangle;
import org.junit.jupiter.api.Test;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.drawing.Scan;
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
    void aPictureInManyShadesIsNotSilentlyOneInk() {
        Provenance result = auto(FlatArt.onWhite(160, 100)
                .fill(new GradientPaint(20, 0, Color.RED, 140, 0, Color.BLUE), new Rectangle(20, 20, 120, 60))
                .scan());

        assertThat(result.chosen()).containsEntry("mode", "outline");
        assertThat(result.doubts()).anyMatch(doubt -> doubt.contains("mode colours"));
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
