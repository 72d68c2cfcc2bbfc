package org.splinetracer.internal.image;

/** The area, centre and spread of a set of pixels, each taken as a unit square. Immutable. */
public final class Moments {
    /** The moments of no pixels. */
    public static final Moments NONE = new Moments(0, 0, 0, 0, 0, 0);

    private final double area;
    private final double x;
    private final double y;

    /** The second moments about the centre, summed over the area. */
    private final double xx;

    private final double xy;
    private final double yy;

    private Moments(double area, double x, double y, double xx, double xy, double yy) {
        this.area = area;
        this.x = x;
        this.y = y;
        this.xx = xx;
        this.xy = xy;
        this.yy = yy;
    }

    /** The pixels of a row from one column up to, and not including, another. */
    public static Moments ofRun(int row, int start, int end) {
        double length = end - start;
        return new Moments(length, start + length / 2, row + 0.5, length * length * length / 12, 0, length / 12);
    }

    public static Moments of(Component component) {
        Moments sum = NONE;
        for (int run = 0; run < component.runCount(); run++) {
            sum = sum.plus(ofRun(component.runY(run), component.runStart(run), component.runEnd(run)));
        }
        return sum;
    }

    /** The moments of these pixels together with others, of which there is at least one. */
    public Moments plus(Moments other) {
        double both = area + other.area;
        double dx = other.x - x;
        double dy = other.y - y;
        double share = other.area / both;
        return new Moments(
                both,
                x + share * dx,
                y + share * dy,
                xx + other.xx + area * share * dx * dx,
                xy + other.xy + area * share * dx * dy,
                yy + other.yy + area * share * dy * dy);
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    /** The {@link #ellipseMisfit} as a share of the area. */
    public double misfitShare() {
        return ellipseMisfit() / area;
    }

    public double area() {
        return area;
    }

    /**
     * By how much the ellipse with the same covariance is larger than the set, in square pixels. That is 0 for an ellipse
     * and more for any other shape: 5 % of a rectangle's area, 21 % of a triangle's, and 12 % of that of two touching discs.
     */
    public double ellipseMisfit() {
        return 4 * Math.PI * Math.sqrt(Math.max(0, xx * yy - xy * xy)) / area - area;
    }
}
