package org.splinetracer.internal.trace.skeleton;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.numeric.Vectors;

/** A mutable polyline with the line's half width at each point. A closed one does not repeat its first point. */
public final class StrokePath {
    /** A point where both edges of the ink belong to this stroke. */
    public static final byte ALONE = 0;

    /** A point where other strokes may hide either edge. */
    public static final byte CROWDED = 1;

    /** A point where the pen turned on the spot. */
    public static final byte CORNER = 2;

    /** A point that centring leaves as it is, such as one inside a filled shape, which no pen drew. */
    public static final byte FIXED = 3;

    public double[] x;
    public double[] y;
    public double[] radius;
    public byte[] kind;
    public int size;
    public boolean closed;

    /** Whether the first and the last point are the tips of lines, and do not lie on other ink. */
    public boolean freeStart;

    public boolean freeEnd;

    public StrokePath(int capacity) {
        x = new double[capacity];
        y = new double[capacity];
        radius = new double[capacity];
        kind = new byte[capacity];
    }

    /** A path of radius 0 through some points of the plane. */
    public static StrokePath through(Points points, boolean closed) {
        StrokePath path = new StrokePath(points.size());
        points.toList().forEach(point -> path.add(point[0], point[1], 0, ALONE));
        path.closed = closed;
        return path;
    }

    /** The length of a vector. It is much faster than {@link Math#hypot}. */
    public static double norm(double dx, double dy) {
        return Math.sqrt(dx * dx + dy * dy);
    }

    public void add(double newX, double newY, double newRadius, byte newKind) {
        if (size == x.length) {
            int capacity = 2 * size + 2;
            x = Arrays.copyOf(x, capacity);
            y = Arrays.copyOf(y, capacity);
            radius = Arrays.copyOf(radius, capacity);
            kind = Arrays.copyOf(kind, capacity);
        }
        x[size] = newX;
        y[size] = newY;
        radius[size] = newRadius;
        kind[size++] = newKind;
    }

    public void add(StrokePath other, int index) {
        add(other.x[index], other.y[index], other.radius[index], other.kind[index]);
    }

    public void addAll(StrokePath other) {
        for (int i = 0; i < other.size; i++) {
            add(other, i);
        }
    }

    /** A path without points, with the same kinds of end, and with room for as many. */
    public StrokePath emptyCopy() {
        StrokePath copy = new StrokePath(size + 2);
        copy.closed = closed;
        copy.freeStart = freeStart;
        copy.freeEnd = freeEnd;
        return copy;
    }

    /** The open part from one index up to, and not including, another. */
    public StrokePath slice(int from, int to) {
        StrokePath part = new StrokePath(to - from);
        for (int i = from; i < to; i++) {
            part.add(this, i);
        }
        return part;
    }

    /** Reverses the path, in place. */
    public void reverse() {
        for (int i = 0, j = size - 1; i < j; i++, j--) {
            swap(x, i, j);
            swap(y, i, j);
            swap(radius, i, j);
            byte first = kind[i];
            kind[i] = kind[j];
            kind[j] = first;
        }
        boolean wasFree = freeStart;
        freeStart = freeEnd;
        freeEnd = wasFree;
    }

    /** Makes a closed path start at another of its points. */
    public void startAt(int index) {
        StrokePath head = slice(0, index);
        StrokePath tail = slice(index, size);
        size = 0;
        addAll(tail);
        addAll(head);
    }

    private static void swap(double[] values, int i, int j) {
        double first = values[i];
        values[i] = values[j];
        values[j] = first;
    }

    /** The index before this one; itself, at the start of an open path. */
    public int before(int index) {
        return index > 0 ? index - 1 : closed ? size - 1 : 0;
    }

    /** The index after this one; itself, at the end of an open path. */
    public int after(int index) {
        return index + 1 < size ? index + 1 : closed ? 0 : index;
    }

    /** Any index brought onto the path: around it if it is closed, and otherwise to the nearer end. */
    public int index(int index) {
        return index >= 0 && index < size ? index : closed ? Math.floorMod(index, size) : index < 0 ? 0 : size - 1;
    }

    public double[] point(int index) {
        return new double[] {x[index], y[index]};
    }

