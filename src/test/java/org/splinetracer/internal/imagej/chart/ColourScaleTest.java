package org.splinetracer.internal.imagej.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ColourScaleTest {
    @Test
    void theRangeIsRoundAndPassesByAFewSpikes() {
        double[] curvatures = new double[100];
        Arrays.fill(curvatures, -0.023);
        curvatures[0] = 40;
        curvatures[1] = Double.NaN;
        assertThat(ColourScale.rangeOf(curvatures)).isEqualTo(0.03);
        assertThat(ColourScale.rangeOf(new double[] {0, Double.NaN})).isEqualTo(1);
    }

    @Test
    void eachTickStandsAtTheColourOfItsValue() {
        for (ColourScale scale : new ColourScale[] {new ColourScale(0.3, false), new ColourScale(0.3, true)}) {
            String[] ticks = scale.ticks();
            for (int i = 0; i < ticks.length; i++) {
                assertThat(scale.colourOf(Double.parseDouble(ticks[i])))
                        .isEqualTo(scale.colourAt(i / (ticks.length - 1.0)));
            }
        }
        assertThat(new ColourScale(0.3, false).ticks()).containsExactly("-0.3", "-0.15", "0", "0.15", "0.3");
    }

    @Test
    void anAbsoluteScaleDropsTheSign() {
        ColourScale scale = new ColourScale(2, true);
        assertThat(scale.colourOf(-1)).isEqualTo(scale.colourOf(1)).isNotEqualTo(scale.colourOf(0));
    }
}
