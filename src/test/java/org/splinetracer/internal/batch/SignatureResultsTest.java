package org.splinetracer.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splinetracer.internal.batch.Batches.column;
import static org.splinetracer.internal.batch.Batches.messages;
import static org.splinetracer.internal.batch.Batches.trace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.Splines;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.image.Region;
import org.splinetracer.testing.Match;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.SignedLetter;

/** A batch that looks for signatures, its later runs, and its review. */
class SignatureResultsTest {
    private static final int DPI = 100;
    private static final String SEARCH = "region=signatures sheet";
    private static final Region FIRST = Region.rectangle("", 100, 815, 230, 80);

    @TempDir
    Path folder;

    private Path in;
    private Path out;

    @BeforeEach
    void aSignedLetter() throws IOException {
        in = Files.createDirectory(folder.resolve("in"));
        out = folder.resolve("out");
        scan(in.resolve("a.png"), 2);
    }

    private static void scan(Path file, int signers) throws IOException {
        ImageIO.write(new SignedLetter(DPI, signers).page(Page.BLACK).image(), "png", file.toFile());
    }

    private List<String> exports() throws IOException {
        try (Stream<Path> files = Files.list(out)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }

    private List<String> rows(String heading) {
        return column(out.resolve("spline-summary.csv"), heading);
    }

    private static ReviewItem loaded(Review review, String name) {
        ReviewItem item = review.items(Review.Scope.ALL, Optional.empty()).stream()
                .filter(each -> each.label().endsWith("(" + name + ")"))
                .findFirst()
                .orElseThrow();
        item.load(Progress.NONE);
        return item;
    }

    @Test
    void eachSignatureHasAFileAndAnUnsignedPageOnlyARow() throws IOException {
        scan(in.resolve("b.png"), 0);

        Summary summary = trace(SEARCH, out, in);

        assertThat(exports()).containsExactly("a-signature1.json", "a-signature2.json");
        assertThat(rows("flag")).containsExactly("", "", "empty");
        assertThat(messages(summary).get(2)).contains("No signature was found.");
        assertThat(out.resolve("spline-sheet/b-no-signature.jpg")).isNotEmptyFile();
        Drawing second = Splines.read(out.resolve("a-signature2.json"));
        assertThat(Match.of(second, new SignedLetter(DPI, 2).signature(1)).wrong(2))
                .isLessThan(0.06);
        assertThat(trace(SEARCH + " skip-existing", out, in).outcomes())
                .extracting(Outcome::status)
                .containsExactly(Outcome.Status.SKIPPED, Outcome.Status.SKIPPED, Outcome.Status.SKIPPED);
    }

    @Test
    void aLaterRunRemovesTheSignaturesThatAreGone() throws IOException {
        trace(SEARCH, out, in);
        scan(in.resolve("a.png"), 1);

        trace(SEARCH + " skip-existing", out, in);

        assertThat(exports()).containsExactly("a-signature1.json");
        assertThat(new Review(out).items(Review.Scope.ALL, Optional.empty())).hasSize(1);
    }

    @Test
    void aRejectedSignatureLosesItsFilesForGood() throws IOException {
        trace(SEARCH, out, in);
        Review review = new Review(out);

        review.save(loaded(review, "signature1"), Drawing.of(List.of()));

        assertThat(exports()).containsExactly("a-signature2.json");
        trace(SEARCH, out, in);
        assertThat(exports()).containsExactly("a-signature2.json");
        assertThat(rows("status")).containsExactly("mended", "done");
    }

    @Test
    void anAddedSignatureIsKeptAndGetsNewFormats() throws IOException {
        trace(SEARCH, out, in);
        Review review = new Review(out);

        ReviewItem added = review.add(loaded(review, "signature2"), FIRST, warning -> {}, Progress.NONE);

        assertThat(rows("output")).containsExactly("a-signature1", "a-signature2", "a-signature-added1");
        assertThat(Match.of(added.load(Progress.NONE), new SignedLetter(DPI, 2).signature(0))
                        .wrong(2))
                .isLessThan(0.06);
        trace(SEARCH + " format=svg", out, in);
        assertThat(out.resolve("a-signature-added1.svg")).isNotEmptyFile();
        assertThat(rows("status")).containsExactly("done", "done", "mended");
    }

    @Test
    void aBoxWithoutHandwritingCannotBeAdded() throws IOException {
        scan(in.resolve("a.png"), 0);
        trace(SEARCH, out, in);
        Review review = new Review(out);
        ReviewItem page = loaded(review, "no-signature");

        assertThatThrownBy(() -> review.add(page, FIRST, warning -> {}, Progress.NONE))
                .isInstanceOf(SplineException.class)
                .hasMessageContaining("no handwriting");
        assertThat(rows("output")).containsExactly("a-no-signature");
    }

    @Test
    void aBlankIsRecordedWithoutItsFolderAndAChangeOfItIsNoticed() throws IOException {
        Path blank = folder.resolve("blank.png");
        scan(blank, 0);
        trace(SEARCH + " blank=" + blank, out, in);

        assertThat(exports()).hasSize(2);
        assertThat(Splines.read(out.resolve("a-signature1.json")).provenance().options())
                .containsEntry("blank", "blank.png");
        assertThat(loaded(new Review(out), "signature1").box()).isPresent();
        scan(blank, 1);
        assertThat(messages(trace(SEARCH + " skip-existing blank=" + blank, out, in))
                        .get(0))
                .contains("before that file was changed");
    }
}
