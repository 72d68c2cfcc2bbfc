package org.splinetracer.internal.ink.palette;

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

    /** The least share of the pixels on edges and lines that a third colour takes. */
    private static final double THIRD = 0.1;

    /** A scanned page has fewer fills than this, even with its desk and its shadows. */
    private static final int MANY_FILLS = 5;

    /** Paper is no darker than this. */
    private static final int DARKEST_PAPER = 0xc0c0c0;

    /** The area that may lose its colour, as a share of the ink's: in the outlines of flat art, and otherwise. */
    private static final double LOST_OF_ART = 0.03;

    private static final double LOST = 0.2;

    private final int step;
    private final ColourRegions regions;
    private final int[] fills;

    private ColourSurvey(int step, ColourRegions regions) {
        this.step = step;
        this.regions = regions;
        long area = figure().mapToLong(label -> regions.borders.areas[label]).sum();
        fills = figure().filter(label -> regions.borders.insides[label] > FILL * area)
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
        return palette.size() > 2 || (palette.size() == 2 && (scan.hasOpacity() || hasThirdColour(areas, palette)))
                ? Optional.of(
                        new ColourSurvey(step, new ColourRegions(areas, palette, TraceOptions.defaults(), progress)))
                : Optional.empty();
    }

    /** Whether a clean picture with areas of two colours has lines of a third, as a shape with a thin outline has. */
    private static boolean hasThirdColour(FlatAreas areas, Palette two) {
        if (areas.quality.isGrainy()) {
            return false;
        }
        int[] uneven = IntStream.range(0, areas.picture.size())
                .filter(pixel -> !areas.flat.get(pixel))
                .map(areas.picture::get)
                .toArray();
        return IntStream.of(uneven)
                        .filter(colour ->
                                Colours.distanceToBlends(colour, two.get(1), two.get(2)) > areas.quality.noticeable())
                        .count()
                > THIRD * uneven.length;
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

    /** Whether the picture has flat colours and no grain. */
    public boolean isDrawn() {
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
     * @param strokes whether the ink is taken for pen strokes, each of which keeps its colour where it crosses another
     */
    public boolean isLostIn(Ink ink, boolean strokes) {
        // On a scan, light greys are the shadows on its background.
        int[] kept = IntStream.of(fills)
                .filter(fill -> isDrawn() || !Colours.isLightGrey(regions.palette.get(fill)))
                .toArray();
        // Among strokes, a few fills that meet are a page and what lies about it.
        if (shareOfBorders(IntStream.of(kept), kept) > MEETING && (!strokes || fills.length >= MANY_FILLS)) {
            return true;
        }
        LostColours lost = new LostColours(regions, step, ink);
        long area = strokes ? 0 : lost.merged;
        if (!regions.areas.quality.isGrainy()) {
            area += (strokes || !isDrawn() ? IntStream.of(kept) : figure())
                    .mapToLong(label -> lost.leftOut[label])
                    .sum();
        }
        return area > (isDrawn() && !strokes ? LOST_OF_ART : LOST) * lost.inkArea;
    }

    /** Whether it has areas of two or more colours. A page of writing may well have one, such as a shaded box. */
    public boolean hasSeveralFills() {
        return fills.length > 1;
    }
}
