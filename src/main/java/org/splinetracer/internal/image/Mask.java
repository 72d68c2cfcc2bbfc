package org.splinetracer.internal.image;

import java.util.Arrays;
import java.util.List;

/** A set of an image's pixels. They are indexed as those of a {@link Plane} are. */
public final class Mask {
    public final int width;
    public final int height;

    private final byte[] held;

    /** An empty mask. */
    public Mask(int width, int height) {
        this(width, height, new byte[width * height]);
    }

    /** A mask that takes over an array, row by row, in which any byte but 0 marks a pixel. */
    public Mask(int width, int height, byte[] held) {
        this.width = width;
        this.height = height;
        this.held = held;
    }

    /** The pixels of some components. */
    public static Mask of(int width, int height, List<Component> components) {
        Mask mask = new Mask(width, height);
        components.forEach(mask::add);
        return mask;
    }

    /** Whether it holds the pixel with this index. */
    public boolean get(int pixel) {
        return held[pixel] != 0;
    }

    /** 1 if it holds the pixel with this index and 0 if not, for sums over neighbours. */
    public int count(int pixel) {
        return held[pixel] == 0 ? 0 : 1;
    }

    public void set(int pixel, boolean value) {
        held[pixel] = (byte) (value ? 1 : 0);
    }

    /** Whether it holds a pixel. It holds none outside the image. */
    public boolean holds(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height && held[y * width + x] != 0;
    }

    /** Adds the pixels of the image that lie within a radius of one, along both axes. */
    public void addSquare(int x, int y, int radius) {
        for (int row = Math.max(0, y - radius); row <= Math.min(height - 1, y + radius); row++) {
            for (int column = Math.max(0, x - radius); column <= Math.min(width - 1, x + radius); column++) {
                held[row * width + column] = 1;
            }
        }
    }

    public void add(Component component) {
        for (int run = 0; run < component.runCount(); run++) {
            int row = component.runY(run) * width;
            Arrays.fill(held, row + component.runStart(run), row + component.runEnd(run), (byte) 1);
        }
    }
}
