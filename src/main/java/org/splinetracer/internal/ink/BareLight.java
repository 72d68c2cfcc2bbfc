package org.splinetracer.internal.ink;

import org.splinetracer.internal.image.AxisView;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Tells a page that shows nothing but uneven light. Ink is judged against the darkest thing on its page, and on such a
 * page that would be the error of the paper's estimate, or the noise that dividing by a dim light has swollen.
 */
final class BareLight {
    /** Light that varies by less than this share is estimated well enough for the noise to decide. */
    private static final float UNEVEN = 0.1f;

    /** Along each row and column of cells, light follows a polynomial of this degree to within a share of its range. */
    private static final int DEGREE = 4;

    private static final double MISFIT = 0.04;

    /** With fewer cells for each degree, the polynomial would follow a dot as well. */
    private static final int CELLS_A_DEGREE = 3;

    /** A second difference of this share of the light is no noise, even if the whole page has them. */
    private static final double ROUGHEST = 0.15;

    /** Six standard deviations, in units of the median size of normal noise. */
    private static final float BEYOND_NOISE = 8.9f;

    /** What rounding to eight bits leaves in a second difference, as a share of the light. */
    private static final double ROUNDING = 0.008;

    private final float white;
    private final float[] kinks;
    private int count;
    private double sharpest;
    private double farthest;

    private BareLight(int cells, float white) {
        this.white = white;
        kinks = new float[2 * cells];
    }

    /** Whether the light is uneven, and nothing but noise departs from it. */
    static boolean isAllOf(Cells cells, Plane image) {
        Quantiles light = new Quantiles(cells.wide);
        float white = light.at(1);
        float range = white - light.at(0);
        if (!(range > UNEVEN * white)) {
            return false;
        }
        // The cells that the border cuts are noisier, and out of step.
        Plane whole = Window.of(Math.max(1, image.width / cells.size), Math.max(1, image.height / cells.size))
                .cut(cells.mean);
        BareLight page = new BareLight(whole.size(), white);
        if (!page.isSmooth(new AxisView(whole, false))
                || !page.isSmooth(new AxisView(whole, true))
                || page.count == 0) {
            return false;
        }
        double noise = BEYOND_NOISE * new Quantiles(page.kinks, page.count).median() + ROUNDING * white;
        return page.sharpest <= noise && page.farthest <= MISFIT * range + noise / 2;
    }

    /** Takes note of how the lanes depart from their polynomials, and gives up at the first that shows plain ink. */
    private boolean isSmooth(AxisView lanes) {
        double[][] basis = polynomials(lanes.length);
        for (int v = 0; v < lanes.depth && sharpest <= ROUGHEST * white; v++) {
            double[] rest = new double[lanes.length];
            for (int u = 0; u < rest.length; u++) {
                rest[u] = lanes.get(u, v);
            }
            for (double[] polynomial : basis) {
                rest = Vectors.across(rest, polynomial);
            }
            note(rest);
        }
        return sharpest <= ROUGHEST * white;
    }

    private void note(double[] rest) {
        for (int u = 0; u < rest.length; u++) {
            farthest = Math.max(farthest, Math.abs(rest[u]));
            if (u >= 2) {
                double kink = Math.abs(rest[u] - 2 * rest[u - 1] + rest[u - 2]);
                sharpest = Math.max(sharpest, kink);
                kinks[count++] = (float) kink;
            }
        }
    }

    /** Orthonormal polynomials of rising degree, on so many evenly spaced places. */
    private static double[][] polynomials(int length) {
        double[][] basis = new double[Math.min(DEGREE, length / CELLS_A_DEGREE) + 1][];
        for (int degree = 0; degree < basis.length; degree++) {
            double[] next = new double[length];
            for (int u = 0; u < length; u++) {
                next[u] = degree == 0 ? 1 : u * basis[degree - 1][u];
            }
            for (int lower = 0; lower < degree; lower++) {
                next = Vectors.across(next, basis[lower]);
            }
            basis[degree] = Vectors.unit(next);
        }
        return basis;
    }
}
