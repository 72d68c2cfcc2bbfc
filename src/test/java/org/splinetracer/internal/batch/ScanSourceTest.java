package org.splinetracer.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splinetracer.internal.batch.Batches.curves;
import static org.splinetracer.internal.batch.Batches.trace;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.io.RoiEncoder;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.Splines;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.testing.Pages;

/** The pages, planes, channels and boxes of an image file. */
class ScanSourceTest {
    @TempDir
    Path in;

    @TempDir
    Path out;

    @Test
    void aStackGivesOneFileWithTheCurvesOfOneChannel() {
        ImageStack planes = new ImageStack();
        for (int strokes : new int[] {4, 1, 4, 2}) {
            planes.addSlice(new ByteProcessor(Pages.page(strokes)));
        }
        ImagePlus stack = new ImagePlus("", planes);
        stack.setDimensions(2, 1, 2);
        new FileSaver(stack).saveAsTiff(in.resolve("s.tif").toString());

        assertThat(trace("", out, in).outcomes().get(0).message()).contains("Channel 1 of 2 was traced");
        assertThat(trace("channel=3", out, in).outcomes().get(0).message()).isEqualTo("It has no channel 3, only 2.");
        trace("channel=2", out, in);

        assertThat(Splines.read(out.resolve("s.json")).curves())
                .extracting(Curve::position)
                .extracting(Position::frame)
                .containsExactly(1, 2, 2);
    }

    @Test
    void theChannelsOfAColourImageAreRedGreenAndBlue() {
        ColorProcessor colours = new ColorProcessor(Pages.WIDTH, Pages.HEIGHT);
        for (int channel = 1; channel <= 3; channel++) {
            colours.setChannel(channel, new ByteProcessor(Pages.page(channel)));
        }
        new FileSaver(new ImagePlus("", colours)).saveAsPng(in.resolve("c.png").toString());

        for (int channel = 1; channel <= 3; channel++) {
            trace("channel=" + channel, out, in);
            assertThat(curves(out.resolve("c.json"))).isEqualTo(channel);
        }
    }

    @Test
    void aPageThatIsNotThereIsNamed() {
        Pages.write(in.resolve("d.tif"), 1, 1);

        assertThat(trace("pages=3-5", out, in).outcomes().get(0).message()).isEqualTo("It has no page 3-5, only 2.");
    }

    @Test
    void eachNamedBoxGivesAnOutputOnEachPageInThePagesCoordinates() throws IOException {
        Path boxes = in.resolve("boxes.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(boxes))) {
            for (int band = 0; band < 2; band++) {
                Roi box = new Roi(5, band * Pages.BAND + 3, Pages.WIDTH - 10, Pages.BAND - 3);
                box.setName(band == 0 ? "buyer" : "../seller");
                zip.putNextEntry(new ZipEntry(band + ".roi"));
                zip.write(RoiEncoder.saveAsByteArray(box));
            }
        }
        Pages.write(in.resolve("d.tif"), 3, 1);

        Summary summary = trace("region=" + boxes, out, in);

        assertThat(Pages.outputsIn(out))
                .containsOnlyKeys(
                        "d-p001-buyer.json", "d-p001-.._seller.json", "d-p002-buyer.json", "d-p002-.._seller.json");
        assertThat(summary.outcomes()).extracting(Outcome::flag).containsExactly("", "", "", "empty");
        Drawing seller = Splines.read(out.resolve("d-p001-.._seller.json"));
        assertThat(seller.curves()).hasSize(1);
        assertThat(seller.curves().get(0).spline().bounds().min(1)).isBetween(Pages.BAND + 0.0, 2.0 * Pages.BAND);
        assertThat(seller.provenance().options()).containsEntry("region", "boxes.zip");
        assertThat(trace("skip-existing region=" + boxes, out, in).outcomes())
                .allMatch(outcome -> outcome.status() == Outcome.Status.SKIPPED)
                .noneMatch(outcome -> outcome.message().contains("changed"));
    }

    @Test
    void aBoxOffThePageIsFlaggedAndExplained() {
        Pages.write(in.resolve("a.png"), 2);

        Outcome outcome = trace("region=900,0,50,50", out, in).outcomes().get(0);

        assertThat(outcome.flag()).isEqualTo("empty");
        assertThat(outcome.message()).contains("outside");
    }

    @Test
    void aGivenPixelSizeReplacesTheFilesOwn() {
        Pages.write(in.resolve("a.png"), 1);

        trace("pixel-size=0.1,0.2 unit=um", out, in);

        assertThat(Splines.read(out.resolve("a.json")).calibration()).isEqualTo(Calibration.of(0.1, 0.2, "um"));
    }
}
