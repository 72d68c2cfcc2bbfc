package org.splinetracer.internal.io.image;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javax.imageio.stream.ImageInputStream;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.internal.io.image.OmeMetadata.Series;
import org.splinetracer.internal.io.text.Units;

/** Which pages or planes a TIFF has, by its directories and by what ImageJ or OME wrote in its description. */
final class TiffPlanes {
    static final int UNCOMPRESSED = 1;

    /** The bits of the subfile type that mark a thumbnail and a mask. */
    private static final int NO_PAGE = 1 | 4;

    /** A description that claims more planes than this is damaged. */
    private static final int MOST_PLANES = 1_000_000;

    private final List<TiffTags> directories;
    private final long length;
    private final ImageJDescription imageJ;
    private final List<String> notes = new ArrayList<>();

    /** The directory of each plane. One past the last directory is missing, or an ImageJ plane without tags. */
    private List<Integer> planes = new ArrayList<>();

    private final Map<Integer, Calibration> omeCalibrations = new HashMap<>();
    private Optional<StackShape> stack = Optional.empty();
    private boolean countLost;

    TiffPlanes(ImageInputStream in, String fileName) throws IOException {
        directories = TiffTags.ofPages(in);
        length = in.length();
        for (int i = 0; i < directories.size(); i++) {
            if ((directories.get(i).whole(TIFF.TAG_SUBFILE_TYPE, 0) & NO_PAGE) == 0) {
                planes.add(i);
            }
        }
        if (planes.isEmpty()) {
            throw directories.isEmpty()
                    ? damaged()
                    : UnsupportedFormats.kind("a TIFF of previews alone, such as a camera's raw file");
        }
        imageJ = new ImageJDescription(directories.get(0));
        if (imageJ.images() > MOST_PLANES) {
            throw damaged();
        }
        countLost = imageJ.images() == 1 && TiffTags.isChainBroken(in);
        for (int count = Math.max(planes.size() + (countLost ? 1 : 0), imageJ.images()); planes.size() < count; ) {
            planes.add(directories.size());
        }
        String description = directories.get(0).text(TIFF.TAG_IMAGE_DESCRIPTION);
        if (OmeMetadata.isIn(description)) {
            applyOme(description, fileName);
        } else if (imageJ.isPresent() && planes.size() > 1) {
            stack = Optional.of(imageJ.shape(planes.size()));
        }
        if (directories.get(0).hasUnspecifiedSamples()) {
            notes.add("Its pixels have extra samples of no stated kind, which were left out.");
        }
    }

    private static SplineException damaged() {
        return new SplineException("It is a TIFF that is damaged or cut short; copy or save it again.");
    }

    private void applyOme(String description, String fileName) throws IOException {
        List<Series> series;
        try {
            series = OmeMetadata.parse(description, fileName, MOST_PLANES).series();
        } catch (SplineException e) {
            notes.add("Its OME metadata are faulty, so its axes and pixel size are not known. " + e.getMessage());
            return;
        }
        for (Series image : series) {
            Calibration calibration = image.calibration();
            image.pages().forEach(page -> omeCalibrations.put(page, calibration));
        }
        if (series.size() != 1) {
            notes.add(
                    series.isEmpty()
                            ? "Its OME metadata are in another file, so its axes and pixel size are not known."
                            : "It holds " + series.size()
                                    + " images, so their planes are taken as pages; Fiji's Bio-Formats opens each as a stack.");
            return;
        }
        planes = series.get(0).pages();
        countLost = false;
        stack = Optional.of(series.get(0).shape()).filter(shape -> planes.size() > 1);
        if (series.get(0).isPartial()) {
            notes.add("Other planes of its image are in other files; those in this one are numbered from 1.");
        }
    }

    int count() {
        return planes.size();
    }

    Optional<StackShape> stack() {
        return stack;
    }

    List<String> notes() {
        return notes;
    }

    ImageJDescription imageJ() {
        return imageJ;
    }

    /** The number of a plane's own directory, if it has one. Past 4 GB, ImageJ writes tags for the first plane alone. */
    OptionalInt directory(int index) {
        return planes.get(index) < directories.size() ? OptionalInt.of(planes.get(index)) : OptionalInt.empty();
    }

    /** A plane's own tags, or else those of the first. */
    TiffTags tags(int index) {
        return directories.get(directory(index).orElse(0));
    }

    Calibration calibration(int index) {
        Calibration ome = omeCalibrations.get(planes.get(index));
        if (ome == null) {
            return imageJ.isPresent() ? imageJ.calibration() : tags(index).resolution();
        }
        return Units.isPixel(ome.unit()) ? tags(index).resolution().withFrameInterval(ome.frameInterval()) : ome;
    }

    boolean isCountLost() {
        return countLost;
    }

    boolean isCutShort() {
        return directories.get(0).isLost(TIFF.TAG_IMAGE_DESCRIPTION)
                || IntStream.range(0, count()).anyMatch(this::isMissing);
    }

    /** The library would fill in what is missing from a compressed page, and say nothing. */
    boolean isMissing(int index) {
        TiffTags tags = tags(index);
        if (directory(index).isPresent()) {
            return !tags.isWithin(length);
        }
        boolean contiguous = imageJ.images() > 1
                && tags.numbers(TIFF.TAG_STRIP_OFFSETS).length == 1
                && tags.whole(TIFF.TAG_COMPRESSION, UNCOMPRESSED) == UNCOMPRESSED;
        return !contiguous || !tags.isWithin(length) || untaggedStart(index + 1) > length;
    }

    /** Where a plane without tags starts, which is right after the one before it. */
    long untaggedStart(int index) {
        TiffTags first = directories.get(0);
        return (long)
                (first.number(TIFF.TAG_STRIP_OFFSETS, 0) + (double) index * first.pixels() * first.bytesPerPixel());
    }
}
