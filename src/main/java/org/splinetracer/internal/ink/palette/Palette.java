package org.splinetracer.internal.ink.palette;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.numeric.IntList;

/** Some colours, numbered from 1. */
final class Palette {
    /** The most that a palette holds. */
    static final int MOST = 256;

    /** The colours are found among no more pixels than this. */
    private static final int MOST_SAMPLES = 1 << 20;

    /** A colour with less opacity than this, such as that of a soft shadow, counts as transparent. */
    private static final int VISIBLE = 32;

    /**
     * In units of the noise: how far the mean of a few pixels may stray, times the root of their number. It is many
     * standard errors, since JPEG errs alike over whole blocks.
     */
    private static final double CHANCE = 12;

    /** Fewer flat pixels than this may be a blend that is even by chance. */
    private static final int FEWEST_PIXELS = 3;

    private final IntList colours = new IntList();

    /** The colours of a picture's flat areas, without those that noise may have made of a commoner one. */
    static Palette of(FlatAreas areas) {
        Palette palette = new Palette();
        for (Colours.Mean cluster : clusters(tallies(areas), areas.quality.tolerance())) {
            int nearest = palette.nearest(cluster.get());
            double independent = cluster.weight() / Math.pow(areas.quality.scale(), 2);
            double least = areas.quality.tolerance() + CHANCE * areas.quality.noise / Math.sqrt(independent);
            if (nearest == 0
                    || (independent >= FEWEST_PIXELS
                            && Colours.distance(palette.get(nearest), cluster.get()) > least)) {
                palette.add(cluster.get());
            }
        }
        return palette;
    }

    /** The commonest colour takes in all within a radius, then the commonest of the rest does, and so on. */
    private static List<Colours.Mean> clusters(List<int[]> tallies, double radius) {
        List<Colours.Mean> clusters = new ArrayList<>();
        Palette palette = new Palette();
        for (int[] tally : tallies) {
            int nearest = palette.nearest(tally[0]);
            if (nearest == 0 || Colours.distance(palette.get(nearest), tally[0]) > radius) {
                if (palette.isFull()) {
                    continue;
                }
                nearest = palette.add(tally[0]);
                clusters.add(new Colours.Mean());
            }
            clusters.get(nearest - 1).add(tally[0], tally[1]);
            palette.colours.set(nearest - 1, clusters.get(nearest - 1).get());
        }
        clusters.sort(Comparator.comparingLong(cluster -> -cluster.weight()));
        return clusters;
    }

    /** Each colour of the flat pixels with its count, the commonest first. Without any, all pixels count. */
    private static List<int[]> tallies(FlatAreas areas) {
        int size = areas.picture.size();
        int samples = Math.min(size, MOST_SAMPLES);
        int[] pixels = IntStream.range(0, samples)
                .map(i -> Quantiles.sampleIndex(i, samples, size))
                .toArray();
        boolean any = Arrays.stream(pixels).anyMatch(areas.flat::get);
        int[] sorted = Arrays.stream(pixels)
                .filter(pixel -> !any || areas.flat.get(pixel))
                .map(areas.picture::get)
                .sorted()
                .toArray();
        List<int[]> tallies = new ArrayList<>();
        for (int start = 0, end = 0; start < sorted.length; start = end) {
            while (end < sorted.length && sorted[end] == sorted[start]) {
                end++;
            }
            tallies.add(new int[] {sorted[start], end - start});
        }
        tallies.sort(Comparator.comparingInt(tally -> -tally[1]));
        return tallies;
    }

    int size() {
        return colours.size();
    }

    boolean isFull() {
        return size() >= MOST;
    }

    int get(int label) {
        return colours.get(label - 1);
    }

    boolean isVisible(int label) {
        return Colours.opacity(get(label)) >= VISIBLE;
    }

    /** Adds a colour, and returns its number. */
    int add(int colour) {
        colours.add(colour);
        return size();
    }

    /** The number of the colour that is nearest to another, or 0 if there is none. */
    int nearest(int colour) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int label = 1; label <= size(); label++) {
            double squared = Colours.squaredDistance(get(label), colour);
            if (squared < least) {
                least = squared;
                nearest = label;
            }
        }
        return nearest;
    }
}
