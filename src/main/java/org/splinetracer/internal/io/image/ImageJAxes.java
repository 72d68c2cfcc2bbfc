package org.splinetracer.internal.io.image;

import java.util.OptionalDouble;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.internal.io.text.Units;

/** What ImageJ's calibration says of single axes, whether it comes from an open image or from a TIFF's description. */
public final class ImageJAxes {
    private ImageJAxes() {}

    /**
     * A calibration whose height and depth were given in units of their own, all in the unit of x. If y is not a length
     * like x, as in a kymograph, no length along a curve has a unit, and the result is in pixels.
     */
    public static Calibration inOneUnit(Calibration given, String yUnit, String zUnit) {
        OptionalDouble y = factor(yUnit, given.unit());
        if (!y.isPresent()) {
            return given.withPixelSize(1, 1, Calibration.PIXELS.unit()).withPixelDepth(1);
        }
        return given.withPixelSize(given.pixelWidth(), given.pixelHeight() * y.getAsDouble(), given.unit())
                .withPixelDepth(given.pixelDepth() * factor(zUnit, given.unit()).orElse(1));
    }

    private static OptionalDouble factor(String from, String to) {
        return Units.isPixel(from) && Units.isPixel(to) ? OptionalDouble.of(1) : Units.factor(from, to);
    }

    /** The calibration under Invert Y. Without an origin, ImageJ counts up from the top of the last row. */
    public static Calibration invertedY(Calibration given, int height) {
        return given.withOrigin(given.originX(), given.originY() == 0 ? height - 1 : given.originY())
                .withInvertedY(true);
    }
}
