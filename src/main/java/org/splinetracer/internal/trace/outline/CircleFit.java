package org.splinetracer.internal.trace.outline;

/**
 * The circle or line that fits a stretch of a contour by least squares. In a frame along the stretch's chord it is
 * v = a + b u + c (u² + v²), which is linear in its unknowns and stays well behaved as the circle flattens.
 */
final class CircleFit {
    /** In px²: keeps the sums of coincident points from being divided by zero. */
    private static final double TINY = 1e-9;

    private final Contour contour;
    private final int from;
    private final int to;
    private final double originX;
    private final double originY;
    private final double alongX;
    private final double alongY;
    private double a;
    private double b;
    private double c;

    /** The sum of u², and that of the squares of what a line in u leaves of u² + v². */
    private double spread = TINY;

    private double bendSpread = TINY;

    /** The slope of that line. */
    private double bendSlope;

    private CircleFit(Contour contour, int from, int to) {
        this.contour = contour;
        this.from = from;
        this.to = to;
        double sumX = 0;
        double sumY = 0;
        for (int i = from; i <= to; i++) {
            sumX += contour.x(i);
            sumY += contour.y(i);
        }
        originX = sumX / count();
        originY = sumY / count();
        double chord = contour.distance(from, contour.x(to), contour.y(to));
        alongX = chord > 0 ? (contour.x(to) - contour.x(from)) / chord : 1;
        alongY = chord > 0 ? (contour.y(to) - contour.y(from)) / chord : 0;
    }

    /**
     * Fits the points from one index up to and including another.
     *
     * @param doubt in pixels: the bend is believed as far as it explains more than the square of this
     */
    static CircleFit fit(Contour contour, int from, int to, double doubt) {
        CircleFit arc = new CircleFit(contour, from, to);
        arc.solve(doubt);
        return arc;
    }

    private void solve(double doubt) {
        double uv = 0;
        double w = 0;
        double uw = 0;
        double vw = 0;
        double ww = 0;
        for (int i = from; i <= to; i++) {
            double u = u(contour.x(i), contour.y(i));
            double v = v(contour.x(i), contour.y(i));
            double square = u * u + v * v;
            spread += u * u;
            uv += u * v;
            w += square;
            uw += u * square;
            vw += v * square;
            ww += square * square;
        }
        bendSlope = uw / spread;
        bendSpread = Math.max(TINY, ww - w * w / count() - uw * bendSlope);
        double bend = (vw - uv * bendSlope) / bendSpread;
        double explained = bend * bend * bendSpread;
        c = count() > 3 && explained > doubt * doubt ? bend * (1 - doubt * doubt / explained) : 0;
        b = uv / spread - c * bendSlope;
        a = -c * w / count();
    }

    private double u(double x, double y) {
        return (x - originX) * alongX + (y - originY) * alongY;
    }

    private double v(double x, double y) {
        return (y - originY) * alongX - (x - originX) * alongY;
    }

    int count() {
        return to - from + 1;
    }

    /** The distance of a nearby point, positive to the right of the contour's way on the screen. */
    double offset(double x, double y) {
        double u = u(x, y);
        double v = v(x, y);
        double slope = b + 2 * c * u;
        double rise = 1 - 2 * c * v;
        return (v - a - b * u - c * (u * u + v * v)) / Math.sqrt(slope * slope + rise * rise + TINY);
    }

    /** The unit vector along which {@link #offset} grows at a point. */
    double[] normal(double x, double y) {
        double du = -b - 2 * c * u(x, y);
        double dv = 1 - 2 * c * v(x, y);
        double length = Math.sqrt(du * du + dv * dv + TINY);
        return new double[] {(du * alongX - dv * alongY) / length, (du * alongY + dv * alongX) / length};
    }

    /** The variance of the direction at a point, in rad², for points with a variance of 1 px². */
    double directionVariance(double x, double y) {
        double lever = 2 * u(x, y) - bendSlope;
        return 1 / spread + (c == 0 ? 0 : lever * lever / bendSpread);
    }

    /** The standard deviation of the points about the arc. */
    double scatter() {
        double sum = 0;
        for (int i = from; i <= to; i++) {
            double offset = offset(contour.x(i), contour.y(i));
            sum += offset * offset;
        }
        return Math.sqrt(sum / Math.max(1, count() - (c == 0 ? 2 : 3)));
    }

    /** The distance of the farthest point. */
    double worst() {
        double worst = 0;
        for (int i = from; i <= to; i++) {
            worst = Math.max(worst, Math.abs(offset(contour.x(i), contour.y(i))));
        }
        return worst;
    }
}
