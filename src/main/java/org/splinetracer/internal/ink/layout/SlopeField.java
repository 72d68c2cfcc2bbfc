package org.splinetracer.internal.ink.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.AxisView;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;
import org.splinetracer.internal.numeric.Statistics;

/**
 * The slope dv/du of a ruling all over a page, which may be turned, curved or seen in perspective. Each tile of the page
 * is projected along many slopes, and the edges of the ruling add up best along their own.
 */
final class SlopeField {
    /** About 27°. */
    private static final double STEEPEST = 0.5;

    /** In pixels: the length along which a tile is projected, and the step between the columns that are read. */
    private static final int SPAN = 96;

    private static final int COLUMN_STEP = 3;
    private static final int COLUMNS = SPAN / COLUMN_STEP;

    /** The slopes that are tried differ by one pixel over the span. */
    private static final int SLOPES = 2 * (int) (STEEPEST * SPAN) + 1;

    /** A column is resampled in this many phases, so that it can be shifted by a fraction of a pixel. */
    private static final int PHASES = 4;

    /** In pixels: the least side of a tile. Larger images have about this many tiles along their longer side. */
    private static final int LEAST_TILE = 48;

    private static final int MOST_TILES = 16;

    /** In steps of the slope: how far the slopes of neighbouring tiles may differ. */
    private static final int BEND = 5;

    /** A tile shows a ruling if its best slope has this many times the energy of its median slope. */
    private static final float DISTINCT = 2;

    /** The number of tiles across over which the slopes are smoothed. */
    private static final int SMOOTHED = 5;

    private final AxisView view;
    private final int along;
    private final int across;
    private final double firstU;
    private final double stepU;
    private final double stepV;

    /** The slope at the centre of each tile, with u along the rows. */
    private final Plane slopes;

    private int ruledTiles;

    /** An edge counts in full once it is well above {@code faintest}, so that dark writing weighs no more than a rule. */
    SlopeField(AxisView view, float faintest, Progress progress) {
        this.view = view;
        int tile = Math.max(LEAST_TILE, Math.max(view.length, view.depth) / MOST_TILES);
        int range = Math.max(0, view.length - SPAN);
        along = 1 + (range + tile - 1) / tile;
        across = Math.max(1, view.depth / tile);
        firstU = (view.length - range) / 2.0;
        stepU = Math.max(1, range / Math.max(1.0, along - 1));
        stepV = (double) view.depth / across;
        float[][] energies = new float[along * across][];
        for (int i = 0; i < energies.length; i++) {
            progress.checkpoint((double) i / energies.length);
            energies[i] = energies(i % along, i / along, faintest);
        }
        slopes = new Plane(along, across);
        for (int i = 0; i < energies.length; i++) {
            slopes.set(i, bestSlope(energies[i], consensus(energies, i)));
            ruledTiles += Float.isNaN(slopes.get(i)) ? 0 : 1;
        }
        fillGaps();
        smoothAcross();
    }

    /** The share of the tiles that show lines. */
    double ruledShare() {
        return (double) ruledTiles / slopes.size();
    }

    /** The slope at a point. It goes on changing evenly from the outer tiles' centres to the border. */
    double at(double u, double v) {
        double x = (u - firstU) / stepU;
        double y = Math.max(0, Math.min(view.depth, v)) / stepV - 0.5;
        int i = Plane.clamp((int) x, Math.max(1, along - 1));
        int j = Plane.clamp((int) y, Math.max(1, across - 1));
        double upper = slopes.get(i, j) + (x - i) * (slopes.get(i + 1, j) - slopes.get(i, j));
        double lower = slopes.get(i, j + 1) + (x - i) * (slopes.get(i + 1, j + 1) - slopes.get(i, j + 1));
        return upper + (y - j) * (lower - upper);
    }

    /** The energy of a tile's projection along each slope, in units of their median. */
    private float[] energies(int i, int j, float faintest) {
        int margin = (int) (STEEPEST * SPAN / 2) + 1;
        int rows = (int) Math.ceil(stepV);
        int left = (int) (firstU + i * stepU) - SPAN / 2 + 1;
        float[][][] edges = new float[COLUMNS][][];
        Arrays.setAll(
                edges, c -> edges(left + c * COLUMN_STEP, (int) (j * stepV) - margin, rows + 2 * margin, faintest));
        int[] inked =
                IntStream.range(0, COLUMNS).filter(c -> edges[c].length > 0).toArray();
        float[] energies = new float[SLOPES];
        float[] sums = new float[rows];
        for (int s = 0; s < SLOPES && inked.length >= COLUMNS / 4; s++) {
            Arrays.fill(sums, 0);
            for (int c : inked) {
                double shift = margin + slopeOf(s) * COLUMN_STEP * (c - (COLUMNS - 1) / 2.0);
                int steps = (int) Math.round(PHASES * shift);
                add(edges[c][steps % PHASES], steps / PHASES, sums);
            }
            for (float sum : sums) {
                energies[s] += sum * sum;
            }
        }
        float median = Math.max(COLUMNS, new Quantiles(energies).median());
        for (int s = 0; s < SLOPES; s++) {
            energies[s] /= median;
        }
        return energies;
    }

