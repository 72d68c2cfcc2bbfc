package org.splinetracer.internal.ink;

import org.splinetracer.internal.image.Inpainting;
import org.splinetracer.internal.image.Morphology;
import org.splinetracer.internal.image.Parallel;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.image.Window;

/** The brightness that the page would have without its ink: under uneven light, in shadows and below solid shapes. */
final class Paper {
    /** In cells. A square of this radius bridges the widest pen. */
    private static final int PEN_RADIUS = 7;

    /** In cells: the side of the blocks in which the paper's grain is measured. */
    private static final int BLOCK = 16;

    /** A cell that lies this many times deeper below the envelope than the average one holds ink. */
    private static final float OUTLIER = 1.8f;

    private static final int TRIMMING_ROUNDS = 4;

    /** A change by this share of the light within three cells is a step, which the grid is too coarse to place. */
    private static final float STEP = 0.15f;

    /** In light below this share of the brightest, noise would pass for ink if it were scaled up in full. */
    private static final float DIMMEST = 0.25f;

    private final int cell;
    private final Plane level;
    private final float white;
    private final float leastStep;
    private final boolean reflective;

    /**
     * Estimates the paper.
     *
     * @param reflective whether ink takes a share of the light, as on paper, or a fixed amount, as in the negative of a
     *     fluorescence image
     */
    Paper(Cells cells, boolean reflective) {
        this.reflective = reflective;
        cell = cells.size;
        leastStep = cells.beyondNoise() / 2;
        Plane visible = Solids.hidden(cells, reflective);
        Plane filled = visible.copy();
        Inpainting.fill(filled, new Quantiles(cells.wide).at(1));
        // With the border extended, light that falls off toward it is not taken for ink.
        level = Morphology.closed(filled.padded(PEN_RADIUS), PEN_RADIUS).padded(-PEN_RADIUS);
        lowerToMean(cells.mean, visible);
        white = Math.max(new Quantiles(level).at(1), Float.MIN_NORMAL);
    }

    /** The brightness of the brightest paper. */
    float white() {
        return white;
    }

    /** The mean change of the light from cell to cell, as a share of the brightest. The estimate may lag by as much. */
    float slope() {
        Quantiles range = new Quantiles(level);
        return (range.at(1) - range.at(0)) / (white * Math.max(level.width, level.height));
    }

    /** The brightness at a pixel, above zero. */
    double at(int x, int y) {
        return Math.max(Float.MIN_NORMAL, level.at((x + 0.5) / cell, (y + 0.5) / cell));
    }

    /** A closing runs along the crests of the paper's grain: this takes it down to the middle. */
    private void lowerToMean(Plane mean, Plane visible) {
        Plane offsets = new Plane((level.width + BLOCK - 1) / BLOCK, (level.height + BLOCK - 1) / BLOCK);
        float[] depths = new float[BLOCK * BLOCK];
        for (int block = 0; block < offsets.size(); block++) {
            // The last block of a row or column overlaps the one before it, so that it is as large.
            int left = Math.max(0, Math.min(block % offsets.width * BLOCK, level.width - BLOCK));
            int top = Math.max(0, Math.min(block / offsets.width * BLOCK, level.height - BLOCK));
            int count = depthsOfBlock(left, top, mean, visible, depths);
            offsets.set(block, count < BLOCK ? Float.NaN : trimmedMean(depths, count));
        }
        Inpainting.fill(offsets, 0);
        Enlargement rows = new Enlargement(offsets, BLOCK, level.width);
        for (int y = 0; y < level.height; y++) {
            subtract(rows.row(y), y);
        }
    }

    private int depthsOfBlock(int left, int top, Plane mean, Plane visible, float[] depths) {
        int count = 0;
        for (int y = top; y < Math.min(top + BLOCK, level.height); y++) {
            for (int i = y * level.width + left; i < y * level.width + Math.min(left + BLOCK, level.width); i++) {
                float depth = level.get(i) - mean.get(i);
                if (!Float.isNaN(visible.get(i))) {
                    depths[count++] = depth > 0 ? depth : 0;
                }
            }
        }
        return count;
    }

