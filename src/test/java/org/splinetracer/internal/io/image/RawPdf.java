package org.splinetracer.internal.io.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;

/** Writes a PDF object by object, in an order and with faults that no library would give it. */
public final class RawPdf {
    /** A black square of 8 x 8 pixels over the whole page, as the drawing commands of a page. */
    static final String SQUARE = "8 0 0 8 0 0 cm BI /W 8 /H 8 /BPC 1 /CS /G /F /AHx ID 0000000000000000> EI";

    private final StringBuilder file = new StringBuilder("%PDF-1.5\n");
    private final Map<Integer, Integer> offsets = new TreeMap<>();

    /** Pages 10, 12 and so on under the catalogue 1 and the tree 2, which stand first or last. */
    public static byte[] ofPages(int count, boolean treeFirst) {
        RawPdf pdf = new RawPdf();
        String kids =
                IntStream.range(0, count).mapToObj(i -> (10 + 2 * i) + " 0 R ").collect(Collectors.joining());
        if (treeFirst) {
            pdf.tree(kids, count);
        }
        for (int i = 0; i < count; i++) {
            pdf.page(10 + 2 * i, "", SQUARE + " ".repeat(2000));
        }
        return (treeFirst ? pdf : pdf.tree(kids, count)).bytes();
    }

    RawPdf tree(String kids, int count) {
        return object(1, "<</Type/Catalog/Pages 2 0 R>>")
                .object(2, "<</Type/Pages/Count " + count + "/Kids[" + kids + "]>>");
    }

    /** A page, whose commands take the next number. */
    RawPdf page(int number, String entries, String commands) {
        return object(
                number,
                "<</Type/Page/Parent 2 0 R/MediaBox[0 0 8 8]/Contents " + (number + 1) + " 0 R" + entries + ">>")
                .stream(number + 1, "", commands);
    }

    RawPdf stream(int number, String entries, String data) {
        return object(number, "<<" + entries + "/Length " + data.length() + ">>\nstream\n" + data + "\nendstream");
    }

    RawPdf object(int number, String text) {
        offsets.put(number, file.length());
        file.append(number + " 0 obj\n" + text + "\nendobj\n");
        return this;
    }

    /** The file with its table of objects. */
    byte[] bytes() {
        int start = file.length();
        file.append("xref\n");
        offsets.forEach(
                (number, offset) -> file.append(String.format(Locale.ROOT, "%d 1\n%010d 00000 n \n", number, offset)));
        file.append("trailer\n<</Size 9999/Root 1 0 R>>\n");
        return endingAt(start);
    }

    /** The file, which claims that its table of objects stands at an offset. */
    byte[] endingAt(int table) {
        return (file + "startxref\n" + table + "\n%%EOF\n").getBytes(StandardCharsets.ISO_8859_1);
    }

    static String deflated(byte[] data) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(data);
        }
        return packed.toString(StandardCharsets.ISO_8859_1);
    }
}
