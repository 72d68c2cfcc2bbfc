package org.splinetracer.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.splinetracer.internal.batch.Batches.column;
import static org.splinetracer.internal.batch.Batches.messages;
import static org.splinetracer.internal.batch.Batches.run;
import static org.splinetracer.internal.batch.Batches.trace;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.Splines;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Pages;
import org.splinetracer.testing.Shapes;

class MeasuringTest {
    private static final Curve BOX =
            Curve.of(Spline.fromDPoints(Shapes.rectangle(4, 4, 10, 5), 1, Knots.UNIFORM, true));

    @TempDir
    Path folder;

    private Path out;
    private Path table;
    private Path images;

    @BeforeEach
    void makeFolders() throws IOException {
        out = folder.resolve("out");
        table = out.resolve("spline-measurements.csv");
        images = Files.createDirectory(folder.resolve("images"));
    }

    /** A stack in which each plane has the value 100 c + 10 z + t. */
    private void writeStack(String name, int channels, int slices, int frames) {
        ImagePlus stack = IJ.createHyperStack(name, 30, 20, channels, slices, frames, 16);
        for (int i = 1; i <= stack.getStackSize(); i++) {
            int[] at = stack.convertIndexToPosition(i);
            stack.getStack().getProcessor(i).set(100 * at[0] + 10 * at[1] + at[2]);
        }
        stack.getCalibration().setUnit("mm");
        stack.getCalibration().pixelWidth = 2;
        stack.getCalibration().pixelHeight = 2;
        IJ.saveAsTiff(stack, images.resolve(name).toString());
    }

    private Path write(String name, Drawing drawing) {
        Splines.write(drawing, folder.resolve(name));
        return folder.resolve(name);
    }

    private double[] numbers(String heading) {
        return column(table, heading).stream().mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void eachCurveIsMeasuredOnItsOwnPlaneOfTheImageWithItsName() {
        writeStack("a.tif", 2, 3, 4);
        Path curves = write(
                "a.json",
                Drawing.of(List.of(BOX.withPosition(Position.of(2, 3, 4)), BOX.withPosition(Position.of(0, 1, 2)))));

        run(Jobs.CONVERT, "intensity-channels=2,1 image=" + images, out, curves);

        assertThat(numbers("mean_intensity")).containsExactly(new double[] {234, 112}, within(1e-9));
        assertThat(numbers("mean_intensity_c1")).containsExactly(new double[] {134, 112}, within(1e-9));
        assertThat(numbers("mean_intensity_c2")).containsExactly(new double[] {234, 212}, within(1e-9));
        assertThat(numbers("area")).as("in the image's unit").containsExactly(new double[] {200, 200}, within(1e-9));
    }

    @Test
    void anImageThatDoesNotSuitFailsItsFileAlone() {
        writeStack("fine.tif", 1, 1, 1);
        writeStack("stack.tif", 1, 3, 1);
        writeStack("wide.tif", 1, 1, 1);
        Drawing box = Drawing.of(List.of(BOX));

        Summary summary = run(
                Jobs.CONVERT,
                "image=" + images,
                out,
                write("fine.json", box),
                write("none.json", box),
                write("stack.json", box),
                write("wide.json", box.withSize(31, 20)));

        assertThat(column(table, "file")).containsExactly("fine.json");
        assertThat(String.join("\n", messages(summary)))
                .contains("no image named \"none\"", "has 3 planes", "measures 30 x 20 pixels");
        assertThatThrownBy(() -> run(Jobs.CONVERT, "intensity-channels=1", out, folder.resolve("fine.json")))
                .hasMessageContaining("need pixels");
    }

    @Test
    void aTracedScanIsItsOwnImage() throws IOException {
        Path scan = folder.resolve("disc.png");
        ImageIO.write(
                new Page(120, 120)
                        .fill(0x203090, Shapes.rectangle(30, 30, 60, 50))
                        .image(),
                "png",
                scan.toFile());

        trace("mode=outline intensity-channels=3", out, scan);

        assertThat(numbers("mean_intensity")[0]).isCloseTo((0x20 + 0x30 + 0x90) / 3.0, within(0.5));
        assertThat(numbers("mean_intensity_c3")[0]).isCloseTo(0x90, within(0.5));
    }

    @Test
    void rowsThatStayFromAnotherRunKeepTheirColumns() {
        Pages.write(images.resolve("a.png"), 1);
        trace("measurements", out, images);
        List<String> before = column(table, "length");
        Pages.write(images.resolve("b.png"), 1);

        Summary summary = trace("skip-existing harmonics=1 mode=outline", out, images);

        assertThat(column(table, "a1")).containsExactly("", "1");
        assertThat(column(table, "length")).startsWith(before.get(0));
        assertThat(messages(summary).get(0)).contains("harmonics=0");
    }

    @Test
    void aRowADrawingHoldsTheTotalsOfEachPage() {
        trace("per=drawing", out, Pages.write(folder.resolve("a.tif"), 2, 3));

        assertThat(column(table, "strokes")).containsExactly("2", "3");
        assertThat(column(table, "ends")).containsExactly("4", "6");
        assertThat(numbers("width")).containsExactly(new double[] {120, 120}, within(0.5));
        assertThat(numbers("mean_width")).containsExactly(new double[] {4, 4}, within(0.2));
    }
}
