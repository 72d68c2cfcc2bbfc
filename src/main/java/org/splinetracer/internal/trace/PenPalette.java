package org.splinetracer.internal.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.splinetracer.internal.numeric.Vectors;

/**
 * Groups the inks of a page's curves into a few pens, by agglomerative clustering. An ink is compared by the shares of
 * red, green and blue that it takes from the paper beside it, so that a shadow does not change it. Their proportions
 * count more than their size, since a thin or light stroke takes less of each. The constants were found by trial on
 * photographed notes and old pages.
 */
final class PenPalette {
    private static final int MOST_PENS = 8;

    /** Inks are one pen if they lie within this distance. */
    private static final double SAME = 0.2;

    /** What it adds to the distance that one ink takes e times as much light as the other. */
    private static final double DEPTH = 0.22;

    /** Noise gives a faint ink any proportions, so they are computed as if it took this much more of the light. */
    private static final double STEADYING = 0.15;

    /** Ink that drew less than this share of the length is a pen of its own only at twice the distance. */
    private static final double RARE = 0.03;

    /** A pen has the colour that its ink has at this quantile of depth, since thin strokes look paler than they are. */
    private static final double FULL = 0.7;

    /** The red, green and blue of a curve's ink and of its paper, and its length. */
    static final class Reading {
        private final double[] paper;
        private final double length;

        /** The share of each that the ink takes. */
        private final double[] taken = new double[3];

        Reading(double[] ink, double[] paper, double length) {
            this.paper = paper;
            this.length = length;
            for (int i = 0; i < taken.length; i++) {
                taken[i] = 1 - (ink[i] + 1) / (paper[i] + 1);
            }
        }

        /** The proportions and the depth, as a point among which distances count. */
        double[] place() {
            double size = Vectors.norm(taken) + STEADYING;
            double mean = (taken[0] + taken[1] + taken[2]) / 3;
            return new double[] {
                (taken[0] - mean) / size, (taken[1] - mean) / size, (taken[2] - mean) / size, DEPTH * Math.log(size)
            };
        }
    }

    /** Some readings, with the mean of their places by length. */
    private static final class Pen {
        private final List<Reading> readings = new ArrayList<>();
        private double[] centre = new double[4];
        private double length;

        void add(List<Reading> more) {
            for (Reading reading : more) {
                readings.add(reading);
                length += reading.length;
                centre = Vectors.combine(1 - reading.length / length, centre, reading.length / length, reading.place());
            }
        }

        /** The mean proportions of its readings, at the depth of a full stroke. */
        double[] taken() {
            double[] sum = new double[3];
            for (Reading reading : readings) {
                sum = Vectors.plus(sum, reading.length, reading.taken);
            }
            double depth = Vectors.norm(at(readings, FULL, reading -> Vectors.norm(reading.taken)).taken);
            return Vectors.times(depth / Math.max(Double.MIN_NORMAL, Vectors.norm(sum)), sum);
        }
    }

    private PenPalette() {}

    /** The colour of the pen of each reading, as 0xRRGGBB, on the page's well-lit paper. */
    static int[] colours(List<Reading> readings) {
        List<Pen> pens = merged(seeds(readings));
        double[] paper = at(readings, FULL, reading -> Vectors.norm(reading.paper)).paper;
        int[] palette = new int[pens.size()];
        for (int pen = 0; pen < palette.length; pen++) {
            double[] taken = pens.get(pen).taken();
            for (int i = 0; i < paper.length; i++) {
                long value = Math.round((paper[i] + 1) * (1 - taken[i]) - 1);
                palette[pen] = palette[pen] << Byte.SIZE | (int) Math.max(0, Math.min(0xff, value));
            }
        }
        return readings.stream()
                .mapToInt(reading -> palette[nearest(pens, reading.place())])
                .toArray();
    }

    /** Small groups of nearly equal readings, so that the merging takes no longer on a page of many curves. */
    private static List<Pen> seeds(List<Reading> readings) {
        List<Pen> pens = new ArrayList<>();
        for (Reading reading : readings) {
            double[] place = reading.place();
            int index = nearest(pens, place);
            if (index < 0 || Vectors.distance(pens.get(index).centre, place) > SAME / 2) {
                index = pens.size();
                pens.add(new Pen());
            }
            pens.get(index).add(Collections.singletonList(reading));
        }
        return pens;
    }

    private static List<Pen> merged(List<Pen> pens) {
        double rare = RARE * pens.stream().mapToDouble(pen -> pen.length).sum();
        while (pens.size() > 1) {
            int[] pair = {0, 1};
            double least = Double.POSITIVE_INFINITY;
            for (int a = 0; a < pens.size(); a++) {
                for (int b = a + 1; b < pens.size(); b++) {
                    double distance = Vectors.distance(pens.get(a).centre, pens.get(b).centre)
                            / (Math.min(pens.get(a).length, pens.get(b).length) < rare ? 2 : 1);
                    if (distance < least) {
                        least = distance;
                        pair = new int[] {a, b};
                    }
                }
            }
            if (least > SAME && pens.size() <= MOST_PENS) {
                break;
            }
            pens.get(pair[0]).add(pens.remove(pair[1]).readings);
        }
        return pens;
    }

    private static int nearest(List<Pen> pens, double[] place) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < pens.size(); i++) {
            double distance = Vectors.distance(pens.get(i).centre, place);
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        return best;
    }

    /** The reading at a quantile of a measure, by length. */
    private static Reading at(List<Reading> readings, double share, ToDoubleFunction<Reading> measure) {
        List<Reading> sorted = new ArrayList<>(readings);
        sorted.sort(Comparator.comparingDouble(measure));
        double left =
                share * sorted.stream().mapToDouble(reading -> reading.length).sum();
        int index = 0;
        for (; left > sorted.get(index).length; index++) {
            left -= sorted.get(index).length;
        }
        return sorted.get(index);
    }
}
