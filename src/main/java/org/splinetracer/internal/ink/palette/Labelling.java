package org.splinetracer.internal.ink.palette;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.ColourPlane;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.DistanceMap;
import org.splinetracer.internal.image.LabelMap;
import org.splinetracer.internal.image.Runs;

/**
 * Gives each pixel a colour of a palette. Flat pixels take the nearest colour, and are the seeds. Any other pixel is a
 * {@link Blend} of the seeds about it. If it is not such a blend, it belongs to a detail that is too thin to have flat
 * pixels, and that detail gets seeds of its own.
 */
final class Labelling {
    /** The steps in x of the eight directions in turn. Those in y are the same, a quarter of a turn on. */
    private static final int[] DX = {1, 1, 0, -1, -1, -1, 0, 1};

    /** Details of this many colours may touch each other. */
    private static final int ROUNDS = 4;

    /** A detail has a known colour if it reaches this share of it. A finer line would break up in that colour. */
    private static final double FULL = 0.7;

    /** In units of the scale's square: a smaller detail gets no colour of its own. */
    private static final int LEAST_DETAIL = 6;

    /** In units of the tolerance: how far any pixel may be from its blend. */
    private static final double MISFIT = 1.5;

    /** The share of an edge's contrast by which a pixel on it may be farther off: at least, by the noise, and at most. */
    private static final double LEAST_SLACK = 0.05;

    private static final double SLACK_BY_NOISE = 0.04;
    private static final double MOST_SLACK = 0.25;

    private final ColourPlane picture;
    private final PictureQuality quality;
    private final Palette palette;
    private final boolean mayAddColours;
    private final LabelMap seeds;
    private final DistanceMap nearestFlat;
    private final Blend blend;

    /** In pixels: how far a seed's colour reaches into the blends. It spans an edge, two σ to each side, and its flanks. */
    private final double reach;

    private Labelling(FlatAreas areas, Palette palette, boolean mayAddColours) {
        picture = areas.picture;
        quality = areas.quality;
        this.palette = palette;
        this.mayAddColours = mayAddColours;
        seeds = new LabelMap(picture.width, picture.height);
        for (int i = 0, colour = 0, label = 0; i < picture.size(); i++) {
            if (areas.flat.get(i)) {
                label = label != 0 && picture.get(i) == colour ? label : palette.nearest(picture.get(i));
                colour = picture.get(i);
                seeds.set(i, label);
            }
        }
        nearestFlat = new DistanceMap(areas.flat);
        blend = new Blend(palette, quality);
        reach = 3 + 4 * quality.blur;
    }

    /** The number of each pixel's colour. If colours may be added, the palette gets those of thin details. */
    static LabelMap of(FlatAreas areas, Palette palette, boolean mayAddColours, Progress progress) {
        Labelling labelling = new Labelling(areas, palette, mayAddColours);
        Runs open = new Runs();
        for (int y = 0; y < areas.picture.height; y++) {
            int row = y * areas.picture.width;
            open.addWhere(y, areas.picture.width, x -> !areas.flat.get(row + x));
        }
        for (int round = 0; round < ROUNDS && open.count() > 0; round++) {
            open = labelling.seedDetails(open, progress.part(0.7 * round / ROUNDS, 0.7 * (round + 1) / ROUNDS));
        }
        return labelling.complete(progress.part(0.7, 1));
    }

    /** Seeds the details among some pixels, and returns those that no blend explained before. */
    private Runs seedDetails(Runs open, Progress progress) {
        Runs unexplained = new Runs();
        for (int run = 0; run < open.count(); run++) {
            progress.checkpoint(0.5 * run / open.count());
            int y = open.y(run);
            for (int x = open.start(run); x < open.end(run); x++) {
                int start = x;
                while (x < open.end(run) && !isExplained(y * picture.width + x)) {
                    x++;
                }
                if (x > start) {
                    unexplained.add(y, start, x);
                }
            }
        }
        List<Detail> details = new ArrayList<>();
        for (Component component : unexplained.components()) {
            details.add(new Detail(component.pixels(picture.width)));
        }
        // The strongest come first, so that the fainter letters of a line of text find its colour.
        details.sort(Comparator.comparingDouble(detail -> -detail.contrast));
        for (Detail detail : details) {
            progress.checkpoint(0.5);
            seed(detail);
        }
        return unexplained;
    }

