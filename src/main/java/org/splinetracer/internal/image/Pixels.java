package org.splinetracer.internal.image;

import java.util.function.BiConsumer;
import net.imglib2.Cursor;
import net.imglib2.FinalInterval;
import net.imglib2.Localizable;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.array.ArrayImgFactory;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.position.FunctionRandomAccessible;
import net.imglib2.type.NativeType;
import net.imglib2.type.Type;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.splinetracer.drawing.Scan;

/** Scans as typed imglib2 images, and back. The images are views: they copy nothing, and cannot change the scan. */
final class Pixels {
    private Pixels() {}

    /** The pixels in the type that they are stored in. */
    static RandomAccessibleInterval<? extends NativeType<?>> of(Scan scan) {
        switch (scan.type()) {
            case BYTE:
                return values(scan, new UnsignedByteType());
            case SHORT:
                return values(scan, new UnsignedShortType());
            case FLOAT:
                return values(scan, new FloatType());
            default:
                return colours(scan);
        }
    }

    /** The {@link Scan#value}s, in a type that can hold them. */
    static <T extends RealType<T>> RandomAccessibleInterval<T> values(Scan scan, T type) {
        return view(scan, type, (at, pixel) -> pixel.setReal(scan.value(at.getIntPosition(0), at.getIntPosition(1))));
    }

    /** The pixels of a colour scan, whose alpha is 0. */
    static RandomAccessibleInterval<ARGBType> colours(Scan scan) {
        return view(
                scan, new ARGBType(), (at, pixel) -> pixel.set(scan.rgb(at.getIntPosition(0), at.getIntPosition(1))));
    }

    /** Red, green or blue of a colour scan, by an index from 0. */
    static RandomAccessibleInterval<UnsignedByteType> channel(Scan scan, int index) {
        return Converters.argbChannel(colours(scan), index + 1);
    }

    private static <T extends Type<T>> RandomAccessibleInterval<T> view(
            Scan scan, T type, BiConsumer<Localizable, T> read) {
        return Views.interval(
                new FunctionRandomAccessible<>(2, read, type::createVariable),
                new FinalInterval(scan.width(), scan.height()));
    }

    /** A copy of a plane in one of the types that {@link #of} gives. Its minimum becomes pixel (0, 0). */
    @SuppressWarnings("unchecked") // Every NativeType is one of itself, which a wildcard cannot say.
    static <T extends NativeType<T>> Scan toScan(RandomAccessibleInterval<? extends NativeType<?>> image) {
        Cursor<T> source =
                Views.flatIterable((RandomAccessibleInterval<T>) image).cursor();
        ArrayImg<T, ?> copy = new ArrayImgFactory<>((T) image.getType()).create(image);
        for (T pixel : copy) {
            pixel.set(source.next());
        }
        Object storage = ((ArrayDataAccess<?>) copy.update(null)).getCurrentStorageArray();
        int width = (int) image.dimension(0);
        int height = (int) image.dimension(1);
        if (storage instanceof byte[]) {
            return Scan.ofBytes(width, height, (byte[]) storage);
        } else if (storage instanceof short[]) {
            return Scan.ofShorts(width, height, (short[]) storage);
        } else if (storage instanceof float[]) {
            return Scan.ofFloats(width, height, (float[]) storage);
        }
        return Scan.ofRgb(width, height, (int[]) storage);
    }
}
