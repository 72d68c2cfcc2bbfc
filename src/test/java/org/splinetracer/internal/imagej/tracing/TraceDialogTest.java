package org.splinetracer.internal.imagej.tracing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.process.ShortProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.imagej.field.SliderScale;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** The parts of the Trace dialog that need no window. */
class TraceDialogTest {
    @ParameterizedTest
    @EnumSource
    void aKindIsKnownByItsPresetWhoseOptionsAllApply(ImageKind kind) {
        assertThat(ImageKind.nearest(kind.preset.with(FitOptions.TOLERANCE, 2.0)))
                .isEqualTo(kind);
        assertThat(TraceOptions.DECLARED)
                .filteredOn(kind.preset::isGiven)
                .allMatch(option -> OptionScope.applies(option, kind.preset));
        assertThat(kind.mainOptions)
                .filteredOn(option -> !OptionScope.applies(option, kind.preset))
                .isSubsetOf(FitOptions.SMOOTHING);
    }

    @ParameterizedTest
    @EnumSource
    void theManualGivesAKindsKeys(ImageKind kind) throws IOException {
        assertThat(Files.readAllLines(Path.of("docs/commands.md")))
                .anyMatch(line -> line.startsWith("| " + kind.label + " | `" + kind.keys() + "` |"));
    }

    @Test
    void aSliderGivesRoundValuesAndFindsThemAgain() {
        SliderScale tolerance = SliderScale.logarithmic(0.05, 10);
        assertThat(IntStream.of(0, 50, 100).mapToObj(tolerance::text)).containsExactly("0.05", "0.71", "10");
        assertThat(tolerance.position("0.71")).hasValue(50);
        assertThat(tolerance.position("0")).hasValue(0);
        assertThat(tolerance.position("0.x")).isEmpty();
        assertThat(SliderScale.logarithmic(2, 32).whole().text(40)).isEqualTo("6");
        assertThat(SliderScale.linear(-0.002, 0.003).text(51)).isEqualTo("0.00055");
        assertThat(SliderScale.linear(7, 7).position("7")).hasValue(50);
    }

    @ParameterizedTest
    @EnumSource(names = {"HANDWRITING", "LOGO"})
    void theAutomaticThresholdIsHalfwayBetweenInkAndPaper(ImageKind kind) {
        ShortProcessor plane = new ShortProcessor(200, 160);
        plane.set(3000);
        plane.setValue(1000);
        plane.setLineWidth(7);
        plane.drawOval(40, 30, 120, 100);
        plane.blurGaussian(1);
        Map<String, String> chosen = chosen(new ImagePlus("ring", plane), kind.preset);
        assertThat(Double.parseDouble(chosen.get("threshold").replace(SliderScale.ABOUT, "")))
                .isCloseTo(2000, within(100.0));

        plane.setThreshold(0, 1500);
        assertThat(chosen(new ImagePlus("ring", plane), kind.preset)).containsEntry("threshold-max", "1500");
    }

    private static Map<String, String> chosen(ImagePlus image, Settings settings) {
        return new TracePreview(image).of(settings, Progress.NONE).provenance().chosen();
    }
}
