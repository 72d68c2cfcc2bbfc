package org.splinetracer.drawing;

import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;

/** One plane of pixels with its calibration. Immutable: the factories copy the pixels, which go row by row. */
public final class Scan {
    /** How a pixel is stored. */
    public enum Type {
        /** Unsigned 8-bit grey. */
        BYTE,
        /** Unsigned 16-bit grey. */
        SHORT,
        /** 32-bit floating-point grey, where NaN means no data. */
        FLOAT,
        /** 8-bit red, green and blue, packed as 0xRRGGBB. The top byte is ignored. */
        RGB
    }

    /** A float holds every whole number below this. */
    private static final float EXACT_IN_FLOATS = 0x1p24f;

    private final int width;
    private final int height;
    private final Type type;
    private final Object pixels;
    private final long @Nullable [] longs;
    private final byte @Nullable [] opacity;
    private final boolean inverted;
    private final Calibration calibration;
    private final Position position;
    private final String name;

    private Scan(int width, int height, Type type, Object pixels, int length) {
        this(width, height, type, pixels, length, null);
    }

    private Scan(int width, int height, Type type, Object pixels, int length, long @Nullable [] longs) {
        Limit.PIXELS.check((long) width * height, "The image");
        if (width < 1 || height < 1 || length != width * height) {
            throw new SplineException(length + " pixels do not make an image of " + width + " x " + height + ".");
        }
        this.width = width;
        this.height = height;
        this.type = type;
        this.pixels = pixels;
        this.longs = longs;
        opacity = null;
        inverted = false;
        calibration = Calibration.PIXELS;
        position = Position.NONE;
        name = "";
    }

    private Scan(
            Scan source,
            byte @Nullable [] opacity,
            boolean inverted,
            Calibration calibration,
            Position position,
            String name) {
        width = source.width;
        height = source.height;
        type = source.type;
        pixels = source.pixels;
        longs = source.longs;
        this.opacity = opacity;
        this.inverted = inverted;
        this.calibration = calibration;
        this.position = position;
        this.name = name;
    }

    /** A scan of {@link Type#BYTE} pixels. */
    public static Scan ofBytes(int width, int height, byte[] pixels) {
        return new Scan(width, height, Type.BYTE, pixels.clone(), pixels.length);
    }

    /** A scan of {@link Type#SHORT} pixels. */
    public static Scan ofShorts(int width, int height, short[] pixels) {
        return new Scan(width, height, Type.SHORT, pixels.clone(), pixels.length);
    }

    /** A scan of {@link Type#FLOAT} pixels. */
    public static Scan ofFloats(int width, int height, float[] pixels) {
        return new Scan(width, height, Type.FLOAT, pixels.clone(), pixels.length);
    }