    private void subtract(float[] offsets, int y) {
        for (int x = 0; x < level.width; x++) {
            level.set(y * level.width + x, level.get(y * level.width + x) - offsets[x]);
        }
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

    /** Turns brightness, in place, into darkness: the share of the paper's light that is missing. */
    void flatten(Plane image) {
        Quantiles range = new Quantiles(level);
        boolean even = range.at(0) > (1 - STEP / 2) * range.at(1);
        Plane low = even ? level : feet();
        Plane high = even ? level : Morphology.dilated(level, 1);
        float dimmest = reflective ? DIMMEST * white : white;
        Parallel.rows(image.height, image.width, (from, to) -> {
            Enlargement rows = new Enlargement(level, cell, image.width);
            for (int y = from; y < to; y++) {
                float[] paper = rows.row(y);
                if (!even) {
                    followSteps(image, y, paper, low, high);
                }
                divide(image, y * image.width, paper, dimmest);
            }
        });
    }

    /** The lowest paper about each cell. The closing cuts off the tip of a shadow that meets the border at a slant. */
    private Plane feet() {
        Plane near = Morphology.eroded(level, 1);
        Plane far = Morphology.eroded(level, Cells.THIN_RADIUS);
        Window.of(level.width, level.height)
                .within(
                        Cells.THIN_RADIUS,
                        Cells.THIN_RADIUS,
                        level.width - Cells.THIN_RADIUS,
                        level.height - Cells.THIN_RADIUS)
                .visit((i, x, y) -> far.set(y * level.width + x, near.get(x, y)));
        return far;
    }

    /** On a step, any brightness between its two sides is paper. */
    private void followSteps(Plane image, int y, float[] paper, Plane low, Plane high) {
        for (int column = 0; column < low.width; column++) {
            float foot = low.get(y / cell * low.width + column);
            float top = high.get(y / cell * low.width + column);
            if (top - foot > STEP * top && top - foot > leastStep) {
                for (int x = column * cell; x < Math.min(column * cell + cell, paper.length); x++) {
                    paper[x] = Math.max(foot, Math.min(top, image.get(y * image.width + x)));
                }
            }
        }
    }

    private static void divide(Plane image, int row, float[] paper, float dimmest) {
        for (int x = 0; x < paper.length; x++) {
            image.set(row + x, (paper[x] - image.get(row + x)) / (paper[x] > dimmest ? paper[x] : dimmest));
        }
    }

    /** The rows of a grid's bilinear enlargement, one at a time. */
    private static final class Enlargement {
        private final Plane grid;
        private final int factor;
        private final float[] row;
        private float[] upper;
        private float[] lower;
        private int upperIndex = Integer.MIN_VALUE;

        Enlargement(Plane grid, int factor, int width) {
            this.grid = grid;
            this.factor = factor;
            row = new float[width];
            upper = new float[width];
            lower = new float[width];
        }

        /** Row y, in an array that the next call overwrites. */
        float[] row(int y) {
            float position = (y + 0.5f) / factor - 0.5f;
            int index = (int) Math.floor(position);
            if (index == upperIndex + 1) {
                float[] spare = upper;
                upper = lower;
                lower = widened(index + 1, spare);
            } else if (index != upperIndex) {
                upper = widened(index, upper);
                lower = widened(index + 1, lower);
            }
            upperIndex = index;
            blend(upper, lower, position - index, row);
            return row;
        }

        private static void blend(float[] from, float[] to, float share, float[] into) {
            for (int x = 0; x < into.length; x++) {
                into[x] = from[x] + share * (to[x] - from[x]);
            }
        }

        private float[] widened(int index, float[] into) {
            int start = Plane.clamp(index, grid.height) * grid.width;
            int x = 0;
            for (int column = -1; x < into.length; column++) {
                float left = grid.get(start + Math.max(column, 0));
                float slope = (grid.get(start + Math.min(column + 1, grid.width - 1)) - left) / factor;
                float centre = (column + 0.5f) * factor - 0.5f;
                for (int end = Math.min(into.length, (column + 1) * factor + factor / 2); x < end; x++) {
                    into[x] = left + slope * (x - centre);
                }
            }
            return into;
        }
    }
}
