package org.splinetracer.testing;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Scan;

/** A sheet of paper to draw known curves on, and a scanner for it. Inks multiply, as real ones do. */
public final class Page {
    public static final int BLACK = 0x202020;
    public static final int BLUE = 0x203090;
    public static final int RED = 0xd83038;

    /** The grey of the paper, on which each ink has its own colour. */
    public static final int PAPER = 240;

    private final int width;
    private final int height;
    private final float[][] channels;

    public Page(int width, int height) {
        this.width = width;
        this.height = height;
        channels = new float[3][width * height];
        for (float[] channel : channels) {
            Arrays.fill(channel, PAPER);
        }
    }

    /** Draws polylines with a round pen. */
    public Page stroke(List<Points> lines, double penWidth, int colour) {
        BasicStroke pen = new BasicStroke((float) penWidth, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
        return paint(pen.createStrokedShape(path(lines)), colour);
    }

    public Page stroke(Points line, double penWidth, int colour) {
        return stroke(List.of(line), penWidth, colour);
    }

    /** Draws polylines on the back of the sheet. The paper scatters the light, like a Gaussian of 1.7 px. */
    public Page showingThrough(List<Points> lines, double penWidth, int colour) {
        Page back = new Page(width, height).stroke(lines, penWidth, colour);
        for (int pass = 0; pass < 6; pass++) {
            back.blurred();
        }
        return lit((x, y) -> back.luma((int) y * width + (int) x) / PAPER);
    }

    /** Fills polygons by the even-odd rule. */
    public Page fill(int colour, Points... rings) {
        return paint(path(List.of(rings)), colour);
    }

    private static Path2D path(List<Points> lines) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (Points line : lines) {
            path.moveTo(line.x(0), line.y(0));
            for (int i = 1; i < line.size(); i++) {
                path.lineTo(line.x(i), line.y(i));
            }
        }
        return path;
    }

    private Page paint(Shape shape, int colour) {
        Rectangle box = shape.getBounds().intersection(new Rectangle(width, height));
        if (box.isEmpty()) {
            return this;
        }
        BufferedImage cover = new BufferedImage(box.width, box.height, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = cover.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.translate(-box.x, -box.y);
        graphics.fill(shape);
        graphics.dispose();
        byte[] shares = ((DataBufferByte) cover.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < shares.length; i++) {
            for (int c = 0; c < 3 && shares[i] != 0; c++) {
                float loss = 1 - ((colour >> (16 - 8 * c)) & 0xff) / (float) PAPER;
                channels[c][(box.y + i / box.width) * width + box.x + i % box.width] *=
                        1 - loss * (shares[i] & 0xff) / 255;
            }
        }
        return this;
    }

    /** Multiplies each pixel by the light at its centre. */
    public Page lit(DoubleBinaryOperator light) {
        for (int i = 0; i < width * height; i++) {
            int row = i / width;
            float share = (float) light.applyAsDouble(i % width + 0.5, row + 0.5);
            for (float[] channel : channels) {
                channel[i] *= share;
            }
        }
        return this;
    }

    /** Blurs and adds noise as a good flatbed does. */
    public Page scanned() {
        return blurred().noisy(2);
    }

    /** Blurs by [1 2 1] / 4 along both axes, like a Gaussian of 0.7 px. */
    public Page blurred() {
        for (float[] channel : channels) {
            for (int y = 0; y < height; y++) {
                blurLine(channel, y * width, 1, width);
            }
            for (int x = 0; x < width; x++) {
                blurLine(channel, x, width, height);
            }
        }
        return this;
    }

    private static void blurLine(float[] values, int first, int stride, int count) {
        float previous = values[first];
        for (int n = 0, i = first; n < count; n++, i += stride) {
            float value = values[i];
            values[i] = (previous + 2 * value + values[n + 1 < count ? i + stride : i]) / 4;
            previous = value;
        }
    }

    /** Adds grey noise of a standard deviation, the same for every page of this size. */
    public Page noisy(double deviation) {
        SplittableRandom random = new SplittableRandom(width);
        for (int i = 0; i < width * height; i++) {
            float noise = (float) (deviation * random.nextGaussian());
            for (float[] channel : channels) {
                channel[i] += noise;
            }
        }
        return this;
    }

    public Scan grey() {
        return Scan.ofBytes(width, height, levels());
    }

    public BufferedImage greyImage() {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
        image.getRaster().setDataElements(0, 0, width, height, levels());
        return image;
    }

    private byte[] levels() {
        byte[] pixels = new byte[width * height];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (byte) level(luma(i));
        }
        return pixels;
    }

    /** Black and white, parted halfway between the paper and {@link #BLACK}. */
    public Scan bilevel() {
        byte[] pixels = new byte[width * height];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (byte) (2 * luma(i) > PAPER + (BLACK & 0xff) ? 255 : 0);
        }
        return Scan.ofBytes(width, height, pixels);
    }

    public Scan colour() {
        return Scan.ofRgb(width, height, packed());
    }

    public BufferedImage image() {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, width, height, packed());
        return image;
    }

    private int[] packed() {
        int[] pixels = new int[width * height];
        Arrays.setAll(pixels, i -> level(channels[0][i]) << 16 | level(channels[1][i]) << 8 | level(channels[2][i]));
        return pixels;
    }

    private float luma(int i) {
        return 0.299f * channels[0][i] + 0.587f * channels[1][i] + 0.114f * channels[2][i];
    }

    private static int level(float value) {
        return Math.max(0, Math.min(255, Math.round(value)));
    }
}
