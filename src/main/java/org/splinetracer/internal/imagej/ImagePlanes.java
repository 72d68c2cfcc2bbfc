package org.splinetracer.internal.imagej;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.Optional;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.table.MeasuredImage;

/** The planes of an open image, with the values that ImageJ's own Measure reads. A curve on no plane takes the one shown. */
public final class ImagePlanes implements MeasuredImage {
    private final ImagePlus image;

    public ImagePlanes(ImagePlus image) {
        this.image = image;
    }

    @Override
    public Optional<Scan> plane(Position position, int channel) {
        String title = image.getTitle();
        int channels = image.getNChannels();
        // The slices of a plain stack may be the frames of a track.
        boolean plain = image.getNSlices() == 1 || image.getNFrames() == 1;
        int along = MeasuredImage.checked(
                title,
                "plane",
                plain ? Math.max(position.slice(), position.frame()) : 0,
                image.getStackSize() / channels);
        Position at = Position.of(
                channels == 1
                        ? 1
                        : MeasuredImage.checked(title, "channel", channel > 0 ? channel : position.channel(), channels),
                plain ? along : MeasuredImage.checked(title, "slice", position.slice(), image.getNSlices()),
                plain ? along : MeasuredImage.checked(title, "frame", position.frame(), image.getNFrames()));
        return Optional.of(MeasuredImage.colour(calibrated(at), channels == 1 ? channel : 0));
    }

    private Scan calibrated(Position at) {
        float[] densities = image.getCalibration().getCTable();
        if (densities == null) {
            return Scans.of(image, at);
        }
        ImageProcessor plane = Scans.processor(image, at);
        float[] values = new float[plane.getPixelCount()];
        for (int i = 0; i < values.length; i++) {
            values[i] = densities[plane.get(i)];
        }
        return Scan.ofFloats(plane.getWidth(), plane.getHeight(), values).withName(image.getTitle());
    }
}
