package org.splinetracer.imglib;

import java.util.Arrays;
import net.imglib2.Cursor;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.IntegerType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.view.Views;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Scan;

/** Copies imglib2 images into scans. An image's minimum becomes pixel (0, 0). */
public final class ImgScans {
    private ImgScans() {}

    /**
     * A grey scan: of 8 or 16 bits for those unsigned types, and of floats for any other. Large whole numbers are
     * {@linkplain Scan#ofLongs kept exactly}.
     *
     * @throws SplineException unless the image has two dimensions
     */
    public static <T extends RealType<T>> Scan of(RandomAccessibleInterval<T> image) {
        int count = count(image);
        int width = (int) image.dimension(0);
        Cursor<T> pixels = Views.flatIterable(image).cursor();
        if (image.getType() instanceof UnsignedByteType) {
            byte[] values = new byte[count];
            for (int i = 0; i < count; i++) {
                values[i] = (byte) (int) pixels.next().getRealFloat();
            }
            return Scan.ofBytes(width, count / width, values);
        } else if (image.getType() instanceof UnsignedShortType) {
            short[] values = new short[count];
            for (int i = 0; i < count; i++) {
                values[i] = (short) (int) pixels.next().getRealFloat();
            }
            return Scan.ofShorts(width, count / width, values);
        } else if (image.getType() instanceof IntegerType) {
            long[] values = new long[count];
            Arrays.setAll(values, i -> ((IntegerType<?>) pixels.next()).getIntegerLong());
            return Scan.ofLongs(width, count / width, values, image.getType().getMinValue() == 0);
        }
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = pixels.next().getRealFloat();
        }
        return Scan.ofFloats(width, count / width, values);
    }

    /**
     * A colour scan, which ignores alpha.
     *
     * @throws SplineException unless the image has two dimensions
     */
    public static Scan ofColours(RandomAccessibleInterval<ARGBType> image) {
        int[] values = new int[count(image)];
        Cursor<ARGBType> pixels = Views.flatIterable(image).cursor();
        for (int i = 0; i < values.length; i++) {
            values[i] = pixels.next().get();
        }
        return Scan.ofRgb((int) image.dimension(0), (int) image.dimension(1), values);
    }

    private static int count(RandomAccessibleInterval<?> image) {
        if (image.numDimensions() != 2 || image.size() < 1) {
            throw new SplineException("A scan is one plane of pixels, but the image has " + image.numDimensions()
                    + " dimensions and " + image.size() + " pixels: take a plane with Views.hyperSlice.");
        }
        Limit.PIXELS.check(image.size(), "The image");
        return (int) image.size();
    }
}
