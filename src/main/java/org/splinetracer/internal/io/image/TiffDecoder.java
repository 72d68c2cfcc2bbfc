package org.splinetracer.internal.io.image;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.image.Bitmap.Model;

/** TIFF and BigTIFF documents, and ImageJ's stacks. Values stay as they are stored, as in ImageJ. */
final class TiffDecoder implements Decoder {
    private static final int UNCOMPRESSED = 1;
    private static final int WHITE_IS_ZERO = 0;
    private static final int PALETTE = 3;
    private static final int PREMULTIPLIED = 1;
    private static final int UNSIGNED = 1;
    private static final int SIGNED = 2;

    /** The bits of the subfile type that mark a thumbnail and a mask. */
    private static final int NO_PAGE = 1 | 4;

    /** A description that claims more planes than this is damaged. */
    private static final int MOST_PLANES = 10_000_000;

    private final ImageInputStream in;
    private final List<TiffTags> directories;
    private final List<Integer> pages = new ArrayList<>();
    private final ImageJDescription imageJ;
    private final ImageReader reader;
    private final long length;
    private final boolean countLost;

    static Decoder open(Path file) throws IOException {
        ImageInputStream in = new ChannelInput(file);
        try {
            return new TiffDecoder(in);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private TiffDecoder(ImageInputStream in) throws IOException {
        this.in = in;
        directories = TiffTags.ofPages(in);
        for (int i = 0; i < directories.size(); i++) {
            if ((directories.get(i).whole(TIFF.TAG_SUBFILE_TYPE, 0) & NO_PAGE) == 0) {
                pages.add(i);
            }
        }
        if (pages.isEmpty()) {
            throw directories.isEmpty()
                    ? damaged()
                    : UnsupportedFormats.kind("a TIFF of previews alone, such as a camera's raw file");
        }
        imageJ = new ImageJDescription(directories.get(0));
        if (imageJ.images() > MOST_PLANES) {
            throw damaged();
        }
        length = in.length();
        countLost = imageJ.images() == 1 && TiffTags.isChainBroken(in);

        in.seek(0);
        reader = new TIFFImageReaderSpi().createReaderInstance();
        reader.setInput(in, false, true);
    }

    private static SplineException damaged() {
        return new SplineException("It is a TIFF that is damaged or cut short; copy or save it again.");
    }

    @Override
    public int count() {
        return Math.max(pages.size() + (countLost ? 1 : 0), imageJ.images());
    }

    @Override
    public boolean isCutShort() {
        return tags(0).isLost(TIFF.TAG_IMAGE_DESCRIPTION)
                || IntStream.range(0, count()).anyMatch(this::isMissing);
    }

    @Override
    public boolean isCountLost() {
        return countLost;
    }

    /** The library would fill in what is missing from a compressed page, and say nothing. */
    @Override
    public boolean isMissing(int index) {
        TiffTags tags = tags(index);
        if (index < pages.size()) {
            return !tags.isWithin(length);
        }
        boolean contiguous = imageJ.images() > 1
                && tags.numbers(TIFF.TAG_STRIP_OFFSETS).length == 1
                && tags.whole(TIFF.TAG_COMPRESSION, UNCOMPRESSED) == UNCOMPRESSED;
        return !contiguous || !tags.isWithin(length) || untaggedStart(index + 1) > length;
    }

    private long untaggedStart(int index) {
        return (long) (tags(0).number(TIFF.TAG_STRIP_OFFSETS, 0) + (double) index * pixels(0) * bytesPerPixel(tags(0)));
    }

    private static int bytesPerPixel(TiffTags tags) {
        return Math.max(1, tags.whole(TIFF.TAG_SAMPLES_PER_PIXEL, 1) * ((bits(tags) + Byte.SIZE - 1) / Byte.SIZE));
    }

    @Override
    public Optional<StackShape> stack() {
        return imageJ.isPresent() && count() > 1 ? Optional.of(imageJ.shape(count())) : Optional.empty();
    }

    private TiffTags tags(int index) {
        return directories.get(pages.get(index < pages.size() ? index : 0));
    }

    @Override
    public long pixels(int index) {
        return (long) tags(index).whole(TIFF.TAG_IMAGE_WIDTH, 0) * tags(index).whole(TIFF.TAG_IMAGE_HEIGHT, 0);
    }

    @Override
    public Scan read(int index) throws IOException {
        TiffTags tags = tags(index);
        int bytesPerPixel = bytesPerPixel(tags);
        int width = tags.whole(TIFF.TAG_IMAGE_WIDTH, 0);
        int height = tags.whole(TIFF.TAG_IMAGE_HEIGHT, 0);
        DecodedImage.checkSize(width, height, bytesPerPixel);
        DecodedImage.checkSize(tags.whole(TIFF.TAG_TILE_WIDTH, 1), tags.whole(TIFF.TAG_TILE_HEIGTH, 1), bytesPerPixel);
        checkCompression(tags.whole(TIFF.TAG_COMPRESSION, UNCOMPRESSED));

        Calibration calibration = imageJ.isPresent() ? imageJ.calibration() : tags.resolution();
        if (index < pages.size() && hasLongs(tags)) {
            return longs(pages.get(index), tags, width, height).withCalibration(calibration);
        }
        DecodedImage plane =
                index < pages.size() ? decode(pages.get(index), tags) : untagged(index, width, height, bytesPerPixel);
        // ImageJ opens a TIFF as it is stored, whatever its orientation tag says, and curves must lie on that image.
        return plane.toScan(calibration, DecodedImage.UPRIGHT);
    }

    private static int bits(TiffTags tags) {
        return tags.whole(TIFF.TAG_BITS_PER_SAMPLE, 1);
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
                && (bits(tags) == Integer.SIZE || bits(tags) == Long.SIZE);
    }

    private Scan longs(int directory, TiffTags tags, int width, int height) throws IOException {
        DecodedImage.checkSize(width, height, Long.BYTES + Float.BYTES);
        boolean unsigned = tags.whole(TIFF.TAG_SAMPLE_FORMAT, UNSIGNED) == UNSIGNED;
        long[] values = bits(tags) == Long.SIZE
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
        if (format != UNSIGNED || bits(tags) > Short.SIZE) {
            Raster raster = reader.readRaster(directory, null);
            float[] values = Rasters.floats(raster, samples < 3 ? 1 : 3);
            // Java's rasters know no signed bytes and no unsigned ints.
            for (int i = 0; i < values.length; i++) {
                if (format == SIGNED && bits(tags) == Byte.SIZE) {
                    values[i] = (byte) values[i];
                } else if (format == UNSIGNED && values[i] < 0) {
                    values[i] += 0x1p32f;
                }
            }
            return new DecodedImage(raster.getWidth(), raster.getHeight(), values, photometric == WHITE_IS_ZERO);
        }
        if (photometric == PALETTE && imageJ.isPresent()) {
            // The palette is a look-up table for display, and the indices are the data.
            double[] map = tags.numbers(TIFF.TAG_COLOR_MAP);
            boolean falls = map.length >= 3 && brightness(map, 0) > brightness(map, map.length / 3 - 1);
            return Rasters.samples(reader.read(directory).getRaster(), Model.GREY, false, 0)
                    .inverted(falls)
                    .flattened();
        }
        Bitmap bitmap = Rasters.bitmap(reader.read(directory));
        if (tags.whole(TIFF.TAG_EXTRA_SAMPLES, 0) == PREMULTIPLIED && bitmap.hasAlpha) {
            Transparency.unmultiply(bitmap);
        }
        if (photometric == WHITE_IS_ZERO && samples == 1 && bits(tags) >= Byte.SIZE) {
            // The library has turned the values round.
            for (int i = 0; i < bitmap.width * bitmap.height; i++) {
                bitmap.set(i, bitmap.max() - bitmap.get(i));
            }
            bitmap.inverted(true);
        }
        return bitmap.flattened();
    }

    private static double brightness(double[] map, int index) {
        return map[index] + map[index + map.length / 3] + map[index + 2 * map.length / 3];
    }

    /** A plane of an ImageJ stack that has no tags of its own, and follows the one before it in the file. */
    private DecodedImage untagged(int index, int width, int height, int bytesPerPixel) throws IOException {
        TiffTags tags = tags(0);
        int count = width * height;
        boolean inverted = tags.whole(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1) == WHITE_IS_ZERO;
        in.seek(untaggedStart(index));
        if (bits(tags) == Float.SIZE) {
            float[] values = new float[count];
            in.readFully(values, 0, count);
            return new DecodedImage(width, height, values, inverted);
        } else if (bits(tags) == Short.SIZE) {
            short[] values = new short[count];
            in.readFully(values, 0, count);
            return new DecodedImage(width, height, values, inverted);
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
