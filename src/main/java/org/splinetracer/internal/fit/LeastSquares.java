package org.splinetracer.internal.fit;

import java.util.Arrays;
import org.splinetracer.internal.numeric.BandedSystem;

/** Linear least squares for the free points of a patch, with its knots and the feet where they are. */
final class LeastSquares {
    /** A faint pull of each point to where it stands, which decides those that the stations do not. */
    private static final double PULL = 1e-6;

    private final Patch patch;
    private final Systems systems = new Systems(3);
    private final double[] basis = new double[4];
    private final double[] block = new double[16];
    private final int[] unknowns = new int[4];
    private final double[] residual = new double[Patch.AXES];
    private double[] moves = {};
    private BandedSystem system = systems.zero(0, false);
    private int firstAxis;
    private int axes;

    LeastSquares(Patch patch) {
        this.patch = patch;
    }

    /** Fits the shape. */
    void fitShape(Feet feet) {
        begin(feet, 0, patch.dimension);
        finish(PULL);
    }

    /** Fits the widths, of which none is left below zero. */
    void fitWidths(Feet feet) {
        begin(feet, Patch.WIDTH, 1);
        finish(PULL);
    }

    /** Starts the normal equations for some of the axes, with the stations' terms. */
    void begin(Feet feet, int first, int count) {
        firstAxis = first;
        axes = count;
        system = systems.zero(patch.unknowns, patch.ring);
        if (moves.length < patch.unknowns * axes) {
            moves = new double[patch.unknowns * Patch.AXES];
        }
        Arrays.fill(moves, 0, patch.unknowns * axes, 0);
        for (int v = Patch.FIRST_SPAN; v < patch.endSpan(); v++) {
            Arrays.fill(block, 0);
            System.arraycopy(patch.unknown, v - 1, unknowns, 0, 4);
            for (int k = feet.firstIn[v]; k < feet.firstIn[v + 1]; k++) {
                patch.spans[v].basis(feet.u[k], basis);
                addEquation(v, feet.weight[k], feet.track.points, feet.station[k] * Patch.AXES);
            }
            Systems.add(system, block, unknowns, 4);
        }
    }

    /** Adds the wish that the third derivative in span v be {@code jerk}, which has {@link Patch#AXES} values. */
    void addJerk(int v, double weight, double[] jerk) {
        Arrays.fill(block, 0);
        System.arraycopy(patch.unknown, v - 1, unknowns, 0, 4);
        patch.spans[v].jerkBasis(basis);
        addEquation(v, weight, jerk, 0);
        Systems.add(system, block, unknowns, 4);
    }

    /** Adds the wish that the four points of span v, weighted by {@link #basis}, give the values at an offset. */
    private void addEquation(int v, double weight, double[] values, int offset) {
        double[] points = patch.points;
        for (int i = 0; i < axes; i++) {
            int at = (v - 1) * Patch.AXES + firstAxis + i;
            residual[i] = values[offset + firstAxis + i]
                    - basis[0] * points[at]
                    - basis[1] * points[at + Patch.AXES]
                    - basis[2] * points[at + 2 * Patch.AXES]
                    - basis[3] * points[at + 3 * Patch.AXES];
        }
        for (int a = 0; a < 4; a++) {
            if (unknowns[a] != Patch.FIXED) {
                double weighted = weight * basis[a];
                for (int b = 0; b < 4; b++) {
                    block[4 * a + b] += weighted * basis[b];
                }
                for (int i = 0; i < axes; i++) {
                    moves[unknowns[a] * axes + i] += weighted * residual[i];
                }
            }
        }
    }

    /** Solves the equations and moves the points. Equations too ill-conditioned to solve leave them where they are. */
    void finish(double pull) {
        for (int i = 0; i < patch.unknowns; i++) {
            system.add(i, i, pull);
        }
        if (!system.factor()) {
            return;
        }
        system.solve(moves, axes);
        for (int v = 0; v < patch.size; v++) {
            for (int i = 0; i < axes && patch.unknown[v] != Patch.FIXED; i++) {
                int at = v * Patch.AXES + firstAxis + i;
                double moved = patch.points[at] + moves[patch.unknown[v] * axes + i];
                patch.points[at] = firstAxis == Patch.WIDTH ? Math.max(0, moved) : moved;
            }
        }
        if (firstAxis != Patch.WIDTH) {
            patch.prepare();
        }
    }
}
