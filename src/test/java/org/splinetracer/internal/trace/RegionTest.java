package org.splinetracer.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.Match;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;
import org.splinetracer.testing.SignedForm;

class RegionTest {
    private static final Scan DISC = new Page(300, 200)
            .fill(Page.BLACK, Shapes.circle(180, 100, 60))
            .scanned()
            .grey();

    @Test
    void everySignatureOfAScannedPdfComesOutAlone(@TempDir Path folder) throws IOException {
        List<SignedForm> copies =
                LongStream.rangeClosed(1, 4).mapToObj(SignedForm::new).toList();
        SignedForm.writePdf(copies, folder.resolve("forms.pdf"));
        TraceOptions blue = TraceOptions.defaults().withInk(TraceOptions.Pen.of(Page.BLUE));

        try (ScanReader pages = ScanReader.open(folder.resolve("forms.pdf"))) {
            assertThat(pages.count()).isEqualTo(copies.size());
            for (int page = 0; page < pages.count(); page++) {
                assertAlone(copies.get(page), pages.read(page), blue);
            }
        }
    }

    @Test
    void aSignatureInTheBlackOfItsBoxComesOutAlone() {
        SignedForm copy = new SignedForm(5);
        Page page = copy.plain();

        assertAlone(copy, page.grey(), TraceOptions.defaults());
        assertAlone(copy, page.bilevel(), TraceOptions.defaults());
    }

    private static void assertAlone(SignedForm copy, Scan scan, TraceOptions options) {
        List<Traced> boxes = Tracer.boxes(scan, SignedForm.BOXES, options, Optional.empty(), Progress.NONE);
        for (int box = 0; box < 2; box++) {
            Drawing drawing = boxes.get(box).drawing();
            assertThat(Match.of(drawing, copy.signature(box)).wrong(SignedForm.PEN_WIDTH / 2))
                    .isLessThan(0.03);
            assertThat(drawing.width()).isEqualTo(SignedForm.WIDTH);
            assertThat(boxes.get(box).mismatch().uncovered()).isLessThan(0.05);
        }
        assertThat(boxes.get(2).drawing().curves()).isEmpty();
        assertThat(boxes.get(2).drawing().notes()).singleElement().asString().endsWith("found in box \"office\".");
    }

    @Test
    void aBoxFollowsItsFrameAwayFromThePrintAboveIt() {
        Affine feed = Affine.rotation(0.01).then(Affine.translation(12, 16));
        Points stroke = Shapes.signature(3, 60, 75, 300, 80).transformed(feed);
        Page page = new Page(480, 220).stroke(Shapes.rectangle(40, 60, 400, 100).transformed(feed), 2, Page.BLACK);
        Shapes.print(1, 40, 42, 200, 11).forEach(letter -> page.stroke(letter.transformed(feed), 2, Page.BLACK));
        Scan scan = page.stroke(stroke, 3, Page.BLACK).scanned().grey();

        List<Traced> boxes = Tracer.boxes(
                scan,
                List.of(Region.rectangle("", 40, 60, 400, 100)),
                TraceOptions.defaults(),
                Optional.empty(),
                Progress.NONE);

        assertThat(Match.of(boxes.get(0).drawing(), stroke).wrong(1.5)).isLessThan(0.02);
    }

    @Test
    void aScrapThatBrokeOffOutsideItsBoxIsKept() {
        List<Points> pieces = List.of(Shapes.line(60, 40, 150, 110), Shapes.line(155, 114, 200, 149));
        Scan scan = new Page(240, 180).stroke(pieces, 4, Page.BLACK).scanned().grey();

        List<Traced> boxes = Tracer.boxes(
                scan,
                List.of(Region.rectangle("", 20, 20, 200, 80)),
                TraceOptions.defaults(),
                Optional.empty(),
                Progress.NONE);

        assertThat(Match.of(boxes.get(0).drawing(), pieces.get(1)).missed(2)).isZero();
    }

    @Test
    void aBoxOffThePageCostsNoOther() {
        List<Region> regions =
                List.of(Region.rectangle("", 300, 0, 50, 50), Region.rectangle("disc", 150, -20, 500, 200));
        List<Traced> boxes = Tracer.boxes(DISC, regions, TraceOptions.defaults(), Optional.empty(), Progress.NONE);

        assertThat(boxes.get(0).drawing().notes())
                .singleElement()
                .asString()
                .startsWith("Box 300,0,50,50 lies outside the image");
        assertThat(boxes.get(0).mismatch().uncovered()).isZero();
        assertThat(area(boxes.get(1).drawing())).isCloseTo(Math.PI * 60 * 60, withinPercentage(0.3));
    }

    private static double area(Drawing drawing) {
        assertThat(drawing.curves()).hasSize(1);
        return drawing.curves().get(0).spline().signedArea();
    }

    @Test
    void aSelectionCutsAShapeAtItsEdge() {
        Drawing half = Tracer.traceInside(
                DISC, Region.rectangle("", 180, 35, 70, 130), TraceOptions.defaults(), Optional.empty(), Progress.NONE);

        assertThat(area(half)).isCloseTo(Math.PI * 60 * 60 / 2, withinPercentage(0.3));
        assertThat(half.curves().get(0).spline().distanceTo(180, 100)).isLessThan(0.01);
    }

    @Test
    void aSelectionMayHaveAnyShape() {
        byte[] triangle = new byte[160 * 160];
        Window.of(160, 160).visit((i, x, y) -> triangle[i] = (byte) (2 * x + 1 > y + 80.5 ? 255 : 0));
        Drawing half = Tracer.traceInside(
                DISC,
                Region.masked("", 100, 20, 160, 160, triangle),
                TraceOptions.defaults(),
                Optional.empty(),
                Progress.NONE);

        assertThat(area(half)).isCloseTo(Math.PI * 60 * 60 / 2, withinPercentage(0.5));
        assertThat(half.curves().get(0).spline().dPoints().size()).isLessThan(25);
    }

    @Test
    void badRegionsAreRefusedByName() {
        assertThatThrownBy(() -> Tracer.traceInside(
                        DISC,
                        Region.rectangle("", -50, 0, 50, 50),
                        TraceOptions.defaults(),
                        Optional.empty(),
                        Progress.NONE))
                .isInstanceOf(SplineException.class)
                .hasMessageContaining("outside the image");
        assertThatThrownBy(() -> Region.rectangle("", 0, 0, 0, 10))
                .isInstanceOf(SplineException.class)
                .hasMessageContaining("0 x 10");
    }
}
