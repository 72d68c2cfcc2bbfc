package org.splinetracer.internal.trace.skeleton;

import java.util.Arrays;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.numeric.IntList;

/**
 * Thins ink to lines one pixel wide, from the edge inward, keeping its holes and its ends.
 *
 * <p>A pixel is an index into a page with a margin of one. Components do not touch, so different ones may be thinned
 * at the same time.
 */
public final class Thinning {
    /** The chamfer distances to a side neighbour and to a diagonal one, which are within 8 % of Euclid's. */
    private static final int SIDE = 3;

    private static final int DIAGONAL = 4;

    /** The top bit of a cell is a mark, and the rest is the distance to the paper. */
    private static final int MARK = 0x8000;

    private static final int DEPTH = MARK - 1;

    /** The directions of the four borders, each followed by its opposite so that the line stays in the middle. */
    private static final int[] BORDERS = {2, 6, 0, 4};

    private static final boolean[] REMOVABLE = removable();

    private final int stride;
    private final char[] cells;

    /** The offsets of the eight neighbours, in turn. */
    private final int[] around;

    public Thinning(int width, int height) {
        stride = width + 2;
        cells = new char[stride * (height + 2)];
        around = new int[] {1, stride + 1, stride, stride - 1, -1, -stride - 1, -stride, -stride + 1};
    }

    /** For each pattern of neighbours, whether the pixel is not an end and Yokoi's connectivity number is 1. */
    private static boolean[] removable() {
        boolean[] table = new boolean[256];
        for (int pattern = 0; pattern < table.length; pattern++) {
            int twice = pattern | pattern << 8;
            int pieces = 0;
            for (int side = 0; side < 8; side += 2) {
                if ((twice >> side & 1) == 0 && (twice >> side & 6) != 0) {
                    pieces++;
                }
            }
            table[pattern] = pieces == 1 && Integer.bitCount(pattern) > 1;
        }
        return table;
    }

    /** Thins a component, and returns the pixels that are left, unmarked. */
    int[] thin(Component component) {
        measureFromAbove(component);
        int[] layerEnds = new int[measureFromBelow(component) + 1];
        int[] pixels = byLayer(component, layerEnds);
        IntList front = new IntList();
        IntList border = new IntList();
        for (int layer = 1; layer < layerEnds.length; layer++) {
            expose(pixels, layerEnds[layer - 1], layerEnds[layer], front);
            while (front.size() > 0) {
                for (int direction : BORDERS) {
                    peel(front, around[direction], layer, border);
                }
                dropSettled(front);
            }
        }
        return remaining(pixels);
    }

    private void expose(int[] pixels, int from, int to, IntList front) {
        for (int i = from; i < to; i++) {
            mark(pixels[i]);
            front.add(pixels[i]);
        }
    }

    private int[] remaining(int[] pixels) {
        int left = 0;
        for (int pixel : pixels) {
            if (cells[pixel] != 0) {
                pixels[left++] = pixel;
            }
        }
        return Arrays.copyOf(pixels, left);
    }

    private int first(Component component, int run) {
        return (component.runY(run) + 1) * stride + component.runStart(run) + 1;
    }

    private static int length(Component component, int run) {
        return component.runEnd(run) - component.runStart(run);
    }

    private void measureFromAbove(Component component) {
        for (int run = 0; run < component.runCount(); run++) {
            int first = first(component, run);
            for (int at = first, end = first + length(component, run); at < end; at++) {
                cells[at] = (char) Math.min(DEPTH, depthThrough(at, -1, -stride));
            }
        }
    }

    /** Completes the distances, and returns the deepest layer. */
    private int measureFromBelow(Component component) {
        int deepest = 0;
        for (int run = component.runCount() - 1; run >= 0; run--) {
            int first = first(component, run);
            for (int at = first + length(component, run) - 1; at >= first; at--) {
                cells[at] = (char) Math.min(cells[at], depthThrough(at, 1, stride));
                deepest = Math.max(deepest, cells[at]);
            }
        }
        return deepest / SIDE;
    }

