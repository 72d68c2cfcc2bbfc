package org.splinetracer.internal.imagej;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileInfo;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.batch.FileNames;
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.internal.io.text.FileAccess;

/** Makes ImageJ's images, not yet shown, of the pages of a file. */
public final class ScanImages {
    /** More windows than this bury the screen. */
    private static final int MOST_WINDOWS = 20;

    private ScanImages() {}

    /** One page, counted from 0. Among several it is titled as a batch names its result: {@code b-p001.pdf}. */
    public static ImagePlus page(Path file, ScanReader reader, int index) {
        ImagePlus image = Scans.toImage(reader.read(index));
        if (reader.count() > 1) {
            String page = FileNames.pageSuffix(index + 1);
            image.setTitle(image.getTitle().replaceFirst("(\\.[^.]*)?$", page + "$0"));
        }
        return from(file, image);
    }

    /**
     * One stack of all the pages; or an image for each, if they differ in size, type or resolution. Of a file that is cut
     * short it gives the pages that are whole, and the caller reports {@link ScanReader#missingPart}.
     */
    public static List<ImagePlus> all(Path file, ScanReader reader, Progress progress) {
        NavigableMap<Integer, ImagePlus> pages = new TreeMap<>();
        boolean alike = true;
        for (int i = 0; i < reader.count(); i++) {
            progress.checkpoint((double) i / reader.count());
            if (reader.isMissing(i)) {
                continue;
            }
            ImagePlus page = page(file, reader, i);
            pages.put(i, page);
            alike &= areAlike(pages.firstEntry().getValue(), page);
            if (!alike && reader.count() > MOST_WINDOWS) {
                throw new SplineException("The " + reader.count() + " pages of \"" + FileAccess.name(file)
                        + "\" differ in size or kind, so they cannot form a stack: open one page at a time.");
            }
        }
        return alike && pages.size() > 1
                ? Collections.singletonList(stack(file, reader, pages))
                : new ArrayList<>(pages.values());
    }

    /**
     * One page from 1, or {@link #all} for a page of 0, with the overlay and the curves that ImageJ saved in the file.
     *
     * @param warnings is told of items of the overlay that cannot be read
     */
    public static List<ImagePlus> open(
            Path file, ScanReader reader, int page, Progress progress, Consumer<String> warnings) {
        List<ImagePlus> images =
                page > 0 ? Collections.singletonList(page(file, reader, page - 1)) : all(file, reader, progress);
        TiffOverlay.restore(images.get(0), file, reader, page, warnings);
        return images;
    }

    private static boolean areAlike(ImagePlus a, ImagePlus b) {
        return a.getWidth() == b.getWidth()
                && a.getHeight() == b.getHeight()
                && a.getBitDepth() == b.getBitDepth()
                && a.isInvertedLut() == b.isInvertedLut()
                && Scans.calibration(a).equals(Scans.calibration(b));
    }

    /** The stack ends with the last slice or frame of which a plane is whole. Missing planes up to there are blank. */
    private static ImagePlus stack(Path file, ScanReader reader, NavigableMap<Integer, ImagePlus> pages) {
        ImagePlus first = pages.firstEntry().getValue();
        int slices = pages.lastKey() / reader.channels() + 1;
        int frames = reader.frames() > 1 ? (slices - 1) / reader.slices() + 1 : 1;
        slices = reader.frames() > 1 ? reader.slices() : slices;
        ImageStack planes = new ImageStack();
        for (int i = 0; i < reader.channels() * slices * frames; i++) {
            ImagePlus page = pages.get(i);
            planes.addSlice(
                    page == null ? "missing" : null,
                    page == null
                            ? first.getProcessor().createProcessor(first.getWidth(), first.getHeight())
                            : page.getProcessor());
        }
        ImagePlus stack = new ImagePlus(FileAccess.name(file), planes);
        stack.setCalibration(first.getCalibration());
        if (reader.isStack()) {
            stack.setDimensions(reader.channels(), slices, frames);
            stack.setOpenAsHyperStack(stack.getNDimensions() > 3);
        }
        boolean channels = reader.channels() > 1 && stack.getBitDepth() != 24;
        return from(file, channels ? new CompositeImage(stack, CompositeImage.GRAYSCALE) : stack);
    }

    /** The format stays unknown, so that File > Save asks for a name instead of writing over the scan. */
    private static ImagePlus from(Path file, ImagePlus image) {
        FileInfo origin = new FileInfo();
        origin.fileName = FileAccess.name(file);
        origin.directory = file.toAbsolutePath().getParent() + File.separator;
        image.setFileInfo(origin);
        return image;
    }
}
