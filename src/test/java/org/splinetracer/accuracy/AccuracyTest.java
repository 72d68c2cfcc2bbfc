package org.splinetracer.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.splinetracer.Splines;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;

/**
 * Holds the accuracy of tracing on seeded cases whose truth is exact. Each limit lies about a quarter above the figure
 * that was measured, or two misses above it, so a change that costs accuracy fails here. Lower a limit when its figure
 * improves.
 */
class AccuracyTest {
    private static final int LETTERS = 15;
    private static final int WRITERS = 8;
    private static final int SPOILED_PAGES = 3;

    /** The ways in which a clean page becomes an image. */
    enum Device {
        FLATBED,
        PHONE,
        FAX;

        Scan scan(Page page) {
            return switch (this) {
                case FLATBED -> page.scanned().grey();
                case PHONE ->
                    page.lit((x, y) -> 0.95 - x / 1400 - y / 2000)
                            .blurred()
                            .blurred()
                            .noisy(4)
                            .colour();
                case FAX -> page.scanned().bilevel();
            };
        }
    }

    @ParameterizedTest
    @CsvSource(
            useHeadersInDisplayName = true,
            textBlock =
                    """
            device,  mean error, worst error, corners missed %, false corners, points
            FLATBED, 0.045,      0.26,        1.5,              0.1,           33
            PHONE,   0.065,      0.38,        3.5,              0.1,           33
            FAX,     0.085,      0.58,        3.5,              0.1,           31
            """)
    void outlinesOfLetters(Device device, double mean, double worst, double missed, double invented, double points) {
        Figures figures = new Figures();
        for (int seed = 0; seed < LETTERS; seed++) {
            List<Points> letter = Glyphs.letter(seed);
            Page page = new Page(Glyphs.SIZE, Glyphs.SIZE).fill(Page.BLACK, letter.toArray(Points[]::new));
            figures.addShape(Splines.trace(device.scan(page), TraceOptions.outline()), letter, 1);
        }

        assertAtMost(figures, "wrong curve count", 0);
        assertAtMost(figures, "mean error", mean);
        assertAtMost(figures, "worst error", worst);
        assertAtMost(figures, "corners missed %", missed);
        assertAtMost(figures, "false corners", invented);
        assertAtMost(figures, "points", points);
    }

    @ParameterizedTest
    @CsvSource(
            useHeadersInDisplayName = true,
            textBlock =
                    """
            device,  mean error, missed or stray %, crossings lost %, corners missed %, width error %, points
            FLATBED, 0.046,      0.1,               6,                7,                2.5,           76
            PHONE,   0.058,      0.1,               6,                7,                2.5,           75
            FAX,     0.095,      0.1,               7,                9,                2.5,           70
            """)
    void centerlinesOfHandwriting(
            Device device, double mean, double wrong, double lost, double missed, double width, double points) {
        Figures figures = new Figures();
        for (int seed = 0; seed < WRITERS; seed++) {
            Handwriting writing = Handwriting.of(seed);
            Drawing drawing = Splines.trace(device.scan(writing.written(Page.BLACK)), TraceOptions.centerline());
            figures.addShape(drawing, writing.strokes(), writing.penWidth() / 2);
            writing.addCrossings(drawing, figures);
            Splines.measure(drawing)
                    .forEach(stroke ->
                            figures.add("width error %", 100 * Math.abs(stroke.meanWidth() / writing.penWidth() - 1)));
        }

        assertAtMost(figures, "mean error", mean);
        assertAtMost(figures, "wrong curve count", 0.5);
        assertAtMost(figures, "missed or stray %", wrong);
        assertAtMost(figures, "crossings lost %", lost);
        assertAtMost(figures, "corners missed %", missed);
        assertAtMost(figures, "false corners", 0.5);
        assertAtMost(figures, "width error %", width);
        assertAtMost(figures, "points", points);
    }

    static Stream<Arguments> spoiledPages() {
        Affine verso = Affine.scaling(-1, 1).then(Affine.translation(Handwriting.WIDTH, 12));
        List<Points> behind = Handwriting.of(99).strokes().stream()
                .map(line -> line.transformed(verso))
                .toList();
        return Stream.of(
                spoiled("shadow", 0.055, writing -> writing.written(Page.BLUE)
                        .lit((x, y) -> 0.75 - 0.25 * Math.tanh((x - 0.4 * y - 200) / 25))),
                spoiled("vignette", 0.055, writing -> writing.written(Page.BLACK)
                        .lit((x, y) -> 1 - Math.pow(Math.hypot(x - 240, y - 140) / 350, 2))),
                spoiled("stain", 0.055, writing -> writing.written(Page.BLACK)
                        .lit((x, y) -> 1 - 0.4 * Math.exp(-Math.pow(Math.hypot(x - 300, y - 120) / 60, 4)))),
                spoiled("show-through", 0.055, writing -> writing.written(Page.BLACK)
                        .showingThrough(behind, 5, 0xc0c0c0)),
                spoiled("pale ink", 0.075, writing -> writing.written(0xc8c8c8)),
                spoiled("heavy noise", 0.075, writing -> writing.written(Page.BLACK)
                        .noisy(30)),
                spoiled("dark border", 0.055, writing -> writing.written(Page.BLACK)
                        .fill(0x101010, Shapes.polygon(0, 0, 480, 0, 480, 5, 0, 12))));
    }

    private static Arguments spoiled(String name, double meanError, Function<Handwriting, Page> page) {
        return Arguments.of(name, meanError, page);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("spoiledPages")
    void handwritingOnSpoiledPages(String name, double mean, Function<Handwriting, Page> page) {
        Figures figures = new Figures();
        for (int seed = 0; seed < SPOILED_PAGES; seed++) {
            Handwriting writing = Handwriting.of(seed);
            Drawing drawing = Splines.trace(page.apply(writing).scanned().colour(), TraceOptions.defaults());
            figures.addShape(drawing, writing.strokes(), writing.penWidth() / 2);
        }

        assertAtMost(figures, "mean error", mean);
        assertAtMost(figures, "missed or stray %", 0.5);
        assertAtMost(figures, "wrong curve count", 1);
    }

    private static void assertAtMost(Figures figures, String name, double limit) {
        assertThat(figures.get(name)).as("%s, among %s", name, figures).isLessThanOrEqualTo(limit);
    }
}
