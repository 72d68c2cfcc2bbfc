package org.splinetracer.internal.imagej.editor;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.splinetracer.internal.imagej.Viewport;

/** Draws at image coordinates, with sizes in screen pixels. Marks have a dark rim, to show on any background. */
final class ScreenGraphics {
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.BOLD, 11);
    private static final Color RIM = new Color(0x202020);

    final Viewport view;
    private final Graphics2D graphics;

    ScreenGraphics(Graphics2D graphics, Viewport view) {
        this.graphics = graphics;
        this.view = view;
    }

    void stroke(Shape shape, Color colour, float width) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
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

    /** A shape that is drawn round the origin along the x axis, moved to a place and turned to a direction. */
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
