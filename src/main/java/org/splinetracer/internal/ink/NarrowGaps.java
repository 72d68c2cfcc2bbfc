package org.splinetracer.internal.ink;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Runs;

/**
 * Finds the gaps between close lines. The smoothing joins such lines into one dark band, and the scanner's blur may have
 * left a gap darker than the threshold. But it is still a long, thin ridge of light within the band. The constants were
 * found by trial on drawn lines and scanned signatures.
 */
final class NarrowGaps {
    /** In multiples of the scale: the least breadth of a band, and how far into it gaps are looked for. */
    private static final int NARROWEST_BAND = 7;

    private static final int DEEPEST = 32;

    /** The same for the least length of a gap, and its greatest width. */
    private static final int SHORTEST = 40;

    private static final double WIDEST = 2.5;

    /** The smoothing takes these shares of the band's contrast from each pixel of a gap, and from them on average. */
    private static final float FAINTEST = 0.06f;

    private static final float CLEAR = 0.14f;

    private final Plane sharp;
    private final Plane smooth;
    private final int cell;
    private final int columns;

    /** For each cell of a grid, an edge of a band that lies in it or next to it. */
    private final @Nullable EdgeSegment[] bands;

    private NarrowGaps(Plane sharp, PageEdges edges) {
        this.sharp = sharp;
        smooth = edges.smooth;
        cell = Math.round(PageEdges.SEGMENT * edges.scale);
        columns = sharp.width / cell + 1;
        bands = new EdgeSegment[columns * (sharp.height / cell + 1)];
    }

    /** The gaps on the dark side of some edges of ink. A bright object's fine texture gives no gaps. */
    static List<Component> find(Plane sharp, PageEdges edges, List<EdgeSegment> segments) {
        if (edges.glowing) {
            return new ArrayList<>();
        }
        NarrowGaps search = new NarrowGaps(sharp, edges);
        segments.forEach(segment -> search.addBand(segment, edges.scale));
        Runs ridges = new Runs();
        for (int y = 0; y < sharp.height; y++) {
            search.addRidges(y, ridges);
        }
        List<Component> gaps = ridges.components();
        gaps.removeIf(ridge -> !search.isGap(ridge, edges.scale));
        return gaps;
    }

    private void addBand(EdgeSegment segment, float scale) {
        int breadth = segment.darkExtent(smooth, (int) (DEEPEST * scale));
        for (int depth = 0; breadth >= NARROWEST_BAND * scale && depth < breadth - 1; depth += cell / 2) {
            int at = segment.middle.cellAt(-depth, cell, smooth);
            for (int other : new int[] {at, at - 1, at + 1, at - columns, at + columns}) {
                EdgeSegment known = bands[Plane.clamp(other, bands.length)];
                if (known == null || known.gradient < segment.gradient) {
                    bands[Plane.clamp(other, bands.length)] = segment;
                }
            }
        }
    }

    private void addRidges(int y, Runs ridges) {
        int start = -1;
        for (int column = 0; column < columns; column++) {
            EdgeSegment band = bands[y / cell * columns + column];
            int end = band == null && start < 0 ? 0 : Math.min(sharp.width + 1, (column + 1) * cell);
            for (int x = column * cell; x < end; x++) {
                boolean ridge = band != null && x < sharp.width && height(y * sharp.width + x, band) > FAINTEST;
                if (ridge && start < 0) {
                    start = x;
                } else if (!ridge && start >= 0) {
                    ridges.add(y, start, x);
                    start = -1;
                }
            }
        }
    }

    /** What the smoothing takes from a pixel, as a share of a band's contrast; or 0 if it lies outside the band. */
    private float height(int pixel, EdgeSegment band) {
        return smooth.get(pixel) < band.level() ? (sharp.get(pixel) - smooth.get(pixel)) / (band.light - band.dark) : 0;
    }

    private boolean isGap(Component ridge, float scale) {
        int length = Math.max(ridge.right() - ridge.left(), ridge.bottom() - ridge.top());
        if (length < SHORTEST * scale || ridge.width() > WIDEST * scale) {
            return false;
        }
        double sum = 0;
        for (int pixel : ridge.pixels(sharp.width)) {
            EdgeSegment band = bands[pixel / sharp.width / cell * columns + pixel % sharp.width / cell];
            sum += band == null ? 0 : height(pixel, band);
        }
        return sum > CLEAR * ridge.area();
    }
}
