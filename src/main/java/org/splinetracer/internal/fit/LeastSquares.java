package org.splinetracer.internal.fit;

import static org.splinetracer.internal.fit.LocalSpline.AXES;
import static org.splinetracer.internal.fit.LocalSpline.FIRST_SPAN;

import java.util.Arrays;
import org.splinetracer.internal.numeric.BandedSystem;

/** Linear least squares for the free points of a spline, with its knots and the foot points where they are. */
final class LeastSquares {
    /** A weak ridge toward the present points, which determines those that the targets do not. */
    private static final double RIDGE = 1e-6;

    private final LocalSpline local;

    private final double[] basis = new double[4];
    private final double[] block = new double[16];

    private final double[] sides = new double[12];
    private final double[] moves;
    private final BandedSystem system;
    private final int firstAxis;
    private final int axes;

    /** Fits the shape. */
    static void fitShape(FootPoints feet) {
        new LeastSquares(feet, 0, feet.local.dimension).finish(RIDGE);
    }

    /** Fits the widths, of which none is left below zero. */
    static void fitWidths(FootPoints feet) {
        new LeastSquares(feet, LocalSpline.WIDTH, 1).finish(RIDGE);
    }

    /** Starts the normal equations for some of the axes, with the targets' terms. */
    LeastSquares(FootPoints feet, int firstAxis, int axes) {
        this.firstAxis = firstAxis;
        this.axes = axes;
        local = feet.local;
        system = new BandedSystem(local.unknowns, 3, local.periodic);
        moves = new double[local.unknowns * axes];
        for (int v = FIRST_SPAN; v < local.endSpan(); v++) {
            for (int k = feet.firstIn[v]; k < feet.firstIn[v + 1]; k++) {
                local.spans[v].basis(feet.u[k], basis);
                addEquation(v, feet.weight[k], feet.targets.points, feet.target[k] * AXES);
            }
            endSpan(v);
        }
    }

    /** Adds the equation that the third derivative in span v be {@code jerk}, and ends the span. */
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

    /** Adds the equation that the four points of span v, weighted by {@link #basis}, give the values at an offset. */
    private void addEquation(int v, double weight, double[] values, int offset) {
        double[] points = local.points;
        for (int a = 0; a < 4; a++) {
            double weighted = weight * basis[a];
            for (int b = 0; b <= a; b++) {
                block[4 * a + b] += weighted * basis[b];
            }
        }
        for (int i = 0; i < axes; i++) {
            int at = (v - 1) * AXES + firstAxis + i;
            double miss = values[offset + firstAxis + i]
                    - basis[0] * points[at]
                    - basis[1] * points[at + AXES]
                    - basis[2] * points[at + 2 * AXES]
                    - basis[3] * points[at + 3 * AXES];
            for (int a = 0; a < 4; a++) {
                sides[4 * i + a] += weight * miss * basis[a];
            }
        }
    }

    /** Moves what has been added for span v into the system. */
    private void endSpan(int v) {
        int[] unknowns = Arrays.copyOfRange(local.unknown, v - 1, v + 3);
        system.addBlock(block, unknowns);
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
