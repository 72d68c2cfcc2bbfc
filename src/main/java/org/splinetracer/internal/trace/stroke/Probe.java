package org.splinetracer.internal.trace.stroke;

import org.splinetracer.internal.raster.Ink;

/** Finds the edge of the ink along a ray, to a fraction of a pixel. */
final class Probe {
    /** Below this coverage a point is on paper, and no ray starts from it. */
    private static final double FAINTEST = 0.2;

    /** Where the ink is too faint for the usual edge, that lies at this share of the coverage at the ray's start. */
    private static final double FAINT_EDGE = 0.6;

    /** In pixels: no stride is needed below this, which still meets every gap of one pixel. */
    private static final double LEAST_STRIDE = 0.7;

    private static final double STRIDES_PER_RADIUS = 3;

    private final Ink ink;

    Probe(Ink ink) {
        this.ink = ink;
    }

    double at(double x, double y) {
        return ink.at(x, y);
    }

    boolean isInk(double x, double y) {
        return ink.at(x, y) >= Ink.EDGE;
    }

    boolean isOnPage(double x, double y) {
        return x >= 0 && y >= 0 && x <= ink.width() && y <= ink.height();
    }

    /** The distance along a unit vector to the border of the page. */
    double toBorder(double x, double y, double dx, double dy) {
        double across = dx == 0 ? Double.POSITIVE_INFINITY : ((dx > 0 ? ink.width() : 0) - x) / dx;
        double down = dy == 0 ? Double.POSITIVE_INFINITY : ((dy > 0 ? ink.height() : 0) - y) / dy;
        return Math.min(across, down);
    }

    /** How far the edge of a stroke of this radius is looked for. */
    static double reach(double radius) {
        return 2.5 * radius + 1.5;
    }

    /**
     * The distance along a unit vector to the edge of a stroke of about this radius, or NaN if there is none within
     * reach and on the page.
     *
     * @param start the coverage at (x, y)
     */
    double edge(double x, double y, double start, double dx, double dy, double radius) {
        if (start < FAINTEST) {
            return Double.NaN;
        }
        double level = Math.min(Ink.EDGE, FAINT_EDGE * start);
        double stride = Math.max(LEAST_STRIDE, radius / STRIDES_PER_RADIUS);
        double reach = reach(radius);
        double inner = start;
        for (double far = stride; far < reach; far += stride) {
            double outer = ink.at(x + far * dx, y + far * dy);
            if (outer < level) {
                double guess = far - stride * (level - outer) / (inner - outer);
                double there = ink.at(x + guess * dx, y + guess * dy);
                double found = there >= level
                        ? guess + (far - guess) * (there - level) / (there - outer)
                        : guess - (guess - far + stride) * (level - there) / (inner - there);
                return isOnPage(x + found * dx, y + found * dy) ? found : Double.NaN;
            }
            inner = outer;
        }
        return Double.NaN;
    }
}
