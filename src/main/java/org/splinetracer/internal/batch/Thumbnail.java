package org.splinetracer.internal.batch;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.io.AtomicFile;
import org.splinetracer.internal.io.text.FileAccess;

/** A small picture for checking a result: the curves in alternating colours, each with a dot at its start, over the faded scan. */
public final class Thumbnail {
    private static final int LONGER_SIDE = 900;

    /** The margin around curves without a scan, as a fraction of their extent. */
    private static final double MARGIN = 0.05;

    /** The margin around a box, as a fraction of its shorter side, which shows strokes that leave the box. */
    private static final double OVERHANG = 0.4;

    /** The longer side of the page beside a signature, as a fraction of the usual one. */
    private static final double PAGE_SHARE = 0.55;

    private static final float LINE_WIDTH = 2;

    /** How far a flattened curve may deviate, in the picture's pixels. */
    private static final double FLATNESS = 0.2;

    /** How dark the darkest ink shows, out of 255, so that the curves stand out from it. */
    private static final int DEPTH = 130;

    /** Okabe and Ito's colours, which the colour-blind can tell apart. */
    private static final int[] COLOURS = {0xd55e00, 0x0072b2, 0x009e73, 0xcc79a7, 0xe69f00};

    private final Rectangle2D view;
    private final double scale;
    private final BufferedImage image;

    private Thumbnail(Rectangle2D view, double longerSide) {
        this.view = view;
        scale = longerSide / Math.max(view.getWidth(), view.getHeight());
        image = new BufferedImage(
                (int) Math.ceil(view.getWidth() * scale),
                (int) Math.ceil(view.getHeight() * scale),
                BufferedImage.TYPE_INT_RGB);
    }

    /** Writes a drawing over its whole scan, as a PNG or a JPEG by the file's name. */
    public static void write(Drawing drawing, Scan scan, Path file) {
        AtomicFile.write(file, encode(drawing, Optional.of(scan), whole(scan), FileAccess.extension(file)));
    }

    /** Shows the result's box if it has one, otherwise its whole scan, and without a scan all its curves. */
    static AtomicFile.Content jpeg(Result result) {
        Rectangle2D page = result.scan.map(Thumbnail::whole).orElseGet(() -> around(result.drawing));
        return encode(
                result.drawing, result.scan, result.box.map(Thumbnail::around).orElse(page), "jpg");
    }

    private static AtomicFile.Content encode(Drawing drawing, Optional<Scan> scan, Rectangle2D view, String format) {
        return encode(painted(drawing, scan, view, LONGER_SIDE).image, format);
    }

    /** Shows a signature's page with its box at the left, and the signature itself at the right. */
    static AtomicFile.Content onItsPage(Result result) {
        if (!result.scan.isPresent() || !result.box.isPresent()) {
            return jpeg(result);
        }
        Window box = result.box.get().bounds();
        Drawing none = result.drawing.withCurves(Collections.emptyList());
        Thumbnail page = painted(none, result.scan, whole(result.scan.get()), PAGE_SHARE * LONGER_SIDE);
        BufferedImage near = painted(
                        result.drawing, result.scan, around(result.box.get()), (1 - PAGE_SHARE / 2) * LONGER_SIDE)
                .image;
        int height = Math.max(page.image.getHeight(), near.getHeight());
        BufferedImage both =
                new BufferedImage(page.image.getWidth() + near.getWidth(), height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = both.createGraphics();
        pen.fillRect(0, 0, both.getWidth(), height);
        pen.drawImage(near, page.image.getWidth(), (height - near.getHeight()) / 2, null);
        pen.drawImage(page.image, 0, 0, null);
        pen.setColor(Color.GRAY);
        pen.drawRect(0, 0, page.image.getWidth() - 1, page.image.getHeight() - 1);
        pen.setColor(new Color(COLOURS[0]));
        pen.setStroke(new BasicStroke(2 * LINE_WIDTH));
        pen.draw(new Rectangle2D.Double(
                page.scale * box.left(), page.scale * box.top(), page.scale * box.width(), page.scale * box.height()));
        pen.dispose();
        return encode(both, "jpg");
    }

    private static Thumbnail painted(Drawing drawing, Optional<Scan> scan, Rectangle2D view, double longerSide) {
        Thumbnail picture = new Thumbnail(view, longerSide);
        picture.paintScan(scan);
        picture.paintCurves(drawing);
        return picture;
    }

    private static AtomicFile.Content encode(BufferedImage picture, String format) {
        return out -> {
            try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                if (!ImageIO.write(picture, format, stream)) {
                    throw new IOException("this Java cannot write such a picture");
                }
            }
        };
    }

