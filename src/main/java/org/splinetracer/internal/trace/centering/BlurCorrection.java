package org.splinetracer.internal.trace.centering;

import org.splinetracer.internal.trace.skeleton.StrokePath;

/** Corrects a stroke for the scanner's blur, which pulls bends and ends inward and widens fine lines. */
public final class BlurCorrection {
    /** A line of radius r seems wider by about the share (kσ / r)³ under a blur σ, with this k. */
    private static final double WIDENING = 0.7;

    /** Lines that are finer than the blur differ only in darkness, so they keep most of the width that they show. */
    private static final double MOST_NARROWING = 0.3;

    /** The half width at half height of a Gaussian, in standard deviations: the least that a line can show. */
    private static final double HALF_WIDTH = 1.177;

    /** The blur that is measured on such a line is too low by this factor. */
    private static final double UNDERRATED = 1.45;

    /** In standard deviations of the blur: half the length over which the curvature is taken. */
    private static final double BASE = 1;

    /** In radii: the furthest that a point is moved, since the correction does not hold at a sharp bend. */
    private static final double MOST_SHIFT = 0.25;

    private BlurCorrection() {}

    /** Corrects a path in place, for the blur that was measured on its page. */
    public static void apply(StrokePath path, EdgeProbe probe) {
        double blur = probe.blur;
        StrokePath seen = path.emptyCopy();
        seen.addAll(path);
        for (int i = 0; i < path.size; i++) {
            double radius = seen.radius[i];
            double fineness = Math.min(1, UNDERRATED * HALF_WIDTH * blur / radius);
            double spread = Math.min(radius / HALF_WIDTH, blur * (1 + (UNDERRATED - 1) * cube(fineness)));
            unbend(seen, i, spread, path);
            path.radius[i] *= 1 - Math.min(MOST_NARROWING, cube(WIDENING * blur / radius));
            boolean isEnd = i == 0 ? path.freeStart : i == path.size - 1 && path.freeEnd;
            if (isEnd && probe.isOnPage(seen.x[i], seen.y[i])) {
                // The blur has pulled the round cap inward too, and the end was set back by too large a radius.
                lengthen(path, i, spread * spread / (2 * radius) + radius - path.radius[i]);
            }
        }
    }

    private static void lengthen(StrokePath path, int end, double by) {
        int inner = end == 0 ? path.after(end) : path.before(end);
        double length = path.distance(inner, end);
        if (length > 0) {
            path.x[end] += by * (path.x[end] - path.x[inner]) / length;
            path.y[end] += by * (path.y[end] - path.y[inner]) / length;
        }
    }

    private static double cube(double value) {
        return value * value * value;
    }

    /** A blur σ moves a line of curvature κ toward its centre by σ²κ / 2. */
    private static void unbend(StrokePath seen, int i, double spread, StrokePath path) {
        int a = i;
        int b = i;
        double base = 0;
        for (int steps = 0; base < BASE * spread && 2 * steps < seen.size; steps++) {
            if (seen.before(a) == a
                    || seen.after(b) == b
                    || seen.kind[a] != StrokePath.ALONE
                    || seen.kind[b] != StrokePath.ALONE) {
                return;
            }
            base += (seen.distance(a, seen.before(a)) + seen.distance(b, seen.after(b))) / 2;
            a = seen.before(a);
            b = seen.after(b);
        }
        double chord = seen.distance(a, b);
        if (chord > 0) {
            double normalX = (seen.y[b] - seen.y[a]) / chord;
            double normalY = (seen.x[a] - seen.x[b]) / chord;
            double sagitta = (seen.x[i] - seen.x[a]) * normalX + (seen.y[i] - seen.y[a]) * normalY;
            double most = MOST_SHIFT * seen.radius[i];
            double shift = Math.max(-most, Math.min(most, sagitta * spread * spread / (base * base)));
            path.x[i] += shift * normalX;
            path.y[i] += shift * normalY;
        }
    }
}
