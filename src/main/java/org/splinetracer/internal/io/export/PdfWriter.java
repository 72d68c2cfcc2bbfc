package org.splinetracer.internal.io.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.zip.DeflaterOutputStream;
import org.splinetracer.base.Product;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.figure.CubicPath;
import org.splinetracer.internal.io.figure.Figure;
import org.splinetracer.internal.io.figure.PaintedPath;
import org.splinetracer.internal.io.text.Decimals;
import org.splinetracer.internal.io.text.Units;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.ExportOptions.Page;

/**
 * Writes one page of paths. That takes five objects, so it does without PDFBox, whose start alone outlasts a trace and
 * whose coordinates are floats.
 */
public final class PdfWriter {
    /** Enough to tell 256 levels of a colour apart. */
    private static final int COLOUR_DECIMALS = 4;

    private static final int SIZE_DIGITS = 9;

    private final Figure figure;
    private final StringBuilder content = new StringBuilder();

    private PdfWriter(Figure figure) {
        this.figure = figure;
    }

    public static void write(Drawing drawing, ExportOptions options, OutputStream out) throws IOException {
        Figure figure = Figure.of(drawing, options, Page.INK);
        PdfWriter writer = new PdfWriter(figure);
        String stream = writer.deflatedContent();
        out.write(file(
                        "<< /Type /Catalog /Pages 2 0 R >>",
                        "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
                        "<< /Type /Page /Parent 2 0 R /Resources << >> /Contents 4 0 R /MediaBox [0 0 "
                                + sizes(writer.points(0) * figure.size(0), writer.points(1) * figure.size(1)) + "] >>",
                        "<< /Length " + stream.length() + " /Filter /FlateDecode >>\nstream\n" + stream + "\nendstream",
                        "<< /Producer " + text(Product.NAME) + " /Title " + text(figure.title()) + " >>")
                .getBytes(StandardCharsets.ISO_8859_1));
    }

    /** The file, one character a byte. Its first object is the catalogue, and its last the document's information. */
    private static String file(String... objects) {
        StringBuilder file = new StringBuilder("%PDF-1.4\n%\342\343\317\323\n");
        StringBuilder index = new StringBuilder("xref\n0 " + (objects.length + 1) + "\n0000000000 65535 f \n");
        for (int i = 0; i < objects.length; i++) {
            index.append(String.format(Locale.ROOT, "%010d 00000 n \n", file.length()));
            file.append(i + 1).append(" 0 obj\n").append(objects[i]).append("\nendobj\n");
        }
        return file + index.toString() + "trailer\n<< /Size " + (objects.length + 1) + " /Root 1 0 R /Info "
                + objects.length + " 0 R >>\nstartxref\n" + file.length() + "\n%%EOF\n";
    }

    /** UTF-16 in hexadecimal, where no character can end the string. */
    private static String text(String text) {
        StringBuilder hex = new StringBuilder("<feff");
        text.chars().forEach(c -> hex.append(Integer.toHexString(0x10000 | c), 1, 5));
        return hex.append('>').toString();
    }

    private static String sizes(double... values) {
        StringBuilder text = new StringBuilder();
        for (double value : values) {
            Decimals.appendDigits(text, value, SIZE_DIGITS).append(' ');
        }
        return text.toString();
    }

    /** The width or height of a pixel in points. */
    private double points(int axis) {
        return figure.scale().millimetres(axis) / Units.MM_PER_INCH * Units.POINTS_PER_INCH;
    }

    private String deflatedContent() throws IOException {
        // The paths stay in pixels, with y down; PDF's own y points up.
        double left = -figure.start(0) * points(0);
        double top = (figure.start(1) + figure.size(1)) * points(1);
        content.append(sizes(points(0), 0, 0, -points(1), left, top)).append("cm 1 J 1 j\n");
        figure.paths().forEach(this::paint);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(bytes)) {
            deflater.write(content.toString().getBytes(StandardCharsets.US_ASCII));
        }
        return new String(bytes.toByteArray(), StandardCharsets.ISO_8859_1);
    }

    private void paint(PaintedPath painted) {
        colour(painted.colour(), "rg ");
        colour(painted.colour(), "RG\n");
        painted.penOutline().ifPresent(penOutline -> path(penOutline, "f"));
        if (painted.isFilled()) {
            path(painted.path(), "f*");
        } else {
            Decimals.append(content, painted.width(), figure.decimals()).append(" w\n");
            path(painted.path(), "S");
        }
    }

    private void colour(int rgb, String operator) {
        for (int shift = 16; shift >= 0; shift -= Byte.SIZE) {
            Decimals.append(content, ((rgb >> shift) & 0xff) / 255.0, COLOUR_DECIMALS)
                    .append(' ');
        }
        content.append(operator);
    }

    private void path(CubicPath path, String painting) {
        path.walk((step, xy, from) -> {
            for (int i = 0; i < step.coordinates(); i++) {
                Decimals.append(content, xy[from + i], figure.decimals()).append(' ');
            }
            content.append(step.pdfOperator).append('\n');
        });
        content.append(painting).append('\n');
    }
}
