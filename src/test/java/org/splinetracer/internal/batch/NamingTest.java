package org.splinetracer.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.splinetracer.internal.batch.Batches.curves;
import static org.splinetracer.internal.batch.Batches.trace;
import static org.splinetracer.testing.Pages.outputsIn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.testing.Pages;

/** Which files a batch takes, and what it calls their outputs. */
class NamingTest {
    @TempDir
    Path in;

    @TempDir
    Path out;

    @BeforeEach
    void oneScan() {
        Pages.write(in.resolve("b.png"), 1);
    }

    @Test
    void aFilterTakesAnAccentHoweverItIsStored() {
        String typed = "Jos\u00e9";
        String stored = "Jose\u0301";
        assertThat(new NameFilter(typed + "*").matches(stored + ".png")).isTrue();
        assertThat(new NameFilter(stored + "*").matches(typed + ".png")).isTrue();
        assertThat(new NameFilter("Jos?.png").matches(stored + ".png")).isTrue();
    }

    @Test
    void theMistakesOfWindowsShellsAreNamed() {
        assertThat(FileNames.refusalOnWindows("C:\\my scans\" --sheet")).contains("without a backslash");
        assertThat(FileNames.refusalOnWindows("scans\\*.png")).contains("no file matches");
    }

    @Test
    void aFolderKeepsItsLayoutWithoutHiddenOrForeignFiles() throws IOException {
        Pages.write(in.resolve("x/y/c.v2.png"), 1);
        Pages.write(in.resolve(".hidden.png"), 1);
        Files.writeString(in.resolve("notes.txt"), "no scan");

        assertThat(trace("", out, in)).hasToString("2 done.");
        assertThat(outputsIn(out)).containsOnlyKeys("b.json", "x/y/c.v2.json");
    }

    @Test
    void subfoldersAndNamesCanBeLeftOut() {
        Pages.write(in.resolve("Scan-1.png"), 1);
        Pages.write(in.resolve("x/scan-2.png"), 1);

        trace("no-subfolders filter=scan-?.*", out, in);

        assertThat(outputsIn(out)).containsOnlyKeys("Scan-1.json");
    }

    @Test
    void inputsOfOneStemKeepTheirExtensionsWhateverTheLetterCase() {
        Pages.write(in.resolve("B.tif"), 2);

        trace("", out, in);

        assertThat(outputsIn(out)).containsOnlyKeys("b.png.json", "B.tif.json");
    }

    @Test
    void inputsOfOneNameGoUnderTheirFolders() {
        trace("", out, Pages.write(in.resolve("left/a.png"), 1), Pages.write(in.resolve("right/a.png"), 2));

        assertThat(curves(out.resolve("left/a.json"))).isEqualTo(1);
        assertThat(curves(out.resolve("right/a.json"))).isEqualTo(2);
    }

    @Test
    void aFileGivenTwiceIsDoneOnce() {
        assertThat(trace("", out, in.resolve("b.png"), in)).hasToString("1 done.");
    }

    @Test
    void eachPageOfADocumentHasItsNumberAndNoOtherFileTakesIt() {
        Pages.write(in.resolve("d.tif"), 1, 2, 3, 4);
        Pages.write(in.resolve("d-p001.png"), 5);

        trace("pages=1,3-", out, in);

        assertThat(outputsIn(out))
                .containsOnlyKeys("b.json", "d-p001.json", "d-p003.json", "d-p004.json", "d-p001.png.json");
        assertThat(curves(out.resolve("d-p003.json"))).isEqualTo(3);
    }

    @Test
    void noInputIsOverwritten() throws IOException {
        byte[] scan = Files.readAllBytes(in.resolve("b.png"));

        trace("format=png", in, in);
        Summary again = trace("format=png", in, in);

        assertThat(in.resolve("b.png")).hasBinaryContent(scan);
        assertThat(Batches.messages(again))
                .containsExactly("\"b.png\" is left as it is, because it is an input. The result is in \"b.png.png\".");
    }

    @Test
    void anOutputFolderInsideTheInputIsNoInput() {
        trace("format=png sheet", in.resolve("traced"), in);

        assertThat(trace("format=png sheet", in.resolve("traced"), in)).hasToString("1 done.");
    }
}
