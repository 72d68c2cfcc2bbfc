package org.splinetracer.internal.trace.centering;

import org.splinetracer.internal.numeric.BandedSystem;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * Moves a path to the middle of its stroke, and measures the pen along it.
 *
 * <p>Where both edges show, they give the middle and the radius. Where one shows, the path keeps the pen's radius
 * from it. Where none does, it bends as little as it can. One banded least-squares problem weighs the three.
 */
public final class Centering {
    /** The distance between points, in pen radii, and its least in pixels. */
    private static final double STEP = 0.7;

    private static final double LEAST_STEP = 1;

    /** The weight of bending against that of one edge, on clean ink. */
    private static final double STIFFNESS = 1;

    /** What the jitter of the edges adds to it, for each squared step. */
    private static final double JITTER_STIFFNESS = 240;

    /** Edges in a crowd are doubtful, so the path is this many times stiffer there. */
    private static final double CROWD_STIFFNESS = 3;

    /** In radians a point: a path that turns faster than this is at a real bend, and yields to it. */
    private static final double SHARP_TURN = 0.22;

    /** The weight of a change of radius from one point to the next. */
    private static final double EVENNESS = 5;

    /** The weight with which a point keeps its place and radius, which decides where no edge does. */
    private static final double INERTIA = 0.0015;

    private static final double PINNED = 1e6;

    /** The cosine of the turn below which a corner has opened into a bend. */
    private static final double OPEN_CORNER = 0.7;

    private final EdgeProbe probe;
    private final double step;
    private final double stiffness;

    /** For strokes of about this radius. */
    public Centering(EdgeProbe probe, double jitter, double penRadius) {
        this.probe = probe;
        step = Math.max(LEAST_STEP, STEP * penRadius);
        stiffness = STIFFNESS + JITTER_STIFFNESS * jitter * jitter / (step * step);
    }

    /** A chain of pixels as a first guess. */
    public StrokePath smoothed(StrokePath chain) {
        chain.smooth();
        StrokePath path = chain.resampled(step);
        path.smooth();
        return path;
    }

    /** A better path, after some rounds of measuring and moving. */
    public StrokePath centred(StrokePath guess, int rounds) {
        StrokePath path = guess;
        for (int round = 0; round < rounds; round++) {
            path = path.resampled(step);
            CrossSections sections = new CrossSections(path, probe);
            measure(path, sections);
            move(path, sections);
            openCorners(path);
            LineEnds.find(path, probe);
        }
        return path;
    }

    private static void measure(StrokePath path, CrossSections sections) {
        BandedSystem system = new BandedSystem(path.size, 1, path.closed);
        double[] radii = weighedRadii(path, sections, system);
        if (system.factor()) {
            system.solve(radii, 1);
            System.arraycopy(radii, 0, path.radius, 0, path.size);
        }
    }

    /** Fills the system for the pen's radii, and gives its right-hand side. */
    private static double[] weighedRadii(StrokePath path, CrossSections sections, BandedSystem system) {
        double[] sides = new double[path.size];
        for (int i = 0; i < path.size; i++) {
            double trust = sections.radiusTrust(i);
            double inertia = path.kind[i] == StrokePath.SOLID ? PINNED : INERTIA;
            system.add(i, i, trust + inertia);
            sides[i] = inertia * path.radius[i] + (trust > 0 ? trust * sections.radius(i) : 0);
            int next = path.after(i);
            if (next != i) {
                system.add(i, i, EVENNESS);
                system.add(next, next, EVENNESS);
                system.add(i, next, -EVENNESS);
            }
        }
        return sides;
    }

    private void move(StrokePath path, CrossSections sections) {
        BandedSystem system = new BandedSystem(path.size, 2, path.closed);
        double[] moves = pulls(path, sections, system);
        if (system.factor()) {
            system.solve(moves, 1);
            shift(path, sections, moves);
        }
    }

    /** Fills the system for the moves along the normals, and gives its right-hand side. */
    private double[] pulls(StrokePath path, CrossSections sections, BandedSystem system) {
        double[] moves = new double[path.size];
        for (int i = 0; i < path.size; i++) {
            double left = sections.leftTrust[i];
            double right = sections.rightTrust[i];
            system.add(
                    i,
                    i,
                    path.kind[i] == StrokePath.CORNER || path.kind[i] == StrokePath.SOLID
                            ? PINNED
                            : left + right + INERTIA);
            moves[i] += left > 0 ? left * (sections.left[i] - path.radius[i]) : 0;
            moves[i] -= right > 0 ? right * (sections.right[i] - path.radius[i]) : 0;
            resistBending(path, sections, i, system, moves);
        }
        return moves;
    }

    private void shift(StrokePath path, CrossSections sections, double[] moves) {
        for (int i = 0; i < path.size; i++) {
            double move = Math.max(-path.radius[i], Math.min(path.radius[i], moves[i]));
            double x = path.x[i] + move * sections.normalX[i];
            double y = path.y[i] + move * sections.normalY[i];
            path.x[i] = Math.max(0, Math.min(probe.ink().width(), x));
            path.y[i] = Math.max(0, Math.min(probe.ink().height(), y));
        }
    }

    /** Penalises the second difference along the normal. As the normals are held, this does not shrink a circle. */
    private void resistBending(StrokePath path, CrossSections sections, int i, BandedSystem system, double[] sides) {
        int a = path.before(i);
        int b = path.after(i);
        if (a == i || b == i || a == b || path.kind[i] == StrokePath.CORNER) {
            return;
        }
        double bend = (path.x[a] - 2 * path.x[i] + path.x[b]) * sections.normalX[i]
                + (path.y[a] - 2 * path.y[i] + path.y[b]) * sections.normalY[i];
        double sharpness = bend / (step * SHARP_TURN);
        double weight =
                stiffness * (path.kind[i] == StrokePath.CROWDED ? CROWD_STIFFNESS : 1) / (1 + sharpness * sharpness);
        system.add(a, a, weight);
        system.add(i, i, 4 * weight);
        system.add(b, b, weight);
        system.add(a, i, -2 * weight);
        system.add(i, b, -2 * weight);
        system.add(a, b, weight);
        sides[a] -= weight * bend;
        sides[i] += 2 * weight * bend;
        sides[b] -= weight * bend;
    }

    private static void openCorners(StrokePath path) {
        for (int i = 0; i < path.size; i++) {
            if (path.kind[i] == StrokePath.CORNER && path.straightness(i) > OPEN_CORNER) {
                path.kind[i] = StrokePath.CROWDED;
            }
        }
    }
}
