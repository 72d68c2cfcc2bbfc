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

    /** One stack of all the pages; or an image for each, if they differ in size, type or resolution. */
    public static List<ImagePlus> all(Path file, ScanReader reader, Progress progress) {
        List<ImagePlus> pages = new ArrayList<>();
        boolean alike = true;
        for (int i = 0; i < reader.count(); i++) {
            progress.checkpoint((double) i / reader.count());
            pages.add(page(file, reader, i));
            alike &= areAlike(pages.get(0), pages.get(i));
            if (!alike && reader.count() > MOST_WINDOWS) {
                throw new SplineException("The " + reader.count() + " pages of \"" + FileAccess.name(file)
                        + "\" differ in size or kind, so they make no stack: open one page at a time.");
            }
        }
        return alike && pages.size() > 1 ? Collections.singletonList(stack(file, reader, pages)) : pages;
    }

    private static boolean areAlike(ImagePlus a, ImagePlus b) {
        return a.getWidth() == b.getWidth()
                && a.getHeight() == b.getHeight()
                && a.getBitDepth() == b.getBitDepth()
                && a.isInvertedLut() == b.isInvertedLut()
                && Scans.calibration(a).equals(Scans.calibration(b));
    }

    private static ImagePlus stack(Path file, ScanReader reader, List<ImagePlus> pages) {
        ImageStack planes = new ImageStack();
        pages.forEach(page -> planes.addSlice(page.getProcessor()));
        ImagePlus stack = new ImagePlus(FileAccess.name(file), planes);
        stack.setCalibration(pages.get(0).getCalibration());
        if (reader.isStack()) {
            stack.setDimensions(reader.channels(), reader.slices(), reader.frames());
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
