package org.splinetracer.internal.image;

/** The rows of a coarse grid's bilinear enlargement, one at a time. It is fastest if they are asked for in order. */
public final class Enlargement {
    private final Plane grid;
    private final int factor;
    private final float[] row;
    private float[] upper;
    private float[] lower;
    private int upperIndex = Integer.MIN_VALUE;

    /** Each cell of the grid becomes a square of {@code factor} pixels a side, and rows are cut off at a width. */
    public Enlargement(Plane grid, int factor, int width) {
        this.grid = grid;
        this.factor = factor;
        row = new float[width];
        upper = new float[width];
        lower = new float[width];
    }

    /** Row y, in an array that the next call overwrites. */
    public float[] row(int y) {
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
            float left = grid.values[start + Math.max(column, 0)];
            float slope = (grid.values[start + Math.min(column + 1, grid.width - 1)] - left) / factor;
            float centre = (column + 0.5f) * factor - 0.5f;
            for (int end = Math.min(into.length, (column + 1) * factor + factor / 2); x < end; x++) {
                into[x] = left + slope * (x - centre);
            }
        }
        return into;
    }
}
