package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.testing.Shapes;

/**
 * Seeded line drawings with known strokes. They teach the fit what handwriting seldom shows: long lines that cross,
 * touch or end on each other, rings, scales and grids.
 */
final class LineDrawings {
    private static final double SIDE = 240;

    /** What a drawing shows. Half of the drawings are loose shapes, and the others take turns. */
    enum Subject {
        HATCHING,
        SCALE,
        STEM,
        RING,
        FLOURISH,
        SHAPES;

        static Subject of(int seed) {
            return seed % 2 == 0 ? SHAPES : values()[seed / 2 % (values().length - 1)];
        }
    }

    private final Random random;
    private final List<Points> strokes = new ArrayList<>();

    private LineDrawings(int seed) {
        random = new Random(new Random(seed).nextLong());
    }

    /**
     * The strokes of a drawing for a pen of this width. They go right and down, and stand in the order of their starts.
     */
    static List<Points> of(int seed, double pen) {
        LineDrawings drawing = new LineDrawings(seed);
        switch (Subject.of(seed)) {
            case HATCHING -> drawing.addHatching(pen);
            case SCALE -> drawing.addScale(pen);
            case STEM -> drawing.addStem(pen);
            case RING -> drawing.addRing(pen);
            case FLOURISH -> drawing.addFlourish(pen);
            case SHAPES -> drawing.addShapes(pen);
        }
        return drawing.strokes.stream()
                .map(stroke ->
                        key(stroke, 0, 1) <= key(stroke, stroke.size() - 1, 1) + 1e-6 ? stroke : stroke.reversed())
                .sorted(Comparator.comparingDouble(stroke -> key(stroke, 0, 0.4)))
                .toList();
    }

    private static double key(Points stroke, int point, double downward) {
        return stroke.x(point) + downward * stroke.y(point);
    }

    private void addShapes(double pen) {
        strokes.add(shape(new double[] {SIDE / 2, SIDE / 2}, random.nextDouble(2 * Math.PI), 0.5));
        for (int more = random.nextInt(4); more > 0; more--) {
            addOnAnother(pen);
        }
    }

    private void addFlourish(double pen) {
        strokes.add(Shapes.signature(random.nextLong(), 0, 0, 2 * SIDE, 0.7 * SIDE));
        addOnAnother(pen);
    }

    /** A ring, and a line through it or along its rim. */
    private void addRing(double pen) {
        double radius = random.nextDouble(20, 60);
        double heading = random.nextDouble(2 * Math.PI);
        strokes.add(arc(new double[2], heading, 1 / radius, 2 * Math.PI * radius, 0));
        double inward =
                random.nextInt(3) == 0 ? -pen * random.nextDouble(0.5, 0.95) : radius * random.nextDouble(0.15, 1);
        double[] middle = {-inward * Math.sin(heading), inward * Math.cos(heading)};
        strokes.add(arc(middle, heading, 0, radius * random.nextDouble(3, 5), 0.5));
    }

    /** Adds a shape that crosses a stroke, ends on it or touches it. */
    private void addOnAnother(double pen) {
        Points other = strokes.get(random.nextInt(strokes.size()));
        int at = random.nextInt(other.size() / 5, 4 * other.size() / 5);
        double[] along = Vectors.unit(Vectors.minus(other.get(at + 1), other.get(at)));
        double heading = Math.atan2(along[1], along[0]);
        int side = random.nextBoolean() ? 1 : -1;
        double kind = random.nextDouble();
        if (kind < 0.25) {
            double[] beside = Vectors.plus(
                    other.get(at), side * pen * random.nextDouble(0.5, 0.95), new double[] {-along[1], along[0]});
            strokes.add(arc(beside, heading, side / random.nextDouble(25, 70), random.nextDouble(100, 300), 0.5));
        } else {
            double share = kind < 0.6 ? 0 : random.nextDouble(0.2, 0.8);
            strokes.add(shape(
                    other.get(at),
                    heading
                            + side
                                    * (random.nextInt(4) == 0
                                            ? random.nextDouble(0.22, 0.45)
                                            : random.nextDouble(0.22, Math.PI - 0.22)),
                    share));
        }
    }

