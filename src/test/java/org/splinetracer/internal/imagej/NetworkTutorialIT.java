package org.splinetracer.internal.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.event.KeyEvent;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.SharedImageJ;

/** The steps of docs/tutorial-network.md, in ImageJ with its windows. */
class NetworkTutorialIT {
    private static final String TRACE = "Trace Splines";
    private static final String TOTALS = "run('Clear Results'); run('Measure Splines...', 'per=drawing');"
            + "print(getResult('Branches'), getResult('Junctions'), getResult('Ends'), getResult('Loops'));";

    @TempDir
    static Path folder;

    @SharedImageJ
    static ImageJRun imageJ;

    @BeforeEach
    void drawTheVessels() {
        imageJ.example("sample-vessels.ijm", "");
        imageJ.macro("setLocation(20, 150);");
    }

    @Test
    void theDialogLeadsToATableOfBranches() {
        imageJ.menu(TRACE + "...");
        imageJ.awaitWindow(TRACE);
        imageJ.press(TRACE, "Network");
        imageJ.awaitText(TRACE, "The network is");
        imageJ.press(TRACE, "OK");
        imageJ.awaitEnd(TRACE + "...");
        imageJ.macro("run('Measure Splines...', '');");
        double[] table = imageJ.numbers(
                """
                Array.getStatistics(Table.getColumn("End node", "Results"), least, lastNode);
                widths = Array.sort(Table.getColumn("Mean width", "Results"));
                Array.getStatistics(Array.slice(widths, nResults - 15), least, most, broad);
                print(nResults, lastNode, broad);
                """);
        assertThat(table[0]).isEqualTo(114);
        assertThat(table[1]).isEqualTo(67 + 27);
        assertThat(table[2])
                .as("the mean width of the 15 branches of the broad vessel")
                .isCloseTo(7 * 1.5, within(1.0));
        assertThat(imageJ.numbers(TOTALS)).containsExactly(114, 67, 27, 21);
    }

    @Test
    void aDraggedJunctionStaysWhole() {
        imageJ.macro("run('Trace Splines...', 'mode=network'); run('Spline Tool');");
        // The junction in column 7 of row 1.
        double x = 260 + 8 * Math.sin(2.3 * 7 + 4.1);
        double y = 133 + 8 * Math.sin(1.1 * 49 + 2.9);
        String length =
                "run('Clear Results'); run('Measure Splines...', 'per=drawing'); print(getResult('Total length'));";
        double before = imageJ.numbers(length)[0];
        imageJ.move(x, y);
        imageJ.key(KeyEvent.VK_V);
        imageJ.drag(x, y, x + 8, y, x + 16, y);
        assertThat(imageJ.numbers(length)[0]).isNotCloseTo(before, within(2.0));
        assertThat(imageJ.numbers(TOTALS)).containsExactly(114, 67, 27, 21);
    }

    @Test
    void theMeshesAreOutlines() {
        String log = imageJ.macro(
                "run('Trace Splines...', 'mode=network cells'); run('Measure Splines...', ''); print('rows', nResults);");
        assertThat(log).endsWith("rows 21");
    }
}
