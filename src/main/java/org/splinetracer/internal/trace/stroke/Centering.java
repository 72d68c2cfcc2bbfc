package org.splinetracer.internal.trace.stroke;

import org.splinetracer.internal.numeric.BandedSystem;

/**
 * Moves a track to the middle of its stroke, and measures the pen along it.
 *
 * <p>Where both edges show, they give the middle and the radius. Where one shows, the track keeps the pen's radius
 * from it. Where none does, it bends as little as it can. One banded least-squares problem weighs the three.
 */
final class Centering {
    /** The distance between points, in pen radii, and its least in pixels. */
    private static final double STEP = 0.7;

    private static final double LEAST_STEP = 1;

    /** The weight of bending against that of one edge, on clean ink. */
    private static final double STIFFNESS = 1;

    /** What the jitter of the edges adds to it, for each squared step. */
    private static final double JITTER_STIFFNESS = 240;

    /** Edges in a crowd are doubtful, so the track is this many times stiffer there. */
    private static final double CROWD_STIFFNESS = 3;

    /** In radians a point: a track that turns faster than this is at a real bend, and yields to it. */
    private static final double SHARP_TURN = 0.22;

    /** The weight of a change of radius from one point to the next. */
    private static final double EVENNESS = 5;

    /** The weight with which a point keeps its place and radius, which decides where no edge does. */
    private static final double INERTIA = 0.0015;

    private static final double PINNED = 1e6;

    /** The cosine of the turn below which a corner has opened into a bend. */
    private static final double OPEN_CORNER = 0.7;

    private final Page page;
    private final double step;
    private final double stiffness;

    /** For strokes of about this radius. */
    Centering(Page page, double penRadius) {
        this.page = page;
        step = Math.max(LEAST_STEP, STEP * penRadius);
        stiffness = STIFFNESS + JITTER_STIFFNESS * page.jitter * page.jitter / (step * step);
    }

    /** A chain of pixels as a first guess. */
    Track smoothed(Track chain) {
        chain.smooth();
        Track track = chain.resampled(step);
        track.smooth();
        return track;
    }

    /** A better track, after some rounds of measuring and moving. */
    Track centred(Track guess, int rounds) {
        Track track = guess;
        for (int round = 0; round < rounds; round++) {
            track = track.resampled(step);
            Sections sections = new Sections(track, page.probe);
            measure(track, sections);
            move(track, sections);
            openCorners(track);
            Caps.find(track, page.probe);
        }
        return track;
    }

    private static void measure(Track track, Sections sections) {
        BandedSystem system = new BandedSystem(track.size, 1, track.closed);
        double[] radii = weighedRadii(track, sections, system);
        if (system.factor()) {
            system.solve(radii, 1);
            System.arraycopy(radii, 0, track.radius, 0, track.size);
        }
    }

    /** Fills the system for the pen's radii, and gives its right-hand side. */
    private static double[] weighedRadii(Track track, Sections sections, BandedSystem system) {
        double[] sides = new double[track.size];
        for (int i = 0; i < track.size; i++) {
            double trust = sections.radiusTrust(i);
            double inertia = track.kind[i] == Track.SOLID ? PINNED : INERTIA;
            system.add(i, i, trust + inertia);
            sides[i] = inertia * track.radius[i] + (trust > 0 ? trust * sections.radius(i) : 0);
            int next = track.after(i);
            if (next != i) {
                system.add(i, i, EVENNESS);
                system.add(next, next, EVENNESS);
                system.add(i, next, -EVENNESS);
            }
        }
        return sides;
    }

    private void move(Track track, Sections sections) {
        BandedSystem system = new BandedSystem(track.size, 2, track.closed);
        double[] moves = pulls(track, sections, system);
        if (system.factor()) {
            system.solve(moves, 1);
            shift(track, sections, moves);
        }
    }

    /** Fills the system for the moves along the normals, and gives its right-hand side. */
    private double[] pulls(Track track, Sections sections, BandedSystem system) {
        double[] moves = new double[track.size];
        for (int i = 0; i < track.size; i++) {
            double left = sections.leftTrust[i];
            double right = sections.rightTrust[i];
            system.add(
                    i,
                    i,
                    track.kind[i] == Track.CORNER || track.kind[i] == Track.SOLID ? PINNED : left + right + INERTIA);
            moves[i] += left > 0 ? left * (sections.left[i] - track.radius[i]) : 0;
            moves[i] -= right > 0 ? right * (sections.right[i] - track.radius[i]) : 0;
            resistBending(track, sections, i, system, moves);
        }
        return moves;
    }

    private void shift(Track track, Sections sections, double[] moves) {
        for (int i = 0; i < track.size; i++) {
            double move = Math.max(-track.radius[i], Math.min(track.radius[i], moves[i]));
            double x = track.x[i] + move * sections.normalX[i];
            double y = track.y[i] + move * sections.normalY[i];
            track.x[i] = Math.max(0, Math.min(page.ink.width(), x));
            track.y[i] = Math.max(0, Math.min(page.ink.height(), y));
        }
    }

    /** Penalises the second difference along the normal. As the normals are held, this does not shrink a circle. */
    private void resistBending(Track track, Sections sections, int i, BandedSystem system, double[] sides) {
        int a = track.before(i);
        int b = track.after(i);
        if (a == i || b == i || a == b || track.kind[i] == Track.CORNER) {
            return;
        }
        double bend = (track.x[a] - 2 * track.x[i] + track.x[b]) * sections.normalX[i]
                + (track.y[a] - 2 * track.y[i] + track.y[b]) * sections.normalY[i];
        double sharpness = bend / (step * SHARP_TURN);
        double weight =
                stiffness * (track.kind[i] == Track.CROWDED ? CROWD_STIFFNESS : 1) / (1 + sharpness * sharpness);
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

    private static void openCorners(Track track) {
        for (int i = 0; i < track.size; i++) {
            if (track.kind[i] == Track.CORNER && track.straightness(i) > OPEN_CORNER) {
                track.kind[i] = Track.CROWDED;
            }
        }
    }
}
