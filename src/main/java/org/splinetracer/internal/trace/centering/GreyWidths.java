package org.splinetracer.internal.trace.centering;

import java.util.Arrays;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * Measures a line in a grey image by its full width at half its contrast. The profile across the line is first averaged
 * along it, since a single one is mostly noise. Each side has its own background, so that a slope does no harm.
 */
public final class GreyWidths {
    /** The samples of a profile on either side of the middle. */
    private static final int SAMPLES = 16;

    /** In half widths: how far the average reaches along the line, either way. */
    private static final double AVERAGED = 4;

    /** In pixels: no line can show less than the width of a pixel. */
    private static final double LEAST_RADIUS = 0.5;

    private GreyWidths() {}

    /**
     * Sets the radii of a path, whose points are about evenly spaced. Those that are not marked as alone are left out
     * of the averages.
     *
     * @param scale in pixels: the half width that is expected, unless the path's radii are greater
     */
    public static void measure(StrokePath path, Plane brightness, boolean dark, double scale) {
        double expected = Math.max(scale, path.medianRadius(0, path.size - 1));
        double spacing = EdgeProbe.reach(expected) / SAMPLES;
        boolean anyAlone = path.has(StrokePath.ALONE);
        double[][] profiles = new double[path.size][];
        for (int i = 0; i < path.size; i++) {
            boolean counts = !anyAlone || path.kind[i] == StrokePath.ALONE;
            profiles[i] = counts ? profile(path, i, brightness, dark ? -1 : 1, spacing) : null;
        }
        int span = (int) Math.min(path.size, Math.ceil(AVERAGED * expected * path.size / path.length()));
        for (int i = 0; i < path.size; i++) {
            double[] sum = sumAbout(path, i, span, profiles);
            path.radius[i] = Math.max(LEAST_RADIUS, spacing * (halfWidth(sum, 1) + halfWidth(sum, -1)) / 2);
        }
    }

    private static double[] profile(StrokePath path, int i, Plane brightness, int sign, double spacing) {
        double[] normal = path.normal(i);
        double[] profile = new double[2 * SAMPLES + 1];
        Arrays.setAll(profile, k -> {
            double offset = (k - SAMPLES) * spacing;
            return sign * brightness.at(path.x[i] + offset * normal[0], path.y[i] + offset * normal[1]);
        });
        return profile;
    }

    /** The sum of the profiles within a span of a point, or as much further as it takes to find a span of them. */
    private static double[] sumAbout(StrokePath path, int centre, int span, double[][] profiles) {
        double[] sum = new double[2 * SAMPLES + 1];
        int count = 0;
        for (int step = 0; step < path.size && (step <= span || count < span); step++) {
            for (int i = centre - step; i <= centre + step; i += Math.max(1, 2 * step)) {
                double[] profile = path.closed || path.index(i) == i ? profiles[path.index(i)] : null;
                for (int k = 0; profile != null && k < sum.length; k++) {
                    sum[k] += profile[k];
                }
                count += profile == null ? 0 : 1;
            }
        }
        return sum;
    }

    /** In samples: where one side of a profile falls halfway from the middle to the lowest value on that side. */
    private static double halfWidth(double[] profile, int side) {
        double lowest = profile[SAMPLES];
        for (int k = 1; k <= SAMPLES; k++) {
            lowest = Math.min(lowest, profile[SAMPLES + side * k]);
        }
        double level = (profile[SAMPLES] + lowest) / 2;
        for (int k = 1; k <= SAMPLES; k++) {
            double inner = profile[SAMPLES + side * (k - 1)];
            double outer = profile[SAMPLES + side * k];
            if (outer < level) {
                return k - (level - outer) / (inner - outer);
            }
        }
        return 0;
    }
}
