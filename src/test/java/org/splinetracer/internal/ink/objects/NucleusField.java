package org.splinetracer.internal.ink.objects;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Gaussian;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Window;

/** A microscope's field of elliptic nuclei, whose places and areas are known. */
final class NucleusField {
    /** For each nucleus, x and y of its centre and its area. */
    final List<double[]> nuclei = new ArrayList<>();

    private final Plane dye;
    private final Random random = new Random(7);
    private DoubleBinaryOperator background = (x, y) -> 20;
    private double noise = 2;

    NucleusField(int width, int height) {
        dye = new Plane(width, height);
    }

    /** Rows of nuclei of about one radius. Every third is a pair that touches. */
    static NucleusField crowded(int size, double radius) {
        NucleusField field = new NucleusField(size, size);
        int count = 0;
        for (double y = 3 * radius; y < size - 2.5 * radius; y += 5.5 * radius) {
            for (double x = 3 * radius; x < size - 2.5 * radius; x += 5.5 * radius) {
                double angle = Math.PI * field.random.nextDouble();
                double offset = count++ % 3 == 0 ? 0.88 * radius : 0;
                for (int side = offset > 0 ? -1 : 1; side <= 1; side += 2) {
                    field.ellipse(
                            x + side * offset * Math.sin(angle),
                            y - side * offset * Math.cos(angle),
                            radius * (1 + 0.3 * field.random.nextDouble()),
                            0.92 * radius,
                            angle,
                            80 + 40 * field.random.nextDouble());
                }
            }
        }
        return field;
    }

    NucleusField disc(double x, double y, double radius, double height) {
        return ellipse(x, y, radius, radius, 0, height);
    }

    NucleusField ellipse(double x, double y, double major, double minor, double angle, double height) {
        nuclei.add(new double[] {x, y, Math.PI * major * minor});
        return paint(x, y, major, minor, angle, height);
    }

    /** Gives a disc another height, without making a nucleus of it. */
    NucleusField spot(double x, double y, double radius, double height) {
        return paint(x, y, radius, radius, 0, height);
    }

    private NucleusField paint(double x, double y, double major, double minor, double angle, double height) {
        Window.of(dye.width, dye.height)
                .within((long) (x - major - 2), (long) (y - major - 2), (long) (x + major + 2), (long) (y + major + 2))
                .visit((unused, column, row) -> {
                    double along = (column + 0.5 - x) * Math.cos(angle) + (row + 0.5 - y) * Math.sin(angle);
                    double across = (row + 0.5 - y) * Math.cos(angle) - (column + 0.5 - x) * Math.sin(angle);
                    double share =
                            Math.max(0, Math.min(1, 0.5 + minor * (1 - Math.hypot(along / major, across / minor))));
                    int pixel = row * dye.width + column;
                    dye.set(pixel, (float) (dye.get(pixel) + share * (height - dye.get(pixel))));
                });
        return this;
    }

    NucleusField on(DoubleBinaryOperator newBackground) {
        background = newBackground;
        return this;
    }

    NucleusField noisy(double deviation) {
        noise = deviation;
        return this;
    }

    /** The nuclei shine in the dark, in floats times a gain, which may be negative. */
    Scan glowing(double gain) {
        Plane blurred = Gaussian.blurred(dye, 1);
        float[] pixels = new float[dye.size()];
        Window.of(dye.width, dye.height)
                .visit((i, x, y) -> pixels[i] = (float)
                        (gain * (blurred.get(i) + background.applyAsDouble(x, y) + noise * random.nextGaussian())));
        return Scan.ofFloats(dye.width, dye.height, pixels);
    }

    Scan glowing() {
        return glowing(1);
    }

    /** The nuclei have one colour, and those of another field a second, as 0xRRGGBB on a ground. */
    Scan beside(NucleusField other, int ground, int colour, int otherColour) {
        Plane first = Gaussian.blurred(dye, 1);
        Plane second = Gaussian.blurred(other.dye, 1);
        int[] pixels = new int[dye.size()];
        for (int i = 0; i < pixels.length; i++) {
            for (int shift = 0; shift < 24; shift += 8) {
                int base = ground >> shift & 0xff;
                double level = base
                        + first.get(i) / 100 * ((colour >> shift & 0xff) - base)
                        + second.get(i) / 100 * ((otherColour >> shift & 0xff) - base)
                        + noise * random.nextGaussian();
                pixels[i] |= (int) Math.max(0, Math.min(255, level)) << shift;
            }
        }
        return Scan.ofRgb(dye.width, dye.height, pixels);
    }

    /** The nuclei hold haematoxylin, and the background is the amount of eosin, in white light. */
    Scan stained() {
        double[] haematoxylin = {0.65, 0.70, 0.29};
        double[] eosin = {0.07, 0.99, 0.11};
        Plane blurred = Gaussian.blurred(dye, 1);
        int[] pixels = new int[dye.size()];
        Window.of(dye.width, dye.height).visit((i, x, y) -> {
            for (int channel = 0; channel < 3; channel++) {
                double density =
                        blurred.get(i) * haematoxylin[channel] + background.applyAsDouble(x, y) * eosin[channel];
                double level = 235 * Math.exp(-density / 70) + noise * random.nextGaussian();
                pixels[i] = pixels[i] << 8 | (int) Math.max(0, Math.min(255, level));
            }
        });
        return Scan.ofRgb(dye.width, dye.height, pixels);
    }
}
