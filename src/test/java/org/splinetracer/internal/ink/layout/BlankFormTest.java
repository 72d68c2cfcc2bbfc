package org.splinetracer.internal.ink.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.splinetracer.Splines;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.io.image.BlankFile;
import org.splinetracer.internal.trace.Traced;
import org.splinetracer.internal.trace.Tracer;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.Match;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;

/** Whatever the empty form shows goes from a page, however that was fed and scanned. */
class BlankFormTest {
    private static final int WIDTH = 700;
    private static final int HEIGHT = 400;
    private static final Points STROKE = Shapes.signature(3, 60, 150, 300, 130);

    @TempDir
    static Path folder;

    private static TraceOptions options;

    @BeforeAll
    static void scanTheBlank() throws IOException {
        options = blankOf(new Page(WIDTH, HEIGHT).stroke(form(0), 2.2, Page.BLACK), "blank.png");
    }

    private static TraceOptions blankOf(Page page, String name) throws IOException {
        ImageIO.write(page.scanned().image(), "png", folder.resolve(name).toFile());
        return TraceOptions.centerline().withBlank(folder.resolve(name));
    }

    /** Text, a rule and a round logo, which no search for lines of print would find. */
    private static List<Points> form(int edition) {
        List<Points> print = new ArrayList<>(List.of(Shapes.line(50, 240, 650, 240), Shapes.circle(320, 200, 30)));
        for (int top : new int[] {50, 80, 110, 255, 330}) {
            print.addAll(Shapes.print(top + 1000L * edition, 50 + 7 * edition, top + 11 * edition, 600 - top, 16));
        }
        return print;
    }

    private static UnaryOperator<Points> fed(double degrees, double scale, double shift) {
        Affine map = Affine.translation(-WIDTH / 2.0, -HEIGHT / 2.0)
                .then(Affine.rotation(Math.toRadians(degrees)))
                .then(Affine.scaling(scale, scale))
                .then(Affine.translation(WIDTH / 2.0 + shift, HEIGHT / 2.0 - shift / 2));
        return points -> points.transformed(map);
    }

    private static Page signed(UnaryOperator<Points> feed, int print) {
        return new Page(WIDTH, HEIGHT)
                .stroke(form(0).stream().map(feed).toList(), 2.2, print)
                .stroke(feed.apply(STROKE), 3.5, Page.BLACK);
    }

    static Stream<Arguments> copies() {
        return Stream.of(
                Arguments.of("shifted and turned", fed(2.5, 1, 25), Page.BLACK),
                Arguments.of("scaled and lighter", fed(-1, 1.01, -10), 0x808080),
                Arguments.of("shrunk and darker", fed(0.3, 0.96, 0), 0),
                Arguments.of("upside down", fed(181, 1, 8), Page.BLACK));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("copies")
    void onlyTheSignatureIsLeft(String name, UnaryOperator<Points> feed, int print) {
        Drawing drawing = Splines.trace(signed(feed, print).scanned().grey(), options);

        assertThat(Match.of(drawing, feed.apply(STROKE)).wrong(2)).isLessThan(0.03);
        assertThat(drawing.provenance().doubts()).isEmpty();
        assertThat(drawing.provenance().removed()).contains("blank form erased");
    }

    @Test
    void aBilevelPageAtAnotherResolutionServesToo() {
        UnaryOperator<Points> feed = points -> fed(1, 1, 5).apply(points).transformed(Affine.scaling(1.5, 1.5));
        Page page = new Page(1050, 600)
                .stroke(form(0).stream().map(feed).toList(), 3.3, Page.BLACK)
                .stroke(feed.apply(STROKE), 5, Page.BLACK);

        assertThat(Match.of(Splines.trace(page.scanned().bilevel(), options), feed.apply(STROKE))
                        .wrong(3))
                .isLessThan(0.05);
    }

    @Test
    void aBoxWithOnlyPrintAndDustIsUnsigned() {
        Page page = signed(fed(1, 1, 20), Page.BLACK).stroke(Shapes.line(560, 200, 561, 201), 4, Page.BLACK);
        List<Region> boxes =
                List.of(Region.rectangle("buyer", 50, 140, 330, 150), Region.rectangle("seller", 400, 140, 250, 150));

        List<Traced> results =
                Tracer.boxes(page.scanned().grey(), boxes, options, BlankFile.read(options), Progress.NONE);

        assertThat(Match.of(results.get(0).drawing(), fed(1, 1, 20).apply(STROKE))
                        .wrong(2))
                .isLessThan(0.03);
        assertThat(results.get(1).drawing().curves()).isEmpty();
        assertThat(results.get(1).drawing().notes())
                .containsExactly("No handwriting was found in box \"seller\", so it is unsigned.");
    }

    @Test
    void anotherFormIsFlaggedAndKeepsItsInk() {
        Page other = new Page(WIDTH, HEIGHT).stroke(form(1).subList(2, form(1).size()), 2.2, Page.BLACK);
        Drawing drawing =
                Splines.trace(other.stroke(STROKE, 3.5, Page.BLACK).scanned().grey(), options);

        assertThat(drawing.provenance().doubts()).anyMatch(doubt -> doubt.contains("does not match the blank"));
        assertThat(Match.of(drawing, STROKE).missed(3)).isLessThan(0.05);
    }

    @Test
    void aPageThatLacksALineOfTheBlankIsFlagged() {
        List<Points> print = new ArrayList<>(form(0));
        print.removeIf(line -> line.y(0) > 320);
        Page page = new Page(WIDTH, HEIGHT).stroke(print, 2.2, Page.BLACK).stroke(STROKE, 3.5, Page.BLACK);

        assertThat(Splines.trace(page.scanned().grey(), options).provenance().doubts())
                .anyMatch(doubt -> doubt.contains("of the blank form's print"));
    }

    @Test
    void anEmptyPageIsFlagged() {
        assertThat(Splines.trace(new Page(WIDTH, HEIGHT).scanned().grey(), options)
                        .provenance()
                        .doubts())
                .anyMatch(doubt -> doubt.contains("does not match the blank"));
    }

    @Test
    void aBlankWithoutPrintIsRefused() throws IOException {
        TraceOptions empty = blankOf(new Page(WIDTH, HEIGHT), "empty.png");

        assertThatThrownBy(() -> Splines.trace(new Page(20, 20).grey(), empty))
                .isInstanceOf(SplineException.class)
                .hasMessageContaining("shows no print");
    }
}
