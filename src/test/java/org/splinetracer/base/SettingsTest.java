package org.splinetracer.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingsTest {
    private enum Nib {
        FINE,
        BROAD_EDGE
    }

    private static final Option<Nib> NIB = Option.choice("nib", Nib.FINE, "The nib.");
    private static final Option<Double> WIDTH = Option.number("pen-width", "PX", 0.5, 40, "The width.");
    private static final Option<Integer> COUNT = Option.integer("count", 1, Integer.MAX_VALUE, "How many.");

    @Test
    void defaultsHoldUntilAValueIsGiven() {
        Settings settings = Settings.DEFAULTS.withText(NIB, " Broad_Edge ").with(WIDTH, 2.50);
        assertThat(settings.texts(List.of(NIB, WIDTH, COUNT)))
                .containsExactly(
                        Map.entry("nib", "broad-edge"), Map.entry("pen-width", "2.5"), Map.entry("count", "auto"));
        assertThat(settings.withText(WIDTH, "auto").withText(NIB, "")).isEqualTo(Settings.DEFAULTS);
        assertThat(Settings.DEFAULTS.get(NIB)).isEqualTo(Nib.FINE);
        assertThat(WIDTH.macroKey()).isEqualTo("pen_width");
    }

    @Test
    void aBadValueIsRefusedWithWhatIsAllowed() {
        assertThatThrownBy(() -> NIB.parse("blunt"))
                .hasMessage("\"blunt\" is not a valid value for nib: it must be one of fine, broad-edge.");
        assertThatThrownBy(() -> WIDTH.parse("2,5")).hasMessageEndingWith("a number from 0.5 to 40.");
        assertThatThrownBy(() -> Settings.DEFAULTS.with(WIDTH, Double.NaN)).hasMessageContaining("pen-width");
        assertThatThrownBy(() -> COUNT.parse("1.5")).hasMessageEndingWith("a whole number of at least 1.");
    }

    @Test
    void aLimitIsNamed() {
        assertThatThrownBy(() -> Limit.PIXELS.check(10_000_000_000L, "The image"))
                .hasMessage("The image has 10,000,000,000 pixels, past the limit of 400,000,000.");
    }
}
