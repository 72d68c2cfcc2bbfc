package org.splinetracer.internal.trace.centering;

import org.splinetracer.internal.numeric.BandedSystem;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * Moves a path to the middle of its stroke and measures the stroke's radius, or moves it onto the edge of a shape.
 *
 * <p>Where both edges of a stroke show, they give the middle and the radius. Where one shows, the path keeps the radius
 * from it. Where none does, the path is as smooth as it can be. One banded least-squares problem weighs the three. The
 * weights are relative to that of one edge, and were found by trial on inked tablet signatures.
 */
public final class Centering {
    /** The distance between points in radii, and its least in pixels. */
    private static final double STEP = 0.7;

    private static final double LEAST_STEP = 1;

    /** The weight of bending on clean ink, and what it gains for each squared step of jitter in the edges. */
    private static final double STIFFNESS = 1;

    private static final double JITTER_STIFFNESS = 240;

    /** The path is this many times as stiff near other strokes, where the edges are doubtful. */
    private static final double CROWDED_STIFFNESS = 3;

    /** In radians a point: a faster turn is a real bend, and is resisted less. */
    private static final double SHARP_TURN = 0.22;

    /** The weight of a change of radius from one point to the next. */
    private static final double EVENNESS = 5;

    /** The weight with which a point keeps its place and radius. It decides only where no edge does. */
    private static final double INERTIA = 0.0015;

    private static final double PINNED = 1e6;

    /** A corner becomes a bend once the cosine of its turn exceeds this. */
    private static final double OPEN_CORNER = 0.7;

    /** A hidden stroke runs straight on. The hidden edge of a shape, such as a cell, keeps its curvature. */
    private static final double[] SECOND_DIFFERENCE = {1, -2, 1};

    private static final double[] THIRD_DIFFERENCE = {-1, 3, -3, 1};

    private final EdgeProbe probe;
    private final double step;
    private final double stiffness;

    /** For strokes of about this radius. */
    public Centering(EdgeProbe probe, double radius) {
        this.probe = probe;
        step = step(radius);
        stiffness = STIFFNESS + JITTER_STIFFNESS * probe.jitter * probe.jitter / (step * step);
    }

    /** The distance between the points of a centred path. */
    public static double step(double radius) {
        return Math.max(LEAST_STEP, STEP * radius);
    }

    /** A chain of pixels without its staircase, as a first guess. The chain itself is changed. */
    public StrokePath smoothed(StrokePath chain) {
        chain.smooth();
        StrokePath path = chain.resampled(step);
        path.smooth();
        return path;
    }

    /**
     * The path on the middle of its stroke, from end to end, after some rounds of measuring and moving. An end that is
     * marked as a corner stays where it is.
     */
    public StrokePath centred(StrokePath guess, int rounds) {
        StrokePath path = guess;
        for (int round = 0; round < rounds; round++) {
            path = path.resampled(step);
            moveSideways(path, 0);
            for (int i = 0; i < path.size; i++) {
                boolean isEnd = path.before(i) == i || path.after(i) == i;
                if (path.kind[i] == StrokePath.CORNER && !isEnd && path.straightness(i) > OPEN_CORNER) {
                    path.kind[i] = StrokePath.CROWDED;
                }
            }
            LineEnds.find(path, probe, 1);
        }
        return path;
    }

    /**
     * One round of measuring and moving, in place. The points move along their normals only.
     *
     * @param inkSide 0 for a stroke. For the edge of a shape, whose radius is 0: 1 if the ink is on its left, else -1
     */
    public void moveSideways(StrokePath path, int inkSide) {
        CrossSections sections = new CrossSections(path, probe, inkSide);
        measureRadii(path, sections);
        double[] stencil = inkSide == 0 ? SECOND_DIFFERENCE : THIRD_DIFFERENCE;
        BandedSystem system = new BandedSystem(path.size, stencil.length - 1, path.closed);
        double[] moves = new double[path.size];
        for (int i = 0; i < path.size; i++) {
            double left = sections.leftTrust[i];
            double right = sections.rightTrust[i];
            boolean pinned = path.kind[i] == StrokePath.CORNER || path.kind[i] == StrokePath.FIXED;
            system.add(i, i, pinned ? PINNED : left + right + INERTIA);
            moves[i] += left > 0 ? left * (sections.left[i] - path.radius[i]) : 0;
            moves[i] -= right > 0 ? right * (sections.right[i] - path.radius[i]) : 0;
            resistBending(path, sections, i, stencil, system, moves);
        }
        if (system.factor()) {
            system.solve(moves, 1);
            shift(path, sections, moves);
        }
    }

    private static void measureRadii(StrokePath path, CrossSections sections) {
        BandedSystem system = new BandedSystem(path.size, 1, path.closed);
        double[] radii = new double[path.size];
        for (int i = 0; i < path.size; i++) {
            double trust = sections.radiusTrust(i);
            double inertia = path.kind[i] == StrokePath.FIXED ? PINNED : INERTIA;
            system.add(i, i, trust + inertia);
            radii[i] = inertia * path.radius[i] + (trust > 0 ? trust * sections.radius(i) : 0);
            int next = path.after(i);
            if (next != i) {
                system.add(i, i, EVENNESS);
                system.add(next, next, EVENNESS);
                system.add(i, next, -EVENNESS);
            }
        }
        if (system.factor()) {
            system.solve(radii, 1);
            System.arraycopy(radii, 0, path.radius, 0, path.size);
        }
    }

    /** Penalises a difference along the normal, over the points from the one before {@code i} on. */
    private void resistBending(
            StrokePath path, CrossSections sections, int i, double[] stencil, BandedSystem system, double[] sides) {
        boolean fits = path.closed ? path.size >= stencil.length : i > 0 && i + stencil.length - 2 < path.size;
        if (!fits || path.kind[i] == StrokePath.CORNER) {
            return;
        }
        double bend = 0;
        for (int a = 0; a < stencil.length; a++) {
            int at = path.index(i - 1 + a);
            bend += stencil[a] * (path.x[at] * sections.normalX[i] + path.y[at] * sections.normalY[i]);
        }
        double sharpness = bend / (step * SHARP_TURN);
        double weight =
                stiffness * (path.kind[i] == StrokePath.CROWDED ? CROWDED_STIFFNESS : 1) / (1 + sharpness * sharpness);
        for (int a = 0; a < stencil.length; a++) {
            int at = path.index(i - 1 + a);
            sides[at] -= weight * stencil[a] * bend;
            for (int b = 0; b <= a; b++) {
                system.add(at, path.index(i - 1 + b), weight * stencil[a] * stencil[b]);
            }
        }
    }

    /** No point leaves the image. One that is outside already, as on a tracked cell, keeps its place. */
    private void shift(StrokePath path, CrossSections sections, double[] moves) {
        for (int i = 0; i < path.size; i++) {
            double most = Math.max(LEAST_STEP, path.radius[i]);
            double move = Math.max(-most, Math.min(most, moves[i]));
            double x = path.x[i] + move * sections.normalX[i];
            double y = path.y[i] + move * sections.normalY[i];
            if (probe.isInImage(x, y)) {
                path.x[i] = x;
                path.y[i] = y;
            }
        }
    }
}
