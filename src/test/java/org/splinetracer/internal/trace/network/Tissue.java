package org.splinetracer.internal.trace.network;

import java.util.Random;
import org.splinetracer.Splines;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.trace.stroke.PenPath;
import org.splinetracer.options.TraceOptions;

/** A noisy, unevenly lit micrograph of lines with a Gaussian profile. */
public final class Tissue {
    /** The full width at half height of a Gaussian, in standard deviations. */
    private static final double FULL_WIDTH = 2.355;

    private final int width;
    private final int height;
    private final float[] lines;
    private double noise = 4;
    private boolean glowing;
    private double field = Double.POSITIVE_INFINITY;

    public Tissue(int width, int height) {
        this.width = width;
        this.height = height;
        lines = new float[width * height];
    }

    /** Adds lines with a full width at half their contrast, which is in grey levels. */
    public Tissue with(double lineWidth, double contrast, PenPath... paths) {
        double sigma = lineWidth / FULL_WIDTH;
        for (PenPath path : paths) {
            for (int i = 0; i < path.points().size(); i += 2) {
                dab(path.points().get(i), sigma, contrast);
            }
        }
        return this;
    }

    private void dab(double[] at, double sigma, double contrast) {
        for (int y = Math.max(0, (int) (at[1] - 3 * sigma)); y < Math.min(height, at[1] + 3 * sigma); y++) {
            for (int x = Math.max(0, (int) (at[0] - 3 * sigma)); x < Math.min(width, at[0] + 3 * sigma); x++) {
                double dx = (x + 0.5 - at[0]) / sigma;
                double dy = (y + 0.5 - at[1]) / sigma;
                lines[y * width + x] =
                        (float) Math.max(lines[y * width + x], contrast * Math.exp(-(dx * dx + dy * dy) / 2));
            }
        }
    }

    /** The standard deviation of the noise, in grey levels. */
    public Tissue noisy(double levels) {
        noise = levels;
        return this;
    }

    /** Light lines on nearly black, as under a fluorescence microscope. */
    public Tissue glowing() {
        glowing = true;
        return this;
    }

    /** Leaves only a disc in the middle lit, as a fundus camera does. */
    public Tissue inField(double radius) {
        field = radius;
        return this;
    }

    public Scan scan() {
        Random random = new Random(5);
        float[] pixels = new float[lines.length];
        for (int i = 0; i < pixels.length; i++) {
            int x = i % width;
            int y = i / width;
            double ground = 140 + 30 * Math.sin(x / 70.0) + 20 * Math.cos(y / 50.0);
            double value = glowing ? ground / 7 + lines[i] : ground - lines[i];
            boolean lit = Math.hypot(x - width / 2.0, y - height / 2.0) < field;
            pixels[i] = (float) (lit ? value + noise * random.nextGaussian() : 5);
        }
        return Scan.ofFloats(width, height, pixels);
    }

    Drawing trace(TraceOptions options) {
        return Splines.trace(scan(), options);
    }

    Drawing trace() {
        return trace(TraceOptions.network());
    }
}
