package org.splinetracer.internal.io.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.io.Pictures;

/** A file that is cut short gives the pages that are whole, and names the others. */
class CutShortTest {
    private static final BufferedImage LETTER = Pictures.letter(BufferedImage.TYPE_BYTE_GRAY);

    @TempDir
    Path folder;

    private ScanReader cut(byte[] whole, double share) throws IOException {
        return ScanReader.open(Files.write(folder.resolve("cut"), Arrays.copyOf(whole, (int) (share * whole.length))));
    }

    @Test
    void whereverATiffIsCutItsPagesAreRightOrNamed() throws IOException {
        byte[] whole = Pictures.tiff("PackBits", LETTER, LETTER, LETTER, LETTER);
        for (int percent = 26; percent < 100; percent++) {
            try (ScanReader reader = cut(whole, percent / 100.0)) {
                int kept = (int) IntStream.range(0, 4)
                        .takeWhile(page -> !reader.isMissing(page))
                        .count();
                assertThat(kept).isBetween(percent / 25 - (percent % 25 == 0 ? 1 : 0), percent / 25);
                assertThat(Pictures.mismatch(reader.read(kept - 1), LETTER)).isZero();
                assertThat(reader.count()).isGreaterThan(kept);
                assertThat(reader.missingPart().orElseThrow()).containsPattern("cut short: pages? " + (kept + 1));
                assertThatThrownBy(() -> reader.read(3)).hasMessageContainingAll("\"cut\"", "cut short");
            }
        }
        try (ScanReader reader = cut(whole, 1)) {
            assertThat(reader.missingPart()).isEmpty();
        }
    }

    @Test
    void aStackGivesItsWholePlanes() throws IOException {
        ImagePlus stack = IJ.createImage("film", "16-bit black", 100, 100, 1, 1, 5);
        stack.getStack().getProcessor(3).set(99, 99, 777);
        try (ScanReader reader = cut(new FileSaver(stack).serialize(), 0.7)) {
            assertThat(reader.read(2).value(99, 99)).isEqualTo(777);
            assertThat(reader.read(2).position()).isEqualTo(Position.of(1, 1, 3));
            assertThat(reader.missingPart().orElseThrow()).contains("planes 4 to 5 of 5 are missing");
        }
    }

    @ParameterizedTest
    @CsvSource({"true, pages 3 to 4 of 4 are missing", "false, page 3 and any later ones are missing"})
    void aPdfGivesItsWholePagesEvenWithoutItsTree(boolean treeFirst, String missing) throws IOException {
        try (ScanReader reader = cut(RawPdf.ofPages(4, treeFirst), 0.6)) {
            assertThat(reader.read(1).value(4, 4)).isZero();
            assertThat(reader.missingPart().orElseThrow()).contains(missing);
            assertThatThrownBy(() -> reader.read(2)).hasMessageContaining(missing);
        }
    }

    @Test
    void aPdfThatEndsInALaterRevisionSaysSo() throws IOException {
        byte[] first = RawPdf.ofPages(1, true);
        byte[] revision = "20 0 obj\n<</Subtype/Ink/InkList[[1 2".getBytes(StandardCharsets.US_ASCII);
        try (ScanReader reader = cut(Pictures.spliced(first, first.length, revision), 1)) {
            assertThat(reader.read(0).value(4, 4)).isZero();
            assertThat(reader.missingPart().orElseThrow()).contains("added to them later");
        }
    }

    @Test
    void aPageThatIsLostFromAWholePdfIsNotTakenForABlankOne() throws IOException {
        RawPdf pdf = new RawPdf().tree("10 0 R 12 0 R 14 0 R", 3).page(10, "", RawPdf.SQUARE);
        try (ScanReader reader = cut(
                pdf.object(14, "<</Type/Page/MediaBox[0 0 8 8]/Contents 15 0 R>>")
                        .bytes(),
                1)) {
            assertThat(reader.read(0).value(4, 4)).isZero();
            assertThatThrownBy(() -> reader.read(1)).hasMessageContaining("page 2 of 3 is missing");
            assertThatThrownBy(() -> reader.read(2)).hasMessageContaining("damaged");
        }
    }
}
