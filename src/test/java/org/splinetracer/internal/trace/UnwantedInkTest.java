package org.splinetracer.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.options.TraceOptions.Pen;
import org.splinetracer.testing.Match;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;

/** Rules, print and other pens go, and the stroke that crosses them stays whole. */
class UnwantedInkTest {
    private static final Points STROKE = Shapes.signature(3, 30, 35, 440, 170);
    private static final TraceOptions NO_RULES = TraceOptions.centerline().withRemoveRules(true);

    private static Page signed(int colour) {
        return new Page(500, 240).stroke(STROKE, 4, colour);
    }

    private static List<Points> every(double step, int count, DoubleFunction<Points> line) {
        return IntStream.range(0, count)
                .mapToObj(i -> line.apply(12 + step * i))
                .toList();
    }

    static Stream<Arguments> rulings() {
        List<Points> ruled = every(36, 7, y -> Shapes.line(0, y, 500, y - 15));
        List<Points> squared = new ArrayList<>(ruled);
        squared.addAll(every(36, 14, x -> Shapes.line(x, 0, x + 7.2, 240)));
        List<Points> curved = every(36, 6, y -> Shapes.sampled(50, t -> new double[] {500 * t, y + 36 * t * (1 - t)}));
        List<Points> table = List.of(Shapes.rectangle(20, 60, 460, 110), Shapes.line(250, 60, 250, 170));
        return Stream.of(
                Arguments.of("pale ruling", ruled, 1.5, 0x8098d0),
                Arguments.of("squares", squared, 1.5, 0x707070),
                Arguments.of("curved page", curved, 1.5, 0x707070),
                Arguments.of("heavy line", List.of(Shapes.line(15, 160, 485, 150)), 5, 0x080808),
                Arguments.of("dashes", every(12, 39, x -> Shapes.line(x, 150.3, x + 6, 150.3)), 2, Page.BLACK),
                Arguments.of("dots", every(6, 78, x -> Shapes.line(x, 150.3, x + 0.1, 150.3)), 2.6, Page.BLACK),
                Arguments.of("table", table, 2, Page.BLACK));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("rulings")
    void rulesGoFromGreyAndBilevelScans(String name, List<Points> rules, double width, int colour) {
        Page page = signed(Page.BLACK).stroke(rules, width, colour).scanned();

        assertWhole(Tracer.trace(page.grey(), NO_RULES, Progress.NONE));
        if (width >= 2) {
            assertWhole(Tracer.trace(page.bilevel(), NO_RULES, Progress.NONE));
        }
    }

    private static void assertWhole(Drawing drawing) {
        assertThat(Match.of(drawing, STROKE).wrong(2)).isLessThan(0.02);
        assertThat(drawing.curves()).hasSizeBetween(1, 2);
    }

    @Test
    void anUnderlineByHandIsNoPartOfARuling() {
        Points underline = Shapes.sampled(50, t -> new double[] {30 + 440 * t, 222 - 10 * t + 14 * t * (1 - t)});
        Page page = signed(Page.BLACK).stroke(underline, 3, Page.BLACK);
        page.stroke(every(36, 7, y -> Shapes.line(0, y, 500, y - 15)), 1.5, 0x909090);
        Drawing drawing = Tracer.trace(page.scanned().grey(), NO_RULES, Progress.NONE);

        assertThat(Match.of(drawing, underline).missed(1)).isZero();
    }

    @Test
    void printIsNoRule() {
        List<Points> print = Shapes.print(1, 10, 12, 480, 14);
        Page page = signed(Page.BLACK).stroke(print, 2, Page.BLACK).scanned();

        assertThat(Tracer.trace(page.grey(), NO_RULES, Progress.NONE).curves())
                .isEqualTo(Tracer.trace(page.grey(), TraceOptions.centerline(), Progress.NONE)
                        .curves());
    }

    private static Page withPrintAndStamp(Page page) {
        return page.stroke(Shapes.print(1, 10, 110, 480, 14), 2, Page.BLACK)
                .stroke(Shapes.circle(300, 120, 70), 4, Page.RED);
    }

    @ParameterizedTest
    @ValueSource(ints = {Page.BLUE, 0x0000ff, 0x8890c0})
    void onePenIsKeptByItsColourOrOneLikeIt(int given) {
        Page page =
                withPrintAndStamp(signed(Page.BLUE)).lit((x, y) -> 1 - x / 1200).scanned();

        assertWhole(Tracer.trace(page.colour(), TraceOptions.defaults().withInk(Pen.of(given)), Progress.NONE));
    }

    @Test
    void aBlackPenIsKeptFromUnderAStamp() {
        Page page = signed(Page.BLACK)
                .stroke(Shapes.circle(300, 120, 70), 4, Page.RED)
                .scanned();

        assertWhole(Tracer.trace(page.colour(), TraceOptions.defaults().withInk(Pen.of(0)), Progress.NONE));
    }

    @Test
    void aPenThatIsNotThereGivesNothing() {
        Page page = withPrintAndStamp(new Page(500, 240)).scanned();
        Drawing drawing =
                Tracer.trace(page.colour(), TraceOptions.defaults().withInk(Pen.of(Page.BLUE)), Progress.NONE);

        assertThat(drawing.curves()).isEmpty();
        assertThat(drawing.notes()).containsExactly("No ink of the colour #203090 was found.");
    }

    @Test
    void aGreyScanSaysThatItHasNoColours() {
        Drawing drawing = Tracer.trace(
                signed(Page.BLUE).scanned().grey(), TraceOptions.defaults().withInk(Pen.of(Page.BLUE)), Progress.NONE);

        assertWhole(drawing);
        assertThat(drawing.notes()).singleElement().asString().contains("no colours");
    }
}
