package org.splinetracer.testing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.Pictures;

/** A picture of known shapes in flat colours with smoothed edges. Unlike on a {@link Page}, a shape hides earlier ones. */
public final class FlatArt {
    public static final int WHITE = 0xffffff;
    public static final int NAVY = 0x1c2e5a;
    public static final int RED = 0xd8283c;
    public static final int YELLOW = 0xffcc4d;

    private final BufferedImage image;

    /** A transparent picture. */
    public FlatArt(int width, int height) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    }

    public static FlatArt onWhite(int width, int height) {
        return new FlatArt(width, height).rectangle(WHITE, 0, 0, width, height);
    }

    /** Adds a logo of 120 x 100 pixels: a navy bar, a red disc of radius 30 over it, and a yellow dot on that. */
    public FlatArt logo(double left, double top) {
        return rectangle(NAVY, left + 10.3, top + 30.6, 70, 40)
                .disc(RED, left + 80.2, top + 50.4, 30)
                .disc(YELLOW, left + 84, top + 47, 9);
    }

    public FlatArt rectangle(int colour, double left, double top, double width, double height) {
        return fill(new Color(colour), new Rectangle2D.Double(left, top, width, height));
    }

    public FlatArt disc(int colour, double x, double y, double radius) {
        return fill(new Color(colour), new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    public FlatArt line(int colour, double width, double fromX, double fromY, double toX, double toY) {
        return fill(
                new Color(colour),
                new BasicStroke((float) width).createStrokedShape(new Line2D.Double(fromX, fromY, toX, toY)));
    }

    public FlatArt fill(Paint paint, Shape shape) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setPaint(paint);
        graphics.fill(shape);
        graphics.dispose();
        return this;
    }

    /** The picture in front of white, with its opacity. */
    public Scan scan() {
        int[] argb = pixels(image);
        byte[] opacity = new byte[argb.length];
        boolean opaque = true;
        for (int i = 0; i < argb.length; i++) {
            opacity[i] = (byte) (argb[i] >> 24);
            opaque &= opacity[i] == -1;
        }
        Scan scan = Scan.ofRgb(image.getWidth(), image.getHeight(), pixels(flattened()));
        return opaque ? scan : scan.withOpacity(opacity);
    }

    /** The picture after it was saved as a JPEG of the usual quality, with its chroma halved. */
    public Scan jpeg() {
        try {
            BufferedImage read = ImageIO.read(new ByteArrayInputStream(Pictures.encoded(flattened(), "jpeg")));
            return Scan.ofRgb(image.getWidth(), image.getHeight(), pixels(read));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private BufferedImage flattened() {
        BufferedImage flat = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = flat.createGraphics();
        graphics.drawImage(image, 0, 0, Color.WHITE, null);
        graphics.dispose();
        return flat;
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