    /** A line, an arc, a ring or a sharp turn, which passes a point after a share of its length. */
    private Points shape(double[] point, double heading, double share) {
        double length = share == 0 ? 10 * Math.pow(SIDE / 10, random.nextDouble()) : random.nextDouble(90, SIDE);
        double kind = random.nextDouble();
        Points line = arc(point, heading, kind < 0.65 ? 0 : random.nextGaussian() / 60, length, share);
        if (kind > 0.15) {
            return line;
        }
        double back = heading + Math.PI + (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.12, 1.2);
        Points second = arc(line.get(line.size() - 1), back, 0, length, 0);
        return Points.of(Lists.concat(line.toList(), second.toList().subList(1, second.size())));
    }

    /** An arc that would go more than three quarters round becomes a ring, anticlockwise from just past the point. */
    private static Points arc(double[] point, double heading, double curvature, double length, double share) {
        if (Math.abs(curvature) * length > 1.5 * Math.PI) {
            double x = point[0] - Math.sin(heading) / curvature;
            double y = point[1] + Math.cos(heading) / curvature;
            double radius = 1 / Math.abs(curvature);
            double start = Math.atan2(point[1] - y, point[0] - x) - 0.3;
            return Shapes.sampled(100, t -> new double[] {
                x + radius * Math.cos(start - 2 * Math.PI * t), y + radius * Math.sin(start - 2 * Math.PI * t)
            });
        }
        return Shapes.sampled(100, t -> {
            double along = (t - share) * length;
            double half = curvature * along / 2;
            double chord = half == 0 ? along : along * Math.sin(half) / half;
            return new double[] {
                point[0] + chord * Math.cos(heading + half), point[1] + chord * Math.sin(heading + half)
            };
        });
    }

    /** A line with ticks on one side. */
    private void addScale(double pen) {
        double heading = random.nextBoolean() ? random.nextGaussian() / 10 : random.nextDouble(Math.PI);
        Points line = arc(new double[2], heading, 0, SIDE, 0);
        strokes.add(line);
        double across = heading + (random.nextBoolean() ? 1 : -1) * Math.PI / 2;
        for (int at = random.nextInt(15, 70); at < 90; at += random.nextInt(15, 70)) {
            strokes.add(arc(line.get(at), across, 0, pen * random.nextDouble(1.5, 5), 0));
        }
    }

    /** A stroke that curves up into a stem, comes back exactly along it, and curves away. */
    private void addStem(double pen) {
        double stem = pen * random.nextDouble(2, 12);
        double upward = -Math.PI / 2 + random.nextGaussian() / 5;
        Points up = arc(new double[2], upward, 0, stem, 0);
        Points in = arc(new double[2], upward, -1 / random.nextDouble(40, 120), random.nextDouble(50, 100), 1);
        Points out =
                arc(new double[2], upward + Math.PI, -1 / random.nextDouble(40, 120), random.nextDouble(50, 100), 0);
        strokes.add(
                Points.of(Lists.concat(in.toList(), up.toList(), up.reversed().toList(), out.toList())));
    }

    private void addHatching(double pen) {
        double pitch = pen * 1.9 * Math.pow(3.5, random.nextDouble());
        int count = random.nextInt(3, 7);
        double angle = random.nextDouble(Math.PI);
        for (double heading : new double[] {angle, angle + random.nextDouble(0.9, Math.PI / 2)}) {
            for (int i = 0; i < count; i++) {
                double aside = (i - (count - 1) / 2.0) * pitch;
                strokes.add(arc(
                        new double[] {-aside * Math.sin(heading), aside * Math.cos(heading)},
                        heading,
                        0,
                        (count + 2) * pitch,
                        0.5));
            }
        }
    }
}
