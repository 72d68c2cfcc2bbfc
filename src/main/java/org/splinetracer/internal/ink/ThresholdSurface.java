package org.splinetracer.internal.ink;

import java.util.List;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.DistanceMap;
import org.splinetracer.internal.image.Enlargement;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Runs;

/**
 * The brightness of paper and of ink everywhere on a page, as the nearest edges of ink show them. The threshold lies
 * halfway between the two, so every stroke has its edge halfway up its own slope, however faint it is and whatever the
 * light. The levels are held on a grid.
 */
final class ThresholdSurface {
    /** In multiples of the scale: the side of a cell of the levels' grid. */
    private static final int CELL = 3;

    /** The same for a finer grid. A pixel is near an edge if its cell there, or one that touches it, has one. */
    private static final int FINE_CELL = 2;

    /**
     * A reading of the ink is noisy, and falls short at a corner, which would move the edge. So it is moved toward the
     * page's usual ink, by up to this share of the contrast.
     */
    private static final float TOLERANCE = 0.08f;

    /** The share of its outline that a piece of ink, or a hole, must have on edges. */
    private static final double SUPPORT = 0.6;

    /** The most coverage that is left in a gap. */
    private static final float IN_A_GAP = 0.3f;

    /** The share of its rim that a dark area far from any edge must have on ink. */
    private static final double ENCLOSED = 0.5;

    /**
     * A small one, of up to this many fine cells, needs less: it may be a bit of a line in hatching, whose edges are
     * short.
     */
    private static final int SMALL = 32;

    private static final double LINKED = 0.125;

    /** Paper and ink are taken to differ by the noise at least, so that the coverage is finite. */
    private final float leastContrast;

    private final int cell;
    private final int fineCell;
    private final Plane paper;
    private final Plane ink;
    private final Mask near;

    /** The pixels within the scale of an edge. */
    private final Mask onEdge;

    /** Reads the levels of a page at some of its edges, of which there is at least one. */
    ThresholdSurface(Plane page, PageEdges edges, List<EdgeSegment> segments, boolean dusty) {
        leastContrast = edges.noise.beforeSmoothing();
        cell = Math.round(CELL * edges.scale);
        fineCell = Math.round(FINE_CELL * edges.scale);
        onEdge = new Mask(page.width, page.height);
        near = new Mask(page.width / fineCell + 1, page.height / fineCell + 1);
        paper = new Plane((page.width + cell - 1) / cell, (page.height + cell - 1) / cell);
        ink = new Plane(paper.width, paper.height);
        Plane counts = new Plane(paper.width, paper.height);
        Mask read = new Mask(paper.width, paper.height);
        float usualDepth = edges.median(segment -> depth(page, segment.middle, edges.scale));
        for (EdgeSegment segment : segments) {
            mark(segment, Math.round(edges.scale));
            addLevels(page, edges, segment, usualDepth, dusty && segment.isAlone(), counts, read);
        }
        DistanceMap nearest = new DistanceMap(read);
        for (int y = 0; y < paper.height; y++) {
            average(y, counts);
        }
        for (int y = 0; y < paper.height; y++) {
            spread(y, nearest);
        }
        paper.smooth();
        ink.smooth();
    }

    private void mark(EdgeSegment segment, int radius) {
        for (int i = 0; i < segment.length(); i++) {
            int y = segment.pixel(i) / onEdge.width;
            mark(segment.pixel(i) - y * onEdge.width, y, radius);
        }
    }

    private void mark(int x, int y, int radius) {
        onEdge.addSquare(x, y, radius);
        near.addSquare(x / fineCell, y / fineCell, 1);
    }

    /** Turns a gap between two lines into paper, and marks its sides as edges. */
    void open(Component gap, Plane coverage) {
        for (int pixel : gap.pixels(coverage.width)) {
            coverage.set(pixel, Math.min(coverage.get(pixel), IN_A_GAP));
            mark(pixel % coverage.width, pixel / coverage.width, 1);
        }
    }

    /** Adds the readings along a segment to the sums of their cells. */
    private void addLevels(
            Plane page, PageEdges edges, EdgeSegment segment, float usualDepth, boolean dust, Plane counts, Mask read) {
        for (int i = 0; i < segment.length(); i += fineCell) {
            EdgeProfile profile = new EdgeProfile(edges.smooth, segment.pixel(i));
            int at = profile.y / cell * paper.width + profile.x / cell;
            float light = profile.lightest(page, edges.scale);
            float dark = profile.darkest(page, edges.scale);
            // A diagonal profile can slip between the pixels of a jagged hairline, but then the pixels beside it hold
            // the ink.
            if (dark > segment.level()) {
                dark = Math.min(dark, profile.darkestAround(page, edges.scale));
            }
            float usual = light * (1 - usualDepth);
            float slack = TOLERANCE * (light - dark);
            // A speck of dust is too small to show its darkness, and would swell if it set its own threshold.
            float darkest = dust ? usual : dark - slack;
            paper.set(at, paper.get(at) + light);
            ink.set(at, ink.get(at) + Math.min(dark + slack, Math.max(darkest, usual)));
            counts.set(at, counts.get(at) + 1);
            read.set(at, true);
        }
    }

