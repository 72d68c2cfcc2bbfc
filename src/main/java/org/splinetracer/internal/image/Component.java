package org.splinetracer.internal.image;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** One 8-connected piece of a mask, as runs of pixels in reading order. Right, bottom and a run's end are exclusive. */
public final class Component {
    /** The most holes that a bold letter has. */
    private static final int MOST_EYES = 3;

    /** Row, start and end of each run. */
    private final int[] runs;

    /** For each row from the top, and for the one after the last, the index of its first run. */
    private final int[] firstOfRow;

    private final int left;
    private final int right;
    private final int area;

    /** The number of pixels that have another above them, and of pairs of runs that touch. */
    private int stacked;

    private int touches;

    Component(int[] runs) {
        this.runs = runs;
        int least = Integer.MAX_VALUE;
        int most = 0;
        int sum = 0;
        firstOfRow = new int[bottom() - top() + 1];
        for (int at = 0; at < runs.length; at += 3) {
            firstOfRow[runs[at] - runs[0] + 1] = at / 3 + 1;
            least = Math.min(least, runs[at + 1]);
            most = Math.max(most, runs[at + 2]);
            sum += runs[at + 2] - runs[at + 1];
        }
        left = least;
        right = most;
        area = sum;
        countContacts();
    }

    private void countContacts() {
        int above = 0;
        for (int run = 0; run < runCount(); run++) {
            int y = runY(run);
            while (runY(above) < y - 1 || (runY(above) == y - 1 && runEnd(above) < runStart(run))) {
                above++;
            }
            for (int other = above; runY(other) == y - 1 && runStart(other) <= runEnd(run); other++) {
                stacked += Math.min(runEnd(run), runEnd(other)) - Math.max(runStart(run), runStart(other));
                touches++;
            }
        }
    }

    public int left() {
        return left;
    }

    public int top() {
        return runs[0];
    }

    public int right() {
        return right;
    }

    public int bottom() {
        return runs[runs.length - 3] + 1;
    }

    /** The number of pixels. */
    public int area() {
        return area;
    }

    public int runCount() {
        return runs.length / 3;
    }

    public int runY(int run) {
        return runs[3 * run];
    }

    public int runStart(int run) {
        return runs[3 * run + 1];
    }

    public int runEnd(int run) {
        return runs[3 * run + 2];
    }

    /** The index of the run that holds a pixel, or -1. */
    public int runAt(int x, int y) {
        if (y < top() || y >= bottom()) {
            return -1;
        }
        int low = firstOfRow[y - top()];
        int high = firstOfRow[y - top() + 1] - 1;
        while (low <= high) {
            int run = (low + high) >>> 1;
            if (runEnd(run) <= x) {
                low = run + 1;
            } else if (runStart(run) > x) {
                high = run - 1;
            } else {
                return run;
            }
        }
        return -1;
    }

    /** The length of the edge, holes included, by Crofton's formula: π/4 of the staircase's length. */
    public double perimeter() {
        return Math.PI / 2 * (runCount() + area - stacked);
    }

    /** Twice the area over the perimeter, which is the width of a long band. */
    public double width() {
        return 2 * area / perimeter();
    }

    /** The number of holes, by Euler's formula for the graph of runs that touch. */
    public int holes() {
        return touches - runCount() + 1;
    }

    /** Whether it fills half of its bounds and has more holes than a letter: a body with a pattern, such as a coin. */
    public boolean isMottled() {
        return holes() > MOST_EYES && 2L * area >= (long) (right - left) * (bottom() - top());
    }

    /** The number of pixels of some pieces. */
    public static long totalArea(Collection<Component> pieces) {
        return pieces.stream().mapToLong(piece -> piece.area).sum();
    }

    /** The number of outlines that pieces have, with those of their holes. */
    public static long boundaries(List<Component> pieces) {
        return pieces.stream().mapToLong(piece -> 1 + piece.holes()).sum();
    }

    /** The same shape elsewhere. */
    public Component moved(int dx, int dy) {
        int[] moved = new int[runs.length];
        Arrays.setAll(moved, i -> runs[i] + (i % 3 == 0 ? dy : dx));
        return new Component(moved);
    }

