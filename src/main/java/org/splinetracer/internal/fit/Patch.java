package org.splinetracer.internal.fit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;

/**
 * Consecutive spans of a cubic B-spline, on which the solvers work: a few of them, or the whole curve. It is reused from
 * trial to trial.
 *
 * <p>A vertex is a control point with the middle one of its three knots. Span v runs from the knot of vertex v to the
 * next, and is shaped by the points v - 1 to v + 2 and the knots v - 2 to v + 3. So the first and the last vertex lend
 * only their knots. In a ring, which is a whole closed curve, the vertices at both ends repeat the others.
 */
final class Patch {
    /** Each vertex has x, y, z and a width, whether or not the data do. */
    static final int AXES = 4;

    static final int WIDTH = 3;
    static final int FIRST_SPAN = 2;
    static final int FIXED = -1;

    /** How many more vertices there are than spans. */
    static final int MARGIN = 5;

    final int dimension;
    int size;
    boolean ring;
    double[] knots = {};
    double[] points = {};

    /** For each vertex, the number of its point among those that may move, or {@link #FIXED}. */
    int[] unknown = {};

    int unknowns;

    @Nullable
    Anchor[] anchors = {};

    Span[] spans = {};

    Patch(int dimension) {
        this.dimension = dimension;
    }

    /** The whole curve over these breaks, with its control points on the track, which the breaks measure. */
    static Patch along(Track track, double[] breaks) {
        int count = breaks.length - 1;
        Patch patch = new Patch(track.dimension);
        patch.reset(count + MARGIN, track.closed);
        for (int v = 0; v < patch.size; v++) {
            int index = v - FIRST_SPAN;
            patch.knots[v] = track.closed
                    ? breaks[Math.floorMod(index, count)] + Math.floorDiv(index, count) * breaks[count]
                    : breaks[Math.max(0, Math.min(count, index))];
        }
        for (int v = 1; v < patch.size - 1; v++) {
            double greville = (patch.knots[v - 1] + patch.knots[v] + patch.knots[v + 1]) / 3;
            track.writePoint(greville / breaks[count] * track.length(), patch.points, v * AXES);
        }
        if (track.first != null) {
            Arrays.fill(patch.anchors, 1, 1 + track.first.held(), track.first);
        }
        if (track.last != null) {
            Arrays.fill(patch.anchors, patch.size - 1 - track.last.held(), patch.size - 1, track.last);
        }
        patch.free(1, patch.size - 1);
        return patch;
    }

    /** The whole of a cubic spline, with no width, and nothing free to move. */
    static Patch of(Spline spline) {
        Points given = spline.points();
        Patch patch = new Patch(spline.dimension());
        patch.reset(given.size() + 2, spline.isPeriodic());
        System.arraycopy(spline.knots(), 1, patch.knots, 0, patch.size);
        for (int i = 0; i < given.size(); i++) {
            System.arraycopy(given.get(i), 0, patch.points, (i + 1) * AXES, patch.dimension);
        }
        patch.prepare();
        return patch;
    }

    /** Makes room for this many vertices, which the caller then writes. */
    void reset(int vertices, boolean isRing) {
        size = vertices;
        ring = isRing;
        if (knots.length < size) {
            knots = new double[size];
            points = new double[size * AXES];
            unknown = new int[size];
            anchors = new Anchor[size];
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

    /** Lets the points of these vertices move, unless they are anchored; in a ring, all. Then prepares the spans. */
    void free(int from, int to) {
        unknowns = ring ? spanCount() : 0;
        for (int v = 0; v < size; v++) {
            if (ring) {
                unknown[v] = Math.floorMod(v - FIRST_SPAN, unknowns);
            } else {
                unknown[v] = v >= from && v < to && anchors[v] == null ? unknowns++ : FIXED;
                holdToAnchor(v, from, to);
            }
        }
        if (ring) {
            repeatRound();
        }
        prepare();
    }

    private void holdToAnchor(int v, int from, int to) {
        Anchor anchor = anchors[v];
        if (anchor != null && v >= from && v < to) {
            for (int axis = 0; axis < AXES; axis++) {
                points[v * AXES + axis] = anchor.blossom(axis, knots[v - 1], knots[v], knots[v + 1]);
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

    /** A knot may move if the three points that it helps to place may. The seam of a ring stays. */
    boolean isKnotFree(int v) {
        return ring ? unknown[v] != 0 : v > 0 && v < size - 1 && unknown[v - 1] != FIXED && unknown[v + 1] != FIXED;
    }

    /** Brings the spans up to date with the knots and points. */
    void prepare() {
        for (int v = FIRST_SPAN; v < endSpan(); v++) {
            spans[v].set(knots, points, v, dimension);
        }
    }

    /**
     * Puts {@code count - 1} vertices, spread alike, in the place of {@code count} from {@code first}. Their points are
     * only a rough guess.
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
        System.arraycopy(anchors, gone + 1, anchors, gone, size - gone);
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

    /** The spline of a patch that is a whole curve, with the width as its last coordinate if that is asked for. */
    Spline toSpline(boolean withWidth) {
        int columns = withWidth ? dimension + 1 : dimension;
        int count = ring ? spanCount() : size - 2;
        double[] packed = new double[count * columns];
        for (int i = 0; i < count; i++) {
            for (int column = 0; column < columns; column++) {
                packed[i * columns + column] = points[(i + 1) * AXES + (column < dimension ? column : WIDTH)];
            }
        }
        Points controls = Points.of(columns, packed);
        if (ring) {
            return Spline.periodic(3, Arrays.copyOfRange(knots, FIRST_SPAN, endSpan() + 1), controls);
        }
        double[] all = new double[size + 2];
        System.arraycopy(knots, 0, all, 1, size);
        all[0] = start();
        all[size + 1] = end();
        return Spline.of(3, all, controls, false);
    }
}