    private static float depth(Plane page, EdgeProfile edge, float scale) {
        return 1 - edge.darkest(page, scale) / Math.max(Float.MIN_NORMAL, edge.lightest(page, scale));
    }

    private void average(int y, Plane counts) {
        for (int i = y * paper.width; i < (y + 1) * paper.width; i++) {
            if (counts.get(i) > 1) {
                paper.set(i, paper.get(i) / counts.get(i));
                ink.set(i, ink.get(i) / counts.get(i));
            }
        }
    }

    /** Gives the cells of a row the levels of the nearest cells that have readings. */
    private void spread(int y, DistanceMap nearest) {
        for (int i = y * paper.width; i < (y + 1) * paper.width; i++) {
            paper.set(i, paper.get(nearest.nearest(i)));
            ink.set(i, ink.get(nearest.nearest(i)));
        }
    }

    /** Replaces the brightness of the page by its coverage, which is 0 at the level of paper and 1 at that of ink. */
    void toCoverage(Plane page) {
        Parallel.rows(page.height, page.width, (from, to) -> {
            Enlargement papers = new Enlargement(paper, cell, page.width);
            Enlargement inks = new Enlargement(ink, cell, page.width);
            float[] row = new float[page.width];
            for (int y = from; y < to; y++) {
                page.readRow(y, row);
                toCoverage(row, papers.row(y), inks.row(y));
                page.writeRow(y, row);
            }
        });
    }

    private void toCoverage(float[] row, float[] paper, float[] ink) {
        for (int x = 0; x < row.length; x++) {
            row[x] = (paper[x] - row[x]) / Math.max(paper[x] - ink[x], leastContrast);
        }
    }

    /**
     * Clears the dark areas that are not near an edge, unless ink surrounds them for the most part. That keeps the
     * inside of a broad stroke or a shape, and drops stains and shadows.
     *
     * @param bordered whether the page has a border, which is cleared at the frame however much writing runs into it
     */
    void clearUnenclosed(Plane coverage, boolean bordered) {
        Runs dark = Runs.atLeast(coverage, Ink.EDGE);
        Runs far = new Runs();
        for (int run = 0; run < dark.count(); run++) {
            addFar(dark.y(run), dark.start(run), dark.end(run), far);
        }
        for (Component area : far.components()) {
            double onInk = area.shareOfRim(coverage.width, coverage.height, (in, out) -> coverage.get(out) >= Ink.EDGE);
            boolean small = area.area() <= SMALL * fineCell * fineCell;
            boolean border = bordered && !small && area.touchesBorder(coverage.width, coverage.height);
            if (border || onInk <= (small ? LINKED : ENCLOSED)) {
                area.paint(coverage, 0);
            }
        }
    }

    private void addFar(int y, int from, int to, Runs far) {
        int row = y / fineCell * near.width;
        int start = from;
        for (int column = from / fineCell; start < to; column++) {
            if (column * fineCell >= to || near.get(row + column)) {
                if (start < Math.min(to, column * fineCell)) {
                    far.add(y, start, Math.min(to, column * fineCell));
                }
                start = (column + 1) * fineCell;
            }
        }
    }

    /** Fills the dull patches inside a body that fall below the threshold, unless edges surround them, as they do a hole. */
    void fillUnsupported(Plane coverage, InnerEdges inner) {
        Runs light = new Runs();
        for (int y = 0; inner.hasBodies() && y < coverage.height; y++) {
            int row = y * coverage.width;
            light.addWhere(y, coverage.width, x -> coverage.get(row + x) < Ink.EDGE);
        }
        for (Component patch : light.components()) {
            if (!patch.touchesBorder(coverage.width, coverage.height)
                    && isDull(patch, coverage, inner)
                    && !isSupported(patch)) {
                patch.paint(coverage, 1);
            }
        }
    }

    /** Whether most of a patch is dull. A sheet within its border is a patch too, and may be dull beside a stroke. */
    private boolean isDull(Component patch, Plane coverage, InnerEdges inner) {
        long dull = 0;
        for (int run = 0; run < patch.runCount(); run++) {
            int x = (patch.runStart(run) + patch.runEnd(run)) / 2;
            int y = patch.runY(run);
            float light = paper.get(x / cell, y / cell);
            if (inner.isDullPartOfBody(x, y, light - coverage.get(x, y) * (light - ink.get(x / cell, y / cell)))) {
                dull += patch.runEnd(run) - patch.runStart(run);
            }
        }
        return 2 * dull > patch.area();
    }

    /** Whether most of an outline runs along the edges. The image's frame is not part of the outline. */
    boolean isSupported(Component piece) {
        return piece.shareOfRim(onEdge.width, onEdge.height, (in, out) -> onEdge.get(in) || onEdge.get(out)) > SUPPORT;
    }
}
