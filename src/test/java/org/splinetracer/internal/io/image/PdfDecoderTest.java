package org.splinetracer.internal.io.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationInk;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.util.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.base.Limit;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Pictures;
import org.splinetracer.internal.io.PointFiles;

class PdfDecoderTest {
    private static final BufferedImage LETTER = Pictures.letter(BufferedImage.TYPE_BYTE_GRAY);
    private static final Calibration DPI_144 = Calibration.of(25.4 / 144, 25.4 / 144, "mm");

    @TempDir
    Path folder;

    private Path file(Pictures.Painter... pages) throws IOException {
        return Files.write(folder.resolve("scan.pdf"), Pictures.pdf(pages));
    }

    private static Pictures.Painter letter(Matrix place) {
        return (document, page, content) -> content.drawImage(LosslessFactory.createFromImage(document, LETTER), place);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 90, 180, 270})
    void aScanIsTurnedAsAViewerShowsIt(int rotation) throws IOException {
        for (Matrix place : List.of(new Matrix(24, 0, 0, 16, 0, 0), new Matrix(24, 0, 0, -16, 0, 16))) {
            Path file = file((document, page, content) -> {
                page.setRotation(rotation);
                letter(place).paint(document, page, content);
            });
            try (PDDocument document = Loader.loadPDF(file.toFile())) {
                Scan scan = ScanReader.readFirst(file);
                assertThat(Pictures.mismatch(scan, new PDFRenderer(document).renderImage(0, 2)))
                        .isZero();
                assertThat(scan.calibration()).isEqualTo(DPI_144);
            }
        }
    }

    @Test
    void aJpegGivesThePixelsOfItsOwnFileEvenUnderUnseenText() throws IOException {
        byte[] jpeg = Pictures.encoded(LETTER, "jpeg");
        Scan alone = ScanReader.readFirst(Files.write(folder.resolve("scan.jpg"), jpeg));
        Scan inside = ScanReader.readFirst(file((document, page, content) -> {
            content.drawImage(JPEGFactory.createFromByteArray(document, jpeg), 1, 1, 12, 8);
            appendText(content);
        }));
        assertThat(inside.width()).isEqualTo(alone.width());
        for (int x = 0; x < alone.width(); x++) {
            assertThat(inside.value(x, 4)).isEqualTo(alone.value(x, 4));
        }
    }

    /** Only raw commands show text without loading a font. */
    @SuppressWarnings("deprecation")
    private static void appendText(PDPageContentStream content) throws IOException {
        content.appendRawCommands("BT 3 Tr (L) Tj ET\n");
    }

    @Test
    void aScanInStripsIsPaintedAtTheirResolution() throws IOException {
        Scan scan = ScanReader.readFirst(file((document, page, content) -> {
            content.drawImage(LosslessFactory.createFromImage(document, LETTER.getSubimage(0, 0, 48, 16)), 0, 8, 24, 8);
            content.drawImage(
                    LosslessFactory.createFromImage(document, LETTER.getSubimage(0, 16, 48, 16)), 0, 0, 24, 8);
        }));
        assertThat(Pictures.mismatch(scan, LETTER)).isZero();
        assertThat(scan.calibration()).isEqualTo(DPI_144);
    }

    @Test
    void anImageThatUnpacksToFarMoreThanItsPixelsIsRefused() throws IOException {
        Path file = file((document, page, content) -> {
            PDImageXObject image = LosslessFactory.createFromImage(document, LETTER);
            fillWithZeros(image.getCOSObject(), 5);
            content.drawImage(image, 0, 0, 24, 16);
        });
        assertThatThrownBy(() -> ScanReader.readFirst(file))
                .hasMessageContainingAll("scan.pdf", "unpacks past the limit");
    }

    @Test
    void anyOtherStreamThatUnpacksPastTheLimitIsRefused() throws IOException {
        Path file = file((document, page, content) -> {
            COSStream stream = document.getDocument().createCOSStream();
            // Each pair of bytes is a run of 128.
            try (OutputStream runs = stream.createOutputStream(COSName.FLATE_DECODE)) {
                byte[] pairs = new byte[(int) (Limit.FILE_BYTES.most() / 64 + 2)];
                Arrays.fill(pairs, (byte) 129);
                runs.write(pairs);
            }
            stream.setItem(COSName.FILTER, new COSArray(List.of(COSName.FLATE_DECODE, COSName.RUN_LENGTH_DECODE)));
            page.getCOSObject().setItem(COSName.METADATA, stream);
        });
        assertThatThrownBy(() -> ScanReader.open(file)).hasMessageContaining("limit of 536,870,912 bytes");
    }

    private static void fillWithZeros(COSStream stream, int mebibytes) throws IOException {
        stream.removeItem(COSName.DECODE_PARMS);
        try (OutputStream data = stream.createOutputStream(COSName.FLATE_DECODE)) {
            data.write(new byte[mebibytes << 20]);
        }
    }

    @Test
    void whatIsDrawnOverAScanIsNotLost() throws IOException {
        Scan scan = ScanReader.readFirst(file((document, page, content) -> {
            letter(new Matrix(24, 0, 0, 16, 0, 0)).paint(document, page, content);
            content.addRect(20, 12, 2, 2);
            content.fill();
        }));
        assertThat(Pictures.mismatch(scan, LETTER)).isEqualTo(4 * 4);
    }

    @Test
    void aPageWithoutAScanIsPaintedAt300Dpi() throws IOException {
        try (ScanReader reader =
                ScanReader.open(file(letter(new Matrix(24, 0, 0, 16, 0, 0)), (d, page, content) -> {}))) {
            assertThat(reader.count()).isEqualTo(2);
            assertThat(reader.pixels(0)).isEqualTo(48 * 32);
            assertThat(reader.read(1).width()).isEqualTo(100);
        }
    }

    @Test
    void aCompressionThatIsNotReadIsNamed() throws IOException {
        Path file = file((document, page, content) -> {
            PDImageXObject image = LosslessFactory.createFromImage(document, LETTER);
            image.getCOSObject().setItem(COSName.FILTER, COSName.JPX_DECODE);
            content.drawImage(image, 0, 0, 24, 16);
        });
        assertThatThrownBy(() -> ScanReader.readFirst(file))
                .hasMessageContainingAll("scan.pdf", "JPEG 2000", "pdftoppm");
    }

    @Test
    void anImageThatLacksRowsIsRefused() throws IOException {
        Path file = file((document, page, content) -> {
            PDImageXObject image = LosslessFactory.createFromImage(document, LETTER);
            image.setHeight(40);
            content.drawImage(image, 0, 0, 24, 16);
        });
        assertThatThrownBy(() -> ScanReader.readFirst(file)).hasMessageContaining("an image in it is damaged");
    }

    @Test
    void aPasswordIsNamed() throws IOException {
        Path file = file((document, page, content) ->
                document.protect(new StandardProtectionPolicy("owner", "user", new AccessPermission())));
        assertThatThrownBy(() -> ScanReader.readFirst(file)).hasMessageContaining("needs a password");
    }

    @Test
    void jbig2IsReadAlsoOnAPaintedPageAndItsDamageIsNotPassedOver() throws IOException {
        for (boolean damaged : new boolean[] {false, true}) {
            Path file = file((document, page, content) -> {
                PDImageXObject image =
                        damaged ? LosslessFactory.createFromImage(document, LETTER) : Pictures.jbig2(document);
                image.getCOSObject().setItem(COSName.FILTER, COSName.JBIG2_DECODE);
                content.drawImage(image, 0, 0, 24, 16);
                content.addRect(20, 12, 2, 2);
                content.fill();
            });
            if (damaged) {
                assertThatThrownBy(() -> ScanReader.readFirst(file)).hasMessageContaining("damaged");
            } else {
                assertThat(Pictures.mismatch(ScanReader.readFirst(file), LETTER))
                        .isEqualTo(4 * 4);
            }
        }
    }

    /** The foot of the L reaches 16 x 8 pixels past x = 16, which is 8 on the page. */
    @ParameterizedTest
    @CsvSource({"8, 128", "24, 0"})
    void whatAClipHidesIsNotInTheScan(float right, int hidden) throws IOException {
        Scan scan = ScanReader.readFirst(file((document, page, content) -> {
            content.addRect(0, 0, right, 16);
            content.clip();
            letter(new Matrix(24, 0, 0, 16, 0, 0)).paint(document, page, content);
        }));
        assertThat(Pictures.mismatch(scan, LETTER)).isEqualTo(hidden);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 90, 180, 270})
    void anInkAnnotationIsACurveThatLiesOnItsPaintedInk(int rotation) throws IOException {
        Path file = file((document, page, content) -> {
            page.setRotation(rotation);
            letter(new Matrix(24, 0, 0, 16, 0, 0)).paint(document, page, content);
            PDAnnotationInk ink = new PDAnnotationInk();
            ink.setRectangle(page.getMediaBox());
            ink.setInkList(new float[][] {{12, 13, 20, 13, 20, 7}, {1}});
            page.setAnnotations(List.of(ink));
        });
        Drawing drawing = DrawingFiles.read(file);
        Curve stroke = drawing.curves().get(0);
        assertThat(drawing.curves()).hasSize(1);
        assertThat(drawing.notes()).first().asString().contains("1 coordinates");
        assertThat(PointFiles.read(file).get(0).points().size()).isEqualTo(3);
        assertThat(drawing.calibration()).isEqualTo(DPI_144);
        assertThat(stroke.spline().length(1e-9)).isCloseTo(28, within(1e-6));
        assertThat(stroke.widths().orElseThrow().pointAt(0)).containsExactly(2);
        try (ScanReader reader = ScanReader.open(file)) {
            Scan scan = reader.read(0);
            assertThat(scan.width()).isEqualTo(drawing.width());
            assertThat(List.of(0.5, 1.5))
                    .allMatch(u -> scan.value((int) stroke.spline().pointAt(u)[0], (int)
                                    stroke.spline().pointAt(u)[1])
                            < 50);
            assertThat(reader.notes()).singleElement().asString().contains("ink annotations");
        }
    }
}
