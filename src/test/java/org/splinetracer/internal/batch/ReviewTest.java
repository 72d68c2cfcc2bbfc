package org.splinetracer.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splinetracer.internal.batch.Batches.BY_HAND;
import static org.splinetracer.internal.batch.Batches.column;
import static org.splinetracer.internal.batch.Batches.curves;
import static org.splinetracer.internal.batch.Batches.mend;
import static org.splinetracer.internal.batch.Batches.messages;
import static org.splinetracer.internal.batch.Batches.trace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.Splines;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.batch.Review.Scope;
import org.splinetracer.testing.Pages;

class ReviewTest {
    @TempDir
    Path folder;

    private Path in;
    private Path out;

    @BeforeEach
    void aGoodScanAndABlankOne() {
        in = folder.resolve("job/in");
        out = folder.resolve("job/out");
        Pages.write(in.resolve("a.png"), 2);
        Pages.write(in.resolve("blank.png"), 0);
    }

    private List<ReviewItem> items(Scope scope) {
        return new Review(out).items(scope, Optional.empty());
    }

    @Test
    void theWorstComesFirst() {
        trace("", out, in);

        assertThat(items(Scope.ALL)).extracting(ReviewItem::label).containsExactly("blank.png", "a.png");
        assertThat(items(Scope.FLAGGED)).extracting(ReviewItem::label).containsExactly("blank.png");
    }

    @Test
    void curvesThatPassOverInkAreDoubtful() throws IOException {
        Pages.writeRing(in.resolve("a.png"));

        Summary summary = trace("mode=centerline max-points=4", out, in.resolve("a.png"));

        assertThat(summary.outcomes().get(0).flag()).isEqualTo("doubtful");
        assertThat(messages(summary).get(0))
                .containsPattern("[\\d.]+ % of the ink is uncovered and [\\d.]+ % is covered wrongly");
    }

    @Test
    void savingWritesEveryOutputAndTheTables() throws IOException {
        Files.writeString(in.resolve("bad.png"), "no image");
        trace("format=json,svg measurements sheet", out, in);

        mend(out, "blank.png");

        assertThat(Splines.read(out.resolve("blank.json")).curves()).isEqualTo(BY_HAND.curves());
        assertThat(Splines.read(out.resolve("blank.json")).width()).isEqualTo(Pages.WIDTH);
        assertThat(Files.readString(out.resolve("blank.svg"))).contains("<path");
        assertThat(column(out.resolve("spline-summary.csv"), "status")).containsExactly("done", "failed", "mended");
        assertThat(column(out.resolve("spline-measurements.csv"), "file")).endsWith("blank.png");
        assertThat(Files.readString(out.resolve("spline-sheet.html"))).contains("mended, 1 curve");
        assertThat(items(Scope.FLAGGED)).isEmpty();
        assertThat(items(Scope.UNMENDED)).hasSize(1);
    }

    @Test
    void aLaterRunKeepsAMendedResultAndWritesNewFormatsFromIt() {
        trace("format=svg", out, in);
        mend(out, "blank.png");

        assertThat(trace("format=svg,json", out, in)).hasToString("1 done, 1 mended.");
        assertThat(Splines.read(out.resolve("blank.json")).curves()).isEqualTo(BY_HAND.curves());

        trace("overwrite-mended skip-existing", out, in);
        assertThat(curves(out.resolve("blank.json"))).isZero();
        assertThat(items(Scope.FLAGGED)).hasSize(1);
    }

    @Test
    void aMendedResultStaysWhenItsScanChangesAndTheRunSaysSo() {
        trace("", out, in);
        mend(out, "blank.png");
        Pages.write(in.resolve("blank.png"), 3);

        for (String options : List.of("skip-existing", "")) {
            assertThat(messages(trace(options, out, in)).get(1)).startsWith("This scan was not traced");
        }
        assertThat(Splines.read(out.resolve("blank.json")).curves()).isEqualTo(BY_HAND.curves());

        mend(out, "blank.png");
        assertThat(messages(trace("", out, in))).containsOnly("");
    }

    @Test
    void curvesAreNotOpenedOnAnotherScanThanTheyWereTracedFrom() {
        trace("", out, in);
        Pages.write(in.resolve("a.png"), 3);

        assertThatThrownBy(() -> mend(out, "a.png"))
                .hasMessageEndingWith("changed since the batch: run the batch again.");
    }

    @Test
    void aFormatFromBeforeTheReviewIsWrittenAgainFromTheMendedCurves() {
        trace("format=svg", out, in);
        trace("", out, in);
        mend(out, "blank.png");

        trace("format=svg", out, in);

        assertThat(out.resolve("blank.svg")).content().contains("<path");
    }

