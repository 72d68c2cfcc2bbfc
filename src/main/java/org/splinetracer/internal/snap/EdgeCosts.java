package org.splinetracer.internal.snap;

import java.util.Arrays;
import org.splinetracer.internal.image.Gaussian;
import org.splinetracer.internal.image.Plane;

/**
 * The costs of steps along edges. An edge's strength is the gradient across the step, summed in squares over the
 * channels of CIELAB (Di Zenzo 1986).
 */
final class EdgeCosts extends StepCosts {
    /** In pixels of the reduced image: the broadest edge that the blur suits. */
    static final double BROADEST = 6;

    private static final double BLUR = 1;

    /** The weight of hue against lightness. Shading and texture change the lightness more than an object's rim does. */
    private static final float CHROMA = 4;

    private static final float BLANK = 0.08f;
    private static final double NEIGHBOURHOOD = 4;

    private static final int DIRECTIONS = 4;

    /** The linear light of each 8-bit value of sRGB. */
    private static final float[] LINEAR = new float[256];

    /** CIELAB's compression of the light, at so many even steps from black to white. */
    private static final int STEPS = 4096;

    private static final float[] COMPRESSED = new float[STEPS + 2];

    static {
        for (int i = 0; i < LINEAR.length; i++) {
            double value = i / 255.0;
            LINEAR[i] = (float) (value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4));
        }
        for (int i = 0; i < COMPRESSED.length; i++) {
            double light = (double) i / STEPS;
            COMPRESSED[i] = (float) (light > 0.008856 ? StrictMath.cbrt(light) : 7.787 * light + 16.0 / 116);
        }
    }

    EdgeCosts(SearchImage image, int bin) {
        super(image, bin, BLANK, NEIGHBOURHOOD);
    }

    @Override
    Plane[] strengths(int left, int top, int side) {
        Plane[] channels = Arrays.stream(image.channels(true))
                .map(channel -> channel.square(left, top, side, bin))
                .toArray(Plane[]::new);
        for (int i = 0; i < side * side && image.hasColours(); i++) {
            toLab(channels, i);
        }
        Arrays.setAll(channels, c -> Gaussian.blurred(channels[c], BLUR));
        Plane[] planes = new Plane[DIRECTIONS + 1];
        Arrays.setAll(planes, k -> new Plane(side, side));
        for (int y = 1; y + 1 < side; y++) {
            for (int i = y * side + 1; i + 1 < (y + 1) * side; i++) {
                measure(channels, i, planes);
            }
        }
        return planes;
    }

    private static void toLab(Plane[] channels, int pixel) {
        float red = LINEAR[Math.round(channels[0].get(pixel))];
        float green = LINEAR[Math.round(channels[1].get(pixel))];
        float blue = LINEAR[Math.round(channels[2].get(pixel))];
        float x = compressed(0.4339f * red + 0.3762f * green + 0.1899f * blue);
        float y = compressed(0.2126f * red + 0.7152f * green + 0.0722f * blue);
        float z = compressed(0.0178f * red + 0.1095f * green + 0.8727f * blue);
        channels[0].set(pixel, 116 * y);
        channels[1].set(pixel, CHROMA * 500 * (x - y));
        channels[2].set(pixel, CHROMA * 200 * (y - z));
    }

    private static float compressed(float light) {
        int step = (int) (light * STEPS);
        return COMPRESSED[step] + (light * STEPS - step) * (COMPRESSED[step + 1] - COMPRESSED[step]);
    }

    private static void measure(Plane[] channels, int pixel, Plane[] planes) {
        float xx = 0;
        float xy = 0;
        float yy = 0;
        for (Plane channel : channels) {
            float dx = channel.get(pixel + 1) - channel.get(pixel - 1);
            float dy = channel.get(pixel + channel.width) - channel.get(pixel - channel.width);
            xx += dx * dx;
            xy += dx * dy;
            yy += dy * dy;
        }
        planes[0].set(pixel, root(yy));
        planes[1].set(pixel, root((xx + yy) / 2 - xy));
        planes[2].set(pixel, root(xx));
        planes[3].set(pixel, root((xx + yy) / 2 + xy));
        // Unlike a ridge's strength, the gradient is its own measure of noise, so it counts twice.
        planes[DIRECTIONS].set(pixel, 2 * root(xx + yy) + ROUNDING * channels[0].get(pixel));
    }

    private static float root(float square) {
        return square > 0 ? (float) Math.sqrt(square) : 0;
    }

    @Override
    int kind(int polarity, int direction) {
        return direction % DIRECTIONS;
    }
}
