package org.splinetracer.internal.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.Splines;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.SharedImageJ;

/** Runs the macros that the tutorials print, and checks the figures that they promise. */
class TutorialsIT {
    private static final Pattern MACRO = Pattern.compile("(?ms)^```\\R(run\\(.*?)^```");

    @TempDir
    static Path folder;

    @SharedImageJ
    static ImageJRun imageJ;

    private static void runMacroOf(String tutorial) throws IOException {
        String page = Files.readString(Path.of("docs", "tutorial-" + tutorial + ".md"));
        imageJ.macro(MACRO.matcher(page).results().findFirst().orElseThrow().group(1));
    }

    @Test
    void theFirstContourIsTheDiscAndTheSecondTouchesTheBorder() throws IOException {
        imageJ.example("sample-cells.ijm", "");
        runMacroOf("contours");

        double[] table = imageJ.numbers(
                """
                print(nResults, getResult("Length", 0), getResult("Area", 0));
                print(1 / getResult("Mean abs curvature", 0), getResult("Touches border", 1));
                """);
        assertThat(table).containsExactly(new double[] {5, 24 * Math.PI, 144 * Math.PI, 12, 1}, within(0.5));
        assertThat(Splines.read(folder.resolve("cells.geojson")).curves()).hasSize(5);
    }

    @Test
    void theSignatureIsCopiedInBlueAndSavedAnimated() throws IOException {
        runMacroOf("signature");

        assertThat(imageJ.paste("image/svg+xml", folder.resolve("pasted.svg")))
                .content()
                .contains("#1d4ed8");
        assertThat(folder.resolve("signature.svg")).content().contains("<animate");
    }
}
