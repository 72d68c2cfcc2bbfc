package org.splinetracer.internal.io.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.edit.StrokeWidths;
import org.splinetracer.internal.io.shape.Shapes;
import org.splinetracer.internal.topology.Holes;

/**
 * Writes a label image as a TIFF in ImageJ's manner. The n-th shape has the value n at each pixel whose centre it covers,
 * and a later shape lies over an earlier one. A stroke covers its pen's mean width.
 */
public final class LabelWriter {
    private static final int BAND_PIXELS = 1 << 22;

    /** How far a painted edge may lie from its curve, in pixels. */
    private static final double TOLERANCE = 0.005;

    private static final int MOST_16_BIT_LABEL = 0xffff;

    /** Each plane takes a directory in the file, however empty it is. */
    private static final int MOST_PLANES = 100_000;

    private final List<List<Curve>> shapes;
    private final List<Box> bounds = new ArrayList<>();
    private final int width;
    private final int height;
    private final int bytesPerLabel;

    private LabelWriter(Drawing drawing) {
        shapes = Holes.grouped(drawing.curves(), Holes::boundsArea);
        shapes.forEach(shape -> bounds.add(shape.get(0).spline().bounds()));
        double across = drawing.width() > 0 ? drawing.width() : reach(0);
        double down = drawing.height() > 0 ? drawing.height() : reach(1);
        Limit.PIXELS.check((long) (across * down), "The label image");
        width = (int) across;
        height = (int) down;
        bytesPerLabel = shapes.size() > MOST_16_BIT_LABEL ? Integer.BYTES : Short.BYTES;
    }

    /** Without an image, the labels run from the origin to the far side of the curves. */
    private double reach(int axis) {
        return Math.ceil(IntStream.range(0, shapes.size())
                .mapToDouble(i -> bounds.get(i).max(axis) + margin(i))
                .reduce(1, Math::max));
    }

    private double margin(int shape) {
        Curve curve = shapes.get(shape).get(0);
        return Holes.boundsArea(curve) ? 0 : penWidth(curve) / 2;
    }

    /** A line that is thinner than a pixel would miss the centres of pixels that it crosses. */
    private static double penWidth(Curve stroke) {
        return Math.max(
                1,
                stroke.widths()
                        .map(widths -> StrokeWidths.mean(stroke.spline(), widths))
                        .orElse(0.0));
    }

    /** Writes the planes up to the last slice and frame that have a curve. Channels are kept apart only if curves lie on several. */
    public static void write(Drawing drawing, OutputStream out, Progress progress) throws IOException {
        LabelWriter labels = new LabelWriter(drawing);
        boolean channelsDiffer = drawing.curves().stream()
                        .mapToInt(curve -> curve.position().channel())
                        .filter(c -> c > 0)
                        .distinct()
                        .count()
                > 1;
        int channels = channelsDiffer ? last(drawing, Position::channel) : 1;
        int slices = last(drawing, Position::slice);
        int frames = last(drawing, Position::frame);
        if ((double) channels * slices * frames > MOST_PLANES) {
            throw new SplineException(
                    String.format(Locale.ROOT, "The label image would be past the limit of %,d planes.", MOST_PLANES));
        }
        int planes = channels * slices * frames;
        TiffStackWriter tiff = new TiffStackWriter(
                out,
                labels.width,
                labels.height,
                labels.bytesPerLabel,
                drawing.calibration(),
                channels,
                slices,
                frames);
        for (int i = 0; i < planes; i++) {
            Position plane = Position.of(
                    channelsDiffer ? i % channels + 1 : 0, i / channels % slices + 1, i / channels / slices + 1);
            tiff.add(labels.deflated(plane, progress.part((double) i / planes, (i + 1.0) / planes)));
        }
    }

    private static int last(Drawing drawing, ToIntFunction<Position> axis) {
        return drawing.curves().stream().map(Curve::position).mapToInt(axis).reduce(1, Math::max);
    }

    /** A plane is painted in bands, each pixel with its label for a colour, so that no size fills the memory. */
    private byte[] deflated(Position plane, Progress progress) throws IOException {
        BufferedImage band = new BufferedImage(
                width, Math.max(1, Math.min(height, BAND_PIXELS / width)), BufferedImage.TYPE_INT_RGB);
        int[] labels = ((DataBufferInt) band.getRaster().getDataBuffer()).getData();
        ByteBuffer row = ByteBuffer.allocate(width * bytesPerLabel);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream rows = new DeflaterOutputStream(packed)) {
            for (int y = 0; y < height; y++) {
                if (y % band.getHeight() == 0) {
                    progress.checkpoint((double) y / height);
                    Arrays.fill(labels, 0);
                    paint(band, y, plane);
                }
                for (int x = 0, at = y % band.getHeight() * width; x < width; x++, at++) {
                    if (bytesPerLabel == Short.BYTES) {
                        row.putShort(x * Short.BYTES, (short) labels[at]);
                    } else {
                        row.putInt(x * Integer.BYTES, labels[at] & 0xffffff);
                    }
                }
                rows.write(row.array());
            }
        }
        return packed.toByteArray();
    }

    private void paint(BufferedImage band, int top, Position plane) {
        Graphics2D g = band.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.translate(0, -top);
        for (int i = 0; i < shapes.size(); i++) {
            Box box = bounds.get(i);
            if (shapes.get(i).get(0).position().overlaps(plane)
                    && box.max(1) + margin(i) >= top
                    && box.min(1) - margin(i) <= top + band.getHeight()) {
                g.setColor(new Color(i + 1));
                g.fill(area(shapes.get(i)));
            }
        }
        g.dispose();
    }

    private static Shape area(List<Curve> curves) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (Curve curve : curves) {
            Points points = Shapes.flattened(curve.spline(), TOLERANCE);
            path.moveTo(points.x(0), points.y(0));
            IntStream.range(0, points.size()).forEach(i -> path.lineTo(points.x(i), points.y(i)));
        }
        return Holes.boundsArea(curves.get(0))
                ? path
                : new BasicStroke((float) penWidth(curves.get(0)), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                        .createStrokedShape(path);
    }
}
