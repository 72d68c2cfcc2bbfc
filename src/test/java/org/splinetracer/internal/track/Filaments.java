package org.splinetracer.internal.track;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.curve.TSpline;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.numeric.Vectors;

/** Fluorescent filaments and cells, and a film of two filaments that drift, bend, grow and pass through each other. */
public final class Filaments {
    public static final int WIDTH = 260;
    public static final int HEIGHT = 220;
    public static final int FRAMES = 50;

    private static final double BLUR = 1.5;
    private static final double BACKGROUND = 300;
    private static final double PEAK = 400;
    static final double NOISE = 60;
    private static final double STEP = 0.5;

    private Filaments() {}

    /** Drifts down and grows. */
    public static Spline first(int frame) {
        return filament(110 + frame, 0.15 * frame, 0.15)
                .transformed(Affine.translation(125 + 0.2 * frame, 50 + 2.0 * frame));
    }

    /** Drifts up, turns and shrinks; it starts clear of the first, and crosses it for most of the film. */
    public static Spline second(int frame) {
        return filament(140 - 0.6 * frame, 2 - 0.1 * frame, -0.55 - 0.012 * frame)
                .transformed(Affine.translation(135 - 0.3 * frame, 160 - 1.5 * frame));
    }

    /** A wave round the origin. */
    static Spline filament(double length, double phase, double angle) {
        List<double[]> points = new ArrayList<>();
        for (int i = -8; i <= 8; i++) {
            double along = length * i / 16;
            points.add(new double[] {along, 7 * Math.sin(along / 24 + phase)});
        }
        return TSpline.through(Points.of(points), false).spline().transformed(Affine.rotation(angle));
    }

    /** Light that adds up where filaments cross, through a Gaussian point spread, with noise. */
    public static Scan photograph(long seed, Spline... filaments) {
        return photograph(seed, NOISE, filaments);
    }

    static Scan photograph(long seed, double noise, Spline... filaments) {
        float[] light = background(seed, noise);
        for (Spline filament : filaments) {
            Points emitters = filament.sample((int) (filament.length(0.1) / STEP));
            for (int i = 1; i < emitters.size(); i++) {
                double[] middle = Vectors.combine(0.5, emitters.get(i - 1), 0.5, emitters.get(i));
                shine(light, middle, PEAK * emitters.distance(i - 1, i) / (BLUR * Math.sqrt(2 * Math.PI)));
            }
        }
        return Scan.ofFloats(WIDTH, HEIGHT, light);
    }

    /** Solid cells that glow as brightly as a filament's ridge. */
    static Scan cells(long seed, double noise, Spline... outlines) {
        float[] inside = coverage(
                graphics -> Arrays.stream(outlines).map(Filaments::path).forEach(graphics::fill));
        float[] light = background(seed, noise);
        for (int i = 0; i < light.length; i++) {
            light[i] += (float) (PEAK * inside[i]);
        }
        return Scan.ofFloats(WIDTH, HEIGHT, light);
    }

    /** The share of each pixel that a painter covers. */
    public static float[] coverage(Consumer<Graphics2D> painter) {
        BufferedImage picture = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = picture.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        painter.accept(graphics);
        float[] coverage = new float[WIDTH * HEIGHT];
        for (int i = 0; i < coverage.length; i++) {
            coverage[i] = (picture.getRGB(i % WIDTH, i / WIDTH) & 0xff) / 255f;
        }
        return coverage;
    }

    public static Path2D path(Spline spline) {
        List<double[]> vertices = spline.flatten(0.01).toList();
        Path2D path = new Path2D.Double();
        path.moveTo(vertices.get(0)[0], vertices.get(0)[1]);
        vertices.forEach(vertex -> path.lineTo(vertex[0], vertex[1]));
        return path;
    }

    /** A cell with three lobes that travel round it as the phase grows. */
    static Spline cell(double x, double y, double radius, double phase) {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < 24; i++) {
            double angle = Math.PI * i / 12;
            double r = radius * (1 + 0.18 * Math.sin(3 * angle + phase));
            points.add(new double[] {x + r * Math.cos(angle), y + r * Math.sin(angle)});
        }
        return TSpline.through(Points.of(points), true).spline();
    }

    private static float[] background(long seed, double noise) {
        Random random = new Random(seed);
        float[] light = new float[WIDTH * HEIGHT];
        for (int i = 0; i < light.length; i++) {
            light[i] = (float) (BACKGROUND + noise * random.nextGaussian());
        }
        return light;
    }

    private static void shine(float[] light, double[] at, double strength) {
        int radius = (int) (4 * BLUR);
        for (int y = Math.max(0, (int) at[1] - radius); y <= Math.min(HEIGHT - 1, at[1] + radius); y++) {
            for (int x = Math.max(0, (int) at[0] - radius); x <= Math.min(WIDTH - 1, at[0] + radius); x++) {
                double distance = Math.hypot(x + 0.5 - at[0], y + 0.5 - at[1]) / BLUR;
                light[y * WIDTH + x] += (float) (strength * Math.exp(-distance * distance / 2));
            }
        }
    }

    /** The mean distance between two curves, both ways. */
    public static double meanError(Spline a, Spline b) {
        return (meanDistance(a, b) + meanDistance(b, a)) / 2;
    }

    private static double meanDistance(Spline from, Spline to) {
        return from.sample(60).toList().stream()
                .mapToDouble(to::distanceTo)
                .average()
                .orElseThrow();
    }
}
