package org.splinetracer.internal.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.SignedForm;

/** What the Recorder writes for JavaScript, and so for BeanShell and Java, in the real ImageJ. */
class ScriptRecordingIT {
    @Test
    void aPageThatWasOpenedIsTheImageOfTheNextLine(@TempDir Path folder) throws IOException {
        SignedForm.writePdf(List.of(new SignedForm(1), new SignedForm(2)), folder.resolve("forms.pdf"));
        try (ImageJRun imageJ = ImageJRun.start(folder)) {
            imageJ.macro(
                    """
                    setOption("JFileChooser", true); File.setDefaultDir(getInfo("user.dir"));
                    call("ij.Prefs.set", "recorder.mode", "JavaScript"); run("Record...");
                    """);
            imageJ.menu("Open Scan...");
            imageJ.chooseFile("Open Scan", "forms.pdf");
            imageJ.awaitText("Open Scan", "The file has 2 pages.");
            imageJ.fill("Open Scan", "Page:", "2");
            imageJ.press("Open Scan", "OK");
            imageJ.awaitWindow("forms-p002");
            imageJ.menu("Trace Splines...");
            imageJ.awaitWindow("Trace Splines");
            imageJ.press("Trace Splines", "OK");
            imageJ.await("the trace", () -> imageJ.recorded().contains("Trace Splines"));

            assertThat(imageJ.recorded())
                    .containsSubsequence(
                            "IJ.run(\"Open Scan...\", \"open=[",
                            "forms.pdf] page=2\");\nimp = IJ.getImage();",
                            "\nIJ.run(imp, \"Trace Splines...\", \"mode=auto");
        }
    }
}
