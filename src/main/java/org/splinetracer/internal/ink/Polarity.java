package org.splinetracer.internal.ink;

import org.splinetracer.internal.image.Morphology;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;

/** Tells dark ink on light paper from light ink on dark. */
final class Polarity {
    /** The share of all edges that thin details of one polarity must hold to overrule the border. */
    private static final double MOSTLY_THIN = 0.5;

    /** The share that is enough where the details lie on what fills most of the image, as a sheet on a table does. */
    private static final double PARTLY_THIN = 0.1;

    /** More than a bold letter fills of its own box. */
    private static final double MOST_OF_THE_IMAGE = 0.6;

    /** More than a disc fills of its own box. What fills this much is a page in a frame. */
    private static final double FRAMED = 0.8;

    private Polarity() {}

    /**
     * Whether the ink is lighter than the paper. Thin details are ink; where there are few, the paper is what runs
     * along the border.
     */
    static boolean isLightInk(Cells cells) {
        Plane mean = cells.mean;
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        for (int pixel = 0; pixel < mean.size(); pixel++) {
            float value = mean.get(pixel);
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        float middle = (low + high) / 2;
        Quantiles border = border(mean);
        boolean darkBorder = border.median() < middle;
        if (!darkBorder && edgeEnergy(cells.wide) <= (1 - MOSTLY_THIN) * edgeEnergy(mean)) {
            return false;
        }
        int unlikeBorder = 0;
        for (int pixel = 0; pixel < mean.size(); pixel++) {
            float value = mean.get(pixel);
            unlikeBorder += (value < middle) == darkBorder ? 0 : 1;
        }
        // A clear margin all round a closely cropped shape goes on beyond the border, and is no thin detail.
        boolean margin = unlikeBorder < FRAMED * mean.size() && (border.at(0) > middle || border.at(1) < middle);
        Plane seen = margin ? mean.padded(2 * Cells.THIN_RADIUS) : mean;
        double withoutDark = edgeEnergy(margin ? Morphology.closed(seen, Cells.THIN_RADIUS) : cells.wide);
        double thinLight = (withoutDark - edgeEnergy(Morphology.opened(seen, Cells.THIN_RADIUS))) / edgeEnergy(seen);
        double needed = unlikeBorder > MOST_OF_THE_IMAGE * mean.size() ? PARTLY_THIN : MOSTLY_THIN;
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
        double sum = 0;
        for (int y = 1; y < plane.height; y++) {
            for (int i = y * plane.width + 1; i < (y + 1) * plane.width; i++) {
                double across = plane.get(i) - plane.get(i - 1);
                double down = plane.get(i) - plane.get(i - plane.width);
                sum += across * across + down * down;
            }
        }
        return sum;
    }
}
