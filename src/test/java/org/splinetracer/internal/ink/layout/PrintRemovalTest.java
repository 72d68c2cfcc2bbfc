package org.splinetracer.internal.ink.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinetracer.Splines;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.Match;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;

/** Print goes without a blank, and the handwriting that crosses it stays whole. */
class PrintRemovalTest {
    private static final Points STROKE = Shapes.signature(3, 60, 90, 440, 170);
    private static final TraceOptions NO_PRINT = TraceOptions.centerline().withRemovePrint(true);

    /** A line of text above the signature, and a rule and a name across it. */
    private static Page letter(int print, double degrees) {
        List<Points> lines = new ArrayList<>(Shapes.print(1, 20, 30, 660, 20));
        lines.addAll(Shapes.print(2, 20, 205, 660, 20));
        lines.add(Shapes.line(20, 180, 680, 180));
        lines.replaceAll(line -> line.transformed(Affine.rotation(Math.toRadians(degrees))));
        return new Page(700, 300).stroke(lines, 2.5, print);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "black on black, 0x202020, 0x202020, 0",
        "skewed, 0x202020, 0x202020, 2",
        "blue on black, 0x203090, 0x202020, -1",
        "black on red, 0x202020, 0xd83038, 1",
        "pencil on black, 0x909090, 0x202020, 0.5"
    })
    void onlyTheSignatureIsLeft(String name, int pen, int print, double degrees) {
        Drawing drawing = Splines.trace(
                letter(print, degrees).stroke(STROKE, 4, pen).scanned().colour(), NO_PRINT);

        assertThat(Match.of(drawing, STROKE).missed(2)).isLessThan(0.03);
        assertThat(Match.of(drawing, STROKE).stray(3)).isLessThan(0.05);
        assertThat(drawing.provenance().removed()).anyMatch(entry -> entry.endsWith("printed letters erased"));
    }

    @Test
    void aBilevelScanServesToo() {
        Page page = letter(Page.BLACK, 1).stroke(STROKE, 4, Page.BLACK).scanned();

        assertThat(Match.of(Splines.trace(page.bilevel(), NO_PRINT), STROKE).wrong(3))
                .isLessThan(0.07);
    }

    @Test
    void printAloneLeavesNothing() {
        Drawing drawing = Splines.trace(letter(Page.BLACK, 1).scanned().grey(), NO_PRINT);

        assertThat(drawing.curves()).isEmpty();
        assertThat(drawing.notes()).containsExactly("No handwriting was found.");
    }

    @Test
    void handwritingAloneStaysAndSaysThatNoPrintWasFound() {
        Page page = new Page(700, 300);
        Points[] words = new Points[12];
        for (int i = 0; i < words.length; i++) {
            words[i] = Shapes.signature(i, 20 + 110 * (i % 6), i < 6 ? 60 : 160, 100, 40);
            page.stroke(words[i], 2.5, Page.BLACK);
        }
        Drawing drawing = Splines.trace(page.scanned().grey(), NO_PRINT);

        assertThat(Match.of(drawing, words).missed(2)).isLessThan(0.02);
        assertThat(drawing.notes()).contains("No printed text was recognised.");
    }

    @Test
    void writingWithinALineOfPrintIsDoubtful() {
        Page page = letter(Page.BLACK, 0).stroke(Shapes.signature(1, 200, 192, 200, 50), 3, Page.BLACK);

        assertThat(Splines.trace(page.scanned().grey(), NO_PRINT).provenance().doubts())
                .anyMatch(doubt -> doubt.contains("lies over print"));
    }

    @Test
    void labelsHaveNoPrint() {
        assertThatThrownBy(() -> Splines.trace(
                        new Page(20, 20).grey(), TraceOptions.labels().withRemovePrint(true)))
                .isInstanceOf(SplineException.class)
                .hasMessageContaining("mode labels");
    }
}