    /**
     * A scan of {@link Type#FLOAT} pixels from whole numbers. If some are too large for a float, as labels may be, the
     * scan also keeps them as they are, for {@link #longValue}.
     *
     * @param unsigned whether a negative number stands for one of 2⁶³ or more
     */
    public static Scan ofLongs(int width, int height, long[] pixels, boolean unsigned) {
        float[] values = new float[pixels.length];
        boolean rounded = false;
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) pixels[i] + (unsigned && pixels[i] < 0 ? 0x1p64f : 0);
            rounded |= Math.abs(values[i]) >= EXACT_IN_FLOATS;
        }
        return new Scan(width, height, Type.FLOAT, values, values.length, rounded ? pixels.clone() : null);
    }

    /** A scan of {@link Type#RGB} pixels. */
    public static Scan ofRgb(int width, int height, int[] pixels) {
        return new Scan(width, height, Type.RGB, pixels.clone(), pixels.length);
    }

    /** The same pixels, with high values looking dark or not. */
    public Scan withInverted(boolean highIsDark) {
        return new Scan(this, opacity, highIsDark, calibration, position, name);
    }

    /**
     * The same pixels with an unsigned opacity for each, where 0 is transparent and 255 opaque. The pixels must show
     * the picture as it looks when composited on a background of one colour, and not its uncomposited colours.
     *
     * @throws SplineException unless there is one value for each pixel
     */
    public Scan withOpacity(byte[] alpha) {
        if (alpha.length != width * height) {
            throw new SplineException(
                    alpha.length + " opacities do not fit an image of " + width + " x " + height + ".");
        }
        return new Scan(this, alpha.clone(), inverted, calibration, position, name);
    }

    /** The same pixels with another calibration. */
    public Scan withCalibration(Calibration newCalibration) {
        return new Scan(this, opacity, inverted, newCalibration, position, name);
    }

    /** The same pixels as a plane of a stack. */
    public Scan withPosition(Position newPosition) {
        return new Scan(this, opacity, inverted, calibration, newPosition, name);
    }

    /** The same pixels under a name: that of the file, without its folder, or the image's title. */
    public Scan withName(String newName) {
        return new Scan(this, opacity, inverted, calibration, position, newName);
    }

    /** The number of columns. */
    public int width() {
        return width;
    }

    /** The number of rows. */
    public int height() {
        return height;
    }

    /** How a pixel is stored. */
    public Type type() {
        return type;
    }

    /** Whether high values look dark, as under ImageJ's inverting LUT. The values themselves stay raw. */
    public boolean isInverted() {
        return inverted;
    }

    /** The size of a pixel. */
    public Calibration calibration() {
        return calibration;
    }

    /** The plane of its stack, which the curves traced on it take. */
    public Position position() {
        return position;
    }

    /** The name, or empty. */
    public String name() {
        return name;
    }

    /** The raw value of a pixel; for colour, the mean of red, green and blue, as in ImageJ. */
    public float value(int x, int y) {
        return valueAt(index(x, y));
    }

    /**
     * The colour of a pixel as 0xRRGGBB.
     *
     * @throws IllegalStateException unless the type is {@link Type#RGB}
     */
    public int rgb(int x, int y) {
        return colours()[index(x, y)] & 0xffffff;
    }

    /** Whether the pixels have an {@link #opacity} of their own. */
    public boolean hasOpacity() {
        return opacity != null;
    }

    /** The opacity of a pixel, from 0 to 255. It is 255 if the scan has none. */
    public int opacity(int x, int y) {
        return opacity == null ? 0xff : opacity[index(x, y)] & 0xff;
    }

    /** Whether the scan keeps whole numbers that its {@link #value}s may round. */
    public boolean hasLongs() {
        return longs != null;
    }

    /** A pixel as it was given to {@link #ofLongs}. In any other scan it is the {@link #value} without its fraction. */
    public long longValue(int x, int y) {
        return longs == null ? (long) value(x, y) : longs[index(x, y)];
    }

    private int index(int x, int y) {
        if (x < 0 || x >= width || y < 0 || y >= height) {
            throw new IndexOutOfBoundsException("pixel (" + x + ", " + y + ")");
        }
        return y * width + x;
    }

    /** Writes the {@link #value}s of row y into {@code into}, from {@code offset}. */
    public void readRow(int y, float[] into, int offset) {
        if (type == Type.BYTE) {
            // Most scans are of this type, and this loop is the first over all their pixels.
            byte[] bytes = (byte[]) pixels;
            for (int x = 0; x < width; x++) {
                into[offset + x] = bytes[y * width + x] & 0xff;
            }
            return;
        }
        for (int x = 0; x < width; x++) {
            into[offset + x] = valueAt(y * width + x);
        }
    }

    private float valueAt(int index) {
        switch (type) {
            case BYTE:
                return ((byte[]) pixels)[index] & 0xff;
            case SHORT:
                return ((short[]) pixels)[index] & 0xffff;
            case FLOAT:
                return ((float[]) pixels)[index];
            default:
                int rgb = ((int[]) pixels)[index];
                return (((rgb >> 16) & 0xff) + ((rgb >> 8) & 0xff) + (rgb & 0xff)) / 3f;
        }
    }

    /**
     * Writes the packed colours of row y into {@code into}, from {@code offset}.
     *
     * @throws IllegalStateException unless the type is {@link Type#RGB}
     */
    public void readRgbRow(int y, int[] into, int offset) {
        System.arraycopy(colours(), y * width, into, offset, width);
    }

    private int[] colours() {
        if (type != Type.RGB) {
            throw new IllegalStateException("a " + type + " scan has no colours");
        }
        return (int[]) pixels;
    }
}
