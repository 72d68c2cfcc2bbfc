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
    private final double[] sides = new double[12];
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
            for (int k = feet.firstIn[v]; k < feet.firstIn[v + 1]; k++) {
                patch.spans[v].basis(feet.u[k], basis);
                addEquation(v, feet.weight[k], feet.track.points, feet.station[k] * Patch.AXES);
            }
            endSpan(v);
        }
    }

    /** Adds the wish that the third derivative in span v be {@code jerk}, which has {@link Patch#AXES} values. */
    void addJerk(int v, double weight, double[] jerk) {
        patch.spans[v].jerkBasis(basis);
        addEquation(v, weight, jerk, 0);
        endSpan(v);
    }

    /** Adds the wish that the four points of span v, weighted by {@link #basis}, give the values at an offset. */
    private void addEquation(int v, double weight, double[] values, int offset) {
        double[] points = patch.points;
        for (int a = 0; a < 4; a++) {
            double weighted = weight * basis[a];
            block[4 * a] += weighted * basis[0];
            block[4 * a + 1] += weighted * basis[1];
            block[4 * a + 2] += weighted * basis[2];
            block[4 * a + 3] += weighted * basis[3];
        }
        for (int i = 0; i < axes; i++) {
            int at = (v - 1) * Patch.AXES + firstAxis + i;
            double miss = values[offset + firstAxis + i]
                    - basis[0] * points[at]
                    - basis[1] * points[at + Patch.AXES]
                    - basis[2] * points[at + 2 * Patch.AXES]
                    - basis[3] * points[at + 3 * Patch.AXES];
            sides[4 * i] += weight * miss * basis[0];
            sides[4 * i + 1] += weight * miss * basis[1];
            sides[4 * i + 2] += weight * miss * basis[2];
            sides[4 * i + 3] += weight * miss * basis[3];
        }
    }

    /** Moves what has been added for span v into the system. */
    private void endSpan(int v) {
        System.arraycopy(patch.unknown, v - 1, unknowns, 0, 4);
        Systems.add(system, block, unknowns, 4);
        for (int a = 0; a < 4; a++) {
            for (int i = 0; i < axes && unknowns[a] != Patch.FIXED; i++) {
                moves[unknowns[a] * axes + i] += sides[4 * i + a];
            }
        }
        Arrays.fill(block, 0);
        Arrays.fill(sides, 0);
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
