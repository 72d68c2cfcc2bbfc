package org.splinetracer.internal.imagej.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.SharedImageJ;

class TrackCommandIT {
    /** A disc of radius 20 in a plain stack, which jumps before the fourth of five slices; and a rough outline. */
    private static final String CELL =
            """
            newImage("cell", "8-bit black", 160, 80, 5);
            setColor(200);
            for (z = 1; z <= 5; z++) { setSlice(z); fillOval(20 + 3 * z + 20 * (z > 3), 20, 40, 40); }
            run("Gaussian Blur...", "sigma=1 stack");
            setSlice(1); makePolygon(18, 15, 68, 15, 68, 65, 18, 65); run("Build Spline...", ""); run("Select None");
            """;

    private static final String LOST =
            """
            lost = ""; for (i = 0; i < nResults; i++) lost += "" + getResult("Frame", i) + ":" + getResult("Lost", i) + " ";
            print(lost + Overlay.size);
            """;

    @TempDir
    static Path folder;

    @SharedImageJ
    static ImageJRun imageJ;

    @Test
    void theExampleGivesARowAFrameAndAKymographOfEachFilament() {
        imageJ.example("sample-film.ijm", "");
        assertThat(imageJ.example("track-filaments.ijm", ""))
                .contains("Track 1 was lost in these frames: 13-20.")
                .containsPattern("Track 1 grew by (3\\.[6-9]|4\\.[0-3]) microns\\.");
        assertThat(
                        imageJ.macro(
                                """
                print(nResults, getResultString("Name", 39), getResult("Frame", 39), getResult("Time", 39));
                Array.getStatistics(Table.getColumn("Lost", "Results"), least, most); print(most);
                selectImage("Kymograph of Track 1"); getPixelSize(unit, across, down);
                print(getHeight(), bitDepth(), across, down, getPixel(getWidth() - 1, 0));
                """))
                .isEqualTo("40 Track 1 20 38\n0\n20 32 0.1 2 NaN");
    }

    @Test
    void aLostCellIsReportedAndTakenUpAgainFromACurveDrawnByHand() {
        assertThat(imageJ.macro(CELL + "run('Track Spline...', 'kymograph=false');" + LOST))
                .contains("Track 1 was lost in these frames: 4-5.")
                .endsWith("1:0 2:0 3:0 4:1 5:1 3");
        assertThat(imageJ.macro(
                        """
                setSlice(4); makePolygon(47, 15, 47, 65, 97, 65, 97, 15); run("Build Spline...", ""); run("Select None");
                run("Track Spline...", "");
                print(getTitle(), d2s(getValue("Median"), 2), round(getResult("Centroid x", 4)));
                selectImage("cell");
                """
                                + LOST))
                .isEqualTo("Kymograph of Track 1 0.05 75\n1:0 2:0 3:0 4:0 5:0 5");
    }

    @Test
    void theDialogRecordsALineThatDoesTheSame() {
        imageJ.macro(CELL + "run('Record...');");
        imageJ.menu("Track Spline...");
        imageJ.awaitWindow("Track Spline");
        imageJ.fill("Track Spline", "Until:", "3");
        imageJ.press("Track Spline", "OK");
        imageJ.awaitWindow("Kymograph");
        String line = imageJ.recorded()
                .lines()
                .filter(text -> text.contains("Track Spline..."))
                .findFirst()
                .orElseThrow();
        imageJ.macro("close('Recorder'); close('*'); run('Clear Results');");
        assertThat(imageJ.macro(CELL + line + "selectImage('cell');" + LOST)).isEqualTo("1:0 2:0 3:0 3");
    }

    @Test
    void aSingleFrameOrAFrameWithoutACurveIsRefused() {
        String attempt =
                """
                run("Track Spline...", "on_error=continue");
                print(getInfo("spline.error"), Overlay.size, nResults);
                """;
        assertThat(imageJ.macro(CELL + "setSlice(2);" + attempt))
                .contains("has no splines")
                .endsWith(" 1 0");
        assertThat(imageJ.macro("setSlice(1); run('Duplicate...', 'title=one');" + attempt))
                .contains("single frame")
                .endsWith(" 1 0");
    }
}
