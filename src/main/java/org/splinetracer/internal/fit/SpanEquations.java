package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;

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

    private final LocalSpline local;
    private final int dimension;
    private final boolean movesKnots;
    private final double[] basis = new double[4];
    private final double[] values = new double[4];
    private final double[] row;
    private int vertex;

    SpanEquations(LocalSpline local, boolean movesKnots) {
        this.local = local;
        this.movesKnots = movesKnots;
        dimension = local.dimension;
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
     * Adds one equation for each normal at a foot point. Outside a bend of radius ρ, the distance d of a target also
     * changes with a slide along the tangent, which gets the weight d / (d + ρ). If its neighbours keep a foot point
     * from its nearest place, the slide gets the full weight.
     */
    void addTarget(FootPoints feet, int k) {
        Span span = local.spans[vertex];
        double u = feet.u[k];
        double speed = span.speed(u);
        double tx = speed > 0 ? span.dx / speed : 1;
        double ty = speed > 0 ? span.dy / speed : 0;
        double tz = speed > 0 ? span.dz / speed : 0;
        int at = feet.target[k] * AXES;
        double x = feet.targets.points[at] - span.x;
        double y = feet.targets.points[at + 1] - span.y;
        double z = feet.targets.points[at + 2] - span.z;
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
        if (Math.abs(ahead) > 2 * FootPoints.NEAR_ENOUGH * feet.targets.allowance[feet.target[k]]) {
            add(u, tx, ty, tz, ahead, weight);
        } else if (outward > NEGLIGIBLE * speed * speed) {
            add(u, tx, ty, tz, ahead, weight * outward / (outward + speed * speed));
        }
    }

    /** Adds the equation that the span's third derivative be zero. The knots must stay. */
    void addJerk(double weight) {
        Span span = local.spans[vertex];
        span.jerkBasis(basis);
        add(span.start, 1, 0, 0, -span.jerk(0), weight);
        add(span.start, 0, 1, 0, -span.jerk(1), weight);
        if (dimension == 3) {
            add(span.start, 0, 0, 1, -span.jerk(2), weight);
        }
    }

    /** Adds the equation that the span's least speed grow by {@code shortfall}, unless that is zero. The knots must stay. */
    void addSpeed(double shortfall, double weight) {
        Span span = local.spans[vertex];
        double u = span.slowest();
        double speed = span.speed(u);
        if (shortfall > 0 && speed > 0) {
            span.velocityBasis(u, basis);
            add(u, span.dx / speed, span.dy / speed, span.dz / speed, shortfall, weight);
        }
    }

    /**
     * Adds the equation that the points, weighted by {@link #basis}, move by a distance along the unit vector (x, y,
     * z).
     */
    private void add(double u, double x, double y, double z, double distance, double weight) {
        for (int i = 0; i < 4; i++) {
            row[i * dimension] = x * basis[i];
            row[i * dimension + 1] = y * basis[i];
            if (dimension == 3) {
                row[i * dimension + 2] = z * basis[i];
            }
        }
        if (movesKnots) {
            for (int i = 0, at = (vertex - 1) * AXES; i < 4; i++, at += AXES) {
                values[i] = x * local.points[at] + y * local.points[at + 1] + z * local.points[at + 2];
            }
            local.spans[vertex].knotRates(u, values, row, 4 * dimension);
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
