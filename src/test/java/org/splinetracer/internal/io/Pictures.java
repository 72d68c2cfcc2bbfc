package org.splinetracer.internal.io;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceGray;
import org.apache.pdfbox.pdmodel.graphics.image.CCITTFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.splinetracer.drawing.Scan;

/** A small picture in each kind of file, as writers that are not ours make it. */
public final class Pictures {
    public static final int WIDTH = 48;
    public static final int HEIGHT = 32;

    /** Draws on a PDF's page. */
    public interface Painter {
        void paint(PDDocument document, PDPage page, PDPageContentStream content) throws IOException;
    }

    private Pictures() {}

    /** A black L on white, which no turn or mirror leaves as it is. */
    public static BufferedImage letter(int type) {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, type);
        Graphics2D g = image.createGraphics();
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, WIDTH, HEIGHT);
        g.setColor(Color.BLACK);
        g.fillRect(8, 4, 8, 20);
        g.fillRect(8, 16, 24, 8);
        g.dispose();
        return image;
    }

    /** The number of pixels that are dark in one and light in the other. */
    public static int mismatch(Scan scan, BufferedImage image) {
        if (scan.width() != image.getWidth() || scan.height() != image.getHeight()) {
            return Integer.MAX_VALUE;
        }
        int half = scan.type() == Scan.Type.SHORT ? 1 << 15 : 1 << 7;
        int count = 0;
        for (int y = 0; y < scan.height(); y++) {
            for (int x = 0; x < scan.width(); x++) {
                boolean dark = scan.value(x, y) < half != scan.isInverted();
                count += dark == (image.getRGB(x, y) & 0xff) < 128 ? 0 : 1;
            }
        }
        return count;
    }

    public static byte[] encoded(BufferedImage image, String format) {
        return encoded(format, options -> {}, image);
    }

    public static byte[] tiff(String compression, BufferedImage... pages) {
        return encoded(
                "tiff",
                options -> {
                    options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                    options.setCompressionType(compression);
                },
                pages);
    }

    /** The file that the JDK's own writer makes. */
    public static byte[] encoded(String format, Consumer<ImageWriteParam> settings, BufferedImage... pages) {
        Iterator<ImageWriter> writers = ImageIO.getImageWritersByFormatName(format);
        ImageWriter writer = writers.next();
        while (!writer.getClass().getName().startsWith("com.sun.")) {
            writer = writers.next();
        }
        ImageWriteParam options = writer.getDefaultWriteParam();
        settings.accept(options);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(pages[0], null, null), options);
            for (int i = 1; i < pages.length; i++) {
                writer.writeInsert(i, new IIOImage(pages[i], null, null), options);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The letter as a binary PGM. */
    public static byte[] pgm() {
        byte[] header = ("P5\n# a comment\n" + WIDTH + " " + HEIGHT + "\n255\n").getBytes(StandardCharsets.US_ASCII);
        return spliced(header, header.length, (byte[])
                letter(BufferedImage.TYPE_BYTE_GRAY).getRaster().getDataElements(0, 0, WIDTH, HEIGHT, null));
    }

    /** A PNG that claims another size. */
    public static byte[] pngClaiming(int width, int height) {
        byte[] png = encoded(letter(BufferedImage.TYPE_BYTE_GRAY), "png");
        ByteBuffer.wrap(png).putInt(16, width).putInt(20, height);
        mendChecksums(png);
        return png;
    }

    /** Gives each chunk of a PNG the checksum of what it now holds. */
    public static void mendChecksums(byte[] png) {
        ByteBuffer bytes = ByteBuffer.wrap(png);
        for (int at = 8; at + 12 <= png.length; at += bytes.getInt(at) + 12) {
            int length = bytes.getInt(at);
            if (length < 0 || length > png.length - at - 12) {
                return;
            }
            CRC32 sum = new CRC32();
            sum.update(png, at + 4, length + 4);
            bytes.putInt(at + 8 + length, (int) sum.getValue());
        }
    }

    /** A JPEG with an EXIF block that holds an orientation. */
    public static byte[] withOrientation(byte[] jpeg, int orientation) {
        ByteBuffer segment = ByteBuffer.allocate(36).putShort((short) 0xffe1).putShort((short) 34);
        segment.put("Exif\0\0MM\0*".getBytes(StandardCharsets.US_ASCII))
                .putInt(8)
                .putShort((short) 1);
        segment.putShort((short) 274).putShort((short) 3).putInt(1).putShort((short) orientation);
        return spliced(jpeg, 2, segment.array());
    }

    public static byte[] spliced(byte[] file, int at, byte[] insert) {
        return ByteBuffer.allocate(file.length + insert.length)
                .put(file, 0, at)
                .put(insert)
                .put(file, at, file.length - at)
                .array();
    }

    /** A PDF whose pages are as large as the letter is at 144 dpi. */
    public static byte[] pdf(Painter... pages) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PDDocument document = new PDDocument()) {
            document.setDocumentId(1L);
            for (Painter painter : pages) {
                PDPage page = new PDPage(new PDRectangle(WIDTH / 2f, HEIGHT / 2f));
                document.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    painter.paint(document, page, content);
                }
            }
            document.save(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The letter as a scanner's PDF, in fax code. */
    public static byte[] scannedPdf() {
        return pdf((document, page, content) -> content.drawImage(
                CCITTFactory.createFromImage(document, letter(BufferedImage.TYPE_BYTE_BINARY)),
                0,
                0,
                WIDTH / 2f,
                HEIGHT / 2f));
    }

    /** The letter in JBIG2: a segment for the page, and one for a region in the code of Group 4 fax. */
    public static PDImageXObject jbig2(PDDocument document) throws IOException {
        byte[] fax;
        try (InputStream in = CCITTFactory.createFromImage(document, letter(BufferedImage.TYPE_BYTE_BINARY))
                .getCOSObject()
                .createRawInputStream()) {
            fax = in.readAllBytes();
        }
        ByteBuffer data = ByteBuffer.allocate(11 + 19 + 11 + 18 + fax.length);
        data.putInt(0)
                .put(new byte[] {48, 0, 1})
                .putInt(19)
                .putInt(WIDTH)
                .putInt(HEIGHT)
                .put(new byte[11]);
        data.putInt(1)
                .put(new byte[] {38, 0, 1})
                .putInt(18 + fax.length)
                .putInt(WIDTH)
                .putInt(HEIGHT)
                .put(new byte[9]);
        data.put((byte) 1).put(fax);
        return new PDImageXObject(
                document,
                new ByteArrayInputStream(data.array()),
                COSName.JBIG2_DECODE,
                WIDTH,
                HEIGHT,
                1,
                PDDeviceGray.INSTANCE);
    }

    /** The letter in one file of each format and of each decoder, by its name. */
    public static Map<String, byte[]> oneOfEach() {
        BufferedImage grey = letter(BufferedImage.TYPE_BYTE_GRAY);
        BufferedImage colour = letter(BufferedImage.TYPE_3BYTE_BGR);
        Map<String, byte[]> files = new TreeMap<>();
        files.put("grey.png", encoded(grey, "png"));
        files.put("palette.png", encoded(letter(BufferedImage.TYPE_BYTE_INDEXED), "png"));
        files.put("exif.jpg", withOrientation(encoded(colour, "jpeg"), 1));
        files.put("fax.tif", tiff("CCITT T.6", letter(BufferedImage.TYPE_BYTE_BINARY)));
        files.put("jpeg.tif", tiff("JPEG", colour));
        files.put("lzw.tif", tiff("LZW", letter(BufferedImage.TYPE_USHORT_GRAY)));
        files.put("plain.gif", encoded(grey, "gif"));
        files.put("colour.bmp", encoded(colour, "bmp"));
        files.put("binary.pgm", pgm());
        files.put("scanned.pdf", scannedPdf());
        files.put(
                "jbig2.pdf",
                pdf((document, page, content) -> content.drawImage(jbig2(document), 0, 0, WIDTH / 2f, HEIGHT / 2f)));
        for (String name : List.of("lossless.webp", "lossy.webp", "turned.webp")) {
            files.put(name, resource(name));
        }
        return files;
    }

    /** A file under src/test/resources/images, for a kind that Java cannot write. */
    public static byte[] resource(String name) {
        try (InputStream in = Pictures.class.getResourceAsStream("/images/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
