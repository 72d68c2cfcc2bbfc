package org.splinetracer.internal.ink.palette;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.LabelMap;
import org.splinetracer.internal.ink.Ink;

/**
 * Counts the pixels of a picture that lose their colour when it is traced as ink, which gives the paper one colour and
 * each piece another.
 */
final class LostColours {
    /** The number of pixels of ink, and of those whose colour is not the main one of their piece. */
    long inkArea;

    long merged;

    /** For each opaque colour, the number of its pixels that are clear of the ink, unless it is the paper's. */
    final long[] leftOut;

    private final ColourRegions regions;
    private final LabelMap labels;
    private final Ink ink;
    private final int step;
    private final int paper;

    /** Compares some ink with the regions of every {@code step}-th pixel of the same window. */
    LostColours(ColourRegions regions, int step, Ink ink) {
        this.regions = regions;
        this.ink = ink;
        this.step = step;
        labels = regions.labels;
        leftOut = new long[regions.palette.size() + 1];
        for (int i = 0; i < labels.size(); i++) {
            leftOut[labels.get(i)] += isAmid(step * (i % labels.width), step * (i / labels.width), false) ? 1 : 0;
        }
        paper = commonest(leftOut);
        IntStream.range(1, leftOut.length)
                .filter(label -> !differ(label, paper) || !Colours.isOpaque(regions.palette.get(label)))
                .forEach(label -> leftOut[label] = 0);
        ink.components().forEach(this::add);
    }

    private void add(Component piece) {
        long[] areas = new long[leftOut.length];
        for (int run = 0; run < piece.runCount(); run++) {
            int y = piece.runY(run);
            for (int x = (piece.runStart(run) + step - 1) / step * step;
                    y % step == 0 && x < piece.runEnd(run);
                    x += step) {
                int label = labels.get(x / step, y / step);
                // The ink and the regions may place the same edge a pixel apart.
                areas[label] += label != paper || isAmid(x, y, true) ? 1 : 0;
                inkArea++;
            }
        }
        int main = commonest(areas);
        for (int label = 1; label < areas.length; label++) {
            merged += areas[label] > 0 && differ(label, main) && !isPaler(label, main) && !isPaler(main, label)
                    ? areas[label]
                    : 0;
        }
    }

    /** Whether a pixel and its four neighbours are all ink, or all paper. */
    private boolean isAmid(int x, int y, boolean inked) {
        return ink.holds(x, y) == inked
                && ink.holds(x - 1, y) == inked
                && ink.holds(x + 1, y) == inked
                && ink.holds(x, y - 1) == inked
                && ink.holds(x, y + 1) == inked;
    }

    private boolean differ(int one, int other) {
        return Colours.distance(regions.palette.get(one), regions.palette.get(other))
                > regions.areas.quality.noticeable();
    }

    /** Whether a colour is only less of another: a line that is thinner than a pixel, or ink that lets the page through. */
    private boolean isPaler(int label, int full) {
        Palette palette = regions.palette;
        return (regions.borders.insides[label] == 0 || !Colours.isOpaque(palette.get(label)))
                && label != paper
                && differ(full, paper)
                && Colours.distanceToBlends(palette.get(label), palette.get(paper), palette.get(full))
                        < regions.areas.quality.noticeable();
    }

    private static int commonest(long[] areas) {
        return IntStream.range(1, areas.length)
                .boxed()
                .max(Comparator.comparingLong(label -> areas[label]))
                .orElse(1);
    }
}
