package org.splinetracer.internal.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.splinetracer.internal.numeric.IntList;

/**
 * Canny's edges of a smoothed plane: the pixels at which the gradient peaks across the edge, linked into chains that do
 * not branch. The outermost pixels have no edges.
 */
public final class Canny {
    private static final int NONE = -1;

    /** In pixels: the longest step of a chain along either axis. */
    private static final int REACH = 2;

    private final float[] values;
    private final int width;
    private final int height;

    /** For the last rows, the number of the edge point in each column. They have a margin of {@link #REACH}. */
    private final int[][] recent;

    private int count;
    private int[] pixels = new int[1024];
    private int[] next = new int[1024];
    private int[] previous = new int[1024];

    /** The squared length of the step from each point to its next. */
    private byte[] steps = new byte[1024];

    private Canny(Plane smooth) {
        values = smooth.values;
        width = smooth.width;
        height = smooth.height;
        recent = new int[REACH + 1][width + 2 * REACH];
        for (int[] row : recent) {
            Arrays.fill(row, NONE);
        }
    }

    /**
     * The chains of edge pixels, as their indices in order.
     *
     * @param least the gradient that an edge must exceed, in values per pixel
     * @param shortest the fewest pixels of a chain
     */
    public static List<int[]> chains(Plane smooth, float least, int shortest) {
        Canny canny = new Canny(smooth);
        canny.findPoints(4 * least * least);
        return canny.collect(shortest);
    }

    private void findPoints(float leastEnergy) {
        float[] above = new float[width];
        float[] here = new float[width];
        float[] below = new float[width];
        for (int y = 0; y + 1 < height; y++) {
            if (y + 2 < height) {
                measureRow(y + 1, below);
            } else {
                Arrays.fill(below, 0);
            }
            Arrays.fill(recent[y % recent.length], NONE);
            findPeaks(y, above, here, below, leastEnergy);
            float[] spare = above;
            above = here;
            here = below;
            below = spare;
        }
    }

    /** The energy of a pixel is the squared length of its central differences. */
    private void measureRow(int y, float[] energies) {
        for (int x = 1, i = y * width + 1; x + 1 < width; x++, i++) {
            float dx = across(i);
            float dy = down(i);
            energies[x] = dx * dx + dy * dy;
        }
    }

    private float across(int pixel) {
        return values[pixel + 1] - values[pixel - 1];
    }

    private float down(int pixel) {
        return values[pixel + width] - values[pixel - width];
    }

    /** Comparing along the nearer axis, rather than along the gradient, gives edges that are one pixel thick. */
    private void findPeaks(int y, float[] above, float[] here, float[] below, float leastEnergy) {
        for (int x = 1; x + 1 < width; x++) {
            float energy = here[x];
            if (energy > leastEnergy) {
                int pixel = y * width + x;
                boolean peak = Math.abs(across(pixel)) > Math.abs(down(pixel))
                        ? energy > here[x - 1] && energy >= here[x + 1]
                        : energy > above[x] && energy >= below[x];
                if (peak) {
                    add(x, y);
                }
            }
        }
    }

    private void add(int x, int y) {
        if (count == pixels.length) {
            pixels = Arrays.copyOf(pixels, 2 * count);
            next = Arrays.copyOf(next, 2 * count);
            previous = Arrays.copyOf(previous, 2 * count);
            steps = Arrays.copyOf(steps, 2 * count);
        }
        pixels[count] = y * width + x;
        next[count] = NONE;
        previous[count] = NONE;
        for (int dy = 0; dy <= Math.min(REACH, y); dy++) {
            int[] row = recent[(y - dy) % recent.length];
            for (int dx = -REACH; dx <= REACH; dx++) {
                if (row[x + REACH - dx] != NONE) {
                    offerLink(row[x + REACH - dx], count, dx, dy);
                }
            }
        }
        recent[y % recent.length][x + REACH] = count++;
    }

    /** Two points are linked if they face the same way, the step runs along both edges, and neither has a shorter one. */
    private void offerLink(int earlier, int later, int dx, int dy) {
        float ax = across(pixels[earlier]);
        float ay = down(pixels[earlier]);
        float bx = across(pixels[later]);
        float by = down(pixels[later]);
        float along = ax * dy - ay * dx;
        if (ax * bx + ay * by <= 0 || along * (bx * dy - by * dx) <= 0) {
            return;
        }
        int from = along > 0 ? earlier : later;
        int to = along > 0 ? later : earlier;
        int step = dx * dx + dy * dy;
        if ((next[from] == NONE || step < steps[from]) && (previous[to] == NONE || step < steps[previous[to]])) {
            if (next[from] != NONE) {
                previous[next[from]] = NONE;
            }
            if (previous[to] != NONE) {
                next[previous[to]] = NONE;
            }
            next[from] = to;
            previous[to] = from;
            steps[from] = (byte) step;
        }
    }

    /** The open chains come first, so that whatever is left is closed. */
    private List<int[]> collect(int shortest) {
        List<int[]> chains = new ArrayList<>();
        BitSet taken = new BitSet(count);
        for (int first = 0; first < count; first++) {
            if (previous[first] == NONE) {
                take(first, taken, shortest, chains);
            }
        }
        for (int first = taken.nextClearBit(0); first < count; first = taken.nextClearBit(first)) {
            take(first, taken, shortest, chains);
        }
        return chains;
    }

    private void take(int first, BitSet taken, int shortest, List<int[]> chains) {
        IntList chain = new IntList();
        for (int point = first; point != NONE && !taken.get(point); point = next[point]) {
            taken.set(point);
            chain.add(pixels[point]);
        }
        if (chain.size() >= shortest) {
            chains.add(chain.toArray());
        }
    }
}
