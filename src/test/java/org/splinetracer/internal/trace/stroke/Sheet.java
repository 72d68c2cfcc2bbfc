package org.splinetracer.internal.trace.stroke;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.InkDetector;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.trace.skeleton.StrokePath;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** Paper to write on with a round pen, and a scanner that blurs a little. */
public final class Sheet {
    private final int width;
    private final int height;
    private final float[] coverage;
    private double noise = 0.01;
    private boolean bilevel;
    private boolean glowing;

    public Sheet(int width, int height) {
        this.width = width;
        this.height = height;
        coverage = new float[width * height];
    }

    public Sheet write(double pen, PenPath... paths) {
        for (PenPath path : paths) {
            write(path, share -> pen, share -> 1);
        }
        return this;
    }

    /** The pen's width and the ink's strength are functions of the share of the way. */
    public Sheet write(PenPath path, DoubleUnaryOperator pen, DoubleUnaryOperator strength) {
        List<double[]> points = path.points();
        for (int i = 0; i < points.size(); i++) {
            double share = i / Math.max(1, points.size() - 1.0);
            dab(points.get(i), pen.applyAsDouble(share) / 2, strength.applyAsDouble(share));
        }
        return this;
    }

    private void dab(double[] at, double radius, double strength) {
        for (int y = Math.max(0, (int) (at[1] - radius - 1)); y < Math.min(height, at[1] + radius + 1); y++) {
            for (int x = Math.max(0, (int) (at[0] - radius - 1)); x < Math.min(width, at[0] + radius + 1); x++) {
                double inside = Math.min(1, radius + 0.5 - StrokePath.norm(x + 0.5 - at[0], y + 0.5 - at[1]));
                coverage[y * width + x] = (float) Math.max(coverage[y * width + x], strength * inside);
            }
        }
    }

    /** Sets a rectangle to ink, at 1, or to paper, at 0. */
    Sheet fill(int left, int top, int right, int bottom, float value) {
        for (int y = top; y < bottom; y++) {
            for (int x = left; x < right; x++) {
                coverage[y * width + x] = value;
            }
        }
        return this;
    }

    /** Lets the ink take unevenly, as a pencil's does. */
    Sheet grainy() {
        Random random = new Random(3);
        for (int i = 0; i < coverage.length; i++) {
            coverage[i] *= random.nextFloat() < 0.3 ? 0 : 1;
        }
        return this;
    }

    /** The noise's standard deviation, as a share of the ink's contrast. */
    public Sheet noisy(double share) {
        noise = share;
        return this;
    }

    public Sheet bilevel(boolean twoValues) {
        bilevel = twoValues;
        return this;
    }

    /** Light on dark, as under a fluorescence microscope. */
    Sheet glowing() {
        glowing = true;
        return this;
    }

    Ink ink() {
        return InkDetector.inkOf(scan(), TraceOptions.centerline(), Progress.NONE);
    }

    public Scan scan() {
        Random random = new Random(1);
        float[] pixels = new float[coverage.length];
        for (int i = 0; i < pixels.length; i++) {
            double value = blurred(i % width, i / width) + noise * random.nextGaussian();
            value = bilevel ? (value > 0.5 ? 1 : 0) : value;
            pixels[i] = (float) (glowing ? 300 + 100 * value : 230 - 180 * value);
        }
        return Scan.ofFloats(width, height, pixels);
    }

    /** The kernel [1 2 1] / 4 on both axes. */
    private double blurred(int x, int y) {
        double sum = 0;
        for (int dy = -1; dy <= 1; dy++) {
            int row = Math.max(0, Math.min(height - 1, y + dy)) * width;
            sum += (2 - dy * dy)
                    * (coverage[row + Math.max(0, x - 1)]
                            + 2 * coverage[row + x]
                            + coverage[row + Math.min(width - 1, x + 1)]);
        }
        return sum / 16;
    }

    List<Curve> trace() {
        return trace(FitOptions.defaults());
    }

    List<Curve> trace(FitOptions options) {
        return Centerlines.extract(ink(), TraceOptions.defaults().withFit(options), new TraceLog(), Progress.NONE);
    }
}
