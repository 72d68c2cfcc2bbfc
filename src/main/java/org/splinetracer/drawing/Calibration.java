package org.splinetracer.drawing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;

/** The physical size of a pixel. As in ImageJ, a physical coordinate is (pixel coordinate - origin) × pixel size. */
public final class Calibration {
    /** Uncalibrated: a pixel measures one "px". */
    public static final Calibration PIXELS = of(1, 1, "px");

    private static final int WIDTH = 0;
    private static final int HEIGHT = 1;
    private static final int DEPTH = 2;
    private static final int ORIGIN_X = 3;
    private static final int ORIGIN_Y = 4;
    private static final int FRAME_INTERVAL = 5;

    private final String unit;
    private final double[] values;
    private final boolean invertedY;

    private Calibration(String unit, boolean invertedY, double... values) {
        boolean finite = Arrays.stream(values).allMatch(Double::isFinite);
        if (!(finite && values[WIDTH] > 0 && values[HEIGHT] > 0 && values[DEPTH] > 0 && values[FRAME_INTERVAL] >= 0)) {
            throw new SplineException("A calibration needs finite numbers and a pixel size above zero, not "
                    + Arrays.toString(values) + ".");
        }
        this.unit = unit;
        this.values = values;
        this.invertedY = invertedY;
    }

    /**
     * Pixels of this size, one unit deep, with the origin at the top left.
     *
     * @throws SplineException unless both sizes are finite and above zero
     */
    public static Calibration of(double pixelWidth, double pixelHeight, String unit) {
        return new Calibration(unit, false, pixelWidth, pixelHeight, 1, 0, 0, 0);
    }

    /** This calibration with another pixel size and unit. */
    public Calibration withPixelSize(double pixelWidth, double pixelHeight, String newUnit) {
        return new Calibration(
                newUnit, invertedY, pixelWidth, pixelHeight, pixelDepth(), originX(), originY(), frameInterval());
    }

    /** This calibration with a distance between slices. */
    public Calibration withPixelDepth(double depth) {
        return with(DEPTH, depth);
    }

    /** This calibration with the physical origin at a point, given in pixels. */
    public Calibration withOrigin(double x, double y) {
        return with(ORIGIN_X, x).with(ORIGIN_Y, y);
    }

    /** This calibration with the physical y counting up from the origin, as under ImageJ's Invert Y, or down. */
    public Calibration withInvertedY(boolean up) {
        return new Calibration(unit, up, values);
    }

    /** This calibration with the seconds between frames. */
    public Calibration withFrameInterval(double seconds) {
        return with(FRAME_INTERVAL, seconds);
    }

    private Calibration with(int index, double value) {
        double[] changed = values.clone();
        changed[index] = value;
        return new Calibration(unit, invertedY, changed);
    }

    /** The unit of length, as the image names it. */
    public String unit() {
        return unit;
    }

    /** The width of a pixel. */
    public double pixelWidth() {
        return values[WIDTH];
    }

    /** The height of a pixel. */
    public double pixelHeight() {
        return values[HEIGHT];
    }

    /** The distance between slices. */
    public double pixelDepth() {
        return values[DEPTH];
    }

    /** The x of the physical origin, in pixels. */
    public double originX() {
        return values[ORIGIN_X];
    }

    /** The y of the physical origin, in pixels. */
    public double originY() {
        return values[ORIGIN_Y];
    }

    /** Whether the physical y counts up from the origin: (origin - pixel coordinate) × pixel height. */
    public boolean isYInverted() {
        return invertedY;
    }

    /** The seconds between frames, or zero if that is not known. */
    public double frameInterval() {
        return values[FRAME_INTERVAL];
    }

    /** The map from pixels to physical coordinates, for points of two or three coordinates. */
    public Affine toPhysical(int dimension) {
        double[] shift = Arrays.copyOf(new double[] {-originX(), -originY()}, dimension);
        double[] scale = {pixelWidth(), invertedY ? -pixelHeight() : pixelHeight(), pixelDepth()};
        return Affine.translation(shift).then(Affine.scaling(Arrays.copyOf(scale, dimension)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Calibration
                && unit.equals(((Calibration) other).unit)
                && invertedY == ((Calibration) other).invertedY
                && Arrays.equals(values, ((Calibration) other).values);
    }

    @Override
    public int hashCode() {
        return 31 * unit.hashCode() + Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return pixelWidth() + " x " + pixelHeight() + " " + unit;
    }
}