    private static Rectangle2D whole(Scan scan) {
        return new Rectangle2D.Double(0, 0, scan.width(), scan.height());
    }

    private static Rectangle2D around(Region box) {
        double margin = OVERHANG * Math.min(box.bounds().width(), box.bounds().height());
        return new Rectangle2D.Double(
                box.bounds().left() - margin,
                box.bounds().top() - margin,
                box.bounds().width() + 2 * margin,
                box.bounds().height() + 2 * margin);
    }

    private static Rectangle2D around(Drawing drawing) {
        Box box = drawing.curves().stream()
                .map(curve -> curve.spline().bounds())
                .map(bounds -> Box.of(
                        new double[] {bounds.min(0), bounds.min(1)}, new double[] {bounds.max(0), bounds.max(1)}))
                .reduce(Box::union)
                .orElse(Box.of(new double[2], new double[2]));
        double width = box.max(0) - box.min(0);
        double height = box.max(1) - box.min(1);
        double margin = width + height > 0 ? MARGIN * Math.max(width, height) : 1;
        return new Rectangle2D.Double(
                box.min(0) - margin, box.min(1) - margin, width + 2 * margin, height + 2 * margin);
    }

    private void paintScan(Optional<Scan> scan) {
        double[] means = new double[image.getWidth() * image.getHeight()];
        Arrays.setAll(means, i -> scan.isPresent() ? mean(scan.get(), i % image.getWidth(), i / image.getWidth()) : 0);
        double low = Arrays.stream(means).filter(Double::isFinite).min().orElse(0);
        double high = Arrays.stream(means).filter(Double::isFinite).max().orElse(0);
        boolean inverted = scan.isPresent() && scan.get().isInverted();
        for (int i = 0; i < means.length; i++) {
            double darkness = (inverted ? means[i] - low : high - means[i]) / (high - low);
            int grey = 0xff - (Double.isFinite(darkness) ? (int) (DEPTH * darkness) : 0);
            image.setRGB(i % image.getWidth(), i / image.getWidth(), grey * 0x010101);
        }
    }

    /** The mean of the scan under a pixel of the picture, so that no thin stroke is lost; NaN beside the scan. */
    private double mean(Scan scan, int column, int row) {
        int left = (int) Math.floor(view.getX() + (column + 0.5) / scale - 0.5 / Math.min(scale, 1) + 0.5);
        int top = (int) Math.floor(view.getY() + (row + 0.5) / scale - 0.5 / Math.min(scale, 1) + 0.5);
        int side = (int) Math.ceil(1 / scale);
        double sum = 0;
        int count = 0;
        for (int y = Math.max(0, top); y < Math.min(scan.height(), top + side); y++) {
            for (int x = Math.max(0, left); x < Math.min(scan.width(), left + side); x++) {
                sum += scan.value(x, y);
                count++;
            }
        }
        return sum / count;
    }

    private void paintCurves(Drawing drawing) {
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setStroke(new BasicStroke(LINE_WIDTH, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        AffineTransform toPicture = AffineTransform.getScaleInstance(scale, scale);
        toPicture.translate(-view.getX(), -view.getY());
        int number = 0;
        for (Curve curve : drawing.curves()) {
            Points line = curve.spline().flatten(FLATNESS / scale);
            double radius = LINE_WIDTH / scale;
            Path2D path = new Path2D.Double(
                    new Ellipse2D.Double(line.x(0) - radius / 2, line.y(0) - radius / 2, radius, radius));
            path.moveTo(line.x(0), line.y(0));
            for (int i = 1; i < line.size(); i++) {
                path.lineTo(line.x(i), line.y(i));
            }
            pen.setColor(new Color(COLOURS[number++ % COLOURS.length]));
            pen.draw(toPicture.createTransformedShape(path));
        }
        pen.dispose();
    }
}
