package org.splinetracer.internal.ink.palette;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.ColourPlane;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.options.TraceOptions;

/**
 * Examines a reduced picture, to decide whether one ink can represent it. Only its fills count: the colours, other than
 * the background's, that cover areas rather than lines. Pen strokes on a page therefore do not count.
 */
public final class ColourSurvey {
    /** The picture is reduced to about this many pixels. */
    private static final int PIXELS = 1 << 16;

    /** The least share of what is not the background that the inside of a fill takes. */
    private static final double FILL = 0.01;

    /** The least share of all borders that lies between two fills, if they are to meet. Strokes that cross have less. */
    private static final double MEETING = 0.05;

    /** The same for the details on the fills of a drawn picture. */
    private static final double DETAILED = 0.02;

    /** A scanned page has fewer fills than this, even with its desk and its shadows. */
    private static final int MANY_FILLS = 5;

    /** Paper is no darker than this. */
    private static final int DARKEST_PAPER = 0xc0c0c0;

    /** The share of the fills that the ink may lack. */
    private static final double MOST_LACKING = 0.15;

    private final int step;
    private final ColourRegions regions;
    private final int[] fills;

    private ColourSurvey(int step, ColourRegions regions) {
        this.step = step;
        this.regions = regions;
        fills = figure().filter(label -> regions.borders.insides[label] > FILL * regions.borders.figureArea())
                .toArray();
    }

    /** The survey of a window of a scan, unless that plainly has no more than an ink and its background. */
    public static Optional<ColourSurvey> of(Scan scan, Window window, Progress progress) {
        // An image of more than 8 bits holds measurements, and is not a picture.
        if (scan.type() != Scan.Type.RGB && scan.type() != Scan.Type.BYTE) {
            return Optional.empty();
        }
        int step = (int) Math.ceil(Math.sqrt((double) window.width() * window.height() / PIXELS));
        ColourPlane picture = ColourPlane.of(scan, Region.of(window), step);
        if (scan.type() == Scan.Type.BYTE && new PictureQuality(picture).isGrainy()) {
            return Optional.empty();
        }
        FlatAreas areas = new FlatAreas(picture, progress);
        Palette palette = Palette.of(areas);
        return palette.size() > 2
                ? Optional.of(
                        new ColourSurvey(step, new ColourRegions(areas, palette, TraceOptions.defaults(), progress)))
                : Optional.empty();
    }

    /**
     * The colours other than the background's. A light sheet that was cut out of its background is a background too.
     */
    private IntStream figure() {
        Borders borders = regions.borders;
        return IntStream.rangeClosed(1, regions.palette.size())
                .filter(label -> label != borders.ground)
                .filter(label -> regions.palette.isVisible(borders.ground)
                        || 2 * borders.areas[label] < borders.figureArea()
                        || Colours.isDarker(regions.palette.get(label), DARKEST_PAPER));
    }

    /** Whether the picture is flat art, drawn and not scanned, in which different fills meet. */
    public boolean isFlatArt() {
        return isDrawn() && shareOfBorders(IntStream.of(fills), fills) > MEETING;
    }

    private boolean isDrawn() {
        return !regions.areas.quality.isGrainy()
                && !regions.hasGradients()
                && !regions.misfits()
                && !regions.isSpeckled();
    }

    /** The share of all borders that lies between one of some colours and one of some others. */
    private double shareOfBorders(IntStream colours, int[] others) {
        long length = colours.mapToLong(label -> IntStream.of(others)
                        .mapToLong(fill -> regions.borders.lengths[fill][label])
                        .sum())
                .sum();
        return (double) length / Math.max(1, regions.borders.totalLength());
    }

    /**
     * Whether tracing the ink of the same window loses colours, by joining them or by leaving them out.
     *
     * @param strokes whether the ink is taken for pen strokes. Fills that meet are then a page and what lies about it.
     */
    public boolean isLostIn(Ink ink, boolean strokes) {
        // On a scan, light greys are the shadows on its background.
        int[] kept = IntStream.of(fills)
                .filter(fill -> isDrawn() || !Colours.isLightGrey(regions.palette.get(fill)))
                .toArray();
        boolean meeting = shareOfBorders(IntStream.of(kept), kept) > MEETING;
        if (strokes
                ? meeting && fills.length >= MANY_FILLS
                : meeting || (isDrawn() && shareOfBorders(figure(), fills) > DETAILED)) {
            return true;
        }
        int lacking = 0;
        for (int i = 0; i < regions.labels.size(); i++) {
            int x = step * (i % regions.labels.width);
            int y = step * (i / regions.labels.width);
            lacking += Arrays.binarySearch(fills, regions.labels.get(i)) >= 0 && !ink.holds(x, y) ? 1 : 0;
        }
        return isDrawn() && lacking > MOST_LACKING * regions.borders.figureArea();
    }
}
