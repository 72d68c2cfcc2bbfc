package org.splinetracer.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import ij.process.FloatProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinetracer.Splines;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.io.text.CsvTable;

/** The jobs {@link Jobs#FOLLOW} and {@link Jobs#TRACK}. */
class GuidedSourceTest {
    private static final String BAR = "curve,x,y\nbar,20,31\nbar,100,29\n";

    @TempDir
    Path folder;

    /** A light bar from x = 10 to 110, whose middle lies at y = 30 and sinks by 2 px a plane. */
    private Path writeBars(String name, int slices, int frames) throws IOException {
        ImageStack stack = new ImageStack(120, 80);
        for (int plane = 0; plane < slices * frames; plane++) {
            FloatProcessor pixels = new FloatProcessor(120, 80);
            pixels.setValue(100);
            pixels.fillRect(10, 28 + 2 * plane, 100, 4);
            pixels.blurGaussian(0.8);
            stack.addSlice(pixels);
        }
        ImagePlus image = new ImagePlus(name, stack);
        image.setDimensions(1, slices, frames);
        image.getCalibration().frameInterval = 0.5;
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        new FileSaver(image).saveAsTiff(file.toString());
        return file;
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Summary run(Job job, String options, Path input) {
        return Batches.run(job, options, folder.resolve("out"), input);
    }

    private Drawing result(String name) {
        return Splines.read(folder.resolve("out").resolve(name));
    }

    @Test
    void eachImageIsFollowedThroughTheClicksOfItsName() throws IOException {
        for (String name : List.of("a", "sub/a", "lonely")) {
            writeBars("images/" + name + ".tif", 1, 1);
        }
        write("clicks/a.csv", BAR);
        write("clicks/sub/a.csv", BAR.replace("bar", "other"));
        Summary summary = run(Jobs.FOLLOW, "clicks=" + folder.resolve("clicks"), folder.resolve("images"));
        assertThat(Batches.messages(summary))
                .satisfiesExactly(
                        a -> assertThat(a).isEmpty(),
                        lonely -> assertThat(lonely).contains("no \"lonely.csv\""),
                        sub -> assertThat(sub).isEmpty());
        Drawing drawing = result("a.json");
        assertThat(drawing.curves()).extracting(Curve::name).containsExactly("bar");
        assertThat(drawing.curves().get(0).spline().sample(20).toList())
                .allMatch(point -> Math.abs(point[1] - 30) < 0.1);
        assertThat(drawing.provenance().options()).containsEntry("clicks", "a.csv");
        assertThat(result("sub/a.json").curves()).extracting(Curve::name).containsExactly("other");
    }

    @Test
    void aListThatCannotBeFollowedIsLeftOutAndFlagsTheResult() throws IOException {
        Path clicks = write("clicks.csv", BAR + "astray,20,30\nastray,500,30\nalone,50,30\n");
        Outcome outcome = run(Jobs.FOLLOW, "clicks=" + clicks, writeBars("a.tif", 1, 1))
                .outcomes()
                .get(0);
        assertThat(outcome.flag()).isEqualTo("doubtful");
        assertThat(outcome.message())
                .contains("\"astray\" was left out. (500, 30) is outside", "\"alone\" was left out. One click");
        assertThat(result("a.json").curves()).hasSize(1);
    }

    @Test
    void skippingNoticesThatAnImagesClicksHaveChanged() throws IOException {
        Path image = writeBars("a.tif", 1, 1);
        String options = "skip-existing clicks=" + write("clicks/a.csv", BAR).getParent();
        run(Jobs.FOLLOW, options, image);
        assertThat(Batches.messages(run(Jobs.FOLLOW, options, image))).containsExactly("");
        write("clicks/a.csv", BAR.replace("100", "90"));
        assertThat(Batches.messages(run(Jobs.FOLLOW, options, image)).get(0)).contains("before that file was changed");
    }

    @Test
    void theCompanionMustBeNamedAndExist() throws IOException {
        Path image = writeBars("a.tif", 1, 1);
        assertThatThrownBy(() -> run(Jobs.FOLLOW, "along=edge", image)).hasMessageContaining("\"clicks\" is missing");
        assertThatThrownBy(() -> run(Jobs.TRACK, "start=nowhere", image)).hasMessageContaining("no file or folder");
        assertThat(Batches.messages(run(Jobs.TRACK, "start=" + write("start.csv", BAR), image))
                        .get(0))
                .contains("single frame");
    }

    @ParameterizedTest
    @CsvSource({"4, 1", "1, 4"})
    void aTracksSamplesNameTheirFrameAndTime(int slices, int frames) throws IOException {
        run(Jobs.TRACK, "format=json,csv start=" + write("start.csv", BAR), writeBars("film.tif", slices, frames));
        assertThat(result("film.json").curves()).extracting(Curve::name).containsExactly("bar", "bar", "bar", "bar");
        List<List<String>> rows = CsvTable.read(folder.resolve("out/film.csv"));
        List<String> columns = rows.get(0);
        assertThat(rows.subList(1, rows.size())).hasSizeGreaterThan(4 * 90).allSatisfy(row -> {
            int frame = Integer.parseInt(row.get(columns.indexOf("frame")));
            assertThat(Double.parseDouble(row.get(columns.indexOf("y")))).isCloseTo(28 + 2 * frame, within(0.2));
            assertThat(Double.parseDouble(row.get(columns.indexOf("time")))).isEqualTo(0.5 * (frame - 1));
        });
    }

    @Test
    void aCurveFileStartsOnItsOwnFrameAndSlice() throws IOException {
        Curve start = Curve.of(Spline.fromDPoints(Points.of(2, 30, 41, 90, 40))).withPosition(Position.of(1, 2, 3));
        Path file = folder.resolve("start.json");
        Splines.write(Drawing.of(List.of(start)), file);
        run(Jobs.TRACK, "until=1 start=" + file, writeBars("film.tif", 2, 3));
        List<Curve> curves = result("film.json").curves();
        assertThat(curves)
                .extracting(Curve::position)
                .containsExactly(Position.of(1, 2, 1), Position.of(1, 2, 2), Position.of(1, 2, 3));
        assertThat(curves.get(0).spline().distanceTo(60, 32)).isLessThan(0.1);
    }

    @Test
    void aLostTrackFlagsItsFilm() throws IOException {
        Outcome outcome = run(Jobs.TRACK, "start=" + write("start.csv", BAR), writeBars("film.tif", 9, 2))
                .outcomes()
                .get(0);
        assertThat(outcome.flag()).isEqualTo("doubtful");
        assertThat(outcome.message()).startsWith("bar was lost in these frames: 2.");
    }
}
