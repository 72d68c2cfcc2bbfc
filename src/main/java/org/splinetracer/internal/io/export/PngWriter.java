package org.splinetracer.internal.io.export;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.figure.Figure;
import org.splinetracer.internal.io.figure.FigurePainter;
import org.splinetracer.internal.io.figure.PageScale;
import org.splinetracer.internal.io.text.Units;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.ExportOptions.Page;

/**
 * Paints a figure on a transparent background. It goes to the file in bands, so that no resolution fills the memory.
 */
public final class PngWriter {
    private static final int BAND_PIXELS = 1 << 22;

    /** Java 2D's rasteriser works in fixed point, and libpng too stops here. */
    private static final int LONGEST_SIDE = 1_000_000;

    /** The header's last five bytes: 8 bits each of red, green, blue and alpha, not interlaced. */
    private static final byte[] RGBA = {8, 6, 0, 0, 0};

    /** A size that passes a whole number by less than this share of a pixel does so by rounding. */
    private static final double ROUNDING = 1e-6;

    private final Figure figure;
    private final DataOutputStream out;
    private final double pixelsPerMillimetre;
    private final int width;
    private final int height;

    private PngWriter(Figure figure, ExportOptions options, OutputStream out) {
        this.figure = figure;
        this.out = new DataOutputStream(out);
        pixelsPerMillimetre = pixelsPerMillimetre(figure, options);
        int[] size = size(figure, options);
        width = size[0];
        height = size[1];
    }

    /** The resolution that a figure's picture has. */
    public static double pixelsPerMillimetre(Figure figure, ExportOptions options) {
        PageScale scale = figure.scale();
        return options.dpi()
                .map(dpi -> dpi / Units.MM_PER_INCH)
                .orElse(1 / (scale.detailScale() * Math.min(scale.millimetres(0), scale.millimetres(1))));
    }

    /**
     * The width and height of a figure's picture.
     *
     * @throws SplineException if they are past the limits
     */
    public static int[] size(Figure figure, ExportOptions options) {
        double resolution = pixelsPerMillimetre(figure, options);
        double across =
                Math.max(1, Math.ceil(figure.size(0) * (figure.scale().millimetres(0) * resolution) - ROUNDING));
        double down = Math.max(1, Math.ceil(figure.size(1) * (figure.scale().millimetres(1) * resolution) - ROUNDING));
        if (!(across * down <= Limit.PIXELS.most() && Math.max(across, down) <= LONGEST_SIDE)) {
            throw new SplineException(String.format(
                    Locale.ROOT,
                    "The picture would have %,.0f x %,.0f pixels, past the limit of %,d in all or %,d a side; lower the dpi.",
                    across,
                    down,
                    Limit.PIXELS.most(),
                    LONGEST_SIDE));
        }
        return new int[] {(int) across, (int) down};
    }

    public static void write(Drawing drawing, ExportOptions options, OutputStream out, Progress progress)
            throws IOException {
        new PngWriter(Figure.of(drawing, options, Page.INK), options, out).write(progress);
    }

    /** The picture's pixels for each of the drawing's. */
    private double scale(int axis) {
        return figure.scale().millimetres(axis) * pixelsPerMillimetre;
    }

    private void write(Progress progress) throws IOException {
        out.writeBytes("\211PNG\r\n\032\n");
        chunk("IHDR", pair(width, height, RGBA));
        long perMetre = Math.round(1000 * pixelsPerMillimetre);
        if (perMetre > 0 && perMetre <= Integer.MAX_VALUE) {
            chunk("pHYs", pair((int) perMetre, (int) perMetre, new byte[] {1}));
        }
        BufferedImage band =
                new BufferedImage(width, Math.min(height, BAND_PIXELS / width), BufferedImage.TYPE_INT_ARGB);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream rows = new DeflaterOutputStream(packed)) {
            for (int top = 0; top < height; top += band.getHeight()) {
                progress.checkpoint((double) top / height);
                paint(band, top, progress);
                writeRows(band, Math.min(band.getHeight(), height - top), rows);
                chunk("IDAT", packed.toByteArray());
                packed.reset();
            }
        }
        chunk("IDAT", packed.toByteArray());
        chunk("IEND", new byte[0]);
    }

    private static byte[] pair(int first, int second, byte[] rest) {
        return ByteBuffer.allocate(2 * Integer.BYTES + rest.length)
                .putInt(first)
                .putInt(second)
                .put(rest)
                .array();
    }

    private void chunk(String type, byte[] data) throws IOException {
        CRC32 sum = new CRC32();
        sum.update(type.getBytes(StandardCharsets.US_ASCII));
        sum.update(data);
        out.writeInt(data.length);
        out.writeBytes(type);
        out.write(data);
        out.writeInt((int) sum.getValue());
    }

    /** Each row starts with a zero for no filter, which suits flat colour best. */
    private void writeRows(BufferedImage band, int count, OutputStream rows) throws IOException {
        int[] argb = ((DataBufferInt) band.getRaster().getDataBuffer()).getData();
        ByteBuffer row = ByteBuffer.allocate(1 + Integer.BYTES * width);
        for (int y = 0; y < count; y++) {
            for (int x = 0; x < width; x++) {
                row.putInt(1 + Integer.BYTES * x, Integer.rotateLeft(argb[y * width + x], Byte.SIZE));
            }
            rows.write(row.array());
        }
    }

    private void paint(BufferedImage band, int top, Progress progress) {
        Graphics2D g = band.createGraphics();
        g.setComposite(AlphaComposite.Clear);
        g.fillRect(0, 0, band.getWidth(), band.getHeight());
        g.setComposite(AlphaComposite.SrcOver);

        g.translate(0, -top);
        g.scale(scale(0), scale(1));
        g.translate(-figure.start(0), -figure.start(1));
        double done = (double) top / height;
        FigurePainter.paint(figure, g, progress.part(done, done));
        g.dispose();
    }
}
