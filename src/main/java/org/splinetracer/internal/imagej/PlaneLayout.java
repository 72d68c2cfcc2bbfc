package org.splinetracer.internal.imagej;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.drawing.Position;

/** The size and the planes of an image at one moment. Planes are counted from 0, in the order of the stack. */
public final class PlaneLayout {
    public final int width;
    public final int height;

    /** The numbers of channels, slices and frames. */
    private final int[] counts;

    /** A plane keeps its array of pixels when a command only moves it. A virtual stack has no arrays. */
    private final List<WeakReference<Object>> arrays = new ArrayList<>();

    public PlaneLayout(ImagePlus image) {
        width = image.getWidth();
        height = image.getHeight();
        counts = Arrays.copyOfRange(image.getDimensions(), 2, 5);
        arraysOf(image).forEach(array -> arrays.add(new WeakReference<>(array)));
    }

    private static List<Object> arraysOf(ImagePlus image) {
        if (image.getStackSize() == 1) {
            ImageProcessor only = image.getProcessor();
            return Collections.singletonList(only == null ? null : only.getPixels());
        }
        ImageStack stack = image.getImageStack();
        return stack.isVirtual()
                ? Collections.emptyList()
                : Arrays.asList(stack.getImageArray()).subList(0, stack.getSize());
    }

    /**
     * Whether the image still has this size and these planes in this order. A lone plane is not looked at, since asking an
     * image for it resets its area of interest, which another thread may be using.
     */
    public boolean describes(ImagePlus image) {
        return Arrays.equals(image.getDimensions(), new int[] {width, height, counts[0], counts[1], counts[2]})
                && (size() == 1 || hasArraysOf(image));
    }

    /** Whether the image has these very arrays of pixels, whatever has been painted on them. */
    @SuppressWarnings("ReferenceEquality")
    public boolean hasArraysOf(ImagePlus image) {
        List<Object> present = arraysOf(image);
        return present.size() == arrays.size()
                && IntStream.range(0, arrays.size()).allMatch(plane -> array(plane) == present.get(plane));
    }

    public int size() {
        return counts[0] * counts[1] * counts[2];
    }

    /** The number of planes along an axis: 0 is that of the channels, 1 of the slices and 2 of the frames. */
    public int count(int axis) {
        return counts[axis];
    }

    public boolean hasSizeOf(PlaneLayout other) {
        return width == other.width && height == other.height;
    }

    boolean hasCountsOf(PlaneLayout other) {
        return Arrays.equals(counts, other.counts);
    }

    public boolean isVirtual() {
        return arrays.isEmpty();
    }

    /** The array of a plane, or null if it is not in memory. */
    @Nullable
    Object array(int plane) {
        return isVirtual() ? null : arrays.get(plane).get();
    }

    /** A plane's channel, slice and frame, each from 0. */
    int[] coordinates(int plane) {
        return new int[] {plane % counts[0], plane / counts[0] % counts[1], plane / counts[0] / counts[1]};
    }

    /** The planes that a position covers. There are none if it lies outside the stack. */
    public IntStream planesAt(Position position) {
        return along(2, position.frame())
                .flatMap(frame -> along(1, position.slice()).map(slice -> frame * counts[1] + slice))
                .flatMap(slice -> along(0, position.channel()).map(channel -> slice * counts[0] + channel));
    }

    private IntStream along(int axis, int index) {
        return index == 0
                ? IntStream.range(0, counts[axis])
                : IntStream.of(index - 1).filter(at -> at < counts[axis]);
    }
}
