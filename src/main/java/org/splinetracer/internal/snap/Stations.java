package org.splinetracer.internal.snap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.BandedSystem;
import org.splinetracer.internal.numeric.Vectors;

/** Evenly spaced places along a plane curve, from which the ink is looked for sideways. Immutable. */
public final class Stations {
    /** The stencil of the third difference, which a parabola does not feel, so smoothing hardly flattens a bend. */
    private static final double[] THIRD_DIFFERENCE = {-1, 3, -3, 1};

    /** Enough for the stencil and for a normal at each end. */
    private static final int FEWEST = 8;

    /** A polyline this close to the spline is far inside what the ink can tell. */
    private static final double FLATNESS = 0.02;

    /** The places at which two curves are compared. */
    private static final int PROBES = 25;

    /** The cosine of 25°: directions that differ by less run along each other, not across. */
    private static final double SAME_WAY = 0.9;

    private final double[] x;
    private final double[] y;
    private final boolean closed;

    private Stations(double[] x, double[] y, boolean closed) {
        this.x = x;
        this.y = y;
        this.closed = closed;
    }

    public static Stations along(Spline spline, double spacing) {
        return along(spline.flatten(FLATNESS), spline.isClosed(), spacing);
    }

    /** Stations about {@code spacing} apart on a polyline, the first at its start. */
    public static Stations along(Points polyline, boolean closed, double spacing) {
        return new Stations(polyline.axis(0), polyline.axis(1), closed).evened(spacing);
    }

    Stations evened(double spacing) {
        double length = length();
        int steps = Math.max(FEWEST, (int) Math.round(length / spacing));
        double[] evenX = new double[closed ? steps : steps + 1];
        double[] evenY = new double[evenX.length];
        int edge = 0;
        double passed = 0;
        for (int i = 0; i < evenX.length; i++) {
            double wanted = length * i / steps;
            while (edge < edges() - 1 && passed + edgeLength(edge) < wanted) {
                passed += edgeLength(edge++);
            }
            double share = edgeLength(edge) > 0 ? (wanted - passed) / edgeLength(edge) : 0;
            evenX[i] = x[edge] + share * (x[index(edge + 1)] - x[edge]);
            evenY[i] = y[edge] + share * (y[index(edge + 1)] - y[edge]);
        }
        return new Stations(evenX, evenY, closed);
    }

    public int size() {
        return x.length;
    }

    public boolean isClosed() {
        return closed;
    }

    public double x(int i) {
        return x[i];
    }

    public double y(int i) {
        return y[i];
    }

    public double[] point(int i) {
        return new double[] {x[i], y[i]};
    }

    /** The point at a station's number, which need not be whole. */
    public double[] pointAt(double number) {
        int before = index((int) number);
        return Vectors.combine(before + 1 - number, point(before), number - before, point(index(before + 1)));
    }

    public double[] mean() {
        return new double[] {Arrays.stream(x).sum() / size(), Arrays.stream(y).sum() / size()};
    }

    Points points() {
        return Points.fromAxes(x, y);
    }

    public double length() {
        double length = 0;
        for (int edge = 0; edge < edges(); edge++) {
            length += edgeLength(edge);
        }
        return length;
    }

    /** The station with this number, counted round a closed curve and held at the ends of an open one. */
    public int index(int i) {
        return closed ? Math.floorMod(i, size()) : Math.max(0, Math.min(size() - 1, i));
    }

    /** The unit normal: the direction of travel, turned from the x axis toward the y axis. */
    public double[] normal(int i) {
        double dx = x[index(i + 1)] - x[index(i - 1)];
        double dy = y[index(i + 1)] - y[index(i - 1)];
        double length = Math.hypot(dx, dy);
        return length > 0 ? new double[] {-dy / length, dx / length} : new double[] {0, 1};
    }

