package org.splinetracer.internal.imagej;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;

/** Curves that a dialog shows over an image. They are not part of its overlay or its history. */
@SuppressWarnings("serial")
public final class PreviewLayer extends CanvasLayer {
    private static final Color COLOUR = new Color(0x00c8ff);
    private static final BasicStroke LINE = new BasicStroke(1.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    private static final double END_SIZE = 5;

    private final List<Curve> curves;
    private final Style style;

    /** How a preview looks. */
    public interface Style {
        /** Paints those of a drawing's curves that are on the plane shown, given by their indices. */
        void paint(Graphics2D graphics, Viewport view, Map<Integer, Curve> curves);
    }

    private PreviewLayer(ImageCanvas canvas, List<Curve> curves, Style style) {
        super(canvas);
        this.curves = new ArrayList<>(curves);
        this.style = style;
    }

    /** Shows these curves {@linkplain #paintLines as lines} in place of the last ones, if the image has a window. */
    public static void show(ImagePlus image, List<Curve> curves) {
        show(image, curves, PreviewLayer::paintLines);
    }

    public static void show(ImagePlus image, List<Curve> curves, Style style) {
        ImageCanvas canvas = image.getCanvas();
        if (canvas != null) {
            PreviewLayer next = new PreviewLayer(canvas, curves, style);
            EventQueue.invokeLater(next::takeOver);
        }
    }

    public static void clear(ImagePlus image) {
        show(image, Collections.emptyList());
    }

    private void takeOver() {
        on(canvas).stream().filter(PreviewLayer.class::isInstance).forEach(CanvasLayer::detach);
        if (!curves.isEmpty()) {
            attach();
        }
    }

    @Override
    protected void paint(Graphics2D graphics) {
        Map<Integer, Curve> shown = new TreeMap<>();
        for (int index = 0; index < curves.size(); index++) {
            if (Overlays.isShown(canvas.getImage(), curves.get(index).position())) {
                shown.put(index, curves.get(index));
            }
        }
        style.paint(graphics, new Viewport(canvas), shown);
    }

    /** The usual {@link Style}: thin lines of one colour. */
    public static void paintLines(Graphics2D graphics, Viewport view, Map<Integer, Curve> curves) {
        graphics.setColor(COLOUR);
        graphics.setStroke(LINE);
        for (Curve curve : curves.values()) {
            if (view.shows(curve.spline())) {
                graphics.draw(view.path(curve.spline()));
                markEnds(graphics, view, curve.spline());
            }
        }
    }

    /** The dots show where a stroke is broken, and where the lines of a network meet. */
    private static void markEnds(Graphics2D graphics, Viewport view, Spline spline) {
        if (!spline.isClosed()) {
            for (double u : new double[] {spline.start(), spline.end()}) {
                Point2D.Double end = view.toScreen(spline.pointAt(u));
                graphics.fill(new Ellipse2D.Double(end.x - END_SIZE / 2, end.y - END_SIZE / 2, END_SIZE, END_SIZE));
            }
        }
    }
}
