package org.splinetracer.internal.fit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;

/**
 * Consecutive spans of a cubic B-spline, on which the solvers work: a few of them, or the whole curve. It is mutable,
 * and is reused from trial to trial.
 *
 * <p>A vertex is a control point with the middle one of its three knots. Span v runs from the knot of vertex v to the
 * next, and depends on the points v - 1 to v + 2 and the knots v - 2 to v + 3. So the first and the last vertex supply
 * only their knots. In a whole periodic curve, the vertices at both ends repeat the others.
 */
final class LocalSpline {
    /** Each vertex has x, y, z and a width, whether or not the data do. */
    static final int AXES = 4;

    static final int WIDTH = 3;
    static final int FIRST_SPAN = 2;
    static final int FIXED = -1;

    /** How many more vertices there are than spans. */
    static final int MARGIN = 5;

    final int dimension;
    int size;
    boolean periodic;
    double[] knots = {};
    double[] points = {};

    /** For each vertex, the number of its point among those that may move, or {@link #FIXED}. */
    int[] unknown = {};

    int unknowns;

    @Nullable
    EndCondition[] conditions = {};

    Span[] spans = {};

    LocalSpline(int dimension) {
        this.dimension = dimension;
    }

    /** A whole curve with its control points on the targets' polyline. The breaks are lengths along that polyline. */
    static LocalSpline along(Targets targets, double[] breaks) {
        int count = breaks.length - 1;
        LocalSpline local = new LocalSpline(targets.dimension);
        local.reset(count + MARGIN, targets.closed);
        for (int v = 0; v < local.size; v++) {
            int index = v - FIRST_SPAN;
            local.knots[v] = targets.closed
                    ? breaks[Math.floorMod(index, count)] + Math.floorDiv(index, count) * breaks[count]
                    : breaks[Math.max(0, Math.min(count, index))];
        }
        for (int v = 1; v < local.size - 1; v++) {
            double greville = (local.knots[v - 1] + local.knots[v] + local.knots[v + 1]) / 3;
            targets.writePoint(greville / breaks[count] * targets.length(), local.points, v * AXES);
        }
        if (targets.first != null) {
            Arrays.fill(local.conditions, 1, 1 + targets.first.held(), targets.first);
        }
        if (targets.last != null) {
            Arrays.fill(local.conditions, local.size - 1 - targets.last.held(), local.size - 1, targets.last);
        }
        local.free(1, local.size - 1);
        return local;
    }

    /** The whole of a cubic spline, with no width, and nothing free to move. */
    static LocalSpline of(Spline spline) {
        Points given = spline.points();
        LocalSpline local = new LocalSpline(spline.dimension());
        local.reset(given.size() + 2, spline.isPeriodic());
        System.arraycopy(spline.knots(), 1, local.knots, 0, local.size);
        for (int i = 0; i < given.size(); i++) {
            System.arraycopy(given.get(i), 0, local.points, (i + 1) * AXES, local.dimension);
        }
        local.prepare();
        return local;
    }

    /** Makes room for this many vertices, which the caller then writes. */
    void reset(int vertices, boolean isPeriodic) {
        size = vertices;
        periodic = isPeriodic;
        if (knots.length < size) {
            knots = new double[size];
            points = new double[size * AXES];
            unknown = new int[size];
            conditions = new EndCondition[size];
            spans = new Span[size];
            for (int v = FIRST_SPAN; v < endSpan(); v++) {
                spans[v] = new Span();
            }
        }
    }

    /** One past the last span. */
    int endSpan() {
        return size - MARGIN + FIRST_SPAN;
    }

    int spanCount() {
        return size - MARGIN;
    }

    double start() {
        return knots[FIRST_SPAN];
    }

    double end() {
        return knots[endSpan()];
    }

    double length(int span) {
        return knots[span + 1] - knots[span];
    }

    /** The span that holds u, sought from a span nearby. */
    int spanOf(double u, int near) {
        int v = near;
        while (u >= knots[v + 1] && v + 1 < endSpan()) {
            v++;
        }
        while (u < knots[v] && v > FIRST_SPAN) {
            v--;
        }
        return v;
    }

