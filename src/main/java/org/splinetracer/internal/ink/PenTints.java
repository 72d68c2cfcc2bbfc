package org.splinetracer.internal.ink;

import java.util.List;
import org.splinetracer.internal.numeric.Statistics;

/**
 * The tints that count as one pen's. A user's colour is seldom exact, so the range is set about the nearest hue that
 * the page really has, and ends where the next ink's begins.
 */
final class PenTints {
    /** Below this saturation an ink is black or grey, whatever the noise and the scanner's fringes make of its hue. */
    private static final double GREY = 0.16;

    private static final int BINS = 72;
    private static final double BIN = 2 * Math.PI / BINS;

    /** In bins: how far the pen's hue may be from the given one, and a pixel's from the pen's. */
    private static final int SEARCH = 4;

    private static final int SPREAD = 6;

    /** JPEG spreads a thin stroke's colour over the paper, which leaves it about this share of its saturation. */
    private static final double DILUTED = 0.5;

    private final boolean grey;
    private double hue;
    private double below;
    private double above;
    private double leastSaturation = GREY;

    /** The range for the colour that a user gave, among the tints of a page's ink. */
    PenTints(Tint given, List<Tint> page) {
        grey = given.saturation < GREY;
        if (grey) {
            return;
        }
        double[] counts = hues(given, page);
        int peak = BINS / 2;
        // Uphill from the given hue: a stamp's taller peak farther off must not win.
        int step = counts[peak + 1] > counts[peak - 1] ? 1 : -1;
        while (Math.abs(peak - BINS / 2) < SEARCH && counts[peak + step] > counts[peak]) {
            peak += step;
        }
        if (counts[peak + step] > counts[peak]) {
            peak = BINS / 2;
        }
        hue = given.hue + (peak - BINS / 2) * BIN;
        below = -BIN * valley(counts, peak, -1);
        above = BIN * valley(counts, peak, 1);
        double[] saturations = page.stream()
                .filter(this::holds)
                .mapToDouble(tint -> tint.saturation)
                .toArray();
        if (saturations.length > 0) {
            leastSaturation = Math.max(GREY, DILUTED * Statistics.median(saturations));
        }
    }

    /** A smooth histogram of the hues, with the given one in the middle. */
    private static double[] hues(Tint given, List<Tint> page) {
        double[] counts = new double[BINS];
        for (Tint tint : page) {
            double place = tint.hueFrom(given.hue) / BIN + BINS / 2;
            for (int bin = (int) place - 2; bin <= (int) place + 3 && tint.saturation >= GREY; bin++) {
                counts[Math.floorMod(bin, BINS)] += tint.depth * Math.exp(-(bin - place) * (bin - place) / 2);
            }
        }
        return counts;
    }

    /** How many bins from a peak the next ink begins. */
    private static double valley(double[] counts, int peak, int step) {
        int lowest = 0;
        for (int bins = 1; bins <= 2 * SPREAD; bins++) {
            double count = counts[peak + step * bins];
            lowest = count < counts[peak + step * lowest] ? bins : lowest;
            if (count > 2 * counts[peak + step * lowest] + counts[peak] / 10) {
                return Math.min(SPREAD, lowest);
            }
        }
        return SPREAD;
    }

    boolean holds(Tint tint) {
        if (grey || tint.saturation < leastSaturation) {
            return grey && tint.saturation < GREY;
        }
        double off = tint.hueFrom(hue);
        return off >= below && off <= above;
    }
}
