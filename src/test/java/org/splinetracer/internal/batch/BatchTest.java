package org.splinetracer.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splinetracer.internal.batch.Batches.column;
import static org.splinetracer.internal.batch.Batches.curves;
import static org.splinetracer.internal.batch.Batches.trace;
import static org.splinetracer.testing.Pages.outputsIn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.Splines;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.internal.batch.Outcome.Status;
import org.splinetracer.testing.Pages;

/** What a batch writes, what it leaves alone, and what it says of both. */
class BatchTest {
    @TempDir
    Path folder;

    private Path in;
    private Path out;

    @BeforeEach
    void threeScans() {
        in = folder.resolve("in");
        out = folder.resolve("out");
        Pages.write(in.resolve("a.png"), 1);
        Pages.write(in.resolve("b.png"), 2);
        Pages.write(in.resolve("deep/c.png"), 3);
    }

    @Test
    void aBadFileIsReportedAndTheRestGoOn() throws IOException {
        Files.writeString(in.resolve("aa.png"), "no image");
        Pages.write(in.resolve("blank.png"), 0);

        assertThat(trace("", out, in)).hasToString("4 done, 1 failed; 1 flagged as empty or doubtful.");

        Path table = out.resolve("spline-summary.csv");
        assertThat(column(table, "file")).containsExactly("a.png", "aa.png", "b.png", "blank.png", "deep/c.png");
        assertThat(column(table, "status")).containsExactly("done", "failed", "done", "done", "done");
        assertThat(column(table, "curves")).containsExactly("1", "", "2", "0", "3");
        assertThat(column(table, "flag")).containsExactly("", "", "", "empty", "");
        assertThat(column(table, "message").get(1)).startsWith("Cannot read \"aa.png\"");
    }

    @Test
    void aFinishingOptionThatNoChosenFormatTakesIsReported() {
        assertThat(warnings("width=50mm animate=2"))
                .containsExactly(
                        "The option width changes nothing, because it applies only to: svg, pdf, dxf, png, inkml.",
                        "The option animate changes nothing, because it applies only to: svg.");
        assertThat(warnings("format=json,svg width=50mm animate=2 layers=pen")).isEmpty();
        assertThat(warnings("colour=#102030 layers=name")).isEmpty();
    }

    private List<String> warnings(String options) {
        List<String> warnings = new ArrayList<>();
        Batch.run(Jobs.TRACE, List.of(in), out, Batches.settings(Jobs.TRACE, options), new Batch.Listener() {
            @Override
            public void finished(Outcome outcome, Optional<Drawing> drawing) {}

            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        });
        return warnings;
    }

    @Test
    void anOutputThatCannotBeWrittenCostsThatFileAlone() throws IOException {
        Files.writeString(Files.createDirectories(out).resolve("deep"), "a file where a folder should be");

        Summary summary = trace("", out, in);

        assertThat(summary.outcomes())
                .extracting(Outcome::status)
                .containsExactly(Status.DONE, Status.DONE, Status.FAILED);
        assertThat(summary.outcomes().get(2).message()).startsWith("Cannot write \"c.json\"");
    }

    @Test
    void outputsAreTheSameOnOneThreadAndOnEight() {
        Pages.write(in.resolve("d.tif"), 4, 1, 5);
        String options = "format=json,svg,pdf,dxf,png,csv,roi threads=";

        trace(options + 1, out, in);
        trace(options + 8, folder.resolve("eight"), in);

        assertThat(outputsIn(out)).hasSize(6 * 7).isEqualTo(outputsIn(folder.resolve("eight")));
    }

    @Test
    void shardsTakeEveryFileOnceAndWriteTablesOfTheirOwn() {
        Pages.write(in.resolve("a.tif"), 4);
        List<String> files = new ArrayList<>();
        for (int shard = 1; shard <= 3; shard++) {
            trace("shard=" + shard + "/3", out, in);
            files.addAll(column(out.resolve("spline-summary-" + shard + "-of-3.csv"), "file"));
        }
        trace("", folder.resolve("whole"), in);

        assertThat(files).containsExactlyInAnyOrder("a.png", "a.tif", "b.png", "deep/c.png");
        assertThat(outputsIn(out)).isEqualTo(outputsIn(folder.resolve("whole")));
    }

    @Test
    void skippingWritesOnlyWhatIsMissingAndKeepsTheFigures() throws IOException {
        trace("format=json,svg", out, in);
        Files.writeString(out.resolve("a.svg"), "mine");
        Files.writeString(out.resolve("b.svg"), "mine");
        Files.delete(out.resolve("b.json"));

        Summary summary = trace("format=json,svg skip-existing", out, in);

        assertThat(summary).hasToString("1 done, 2 skipped.");
        assertThat(out.resolve("a.svg")).hasContent("mine");
        assertThat(out.resolve("b.svg")).hasContent("mine");
        assertThat(curves(out.resolve("b.json"))).isEqualTo(2);
        assertThat(column(out.resolve("spline-summary.csv"), "curves")).containsExactly("1", "2", "3");
        assertThat(summary.outcomes()).allMatch(outcome -> !outcome.message().contains("changed"));
    }

    @Test
    void skippingWarnsWhereTheOptionsHaveChanged() {
        trace("tolerance=0.5", out, in);

        assertThat(trace("tolerance=1 threads=1 skip-existing", out, in).outcomes())
                .extracting(Outcome::message)
                .containsOnly("The options have changed: it was made with tolerance=0.5."
                        + " Run without skip-existing to make it again.");
    }