    /** The number of the station nearest to a point. */
    private int nearest(double[] point) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size(); i++) {
            double squared = (x[i] - point[0]) * (x[i] - point[0]) + (y[i] - point[1]) * (y[i] - point[1]);
            nearest = squared < least ? i : nearest;
            least = Math.min(least, squared);
        }
        return nearest;
    }

    /** Whether most of this curve is within a distance of the other. */
    public boolean liesAlong(Stations other, double distance) {
        long near = IntStream.range(0, PROBES)
                .mapToObj(probe -> point((2 * probe + 1) * size() / (2 * PROBES)))
                .filter(point -> Vectors.distance(point, other.point(other.nearest(point))) <= distance)
                .count();
        return 2 * near > PROBES;
    }

    /** Whether an open curve's start lies on its own second half and runs the same way, as after a turn round a ring. */
    public boolean lapsItself(double distance) {
        return !closed
                && IntStream.range(size() / 2, size())
                        .anyMatch(i -> Vectors.distance(point(0), point(i)) <= distance / 2
                                && Vectors.dot(normal(0), normal(i)) > SAME_WAY);
    }

    /** Each station moved along its normal. */
    public Stations shifted(double[] offsets) {
        return moved(i -> Vectors.times(offsets[i], normal(i)));
    }

    /** Each station moved by the step for its number. */
    public Stations moved(IntFunction<double[]> steps) {
        double[] newX = new double[size()];
        double[] newY = new double[size()];
        for (int i = 0; i < size(); i++) {
            double[] step = steps.apply(i);
            newX[i] = x[i] + step[0];
            newY[i] = y[i] + step[1];
        }
        return new Stations(newX, newY, closed);
    }

    /** An open curve with {@code count} more stations at each end, straight on along its last {@code base} steps. */
    public Stations extended(int count, int base) {
        return new Stations(
                extended(x, count, Math.min(base, edges())), extended(y, count, Math.min(base, edges())), false);
    }

    private static double[] extended(double[] values, int count, int base) {
        int last = values.length - 1;
        double[] longer = new double[values.length + 2 * count];
        System.arraycopy(values, 0, longer, count, values.length);
        for (int step = 1; step <= count; step++) {
            longer[count - step] = values[0] + (values[0] - values[base]) * step / base;
            longer[count + last + step] = values[last] + (values[last] - values[last - base]) * step / base;
        }
        return longer;
    }

    /** The open part between two stations, whose numbers need not be whole. */
    public Stations between(double from, double to) {
        int steps = Math.max(FEWEST, (int) Math.round(to - from));
        List<double[]> part = new ArrayList<>();
        for (int i = 0; i <= steps; i++) {
            part.add(pointAt(from + (to - from) * i / steps));
        }
        Points points = Points.of(part);
        return new Stations(points.axis(0), points.axis(1), false);
    }

    /** The stations without their detail below {@code scale} steps. */
    Stations smoothed(double scale) {
        double[] weights = new double[size()];
        Arrays.fill(weights, 1);
        return smoothed(scale, weights);
    }

    /** Whittaker's smoother: least squares, with weights above zero, and a penalty on third differences. */
    Stations smoothed(double scale, double[] weights) {
        return new Stations(smoothed(x, scale, weights), smoothed(y, scale, weights), closed);
    }

    /** Any value for each station, smoothed in the same way. */
    double[] smoothed(double[] values, double scale, double[] weights) {
        int order = THIRD_DIFFERENCE.length - 1;
        double penalty = Math.pow(scale, 2 * order);
        BandedSystem system = new BandedSystem(size(), order, closed);
        double[] smooth = new double[size()];
        for (int i = 0; i < size(); i++) {
            system.add(i, i, weights[i]);
            smooth[i] = weights[i] * (values[i] - values[0]);
        }
        for (int i = 0; i < (closed ? size() : size() - order); i++) {
            for (int a = 0; a <= order; a++) {
                for (int b = 0; b <= a; b++) {
                    system.add(index(i + a), index(i + b), penalty * THIRD_DIFFERENCE[a] * THIRD_DIFFERENCE[b]);
                }
            }
        }
        if (!system.factor()) {
            throw new IllegalStateException("weights above zero make the system positive definite");
        }
        system.solve(smooth, 1);
        return Arrays.stream(smooth).map(value -> value + values[0]).toArray();
    }

    /** The number of steps from the start to the end. */
    public int edges() {
        return closed ? size() : size() - 1;
    }

    private double edgeLength(int edge) {
        return Math.hypot(x[index(edge + 1)] - x[edge], y[index(edge + 1)] - y[edge]);
    }
}
