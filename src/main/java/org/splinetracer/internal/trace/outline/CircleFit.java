package org.splinetracer.internal.trace.outline;

import java.util.function.Predicate;

/**
 * The circle or line that fits consecutive points of a contour by least squares. In a frame along their chord it is
 * v = a + b u + c (u² + v²), which is linear in its unknowns and stays well conditioned as the circle flattens.
 */
final class CircleFit {
    static final int LONGEST_REACH = 36;

    /** The numbers of points that {@link #longest} tries on each side. */
    private static final int[] REACHES = {2, 3, 4, 6, 8, 11, 15, 20, 27, LONGEST_REACH};

    /** In px²: keeps the sums of coincident points from being divided by zero. */
    private static final double TINY = 1e-9;

    final int from;
    final int to;
    private final Contour contour;
    private final double originX;
    private final double originY;
    private final double alongX;
    private final double alongY;
    private double a;
    private double b;
    private double c;

    /**
     * Fits the points from one index up to and including another.
     *
     * @param leastBend in pixels: the bend is shrunk toward a line, and dropped if it explains less than this squared
     */
    CircleFit(Contour contour, int from, int to, double leastBend) {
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
        solve(leastBend * leastBend);
    }

    /**
     * Grows an arc about a point, by at most the given numbers of points back and ahead, until two sizes in a row do
     * not fit.
     *
     * @return the longest arc that fits, or else the shortest
     */
    static CircleFit longest(
            Contour contour, int index, int back, int ahead, double leastBend, Predicate<CircleFit> fits) {
        CircleFit best = new CircleFit(contour, index - Math.min(back, 2), index + Math.min(ahead, 2), leastBend);
        for (int i = 1, misfits = 0; i < REACHES.length && REACHES[i - 1] < Math.max(back, ahead) && misfits < 2; i++) {
            CircleFit arc = new CircleFit(
                    contour, index - Math.min(back, REACHES[i]), index + Math.min(ahead, REACHES[i]), leastBend);
            misfits = fits.test(arc) ? 0 : misfits + 1;
            best = misfits == 0 ? arc : best;
        }
        return best;
    }

    private void solve(double leastExplained) {
        double uu = TINY;
        double uv = 0;
        double w = 0;
        double uw = 0;
        double vw = 0;
        double ww = 0;
        for (int i = from; i <= to; i++) {
            double u = u(contour.x(i), contour.y(i));
            double v = v(contour.x(i), contour.y(i));
            double square = u * u + v * v;
            uu += u * u;
            uv += u * v;
            w += square;
            uw += u * square;
            vw += v * square;
            ww += square * square;
        }
        // Only the part of w = u² + v² that no line in u explains can tell the bend.
        double slope = uw / uu;
        double residual = Math.max(TINY, ww - w * w / count() - uw * slope);
        double bend = (vw - uv * slope) / residual;
        double explained = bend * bend * residual;
        c = count() > 3 && explained > leastExplained ? bend * (1 - leastExplained / explained) : 0;
        b = uv / uu - c * slope;
        a = -c * w / count();
    }

    private double u(double x, double y) {
        return (x - originX) * alongX + (y - originY) * alongY;
    }

    private double v(double x, double y) {
        return (y - originY) * alongX - (x - originX) * alongY;
    }

    private int count() {
        return to - from + 1;
    }

    /** The distance of a nearby point, positive to the right of the contour's direction on the screen. */
    double offset(double x, double y) {
        double u = u(x, y);
        double v = v(x, y);
        double slope = b + 2 * c * u;
        double rise = 1 - 2 * c * v;
        return (v - a - b * u - c * (u * u + v * v)) / Math.sqrt(slope * slope + rise * rise + TINY);
    }

    /** The distance of the contour's point at an index. */
    double distance(int index) {
        return Math.abs(offset(contour.x(index), contour.y(index)));
    }

    /** The unit vector along which {@link #offset} grows at a point. */
    double[] normal(double x, double y) {
        double du = -b - 2 * c * u(x, y);
        double dv = 1 - 2 * c * v(x, y);
        double length = Math.sqrt(du * du + dv * dv + TINY);
        return new double[] {(du * alongX - dv * alongY) / length, (du * alongY + dv * alongX) / length};
    }

    /** The point of the arc that is nearest to a nearby point. */
    double[] project(double x, double y) {
        double[] normal = normal(x, y);
        double offset = offset(x, y);
        return new double[] {x - offset * normal[0], y - offset * normal[1]};
    }

    /** The standard deviation of the points about the arc. */
    double scatter() {
        double sum = 0;
        for (int i = from; i <= to; i++) {
            double distance = distance(i);
            sum += distance * distance;
        }
        return Math.sqrt(sum / Math.max(1, count() - (c == 0 ? 2 : 3)));
    }

    /** The distance of the farthest point. */
    double worst() {
        double worst = 0;
        for (int i = from; i <= to; i++) {
            worst = Math.max(worst, distance(i));
        }
        return worst;
    }
}
