package org.splinetracer.internal.ink.palette;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.LabelMap;

/** Gives specks, and slivers that noise explains, to their neighbours. */
final class SpeckMerging {
    /** A speck that joins another may leave a speck still. */
    private static final int ROUNDS = 3;

    /** In units of the noise's square: the error that a region must save for each pixel of its outline. */
    private static final double OUTLINE_COST = 8;

    private final Palette palette;
    private final LabelMap labels;
    private final double noise;
    private final double minSize;
    private final int[] contacts;

    /** The number of specks that were merged, and of their pixels. */
    int count;

    long area;

    private SpeckMerging(Palette palette, LabelMap labels, double noise, double minSize) {
        this.palette = palette;
        this.labels = labels;
        this.noise = noise;
        this.minSize = minSize;
        contacts = new int[palette.size() + 1];
    }

    /** Changes the labels in place. */
    static SpeckMerging apply(Palette palette, LabelMap labels, double noise, double minSize, Progress progress) {
        SpeckMerging merging = new SpeckMerging(palette, labels, noise, minSize);
        for (int round = 0, before = -1; round < ROUNDS && merging.count > before; round++) {
            progress.checkpoint((double) round / ROUNDS);
            before = merging.count;
            List<Component> regions = labels.regions();
            regions.sort(Comparator.comparingInt(Component::area));
            regions.forEach(merging::merge);
        }
        return merging;
    }

    /** Merges a region into the neighbour that leaves the least of Mumford and Shah's energy, if that is worth it. */
    private void merge(Component region) {
        int own = labels.get(region);
        countContacts(region);
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int label = 1; label < contacts.length; label++) {
            if (contacts[label] > 0 && label != own) {
                double cost =
                        region.area() * Colours.squaredDistance(palette.get(own), palette.get(label)) / contacts[label];
                best = cost < least ? label : best;
                least = Math.min(least, cost);
            }
        }
        // A region that has just taken in a speck is larger than it seems, and waits for the next round.
        if (best != 0 && contacts[own] == 0 && (region.area() < minSize || least < OUTLINE_COST * noise * noise)) {
            labels.paint(region, best);
            count++;
            area += region.area();
        }
    }

    private void countContacts(Component region) {
        Arrays.fill(contacts, 0);
        int own = labels.get(region);
        for (int run = 0; run < region.runCount(); run++) {
            int y = region.runY(run);
            touch(labels.get(region.runStart(run) - 1, y));
            touch(labels.get(region.runEnd(run), y));
            for (int x = region.runStart(run); x < region.runEnd(run); x++) {
                for (int row = y - 1; row <= y + 1; row += 2) {
                    int label = labels.get(x, row);
                    if (label != own || (region.area() < minSize && region.runAt(x, row) < 0)) {
                        touch(label);
                    }
                }
            }
        }
    }

    private void touch(int label) {
        contacts[Math.max(0, label)]++;
    }
}
