package org.splinetracer.internal.ink.layout;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.splinetracer.Splines;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.Match;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;

/** Dust far from the writing goes, and the writer's own dots stay. */
class DistantSpecksTest {
    private static final Points STROKE = Shapes.signature(3, 100, 100, 300, 110);

    private static Points dot(double x, double y) {
        return Shapes.line(x, y, x + 2, y);
    }

    private static Drawing traced(TraceOptions options, Points... dots) {
        Page page = new Page(700, 400).stroke(STROKE, 4, Page.BLACK);
        for (Points dot : dots) {
            page.stroke(dot, 5, Page.BLACK);
        }
        return Splines.trace(page.scanned().grey(), options);
    }

    @Test
    void aSpeckInACornerGoesAndTheDotOfAnIStays() {
        Drawing drawing = traced(TraceOptions.defaults(), dot(660, 370), dot(250, 85));

        assertThat(Match.of(drawing, STROKE, dot(250, 85)).worst()).isLessThan(3);
        assertThat(drawing.provenance().removed()).contains("1 distant speck dropped");
    }

    @Test
    void anEllipsisStays() {
        Points[] dots = {dot(600, 300), dot(615, 300), dot(630, 300)};

        assertThat(Match.of(traced(TraceOptions.defaults(), dots), dots).missed(3))
                .isZero();
    }

    @Test
    void aGivenLeastSizeDecidesAlone() {
        Drawing drawing = traced(TraceOptions.defaults().withMinSize(4), dot(660, 370));

        assertThat(Match.of(drawing, dot(660, 370)).missed(3)).isZero();
    }
}
