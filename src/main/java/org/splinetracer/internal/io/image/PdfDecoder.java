package org.splinetracer.internal.io.image;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceGray;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;

/**
 * The pages of a PDF. One that is a single image gives that image's own pixels. Any other is painted: a scan in layers
 * or strips at the resolution of its finest image.
 */
final class PdfDecoder implements Decoder {
    /** Viewers look this far from the end for its mark. */
    private static final int TAIL_BYTES = 2048;

    /** PDFBox logs each oddity that it repairs to the console. A logger forgets its level unless it is held. */
    private static final List<Logger> LOGS =
            Arrays.asList(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

    private final PDDocument document;

    private final PdfPageTree tree;
    private final boolean cutShort;
    private final BitSet missing = new BitSet();

    private PdfDecoder(RandomAccessRead in) throws IOException {
        boolean endIsLost = isEndLost(in);
        PdfFileParser parser = new PdfFileParser(in);
        try {
            document = parser.parse();
        } catch (IOException e) {
            throw endIsLost && !(e instanceof InvalidPasswordException) ? new EOFException() : e;
        }
        PdfStreams.check(document.getDocument());
        tree = new PdfPageTree(document.getDocument());
        if (count() < 1) {
            throw new SplineException("It is a PDF without pages.");
        }
        // Each page's images are needed once, and would otherwise be kept.
        document.setResourceCache(null);
        if (endIsLost) {
            parser.reportLostObjects();
        }
        for (int i = 0; i < count(); i++) {
            missing.set(i, tree.isLost(i) || (endIsLost && !isWhole(i)));
        }
        cutShort = endIsLost || !missing.isEmpty();
    }

    static PdfDecoder open(Path file) throws IOException {
        LOGS.stream().filter(log -> log.getLevel() == null).forEach(log -> log.setLevel(Level.OFF));
        RandomAccessRead in = new RandomAccessReadBufferedFile(file);
        try {
            return new PdfDecoder(in);
        } catch (InvalidPasswordException e) {
            in.close();
            throw new SplineException("It is a PDF that needs a password; save a copy without one.", e);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** Whether the mark of the end is missing, or is that of an earlier revision and objects follow it. */
    private static boolean isEndLost(RandomAccessRead in) throws IOException {
        StringBuilder tail = new StringBuilder();
        // Some scanners pad the file with zeros.
        for (long at = in.length() - 1; at >= 0 && tail.length() < TAIL_BYTES; at--) {
            in.seek(at);
            int next = in.read();
            if (next != 0 || tail.length() > 0) {
                tail.append((char) next);
            }
        }
        in.seek(0);
        int mark = tail.reverse().lastIndexOf("%%EOF");
        return mark < 0 || tail.indexOf(" obj", mark) >= 0;
    }

    /** Whether a page of a file that is cut short has all that it draws. If the key to its encryption is lost, it seems empty. */
    private boolean isWhole(int index) {
        try {
            PdfPage page = new PdfPage(document.getPage(index));
            for (PdfImage image : page.images()) {
                image.check();
            }
            return !page.isEmpty();
        } catch (IOException | UncheckedIOException lost) {
            return false;
        } catch (SplineException refused) {
            // Reading the page reports that.
            return true;
        }
    }

    @Override
    public boolean isCutShort() {
        return cutShort;
    }

    @Override
    public boolean isCountLost() {
        return tree.isCountLost();
    }

    @Override
    public boolean isMissing(int index) {
        return missing.get(index);
    }

    @Override
    public int count() {
        return tree.count();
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

        Optional<PdfImage> scan = content.scan();
        if (scan.isPresent()) {
            return scan.get().toScan(page.getRotation(), content.unitMillimetres());
        }

        return Rasters.bitmap(paint(index, content)).flattened().toScan(content.calibration(), DecodedImage.UPRIGHT);
    }

    @Override
    public List<String> notes() {
        boolean signed = !cutShort && IntStream.range(0, count()).anyMatch(this::hasInk);
        return signed
                ? Collections.singletonList(
                        "It has ink annotations, which were painted on the page; convert it, or use Import Splines, for the pen's own strokes.")
                : Collections.emptyList();
    }

    private boolean hasInk(int index) {
        COSArray annotations = document.getPage(index).getCOSObject().getCOSArray(COSName.ANNOTS);
        return annotations != null
                && IntStream.range(0, annotations.size())
                        .mapToObj(annotations::getObject)
                        .anyMatch(entry ->
                                entry instanceof COSDictionary && ((COSDictionary) entry).containsKey(COSName.INKLIST));
    }

    /** The strokes of all the ink annotations, in the pixels of the scans that {@link #read} gives. */
    Drawing inkAnnotations() throws IOException {
        if (cutShort) {
            throw new EOFException();
        }
        PdfInk ink = new PdfInk();
        for (int i = 0; i < count(); i++) {
            if (hasInk(i)) {
                ink.add(document.getPage(i), count() > 1 ? Position.of(0, i + 1, 0) : Position.NONE);
            }
        }
        return ink.drawing();
    }

    private BufferedImage paint(int index, PdfPage content) throws IOException {
        DecodedImage.checkSize(content.width(), content.height(), Integer.BYTES);
        BufferedImage canvas =
                new BufferedImage((int) content.width(), (int) content.height(), BufferedImage.TYPE_INT_RGB);
        // PDFBox draws no stroke that lacks a colour.
        content.inks().stream()
                .filter(ink -> ink.getColor() == null)
                .forEach(ink -> ink.setColor(new PDColor(new float[] {0}, PDDeviceGray.INSTANCE)));
        Graphics2D g = canvas.createGraphics();
        try {
            g.setBackground(Color.WHITE);
            g.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
            new PdfPainter(document).renderPageToGraphics(index, g, (float) content.scale());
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
