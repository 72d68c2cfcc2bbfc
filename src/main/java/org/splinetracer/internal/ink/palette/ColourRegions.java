package org.splinetracer.internal.ink.palette;

import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.LabelMap;
import org.splinetracer.options.TraceOptions;

/** A picture divided into regions of the colours of a palette. */
final class ColourRegions {
    /** In units of the square of the picture's scale: a smaller region is a speck. */
    private static final double SPECK = 3;

    /**
     * A picture has gradients if more of its borders are soft than this, and its palette is too poor if more of it is
     * misrepresented, or lost in specks, than that. Emoji and logos, also as JPEGs and scans, stayed under a third of each.
     */
    private static final double MOST_SOFT = 0.2;

    private static final double MOST_MISFIT = 0.1;

    final FlatAreas areas;
    final Palette palette;
    final LabelMap labels;
    final double minSize;
    final SpeckMerging specks;
    final Borders borders;

    /** Divides a picture, starting from the colours of its flat areas. That palette is modified. */
    ColourRegions(FlatAreas areas, Palette flat, TraceOptions options, Progress progress) {
        this.areas = areas;
        LabelMap fine = Labelling.of(areas, flat, true, progress.part(0, 0.4));

        PaletteReduction reduction = new PaletteReduction(flat, new Borders(areas, flat, fine));
        if (options.palette().isPresent()) {
            reduction.limitTo(options.palette().get());
        } else {
            reduction.mergeShades();
        }
        boolean reduced = reduction.result().size() < flat.size();
        palette = reduced ? reduction.result() : flat;
        labels = reduced ? Labelling.of(areas, palette, false, progress.part(0.4, 0.8)) : fine;

        minSize = options.minSize().orElse(SPECK * areas.quality.scale() * areas.quality.scale());
        specks = SpeckMerging.apply(palette, labels, areas.quality.noise, minSize, progress.part(0.8, 1));
        borders = new Borders(areas, palette, labels);
    }

    /** Whether many borders separate shades that fade into each other. */
    boolean hasGradients() {
        return borders.softShare() > MOST_SOFT;
    }

    /** Whether much of the picture is far from the colour that it was given. */
    boolean misfits() {
        return borders.misfits > MOST_MISFIT * (borders.misfits + borders.figureArea());
    }

    /** Whether much of the picture was in specks. */
    boolean isSpeckled() {
        return specks.area > MOST_MISFIT * (specks.area + borders.figureArea());
    }
}
