package org.splinetracer.internal.ink;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.splinetracer.internal.image.Plane;

/** A few consecutive pixels of an edge, with the mean of what the smoothed page shows across them. */
final class EdgeSegment {
    /** How far the two sides of an edge are sampled, in multiples of the scale. */
    static final int REACH = 4;

    private final int[] chain;
    private final int from;
    private final int to;

    /** The gradient, in brightness per multiple of the scale. */
    final float gradient;

    /** The darkest value on the dark side, and the lightest on the light side. */
    final float dark;

    final float light;

    /** The profile across the middle pixel. */
    final EdgeProfile middle;

    /** How far the dark side has been followed, and its breadth within that. */
    private int followed;

    private int breadth;

    private EdgeSegment(Plane smooth, float scale, int[] chain, int from, int to) {
        this.chain = chain;
        this.from = from;
        this.to = to;
        float gradients = 0;
        float darks = 0;
        float lights = 0;
        int count = 0;
        for (int i = from; i < to; i += Math.max(1, (int) (2 * scale)), count++) {
            EdgeProfile profile = new EdgeProfile(smooth, chain[i]);
            gradients += profile.gradient;
            darks += profile.darkest(smooth, scale);
            lights += profile.lightest(smooth, scale);
        }
        gradient = scale * gradients / count;
        dark = darks / count;
        light = lights / count;
        middle = new EdgeProfile(smooth, chain[(from + to) / 2]);
    }

    /** Cuts a chain of edge pixels into segments of about equal length. */
    static List<EdgeSegment> along(int[] chain, Plane smooth, float scale) {
        long count = Math.max(1, Math.round(chain.length / (PageEdges.SEGMENT * scale)));
        List<EdgeSegment> segments = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            int from = (int) (chain.length * i / count);
            segments.add(new EdgeSegment(smooth, scale, chain, from, (int) (chain.length * (i + 1) / count)));
        }
        return segments;
    }

    /** The brightness halfway between the two sides. */
    float level() {
        return (dark + light) / 2;
    }

    /** The breadth of the dark side in pixels, up to a limit. */
    int darkExtent(Plane smooth, int limit) {
        if (limit > followed && breadth >= followed) {
            followed = limit;
            breadth = middle.extent(smooth, level(), -1, limit);
        }
        return Math.max(2, Math.min(breadth, limit));
    }

    /** The cells along the line through its dark side, on a grid as that of {@link EdgeProfile#cellAt}. */
    IntStream darkCells(Plane smooth, int cell) {
        return IntStream.rangeClosed(0, 2 * (darkExtent(smooth, Integer.MAX_VALUE) - 2) / cell)
                .map(step -> middle.cellAt(-step * cell / 2f, cell, smooth));
    }

    /** Whether it is the whole of its chain, as the edge of a speck is. */
    boolean isAlone() {
        return length() == chain.length;
    }

    /** The number of pixels of its chain. */
    int chainLength() {
        return chain.length;
    }

    /** The number of pixels. */
    int length() {
        return to - from;
    }

    /** The index in the page of the i-th pixel. */
    int pixel(int i) {
        return chain[from + i];
    }

    /** The gradient over the contrast. It is 0.37 for a perfect step, and 1/8 for an even slope. */
    float sharpness() {
        return gradient / Math.max(light - dark, gradient);
    }
}
