package org.splinetracer.internal.io.image;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.image.Bitmap.Model;

/**
 * Reads a JPEG's metadata and colours itself, and leaves the compression to the JDK. The JDK sees no metadata, so it
 * cannot refuse CMYK, an odd order of segments or a broken profile, as it otherwise does.
 */
final class JpegDecoder implements Decoder {
    private static final int MARK = 0xff;
    private static final int BASELINE = 0xc0;
    private static final int PROGRESSIVE = 0xc2;
    private static final int HUFFMAN_TABLE = 0xc4;
    private static final int LAST_FRAME = 0xcf;
    private static final int START_OF_SCAN = 0xda;
    private static final int JFIF = 0xe0;
    private static final int EXIF = 0xe1;
    private static final int ADOBE = 0xee;
    private static final int NO_TRANSFORM_GIVEN = -1;

    /** ITU-R BT.601 as JFIF has it, in units of 2⁻¹⁶. */
    private static final int RED_FROM_CR = 91881;

    private static final int GREEN_FROM_CB = -22554;
    private static final int GREEN_FROM_CR = -46802;
    private static final int BLUE_FROM_CB = 116130;
    private static final int HALF = 1 << 15;
    private static final int NO_CHROMA = 128;

    private final ByteArrayOutputStream bare = new ByteArrayOutputStream();
    private int width;
    private int height;
    private int components;
    private boolean progressive;
    private boolean namedRgb;
    private int adobeTransform = NO_TRANSFORM_GIVEN;
    private Calibration calibration = Calibration.PIXELS;
    private int orientation = DecodedImage.UPRIGHT;

    JpegDecoder(byte[] file) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(file);
        bare.write(file, 0, 2);
        int at = nextMarker(file, 2);
        for (int marker = file[at + 1] & MARK; marker != START_OF_SCAN; marker = file[at + 1] & MARK) {
            int end = at + 2 + Math.max(2, in.getChar(at + 2));
            if (end > file.length) {
                throw new EOFException();
            }
            segment(marker, Arrays.copyOfRange(file, at + 4, end));
            if (marker < JFIF) {
                bare.write(file, at, end - at);
            }
            at = nextMarker(file, end);
        }
        bare.write(file, at, file.length - at);
    }

    /** Some writers leave padding between segments. */
    private static int nextMarker(byte[] file, int from) throws EOFException {
        for (int at = from; at + 4 <= file.length; at++) {
            if (file[at] == (byte) MARK && file[at + 1] != (byte) MARK && file[at + 1] != 0) {
                return at;
            }
        }
        throw new EOFException();
    }

    private void segment(int marker, byte[] contents) {
        ByteBuffer data = ByteBuffer.wrap(contents);
        String text = new String(contents, 0, Math.min(contents.length, 16), StandardCharsets.ISO_8859_1);
        if (marker >= BASELINE && marker <= LAST_FRAME && marker != HUFFMAN_TABLE) {
            frame(marker, data);
        } else if (marker == JFIF && text.startsWith("JFIF") && contents.length >= 12) {
            double[] lengths = {Resolution.PER_NOTHING, Resolution.PER_INCH, Resolution.PER_CENTIMETRE};
            calibrate(Resolution.of(
                    data.getChar(8), data.getChar(10), lengths[Math.floorMod(data.get(7), lengths.length)]));
        } else if (marker == EXIF && text.startsWith("Exif") && contents.length > 6) {
            TiffTags tags = TiffTags.ofExif(Arrays.copyOfRange(contents, 6, contents.length));
            orientation = orientation == DecodedImage.UPRIGHT ? tags.orientation() : orientation;
            calibrate(tags.resolution());
        } else if (marker == ADOBE && text.startsWith("Adobe") && contents.length >= 12) {
            adobeTransform = data.get(11);
        }
    }

    private void calibrate(Calibration found) {
        calibration = calibration.equals(Calibration.PIXELS) ? found : calibration;
    }

    private void frame(int marker, ByteBuffer data) {
        if (marker > PROGRESSIVE || data.get(0) != Byte.SIZE) {
            int lowBits = marker & 3;
            throw UnsupportedFormats.kind(
                    lowBits == 3
                            ? "a lossless JPEG"
                            : marker > PROGRESSIVE ? "a JPEG with arithmetic or hierarchical coding" : "a 12-bit JPEG");
        }
        progressive = marker == PROGRESSIVE;
        height = data.getChar(1);
        width = data.getChar(3);
        components = data.get(5);
        namedRgb = components == 3 && data.get(6) == 'R' && data.get(9) == 'G' && data.get(12) == 'B';
    }

    @Override
    public long pixels(int index) {
        return (long) width * height;
    }

    @Override
    public Scan read(int index) throws IOException {
        return plane().toScan(calibration, orientation);
    }

    /** The pixels as they are stored. */
    DecodedImage plane() throws IOException {
        DecodedImage.checkSize(width, height, Math.max(1, components));
        Model model = components == 4 ? Model.CMYK : components == 3 ? Model.RGB : Model.GREY;
        Bitmap bitmap = Rasters.samples(decompress(), model, false, 0);
        boolean hasChroma =
                adobeTransform == NO_TRANSFORM_GIVEN ? model == Model.RGB && !namedRgb : adobeTransform != 0;
        if (hasChroma && model != Model.GREY) {
            chromaToColour(bitmap.bytes, bitmap.bands);
        }
        // CMYK is stored as 255 less each ink, and YCCK's transform already undoes that for all but the black.
        for (int band = hasChroma ? 3 : 0; model == Model.CMYK && band < 4; band++) {
            for (int at = band; at < bitmap.bytes.length; at += 4) {
                bitmap.bytes[at] = (byte) ~bitmap.bytes[at];
            }
        }
        return bitmap.toPlane();
    }

    private Raster decompress() throws IOException {
        ImageReader reader = JdkReaders.of("jpeg");
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bare.toByteArray()))) {
            reader.setInput(in, true, true);
            Raster raster = reader.readRaster(0, null);
            // The decoder only warns of missing data, and fills in grey.
            for (String warning : warnings) {
                if ((warning.contains("Corrupt") && !warning.contains("extraneous"))
                        || (progressive && warning.contains("Truncated"))) {
                    throw new SplineException("It is a JPEG that is damaged or cut short; copy or save it again.");
                }
            }
            return raster;
        } finally {
            reader.dispose();
        }
    }

    private static void chromaToColour(byte[] samples, int bands) {
        for (int at = 0; at < samples.length; at += bands) {
            int luma = ((samples[at] & 0xff) << 16) + HALF;
            int blue = (samples[at + 1] & 0xff) - NO_CHROMA;
            int red = (samples[at + 2] & 0xff) - NO_CHROMA;
            samples[at] = clamped(luma + RED_FROM_CR * red);
            samples[at + 1] = clamped(luma + GREEN_FROM_CB * blue + GREEN_FROM_CR * red);
            samples[at + 2] = clamped(luma + BLUE_FROM_CB * blue);
        }
    }

    private static byte clamped(int scaled) {
        return (byte) Math.max(0, Math.min(Bitmap.BYTE_MAX, scaled >> 16));
    }
}