    /** Lets the points of these vertices move unless an end condition holds them, or all of a periodic curve's. */
    void free(int from, int to) {
        unknowns = periodic ? spanCount() : 0;
        for (int v = 0; v < size; v++) {
            if (periodic) {
                unknown[v] = Math.floorMod(v - FIRST_SPAN, unknowns);
            } else {
                unknown[v] = v >= from && v < to && conditions[v] == null ? unknowns++ : FIXED;
                applyCondition(v, from, to);
            }
        }
        if (periodic) {
            repeatRound();
        }
        prepare();
    }

    private void applyCondition(int v, int from, int to) {
        EndCondition condition = conditions[v];
        if (condition != null && v >= from && v < to) {
            for (int axis = 0; axis < AXES; axis++) {
                points[v * AXES + axis] = condition.blossom(axis, knots[v - 1], knots[v], knots[v + 1]);
            }
        }
    }

    private void repeatRound() {
        double period = end() - start();
        for (int v = 0; v < size; v++) {
            if (v < FIRST_SPAN || v >= endSpan()) {
                int original = FIRST_SPAN + unknown[v];
                knots[v] = knots[original] + Math.floorDiv(v - FIRST_SPAN, unknowns) * period;
                System.arraycopy(points, original * AXES, points, v * AXES, AXES);
            }
        }
    }

    /** A knot may move if the points on both sides of it may. The seam of a periodic curve stays. */
    boolean isKnotFree(int v) {
        return periodic ? unknown[v] != 0 : v > 0 && v < size - 1 && unknown[v - 1] != FIXED && unknown[v + 1] != FIXED;
    }

    /** Brings the spans up to date with the knots and points. */
    void prepare() {
        for (int v = FIRST_SPAN; v < endSpan(); v++) {
            spans[v].set(knots, points, v, dimension);
        }
    }

    /**
     * Replaces {@code count} vertices from {@code first} by one fewer, spread in the same way. Their points are only a
     * first guess.
     */
    void thin(int first, int count) {
        for (int i = 0; i < count - 1; i++) {
            int v = first + i;
            double share = (i + 1.0) / count;
            knots[v] += share * (knots[v + 1] - knots[v]);
            for (int at = v * AXES; at < (v + 1) * AXES; at++) {
                points[at] += share * (points[at + AXES] - points[at]);
            }
        }
        int gone = first + count - 1;
        size--;
        System.arraycopy(knots, gone + 1, knots, gone, size - gone);
        System.arraycopy(conditions, gone + 1, conditions, gone, size - gone);
        System.arraycopy(points, (gone + 1) * AXES, points, gone * AXES, (size - gone) * AXES);
    }

    /** The width in span v, where the control points have these weights. */
    double width(int v, double[] basis) {
        double width = 0;
        for (int i = 0; i < 4; i++) {
            width += basis[i] * points[(v - 1 + i) * AXES + WIDTH];
        }
        return width;
    }

    /**
     * The public spline of this one, which must be a whole curve, with the width as its last coordinate if that is
     * asked for.
     */
    Spline toSpline(boolean withWidth) {
        int columns = withWidth ? dimension + 1 : dimension;
        int count = periodic ? spanCount() : size - 2;
        double[] packed = new double[count * columns];
        for (int i = 0; i < count; i++) {
            for (int column = 0; column < columns; column++) {
                packed[i * columns + column] = points[(i + 1) * AXES + (column < dimension ? column : WIDTH)];
            }
        }
        Points controls = Points.of(columns, packed);
        if (periodic) {
            return Spline.periodic(3, Arrays.copyOfRange(knots, FIRST_SPAN, endSpan() + 1), controls);
        }
        double[] all = new double[size + 2];
        System.arraycopy(knots, 0, all, 1, size);
        all[0] = start();
        all[size + 1] = end();
        return Spline.of(3, all, controls, false);
    }
}
