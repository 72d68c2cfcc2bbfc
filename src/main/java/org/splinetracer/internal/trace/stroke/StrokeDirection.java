package org.splinetracer.internal.trace.stroke;

import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * Estimates which way a stroke was written, from four habits of the hand. Their weights come from a logistic regression
 * on signatures in Latin and Chinese script, recorded on a tablet.
 */
final class StrokeDirection {
    /** A stroke ends to the right of its start, and below it. */
    private static final double WAY = 2;

    /** So do its bends follow each other, even if a flourish then sweeps back. */
    private static final double ADVANCE = 1.7;

    /** The pen goes down steeply and up at a slant. */
    private static final double SLANT = 1.2;

    /** It gathers speed, so the bends come early. */
    private static final double EARLY_BENDS = 2;

    /** In radians: turning that is counted as spread evenly, so that the wobble of a straight line says nothing. */
    private static final double LEAST_TURNING = 1.5;

    /** In pen radii: the length of the chords that stand for the stroke. */
    private static final double CHORD = 3;

    private StrokeDirection() {}

    /** Turns a stroke the way it was written. A closed one goes anticlockwise from its top. */
    static void orient(StrokePath stroke) {
        if (stroke.closed ? isClockwise(stroke) : forwardness(stroke) < 0) {
            stroke.reverse();
        }
        if (stroke.closed) {
            stroke.startAt(Statistics.indexOfLeast(stroke.y, stroke.size));
        }
    }

    private static boolean isClockwise(StrokePath ring) {
        double area = 0;
        for (int i = 0; i < ring.size; i++) {
            area += ring.x[i] * ring.y[ring.after(i)] - ring.x[ring.after(i)] * ring.y[i];
        }
        return area > 0;
    }

    /** The logarithm of the odds that the stroke ran from its first point to its last. */
    private static double forwardness(StrokePath stroke) {
        StrokePath path = stroke.resampled(CHORD * stroke.radius[stroke.size / 2] + 1);
        int last = path.size - 1;
        double extent = StrokePath.norm(Statistics.range(path.x, path.size), Statistics.range(path.y, path.size)) + 1;
        double way = path.x[last] - path.x[0] + path.y[last] - path.y[0];
        double[] turning = turning(path);
        return (WAY * way + ADVANCE * advance(path, turning) + SLANT * slant(path)) / extent
                - EARLY_BENDS * lateness(turning);
    }

    /** Each point's share of all the turning. */
    private static double[] turning(StrokePath path) {
        double[] shares = new double[path.size];
        double total = 0;
        for (int i = 0; i < path.size; i++) {
            shares[i] = Math.sqrt(Math.max(0, 2 - 2 * path.straightness(i))) + LEAST_TURNING / path.size;
            total += shares[i];
        }
        for (int i = 0; i < path.size; i++) {
            shares[i] /= total;
        }
        return shares;
    }

    /** The slope of the least-squares line of x + y against the share of the turning that is done. */
    private static double advance(StrokePath path, double[] turning) {
        double done = 0;
        double covariance = 0;
        for (int i = 0; i < path.size; i++) {
            covariance += turning[i] * (done + turning[i] / 2 - 0.5) * (path.x[i] + path.y[i]);
            done += turning[i];
        }
        // The share is uniform from 0 to 1, so its variance is 1/12.
        return 12 * covariance;
    }

    /** The integral of cos 3θ - sin 3θ over the length, where θ is the heading: the first odd harmonic after the way. */
    private static double slant(StrokePath path) {
        double sum = 0;
        for (int i = 1; i < path.size; i++) {
            double dx = path.x[i] - path.x[i - 1];
            double dy = path.y[i] - path.y[i - 1];
            double squared = dx * dx + dy * dy;
            sum += squared > 0 ? 4 * (dx * dx * dx + dy * dy * dy) / squared - 3 * (dx + dy) : 0;
        }
        return sum;
    }

    /** Where the turning is done: from -1 if at the start to 1 if at the end. */
    private static double lateness(double[] turning) {
        double moment = 0;
        for (int i = 0; i < turning.length; i++) {
            moment += turning[i] * ((2 * i + 1.0) / turning.length - 1);
        }
        return moment;
    }
}
