package org.splinetracer.internal.imagej.chart;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import org.splinetracer.internal.numeric.Statistics;

/** The colours of curvature from one end of a range to the other. Both ramps can be read without seeing red and green. */
public final class ColourScale {
    /** The colour of the parts whose curvature does not count. */
    private static final Color LEFT_OUT = new Color(0x909090);

    private static final int[] BLUE_TO_RED = {0x1c3f9e, 0x5fa8dc, 0xfaf6c8, 0xf59245, 0xb5121b};
    private static final int[] PURPLE_TO_YELLOW = {0x46106b, 0x35609c, 0x1f9a8c, 0x74cf52, 0xfbe723};

    /** A few sharp bends must not leave all the rest in one colour. */
    private static final double SHARE_IN_RANGE = 0.95;

    private static final int TICKS = 5;

    private final double range;
    private final boolean absolute;

    /** From {@code -range} to {@code range}, or from zero where the sign is dropped. */
    public ColourScale(double range, boolean absolute) {
        this.range = range;
        this.absolute = absolute;
    }

    /** A round range that holds nearly all of the curvatures; 1 if all are zero or NaN. */
    public static double rangeOf(double[] curvatures) {
        double[] sizes = Arrays.stream(curvatures)
                .map(Math::abs)
                .filter(size -> size > 0)
                .toArray();
        return sizes.length == 0
                ? 1
                : BigDecimal.valueOf(Statistics.quantile(sizes, SHARE_IN_RANGE))
                        .round(new MathContext(1, RoundingMode.UP))
                        .doubleValue();
    }

    boolean isAbsolute() {
        return absolute;
    }

    /** The colour of a curvature. Past the range it is that of the nearer end. */
    Color colourOf(double curvature) {
        if (Double.isNaN(curvature)) {
            return LEFT_OUT;
        }
        return colourAt(absolute ? Math.abs(curvature) / range : (1 + curvature / range) / 2);
    }

    /** The colour at a share of the way along the scale. */
    Color colourAt(double share) {
        int[] stops = absolute ? PURPLE_TO_YELLOW : BLUE_TO_RED;
        double place = Math.max(0, Math.min(1, share)) * (stops.length - 1);
        int below = Math.min((int) place, stops.length - 2);
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (stops[below] >> shift) & 0xff;
            int to = (stops[below + 1] >> shift) & 0xff;
            rgb |= (int) Math.round(from + (place - below) * (to - from)) << shift;
        }
        return new Color(rgb);
    }

    /** The values at even steps from the low end to the high one, as text. */
    String[] ticks() {
        String[] ticks = new String[TICKS];
        for (int i = 0; i < TICKS; i++) {
            double share = i / (TICKS - 1.0);
            ticks[i] = BigDecimal.valueOf(range)
                    .multiply(BigDecimal.valueOf(absolute ? share : 2 * share - 1))
                    .round(new MathContext(4))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return ticks;
    }
}
