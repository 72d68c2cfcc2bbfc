package org.splinetracer.internal.imagej.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.Splines;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.Match;
import org.splinetracer.testing.SharedImageJ;
import org.splinetracer.testing.SignedForm;

/** Signatures are found, adjusted and reviewed in the real ImageJ. */
class SignaturesCommandIT {
    private static final String DIALOG = "Find Signatures";
    private static final String BAR = "Review Spline Batch";
    private static final SignedForm COPY = new SignedForm(5);

    @TempDir
    static Path folder;

    @SharedImageJ
    static ImageJRun imageJ;

    @BeforeAll
    static void scanAForm() throws IOException {
        ImageIO.write(COPY.plain().image(), "png", folder.resolve("form.png").toFile());
    }

    private static Drawing exported() {
        imageJ.macro("run('Export Splines...', 'save=found.json');");
        return Splines.read(folder.resolve("found.json"));
    }

    @Test
    void aMacroGetsEachSignatureUnderItsName() {
        imageJ.macro("open('form.png'); run('Find Signatures...');");

        Drawing drawing = exported();
        assertThat(drawing.curves()).extracting(Curve::name).containsOnly("signature1", "signature2");
        assertThat(Match.of(drawing, COPY.signature(0), COPY.signature(1)).wrong(2))
                .isLessThan(0.05);
    }

    @Test
    void aBoxIsRemovedAndAnotherDrawnAndTheLinePlaysBack() {
        imageJ.macro("run('Record...'); open('form.png'); run('Set... ', 'zoom=50'); setLocation(20, 200);");
        imageJ.menu("Find Signatures...");
        imageJ.awaitText(DIALOG, "2 signatures were found");

        for (int x : new int[] {300, 900}) {
            imageJ.click(x, 490);
            imageJ.press(DIALOG, "Remove Box");
        }
        imageJ.drag(620, 380, 900, 500, 1200, 620);
        imageJ.press(DIALOG, "OK");
        imageJ.await("the recorded line", () -> imageJ.recorded().contains("boxes="));

        Drawing drawing = exported();
        assertThat(Match.of(drawing, COPY.signature(1)).wrong(2)).isLessThan(0.05);
        String line = imageJ.recorded()
                .lines()
                .filter(each -> each.contains("boxes="))
                .findFirst()
                .orElseThrow();
        imageJ.macro("close('Recorder'); open('form.png');" + line);
        assertThat(exported().curves()).isEqualTo(drawing.curves());
    }

    @Test
    void aReviewAddsOneAndRejectsOne() {
        imageJ.macro("run('Batch Trace Splines...', 'input=form.png output=lifted region=signatures');"
                + "run('Review Spline Batch...', 'output=lifted');");
        imageJ.awaitText(BAR, "1 of 2");

        imageJ.press(BAR, "Add Signature");
        imageJ.await("the rectangle tool", () -> imageJ.macro("print(IJ.getToolName());")
                .equals("rectangle"));
        imageJ.drag(620, 380, 900, 500, 1200, 620);
        imageJ.press(BAR, "Add Signature");
        imageJ.await("the added file", () -> Files.exists(folder.resolve("lifted/form-signature-added1.svg")));
        imageJ.press(BAR, "Reject");
        imageJ.awaitText(BAR, "2 of 3");

        assertThat(Files.exists(folder.resolve("lifted/form-signature1.svg")))
                .isNotEqualTo(Files.exists(folder.resolve("lifted/form-signature2.svg")));
        imageJ.press(BAR, "Stop");
    }
}
