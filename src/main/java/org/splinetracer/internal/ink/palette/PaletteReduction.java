package org.splinetracer.internal.ink.palette;

import java.util.Arrays;

/** Merges the colours of a palette, two at a time. */
final class PaletteReduction {
    /** Colours that no edge separates are shades of one, if they are no farther apart than this. Found by trial. */
    private static final double SHADE = 28;

    /** The angle, seen from the background, within which the shades of one ink lie. Found by trial on stamps. */
    private static final double HUE = Math.toRadians(10);

    private final Palette palette;
    private final Borders borders;
    private final int[] colours;

    /** It modifies the borders, which become those of the merged colours. */
    PaletteReduction(Palette palette, Borders borders) {
        this.palette = palette;
        this.borders = borders;
        colours = new int[palette.size() + 1];
        Arrays.setAll(colours, label -> label == 0 ? 0 : palette.get(label));
    }

    /** Merges the shades that uneven light, mottled ink or a gradient has made of one colour. */
    void mergeShades() {
        boolean sheet = borders.areas[borders.ground] > borders.figureArea();
        Cost cost = (one, other) -> {
            double distance = Colours.distance(colours[one], colours[other]);
            boolean shades = borders.isSoft(one, other) && (distance < SHADE || (sheet && isOneInk(one, other)));
            return shades ? distance : Double.POSITIVE_INFINITY;
        };
        for (boolean merged = true; merged; ) {
            merged = mergeCheapest(cost);
        }
    }

    /** Whether two colours lie the same way from the background, as more and less of one ink do. */
    private boolean isOneInk(int one, int other) {
        int ground = borders.ground;
        double lengths =
                Colours.distance(colours[ground], colours[one]) * Colours.distance(colours[ground], colours[other]);
        return Colours.dot(colours[ground], colours[one], colours[other]) > Math.cos(HUE) * lengths;
    }

    /**
     * Leaves no more than some visible colours. Ward's criterion merges those that add the least error, with the roots
     * of their areas for weights, so that a small detail in a colour of its own outlasts a large shade.
     */
    void limitTo(int count) {
        while (visibleCount() > count) {
            mergeCheapest((one, other) -> {
                double weight = Math.sqrt((double) borders.areas[one]);
                double otherWeight = Math.sqrt((double) borders.areas[other]);
                return palette.isVisible(one) && palette.isVisible(other)
                        ? Colours.squaredDistance(colours[one], colours[other])
                                * weight
                                * otherWeight
                                / (weight + otherWeight)
                        : Double.POSITIVE_INFINITY;
            });
        }
    }

    private int visibleCount() {
        int count = 0;
        for (int label = 1; label < colours.length; label++) {
            count += borders.areas[label] > 0 && palette.isVisible(label) ? 1 : 0;
        }
        return count;
    }

    /** Merges the pair that costs least, unless all costs are infinite. */
    private boolean mergeCheapest(Cost cost) {
        double least = Double.POSITIVE_INFINITY;
        int larger = 0;
        int smaller = 0;
        for (int one = 1; one < colours.length; one++) {
            for (int other = 1; other < one && borders.areas[one] > 0; other++) {
                double own = borders.areas[other] > 0 ? cost.of(one, other) : Double.POSITIVE_INFINITY;
                if (own < least) {
                    least = own;
                    larger = borders.areas[one] > borders.areas[other] ? one : other;
                    smaller = one + other - larger;
                }
            }
        }
        if (larger != 0) {
            merge(larger, smaller);
        }
        return larger != 0;
    }

    /** Shades give their mean. Of two colours with an edge between them the larger stays, as the picture has no mean. */
    private void merge(int larger, int smaller) {
        if (borders.isSoft(larger, smaller)) {
            Colours.Mean mean = new Colours.Mean();
            mean.add(colours[larger], borders.areas[larger]);
            mean.add(colours[smaller], borders.areas[smaller]);
            colours[larger] = mean.get();
        }
        borders.areas[larger] += borders.areas[smaller];
        borders.areas[smaller] = 0;
        for (long[][] table : new long[][][] {borders.lengths, borders.softLengths}) {
            for (int label = 1; label < colours.length; label++) {
                table[larger][label] += table[smaller][label];
                table[label][larger] = table[larger][label];
            }
        }
    }

    /** The colours that are left. */
    Palette result() {
        Palette result = new Palette();
        for (int label = 1; label < colours.length; label++) {
            if (borders.areas[label] > 0) {
                result.add(colours[label]);
            }
        }
        return result;
    }

    @FunctionalInterface
    private interface Cost {
        double of(int one, int other);
    }
}
