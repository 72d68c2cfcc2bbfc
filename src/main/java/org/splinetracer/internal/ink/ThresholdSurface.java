package org.splinetracer.internal.ink;

import java.util.List;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.DistanceMap;
import org.splinetracer.internal.image.Enlargement;
import org.splinetracer.internal.image.Gaussian;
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
    /** In multiples of the scale: the side of a cell. */
    private static final int CELL = 2;

    /** In cells: the smoothing of the levels, and the distance within which a pixel is near an edge. */
    private static final double SMOOTHING = 1;

    private static final double NEAR = 1.5;

    /**
     * A reading of the ink is noisy, and falls short at a corner, which would move the edge. So it is moved toward the
     * page's usual ink, by up to this share of the contrast.
     */
    private static final float TOLERANCE = 0.08f;

    /** The share of its outline that a piece of ink, or a hole, must have on edges. */
    private static final double SUPPORT = 0.6;

    /** The share of its rim that a dark area far from any edge must have on ink. */
    private static final double ENCLOSED = 0.5;

    /** A small one, of up to so many cells, needs less: it may be a bit of a line in hatching, whose edges are short. */
    private static final int SMALL = 32;

    private static final double LINKED = 0.125;

    private final int cell;
    private final Plane paper;
    private final Plane ink;
    private final Mask near;

    /** The pixels within the scale of an edge. */
    private final Mask onEdge;

    /** Reads the levels of a page at some of its edges, of which there is at least one. */
    ThresholdSurface(Plane page, PageEdges edges, List<EdgeSegment> segments, boolean dusty) {
        float usualDepth = edges.median(segment -> depth(page, segment.middle, edges.scale));
        cell = Math.round(CELL * edges.scale);
        onEdge = new Mask(page.width, page.height);
        Plane lights = new Plane((page.width + cell - 1) / cell, (page.height + cell - 1) / cell);
        Plane darks = new Plane(lights.width, lights.height);
        Plane counts = new Plane(lights.width, lights.height);
        near = new Mask(lights.width, lights.height);
        for (EdgeSegment segment : segments) {
            for (int i = 0; i < segment.length(); i++) {
                EdgeProfile profile = new EdgeProfile(edges.smooth, segment.pixel(i));
                int at = profile.y / cell * lights.width + profile.x / cell;
                float light = profile.lightest(page, edges.scale);
                float dark = profile.darkest(page, edges.scale);
                float usual = light * (1 - usualDepth);
                float slack = TOLERANCE * (light - dark);
                // A speck of dust is too small to show its darkness, and would swell if it set its own threshold.
                float darkest = dusty && segment.isAlone() ? usual : dark - slack;
                dark = Math.min(dark + slack, Math.max(darkest, usual));
                lights.set(at, lights.get(at) + light);
                darks.set(at, darks.get(at) + dark);
                counts.set(at, counts.get(at) + 1);
                near.set(at, true);
                onEdge.addSquare(profile.x, profile.y, Math.round(edges.scale));
            }
        }
        DistanceMap nearest = new DistanceMap(near);
        paper = spread(lights, counts, nearest);
        ink = spread(darks, counts, nearest);
        for (int i = 0; i < lights.size(); i++) {
            near.set(i, nearest.distance(i) <= NEAR);
        }
    }

    private static float depth(Plane page, EdgeProfile edge, float scale) {
        return 1 - edge.darkest(page, scale) / Math.max(Float.MIN_NORMAL, edge.lightest(page, scale));
    }

    private static Plane spread(Plane sums, Plane counts, DistanceMap nearest) {
        Plane levels = new Plane(sums.width, sums.height);
        for (int i = 0; i < levels.size(); i++) {
            levels.set(i, sums.get(nearest.nearest(i)) / counts.get(nearest.nearest(i)));
        }
        return Gaussian.blurred(levels, SMOOTHING);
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

    private static void toCoverage(float[] row, float[] paper, float[] ink) {
        for (int x = 0; x < row.length; x++) {
            row[x] = (paper[x] - row[x]) / (paper[x] - ink[x] + Float.MIN_NORMAL);
        }
    }

    /**
     * Clears the dark areas that are not near an edge, unless ink surrounds them for the most part. That keeps the
     * inside of a broad stroke or a shape, and drops stains and shadows.
     */
    void clearUnenclosed(Plane coverage) {
        Runs dark = Runs.atLeast(coverage, Ink.EDGE);
        Runs far = new Runs();
        for (int run = 0; run < dark.count(); run++) {
            int row = dark.y(run) / cell * near.width;
            far.addWhere(dark.y(run), dark.start(run), dark.end(run), x -> !near.get(row + x / cell));
        }
        for (Component area : far.components()) {
            double onInk = area.shareOfRim(coverage.width, coverage.height, (in, out) -> coverage.get(out) >= Ink.EDGE);
            if (onInk <= (area.area() <= SMALL * cell * cell ? LINKED : ENCLOSED)) {
                area.paint(coverage, 0);
            }
        }
    }

    /** Fills the patches inside a body that fall below the threshold, unless edges surround them, as they do a hole. */
    void fillUnsupported(Plane coverage, InnerEdges inner) {
        Runs light = new Runs();
        for (int y = 0; inner.hasBodies() && y < coverage.height; y++) {
            int row = y * coverage.width;
            light.addWhere(y, coverage.width, x -> coverage.get(row + x) < Ink.EDGE);
        }
        for (Component patch : light.components()) {
            if (!patch.touchesBorder(coverage.width, coverage.height) && inner.isInBody(patch) && !isSupported(patch)) {
                patch.paint(coverage, 1);
            }
        }
    }

    /** Whether most of an outline runs along the edges. The image's frame is no part of the outline. */
    boolean isSupported(Component piece) {
        return piece.shareOfRim(onEdge.width, onEdge.height, (in, out) -> onEdge.get(in) || onEdge.get(out)) > SUPPORT;
    }
}
