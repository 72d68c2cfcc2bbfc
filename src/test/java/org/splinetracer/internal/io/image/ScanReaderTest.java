package org.splinetracer.internal.io.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.Pictures;

class ScanReaderTest {
    private static final BufferedImage LETTER = Pictures.letter(BufferedImage.TYPE_BYTE_GRAY);

    @TempDir
    Path folder;

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("a scan.DAT"), bytes);
    }

    private Scan read(byte[] bytes) throws IOException {
        return ScanReader.readFirst(file(bytes));
    }

    static Stream<Object[]> files() {
        Map<String, byte[]> files = Pictures.oneOfEach();
        for (int type : new int[] {
            BufferedImage.TYPE_BYTE_BINARY,
            BufferedImage.TYPE_USHORT_GRAY,
            BufferedImage.TYPE_INT_RGB,
            BufferedImage.TYPE_INT_ARGB
        }) {
            BufferedImage letter = Pictures.letter(type);
            files.put("interlaced PNG of type " + type, progressive("png", letter));
            for (String compression : List.of("PackBits", "Deflate")) {
                files.put(compression + " TIFF of type " + type, Pictures.tiff(compression, letter));
            }
        }
        files.put("progressive JPEG", progressive("jpeg", LETTER));
        files.put("Group 3 TIFF", Pictures.tiff("CCITT T.4", Pictures.letter(BufferedImage.TYPE_BYTE_BINARY)));
        files.put("1-bit BMP", Pictures.encoded(Pictures.letter(BufferedImage.TYPE_BYTE_BINARY), "bmp"));
        return files.entrySet().stream().map(file -> new Object[] {file.getKey(), file.getValue()});
    }

    private static byte[] progressive(String format, BufferedImage image) {
        return Pictures.encoded(format, options -> options.setProgressiveMode(ImageWriteParam.MODE_DEFAULT), image);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void eachKindOfFileShowsTheSameLetterWhateverItsName(String kind, byte[] bytes) throws IOException {
        Scan scan = read(bytes);
        assertThat(Pictures.mismatch(scan, LETTER)).isZero();
        assertThat(scan.name()).isEqualTo("a scan.DAT");
    }

    @Test
    void noisyColoursComeBackExactlyThroughEachOfPngsFilters() throws IOException {
        Random random = new Random(1);
        int[] colours = random.ints(5 * 5, 0, 1 << 24).toArray();
        BufferedImage expected = new BufferedImage(5, 5, BufferedImage.TYPE_INT_RGB);
        expected.setRGB(0, 0, 5, 5, colours, 0, 5);
        // The JDK's reader says what any bytes mean under each filter.
        byte[] rows = new byte[5 * 16];
        random.nextBytes(rows);
        IntStream.range(0, 5).forEach(y -> rows[16 * y] = (byte) y);
        Deflater deflater = new Deflater();
        deflater.setInput(rows);
        deflater.finish();
        byte[] packed = new byte[200];
        int length = deflater.deflate(packed);
        deflater.end();
        ByteBuffer png = ByteBuffer.allocate(33 + 12 + length + 12).put(Pictures.encoded(expected, "png"), 0, 33);
        png.putInt(length).put(ascii("IDAT")).put(packed, 0, length).putLong(0).put(ascii("IEND"));
        Pictures.mendChecksums(png.array());
        Scan scan = read(png.array());
        BufferedImage reference = ImageIO.read(file(png.array()).toFile());
        for (int i = 0; i < colours.length; i++) {
            assertThat(scan.rgb(i % 5, i / 5) & 0xffffff).isEqualTo(reference.getRGB(i % 5, i / 5) & 0xffffff);
        }
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** The top of the L's stem is at (12, 6) of 48 x 32 as stored. */
    @ParameterizedTest
    @CsvSource({"1,12,6", "2,35,6", "3,35,25", "4,12,25", "5,6,12", "6,25,12", "7,25,35", "8,6,35"})
    void exifOrientationTurnsTheImage(int orientation, int x, int y) throws IOException {
        Scan scan = read(Pictures.withOrientation(Pictures.encoded(LETTER, "jpeg"), orientation));
        assertThat(scan.width()).isEqualTo(orientation < 5 ? 48 : 32);
        assertThat(scan.value(x, y)).isLessThan(50);
        assertThat(scan.value(scan.width() - 1 - x, y)).isGreaterThan(200);
        assertThat(scan.value(x, scan.height() - 1 - y)).isGreaterThan(200);
    }

    @ParameterizedTest
    @CsvSource({"0x000000, 0, 255", "0xffffff, 255, 0"})
    void inkOnATransparentGroundShowsWhateverItsShade(int rgb, float ink, float ground) throws IOException {
        BufferedImage image = new BufferedImage(4, 4, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(1, 1, 0xff000000 | rgb);
        Scan scan = read(Pictures.encoded(image, "png"));
        assertThat(new float[] {scan.value(1, 1), scan.value(0, 0)}).containsExactly(ink, ground);
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_4BYTE_ABGR, BufferedImage.TYPE_4BYTE_ABGR_PRE})
    void aTiffsOpacityCountsOnceWhetherOrNotItIsPremultiplied(int type) throws IOException {
        BufferedImage image = new BufferedImage(1, 1, type);
        image.setRGB(0, 0, 0x80646464);
        assertThat(read(Pictures.tiff("LZW", image)).value(0, 0)).isCloseTo((100 + 255) / 2f, within(1f));
    }

    @ParameterizedTest
    @CsvSource({"4000, 2000, 1, 0.25, 0.5, mm", "2835, 2835, 1, 1, 1, px", "1, 4, 0, 4, 1, px"})
    void aResolutionIsACalibrationUnlessItIsThePlaceholder(
            int across, int down, byte perMetre, double width, double height, String unit) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(21).putInt(9).put(ascii("pHYs"));
        byte[] png = Pictures.spliced(
                Pictures.encoded(LETTER, "png"),
                33,
                chunk.putInt(across).putInt(down).put(perMetre).array());
        assertThat(read(png).calibration()).isEqualTo(Calibration.of(width, height, unit));
    }

    @Test
    void aDocumentsPagesMayDifferInSize() throws IOException {
        BufferedImage small = new BufferedImage(3, 2, BufferedImage.TYPE_BYTE_GRAY);
        try (ScanReader reader = ScanReader.open(file(Pictures.tiff("LZW", LETTER, small)))) {
            assertThat(reader.count()).isEqualTo(2);
            assertThat(reader.isStack()).isFalse();
            assertThat(reader.read(1).width()).isEqualTo(3);
            assertThatThrownBy(() -> reader.read(2)).hasMessageContaining("no page 3, only 2");
        }
    }

    @ParameterizedTest
    @CsvSource({"8-bit, 200", "16-bit, 60000", "32-bit, -1234.5"})
    void imageJsStackKeepsItsRawValuesAxesAndCalibration(String type, float value) {
        ImagePlus image = IJ.createImage("stack", type + " black grayscale-mode", 4, 3, 2, 1, 3);
        image.getStack().getProcessor(6).setf(1, 2, value);
        image.getCalibration().setUnit("micron");
        image.getCalibration().pixelWidth = 0.5;
        image.getCalibration().pixelHeight = 0.25;
        image.getCalibration().frameInterval = 2;
        Path file = folder.resolve("stack.tif");
        new FileSaver(image).saveAsTiff(file.toString());
        try (ScanReader reader = ScanReader.open(file)) {
            Scan last = reader.read(5);
            assertThat(last.value(1, 2)).isEqualTo(value);
            assertThat(last.position()).isEqualTo(Position.of(2, 1, 3));
            assertThat(last.calibration())
                    .isEqualTo(Calibration.of(0.5, 0.25, "micron").withFrameInterval(2));
        }
    }

    @Test
    void anInvertingLutKeepsTheRawValues() {
        ByteProcessor pixels = new ByteProcessor(2, 1, new byte[] {7, 100});
        pixels.invertLut();
        Path file = folder.resolve("mask.tif");
        new FileSaver(new ImagePlus("mask", pixels)).saveAsTiff(file.toString());
        Scan scan = ScanReader.readFirst(file);
        assertThat(scan.isInverted()).isTrue();
        assertThat(scan.value(0, 0)).isEqualTo(7);
    }

    @Test
    void unsignedSamplesOf32BitsStayPositive() throws IOException {
        ByteBuffer tiff = ByteBuffer.allocate(104)
                .put(ascii("MM\0*"))
                .putInt(12)
                .putInt(0xc0000000)
                .putShort((short) 7);
        for (int[] tag : new int[][] {{256, 1}, {257, 1}, {258, 32}, {259, 1}, {262, 1}, {273, 8}, {279, 4}}) {
            tiff.putShort((short) tag[0]).putShort((short) 3).putInt(1).putInt(tag[1] << 16);
        }
        assertThat(read(tiff.array()).value(0, 0)).isEqualTo(3f * (1 << 30));
    }

    @Test
    void whatIsNotReadIsNamedWithAWayToConvertIt() {
        assertThatThrownBy(() -> read(ascii("\0\0\0\030ftypheic\0\0\0\0")))
                .hasMessageContainingAll("a scan.DAT", "HEIC", "heif-convert");
        assertThatThrownBy(() -> read(Pictures.resource("raw-alpha.webp"))).hasMessageContainingAll("WebP", "magick");
        assertThatThrownBy(() -> ScanReader.open(folder)).hasMessageContaining("a folder");
        assertThatThrownBy(() -> ScanReader.open(folder.resolve("gone.png"))).hasMessageContaining("no such file");
    }

    @Test
    void aHeaderPastTheLimitIsRefusedByThatLimit() {
        assertThatThrownBy(() -> read(Pictures.pngClaiming(100_000, 100_000))).hasMessageContaining("400,000,000");
        assertThatThrownBy(() -> read(ascii("P5 100000 100000 255 x"))).hasMessageContaining("400,000,000");
    }

    @Test
    void aPngWithAWrongChecksumIsRefusedThoughImageIoReadsIt() throws IOException {
        byte[] png = Pictures.encoded(Pictures.letter(BufferedImage.TYPE_BYTE_INDEXED), "png");
        png[45] ^= 0x40;
        assertThat(ImageIO.read(file(png).toFile())).isNotNull();
        assertThatThrownBy(() -> read(png)).hasMessageContaining("damaged PNG");
    }

    @ParameterizedTest
    @CsvSource({"8, 100", "16, 25600"})
    void aPngsTransparentGreyBecomesWhiteGround(int depth, int grey) throws IOException {
        BufferedImage image =
                new BufferedImage(2, 1, depth == 8 ? BufferedImage.TYPE_BYTE_GRAY : BufferedImage.TYPE_USHORT_GRAY);
        image.getRaster().setSample(0, 0, 0, grey);
        byte[] key = ByteBuffer.allocate(14)
                .putInt(2)
                .put(ascii("tRNS"))
                .putShort((short) grey)
                .array();
        byte[] png = Pictures.spliced(Pictures.encoded(image, "png"), 33, key);
        Pictures.mendChecksums(png);
        Scan scan = read(png);
        assertThat(new float[] {scan.value(0, 0), scan.value(1, 0)}).containsExactly((1 << depth) - 1, 0);
    }

    @Test
    void aJpegsProfileChangesNoValue() throws IOException {
        BufferedImage image = new BufferedImage(8, 8, BufferedImage.TYPE_3BYTE_BGR);
        image.setRGB(0, 0, 8, 8, IntStream.range(0, 64).map(i -> 0x305080).toArray(), 0, 8);
        byte[] jpeg = Pictures.encoded(image, "jpeg");
        byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
        ByteBuffer segment = ByteBuffer.allocate(18 + profile.length)
                .putShort((short) 0xffe2)
                .putShort((short) (16 + profile.length));
        segment.put(ascii("ICC_PROFILE\0\1\1")).put(profile);
        assertThat(read(Pictures.spliced(jpeg, 20, segment.array())).rgb(4, 4))
                .isEqualTo(read(jpeg).rgb(4, 4));
    }

    /** Its left half has cyan and magenta ink. Windows and macOS convert inks by a profile of their own, so this is loose. */
    @Test
    void aJpegOfInksShowsTheirColour() throws IOException {
        Scan scan = read(Pictures.resource("cmyk.jpg"));
        assertThat(scan.value(12, 4)).isGreaterThan(245);
        assertThat(scan.rgb(4, 4) & 0xff)
                .isGreaterThan(2 * (scan.rgb(4, 4) >> 16))
                .isGreaterThan(120);
    }

    /** An EXIF block with a resolution, and one more tag in its own directory. */
    private static byte[] exif(int dpi, int tag) {
        ByteBuffer block = ByteBuffer.allocate(74)
                .putShort((short) 0xffe1)
                .putShort((short) 72)
                .put(ascii("Exif\0\0MM\0*"))
                .putInt(8);
        block.putShort((short) 2)
                .putShort((short) 282)
                .putShort((short) 5)
                .putInt(1)
                .putInt(56);
        block.putShort((short) 34665).putShort((short) 4).putInt(1).putInt(38).putInt(0);
        block.putShort((short) 1)
                .putShort((short) tag)
                .putShort((short) 5)
                .putInt(1)
                .putInt(56)
                .putInt(0);
        return block.putInt(dpi).putInt(1).array();
    }

    /** 33434 is the exposure time, 33437 the aperture, and 42240 a gamma, which a scanner may write too. */
    @ParameterizedTest
    @CsvSource({"350, 33434, px", "180, 33437, px", "300, 33434, px", "350, 42240, mm", "96, 42240, mm"})
    void aCameraIsKnownByItsExposureAndItsResolutionIsNoCalibration(int dpi, int tag, String unit) throws IOException {
        byte[] jpeg = Pictures.encoded(LETTER, "jpeg");
        assertThat(read(Pictures.spliced(jpeg, 20, exif(dpi, tag)))
                        .calibration()
                        .unit())
                .isEqualTo(unit);
        ByteBuffer.wrap(jpeg).put(13, (byte) 1).putShort(14, (short) dpi).putShort(16, (short) dpi);
        assertThat(read(Pictures.spliced(jpeg, 20, exif(dpi, tag)))
                        .calibration()
                        .unit())
                .isEqualTo(unit);
    }

    @ParameterizedTest
    @CsvSource({"0, 50", "2, 255"})
    void aFourthSampleIsOpacityOnlyIfTheTiffSaysSo(int kind, float shown) throws IOException {
        ByteBuffer tiff = ByteBuffer.allocate(128)
                .put(ascii("MM\0*"))
                .putInt(12)
                .putInt(0x32323200)
                .putShort((short) 9);
        for (int[] tag :
                new int[][] {{256, 1}, {257, 1}, {258, 8}, {259, 1}, {262, 2}, {273, 8}, {277, 4}, {279, 4}, {338, kind}
                }) {
            tiff.putShort((short) tag[0]).putShort((short) 3).putInt(1).putInt(tag[1] << 16);
        }
        assertThat(read(tiff.array()).value(0, 0)).isEqualTo(shown);
    }
}
