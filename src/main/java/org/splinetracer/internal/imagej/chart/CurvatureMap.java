package org.splinetracer.internal.imagej.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Profile;

/** A figure of curves coloured by their curvature, over their enlarged image, with a colour bar on its right. */
public final class CurvatureMap {
    /** The length of a piece of one colour, in the figure's pixels. */
    private static final double PIECE = 1.5;

    /** A dark edge of this share of the line's width shows every colour on every background. */
    private static final float CASING = 0.4f;

    private static final Color CASING_COLOUR = new Color(0x202020);

    private final Drawing drawing;
    private final double zoom;

    /** For each curve, its samples in the figure's pixels, and their curvatures. */
    private final List<double[][]> places = new ArrayList<>();

    private final List<double[]> curvatures = new ArrayList<>();

    /** Samples the curves for a figure with {@code zoom} pixels to each of the image's. */
    public CurvatureMap(Drawing drawing, double zoom, Progress progress) {
        Limit.PIXELS.check((long) (drawing.width() * zoom * drawing.height() * zoom), "The map");
        this.drawing = drawing;
        this.zoom = zoom;
        Calibration calibration = drawing.calibration();
        double step = Math.min(calibration.pixelWidth(), calibration.pixelHeight()) * PIECE / zoom;
        for (Curve curve : drawing.curves()) {
            progress.checkpoint((double) places.size() / drawing.curves().size());
            Profile profile = Profile.ofStep(drawing, curve, step);
            curvatures.add(profile.curvatures());
            places.add(Arrays.stream(profile.parameters())
                    .mapToObj(curve.spline()::pointAt)
                    .map(point -> new double[] {point[0] * zoom, point[1] * zoom})
                    .toArray(double[][]::new));
        }
    }

    /** A range that suits these curves. */
    public double range() {
        return ColourScale.rangeOf(
                curvatures.stream().flatMapToDouble(Arrays::stream).toArray());
    }

    /** The figure, with the image's corner at its own and lines {@code lineWidth} of its pixels wide. */
    public BufferedImage paint(Image background, ColourScale scale, float lineWidth) {
        int width = (int) Math.ceil(drawing.width() * zoom);
        int height = (int) Math.ceil(drawing.height() * zoom);
        ColourBar bar = new ColourBar(scale, drawing.calibration().unit(), width, height);
        BufferedImage figure =
                new BufferedImage(width + bar.width(), Math.max(height, bar.leastHeight()), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = figure.createGraphics();
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, figure.getWidth(), figure.getHeight());
        g.drawImage(background, 0, 0, width, height, null);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        Graphics2D map = (Graphics2D) g.create(0, 0, width, height);
        map.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        for (int i = 0; i < places.size(); i++) {
            paintCasing(map, places.get(i), lineWidth * (1 + CASING));
            paintColours(map, places.get(i), curvatures.get(i), scale, lineWidth);
        }
        map.dispose();
        g.translate(width, 0);
        bar.paint(g, figure.getHeight());
        g.dispose();
        return figure;
    }

    private static void paintCasing(Graphics2D g, double[][] points, float width) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0][0], points[0][1]);
        for (double[] point : points) {
            path.lineTo(point[0], point[1]);
        }
        g.setColor(CASING_COLOUR);
        g.setStroke(pen(width));
        g.draw(path);
    }

    /** Each piece runs from the middle of one step to the middle of the next, in the colour of the sample between. */
    private static void paintColours(Graphics2D g, double[][] points, double[] values, ColourScale scale, float width) {
        g.setStroke(pen(width));
        for (int i = 0; i < points.length; i++) {
            double[] before = points[Math.max(0, i - 1)];
            double[] here = points[i];
            double[] after = points[Math.min(points.length - 1, i + 1)];
            g.setColor(scale.colourOf(values[i]));
            g.draw(new Line2D.Double(
                    (before[0] + here[0]) / 2,
                    (before[1] + here[1]) / 2,
                    (here[0] + after[0]) / 2,
                    (here[1] + after[1]) / 2));
        }
    }

    private static BasicStroke pen(float width) {
        return new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }
}
