package org.splinetracer.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.numeric.Vectors;

/** The mean of a scan's {@link Scan#value}s under a curve. What lies outside the scan, or is NaN in it, is left out. */
public final class Intensity {
    /** In pixels: how far the polyline that stands for a curve may lie from it. */
    private static final double FLATNESS = 0.001;

    /** In pixels, or square pixels: a smaller length or area is only rounding. */
    private static final double ROUNDING = 1e-9;

    private final Scan scan;
    private double sum;
    private double weight;

    private Intensity(Scan scan) {
        this.scan = scan;
    }

    /**
     * The mean inside a closed curve, where each pixel counts by its area that is inside and in no hole. Along an open
     * curve it is the mean over the length, of values that are interpolated between the pixels' centres. A 3D curve is
     * projected along z.
     *
     * @return NaN if no pixel counts
     */
    public static double mean(Scan scan, Curve curve, List<Curve> holes) {
        Intensity mean = new Intensity(scan);
        Points line = flattened(curve);
        if (curve.spline().isClosed()) {
            Map<Integer, List<double[]>> rows = new TreeMap<>();
            mean.addEdges(line, 1, rows);
            holes.forEach(hole -> mean.addEdges(flattened(hole), -1, rows));
            rows.forEach(mean::addRow);
        } else {
            mean.addAlong(line);
        }
        return mean.weight > ROUNDING ? mean.sum / mean.weight : Double.NaN;
    }

    private static Points flattened(Curve curve) {
        return FlatCurve.asSeen(Calibration.PIXELS, curve.spline()).flatten(FLATNESS);
    }

    private void add(double value, double share) {
        if (Double.isFinite(value)) {
            sum += share * value;
            weight += share;
        }
    }

    private void addAlong(Points line) {
        double length = 0;
        for (double[] piece : pieces(line, 2)) {
            double step = StrictMath.hypot(piece[2], piece[3]);
            add(interpolated(piece[0], piece[1]), step);
            length += step;
        }
        if (length <= ROUNDING) {
            add(interpolated(line.x(0), line.y(0)), 1);
        }
    }

    private double interpolated(double x, double y) {
        if (x < 0 || y < 0 || x > scan.width() || y > scan.height()) {
            return Double.NaN;
        }
        double u = Math.max(0, x - 0.5);
        double v = Math.max(0, y - 0.5);
        int right = Math.min((int) u + 1, scan.width() - 1);
        int below = Math.min((int) v + 1, scan.height() - 1);
        return Vectors.mix(
                Vectors.mix(scan.value((int) u, (int) v), scan.value(right, (int) v), u % 1),
                Vectors.mix(scan.value((int) u, below), scan.value(right, below), u % 1),
                v % 1);
    }

    /** Sorts the pieces of a polygon into rows, as their x and their descent. The sign makes a hole's area negative. */
    private void addEdges(Points polygon, int sign, Map<Integer, List<double[]>> rows) {
        double clockwise = sign * Math.signum(FlatCurve.area(polygon));
        for (double[] piece : pieces(polygon, 1)) {
            if (piece[1] >= 0 && piece[1] < scan.height()) {
                rows.computeIfAbsent((int) piece[1], unused -> new ArrayList<>())
                        .add(new double[] {Math.max(0, Math.min(scan.width(), piece[0])), clockwise * piece[3]});
            }
        }
    }

    /** By Green's theorem, each piece adds its descent times the integral of the row up to its x. */
    private void addRow(int y, List<double[]> pieces) {
        pieces.sort((a, b) -> Double.compare(a[0], b[0]));
        double covered = 0;
        for (int i = pieces.size() - 1; i > 0; i--) {
            covered += pieces.get(i)[1];
            double from = pieces.get(i - 1)[0];
            double to = pieces.get(i)[0];
            for (int x = (int) from; x < to && Math.abs(covered) > ROUNDING; x++) {
                add(scan.value(x, y), covered * (Math.min(to, x + 1) - Math.max(from, x)));
            }
        }
    }

    /**
     * Cuts a polyline at the lines of a grid on the scan, which has the given number of cells along a pixel's side.
     *
     * @return for each piece, the x and y of its middle and its step in x and y
     */
    private List<double[]> pieces(Points line, int cells) {
        List<double[]> pieces = new ArrayList<>();
        for (int i = 1; i < line.size(); i++) {
            double[] from = line.get(i - 1);
            double[] step = Vectors.minus(line.get(i), from);
            DoubleList shares = new DoubleList();
            shares.addAll(0, 1);
            for (int axis = 0; axis < 2; axis++) {
                double low = Math.min(from[axis], line.get(i, axis));
                double high = Math.max(from[axis], line.get(i, axis));
                double last = Math.min(high, axis == 0 ? scan.width() : scan.height());
                for (double at = Math.max(0, Math.floor(cells * low) + 1); at <= cells * last; at++) {
                    shares.add((at / cells - from[axis]) / step[axis]);
                }
            }
            double[] cuts = Arrays.stream(shares.toArray())
                    .filter(t -> t >= 0 && t <= 1)
                    .sorted()
                    .toArray();
            for (int k = 1; k < cuts.length; k++) {
                double[] middle = Vectors.plus(from, (cuts[k - 1] + cuts[k]) / 2, step);
                double share = cuts[k] - cuts[k - 1];
                pieces.add(new double[] {middle[0], middle[1], share * step[0], share * step[1]});
            }
        }
        return pieces;
    }
}
