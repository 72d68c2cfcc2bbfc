package org.splinetracer.internal.raster;

/** Tells dark ink on light paper from light ink on dark. */
final class Polarity {
    /** The share of all edges that thin details of one polarity must hold to overrule the border. */
    private static final double MOSTLY_THIN = 0.5;

    /** The share that is enough where the details lie on what fills most of the image, as a sheet on a table does. */
    private static final double PARTLY_THIN = 0.1;

    /** More than a bold letter fills of its own box. */
    private static final double MOST_OF_THE_IMAGE = 0.6;

    /** In cells. In an image of no more than this, a clear margin about a shape is as thin as any stroke. */
    private static final int ICON = 24;

    private Polarity() {}

    /**
     * Whether the ink is lighter than the paper. Thin details are ink; where there are few, the paper is what runs
     * along the border.
     */
    static boolean isLightInk(Cells cells) {
        Plane mean = cells.mean;
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        for (float value : mean.values) {
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        float middle = (low + high) / 2;
        Quantiles border = border(mean);
        boolean darkBorder = border.median() < middle;
        if (Math.max(mean.width, mean.height) <= ICON && (border.at(0) > middle || border.at(1) < middle)) {
            return darkBorder;
        }
        double edges = edgeEnergy(mean);
        double withoutDark = edgeEnergy(cells.wide);
        if (!darkBorder && withoutDark <= (1 - MOSTLY_THIN) * edges) {
            return false;
        }
        double thinLight = (withoutDark - edgeEnergy(Morphology.opened(mean, Cells.THIN_RADIUS))) / edges;
        int unlikeBorder = 0;
        for (float value : mean.values) {
            unlikeBorder += (value < middle) == darkBorder ? 0 : 1;
        }
        double needed = unlikeBorder > MOST_OF_THE_IMAGE * mean.values.length ? PARTLY_THIN : MOSTLY_THIN;
        return darkBorder ? !(-thinLight > needed) : thinLight > needed;
    }

    private static Quantiles border(Plane plane) {
        float[] border = new float[2 * (plane.width + plane.height)];
        int count = 0;
        for (int x = 0; x < plane.width; x++) {
            border[count++] = plane.get(x, 0);
            border[count++] = plane.get(x, plane.height - 1);
        }
        for (int y = 0; y < plane.height; y++) {
            border[count++] = plane.get(0, y);
            border[count++] = plane.get(plane.width - 1, y);
        }
        return new Quantiles(border);
    }

    private static double edgeEnergy(Plane plane) {
        float[] values = plane.values;
        double sum = 0;
        for (int y = 1; y < plane.height; y++) {
            for (int i = y * plane.width + 1; i < (y + 1) * plane.width; i++) {
                double across = values[i] - values[i - 1];
                double down = values[i] - values[i - plane.width];
                sum += across * across + down * down;
            }
        }
        return sum;
    }
}
