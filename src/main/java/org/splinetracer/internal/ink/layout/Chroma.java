package org.splinetracer.internal.ink.layout;

import java.util.Arrays;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Plane;
import org.splinetracer.internal.image.Quantiles;

/** Compares the colours of inks on a page, whatever their darkness and the paper's own colour. */
final class Chroma {
    private static final int SAMPLES = 1024;

    private final Scan scan;
    private final Plane darkness;
    private final float[] paper = new float[3];

    /** The scan is in colour, and as large as its darkness. */
    Chroma(Scan scan, Plane darkness) {
        this.scan = scan;
        this.darkness = darkness;
        float[] values = new float[Math.min(SAMPLES, darkness.size())];
        for (int channel = 0; channel < paper.length; channel++) {
            for (int i = 0; i < values.length; i++) {
                values[i] = level(Quantiles.sampleIndex(i, values.length, darkness.size()), channel);
            }
            paper[channel] = Math.max(1, new Quantiles(values).median());
        }
    }

    private int level(int pixel, int channel) {
        return scan.rgb(pixel % darkness.width, pixel / darkness.width) >> (16 - 8 * channel) & 0xff;
    }

    /** How much more red, and how much more blue, than green some pixels reflect for each unit of their darkness. */
    double[] of(int[] pixels) {
        double[] sums = new double[2];
        double dark = Float.MIN_NORMAL;
        for (int pixel : pixels) {
            double green = level(pixel, 1) / paper[1];
            sums[0] += level(pixel, 0) / paper[0] - green;
            sums[1] += level(pixel, 2) / paper[2] - green;
            dark += Math.max(0, darkness.get(pixel));
        }
        return new double[] {sums[0] / dark, sums[1] / dark};
    }

    /** The same for the 3 x 3 pixels about one, since scanners and JPEG keep colour less sharp than brightness. */
    double[] about(int pixel) {
        int[] pixels = new int[Plane.NEIGHBOURHOOD];
        Arrays.setAll(pixels, near -> darkness.neighbour(pixel, near));
        return of(pixels);
    }

    static double distance(double[] one, double[] other) {
        return Math.hypot(one[0] - other[0], one[1] - other[1]);
    }
}
