package org.splinetracer.internal.ink;

import org.splinetracer.internal.image.Enlargement;
import org.splinetracer.internal.image.Inpainting;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Morphology;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;

/** The brightness that a page would have without its ink and its thin marks, on a grid. It is the flat field. */
final class Paper {
    /** In pixels: the least side of a cell, which is small enough to find paper between the strokes of dense writing. */
    private static final int SMALLEST_CELL = 4;

    /** A larger image is a finer scan of a similar page, so its cells grow to keep about this many along a side. */
    private static final int CELLS_A_SIDE = 400;

    /** In cells. A square of this radius bridges the marks that were not taken for ink, such as pale rules. */
    private static final int MARK_RADIUS = 4;

    /** In cells: the side of the blocks in which the paper's grain is measured. */
    private static final int BLOCK = 16;

    /** A cell that lies this many times deeper below the envelope than the average one holds a mark. */
    private static final float OUTLIER = 1.8f;

    private static final int TRIMMING_ROUNDS = 4;

    /** In light below this share of the brightest, noise would pass for ink if it were scaled up in full. */
    private static final float DIMMEST = 0.25f;

    private final int cell;
    private final Plane level;
    private final float dimmest;

    /** Estimates the paper of a page from the pixels that are not ink. */
    Paper(Plane page, Mask ink) {
        cell = Math.max(SMALLEST_CELL, (int) Math.round(Math.sqrt(page.size()) / CELLS_A_SIDE));
        Plane means = means(page, ink);
        Plane filled = means.copy();
        Inpainting.fill(filled, page.get(0));
        // With the border repeated, light that falls off toward it is not taken for a mark.
        level = Morphology.closed(filled.padded(MARK_RADIUS), MARK_RADIUS).padded(-MARK_RADIUS);
        lowerToMeans(means);
        dimmest = Math.max(DIMMEST * level.max(), Float.MIN_NORMAL);
    }

    /** The mean of each cell, or NaN if there is ink in it. */
    private Plane means(Plane page, Mask ink) {
        Plane means = new Plane((page.width + cell - 1) / cell, (page.height + cell - 1) / cell);
        Parallel.rows(means.height, page.width * cell, (from, to) -> {
            for (int i = from * means.width; i < to * means.width; i++) {
                means.set(i, mean(page, ink, i % means.width * cell, i / means.width * cell));
            }
        });
        return means;
    }

    private float mean(Plane page, Mask ink, int left, int top) {
        int right = Math.min(page.width, left + cell);
        int bottom = Math.min(page.height, top + cell);
        float sum = 0;
        for (int y = top; y < bottom; y++) {
            for (int i = y * page.width + left; i < y * page.width + right; i++) {
                sum += ink.get(i) ? Float.NaN : page.get(i);
            }
        }
        return sum / ((right - left) * (bottom - top));
    }

    /** A closing runs along the crests of the paper's grain, and this takes it down to the middle. */
    private void lowerToMeans(Plane means) {
        Plane offsets = new Plane((level.width + BLOCK - 1) / BLOCK, (level.height + BLOCK - 1) / BLOCK);
        float[] depths = new float[BLOCK * BLOCK];
        for (int block = 0; block < offsets.size(); block++) {
            // The last block of a row or column overlaps the one before it, so that it is as large.
            int left = Math.max(0, Math.min(block % offsets.width * BLOCK, level.width - BLOCK));
            int top = Math.max(0, Math.min(block / offsets.width * BLOCK, level.height - BLOCK));
            int count = depthsOfBlock(left, top, means, depths);
            offsets.set(block, count < BLOCK ? Float.NaN : trimmedMean(depths, count));
        }
        Inpainting.fill(offsets, 0);
        Enlargement rows = new Enlargement(offsets, BLOCK, level.width);
        for (int y = 0; y < level.height; y++) {
            float[] row = rows.row(y);
            for (int x = 0; x < level.width; x++) {
                level.set(y * level.width + x, level.get(x, y) - row[x]);
            }
        }
    }

    private int depthsOfBlock(int left, int top, Plane means, float[] depths) {
        int count = 0;
        for (int y = top; y < Math.min(top + BLOCK, level.height); y++) {
            for (int i = y * level.width + left; i < y * level.width + Math.min(left + BLOCK, level.width); i++) {
                if (!Float.isNaN(means.get(i))) {
                    depths[count++] = Math.max(0, level.get(i) - means.get(i));
                }
            }
        }
        return count;
    }

    private static float trimmedMean(float[] values, int count) {
        float mean = Float.POSITIVE_INFINITY;
        for (int round = 0; round < TRIMMING_ROUNDS; round++) {
            float sum = 0;
            int kept = 0;
            for (int i = 0; i < count; i++) {
                if (values[i] <= OUTLIER * mean) {
                    sum += values[i];
                    kept++;
                }
            }
            mean = sum / kept;
        }
        return mean;
    }

    /** The brightness of the paper where it is well lit, above zero. */
    double usual() {
        return Math.max(Float.MIN_NORMAL, new Quantiles(level).at(0.7));
    }

    /** The brightness at a pixel, above zero. */
    double at(int x, int y) {
        return Math.max(Float.MIN_NORMAL, level.at((x + 0.5) / cell, (y + 0.5) / cell));
    }

    /** The darkness of a page: the share of the paper's light that each pixel lacks. */
    Plane darkness(Plane page) {
        Plane darkness = new Plane(page.width, page.height);
        forEachRow(page, (first, paper) -> {
            for (int x = 0; x < paper.length; x++) {
                darkness.set(first + x, (paper[x] - page.get(first + x)) / unit(paper[x]));
            }
        });
        return darkness;
    }

    /** Changes a page as its {@link #darkness} has been changed. The other pixels stay exactly as they are. */
    void apply(Plane darkness, Plane page) {
        forEachRow(page, (first, paper) -> {
            for (int x = 0; x < paper.length; x++) {
                float erased = (paper[x] - page.get(first + x)) / unit(paper[x]) - darkness.get(first + x);
                page.set(first + x, page.get(first + x) + erased * unit(paper[x]));
            }
        });
    }

    private float unit(float paper) {
        return paper > dimmest ? paper : dimmest;
    }

    private void forEachRow(Plane page, Row row) {
        Parallel.rows(page.height, page.width, (from, to) -> {
            Enlargement papers = new Enlargement(level, cell, page.width);
            for (int y = from; y < to; y++) {
                row.accept(y * page.width, papers.row(y));
            }
        });
    }

    /** Work on a row, given the index of its first pixel and its paper. */
    @FunctionalInterface
    private interface Row {
        void accept(int first, float[] paper);
    }
}
