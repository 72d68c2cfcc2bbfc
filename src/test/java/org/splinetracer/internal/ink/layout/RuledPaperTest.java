package org.splinetracer.internal.ink.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.splinetracer.Splines;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.Match;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;

/** Squared, millimetre and dotted paper goes, and what was written on it stays whole. */
class RuledPaperTest {
    private static final Points STROKE = Shapes.signature(3, 30, 35, 440, 170);
    private static final TraceOptions NO_RULES = TraceOptions.centerline().withRemoveRules(true);

    /** The light that thin lines leave at a coordinate. Every fifth is heavier. */
    private static double lines(double t, double pitch, double darkness) {
        long line = Math.round(t / pitch);
        double width = line % 5 == 0 ? 1.8 : 1.1;
        return 1 - darkness * Math.max(0, Math.min(1, width / 2 + 0.5 - Math.abs(t - line * pitch)));
    }

    private static DoubleBinaryOperator grid(double pitch, double darkness) {
        return (u, v) -> Math.min(lines(u, pitch, darkness), lines(v, pitch, darkness));
    }

    private static DoubleBinaryOperator dots(double pitch) {
        return (u, v) -> Math.hypot(Math.IEEEremainder(u, pitch), Math.IEEEremainder(v, pitch)) < 1.8 ? 0.3 : 1;
    }

    private static DoubleBinaryOperator turned(DoubleBinaryOperator paper, double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return (x, y) -> paper.applyAsDouble(x * cos + y * sin, y * cos - x * sin);
    }

    /** Curved, in perspective and unevenly lit. */
    private static DoubleBinaryOperator photographed(DoubleBinaryOperator paper) {
        return (x, y) -> {
            double depth = 1 + x / 4000 + y / 2000;
            return (1 - x / 1500) * paper.applyAsDouble(x / depth, (y + 10 * Math.sin(x / 170)) / depth);
        };
    }

    static Stream<Arguments> papers() {
        return Stream.of(
                Arguments.of("millimetres at 100 dpi", grid(3.94, 0.5), Page.BLACK),
                Arguments.of("millimetres at 150 dpi", turned(grid(5.9, 0.7), 0.4), Page.BLACK),
                Arguments.of("millimetres at 300 dpi", turned(grid(11.8, 0.6), -2), Page.BLUE),
                Arguments.of("pencil", turned(grid(7.9, 0.4), 1), 0x808080),
                Arguments.of("turned far", turned(grid(9, 0.6), 20), Page.BLACK),
                Arguments.of("photographed millimetres", photographed(grid(7, 0.6)), Page.BLACK),
                Arguments.of("photographed squares", photographed(grid(28, 0.6)), Page.BLACK),
                Arguments.of("dots", turned(dots(24), 1.5), Page.BLACK),
                Arguments.of("photographed dots", photographed(dots(20)), Page.BLACK));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("papers")
    void onlyTheStrokeIsLeft(String name, DoubleBinaryOperator paper, int pen) {
        Page page = new Page(500, 240).lit(paper).stroke(STROKE, 4, pen).scanned();
        Drawing drawing = Splines.trace(page.grey(), NO_RULES);

        assertThat(Match.of(drawing, STROKE).wrong(2)).isLessThan(0.02);
        assertThat(drawing.curves()).hasSizeBetween(1, 3);
        assertThat(drawing.provenance().removed()).anyMatch(entry -> entry.endsWith("erased"));
    }

    @Test
    void aStraightStrokeAlongTheGridStays() {
        Points level = Shapes.line(120, 100.5, 330, 100.5);
        Page page = new Page(800, 240).lit(grid(5.9, 0.5)).stroke(level, 4, Page.BLACK);

        assertThat(Match.of(Splines.trace(page.scanned().grey(), NO_RULES), level)
                        .wrong(2))
                .isLessThan(0.02);
    }

    @Test
    void aDenseBlackGridIsAReasonForDoubt() {
        Page page = new Page(500, 240).lit(grid(9, 1)).lit(grid(9, 1)).stroke(STROKE, 4, Page.BLACK);

        assertThat(Splines.trace(page.bilevel(), NO_RULES).provenance().doubts())
                .anyMatch(doubt -> doubt.contains("as dark as the ink"));
    }
}
