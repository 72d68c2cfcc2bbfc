package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;
import static org.splinetracer.internal.fit.LocalSpline.FIRST_SPAN;

import java.util.Arrays;
import org.splinetracer.internal.numeric.BandedSystem;

/** Linear least squares for the free points of a patch, with its knots and the feet where they are. */
final class LeastSquares {
    /** A faint pull of each point to where it stands, which decides those that the stations do not. */
    private static final double RIDGE = 1e-6;

    private final LocalSpline local;
    private final SystemPool systems = new SystemPool(3);
    private final double[] basis = new double[4];
    private final double[] block = new double[16];
    private final int[] unknowns = new int[4];
    private final double[] sides = new double[12];
    private double[] moves = {};
    private BandedSystem system = systems.zero(0, false);
    private int firstAxis;
    private int axes;

    LeastSquares(LocalSpline local) {
        this.local = local;
    }

    /** Fits the shape. */
    void fitShape(FootPoints feet) {
        begin(feet, 0, local.dimension);
        finish(RIDGE);
    }

    /** Fits the widths, of which none is left below zero. */
    void fitWidths(FootPoints feet) {
        begin(feet, LocalSpline.WIDTH, 1);
        finish(RIDGE);
    }

    /** Starts the normal equations for some of the axes, with the stations' terms. */
    void begin(FootPoints feet, int first, int count) {
        firstAxis = first;
        axes = count;
        system = systems.zero(local.unknowns, local.periodic);
        if (moves.length < local.unknowns * axes) {
            moves = new double[local.unknowns * AXES];
        }
        Arrays.fill(moves, 0, local.unknowns * axes, 0);
        for (int v = FIRST_SPAN; v < local.endSpan(); v++) {
            for (int k = feet.firstIn[v]; k < feet.firstIn[v + 1]; k++) {
                local.spans[v].basis(feet.u[k], basis);
                addEquation(v, feet.weight[k], feet.targets.points, feet.target[k] * AXES);
            }
            endSpan(v);
        }
    }

    /** Adds the wish that the third derivative in span v be {@code jerk}, which has {@link LocalSpline#AXES} values. */
    void addJerk(int v, double weight, double[] jerk) {
        local.spans[v].jerkBasis(basis);
        addEquation(v, weight, jerk, 0);
        endSpan(v);
    }

    /** Adds the equation that the least velocity in span v stay as it is. {@link #addJerk} must follow. */
    void holdVelocity(int v, double weight) {
        Span span = local.spans[v];
        double u = span.slowest();
        span.evaluate(u);
        span.velocityBasis(u, basis);
        addEquation(v, weight, new double[] {span.dx, span.dy, span.dz}, 0);
    }

    /** Adds the wish that the four points of span v, weighted by {@link #basis}, give the values at an offset. */
    private void addEquation(int v, double weight, double[] values, int offset) {
        double[] points = local.points;
        for (int a = 0; a < 4; a++) {
            double weighted = weight * basis[a];
            block[4 * a] += weighted * basis[0];
            block[4 * a + 1] += weighted * basis[1];
            block[4 * a + 2] += weighted * basis[2];
            block[4 * a + 3] += weighted * basis[3];
        }
        for (int i = 0; i < axes; i++) {
            int at = (v - 1) * AXES + firstAxis + i;
            double miss = values[offset + firstAxis + i]
                    - basis[0] * points[at]
                    - basis[1] * points[at + AXES]
                    - basis[2] * points[at + 2 * AXES]
                    - basis[3] * points[at + 3 * AXES];
            sides[4 * i] += weight * miss * basis[0];
            sides[4 * i + 1] += weight * miss * basis[1];
            sides[4 * i + 2] += weight * miss * basis[2];
            sides[4 * i + 3] += weight * miss * basis[3];
        }
    }

    /** Moves what has been added for span v into the system. */
    private void endSpan(int v) {
        System.arraycopy(local.unknown, v - 1, unknowns, 0, 4);
        SystemPool.add(system, block, unknowns, 4);
        for (int a = 0; a < 4; a++) {
            for (int i = 0; i < axes && unknowns[a] != LocalSpline.FIXED; i++) {
                moves[unknowns[a] * axes + i] += sides[4 * i + a];
            }
        }
        Arrays.fill(block, 0);
        Arrays.fill(sides, 0);
    }

    /** Solves the equations and moves the points. Equations too ill-conditioned to solve leave them where they are. */
    void finish(double ridge) {
        for (int i = 0; i < local.unknowns; i++) {
            system.add(i, i, ridge);
        }
        if (!system.factor()) {
            return;
        }
        system.solve(moves, axes);
        for (int v = 0; v < local.size; v++) {
            for (int i = 0; i < axes && local.unknown[v] != LocalSpline.FIXED; i++) {
                int at = v * AXES + firstAxis + i;
                double moved = local.points[at] + moves[local.unknown[v] * axes + i];
                local.points[at] = firstAxis == LocalSpline.WIDTH ? Math.max(0, moved) : moved;
            }
        }
        if (firstAxis != LocalSpline.WIDTH) {
            local.prepare();
        }
    }
}
