package org.splinetracer.internal.trace.outline;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.fit.Samples;
import org.splinetracer.internal.numeric.DoubleList;

/**
 * Points along an edge, about a pixel apart: a ring, or an open line with a corner at each end. Any index names a
 * point, since they count around a ring, and stop at the ends of a line.
 */
public final class Contour {
    /** What a point lies on. */
    public enum Kind {
        /** A smooth part of the edge. */
        EDGE,
        /** The border of the image. */
        BORDER,
        /** A corner. */
        CORNER
    }

    /** In pixels: how near the middle of its crack a point of a hard edge lies, in spite of some noise. */
    private static final double MIDDLE = 0.02;

    /** The share of a staircase's points that do. */
    private static final double HARD = 0.8;

    /** A point this far from the middle shows a smoothed edge, whose straight sides merely follow the pixels. */
    private static final double BLENDED = 0.15;

    private static final double FEW_BLENDS = 0.01;

    private final double[] xy;
    private final Kind[] kinds;
    private final boolean closed;

    private Contour(double[] xy, Kind[] kinds, boolean closed) {
        this.closed = closed;
        this.xy = xy;
        this.kinds = kinds;
    }

    int size() {
        return kinds.length;
    }

    boolean isClosed() {
        return closed;
    }

    boolean hasCorners() {
        return Arrays.asList(kinds).contains(Kind.CORNER);
    }

    /** How many points an arc may reach to either side. It can stand for no more than half of a ring. */
    int longestReach() {
        return closed ? size() / 4 : size();
    }

    /** Whether the edge is hard, so that its points are the middles of the cracks between pixels. */
    boolean isStaircase() {
        int points = 0;
        int middles = 0;
        int blends = 0;
        for (int i = 0; i < size(); i++) {
            double sum = x(i) + y(i) + 0.5;
            points += kinds[i] == Kind.EDGE ? 1 : 0;
            middles += kinds[i] == Kind.EDGE && Math.abs(sum - Math.rint(sum)) < MIDDLE ? 1 : 0;
            blends += kinds[i] == Kind.EDGE && Math.abs(sum - Math.rint(sum)) > BLENDED ? 1 : 0;
        }
        return middles >= HARD * points && blends <= FEW_BLENDS * points;
    }

    /** The index from 0 of the same point. */
    int wrap(int index) {
        if (index >= 0 && index < kinds.length) {
            return index;
        }
        return closed ? Math.floorMod(index, kinds.length) : index < 0 ? 0 : kinds.length - 1;
    }

    double x(int index) {
        return xy[2 * wrap(index)];
    }

    double y(int index) {
        return xy[2 * wrap(index) + 1];
    }

    Kind kind(int index) {
        return kinds[wrap(index)];
    }

    double distance(int index, double x, double y) {
        double dx = x(index) - x;
        double dy = y(index) - y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    /**
     * How many steps, up to {@code most}, lead from a point along the smooth edge. The last may reach a corner.
     *
     * @param direction 1 or -1
     */
    int room(int index, int direction, int most) {
        int steps = 1;
        while (steps < most && kind(index + direction * steps) == Kind.EDGE) {
            steps++;
        }
        return Math.min(steps, most);
    }

    /** The same kinds of point at other places, given as x and y in turn. */
    Contour movedTo(double[] places) {
        return new Contour(places, kinds, closed);
    }

    /** The points as x and y in turn, in a new array. */
    double[] places() {
        return xy.clone();
    }

    /** The contour with its points on the edge thinned, so that each is at least a distance from the last. */
    Contour thinned(double spacing) {
        Builder kept = new Builder();
        for (int i = 0, last = 0; i < size(); i++) {
            boolean atCorner = kinds[i] != Kind.EDGE || kind(i + 1) != Kind.EDGE || kind(i - 1) != Kind.EDGE;
            if (i == 0 || atCorner || distance(last, x(i), y(i)) >= spacing) {
                kept.add(x(i), y(i), kinds[i]);
                last = i;
            }
        }
        return kept.build(closed);
    }

    Samples samples() {
        int[] corners =
                IntStream.range(0, size()).filter(i -> kinds[i] == Kind.CORNER).toArray();
        return Samples.of(Points.of(2, xy), closed).withCorners(corners);
    }

    /** Gathers the points in order. */
    public static final class Builder {
        private final DoubleList xy = new DoubleList();
        private Kind[] kinds = new Kind[16];

        public void add(double[] point, Kind kind) {
            add(point[0], point[1], kind);
        }

        void add(double x, double y, Kind kind) {
            int count = xy.size() / 2;
            if (count == kinds.length) {
                kinds = Arrays.copyOf(kinds, 2 * count);
            }
            kinds[count] = kind;
            xy.add(x);
            xy.add(y);
        }

        public Contour build(boolean closed) {
            return new Contour(xy.toArray(), Arrays.copyOf(kinds, xy.size() / 2), closed);
        }
    }
}
