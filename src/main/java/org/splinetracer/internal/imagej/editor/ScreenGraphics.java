package org.splinetracer.internal.imagej.editor;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import org.splinetracer.internal.imagej.Viewport;

/** Draws at image coordinates, with sizes in screen pixels. Marks have a dark rim, to show on any background. */
final class ScreenGraphics {
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.BOLD, 11);
    private static final Color RIM = new Color(0x202020);
    private static final double BADGE_HEIGHT = 17;

    final Viewport view;
    private final Graphics2D graphics;

    ScreenGraphics(Graphics2D graphics, Viewport view) {
        this.graphics = graphics;
        this.view = view;
        view.scale(graphics);
    }

    void stroke(Shape shape, Color colour, float width) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }

    /** A fine line in black and white dashes. */
    void dashed(Shape shape) {
        Graphics2D crisp = (Graphics2D) graphics.create();
        crisp.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_NORMALIZE);
        crisp.setColor(Color.WHITE);
        crisp.setStroke(new BasicStroke(1));
        crisp.draw(shape);
        crisp.setColor(RIM);
        crisp.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {4, 4}, 0));
        crisp.draw(shape);
        crisp.dispose();
    }

    /** Fills a shape, with a white line around it. */
    void haloed(Shape shape, Color colour) {
        stroke(shape, Color.WHITE, 2.5f);
        fill(shape, colour);
    }

    /** A circle that shows on any background. */
    void ring(double[] centre, double radius, Color colour) {
        stroke(disc(centre, radius), Color.WHITE, 4);
        stroke(disc(centre, radius), colour, 2);
    }

    void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    Shape line(double[] from, double[] to) {
        return new Line2D.Double(view.toScreen(from), view.toScreen(to));
    }

    Shape disc(double[] centre, double radius) {
        Point2D.Double at = view.toScreen(centre);
        return new Ellipse2D.Double(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
    }

    Shape square(double[] centre, double radius) {
        Point2D.Double at = view.toScreen(centre);
        return new Rectangle2D.Double(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
    }

    static Shape polygon(double[] xs, double[] ys) {
        Path2D polygon = new Path2D.Double();
        polygon.moveTo(xs[0], ys[0]);
        for (int i = 1; i < xs.length; i++) {
            polygon.lineTo(xs[i], ys[i]);
        }
        polygon.closePath();
        return polygon;
    }

    /** A shape that is drawn around the origin along the x axis, moved to a place and turned to a direction. */
    Shape placed(Shape shape, double[] centre, double[] direction) {
        Point2D.Double at = view.toScreen(centre);
        AffineTransform place = AffineTransform.getTranslateInstance(at.x, at.y);
        place.rotate(direction[0], direction[1]);
        return place.createTransformedShape(shape);
    }

    void mark(Shape shape, Color colour) {
        fill(shape, colour);
        stroke(shape, RIM, 1);
    }

    /** White text on a rounded plate, whose centre is an offset on the screen away from a place, but stays in view. */
    void badge(String text, double[] place, double dx, double dy, Color colour) {
        Point2D.Double at = view.toScreen(place);
        Rectangle2D area = view.area();
        if (!area.contains(at)) {
            return;
        }
        TextLayout layout = new TextLayout(text, FONT, graphics.getFontRenderContext());
        Rectangle2D box = layout.getBounds();
        double width = Math.max(BADGE_HEIGHT, box.getWidth() + BADGE_HEIGHT / 2);
        double left = Math.max(1, Math.min(area.getWidth() - width - 1, at.x + dx - width / 2));
        double top = Math.max(1, Math.min(area.getHeight() - BADGE_HEIGHT - 1, at.y + dy - BADGE_HEIGHT / 2));
        haloed(new RoundRectangle2D.Double(left, top, width, BADGE_HEIGHT, BADGE_HEIGHT, BADGE_HEIGHT), colour);
        AffineTransform centred = AffineTransform.getTranslateInstance(
                left + width / 2 - box.getCenterX(), top + BADGE_HEIGHT / 2 - box.getCenterY());
        fill(layout.getOutline(centred), Color.WHITE);
    }

    /** Text with its centre an offset on the screen away from a place. */
    void label(String text, double[] place, double dx, double dy, Color colour) {
        Point2D.Double at = view.toScreen(place);
        TextLayout layout = new TextLayout(text, FONT, graphics.getFontRenderContext());
        Rectangle2D box = layout.getBounds();
        Shape letters = layout.getOutline(
                AffineTransform.getTranslateInstance(at.x + dx - box.getCenterX(), at.y + dy - box.getCenterY()));
        stroke(letters, Color.WHITE, 3);
        fill(letters, colour);
    }
}
