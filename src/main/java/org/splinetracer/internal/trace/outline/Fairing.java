package org.splinetracer.internal.trace.outline;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.trace.outline.Contour.Kind;

/**
 * Smooths a contour until it has no tight bend. A ring keeps its area. Corners and the image's border stay where they
 * are, and each stretch between two corners is smoothed alone.
 */
final class Fairing {
    /** A stretch is sampled at about every pixel, within these numbers of steps. */
    private static final int FEWEST_STEPS = 12;

    private static final int MOST_STEPS = 256;

    /** As a share of its length: a wider Gaussian would leave nothing of a stretch's shape. */
    private static final double WIDEST = 0.1;

    /** A thin spike recedes a little in each round. */
    private static final int MOST_ROUNDS = 40;

    private final double sigma;
    private final double leastRadius;

    /** Takes the standard deviation of the Gaussian along the contour, and the tightest bend to leave, in pixels. */
    Fairing(double sigma, double leastRadius) {
        this.sigma = sigma;
        this.leastRadius = leastRadius;
    }

    Contour apply(Contour contour) {
        Contour.Builder result = new Contour.Builder();
        int[] corners = IntStream.range(0, contour.size())
                .filter(i -> contour.kind(i) == Kind.CORNER)
                .toArray();
        if (corners.length == 0) {
            Stretch ring = new Stretch(contour, 0, contour.size(), true);
            faired(ring).withArea(ring.area()).addTo(result, Kind.EDGE);
        }
        for (int i = 0; i < corners.length; i++) {
            int end = i + 1 < corners.length ? corners[i + 1] : corners[0] + contour.size();
            Stretch stretch = new Stretch(contour, corners[i], end, false);
            boolean onEdge = contour.kind(corners[i] + 1) == Kind.EDGE;
            (onEdge ? faired(stretch) : stretch).addTo(result, onEdge ? Kind.EDGE : Kind.BORDER);
        }
        return result.build(true);
    }

    private Stretch faired(Stretch rough) {
        double length = rough.length();
        int steps = (int) Math.max(rough.closed ? FEWEST_STEPS : 2, Math.min(MOST_STEPS, length));
        double width = Math.min(sigma / length, WIDEST) * steps;
        Stretch stretch = rough.evened(steps);
        int rounds = 0;
        do {
            stretch = stretch.smoothed(Math.max(1, width)).evened(steps);
        } while (++rounds < MOST_ROUNDS && stretch.bendsTighterThan(leastRadius));
        return stretch;
    }

    /** A polyline. The last point of a ring repeats its first. */
    private static final class Stretch {
        private final double[] xs;
        private final double[] ys;
        private final int steps;
        private final boolean closed;

        Stretch(Contour contour, int from, int to, boolean closed) {
            this(
                    IntStream.rangeClosed(from, to).mapToDouble(contour::x).toArray(),
                    IntStream.rangeClosed(from, to).mapToDouble(contour::y).toArray(),
                    closed);
        }

        private Stretch(double[] xs, double[] ys, boolean closed) {
            this.xs = xs;
            this.ys = ys;
            this.closed = closed;
            steps = xs.length - 1;
        }

        /** The length of the step that leaves a point. */
        private double step(int i) {
            double dx = xs[i + 1] - xs[i];
            double dy = ys[i + 1] - ys[i];
            return Math.sqrt(dx * dx + dy * dy);
        }

        double length() {
            return IntStream.range(0, steps).mapToDouble(this::step).sum();
        }

        double area() {
            return IntStream.range(0, steps)
                    .mapToDouble(i -> (xs[i] - xs[i + 1]) * (ys[i] + ys[i + 1]) / 2)
                    .sum();
        }

        /** The ring scaled about its middle to an area. */
        Stretch withArea(double area) {
            double factor = area * area() > 0 ? Math.sqrt(area / area()) : 1;
            return new Stretch(scaled(xs, factor), scaled(ys, factor), closed);
        }

        private double[] scaled(double[] values, double factor) {
            double middle = Arrays.stream(values, 0, steps).sum() / steps;
            return Arrays.stream(values)
                    .map(value -> middle + factor * (value - middle))
                    .toArray();
        }

        /** The same line in a number of equal steps. */
        Stretch evened(int count) {
            double[] x = new double[count + 1];
            double[] y = new double[count + 1];
            double spacing = length() / count;
            double passed = 0;
            for (int k = 0, i = 0; k < count; k++) {
                while (i + 1 < steps && passed + step(i) <= k * spacing) {
                    passed += step(i++);
                }
                double share = step(i) > 0 ? (k * spacing - passed) / step(i) : 0;
                x[k] = xs[i] + share * (xs[i + 1] - xs[i]);
                y[k] = ys[i] + share * (ys[i + 1] - ys[i]);
            }
            x[count] = xs[steps];
            y[count] = ys[steps];
            return new Stretch(x, y, closed);
        }

        /** The line under a Gaussian whose width is in steps. */
        Stretch smoothed(double width) {
            double[] kernel = new double[Math.min(steps, (int) Math.ceil(3 * width)) + 1];
            Arrays.setAll(kernel, k -> StrictMath.exp(-k * k / (2 * width * width)));
            double[] weights = Vectors.times(1 / (2 * Arrays.stream(kernel).sum() - 1), kernel);
            return new Stretch(twiced(xs, weights), twiced(ys, weights), closed);
        }

        /** A blur shrinks a line, so what it took away is blurred too and given back. */
        private double[] twiced(double[] values, double[] kernel) {
            double[] once = blurred(values, kernel);
            return Vectors.plus(once, 1, blurred(Vectors.minus(values, once), kernel));
        }

        private double[] blurred(double[] values, double[] kernel) {
            double[] blurred = values.clone();
            for (int i = closed ? 0 : 1; i < (closed ? steps + 1 : steps); i++) {
                blurred[i] *= kernel[0];
                for (int k = 1; k < kernel.length; k++) {
                    blurred[i] += kernel[k] * (at(values, i - k) + at(values, i + k));
                }
            }
            return blurred;
        }

        /** Past its ends a ring goes round, and an open line goes on as if turned about that end. */
        private double at(double[] values, int i) {
            if (i < 0) {
                return closed ? values[i + steps] : 2 * values[0] - values[-i];
            }
            return i <= steps ? values[i] : closed ? values[i - steps] : 2 * values[steps] - values[2 * steps - i];
        }

        /** Whether, at even steps, some second difference is greater than on a circle of a radius. */
        boolean bendsTighterThan(double radius) {
            double spacing = length() / steps;
            double most = spacing * spacing / radius;
            return IntStream.range(0, steps).anyMatch(i -> {
                double x = at(xs, i - 1) - 2 * xs[i] + xs[i + 1];
                double y = at(ys, i - 1) - 2 * ys[i] + ys[i + 1];
                return x * x + y * y > most * most;
            });
        }

        /** Adds all points but the last. The first of an open line is a corner. */
        void addTo(Contour.Builder contour, Kind kind) {
            for (int i = 0; i < steps; i++) {
                contour.add(xs[i], ys[i], i == 0 && !closed ? Kind.CORNER : kind);
            }
        }
    }
}
