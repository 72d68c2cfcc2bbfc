package org.splinetracer.internal.trace.centering;

import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * The cross-section of the ink at each point of a path: where it ends on either side, and how far each of these edges
 * can be trusted to be the stroke's own. The limits were found by trial on inked tablet signatures.
 */
final class CrossSections {
    /** An edge is trusted fully up to the first of these slopes to the path, and not at all from the second. */
    private static final double PARALLEL = 0.25;

    private static final double ASKEW = 0.55;

    /** Inside a bend the edge advances less than the path. Below this share, the two sides of the bend have merged. */
    private static final double FOLDED = 0.4;

    /** In radii, and in pixels: near other strokes, an edge this far beyond the radius may be theirs. */
    private static final double SLACK = 0.15;

    private static final double LEAST_SLACK = 0.2;

    /** Ink that is narrower than this share of the assumed width corrects it, however its edges run. */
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

    private final StrokePath path;

    /** See {@link Centering#moveSideways} for {@code inkSide}. */
    CrossSections(StrokePath path, EdgeProbe probe, int inkSide) {
        this.path = path;
        int size = path.size;
        normalX = new double[size];
        normalY = new double[size];
        left = new double[size];
        right = new double[size];
        leftTrust = new double[size];
        rightTrust = new double[size];
        for (int i = 0; i < size; i++) {
            cut(i, probe, inkSide);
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

    /** From 0 to 1: how far that is the pen's radius. Near other strokes it is only an upper bound. */
    double radiusTrust(int i) {
        if (path.kind[i] != StrokePath.ALONE) {
            return radius(i) < path.radius[i] ? 1 : 0;
        }
        return radius(i) < TOO_NARROW * path.radius[i] ? 1 : leftTrust[i] * rightTrust[i];
    }

    private void cut(int i, EdgeProbe probe, int inkSide) {
        int a = path.before(i);
        int b = path.after(i);
        double length = path.distance(a, b);
        if (path.kind[i] == StrokePath.CORNER || length == 0) {
            left[i] = Double.NaN;
            right[i] = Double.NaN;
            return;
        }
        normalX[i] = (path.y[b] - path.y[a]) / length;
        normalY[i] = (path.x[a] - path.x[b]) / length;
        if (inkSide != 0) {
            // The edge of a shape has no second side, so near other ink there is no way to tell which shape it belongs
            // to.
            double edge = path.kind[i] != StrokePath.ALONE
                    ? Double.NaN
                    : probe.nearEdge(path.x[i], path.y[i], -inkSide * normalX[i], -inkSide * normalY[i]);
            left[i] = inkSide < 0 ? edge : Double.NaN;
            right[i] = inkSide > 0 ? edge : Double.NaN;
            return;
        }
        double start = probe.at(path.x[i], path.y[i]);
        left[i] = probe.edge(path.x[i], path.y[i], start, normalX[i], normalY[i], path.radius[i]);
        right[i] = probe.edge(path.x[i], path.y[i], start, -normalX[i], -normalY[i], path.radius[i]);
    }

    private double trust(int i, double[] edge, int side) {
        int a = path.kind[path.before(i)] == StrokePath.CORNER ? i : path.before(i);
        int b = path.kind[path.after(i)] == StrokePath.CORNER ? i : path.after(i);
        double dx = path.x[b] - path.x[a] + side * (edge[b] * normalX[b] - edge[a] * normalX[a]);
        double dy = path.y[b] - path.y[a] + side * (edge[b] * normalY[b] - edge[a] * normalY[a]);
        double advance = dy * normalX[i] - dx * normalY[i];
        if (!(advance > 0) || Double.isNaN(edge[i])) {
            return 0;
        }
        double slope = Math.abs(dx * normalX[i] + dy * normalY[i]) / advance;
        double trust = unit((ASKEW - slope) / (ASKEW - PARALLEL)) * unit(advance / path.distance(a, b) / FOLDED - 1);
        // Other strokes can only add ink, so an edge that is too near is always the stroke's own.
        double beyond = (edge[i] - path.radius[i]) / (SLACK * path.radius[i] + LEAST_SLACK);
        if (path.kind[i] == StrokePath.CROWDED && beyond > 0) {
            double doubt = 1 + beyond * beyond;
            return trust / (doubt * doubt);
        }
        return trust;
    }

    private static double unit(double value) {
        return value < 0 ? 0 : value > 1 ? 1 : value;
    }
}
