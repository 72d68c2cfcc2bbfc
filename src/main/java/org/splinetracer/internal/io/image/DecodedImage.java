package org.splinetracer.internal.io.image;

import java.lang.reflect.Array;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Scan;

/** Decoded pixels in one of a {@link Scan}'s four kinds of array, perhaps still to be turned upright. */
final class DecodedImage {
    /** The EXIF orientation of pixels that are stored as they are seen. */
    static final int UPRIGHT = 1;

    private static final int FIRST_TRANSPOSED = 5;
    private static final int LAST_ORIENTATION = 8;

    private final int width;
    private final int height;
    private final Object pixels;
    private final byte @Nullable [] opacity;
    private final boolean inverted;

    DecodedImage(int width, int height, Object pixels, boolean inverted) {
        this(width, height, pixels, null, inverted);
    }

    DecodedImage(int width, int height, Object pixels, byte @Nullable [] opacity, boolean inverted) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
        this.opacity = opacity;
        this.inverted = inverted;
    }

    /**
     * Refuses a size that a header claims, before its memory is allocated.
     *
     * @param bytesPerPixel what the decoder's samples take; the scan is a copy, and takes as much again
     */
    static void checkSize(long width, long height, int bytesPerPixel) {
        if (width < 1 || height < 1 || width > Integer.MAX_VALUE || height > Integer.MAX_VALUE) {
            throw new SplineException("It is damaged: it claims to measure " + width + " x " + height + " pixels.");
        }
        Limit.PIXELS.check(width * height, "The image");
        long bytes = width * height * bytesPerPixel;
        long allowed = Runtime.getRuntime().maxMemory();
        if (bytes >= Integer.MAX_VALUE - Byte.SIZE) {
            throw new SplineException("Its samples take more than the limit of 2 GB; save it in 8-bit grey.");
        } else if (2 * bytes > allowed) {
            throw new SplineException(String.format(
                    Locale.ROOT,
                    "Its %d x %d pixels need at least %d MB, past Java's limit of %d MB; raise that with -Xmx, or in ImageJ's Memory options.",
                    width,
                    height,
                    (2 * bytes) >> 20,
                    allowed >> 20));
        }
    }

    /** If the samples have 16 bits, the signed values that they stand for, as floats. */
    DecodedImage signed(IntUnaryOperator fromUnsigned) {
        if (!(pixels instanceof short[])) {
            return this;
        }
        float[] values = new float[width * height];
        for (int i = 0; i < values.length; i++) {
            values[i] = fromUnsigned.applyAsInt(Short.toUnsignedInt(((short[]) pixels)[i]));
        }
        return new DecodedImage(width, height, values, opacity, inverted);
    }

    /** The scan as it is seen under an EXIF orientation from 1 to 8. Any other number counts as upright. */
    Scan toScan(Calibration stored, int orientation) {
        if (orientation <= UPRIGHT || orientation > LAST_ORIENTATION) {
            Scan scan = scan().withInverted(inverted).withCalibration(stored);
            return opacity == null ? scan : scan.withOpacity(opacity);
        }
        boolean transposed = orientation >= FIRST_TRANSPOSED;
        Calibration seen = transposed
                ? stored.withPixelSize(
                        /* pixelWidth= */ stored.pixelHeight(), /* pixelHeight= */ stored.pixelWidth(), stored.unit())
                : stored;
        return turned(orientation, transposed).toScan(seen, UPRIGHT);
    }

    private DecodedImage turned(int orientation, boolean transposed) {
        boolean fromRight = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
        boolean fromBottom = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
        int corner = (fromRight ? width - 1 : 0) + (fromBottom ? (height - 1) * width : 0);
        int alongRow = fromRight ? -1 : 1;
        int alongColumn = fromBottom ? -width : width;
        int across = transposed ? height : width;
        int down = transposed ? width : height;
        Object turned = Array.newInstance(pixels.getClass().getComponentType(), width * height);
        for (int y = 0; y < down; y++) {
            int from = corner + y * (transposed ? alongRow : alongColumn);
            gather(from, transposed ? alongColumn : alongRow, turned, y * across, across);
        }
        byte[] turnedOpacity = opacity == null
                ? null
                : (byte[]) new DecodedImage(width, height, opacity, false).turned(orientation, transposed).pixels;
        return new DecodedImage(across, down, turned, turnedOpacity, inverted);
    }

    private void gather(int from, int step, Object into, int to, int count) {
        for (int i = 0; i < count; i++) {
            if (pixels instanceof byte[]) {
                ((byte[]) into)[to + i] = ((byte[]) pixels)[from + i * step];
            } else if (pixels instanceof int[]) {
                ((int[]) into)[to + i] = ((int[]) pixels)[from + i * step];
            } else if (pixels instanceof short[]) {
                ((short[]) into)[to + i] = ((short[]) pixels)[from + i * step];
            } else {
                ((float[]) into)[to + i] = ((float[]) pixels)[from + i * step];
            }
        }
    }

    private Scan scan() {
        if (pixels instanceof byte[]) {
            return Scan.ofBytes(width, height, (byte[]) pixels);
        } else if (pixels instanceof int[]) {
            return Scan.ofRgb(width, height, (int[]) pixels);
        } else if (pixels instanceof short[]) {
            return Scan.ofShorts(width, height, (short[]) pixels);
        }
        return Scan.ofFloats(width, height, (float[]) pixels);
    }
}