    @Test
    void aDamagedRecordMeansOnlyThatTheWorkIsDoneAgain() throws IOException {
        trace("", out, in);
        Files.writeString(out.resolve(".spline-tracer/a.trace"), "version,1\npage,x");

        assertThat(trace("skip-existing", out, in)).hasToString("1 done, 2 skipped.");
    }

    @Test
    void thePartsThatAKilledRunLeftAreClearedButNotThoseOfAnotherShard() throws IOException {
        Files.createDirectories(out);
        Path own = Files.writeString(out.resolve(".a.json.1f.part"), "{");
        Path others = Files.writeString(out.resolve(".b.json.2e.part"), "{");

        trace("shard=1/3", out, in);

        assertThat(own).doesNotExist();
        assertThat(others).exists();
    }

    @Test
    void aCancelledBatchKeepsWhatIsFinished() {
        for (int i = 0; i < 20; i++) {
            Pages.write(in.resolve("more/" + i + ".png"), 1);
        }
        AtomicBoolean stop = new AtomicBoolean();
        Batch.Listener stopping = new Batch.Listener() {
            @Override
            public void finished(Outcome outcome, Optional<Drawing> drawing) {
                stop.set(true);
            }

            @Override
            public boolean isCancelled() {
                return stop.get();
            }
        };

        Summary summary = Batch.run(Jobs.TRACE, List.of(in), out, Batches.settings(Jobs.TRACE, "threads=1"), stopping);

        assertThat(summary.isComplete()).isFalse();
        assertThat(column(out.resolve("spline-summary.csv"), "file"))
                .hasSizeBetween(1, 10)
                .hasSameSizeAs(outputsIn(out).keySet());
        assertThat(trace("skip-existing", out, in).count(Status.SKIPPED)).isEqualTo(summary.count(Status.DONE));
        assertThat(outputsIn(out)).hasSize(23);
    }

    @Test
    void oneTableHoldsTheMeasurementsOfSkippedFilesToo() {
        trace("", out, in.resolve("a.png"));

        trace("measurements skip-existing pixel-size=0.5 unit=mm", out, in);
        trace("measurements skip-existing pixel-size=0.5 unit=mm", out, in);

        Path table = out.resolve("spline-measurements.csv");
        assertThat(column(table, "file"))
                .containsExactly("a.png", "b.png", "b.png", "deep/c.png", "deep/c.png", "deep/c.png");
        assertThat(column(table, "unit")).endsWith("mm");
    }

    @Test
    void fileNamesStayTextInTheSheetAndTheSummary() throws IOException {
        Pages.write(in.resolve("=1+1 &amp; #'.png"), 1);

        trace("sheet", out, in);

        assertThat(Files.readString(out.resolve("spline-sheet.html")))
                .contains("<b>=1+1 &amp;amp; #&#39;.png</b>", "src=\"spline-sheet/%3D1%2B1%20%26amp%3B%20%23%27.jpg\"");
        assertThat(Files.readString(out.resolve("spline-summary.csv"))).contains("\n\"'=1+1 &amp; #'.png\",");
        assertThat(ImageIO.read(out.resolve("spline-sheet/deep/c.jpg").toFile()).getHeight())
                .isEqualTo(900);
    }

    @Test
    void doubtsAndWhatWasRemovedReachTheSummaryOfSkippedResultsToo() {
        Drawing sure = Batches.BY_HAND.withProvenance(
                Provenance.NONE.withRemoved(List.of("2 specks dropped", "1 rule erased")));
        Drawing doubted = Batches.BY_HAND
                .withProvenance(Provenance.NONE.withDoubts(List.of("It is faint.")))
                .withNote("It is faint.");
        Splines.write(sure, in.resolve("a.json"));
        Splines.write(doubted, in.resolve("b.json"));

        for (String options : List.of("", "skip-existing")) {
            Summary summary = Batches.run(Jobs.CONVERT, options, out, in);

            Path table = out.resolve("spline-summary.csv");
            assertThat(column(table, "flag")).containsExactly("", "doubtful");
            assertThat(column(table, "message")).containsExactly("", "It is faint.");
            assertThat(column(table, "removed")).containsExactly("2 specks dropped; 1 rule erased", "");
            assertThat(summary.outcomes().get(0).describe()).endsWith("; 2 specks dropped; 1 rule erased");
        }
    }

    @Test
    void aDoubtAboutAnyPlaneFlagsTheStack() {
        Provenance later = Provenance.NONE.withDoubts(List.of("It is faint.")).withRemoved(List.of("1 rule erased"));

        Result stack = Result.of(Batches.BY_HAND).plus(Result.of(Batches.BY_HAND.withProvenance(later)));

        assertThat(ResultMetrics.of(stack, 0).toString()).endsWith("; 1 rule erased; doubtful");
    }

    @Test
    void oneNamedFileNeedsNoSummary() {
        trace("", out, in.resolve("a.png"));

        assertThat(out.resolve("spline-summary.csv")).doesNotExist();
    }

    @Test
    void aRunThatCanDoNothingSaysWhy() {
        assertThatThrownBy(() -> trace("filter=*.tif", out, in))
                .isInstanceOf(SplineException.class)
                .hasMessageStartingWith("There is no file named like \"*.tif\" in");
        assertThatThrownBy(() -> trace("", in.resolve("a.png"), in)).hasMessageEndingWith("is a file: name a folder.");
        assertThatThrownBy(() -> trace("region=boxes.zip", out, in))
                .hasMessageStartingWith("Cannot read \"boxes.zip\"");
        assertThat(out).doesNotExist();
    }
}
