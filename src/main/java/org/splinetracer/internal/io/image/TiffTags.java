package org.splinetracer.internal.io.image;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.drawing.Calibration;

/** The tags of one page of a TIFF file, or of an EXIF block, which has the same form. */
final class TiffTags {
    private static final int INCH = 2;
    private static final int CENTIMETRE = 3;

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

    /** The tags of the main picture. A damaged block has none, since viewers too show such a picture as it is stored. */
    static TiffTags ofExif(byte[] block) {
        try (ImageInputStream in = new ByteArrayImageInputStream(block)) {
            return ofPages(in).get(0);
        } catch (IOException | RuntimeException damaged) {
            return new TiffTags(null);
        }
    }

    private @Nullable Object value(int tag) {
        Entry entry = directory == null ? null : directory.getEntryById(tag);
        return entry == null ? null : entry.getValue();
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

    int orientation() {
        return whole(TIFF.TAG_ORIENTATION, DecodedImage.UPRIGHT);
    }

    Calibration resolution() {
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
