package org.splinetracer.internal.imagej.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.Splines;
import org.splinetracer.base.Product;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.edit.Baseline;
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.testing.ImageJRun;
import org.splinetracer.testing.Match;
import org.splinetracer.testing.SharedImageJ;
import org.splinetracer.testing.SignedForm;

/** From a signed page to the clipboard or a file, in the real ImageJ. */
class ExportDialogIT {
    private static final String DIGITIZE = "Digitize Signature";
    private static final String EXPORT = "Export Splines";
    private static final SignedForm FORM = new SignedForm(5);

    @TempDir
    static Path folder;

    @SharedImageJ
    static ImageJRun imageJ;

    @BeforeAll
    static void scanAForm() throws IOException {
        ImageIO.write(FORM.plain().image(), "png", folder.resolve("form.png").toFile());
        imageJ.macro("run('Record...');");
    }

    private static Drawing onImage() {
        imageJ.macro("run('Export Splines...', 'save=curves.json');");
        return Splines.read(folder.resolve("curves.json"));
    }

    private static String lastLine(String command) {
        return imageJ.recorded()
                .lines()
                .filter(line -> line.contains(command))
                .reduce((earlier, later) -> later)
                .orElse("");
    }

    @Test
    void editCurvesZoomsToTheSignatureAndThePanelStandsBesideIt() {
        imageJ.macro("newImage('small', '8-bit', 200, 200, 1); setLocation(0, 150); run('Spline Tool');");
        imageJ.awaitWindow(Product.NAME);
        imageJ.macro("close(); open('form.png'); setLocation(0, 150);");
        double before = imageJ.numbers("print(getZoom());")[0];
        imageJ.menu(DIGITIZE + "...");
        imageJ.awaitText(DIGITIZE, "signature 1 of the 2");
        imageJ.press(DIGITIZE, "Edit Curves");
        imageJ.await("the zoom", () -> imageJ.numbers("print(getZoom());")[0] > before);
        imageJ.await("the panel to move", () -> !imageJ.bounds(Product.NAME).intersects(imageJ.bounds("form.png")));

        double[] view = imageJ.numbers("getDisplayedArea(x, y, w, h); print(x, y, w, h); setTool('rectangle');");
        Rectangle2D shown = new Rectangle2D.Double(view[0], view[1], view[2], view[3]);
        assertThat(onImage().curves()).isNotEmpty().allMatch(curve -> {
            double[] start = curve.spline().pointAt(curve.spline().start());
            return shown.contains(start[0], start[1]);
        });
    }

    @Test
    void aLevelBlueSignatureReachesTheClipboardAndItsLinePlaysBack() throws IOException {
        imageJ.macro("open('form.png');");
        imageJ.menu(DIGITIZE + "...");
        imageJ.awaitText(DIGITIZE, "signature 1 of the 2");
        imageJ.press(DIGITIZE, "Blue");
        imageJ.fill(DIGITIZE, "Width (mm):", "40");
        imageJ.press(DIGITIZE, "Level the writing");
        imageJ.awaitText(DIGITIZE, "levelled");
        imageJ.press(DIGITIZE, "Copy");
        imageJ.awaitEnd(DIGITIZE + "...");

        Path svg = imageJ.paste("image/svg+xml", folder.resolve("pasted.svg"));
        Drawing pasted = Splines.read(svg);
        assertThat(pasted.curves())
                .isNotEmpty()
                .allMatch(curve -> curve.colour().orElseThrow() == 0x1d4ed8);
        assertThat(Baseline.degrees(pasted.curves()).orElseThrow()).isCloseTo(0, within(0.5));
        Path png = imageJ.paste("image/png", folder.resolve("pasted.png"));
        Scan picture = ScanReader.readFirst(png);
        assertThat((picture.width() - 4) * picture.calibration().pixelWidth()).isCloseTo(40, within(0.15));
        assertThat(ImageIO.read(png.toFile()).getRGB(0, 0)).as("transparent").isZero();

        String line = lastLine(DIGITIZE);
        assertThat(line).contains("\"copy ", " colour=#1d4ed8 width=40mm rotate=level ");
        imageJ.macro(line.replace("\"copy", "\"save=again.svg"));
        assertThat(folder.resolve("again.svg")).hasSameBinaryContentAs(svg);
    }

    @Test
    void aMacroTakesTheNumberedOrTheSelectedSignatureAndAddsItOnce() {
        imageJ.macro("open('form.png'); run('Digitize Signature...', 'signature=2');"
                + "run('Digitize Signature...', 'signature=2');");
        Drawing second = onImage();
        assertThat(Match.of(second, FORM.signature(1)).wrong(2)).isLessThan(0.05);
        assertThat(second.curves()).doesNotHaveDuplicates();

        imageJ.macro("open('form.png'); makeRectangle(40, 380, 590, 230); run('Digitize Signature...', '');");
        assertThat(Match.of(onImage(), FORM.signature(0)).wrong(2)).isLessThan(0.05);
    }

    @Test
    void aSignatureAloneIsTakenWholeAndABlankPageIsRefused() {
        imageJ.macro("run('Open Spline Sample'); run('Digitize Signature...', 'save=alone.json');"
                + "run('Trace Splines...', 'replace');");
        assertThat(Splines.read(folder.resolve("alone.json")).curves())
                .hasSameSizeAs(onImage().curves());
        assertThat(imageJ.macro(" newImage('blank', '8-bit white', 300, 200, 1);"
                        + "run('Digitize Signature...', 'on_error=continue'); print(getInfo('spline.error'));"))
                .contains("shows no handwriting");
    }

    @Test
    void aWrongValueIsExplainedAndCancelChangesNothing() {
        imageJ.macro("run('Open Spline Sample');");
        imageJ.menu(DIGITIZE + "...");
        imageJ.awaitText(DIGITIZE, "A picture of");
        imageJ.fill(DIGITIZE, "Width (mm):", "wide");
        imageJ.awaitText(DIGITIZE, "such as 50mm");
        assertThat(imageJ.isEnabled(DIGITIZE, "Copy")).isFalse();
        imageJ.press(DIGITIZE, "Cancel");
        imageJ.awaitEnd(DIGITIZE + "...");
        assertThat(imageJ.numbers("print(Overlay.size);")).containsExactly(0);
    }

    @Test
    void theEnlargementOfSomethingMicroscopicIsSaid() throws IOException {
        String log = imageJ.macro("run('Open Spline Sample'); setVoxelSize(0.2, 0.2, 1, 'um');"
                + "run('Trace Splines...', ''); run('Export Splines...', 'save=small.svg');");
        assertThat(log).contains("It is microscopic");
        assertThat(Files.readString(folder.resolve("small.svg"))).contains("width=\"900\"");
        imageJ.menu(EXPORT + "...");
        imageJ.awaitText(EXPORT, "It is microscopic");
        imageJ.press(EXPORT, "Cancel");
        imageJ.awaitEnd(EXPORT + "...");
    }
}