    /** The unit normal at a point, to the left as seen on the page. It is zero where the path has no direction. */
    public double[] normal(int index) {
        return Vectors.unit(new double[] {y[after(index)] - y[before(index)], x[before(index)] - x[after(index)]});
    }

    /** A copy with each point moved along its normal. */
    public StrokePath shifted(double[] offsets) {
        return moved(i -> Vectors.times(offsets[i], normal(i)));
    }

    /** A copy with each point moved by the vector for its index. */
    public StrokePath moved(IntFunction<double[]> vectors) {
        StrokePath moved = emptyCopy();
        for (int i = 0; i < size; i++) {
            double[] vector = vectors.apply(i);
            moved.add(x[i] + vector[0], y[i] + vector[1], radius[i], kind[i]);
        }
        return moved;
    }

    public double distance(int i, int j) {
        return norm(x[j] - x[i], y[j] - y[i]);
    }

    public double length() {
        double length = 0;
        for (int i = 0; i < size; i++) {
            length += distance(i, after(i));
        }
        return length;
    }

    /** The first index at least {@code length} along the path from one of its ends, or else the other end. */
    public int inward(boolean fromStart, double length) {
        int step = fromStart ? 1 : -1;
        int at = fromStart ? 0 : size - 1;
        double left = length;
        for (int count = 1; count < size && left > 0; count++) {
            left -= distance(at, at + step);
            at += step;
        }
        return at;
    }

    /** The cosine of the angle by which the path turns at a point. */
    public double straightness(int index) {
        return straightness(before(index), index, after(index));
    }

    /** The same between the chords to two other points. */
    public double straightness(int a, int index, int b) {
        double lengths = distance(a, index) * distance(index, b);
        double dot = (x[index] - x[a]) * (x[b] - x[index]) + (y[index] - y[a]) * (y[b] - y[index]);
        return lengths > 0 ? dot / lengths : 1;
    }

    public boolean has(byte wanted) {
        for (int i = 0; i < size; i++) {
            if (kind[i] == wanted) {
                return true;
            }
        }
        return false;
    }

    /** The median radius from one index to another, both included, in either order. */
    public double medianRadius(int from, int to) {
        return Statistics.median(Arrays.copyOfRange(radius, Math.min(from, to), Math.max(from, to) + 1));
    }

    /** The same line with points evenly about {@code step} apart. The first point, the end and the corners stay. */
    public StrokePath resampled(double step) {
        StrokePath even = emptyCopy();
        int last = closed ? size : size - 1;
        int from = 0;
        double length = 0;
        for (int to = 1; to <= last; to++) {
            length += distance(to - 1, to % size);
            if (to == last || kind[to] == CORNER) {
                even.addLeg(this, from, length, Math.max(1, (int) Math.round(length / step)));
                from = to;
                length = 0;
            }
        }
        if (!closed) {
            even.add(this, last);
        }
        return even;
    }

    /** Adds the starts of {@code parts} equal parts of the given length of {@code source}. */
    private void addLeg(StrokePath source, int from, double length, int parts) {
        add(source, from);
        int i = from;
        int j = source.after(i);
        double segment = source.distance(i, j);
        double along = 0;
        for (int part = 1; part < parts; part++) {
            along += length / parts;
            while (along > segment) {
                along -= segment;
                i = j;
                j = source.after(i);
                segment = source.distance(i, j);
            }
            double share = along / segment;
            byte nearest = source.kind[share < 0.5 ? i : j];
            add(
                    source.x[i] + share * (source.x[j] - source.x[i]),
                    source.y[i] + share * (source.y[j] - source.y[i]),
                    source.radius[i] + share * (source.radius[j] - source.radius[i]),
                    nearest == CORNER ? CROWDED : nearest);
        }
    }

    /** Takes the staircase out of a chain of pixels, with the kernel [1 2 1] / 4. The ends stay. */
    public void smooth() {
        smooth(x);
        smooth(y);
    }

    private void smooth(double[] values) {
        double previous = values[0];
        for (int i = 1; i + 1 < size; i++) {
            double value = values[i];
            values[i] = (previous + 2 * value + values[i + 1]) / 4;
            previous = value;
        }
    }
}
