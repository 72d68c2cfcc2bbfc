package org.splinetracer.internal.io.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What PDFBox would pass over in silence, or unpack whatever its size, is refused by the limit that it is past. */
public class PdfLimitsTest {
    private static final String DEEP = "[".repeat(5000) + "]".repeat(5000);
    private static final String FORM = "/Subtype/Form/BBox[0 0 8 8]";

    @TempDir
    Path folder;

    private static RawPdf onePage(String entries, String commands) {
        return new RawPdf().tree("10 0 R", 1).page(10, entries, commands);
    }

    /** Forms that each draw the next, of which the last paints the page black. */
    private static byte[] forms(int levels, String commands) {
        RawPdf pdf = onePage("/Resources<</XObject<</F 100 0 R>>>>", "/F Do");
        for (int i = 100; i < 100 + levels; i++) {
            pdf.stream(i, FORM + "/Resources<</XObject<</F " + (i + 1) + " 0 R>>>>", commands);
        }
        return pdf.stream(100 + levels, FORM, "0 0 8 8 re f").bytes();
    }

    /** Files by name. Those that start with "deep" are past the limit on nesting, and the others unpack too far. */
    public static Map<String, byte[]> pastALimit() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        files.put("deep-array.pdf", onePage("/A" + DEEP, RawPdf.SQUARE).bytes());
        files.put(
                "deep-dictionary.pdf",
                onePage("/A<<".repeat(5000) + ">>".repeat(5000), RawPdf.SQUARE).bytes());
        files.put(
                "deep-commands.pdf", onePage("", DEEP + " 0 d " + RawPdf.SQUARE).bytes());
        files.put(
                "deep-states.pdf",
                onePage("", "q ".repeat(5000) + RawPdf.SQUARE).bytes());
        files.put("deep-forms.pdf", forms(5000, "/F Do"));
        files.put(
                "deep-packed.pdf",
                onePage("/A 30 0 R", RawPdf.SQUARE).stream(20, "/Type/ObjStm/N 1/First 5", "30 0 " + DEEP)
                        .endingAt(0));
        RawPdf tree = new RawPdf().tree("100 0 R", 1).page(10, "", RawPdf.SQUARE);
        for (int i = 100; i <= 5100; i++) {
            tree.object(i, "<</Type/Pages/Count 1/Kids[" + (i < 5100 ? i + 1 : 10) + " 0 R]>>");
        }
        files.put("deep-tree.pdf", tree.bytes());
        String zeros = RawPdf.deflated(new byte[20 << 20]);
        files.put(
                "table.pdf",
                new RawPdf()
                        .stream(1, "/Type/XRef/W[1 2 1]/Size 9/Filter/FlateDecode", zeros)
                                .endingAt(9));
        files.put(
                "objects.pdf",
                onePage("", RawPdf.SQUARE).stream(20, "/Type /ObjStm/N 1/First 5/Filter/FlateDecode", zeros)
                        .endingAt(0));
        String inline = "BI /W 8 /H 8 /BPC 8 /CS /G /F /Fl ID " + zeros + " EI Q";
        files.put("inline.pdf", onePage("", "q " + inline).bytes());
        files.put(
                "annotation.pdf",
                onePage("/Annots[<</Subtype/Stamp/Rect[0 0 8 8]/AP<</N 20 0 R>>>>]", RawPdf.SQUARE).stream(
                                20, FORM, "q " + inline)
                        .bytes());
        return files;
    }

    static Stream<Object[]> files() throws IOException {
        return pastALimit().entrySet().stream().map(file -> new Object[] {file.getKey(), file.getValue()});
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void aFilePastALimitIsRefusedByIt(String name, byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve(name), bytes);
        assertThatThrownBy(() -> ScanReader.readFirst(file))
                .hasMessageContaining(
                        name.startsWith("deep") ? "nesting, past the limit of 200" : "unpacks past the limit");
    }

    @Test
    void formsThatMultiplyAreRefused() throws IOException {
        Path file = Files.write(folder.resolve("forms.pdf"), forms(40, "/F Do /F Do"));
        assertThatThrownBy(() -> ScanReader.readFirst(file)).hasMessageContaining("past the limit of 200,000");
    }

    @Test
    void formsWithinTheLimitArePainted() throws IOException {
        assertThat(ScanReader.readFirst(Files.write(folder.resolve("forms.pdf"), forms(100, "/F Do")))
                        .value(4, 4))
                .isZero();
    }
}
