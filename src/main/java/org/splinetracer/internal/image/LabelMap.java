package org.splinetracer.internal.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A working image with a number from 0 for each pixel, where 0 stands for nothing. The pixels are indexed as those of a
 * {@link Plane}. Its regions never cross each other: pixels of one label that touch at a corner are connected, unless
 * the other two pixels at that corner are.
 */
public final class LabelMap {
    /** What lies beyond the border. */
    public static final int OUTSIDE = -1;

    public final int width;
    public final int height;

    private final int[] labels;

    /** A map of zeros. */
    public LabelMap(int width, int height) {
        this.width = width;
        this.height = height;
        labels = new int[width * height];
    }

    /** The number of pixels. */
    public int size() {
        return labels.length;
    }

    public int get(int pixel) {
        return labels[pixel];
    }

    /** The label of a pixel, or {@link #OUTSIDE}. */
    public int get(int x, int y) {
        return x < 0 || y < 0 || x >= width || y >= height ? OUTSIDE : labels[y * width + x];
    }

    public void set(int pixel, int label) {
        labels[pixel] = label;
    }

    /** The label of a region's first pixel. */
    public int get(Component region) {
        return get(region.runStart(0), region.runY(0));
    }

    /** Gives each pixel the label that a function makes of its own. */
    public void replace(IntUnaryOperator function) {
        for (int i = 0; i < labels.length; i++) {
            labels[i] = function.applyAsInt(labels[i]);
        }
    }

    /** The corners at which the pixels of a label are connected, where they lie diagonally. */
    public Diagonals diagonals(int label) {
        return (x, y) -> {
            int falling = get(x, y);
            int rising = get(x - 1, y);
            boolean contested = falling == get(x - 1, y - 1) && rising == get(x, y - 1);
            return !contested || prevails(label, label == falling ? rising : falling, x, y);
        };
    }

    /**
     * The label that is rarer about a corner is taken for a thin line, and stays whole. The background yields to any
     * label.
     */
    private boolean prevails(int label, int other, int cornerX, int cornerY) {
        if (label == 0 || other == 0) {
            return other == 0;
        }
        int lead = 0;
        for (int y = cornerY - 2; y < cornerY + 2; y++) {
            for (int x = cornerX - 2; x < cornerX + 2; x++) {
                lead += get(x, y) == label ? 1 : get(x, y) == other ? -1 : 0;
            }
        }
        return lead == 0 ? label > other : lead < 0;
    }

    /** The connected regions, by their labels from 0 and then in the order of their first pixels. */
    public List<Component> regions() {
        List<Runs> runs = new ArrayList<>();
        for (int y = 0; y < height; y++) {
            int row = y * width;
            for (int x = 0, end = 0; x < width; x = end) {
                int label = labels[row + x];
                while (end < width && labels[row + end] == label) {
                    end++;
                }
                while (runs.size() <= label) {
                    runs.add(new Runs());
                }
                runs.get(label).add(y, x, end);
            }
        }
        List<Component> regions = new ArrayList<>();
        for (int label = 0; label < runs.size(); label++) {
            regions.addAll(runs.get(label).components(diagonals(label)));
        }
        return regions;
    }

    /** Gives a label to the pixels of a region. */
    public void paint(Component region, int label) {
        for (int run = 0; run < region.runCount(); run++) {
            int row = region.runY(run) * width;
            Arrays.fill(labels, row + region.runStart(run), row + region.runEnd(run), label);
        }
    }
}
