package org.splinetracer.internal.io.image;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.exif.EXIF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.drawing.Calibration;

/** The tags of one page of a TIFF file, or of an EXIF block, which has the same form. */
final class TiffTags {
    /** The kind of an extra sample that is not opacity. */
    static final int UNSPECIFIED = 0;

    private static final int EXIF_PREFIX_BYTES = 6;
    private static final int INCH = 2;
    private static final int CENTIMETRE = 3;

    /** The tags whose values may stand apart from the page's directory, and without which the page would be misread. */
    private static final int[] NEEDED = {
        TIFF.TAG_BITS_PER_SAMPLE,
        TIFF.TAG_SAMPLE_FORMAT,
        TIFF.TAG_STRIP_OFFSETS,
        TIFF.TAG_STRIP_BYTE_COUNTS,
        TIFF.TAG_TILE_OFFSETS,
        TIFF.TAG_TILE_BYTE_COUNTS,
        TIFF.TAG_COLOR_MAP,
        TIFF.TAG_JPEG_TABLES,
        TIFF.TAG_X_RESOLUTION,
        TIFF.TAG_Y_RESOLUTION
    };

    private final @Nullable Directory directory;

    private TiffTags(@Nullable Directory directory) {
        this.directory = directory;
    }

    /** The tags of each page. */
    static List<TiffTags> ofPages(ImageInputStream in) throws IOException {
        CompoundDirectory pages = (CompoundDirectory) new TIFFReader().read(in);
        List<TiffTags> tags = new ArrayList<>();
        for (int i = 0; i < pages.directoryCount(); i++) {
            tags.add(new TiffTags(pages.getDirectory(i)));
        }
        return tags;
    }

    /** Whether the chain of a file's pages leads past its end. The library stops there as if that were the last page. */
    static boolean isChainBroken(ImageInputStream in) throws IOException {
        in.seek(Short.BYTES);
        boolean big = in.readShort() == TIFF.BIGTIFF_MAGIC;
        int offsetBytes = big ? Long.BYTES : Integer.BYTES;
        int countBytes = big ? Long.BYTES : Short.BYTES;
        int entryBytes = 2 * Short.BYTES + 2 * offsetBytes;
        Set<Long> seen = new HashSet<>();
        // Some writers end a file of one page where its link to the next should be.
        for (long link = offsetBytes; link != in.length() || seen.size() != 1; ) {
            if (link < 0 || link > in.length() - offsetBytes) {
                return true;
            }
            in.seek(link);
            long page = big ? in.readLong() : in.readUnsignedInt();
            if (page == 0 || !seen.add(page)) {
                return false;
            } else if (page < 0 || page > in.length() - countBytes) {
                return true;
            }
            in.seek(page);
            link = page + countBytes + entryBytes * (big ? in.readLong() : in.readUnsignedShort());
        }
        return false;
    }

    /** The tags of the main picture. A damaged block counts as empty, as it does in image viewers. */
    static TiffTags ofExif(byte[] block) {
        // A JPEG's block starts with "Exif" and two zeros, and some programs copy those into other formats.
        int start = block.length > EXIF_PREFIX_BYTES && block[0] == 'E' ? EXIF_PREFIX_BYTES : 0;
        try (ImageInputStream in = new ByteArrayImageInputStream(block, start, block.length - start)) {
            return ofPages(in).get(0);
        } catch (IOException | RuntimeException damaged) {
            return new TiffTags(null);
        }
    }

    private @Nullable Object value(int tag) {
        Entry entry = directory == null ? null : directory.getEntryById(tag);
        return entry == null ? null : entry.getValue();
    }

    /** Whether a tag's value lies past the end of the file. The library gives its exception in place of such a value. */
    boolean isLost(int tag) {
        return value(tag) instanceof EOFException;
    }

    /** Whether the page's pixels, and the tags that say how to read them, lie within a file of this length. */
    boolean isWithin(long length) {
        boolean tiled = numbers(TIFF.TAG_TILE_OFFSETS).length > 0;
        double[] offsets = numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
        double[] counts = numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
        return IntStream.of(NEEDED).noneMatch(this::isLost)
                && IntStream.range(0, Math.min(offsets.length, counts.length))
                        .allMatch(i -> offsets[i] + counts[i] <= length);
    }

    /** The numbers of a tag, of which there are none if it is missing. */
    double[] numbers(int tag) {
        Object value = value(tag);
        boolean several = value != null && value.getClass().isArray();
        double[] numbers = new double[several ? Array.getLength(value) : value == null ? 0 : 1];
        for (int i = 0; i < numbers.length; i++) {
            Object number = several ? Array.get(value, i) : value;
            numbers[i] = number instanceof Number ? ((Number) number).doubleValue() : Double.NaN;
        }
        return numbers;
    }

    double number(int tag, double otherwise) {
        double[] numbers = numbers(tag);
        return numbers.length == 0 ? otherwise : numbers[0];
    }

    int whole(int tag, int otherwise) {
        return (int) number(tag, otherwise);
    }

    String text(int tag) {
        Object value = value(tag);
        Object first = value instanceof String[] && ((String[]) value).length > 0 ? ((String[]) value)[0] : value;
        return first instanceof String ? (String) first : "";
    }

    long pixels() {
        return (long) whole(TIFF.TAG_IMAGE_WIDTH, 0) * whole(TIFF.TAG_IMAGE_HEIGHT, 0);
    }

    /** The bits of one sample. */
    int bits() {
        return whole(TIFF.TAG_BITS_PER_SAMPLE, 1);
    }

    int bytesPerPixel() {
        return Math.max(1, whole(TIFF.TAG_SAMPLES_PER_PIXEL, 1) * ((bits() + Byte.SIZE - 1) / Byte.SIZE));
    }

    boolean hasUnspecifiedSamples() {
        return DoubleStream.of(numbers(TIFF.TAG_EXTRA_SAMPLES)).anyMatch(kind -> kind == UNSPECIFIED);
    }

    /** Whether the EXIF data record an exposure. A photograph's resolution is nominal, and says nothing of its subject. */
    boolean isPhotograph() {
        return hasLens()
                || IntStream.of(EXIF.TAG_EXPOSURE_TIME, EXIF.TAG_SHUTTER_SPEED_VALUE, EXIF.TAG_ISO_SPEED_RATINGS)
                        .anyMatch(this::hasExif);
    }

    /** A microscope's camera records an exposure time beside a true resolution, but no aperture. */
    private boolean hasLens() {
        return hasExif(EXIF.TAG_F_NUMBER) || hasExif(EXIF.TAG_APERTURE_VALUE);
    }

    private boolean hasExif(int tag) {
        Object exif = value(TIFF.TAG_EXIF_IFD);
        return value(tag) != null || (exif instanceof Directory && ((Directory) exif).getEntryById(tag) != null);
    }

    int orientation() {
        return whole(TIFF.TAG_ORIENTATION, DecodedImage.UPRIGHT);
    }

    /** The calibration by the resolution, unless that is the nominal one of a camera with a lens. */
    Calibration resolution() {
        if (hasLens()) {
            return Calibration.PIXELS;
        }
        int unit = whole(TIFF.TAG_RESOLUTION_UNIT, INCH);
        double across = number(TIFF.TAG_X_RESOLUTION, 0);
        return Resolution.of(
                across,
                number(TIFF.TAG_Y_RESOLUTION, across),
                unit == INCH
                        ? Resolution.PER_INCH
                        : unit == CENTIMETRE ? Resolution.PER_CENTIMETRE : Resolution.PER_NOTHING);
    }
}