    private int depthThrough(int at, int beside, int row) {
        return Math.min(
                Math.min(cells[at + beside], cells[at + row]) + SIDE,
                Math.min(cells[at + row - 1], cells[at + row + 1]) + DIAGONAL);
    }

    /** A counting sort, which leaves in {@code ends} the index after each layer's last pixel. */
    private int[] byLayer(Component component, int[] ends) {
        int[] unsorted = new int[component.area()];
        int count = 0;
        for (int run = 0; run < component.runCount(); run++) {
            int first = first(component, run);
            for (int at = first, end = first + length(component, run); at < end; at++) {
                unsorted[count++] = at;
                ends[cells[at] / SIDE]++;
            }
        }
        for (int layer = ends.length - 1; layer >= 0; layer--) {
            count -= ends[layer];
            ends[layer] = count;
        }
        int[] sorted = new int[unsorted.length];
        for (int pixel : unsorted) {
            sorted[ends[cells[pixel] / SIDE]++] = pixel;
        }
        return sorted;
    }

    /** Removes what it can of one border. The border is listed first, or a line two pixels wide would vanish from its end. */
    private void peel(IntList front, int outward, int layer, IntList border) {
        border.truncate(0);
        for (int i = 0; i < front.size(); i++) {
            int pixel = front.get(i);
            if (cells[pixel] != 0 && cells[pixel + outward] == 0) {
                border.add(pixel);
            }
        }
        for (int i = 0; i < border.size(); i++) {
            int pixel = border.get(i);
            int neighbours = neighbours(pixel);
            if (REMOVABLE[neighbours]) {
                cells[pixel] = 0;
                wake(pixel, neighbours, layer, front);
            }
        }
    }

    /** Puts the neighbours of a removed pixel back into the front. Marked ones, which are in it, fail the comparison. */
    private void wake(int pixel, int neighbours, int layer, IntList front) {
        for (int rest = neighbours; rest != 0; rest &= rest - 1) {
            int neighbour = neighbour(pixel, rest);
            if (cells[neighbour] < SIDE * (layer + 1)) {
                mark(neighbour);
                front.add(neighbour);
            }
        }
    }

    private void dropSettled(IntList front) {
        int kept = 0;
        for (int i = 0; i < front.size(); i++) {
            int pixel = front.get(i);
            if (cells[pixel] != 0 && REMOVABLE[neighbours(pixel)]) {
                front.set(kept++, pixel);
            } else {
                cells[pixel] = (char) (cells[pixel] & DEPTH);
            }
        }
        front.truncate(kept);
    }

    /** One bit for each of the eight neighbours that is set. */
    int neighbours(int pixel) {
        int above = pixel - stride;
        int below = pixel + stride;
        return bit(pixel + 1)
                | bit(below + 1) << 1
                | bit(below) << 2
                | bit(below - 1) << 3
                | bit(pixel - 1) << 4
                | bit(above - 1) << 5
                | bit(above) << 6
                | bit(above + 1) << 7;
    }

    private int bit(int pixel) {
        return -cells[pixel] >>> 31;
    }

    /** The neighbour that the lowest bit of {@code neighbours} stands for. */
    int neighbour(int pixel, int neighbours) {
        return pixel + around[Integer.numberOfTrailingZeros(neighbours)];
    }

    void mark(int pixel) {
        cells[pixel] = (char) (cells[pixel] | MARK);
    }

    boolean isMarked(int pixel) {
        return cells[pixel] >= MARK;
    }

    double x(int pixel) {
        return pixel % stride - 0.5;
    }

    double y(int pixel) {
        int row = pixel / stride;
        return row - 0.5;
    }

    /** The distance to the edge of the ink, to about half a pixel. */
    double radius(int pixel) {
        return (double) (cells[pixel] & DEPTH) / SIDE - 0.25;
    }
}