    private boolean isExplained(int pixel) {
        if (seeds.get(pixel) != 0) {
            return true;
        }
        fit(pixel, 0);
        return isExplained();
    }

    /** Whether the last blend fits. JPEG spoils the colours along an edge in proportion to its contrast. */
    private boolean isExplained() {
        return blend.misfit <= allowed(Colours.distance(palette.get(blend.label), palette.get(blend.second)));
    }

    private double allowed(double contrast) {
        return MISFIT * quality.tolerance()
                + contrast * Math.min(MOST_SLACK, LEAST_SLACK + SLACK_BY_NOISE * quality.noise);
    }

    private void seed(Detail detail) {
        int label = colourOf(detail);
        int[] taken = Arrays.stream(detail.pixels)
                .filter(pixel -> {
                    fit(pixel, label);
                    return blend.label == label && isExplained();
                })
                .toArray();
        for (int pixel : taken) {
            seeds.set(pixel, label);
        }
    }

    /** The known colour that a detail's core is most nearly, over its background, or else a new one. */
    private int colourOf(Detail detail) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        double bestMisfit = 0;
        for (int label = 1; label <= palette.size(); label++) {
            int colour = palette.get(label);
            double length = Colours.squaredDistance(detail.ground, colour);
            double along = Colours.dot(detail.ground, detail.core, colour);
            double share = length == 0 ? 1 : Math.max(FULL, Math.min(1, along / length));
            double misfit =
                    Math.sqrt(Math.max(0, detail.contrast * detail.contrast - share * (2 * along - share * length)));
            double cost = misfit + LEAST_SLACK * (1 - share) * Math.sqrt(length);
            if (cost < least) {
                least = cost;
                bestMisfit = misfit;
                best = label;
            }
        }
        boolean large = detail.pixels.length >= LEAST_DETAIL * quality.scale() * quality.scale();
        return mayAddColours && large && bestMisfit > allowed(detail.contrast) && !palette.isFull()
                ? palette.add(detail.core)
                : best;
    }

    /** Fits the blend of a pixel from the seeds about it, and from one more colour unless that is 0. */
    private void fit(int pixel, int extra) {
        int x = pixel % picture.width;
        int y = pixel / picture.width;
        blend.clear();
        if (extra != 0) {
            blend.offer(extra, quality.scale());
        }
        for (int direction = 0; direction < DX.length; direction++) {
            int dx = DX[direction];
            int dy = DX[(direction + 2) % DX.length];
            double stride = dx != 0 && dy != 0 ? Math.sqrt(2) : 1;
            int label = 0;
            int steps = 0;
            while (label == 0 && ++steps * stride <= reach) {
                label = seeds.get(x + steps * dx, y + steps * dy);
            }
            if (label > 0) {
                blend.offer(label, steps * stride);
            }
        }
        int nearest = nearestFlat.nearest(pixel);
        blend.offer(nearest == DistanceMap.NONE ? 1 : seeds.get(nearest), reach);
        blend.fit(picture.get(pixel));
    }

    private LabelMap complete(Progress progress) {
        LabelMap labels = new LabelMap(picture.width, picture.height);
        for (int i = 0; i < labels.size(); i++) {
            if (i % picture.width == 0) {
                progress.checkpoint((double) i / labels.size());
            }
            if (!isExplained(i)) {
                fit(i, palette.nearest(picture.get(i)));
            }
            labels.set(i, seeds.get(i) == 0 ? blend.label : seeds.get(i));
        }
        return labels;
    }

    /** Connected pixels that no blend explains. */
    private final class Detail {
        private final int[] pixels;

        /** The colour where it stands out most, the colour about it there, and their distance. */
        private final int core;

        private final int ground;
        private final double contrast;

        Detail(int[] pixels) {
            this.pixels = pixels;
            int peak = pixels[0];
            double most = 0;
            for (int pixel : pixels) {
                fit(pixel, 0);
                peak = blend.misfit > most ? pixel : peak;
                most = Math.max(most, blend.misfit);
            }
            Colours.Mean mean = new Colours.Mean();
            for (int pixel : pixels) {
                if (Colours.distance(picture.get(pixel), picture.get(peak)) <= Math.min(2 * quality.noise, most / 4)) {
                    mean.add(picture.get(pixel), 1);
                }
            }
            fit(peak, 0);
            core = mean.get();
            ground = palette.get(blend.label);
            contrast = Colours.distance(core, ground);
        }
    }
}
