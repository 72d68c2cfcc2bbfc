package org.splinetracer.internal.imagej.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.imagej.field.FileOptions;
import org.splinetracer.options.BuildOptions;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

class MacroOptionsTest {
    private static final Option<Integer> POINTS = Option.integer("points", 0, 9, "");
    private static final Option<Boolean> ON = Option.flag("on", "").withDefault(true);
    private static final Option<Path> SAVE = FileOptions.newFile("save", "");
    private static final List<Option<?>> OPTIONS =
            List.of(FitOptions.METHOD, FitOptions.MAX_POINTS, POINTS, BuildOptions.CLOSED, ON, SAVE);

    @Test
    void colorIsTakenForColourInKeysAndValues() {
        Option<Boolean> keep = Option.flag("keep-colour", "Keeps it.");
        Settings settings = MacroOptions.parse("keep_color mode=Colors", List.of(keep, TraceOptions.MODE));

        assertThat(settings.get(keep)).isTrue();
        assertThat(settings.text(TraceOptions.MODE)).isEqualTo("colours");
    }

    @Test
    void aKeyIsNotFoundInsideAnother() {
        Settings settings = MacroOptions.parse("max_points=40 save=[closed points=3]", OPTIONS);
        assertThat(settings.find(FitOptions.MAX_POINTS)).contains(40);
        assertThat(settings.find(POINTS)).isEmpty();
        assertThat(settings.get(BuildOptions.CLOSED)).isFalse();
    }

    @Test
    void spacingAndLetterCaseDoNotMatter() {
        assertThat(MacroOptions.parse(" \tMethod=T_Spline\n closed=1 points= ", OPTIONS))
                .isEqualTo(MacroOptions.parse("closed method=t-spline", OPTIONS));
    }

    @Test
    void theLineShowsDefaultsButNoAutomaticValue() {
        assertThat(MacroOptions.format(Settings.DEFAULTS, OPTIONS)).isEqualTo("method=balanced on");
        assertThat(MacroOptions.format(Settings.DEFAULTS.with(ON, false).with(BuildOptions.CLOSED, true), OPTIONS))
                .isEqualTo("method=balanced closed on=false");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a.svg",
                "a b.svg",
                "scan [2].svg",
                "a].svg",
                "[a b",
                "it's [1]",
                "&a",
                "a=b",
                "'a",
                "it's].svg",
                "]''",
                "'[ '"
            })
    void anyPathPlaysBack(String name) {
        String line = MacroOptions.format(Settings.DEFAULTS.with(SAVE, Path.of(name)), OPTIONS);
        assertThat(MacroOptions.parse(line, OPTIONS).get(SAVE)).isEqualTo(Path.of(name));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max_point=4|\"max_point\" is not an option here: use method, max_points,",
                "save=my file.svg|put a value that has spaces in [brackets]",
                "method=best|\"best\" is not a valid value for method",
                "points|points needs a value",
                "points=1 points=2|points is given twice",
                "save=[a b|save lacks its closing ]",
                "save=[a] closed=[|closed lacks its closing ]",
                "save='a b|save lacks its closing",
                "=3|is not an option",
                "points=&n|&n names no variable"
            })
    void aMistakeIsNamed(String text, String message) {
        assertThatThrownBy(() -> MacroOptions.parse(text, OPTIONS))
                .isInstanceOf(SplineException.class)
                .hasMessageContaining(message);
    }
}