    /** Whether no more than {@code gap} pixels separate it from another, along both axes. */
    public boolean isNear(Component other, int gap) {
        if (left > other.right + gap
                || right < other.left - gap
                || top() > other.bottom() + gap
                || bottom() < other.top() - gap) {
            return false;
        }
        for (int run = 0; run < runCount(); run++) {
            for (int its = 0; its < other.runCount() && other.runY(its) <= runY(run) + gap + 1; its++) {
                if (other.runY(its) >= runY(run) - gap - 1
                        && other.runStart(its) <= runEnd(run) + gap
                        && other.runEnd(its) >= runStart(run) - gap) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * The share of its rim that passes a test, or 1 if it fills the image. The rim is the pairs of one of its pixels and
     * another of the image that share a side, and the test gets their indices in that order.
     */
    public double shareOfRim(int width, int height, PixelPair test) {
        int[] counts = new int[2];
        int above = 0;
        int below = 0;
        for (int run = 0; run < runCount(); run++) {
            int first = runY(run) * width + runStart(run);
            int last = runY(run) * width + runEnd(run) - 1;
            if (runStart(run) > 0) {
                counts[test.holds(first, first - 1) ? 1 : 0]++;
            }
            if (runEnd(run) < width) {
                counts[test.holds(last, last + 1) ? 1 : 0]++;
            }
            above = runY(run) > 0 ? countRim(run, -1, above, width, test, counts) : above;
            below = runY(run) + 1 < height ? countRim(run, 1, below, width, test, counts) : below;
        }
        return counts[0] == 0 ? 1 : (double) counts[1] / (counts[0] + counts[1]);
    }

    /** Counts the rim on one long side of a run. The search for that row's runs starts at one, and returns the next. */
    private int countRim(int run, int dy, int from, int width, PixelPair test, int[] counts) {
        int y = runY(run) + dy;
        int other = from;
        for (int x = runStart(run); x < runEnd(run); x++) {
            while (other < runCount() && (runY(other) < y || (runY(other) == y && runEnd(other) <= x))) {
                other++;
            }
            if (other < runCount() && runY(other) == y && runStart(other) <= x) {
                x = runEnd(other) - 1;
            } else {
                counts[test.holds(runY(run) * width + x, y * width + x) ? 1 : 0]++;
            }
        }
        return other;
    }

    /** A test of two pixels, by their indices. */
    @FunctionalInterface
    public interface PixelPair {
        boolean holds(int inside, int outside);
    }

    /** Whether it reaches the border of an image of this size. */
    public boolean touchesBorder(int width, int height) {
        return left == 0 || top() == 0 || right == width || bottom() == height;
    }

    /** The share of that border's length that it lies on. */
    public double shareOfBorder(int width, int height) {
        int count = 0;
        for (int run = 0; run < runCount(); run++) {
            count += runY(run) == 0 || runY(run) == height - 1 ? runEnd(run) - runStart(run) : 0;
            count += (runStart(run) == 0 ? 1 : 0) + (runEnd(run) == width ? 1 : 0);
        }
        return count / (2.0 * (width + height));
    }

    /** The index of each pixel in an image of this width. */
    public int[] pixels(int width) {
        int[] pixels = new int[area];
        int count = 0;
        for (int at = 0; at < runs.length; at += 3) {
            for (int x = runs[at + 1]; x < runs[at + 2]; x++) {
                pixels[count++] = runs[at] * width + x;
            }
        }
        return pixels;
    }

    /** The greatest value of {@code plane} on it. */
    public float peak(Plane plane) {
        float peak = Float.NEGATIVE_INFINITY;
        for (int at = 0; at < runs.length; at += 3) {
            int row = runs[at] * plane.width;
            for (int i = row + runs[at + 1]; i < row + runs[at + 2]; i++) {
                if (plane.values[i] > peak) {
                    peak = plane.values[i];
                }
            }
        }
        return peak;
    }

    /** Sets its pixels in a mask of this width. */
    public void paint(byte[] mask, int width, byte value) {
        for (int at = 0; at < runs.length; at += 3) {
            Arrays.fill(mask, runs[at] * width + runs[at + 1], runs[at] * width + runs[at + 2], value);
        }
    }

    /** Sets its pixels in a plane. */
    public void paint(Plane plane, float value) {
        for (int at = 0; at < runs.length; at += 3) {
            int row = runs[at] * plane.width;
            Arrays.fill(plane.values, row + runs[at + 1], row + runs[at + 2], value);
        }
    }
}
