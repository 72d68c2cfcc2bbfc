package org.splinetracer.internal.image;

/** A plane seen along its rows or along its columns: u runs along, and v across. Outside it lies paper. */
public final class AxisView {
    public final boolean upright;
    public final int length;
    public final int depth;

    private final float[] values;
    private final int along;
    private final int across;

    /** With {@code upright}, u is y and v is x. */
    public AxisView(Plane plane, boolean upright) {
        this.upright = upright;
        values = plane.values;
        length = upright ? plane.height : plane.width;
        depth = upright ? plane.width : plane.height;
        along = upright ? plane.width : 1;
        across = upright ? 1 : plane.width;
    }

    public float get(int u, int v) {
        return v < 0 || v >= depth ? 0 : values[u * along + v * across];
    }

    /** The value of lane u at a v between its pixels, by cubic interpolation. Here the border repeats. */
    public float between(int u, double v) {
        int row = (int) Math.floor(v);
        return CubicConvolution.mix(
                values[pixel(u, Plane.clamp(row - 1, depth))],
                values[pixel(u, Plane.clamp(row, depth))],
                values[pixel(u, Plane.clamp(row + 1, depth))],
                values[pixel(u, Plane.clamp(row + 2, depth))],
                (float) (v - row));
    }

    /** The index of a pixel in the plane. */
    public int pixel(int u, int v) {
        return u * along + v * across;
    }
}
