package org.splinetracer.internal.snap;

import org.splinetracer.internal.image.Gaussian;
import org.splinetracer.internal.image.Plane;

/**
 * What a step through each pixel costs, computed a tile at a time as a search gets there. A pixel is cheap if a line or
 * an edge is strong there compared with its neighbourhood. The cost levels off at both ends, so that a strong line
 * nearby cannot lure a path from a faint but clear one. The constants were found by trial on retinas, sections of
 * nerve tissue and photographs.
 *
 * <p>Broad lines are looked for in a reduced image, whose pixels are the means of bin x bin pixels.
 */
abstract class StepCosts {
    /** The side of a tile is 2 to this power. */
    static final int TILE_BITS = 7;

    static final int TILE = 1 << TILE_BITS;

    /** Costs are whole numbers, in units of which this many make a cost of 1. */
    static final int UNIT = 32;

    /** The root of what a step costs for its length alone. The greater it is, the less a clear line is worth a detour. */
    private static final float LENGTH = 2.5f;

    /** The pixels round a tile that its filters read. */
    private static final int HALO = 20;

    /** The weight of the neighbourhood. */
    private static final float RIVALRY = 1.5f;

    /** A strength below this share of the pixel values is an error of rounding. */
    static final float ROUNDING = 1e-4f;

    final SearchImage image;
    final int bin;

    /** The size of the reduced image. */
    final int width;

    final int height;

    private final float blank;
    private final double neighbourhood;
    private final char[][][] tiles;

    /**
     * @param blank the relative strength that even a blank pixel has
     * @param neighbourhood the standard deviation of the neighbourhood, in pixels of the reduced image
     */
    StepCosts(SearchImage image, int bin, float blank, double neighbourhood) {
        this.blank = blank;
        this.neighbourhood = neighbourhood;
        this.image = image;
        this.bin = bin;
        width = (image.window().width() + bin - 1) / bin;
        height = (image.window().height() + bin - 1) / bin;
        tiles = new char[tileOf(width - 1, height - 1) + 1][][];
    }

    /** The strengths in a square of the reduced image, for each kind of step, and last the level to compare them with. */
    abstract Plane[] strengths(int left, int top, int side);

    /** Which of the {@link #strengths} counts for a step in one of the eight directions, from the right clockwise. */
    abstract int kind(int polarity, int direction);

    /** The cost of a pixel that has this strength relative to its neighbourhood. Noise has about 0.4. */
    final float costOf(float relativeStrength) {
        float root = LENGTH + 1 / (blank + relativeStrength);
        return root * root;
    }

    final int tileCount() {
        return tiles.length;
    }

    final int tileOf(int x, int y) {
        return (y >> TILE_BITS) * (((width - 1) >> TILE_BITS) + 1) + (x >> TILE_BITS);
    }

    static int indexInTile(int x, int y) {
        return ((y & (TILE - 1)) << TILE_BITS) | (x & (TILE - 1));
    }

    /** The costs of the tile that holds a pixel, by the kind of step and {@link #indexInTile}. */
    final char[][] tile(int x, int y) {
        int index = tileOf(x, y);
        if (tiles[index] == null) {
            tiles[index] = costs(strengths((x & -TILE) - HALO, (y & -TILE) - HALO, TILE + 2 * HALO));
        }
        return tiles[index];
    }

    private char[][] costs(Plane[] strengths) {
        Plane level = Gaussian.blurred(strengths[strengths.length - 1], neighbourhood);
        char[][] costs = new char[strengths.length - 1][TILE * TILE];
        for (int kind = 0; kind < costs.length; kind++) {
            for (int y = 0; y < TILE; y++) {
                convertRow(strengths[kind], level, y, costs[kind]);
            }
        }
        return costs;
    }

    private void convertRow(Plane strength, Plane level, int y, char[] costs) {
        for (int x = 0, pixel = (y + HALO) * level.width + HALO; x < TILE; x++, pixel++) {
            float relative = strength.get(pixel) / (RIVALRY * level.get(pixel) + Float.MIN_NORMAL);
            costs[y * TILE + x] = (char) (UNIT * costOf(relative));
        }
    }
}
