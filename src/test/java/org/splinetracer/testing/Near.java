package org.splinetracer.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.splinetracer.internal.numeric.Vectors;

/** Compares points by their distance. */
public final class Near {
    /** Among coordinates below 100, this is rounding and nothing else. */
    public static final double ROUNDING = 1e-8;

    private Near() {}

    public static void assertNear(double[] actual, double... expected) {
        assertWithin(ROUNDING, actual, expected);
    }

    public static void assertWithin(double distance, double[] actual, double... expected) {
        assertThat(actual).hasSameSizeAs(expected);
        assertThat(Vectors.distance(actual, expected))
                .as("%s against %s", Arrays.toString(actual), Arrays.toString(expected))
                .isLessThanOrEqualTo(distance);
    }
}
