package org.splinetracer.internal.track;

import java.util.Arrays;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.numeric.BandedSystem;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.snap.FeatureMatch;
import org.splinetracer.internal.snap.Settle;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * An open stroke while it touches itself, such as a coiled worm. The ink then no longer shows where each part runs or
 * ends, so the stroke keeps the widths that it had before, and is fitted to those of its edges and tips that still
 * show. It keeps its length unless both tips do. The constants were checked on generated time series of worms.
 */
final class CoiledStroke {
    /** In pixels: an edge this near to another part has run together with that part's. */
    static final double MERGED = 1.5;

    private static final int ROUNDS = 12;

    /**
     * The weights, against 1 for an edge, of a point's staying in place, of an uneven move, and of a bend in the move.
     */
    private static final double INERTIA = 0.02;

    private static final double TENSION = 0.5;
    private static final double STIFFNESS = 4;

    /** In pixels: an edge this far from its expected place counts half. */
    private static final double SURPRISE = 3;

    /** In pixels: the distance between the samples of a ray. */
    private static final double STRIDE = 0.5;

    private final double[] radii;
    private final double reach;

    /** How far the ink goes on past the start, and past the end. */
    private final double[] caps = new double[2];

    private double length;

    /** Takes the widths and the length from a path on some ink. */
    CoiledStroke(StrokePath free, Ink ink, double reach) {
        this.reach = reach;
        StrokePath path = FeatureMatch.inInk(Settle.evened(free, free.length() / (free.size - 1)), ink);
        radii = Arrays.copyOf(path.radius, path.size);
        length = path.length();
        for (int end = 0; end < 2; end++) {
            double cap = toTip(ink, path, new SelfContact(path), end);
            caps[end] = Math.abs(cap) <= 2 * path.radius[endOf(path, end)] ? cap : path.radius[endOf(path, end)];
        }
    }

    /** This stroke along a path, with the path's length. */
    StrokePath along(StrokePath path) {
        return between(path, 0, path.length());
    }

    /** The stroke in some ink, from where it is expected. */
    StrokePath fitted(Ink ink, StrokePath expected) {
        StrokePath path = along(FeatureMatch.inInk(expected, ink));
        for (int round = 0; round < ROUNDS; round++) {
            path = along(onEdges(ink, path));
            path = betweenTips(ink, path);
        }
        return FeatureMatch.inImage(path, ink);
    }

    /** Records the length in a frame where the stroke was found. */
    void accept(StrokePath path) {
        length = path.length();
    }

    /** Moves the points sideways, as evenly as the edges allow. */
    private StrokePath onEdges(Ink ink, StrokePath path) {
        SelfContact contact = new SelfContact(path);
        BandedSystem system = new BandedSystem(path.size, 2, false);
        double[] moves = new double[path.size];
        for (int i = 0; i < path.size; i++) {
            system.add(i, i, INERTIA);
            for (int side = -1; side <= 1; side += 2) {
                double[] outward = Vectors.times(side, path.normal(i));
                double[] edge = Vectors.plus(path.point(i), radii[i], outward);
                double offset = nearestEdge(ink, edge, outward, reach / 2, reach / 2);
                // An edge within the band counts even beside another part, since no part may stick out of the ink.
                if (offset < 0
                        || (offset >= 0
                                && !contact.covers(Vectors.plus(edge, offset, outward), i, MERGED)
                                && !contact.covers(edge, i, MERGED))) {
                    double weight = 1 / (1 + Math.pow(offset / SURPRISE, 2));
                    system.add(i, i, weight);
                    moves[i] += weight * side * offset;
                }
            }
            penalise(system, i, path.size, TENSION, -1, 1);
            penalise(system, i, path.size, STIFFNESS, 1, -2, 1);
        }
        if (!system.factor()) {
            return path;
        }
        system.solve(moves, 1);
        return path.shifted(moves);
    }

    private static void penalise(BandedSystem system, int first, int size, double weight, double... stencil) {
        for (int a = 0; a < stencil.length && first + stencil.length <= size; a++) {
            for (int b = 0; b <= a; b++) {
                system.add(first + a, first + b, weight * stencil[a] * stencil[b]);
            }
        }
    }

    /** Slides the stroke along itself to its tips. A hidden one lies at the stroke's length from the other. */
    private StrokePath betweenTips(Ink ink, StrokePath path) {
        SelfContact contact = new SelfContact(path);
        double from = caps[0] - toTip(ink, path, contact, 0);
        double to = path.length() + toTip(ink, path, contact, 1) - caps[1];
        if (Double.isNaN(from)) {
            from = Double.isNaN(to) ? (path.length() - length) / 2 : to - length;
        }
        return between(path, from, to > from ? to : from + length);
    }

    /** The distance from the start (0) or the end (1) straight on to the tip of the ink, or NaN if that is hidden. */
    private double toTip(Ink ink, StrokePath path, SelfContact contact, int end) {
        int last = endOf(path, end);
        double[] ahead = outward(path, end);
        double distance =
                nearestEdge(ink, path.point(last), ahead, reach, reach + 2 * path.medianRadius(0, path.size - 1));
        return Double.isNaN(distance) || contact.covers(Vectors.plus(path.point(last), distance, ahead), last, MERGED)
                ? Double.NaN
                : distance;
    }

    private static int endOf(StrokePath path, int end) {
        return end * (path.size - 1);
    }

    private static double[] outward(StrokePath path, int end) {
        int last = endOf(path, end);
        return Vectors.unit(Vectors.minus(path.point(last), path.point(path.inward(end == 0, 2 * path.radius[last]))));
    }

    /**
     * The signed distance along a unit vector to where the ink ends: ahead from a place on it, and back from one beside
     * it. It is NaN if that is too far.
     */
    private static double nearestEdge(Ink ink, double[] place, double[] direction, double back, double ahead) {
        double before = ink.at(place[0], place[1]) - Ink.EDGE;
        double stride = before >= 0 ? STRIDE : -STRIDE;
        for (double at = stride; at >= -back && at <= ahead; at += stride) {
            double now = ink.at(place[0] + at * direction[0], place[1] + at * direction[1]) - Ink.EDGE;
            if ((now >= 0) != (before >= 0)) {
                return at - stride * now / (now - before);
            }
            before = now;
        }
        return Double.NaN;
    }

    /** This stroke between two distances along a path, which runs straight on past its ends. */
    private StrokePath between(StrokePath path, double from, double to) {
        StrokePath stroke = new StrokePath(radii.length);
        int segment = 0;
        double start = 0;
        for (int i = 0; i < radii.length; i++) {
            double along = from + (to - from) * i / (radii.length - 1);
            while (segment + 2 < path.size && along > start + path.distance(segment, segment + 1)) {
                start += path.distance(segment, segment + 1);
                segment++;
            }
            double[] direction = Vectors.unit(Vectors.minus(path.point(segment + 1), path.point(segment)));
            double[] point = Vectors.plus(path.point(segment), along - start, direction);
            stroke.add(point[0], point[1], radii[i], StrokePath.ALONE);
        }
        return stroke;
    }
}
