package org.splinetracer.internal.io.image;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.image.Bitmap.Model;
import org.splinetracer.internal.io.text.FileAccess;

/** TIFF and BigTIFF documents, and the stacks of ImageJ and OME. Values stay as they are stored, as in ImageJ. */
final class TiffDecoder implements Decoder {

    private static final int WHITE_IS_ZERO = 0;
    private static final int PALETTE = 3;
    private static final int PREMULTIPLIED = 1;
    private static final int UNSIGNED = 1;
    private static final int SIGNED = 2;

    private final ImageInputStream in;
    private final TiffPlanes planes;
    private final ImageReader reader;

    static Decoder open(Path file) throws IOException {
        ImageInputStream in = new ChannelInput(file);
        try {
            return new TiffDecoder(in, FileAccess.name(file));
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private TiffDecoder(ImageInputStream in, String fileName) throws IOException {
        this.in = in;
        planes = new TiffPlanes(in, fileName);
        in.seek(0);
        reader = new TIFFImageReaderSpi().createReaderInstance();
        reader.setInput(in, false, true);
    }

    @Override
    public int count() {
        return planes.count();
    }

    @Override
    public boolean isCutShort() {
        return planes.isCutShort();
    }

    @Override
    public boolean isCountLost() {
        return planes.isCountLost();
    }

    @Override
    public boolean isMissing(int index) {
        return planes.isMissing(index);
    }

    @Override
    public Optional<StackShape> stack() {
        return planes.stack();
    }

    @Override
    public List<String> notes() {
        return planes.notes();
    }

    @Override
    public long pixels(int index) {
        return planes.tags(index).pixels();
    }

    @Override
    public Scan read(int index) throws IOException {
        TiffTags tags = planes.tags(index);
        int bytesPerPixel = tags.bytesPerPixel();
        int width = tags.whole(TIFF.TAG_IMAGE_WIDTH, 0);
        int height = tags.whole(TIFF.TAG_IMAGE_HEIGHT, 0);
        DecodedImage.checkSize(width, height, bytesPerPixel);
        DecodedImage.checkSize(tags.whole(TIFF.TAG_TILE_WIDTH, 1), tags.whole(TIFF.TAG_TILE_HEIGTH, 1), bytesPerPixel);
        checkCompression(tags.whole(TIFF.TAG_COMPRESSION, TiffPlanes.UNCOMPRESSED));
        Calibration calibration = planes.calibration(index);
        OptionalInt directory = planes.directory(index);
        if (directory.isPresent() && hasLongs(tags)) {
            return longs(directory.getAsInt(), tags, width, height).withCalibration(calibration);
        }
        DecodedImage plane = directory.isPresent()
                ? decode(directory.getAsInt(), tags)
                : untagged(index, width, height, bytesPerPixel);
        if (planes.imageJ().isOffsetSigned()) {
            plane = plane.signed(value -> value + Short.MIN_VALUE);
        }
        // ImageJ opens a TIFF as it is stored, whatever its orientation tag says, and curves must lie on that image.
        return plane.toScan(calibration, DecodedImage.UPRIGHT);
    }

    private static void checkCompression(int code) {
        String name = compressionName(code);
        if (!name.isEmpty()) {
            throw UnsupportedFormats.kind("a TIFF with " + name + " compression");
        }
    }

    /** Empty for those that are read. */
    private static String compressionName(int code) {
        switch (code) {
            case 33003:
            case 33005:
            case 34712:
                return "JPEG 2000";
            case 34661:
                return "JBIG";
            case 34887:
                return "LERC";
            case 34925:
                return "LZMA";
            case 50000:
                return "Zstandard";
            case 50001:
                return "WebP";
            case 50002:
            case 52546:
                return "JPEG XL";
            default:
                // 1 to 8 are none, the fax codes, LZW, JPEG and Deflate; the others are PackBits and the old Deflate.
                return (code >= 1 && code <= 8) || code == 32773 || code == 32946 ? "" : "type " + code;
        }
    }

    /** Whether a page is grey, in whole numbers of 32 or 64 bits. They may be labels, which floats would merge. */
    private static boolean hasLongs(TiffTags tags) {
        return tags.whole(TIFF.TAG_SAMPLES_PER_PIXEL, 1) == 1
                && tags.whole(TIFF.TAG_SAMPLE_FORMAT, UNSIGNED) <= SIGNED
                && (tags.bits() == Integer.SIZE || tags.bits() == Long.SIZE);
    }

    private Scan longs(int directory, TiffTags tags, int width, int height) throws IOException {
        DecodedImage.checkSize(width, height, Long.BYTES + Float.BYTES);
        boolean unsigned = tags.whole(TIFF.TAG_SAMPLE_FORMAT, UNSIGNED) == UNSIGNED;
        long[] values = tags.bits() == Long.SIZE
                ? TiffLongs.read(in, tags)
                : IntStream.of(reader.readRaster(directory, null).getSamples(0, 0, width, height, 0, (int[]) null))
                        .mapToLong(sample -> unsigned ? Integer.toUnsignedLong(sample) : sample)
                        .toArray();
        return Scan.ofLongs(width, height, values, unsigned)
                .withInverted(tags.whole(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, WHITE_IS_ZERO) == WHITE_IS_ZERO);
    }

    private DecodedImage decode(int directory, TiffTags tags) throws IOException {
        int format = tags.whole(TIFF.TAG_SAMPLE_FORMAT, UNSIGNED);
        int photometric = tags.whole(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, WHITE_IS_ZERO);
        int samples = tags.whole(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
        if (format != UNSIGNED || tags.bits() > Short.SIZE) {
            return floats(directory, tags, photometric == WHITE_IS_ZERO);
        }
        if (photometric == PALETTE && planes.imageJ().isPresent()) {
            // The palette is a look-up table for display, and the indices are the data.
            double[] map = tags.numbers(TIFF.TAG_COLOR_MAP);
            boolean falls = map.length >= 3 && brightness(map, 0) > brightness(map, map.length / 3 - 1);
            return Rasters.samples(reader.read(directory).getRaster(), Model.GREY, false, 0)
                    .inverted(falls)
                    .flattened();
        }
        BufferedImage image = reader.read(directory);
        // The library takes a fourth sample for opacity even where the file says that it is something else.
        Bitmap bitmap = Rasters.bitmap(
                image,
                image.getColorModel().hasAlpha()
                        && tags.whole(TIFF.TAG_EXTRA_SAMPLES, PREMULTIPLIED) != TiffTags.UNSPECIFIED);
        if (tags.whole(TIFF.TAG_EXTRA_SAMPLES, 0) == PREMULTIPLIED && bitmap.hasAlpha) {
            Transparency.unmultiply(bitmap);
        }
        if (photometric == WHITE_IS_ZERO && samples == 1 && tags.bits() >= Byte.SIZE) {
            // The library has inverted the values.
            for (int i = 0; i < bitmap.width * bitmap.height; i++) {
                bitmap.set(i, bitmap.max() - bitmap.get(i));
            }
            bitmap.inverted(true);
        }
        return bitmap.flattened();
    }

    /** Samples that fit no 16 unsigned bits. */
    private DecodedImage floats(int directory, TiffTags tags, boolean inverted) throws IOException {
        int format = tags.whole(TIFF.TAG_SAMPLE_FORMAT, UNSIGNED);
        int colours = tags.whole(TIFF.TAG_SAMPLES_PER_PIXEL, 1) - tags.numbers(TIFF.TAG_EXTRA_SAMPLES).length;
        Raster raster = reader.readRaster(directory, null);
        float[] values = Rasters.floats(raster, colours < 3 ? 1 : 3);
        // Java's rasters know no signed bytes and no unsigned ints.
        for (int i = 0; i < values.length; i++) {
            if (format == SIGNED && tags.bits() == Byte.SIZE) {
                values[i] = (byte) values[i];
            } else if (format == UNSIGNED && values[i] < 0) {
                values[i] += 0x1p32f;
            }
        }
        return new DecodedImage(raster.getWidth(), raster.getHeight(), values, inverted);
    }

    private static double brightness(double[] map, int index) {
        return map[index] + map[index + map.length / 3] + map[index + 2 * map.length / 3];
    }

    /** A plane of an ImageJ stack that has no tags of its own, and follows the one before it in the file. */
    private DecodedImage untagged(int index, int width, int height, int bytesPerPixel) throws IOException {
        TiffTags tags = planes.tags(index);
        int count = width * height;
        boolean inverted = tags.whole(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1) == WHITE_IS_ZERO;
        in.seek(planes.untaggedStart(index));
        if (tags.bits() == Float.SIZE) {
            float[] values = new float[count];
            in.readFully(values, 0, count);
            return new DecodedImage(width, height, values, inverted);
        } else if (tags.bits() == Short.SIZE) {
            short[] values = new short[count];
            in.readFully(values, 0, count);
            DecodedImage plane = new DecodedImage(width, height, values, inverted);
            return tags.whole(TIFF.TAG_SAMPLE_FORMAT, UNSIGNED) == SIGNED
                    ? plane.signed(value -> (short) value)
                    : plane;
        }
        Bitmap bitmap = new Bitmap(width, height, bytesPerPixel == 1 ? Model.GREY : Model.RGB, false, false);
        in.readFully(bitmap.bytes);
        return bitmap.inverted(inverted).flattened();
    }

    @Override
    public void close() throws IOException {
        reader.dispose();
        in.close();
    }
}
