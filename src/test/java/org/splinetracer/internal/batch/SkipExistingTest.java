package org.splinetracer.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splinetracer.internal.batch.Batches.column;
import static org.splinetracer.internal.batch.Batches.curves;
import static org.splinetracer.internal.batch.Batches.messages;
import static org.splinetracer.internal.batch.Batches.run;
import static org.splinetracer.internal.batch.Batches.trace;
import static org.splinetracer.testing.Pages.outputsIn;

import ij.gui.Roi;
import ij.io.RoiEncoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.testing.Pages;

/** A result is skipped only if it was made from the same content. */
class SkipExistingTest {
    @TempDir
    Path in;

    @TempDir
    Path out;

    private Path scan;

    @BeforeEach
    void oneScan() {
        scan = Pages.write(in.resolve("a.bmp"), 1);
    }

    @Test
    void aChangedScanIsTracedAgainEvenWithTheSameSizeAndDate() throws IOException {
        trace("", out, scan);
        FileTime date = Files.getLastModifiedTime(scan);
        Files.setLastModifiedTime(Pages.write(scan, 2), date);

        assertThat(trace("skip-existing", out, scan)).hasToString("1 done.");
        assertThat(curves(out.resolve("a.json"))).isEqualTo(2);
    }

    @Test
    void theRecordKeepsTheFinishingAndWhatWasSaidOfIt() {
        String finished = "format=svg,pdf colour=#0000FF width=50mm order=plotter";
        assertThat(Batches.messages(trace(finished, out, scan)))
                .singleElement()
                .asString()
                .containsOnlyOnce("the pen travels");
        assertThat(Batches.messages(trace(finished + " skip-existing", out, scan)))
                .singleElement()
                .asString()
                .contains("the pen travels")
                .doesNotContain("changed");
        assertThat(Batches.messages(trace(finished + " width=60mm rotate=-5 skip-existing", out, scan)))
                .singleElement()
                .asString()
                .contains("it was made with width=50mm, rotate=auto.");
    }

    @Test
    void anotherScanOfTheSameNameIsTracedAndACopyIsNot() {
        trace("", out, scan);

        assertThat(trace("skip-existing", out, Pages.write(in.resolve("copy/a.bmp"), 1)))
                .hasToString("0 done, 1 skipped.");
        assertThat(trace("skip-existing", out, Pages.write(in.resolve("other/a.bmp"), 3)))
                .hasToString("1 done.");
        assertThat(curves(out.resolve("a.json"))).isEqualTo(3);
    }

    @Test
    void filesLeftFromAnEarlierVersionOfTheScanAreWrittenAgain(@TempDir Path fresh) {
        trace("format=svg measurements", out, scan);
        trace("", out, Pages.write(scan, 2));

        trace("format=svg,json measurements skip-existing", out, scan);

        trace("format=svg,json", fresh, scan);
        assertThat(outputsIn(out)).isEqualTo(outputsIn(fresh));
        assertThat(column(out.resolve("spline-measurements.csv"), "curve")).containsExactly("1", "2");
    }

    @Test
    void theOutputOfAnotherCommandIsNotTakenForOnesOwn() throws IOException {
        Path points = Files.writeString(in.resolve("p.csv"), "x,y\n0,0\n5,5\n9,0\n14,3\n");
        run(Jobs.FIT, "", out, points);
        String fitted = Files.readString(out.resolve("p.json"));
        run(Jobs.BUILD, "", out, points);

        run(Jobs.FIT, "skip-existing", out, points);

        assertThat(out.resolve("p.json")).hasContent(fitted);
    }

    @Test
    void aChangedFileOfBoxesIsAChangedOption() {
        String boxes = in.resolve("box.roi").toString();
        RoiEncoder.save(new Roi(0, 0, 160, 50), boxes);
        trace("region=" + boxes, out, scan);
        assertThat(messages(trace("skip-existing region=" + boxes, out, scan))).containsExactly("");

        RoiEncoder.save(new Roi(0, 100, 160, 50), boxes);

        assertThat(messages(trace("skip-existing region=" + boxes, out, scan)).get(0))
                .startsWith("The options have changed")
                .contains("box.roi before that file was changed");
    }
}
