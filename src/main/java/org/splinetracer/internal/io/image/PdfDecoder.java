package org.splinetracer.internal.io.image;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.text.Units;

/**
 * The pages of a PDF. One that is a single image gives that image's own pixels. Any other is painted: a scan in layers
 * or strips at the resolution of its finest image.
 */
final class PdfDecoder implements Decoder {
    /** Viewers look this far from the end for its mark. */
    private static final int TAIL_BYTES = 2048;

    /** PDFBox logs each oddity that it mends to the console. A logger forgets its level unless it is held. */
    private static final List<Logger> LOGS =
            Arrays.asList(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

    private final PDDocument document;

    private PdfDecoder(PDDocument document) {
        this.document = document;
    }

    static Decoder open(Path file) throws IOException {
        LOGS.stream().filter(log -> log.getLevel() == null).forEach(log -> log.setLevel(Level.OFF));
        RandomAccessRead in = new RandomAccessReadBufferedFile(file);
        try {
            checkEnd(in);
            PDDocument document = Loader.loadPDF(in);
            if (document.getNumberOfPages() < 1) {
                throw new SplineException("It is a PDF without pages.");
            }
            PdfStreams.check(document.getDocument());
            // Each page's images are needed once, and would otherwise be kept.
            document.setResourceCache(null);
            return new PdfDecoder(document);
        } catch (InvalidPasswordException e) {
            in.close();
            throw new SplineException("It is a PDF that needs a password; save a copy without one.", e);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** PDFBox makes what it can of half a file, and would give blank pages. */
    private static void checkEnd(RandomAccessRead in) throws IOException {
        StringBuilder tail = new StringBuilder();
        // Some scanners pad the file with zeros.
        for (long at = in.length() - 1; at >= 0 && tail.length() < TAIL_BYTES; at--) {
            in.seek(at);
            int next = in.read();
            if (next != 0 || tail.length() > 0) {
                tail.append((char) next);
            }
        }
        if (tail.reverse().indexOf("%%EOF") < 0) {
            throw new EOFException();
        }
        in.seek(0);
    }

    @Override
    public int count() {
        return document.getNumberOfPages();
    }

    @Override
    public long pixels(int index) throws IOException {
        PdfPage content = new PdfPage(document.getPage(index));
        return content.scan().map(PdfImage::pixels).orElseGet(() ->
                (long) ((double) content.width() * content.height()));
    }

    @Override
    public Scan read(int index) throws IOException {
        PDPage page = document.getPage(index);
        PdfPage content = new PdfPage(page);
        for (PdfImage image : content.images()) {
            image.check();
        }
        double millimetres = page.getUserUnit() * Units.MM_PER_INCH / Units.POINTS_PER_INCH;
        Optional<PdfImage> scan = content.scan();
        if (scan.isPresent()) {
            return scan.get().toScan(page.getRotation(), millimetres);
        }
        double scale = content.scale();
        return Rasters.bitmap(paint(index, content))
                .toPlane()
                .toScan(Resolution.ofPage(scale, scale, millimetres), DecodedImage.UPRIGHT);
    }

    private BufferedImage paint(int index, PdfPage content) throws IOException {
        DecodedImage.checkSize(content.width(), content.height(), Integer.BYTES);
        boolean turned = document.getPage(index).getRotation() % 180 != 0;
        BufferedImage canvas = new BufferedImage(
                (int) (turned ? content.height() : content.width()),
                (int) (turned ? content.width() : content.height()),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D g = canvas.createGraphics();
        try {
            g.setBackground(Color.WHITE);
            g.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
            new PDFRenderer(document).renderPageToGraphics(index, g, (float) content.scale());
        } finally {
            g.dispose();
        }
        return canvas;
    }

    @Override
    public void close() throws IOException {
        document.close();
    }
}