    private static void add(float[] values, int from, float[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += values[from + i];
        }
    }

    /** The gradient down a part of a column, saturated to the range from -1 to 1, in each phase. Bare paper has none. */
    private float[][] edges(int u, int top, int count, float faintest) {
        if (u < 0 || u >= view.length) {
            return new float[0][];
        }
        float steepest = 0;
        float[] gradients = new float[count + 2];
        for (int i = Math.max(0, 2 - top); i < Math.min(count + 2, view.depth - top); i++) {
            float gradient = view.get(u, top + i) - view.get(u, top + i - 2);
            steepest = Math.max(steepest, Math.abs(gradient));
            gradients[i] = gradient / (Math.abs(gradient) + faintest);
        }
        // A quadratic B-spline blurs every phase alike, so that no slope is favoured.
        float[][] phases = new float[steepest < faintest / 2 ? 0 : PHASES][count];
        for (int phase = 0; phase < phases.length; phase++) {
            float t = (phase + 0.5f) / PHASES;
            float before = (1 - t) * (1 - t) / 2;
            float after = t * t / 2;
            for (int i = 0; i < count; i++) {
                phases[phase][i] =
                        before * gradients[i] + (1 - before - after) * gradients[i + 1] + after * gradients[i + 2];
            }
        }
        return phases;
    }

    private static double slopeOf(double step) {
        return step / SPAN - STEEPEST;
    }

    /** The step of the slope that the tiles about one agree on. It overrules a long stroke in a single tile. */
    private int consensus(float[][] energies, int tile) {
        double[] votes = new double[SLOPES];
        for (int near = 0; near < Plane.NEIGHBOURHOOD; near++) {
            float[] other = energies[slopes.neighbour(tile, near)];
            for (int s = 0; s < SLOPES; s++) {
                votes[s] += Math.log1p(other[peak(other, s, BEND / 2)]);
            }
        }
        int best = SLOPES / 2;
        for (int s = 0; s < SLOPES; s++) {
            best = votes[s] > votes[best] ? s : best;
        }
        return best;
    }

    private static int peak(float[] energies, int near, int reach) {
        int best = near;
        for (int s = Math.max(0, near - reach); s <= Math.min(SLOPES - 1, near + reach); s++) {
            best = energies[s] > energies[best] ? s : best;
        }
        return best;
    }

    /** The top of the parabola through the highest energy near a step, or NaN if there is no distinct peak. */
    private static float bestSlope(float[] energies, int near) {
        int s = peak(energies, near, BEND);
        if (energies[s] < DISTINCT || s == 0 || s == SLOPES - 1 || peak(energies, s, 1) != s) {
            return Float.NaN;
        }
        double bend = 2 * energies[s] - energies[s - 1] - energies[s + 1];
        return (float) slopeOf(s + (bend > 0 ? (energies[s + 1] - energies[s - 1]) / (2 * bend) : 0));
    }

    /** Puts each slope on a robust line through those of the tiles across, so that it does not follow an underline. */
    private void smoothAcross() {
        Plane measured = slopes.copy();
        int count = Math.min(across, SMOOTHED);
        for (int tile = 0; tile < slopes.size(); tile++) {
            int i = tile % along;
            int j = tile / along;
            int first = Math.max(0, Math.min(across - count, j - count / 2));
            double[] values = new double[count];
            // The first value is a vote for parallel lines.
            Arrays.setAll(values, k -> k == 0 ? 0 : measured.get(i, first + k) - measured.get(i, first + k - 1));
            double change = Statistics.median(values);
            Arrays.setAll(values, k -> measured.get(i, first + k) - change * (first + k - j));
            slopes.set(tile, (float) Statistics.median(values));
        }
    }

    /** Gives each tile without lines the mean of the others, weighted steeply by their nearness. */
    private void fillGaps() {
        Plane measured = slopes.copy();
        for (int i = 0; i < slopes.size(); i++) {
            double sum = 0;
            double weights = Double.MIN_NORMAL;
            for (int j = 0; j < slopes.size() && Float.isNaN(measured.get(i)); j++) {
                if (!Float.isNaN(measured.get(j))) {
                    double weight = Math.pow(Math.hypot(i % along - j % along, i / along - j / along), -4);
                    sum += weight * measured.get(j);
                    weights += weight;
                }
            }
            slopes.set(i, Float.isNaN(measured.get(i)) ? (float) (sum / weights) : measured.get(i));
        }
    }
}
