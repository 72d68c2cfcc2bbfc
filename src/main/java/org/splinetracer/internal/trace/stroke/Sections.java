package org.splinetracer.internal.trace.stroke;

/**
 * The cuts across a track at each of its points: where the ink ends on either side, and how far each of these edges
 * can be trusted to be the stroke's own.
 */
final class Sections {
    /** An edge that runs at a slope to the track is trusted fully up to the first, and not at all from the second. */
    private static final double PARALLEL = 0.25;

    private static final double ASKEW = 0.55;

    /** Inside a bend the edge advances less than the track. Below this share, the two sides of the bend have merged. */
    private static final double FOLDED = 0.4;

    /** In radii, and in pixels: how far beyond the pen an edge in a crowd may lie before it is another stroke's. */
    private static final double SLACK = 0.15;

    private static final double LEAST_SLACK = 0.2;

    /** Ink that is narrower than this share of the pen proves the pen wrong, however its edges run. */
    private static final double TOO_NARROW = 0.75;

    /** The unit normals, which point to the side called left. */
    final double[] normalX;

    final double[] normalY;

    /** The distances to the edges; NaN where none was found. */
    final double[] left;

    final double[] right;

    /** From 0 to 1. */
    final double[] leftTrust;

    final double[] rightTrust;

    private final Track track;

    Sections(Track track, Probe probe) {
        this.track = track;
        int size = track.size;
        normalX = new double[size];
        normalY = new double[size];
        left = new double[size];
        right = new double[size];
        leftTrust = new double[size];
        rightTrust = new double[size];
        for (int i = 0; i < size; i++) {
            cut(i, probe);
        }
        for (int i = 0; i < size; i++) {
            leftTrust[i] = trust(i, left, 1);
            rightTrust[i] = trust(i, right, -1);
        }
    }

    /** Half the width of the ink at a point. */
    double radius(int i) {
        return (left[i] + right[i]) / 2;
    }

    /** From 0 to 1: how far that is the pen's radius. In a crowd it only bounds the pen. */
    double radiusTrust(int i) {
        if (track.kind[i] != Track.ALONE) {
            return radius(i) < track.radius[i] ? 1 : 0;
        }
        return radius(i) < TOO_NARROW * track.radius[i] ? 1 : leftTrust[i] * rightTrust[i];
    }

    private void cut(int i, Probe probe) {
        int a = track.before(i);
        int b = track.after(i);
        double length = track.distance(a, b);
        if (track.kind[i] == Track.CORNER || length == 0) {
            left[i] = Double.NaN;
            right[i] = Double.NaN;
            return;
        }
        normalX[i] = (track.y[b] - track.y[a]) / length;
        normalY[i] = (track.x[a] - track.x[b]) / length;
        double start = probe.at(track.x[i], track.y[i]);
        left[i] = probe.edge(track.x[i], track.y[i], start, normalX[i], normalY[i], track.radius[i]);
        right[i] = probe.edge(track.x[i], track.y[i], start, -normalX[i], -normalY[i], track.radius[i]);
    }

    private double trust(int i, double[] edge, int side) {
        int a = track.kind[track.before(i)] == Track.CORNER ? i : track.before(i);
        int b = track.kind[track.after(i)] == Track.CORNER ? i : track.after(i);
        double dx = track.x[b] - track.x[a] + side * (edge[b] * normalX[b] - edge[a] * normalX[a]);
        double dy = track.y[b] - track.y[a] + side * (edge[b] * normalY[b] - edge[a] * normalY[a]);
        double advance = dy * normalX[i] - dx * normalY[i];
        if (!(advance > 0) || Double.isNaN(edge[i])) {
            return 0;
        }
        double slope = Math.abs(dx * normalX[i] + dy * normalY[i]) / advance;
        double trust = unit((ASKEW - slope) / (ASKEW - PARALLEL)) * unit(advance / track.distance(a, b) / FOLDED - 1);
        // Other strokes can only add ink, so an edge that is too near is always the stroke's own.
        double beyond = (edge[i] - track.radius[i]) / (SLACK * track.radius[i] + LEAST_SLACK);
        if (track.kind[i] == Track.CROWDED && beyond > 0) {
            double doubt = 1 + beyond * beyond;
            return trust / (doubt * doubt);
        }
        return trust;
    }

    private static double unit(double value) {
        return value < 0 ? 0 : value > 1 ? 1 : value;
    }
}
