package org.splinetracer.internal.ink;

/**
 * The colour of an ink, apart from how much of it there is. Ink takes a share of each of red, green and blue from the
 * paper's light, and a thin or blurred stroke takes less in the same proportions.
 */
final class Tint {
    private static final double HALF_ROOT_3 = Math.sqrt(3) / 2;

    /** The share of the light that is missing, on average over the three. */
    final double depth;

    /** How unevenly it is missing: 0 for grey, and 1 where one or two of the three are spared wholly. */
    final double saturation;

    /** Which is missing most, as an angle in radians. */
    final double hue;

    /** The tint that takes these shares of red, green and blue. */
    Tint(double red, double green, double blue) {
        depth = (red + green + blue) / 3;
        double a = red - (green + blue) / 2;
        double b = HALF_ROOT_3 * (green - blue);
        double most = Math.max(red, Math.max(green, blue));
        saturation = most > 0 ? Math.sqrt(a * a + b * b) / most : 0;
        hue = Math.atan2(b, a);
    }

    /** The angle from another hue to this one, from -π to π. */
    double hueFrom(double other) {
        return Math.IEEEremainder(hue - other, 2 * Math.PI);
    }
}
