package org.splinetracer.internal.snap;

import java.util.Arrays;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Ridges;
import org.splinetracer.internal.numeric.Vectors;

/**
 * What the lines round a click say about the search from it: how far to reduce the image, and which polarity to expect.
 * The limits were found by trial on retinas, nerve tissue and drawn lines.
 */
final class NearbyLines {
    /** In pixels of the reduced image: the scales of the ridges that are tried. */
    private static final double[] SCALES = {1, 2, 4};

    /** The coarsest reduction that is chosen unasked, which suits lines of about 100 px. */
    private static final int COARSEST = 8;

    /** In the same pixels: the side of the square that is filtered round the click. */
    private static final int SQUARE = 48;

    /** In the same pixels: how far from the click a thin line may lie, and a broad one, which is easy to hit. */
    private static final int NEAR_THIN = 8;

    private static final int NEAR_BROAD = 3;

    /** In the same pixels, to each side: the patch that a bar must explain. */
    private static final int ALONG = 5;

    private static final int ACROSS = 9;

    /** The least share of that patch's variance. */
    private static final double EXPLAINED = 0.8;

    private NearbyLines() {}

    /**
     * The side of the square of pixels that become one. A broad line must have more contrast than any thin one at the
     * click, and must be a bar: shading, a blob and the rim of a field of view also answer a coarse filter.
     */
    static int binAt(SearchImage image, double[] click) {
        Plane full = around(image, click, SQUARE, 1);
        double strongest = Arrays.stream(SCALES)
                .map(scale -> new Peak(image, new Ridges(full, scale), NEAR_THIN).contrast)
                .reduce(0, Math::max);
        int best = 1;
        for (int bin = 2; bin <= COARSEST; bin *= 2) {
            Plane reduced = around(image, click, SQUARE, bin);
            // A reduced image adds only its coarsest scale to those of the one before.
            Peak peak = new Peak(image, new Ridges(reduced, SCALES[SCALES.length - 1]), NEAR_BROAD);
            if (peak.contrast > strongest && explainedByBar(reduced, peak) >= EXPLAINED) {
                best = bin;
                strongest = peak.contrast;
            }
        }
        return best;
    }

    /** The polarity whose ridges are the stronger in the wider surroundings. The other's are mostly their flanks. */
    static int usualPolarity(SearchImage image, double[] click, int bin) {
        Ridges ridges = new Ridges(around(image, click, 2 * SQUARE, bin), SCALES[1]);
        double darker = 0;
        for (int y = 0; y < 2 * SQUARE; y++) {
            for (int x = 0; x < 2 * SQUARE; x++) {
                double dark = ridges.strength(x, y, true);
                double light = ridges.strength(x, y, false);
                darker += dark * dark - light * light;
            }
        }
        return darker >= 0 ? SearchImage.DARK : SearchImage.LIGHT;
    }

    private static Plane around(SearchImage image, double[] click, int side, int bin) {
        return LineCosts.root(image, (int) click[0] / bin - side / 2, (int) click[1] / bin - side / 2, side, bin);
    }

    /** The share of a patch's variance that depends only on the distance from a peak's line. */
    private static double explainedByBar(Plane image, Peak peak) {
        double[] sums = new double[ACROSS + 1];
        double squares = 0;
        for (int across = 1; across <= ACROSS; across++) {
            for (int along = -ALONG; along <= ALONG; along++) {
                for (int side = -1; side <= 1; side += 2) {
                    double value = image.at(
                            peak.x + 0.5 + side * across * peak.normal[0] - along * peak.normal[1],
                            peak.y + 0.5 + side * across * peak.normal[1] + along * peak.normal[0]);
                    sums[across] += value;
                    squares += value * value;
                }
            }
        }
        int each = 2 * (2 * ALONG + 1);
        double ofMean = Math.pow(Arrays.stream(sums).sum(), 2) / (each * ACROSS);
        return (Vectors.dot(sums, sums) / each - ofMean) / (squares - ofMean);
    }

    /** The strongest line of one scale near the middle of the square. */
    private static final class Peak {
        /** Its strength in units in which lines of all widths compare by their contrast. */
        private double contrast;

        private int x;
        private int y;
        private double[] normal = {1, 0};

        Peak(SearchImage image, Ridges ridges, int near) {
            for (int polarity : image.polarities()) {
                for (int row = SQUARE / 2 - near; row <= SQUARE / 2 + near; row++) {
                    for (int column = SQUARE / 2 - near; column <= SQUARE / 2 + near; column++) {
                        consider(ridges, column, row, polarity == SearchImage.DARK);
                    }
                }
            }
        }

        private void consider(Ridges ridges, int column, int row, boolean dark) {
            double own = ridges.strength(column, row, dark) * Math.sqrt(ridges.sigma());
            if (own > contrast) {
                contrast = own;
                x = column;
                y = row;
                normal = ridges.normal(column, row, dark);
            }
        }
    }
}
