package org.splinetracer.internal.trace.centering;

import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** Finds the edge of the ink along a ray, to a fraction of a pixel. */
public final class EdgeProbe {
    /** Below this coverage a point is on paper, and no ray starts from it. */
    private static final double FAINTEST = 0.2;

    /** Where the ink is too faint for the usual edge, that lies at this share of the coverage at the ray's start. */
    private static final double FAINT_EDGE = 0.6;

    /** In pixels: the shortest stride. The profile of an edge is nearly linear over this distance. */
    private static final double STRIDE = 1;

    /** In standard deviations of the blur: nearer to the border than this, an edge cannot be placed. */
    private static final double MARGIN = 1.5;

    /** In pixels: the standard deviation of a rounding to whole pixels, 1 / √12. */
    private static final double STAIRCASE = 0.29;

    /** The width of a blurred edge in standard deviations of its blur: a unit step has the slope 1 / (√(2π) σ). */
    private static final double EDGE_WIDTH = 2.5;

    /** The standard deviation, in pixels, of an edge about its true place. */
    public final double jitter;

    final Ink ink;

    /** The standard deviation, in pixels, of the scanner's blur. */
    final double blur;

    public EdgeProbe(Ink ink) {
        this(ink, ink, 0);
    }

    /**
     * A probe on a smoothed copy of some scanned ink.
     *
     * @param roughness in pixels: the jitter that the smoothing has left of the ink's grain
     */
    public EdgeProbe(Ink smoothed, Ink scanned, double roughness) {
        ink = smoothed;
        blur = scanned.blur();
        jitter = StrokePath.norm(
                scanned.isBilevel() ? STAIRCASE : EDGE_WIDTH * scanned.blur() * scanned.noise(), roughness);
    }

    public double at(double x, double y) {
        return ink.at(x, y);
    }

    public boolean isInk(double x, double y) {
        return ink.at(x, y) >= Ink.EDGE;
    }

    public boolean isInImage(double x, double y) {
        return x >= 0 && y >= 0 && x <= ink.width() && y <= ink.height();
    }

    /** Whether a point lies clear of the page's border. */
    boolean isOnPage(double x, double y) {
        double margin = MARGIN * blur;
        return x >= margin && y >= margin && ink.width() - x >= margin && ink.height() - y >= margin;
    }

    /** The distance along a unit vector to the border of the page. */
    double toBorder(double x, double y, double dx, double dy) {
        double across = dx == 0 ? Double.POSITIVE_INFINITY : ((dx > 0 ? ink.width() : 0) - x) / dx;
        double down = dy == 0 ? Double.POSITIVE_INFINITY : ((dy > 0 ? ink.height() : 0) - y) / dy;
        return Math.min(across, down);
    }

    /** The width of the ink through a point, along a unit vector; NaN unless both edges are found. */
    public double across(double x, double y, double dx, double dy, double radius) {
        double start = at(x, y);
        return edge(x, y, start, dx, dy, radius) + edge(x, y, start, -dx, -dy, radius);
    }

    /** The signed distance along a unit vector out of the ink to an edge that is within a pixel or two, or NaN. */
    public double nearEdge(double x, double y, double dx, double dy) {
        double start = at(x - dx, y - dy);
        return start < Ink.EDGE ? Double.NaN : edge(x - dx, y - dy, start, dx, dy, 1) - 1;
    }

    /** How far the edge of a stroke of this radius is looked for: beyond a second stroke that runs beside it. */
    static double reach(double radius) {
        return 2.5 * radius + 1.5;
    }

    /**
     * The distance along a unit vector to the edge of a stroke of about this radius, or NaN if there is none within
     * reach and on the page.
     *
     * @param start the coverage at (x, y)
     */
    public double edge(double x, double y, double start, double dx, double dy, double radius) {
        if (start < FAINTEST) {
            return Double.NaN;
        }
        double level = Math.min(Ink.EDGE, FAINT_EDGE * start);
        double reach = reach(radius);
        // The first stride ends just short of where the edge is expected, so that it is mostly found with three
        // samples.
        double stride = Math.max(STRIDE, radius - STRIDE / 2);
        double near = 0;
        double inner = start;
        while (near + stride < reach) {
            double outer = ink.at(x + (near + stride) * dx, y + (near + stride) * dy);
            if (outer >= level) {
                near += stride;
                stride = Math.max(STRIDE, (near - radius) / 2);
                inner = outer;
            } else if (stride > STRIDE) {
                stride = Math.max(STRIDE, stride / 2);
            } else {
                // Two steps of false position.
                double guess = stride * (inner - level) / (inner - outer);
                double there = ink.at(x + (near + guess) * dx, y + (near + guess) * dy);
                double found = near
                        + (there >= level
                                ? guess + (stride - guess) * (there - level) / (there - outer)
                                : guess * (inner - level) / (inner - there));
                return isOnPage(x + found * dx, y + found * dy) ? found : Double.NaN;
            }
        }
        return Double.NaN;
    }
}