    @Test
    void mendedCurvesAlsoGoToALongerName() {
        trace("format=svg", in, in);
        mend(in, "blank.png");

        trace("format=png,json", in, in);
        mend(in, "a.png");

        assertThat(Splines.read(in.resolve("blank.png.json")).curves()).isEqualTo(BY_HAND.curves());
        assertThat(column(in.resolve("spline-summary.csv"), "status")).containsExactly("mended", "mended");
        assertThat(column(in.resolve("spline-summary.csv"), "output")).containsExactly("a.png", "blank.png");
    }

    @Test
    void anotherCommandNeitherReplacesNorTakesMendedCurves() throws IOException {
        trace("", out, in);
        mend(out, "blank.png");

        Summary fitted = Batches.run(Jobs.FIT, "", out, Files.writeString(in.resolve("blank.csv"), "0,0\n5,5\n9,0\n"));

        assertThat(messages(fitted).get(0)).startsWith("\"blank.json\" is left as it is, because it was mended");
        assertThat(Splines.read(out.resolve("blank.json")).curves()).isEqualTo(BY_HAND.curves());
        assertThat(Splines.read(out.resolve("blank.csv.json")).curves()).isNotEqualTo(BY_HAND.curves());
    }

    @Test
    void aReviewKeepsTheFilesThatTheUserHasEdited() throws IOException {
        trace("format=svg", out, in);
        Files.writeString(out.resolve("blank.svg"), "retouched");
        String annotated = Files.readString(out.resolve("spline-summary.csv")).replace("found.", "found; ask for it.");
        Files.writeString(out.resolve("spline-summary.csv"), annotated);

        List<String> warnings = mend(out, "blank.png");

        assertThat(out.resolve("blank.svg")).hasContent("retouched");
        assertThat(out.resolve("spline-summary.csv")).hasContent(annotated);
        assertThat(out.resolve("blank.png.svg")).content().contains("<path");
        assertThat(warnings).hasSize(2);
        assertThat(warnings.get(0)).endsWith("The result is in \"blank.png.svg\".");
        assertThat(warnings.get(1)).endsWith("It does not show this review.");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theScansAreFoundFromANewFolderBehindALink() throws IOException {
        out = Files.createSymbolicLink(folder.resolve("link"), Files.createDirectories(folder.resolve("far/away")))
                .resolve("out");
        trace("", out, in);

        assertThat(items(Scope.ALL).get(1).load(Progress.NONE).curves()).hasSize(2);
    }

    @Test
    void withoutJsonTheSameCurvesAreTracedAgain() {
        trace("format=svg mode=outline tolerance=1", out, in);
        trace("mode=outline tolerance=1", folder.resolve("json"), in);

        assertThat(items(Scope.ALL).get(1).load(Progress.NONE)).isEqualTo(Splines.read(folder.resolve("json/a.json")));
    }

    @Test
    void scansAndResultsCanMoveTogether() throws IOException {
        trace("", out, in);

        out = Files.move(folder.resolve("job"), folder.resolve("archive")).resolve("out");

        assertThat(items(Scope.ALL).get(1).load(Progress.NONE).curves()).hasSize(2);
    }

    @Test
    void aScanThatHasMovedIsNamedAndCanBePointedTo() throws IOException {
        trace("", out, in);
        Path moved = Files.move(in, folder.resolve("elsewhere"));

        assertThatThrownBy(() -> items(Scope.ALL).get(1).load(Progress.NONE))
                .hasMessageStartingWith("The scan \"a.png\" is not at")
                .hasMessageEndingWith("give the folder where the scans now are.");
        ReviewItem found = new Review(out).items(Scope.ALL, Optional.of(moved)).get(1);
        assertThat(found.load(Progress.NONE).curves()).hasSize(2);
    }

    @Test
    void aFolderWithoutABatchIsRefused() {
        assertThatThrownBy(() -> new Review(in)).hasMessageContaining("holds no traced batch");
    }

    /** These are the files as the first release wrote them. Every later one must read them. */
    @Test
    void readsARecordOfVersion1() throws IOException {
        Path state = Files.createDirectories(out.resolve(".spline-tracer"));
        Files.writeString(
                state.resolve("a.trace"),
                """
                version,1
                command,trace
                source,../in/a.png
                file,a.png
                stem,a
                page,0
                suffix,
                message,
                curves,2
                points,12
                error,0.25
                uncovered_percent,40
                wrong_percent,1.5
                seconds,0.02
                option:mode,outline
                option:format,"svg,pdf"
                """);

        ReviewItem item = items(Scope.FLAGGED).get(0);

        assertThat(item.describe()).startsWith("2 curves, 12 points, largest error 0.25 px; doubtful: 40 %");
        assertThat(item.load(Progress.NONE).curves()).extracting(Curve::role).containsOnly(Curve.Role.OUTLINE);
    }
}
