package org.splinetracer.internal.fit;

import java.util.Arrays;

/**
 * One span's share of the normal equations of a {@link GaussNewton} step. Its rows are the coordinates of its four points,
 * and then its six knots if they move.
 */
final class SpanEquations {
    static final int KNOTS = 6;

    /** An equation along the tangent is left out where its weight is below this. */
    private static final double NEGLIGIBLE = 0.05;

    final int rows;

    /** The matrix, of which only the lower triangle counts. */
    final double[] block;

    final double[] side;

    private final Patch patch;
    private final int dimension;
    private final boolean movesKnots;
    private final double[] basis = new double[4];
    private final double[] values = new double[4];
    private final double[] row;
    private int vertex;

    SpanEquations(Patch patch, boolean movesKnots) {
        this.patch = patch;
        this.movesKnots = movesKnots;
        dimension = patch.dimension;
        rows = 4 * dimension + (movesKnots ? KNOTS : 0);
        block = new double[rows * rows];
        side = new double[rows];
        row = new double[rows];
    }

    /** Starts afresh on the span of this vertex. */
    void begin(int v) {
        vertex = v;
        Arrays.fill(block, 0);
        Arrays.fill(side, 0);
    }

    /**
     * Adds one equation for each normal at a foot. Outside a bend of radius ρ, a station at distance d also feels a slide,
     * with the weight d / (d + ρ); one whose foot is held back by its neighbours feels it in full.
     */
    void addStation(Feet feet, int k) {
        Span span = patch.spans[vertex];
        double u = feet.u[k];
        double speed = span.speed(u);
        double tx = speed > 0 ? span.dx / speed : 1;
        double ty = speed > 0 ? span.dy / speed : 0;
        double tz = speed > 0 ? span.dz / speed : 0;
        int at = feet.station[k] * Patch.AXES;
        double x = feet.track.points[at] - span.x;
        double y = feet.track.points[at + 1] - span.y;
        double z = feet.track.points[at + 2] - span.z;
        double weight = feet.weight[k];
        span.basis(u, basis);
        double flat = dimension == 2 ? 1 : Math.sqrt(tx * tx + ty * ty);
        double nx = flat > 0 ? -ty / flat : 1;
        double ny = flat > 0 ? tx / flat : 0;
        add(u, nx, ny, 0, x * nx + y * ny, weight);
        if (dimension == 3) {
            add(u, -tz * ny, tz * nx, flat, (y * nx - x * ny) * tz + z * flat, weight);
        }
        double ahead = x * tx + y * ty + z * tz;
        double outward = -(x * span.ddx + y * span.ddy + z * span.ddz);
        if (Math.abs(ahead) > 2 * Feet.NEAR_ENOUGH * feet.track.allowance[feet.station[k]]) {
            add(u, tx, ty, tz, ahead, weight);
        } else if (outward > NEGLIGIBLE * speed * speed) {
            add(u, tx, ty, tz, ahead, weight * outward / (outward + speed * speed));
        }
    }

    /** Adds the wish that the span's third derivative be zero. The knots must stay. */
    void addJerk(double weight) {
        Span span = patch.spans[vertex];
        span.jerkBasis(basis);
        add(span.start, 1, 0, 0, -span.jerk(0), weight);
        add(span.start, 0, 1, 0, -span.jerk(1), weight);
        if (dimension == 3) {
            add(span.start, 0, 0, 1, -span.jerk(2), weight);
        }
    }

    /** Adds the wish that the points, weighted by {@link #basis}, move by a distance along the unit vector (x, y, z). */
    private void add(double u, double x, double y, double z, double distance, double weight) {
        for (int i = 0; i < 4; i++) {
            row[i * dimension] = x * basis[i];
            row[i * dimension + 1] = y * basis[i];
            if (dimension == 3) {
                row[i * dimension + 2] = z * basis[i];
            }
        }
        if (movesKnots) {
            for (int i = 0, at = (vertex - 1) * Patch.AXES; i < 4; i++, at += Patch.AXES) {
                values[i] = x * patch.points[at] + y * patch.points[at + 1] + z * patch.points[at + 2];
            }
            patch.spans[vertex].knotRates(u, values, row, 4 * dimension);
        }
        // This is the fitter's hottest loop. The rows are even in number, so it takes them two by two.
        for (int a = 0; a < rows; a += 2) {
            double upper = weight * row[a];
            double lower = weight * row[a + 1];
            side[a] += upper * distance;
            side[a + 1] += lower * distance;
            for (int b = 0, at = a * rows; b <= a; b += 2, at += 2) {
                block[at] += upper * row[b];
                block[at + 1] += upper * row[b + 1];
                block[at + rows] += lower * row[b];
                block[at + rows + 1] += lower * row[b + 1];
            }
        }
    }
}
