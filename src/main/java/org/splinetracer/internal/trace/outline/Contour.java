package org.splinetracer.internal.trace.outline;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.fit.Samples;
import org.splinetracer.internal.numeric.DoubleList;

/** A ring of points along an edge, about a pixel apart. Any index names a point, since they count round the ring. */
final class Contour {
    /** What a point lies on. */
    enum Kind {
        /** A smooth part of the edge. */
        EDGE,
        /** The border of the image. */
        BORDER,
        /** A corner. */
        CORNER
    }

    private final double[] xy;
    private final Kind[] kinds;

    private Contour(double[] xy, Kind[] kinds) {
        this.xy = xy;
        this.kinds = kinds;
    }

    int size() {
        return kinds.length;
    }

    /** The index from 0 of the same point. */
    int wrap(int index) {
        return index >= 0 && index < kinds.length ? index : Math.floorMod(index, kinds.length);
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
        return new Contour(places, kinds);
    }

    /** The points as x and y in turn, in a new array. */
    double[] places() {
        return xy.clone();
    }

    Samples samples() {
        int[] corners =
                IntStream.range(0, size()).filter(i -> kinds[i] == Kind.CORNER).toArray();
        return Samples.of(Points.of(2, xy), true).withCorners(corners);
    }

    /** Gathers the points in order. */
    static final class Builder {
        private final DoubleList xy = new DoubleList();
        private Kind[] kinds = new Kind[16];

        void add(double x, double y, Kind kind) {
            int count = xy.size() / 2;
            if (count == kinds.length) {
                kinds = Arrays.copyOf(kinds, 2 * count);
            }
            kinds[count] = kind;
            xy.add(x);
            xy.add(y);
        }

        Contour build() {
            return new Contour(xy.toArray(), Arrays.copyOf(kinds, xy.size() / 2));
        }
    }
}
