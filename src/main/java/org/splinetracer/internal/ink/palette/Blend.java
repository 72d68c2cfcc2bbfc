package org.splinetracer.internal.ink.palette;

/**
 * Explains a pixel as a blend of up to three colours that lie near it in the picture. Where several blends fit, that of
 * the nearer colours is taken: grey on an edge between black and white is not part of a grey area farther off. One
 * instance serves many pixels in turn.
 */
final class Blend {
    /** A third colour must explain this share of what two leave, or it would only follow the noise. */
    private static final double THIRD = 0.5;

    /** In units of the tolerance's square: what it costs that a colour lies one more unit of the scale away. */
    private static final double NEARNESS = 0.5;

    private final Palette palette;
    private final double costPerPixel;
    private final int[] labels = new int[Palette.MOST];
    private final double[] costs = new double[Palette.MOST];
    private int count;

    /** The label with the largest share, and the one with the next largest, which may be the same. */
    int label;

    int second;

    /** The distance from the pixel's colour to the blend. */
    double misfit;

    Blend(Palette palette, PictureQuality quality) {
        this.palette = palette;
        costPerPixel = NEARNESS * quality.tolerance() * quality.tolerance() / quality.scale();
    }

    /** Forgets the colours that were offered. */
    void clear() {
        count = 0;
    }

    /** Offers a colour that lies at some distance from the pixel. */
    void offer(int offered, double distance) {
        int i = 0;
        while (i < count && labels[i] != offered) {
            i++;
        }
        costs[i] = i == count ? costPerPixel * distance : Math.min(costs[i], costPerPixel * distance);
        labels[i] = offered;
        count = Math.max(count, i + 1);
    }

    /** Finds the best blend of the colours on offer, of which there is at least one. */
    void fit(int colour) {
        double least = Double.POSITIVE_INFINITY;
        double squared = 0;
        for (int i = 0; i < count; i++) {
            int one = palette.get(labels[i]);
            double whole = Colours.squaredDistance(one, colour);
            for (int j = i; j < count; j++) {
                int other = palette.get(labels[j]);
                double length = Colours.squaredDistance(one, other);
                double along = i == j ? 0 : Colours.dot(one, colour, other);
                double share = length == 0 ? 0 : Math.max(0, Math.min(1, along / length));
                double left = whole - share * (2 * along - share * length);
                double cost = left + (1 - share) * costs[i] + share * costs[j];
                if (cost < least) {
                    least = cost;
                    squared = left;
                    label = labels[share > 0.5 ? j : i];
                    second = labels[share > 0.5 ? i : j];
                }
            }
        }
        misfit = Math.sqrt(Math.max(0, squared));
        int first = label;
        int other = second;
        for (int i = 0; i < count && misfit * misfit > costPerPixel; i++) {
            tryThree(colour, first, other, labels[i]);
        }
    }

    private void tryThree(int colour, int first, int other, int third) {
        int a = palette.get(first);
        int b = palette.get(other);
        int c = palette.get(third);
        double bb = Colours.dot(a, b, b);
        double bc = Colours.dot(a, b, c);
        double cc = Colours.dot(a, c, c);
        double pb = Colours.dot(a, colour, b);
        double pc = Colours.dot(a, colour, c);
        double determinant = bb * cc - bc * bc;
        double ofOther = (pb * cc - pc * bc) / determinant;
        double ofThird = (pc * bb - pb * bc) / determinant;
        double ofFirst = 1 - ofOther - ofThird;
        double left = Math.sqrt(Math.max(0, Colours.squaredDistance(a, colour) - ofOther * pb - ofThird * pc));
        if (determinant > 1 && ofFirst >= 0 && ofOther >= 0 && ofThird >= 0 && left < THIRD * misfit) {
            misfit = left;
            label = ofThird > Math.max(ofFirst, ofOther) ? third : ofFirst >= ofOther ? first : other;
            second = label == first ? other : first;
        }
    }
}
