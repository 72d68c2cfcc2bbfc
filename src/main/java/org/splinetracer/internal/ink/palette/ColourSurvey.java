package org.splinetracer.internal.ink.palette;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.ColourPlane;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.options.TraceOptions;

/**
 * A look at a reduced picture, to learn whether one ink can stand for it. Only its fills count: the colours, other than
 * the ground's, that cover areas rather than lines. So the pens on a page do not.
 */
public final class ColourSurvey {
    /** The picture is reduced to about this many pixels. */
    private static final int PIXELS = 1 << 16;

    /** The least share of what is not the ground that the inside of a fill takes. */
    private static final double FILL = 0.01;

    /** The least share of all borders that lies between two fills, if they are to meet. Strokes that cross have less. */
    private static final double MEETING = 0.05;

    /** The share of the fills that the ink may lack. */
    private static final double MOST_LACKING = 0.15;

    private final int step;
    private final @Nullable ColourRegions regions;

    /** Surveys a region that covers at least one pixel of a scan. */
    public ColourSurvey(Scan scan, Region region, Progress progress) {
        Window window = region.on(Window.of(scan));
        step = (int) Math.ceil(Math.sqrt((double) window.width() * window.height() / PIXELS));
        ColourRegions found = null;
        // More than 8 bits are measurements, and no picture.
        if (scan.type() == Scan.Type.RGB || scan.type() == Scan.Type.BYTE) {
            FlatAreas areas = new FlatAreas(ColourPlane.of(scan, region, step), progress);
            Palette palette = Palette.of(areas);
            boolean greyScan = scan.type() == Scan.Type.BYTE && areas.quality.isGrainy();
            if (palette.size() > 2 && !greyScan) {
                found = new ColourRegions(areas, palette, TraceOptions.defaults(), progress);
            }
        }
        regions = found;
    }

    /** Whether the picture is flat art, drawn and not scanned, in which different fills meet. */
    public boolean isFlatArt() {
        return regions != null && isDrawn(regions) && fillsMeet();
    }

    private static boolean isDrawn(ColourRegions regions) {
        return !regions.areas.quality.isGrainy()
                && !regions.hasGradients()
                && !regions.misfits()
                && !regions.isSpeckled();
    }

    /** Whether different fills meet, so that an outline of the ink would join them. */
    public boolean fillsMeet() {
        if (regions == null) {
            return false;
        }
        Borders borders = regions.borders;
        int[] fills = IntStream.rangeClosed(1, regions.palette.size())
                .filter(label -> isFill(borders, label))
                .toArray();
        long meeting = 0;
        for (int one : fills) {
            meeting += IntStream.of(fills)
                    .mapToLong(other -> borders.lengths[one][other])
                    .sum();
        }
        return meeting > MEETING * borders.totalLength();
    }

    private static boolean isFill(Borders borders, int label) {
        return label != borders.ground && borders.insides[label] > FILL * borders.figureArea();
    }

    /** Whether the picture is drawn, and has fills that the ink of the same region lacks. */
    public boolean hasFillsBeside(Ink ink) {
        if (regions == null || !isDrawn(regions)) {
            return false;
        }
        int lacking = 0;
        for (int i = 0; i < regions.labels.size(); i++) {
            boolean inked = ink.holds(step * (i % regions.labels.width), step * (i / regions.labels.width));
            lacking += !inked && isFill(regions.borders, regions.labels.get(i)) ? 1 : 0;
        }
        return lacking > MOST_LACKING * regions.borders.figureArea();
    }
}
