package org.splinetracer.internal.imagej;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.track.Timeline;
import org.splinetracer.internal.track.Tracking;
import org.splinetracer.options.TraceOptions;

/** Tracks curves through an image's stack from the frame shown. If the image has a threshold, that decides what is ink. */
public final class ImageTracker {
    private ImageTracker() {}

    /**
     * The planes that a track runs through.
     *
     * @throws SplineException if there is one only
     */
    public static Timeline timeline(ImagePlus image) {
        return new Timeline(Scans.position(image), image.getNSlices(), image.getNFrames());
    }

    /** As {@link Tracking#run}, on the image. */
    public static Tracking run(
            ImagePlus image, Drawing drawing, List<Integer> starts, Settings settings, Progress progress) {
        if (!ImageTracer.takesThreshold(image, TraceOptions.defaults())) {
            return Tracking.run(drawing, starts, timeline(image), plane -> Scans.of(image, plane), settings, progress);
        }
        ImageProcessor shown = image.getProcessor();
        Settings thresholded = settings.with(
                        TraceOptions.THRESHOLD, shown.getMinThreshold() + Scans.signedOffset(image))
                .with(TraceOptions.THRESHOLD_MAX, shown.getMaxThreshold() + Scans.signedOffset(image));
        return Tracking.run(drawing, starts, timeline(image), plane -> Scans.raw(image, plane), thresholded, progress);
    }
}
