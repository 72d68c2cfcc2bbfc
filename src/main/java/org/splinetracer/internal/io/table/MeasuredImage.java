package org.splinetracer.internal.io.table;

import java.util.Optional;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Channels;

/** The pixels whose intensities a {@link MeasurementTable} reports. */
public interface MeasuredImage {
    /** No image, which leaves the intensities empty. */
    MeasuredImage NONE = (position, channel) -> Optional.empty();

    /**
     * The plane under a curve at a position.
     *
     * @param channel a channel from 1, or 0 for the curve's own
     * @throws SplineException if the image has no such plane
     */
    Optional<Scan> plane(Position position, int channel);

    /** An index from 1 along one of an image's axes, after checking that the image has it. */
    static int checked(String image, String axis, int index, int count) {
        if (index > count) {
            throw new SplineException("\"" + image + "\" has no " + axis + " " + index + ", only " + count + ".");
        }
        return index;
    }

    /** Refuses an image of another size than the one that a drawing was made on. */
    static void checkSize(String image, int width, int height, Drawing drawing) {
        if (drawing.width() > 0 && (width != drawing.width() || height != drawing.height())) {
            throw new SplineException("\"" + image + "\" measures " + width + " x " + height
                    + " pixels, but the curves lie on an image of " + drawing.width() + " x " + drawing.height() + ".");
        }
    }

    /** Of an image with one channel: red, green or blue if it has colours, or else, and for channel 0, the plane itself. */
    static Scan colour(Scan plane, int channel) {
        checked(plane.name(), "channel", channel, Channels.count(plane));
        return channel > 0 && Channels.count(plane) > 1 ? Channels.colour(plane, channel - 1) : plane;
    }
}
