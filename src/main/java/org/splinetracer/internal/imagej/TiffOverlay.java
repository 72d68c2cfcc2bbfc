package org.splinetracer.internal.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.FileInfo;
import ij.io.RoiDecoder;
import ij.io.TiffDecoder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.internal.io.roi.SplineRois;
import org.splinetracer.internal.io.text.FileAccess;

/** The overlay that ImageJ has saved in a TIFF, with the curves in it. */
final class TiffOverlay {
    private TiffOverlay() {}

    /**
     * Gives an image the overlay of the file that it was read from, if there is one.
     *
     * @param page the one page of the file that the image holds, from 1; or 0 if it holds them all
     * @param warnings is told of ROIs that cannot be read
     */
    static void restore(ImagePlus image, Path file, ScanReader reader, int page, Consumer<String> warnings) {
        byte[][] encoded = read(file);
        Overlay overlay = new Overlay();
        for (int i = 0; i < encoded.length; i++) {
            Roi roi = decode(encoded[i]);
            if (roi == null) {
                warnings.accept("Item " + (i + 1) + " of the overlay in \"" + FileAccess.name(file)
                        + "\" is damaged, and is left out.");
            } else if (page == 0 || isOn(roi, page, reader)) {
                if (page > 0) {
                    roi.setPosition(0);
                }
                overlay.add(roi);
            }
        }
        if (overlay.size() > 0) {
            image.setOverlay(overlay);
        }
    }

    private static byte[][] read(Path file) {
        try {
            // ImageJ writes TIFFs that start so, and its decoder is not fit for every other.
            if (!FileAccess.signature(file).matches("(?s)(II\\*\0|MM\0\\*).*")) {
                return new byte[0][];
            }
            FileInfo[] pages = new TiffDecoder(
                            file.toAbsolutePath().getParent() + File.separator, FileAccess.name(file))
                    .getTiffInfo();
            return pages == null || pages[0].overlay == null ? new byte[0][] : pages[0].overlay;
        } catch (IOException notOfImageJ) {
            return new byte[0][];
        }
    }

    private static @Nullable Roi decode(byte[] bytes) {
        try {
            return new RoiDecoder(bytes, null).getRoi();
        } catch (IOException | RuntimeException damaged) {
            return null;
        }
    }

    private static boolean isOn(Roi roi, int page, ScanReader reader) {
        int plane = page - 1;
        Position position = reader.isStack()
                ? Position.of(
                        plane % reader.channels() + 1,
                        plane / reader.channels() % reader.slices() + 1,
                        plane / reader.channels() / reader.slices() + 1)
                : Position.of(1, page, 1);
        return roi.getPosition() > 0
                ? roi.getPosition() == page
                : SplineRois.position(roi, null).overlaps(position);
    }
}
