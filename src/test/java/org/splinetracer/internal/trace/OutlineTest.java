package org.splinetracer.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Window;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.Match;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;

class OutlineTest {
    /** Convex and concave corners that turn by 45° to 145°. */
    private static final Points ARROW =
            Shapes.polygon(-70, -15, 0, -15, -22, -60, 70, 0, 45, 45, 0, 50, 0, 15, -70, 15);

    private static Drawing trace(Scan scan) {
        return Tracer.trace(scan, TraceOptions.outline(), Progress.NONE);
    }

    private static Scan scan(Page page, boolean bilevel) {
        return bilevel ? page.scanned().bilevel() : page.scanned().grey();
    }

    private static List<double[]> corners(Curve curve) {
        Spline spline = curve.spline();
        return Arrays.stream(spline.corners(Math.toRadians(10)))
                .mapToObj(spline::pointAt)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"false, 0.05", "true, 0.13"})
    void aSmoothEdgeIsFoundWithinAFractionOfAPixel(boolean bilevel, double error) {
        Points flower = Shapes.sampled(720, t -> {
            double radius = 65 + 12 * Math.cos(10 * Math.PI * t);
            return new double[] {100.3 + radius * Math.cos(2 * Math.PI * t), 99.6 + radius * Math.sin(2 * Math.PI * t)};
        });
        Drawing drawing = trace(scan(new Page(200, 200).fill(Page.BLACK, flower), bilevel));

        assertThat(drawing.curves()).singleElement().matches(curve -> corners(curve)
                .isEmpty());
        assertThat(Match.of(drawing, flower).mean()).isLessThan(error);
    }

    @ParameterizedTest
    @CsvSource({
        "false, 0.1, 0.3",
        "false, 0.7, 0.3",
        "false, 2, 0.3",
        "true, 0.1, 0.9",
        "true, 0.7, 0.9",
        "true, 2, 0.9"
    })
    void cornersAreRestoredWhereTheirSidesMeet(boolean bilevel, double angle, double error) {
        Points arrow = ARROW.transformed(Affine.rotation(angle).then(Affine.translation(100.2, 100.7)));
        Drawing drawing = trace(scan(new Page(200, 200).fill(Page.BLACK, arrow), bilevel));

        assertThat(corners(drawing.curves().get(0))).hasSize(ARROW.size() - 1);
        assertThat(Match.of(drawing, arrow).worst()).isLessThan(error);
    }

    @Test
    void cornersCanBeForbidden() {
        Scan scan = scan(new Page(100, 100).fill(Page.BLACK, Shapes.rectangle(20, 20, 60, 60)), false);
        TraceOptions round =
                TraceOptions.outline().withFit(FitOptions.defaults().withCorners(FitOptions.Corners.NONE));

        assertThat(corners(Tracer.trace(scan, round, Progress.NONE).curves().get(0)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void discsOfAnySizeHaveNoCorners(boolean bilevel) {
        Page page = new Page(500, 100);
        for (int i = 0; i < 10; i++) {
            page.fill(Page.BLACK, Shapes.circle(20.3 + 22 * i + 2.9 * i * i, 50 + 0.37 * i, 5 + 2.6 * i));
        }

        assertThat(trace(scan(page, bilevel)).curves()).hasSize(10).allMatch(curve -> corners(curve)
                .isEmpty());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSmallOvalHasNoCornersAndASmallSquareHasFour(boolean bilevel) {
        Page page = new Page(340, 60).fill(Page.BLACK, Shapes.rectangle(300.3, 20.2, 18, 18));
        for (int i = 0; i < 8; i++) {
            Affine place =
                    Affine.scaling(13, 6).then(Affine.rotation(0.4 * i)).then(Affine.translation(20 + 35.3 * i, 30));
            page.fill(Page.BLACK, Shapes.circle(0, 0, 1).transformed(place));
        }

        assertThat(trace(scan(page, bilevel)).curves())
                .extracting(curve -> corners(curve).size())
                .containsExactlyInAnyOrder(4, 0, 0, 0, 0, 0, 0, 0, 0);
    }

    @ParameterizedTest
    @CsvSource({"false, 10, 0.15, 1", "false, 40, 0.05, 1", "true, 40, 0.3, 4"})
    void aDiscHasItsLengthAndCurvature(boolean bilevel, double radius, double lengthPercent, double bendPercent) {
        Scan scan = scan(new Page(120, 120).fill(Page.BLACK, Shapes.circle(60.3, 59.6, radius)), bilevel);
        TraceOptions smooth =
                TraceOptions.outline().withFit(FitOptions.defaults().withMethod(FitOptions.Method.SMOOTH));
        Spline edge = Tracer.trace(scan, smooth, Progress.NONE).curves().get(0).spline();

        assertThat(edge.length(1e-6)).isCloseTo(2 * Math.PI * radius, withinPercentage(lengthPercent));
        for (double u : edge.breaks()) {
            assertThat(Math.abs(edge.curvatureAt(u))).isCloseTo(1 / radius, withinPercentage(bendPercent));
        }
    }

    @Test
    void holesBelongToTheirShapesAndAnIslandToNone() {
        Page page = new Page(260, 140)
                .fill(Page.BLACK, Shapes.circle(70, 70, 60), Shapes.circle(70, 70, 40), Shapes.circle(70, 70, 15))
                .fill(Page.BLACK, Shapes.circle(195, 70, 45), Shapes.circle(180, 70, 9), Shapes.circle(212, 72, 9));
        List<Curve> curves = trace(scan(page, false)).curves();

        assertThat(curves).extracting(curve -> curve.holeOf().orElse(-1)).containsExactly(-1, 0, -1, 2, 2, -1);
        assertThat(curves)
                .allMatch(curve ->
                        curve.role() == Curve.Role.OUTLINE && curve.spline().isClosed());
        assertThat(curves)
                .allMatch(curve -> curve.holeOf().isPresent() == curve.spline().signedArea() < 0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aShapeCutByTheBorderClosesAlongIt(boolean bilevel) {
        Drawing drawing = trace(scan(new Page(200, 200).fill(Page.BLACK, Shapes.circle(0, 200, 50)), bilevel));
        Spline quarter = drawing.curves().get(0).spline();

        assertThat(corners(drawing.curves().get(0))).hasSize(3);
        assertThat(quarter.distanceTo(0, 200) + quarter.distanceTo(0, 175) + quarter.distanceTo(25, 200))
                .isLessThan(0.01);
        assertThat(quarter.signedArea()).isCloseTo(Math.PI * 50 * 50 / 4, withinPercentage(0.7));
    }

    private static Scan segmentation() {
        short[] labels = new short[80 * 60];
        Window.of(80, 60).visit((i, x, y) -> {
            boolean disc = Math.hypot(x + 0.5 - 60, y + 0.5 - 30) < 15;
            int block = x < 5 || x >= 40 || y < 10 || y >= 50 ? 0 : x < 20 ? 40_000 : 1;
            labels[i] = (short) (!disc ? block : Math.hypot(x + 0.5 - 60, y + 0.5 - 30) < 6 ? 7 : 3);
        });
        return Scan.ofShorts(80, 60, labels);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 8})
    void theModulesOfACodeKeepEveryCorner(int module) {
        int side = 15 * module;
        int[] dark = new Random(1).ints(15 * 15, 0, 2).toArray();
        byte[] pixels = new byte[side * side];
        Window.of(side, side).visit((i, x, y) -> {
            boolean margin = Math.min(x, y) < 2 * module || Math.max(x, y) >= side - 2 * module;
            pixels[i] = (byte) (margin || dark[y / module * 15 + x / module] == 0 ? 255 : 0);
        });
        List<Curve> curves = Tracer.trace(Scan.ofBytes(side, side, pixels), TraceOptions.outline(), Progress.NONE)
                .curves();

        assertThat(curves.stream()
                        .mapToDouble(curve -> curve.spline().signedArea())
                        .sum())
                .isCloseTo(
                        IntStream.range(0, pixels.length)
                                .filter(i -> pixels[i] == 0)
                                .count(),
                        within(1e-3));
        assertThat(curves).allMatch(curve -> curve.spline().corners(1).length >= 4);
    }

    @Test
    void touchingLabelsStayApartUnderTheirNames() {
        List<Curve> curves = Tracer.trace(segmentation(), TraceOptions.labels(), Progress.NONE)
                .curves();

        assertThat(curves).extracting(Curve::name).containsExactly("1", "3", "3", "7", "40000");
        assertThat(curves.get(2).holeOf()).isEqualTo(OptionalInt.of(1));
        assertThat(curves.get(0).spline().signedArea()).isCloseTo(20 * 40, within(0.5));
        assertThat(curves.get(4).spline().signedArea()).isCloseTo(15 * 40, within(0.5));
    }

    @Test
    void aSegmentationIsKnownWithoutBeingNamed() {
        Drawing drawing = Tracer.trace(segmentation(), TraceOptions.defaults(), Progress.NONE);

        assertThat(drawing.provenance().chosen()).containsEntry("mode", "labels");
        assertThat(drawing.curves()).hasSize(5);
    }

    @Test
    void coloursAreLabelsDownToOnePixel() {
        Scan scan = Scan.ofRgb(4, 3, new int[] {0, 0, 0, 0, 0, 0xff0000, 0x0000ff, 0, 0, 0, 0, 0});
        List<Curve> curves =
                Tracer.trace(scan, TraceOptions.labels(), Progress.NONE).curves();

        assertThat(curves).extracting(Curve::name).containsExactly("#0000ff", "#ff0000");
        assertThat(curves.get(1).colour()).hasValue(0xff0000);
        assertThat(curves.get(1).spline().centroid()).containsExactly(new double[] {1.5, 1.5}, within(0.1));
        assertThat(curves.get(1).spline().signedArea()).isBetween(0.4, 1.1);
    }
}
