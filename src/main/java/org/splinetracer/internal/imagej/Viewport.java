package org.splinetracer.internal.imagej;

import ij.Prefs;
import ij.gui.ImageCanvas;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Spline;

/**
 * The part of an image that a canvas shows, and the map between the image's pixels and the screen's. A pixel of the screen
 * is as many of the canvas's as ImageJ's GUI scale says, so that marks and the pointer's reach grow with it. Immutable.
 */
public final class Viewport {
    /** How far a painted curve may be from the true one, in pixels of the screen. */
    private static final double FLATNESS = 0.1;

    /** A handle or a mark of a curve just outside the view reaches this far into it, in pixels of the screen. */
    private static final double MARGIN = 20;

    private final Rectangle source;
    private final double zoom;
    private final double guiScale = Prefs.getGuiScale();

    public Viewport(ImageCanvas canvas) {
        source = new Rectangle(canvas.getSrcRect());
        zoom = canvas.getMagnification() / guiScale;
    }

    /** Makes the graphics of a canvas take the screen's pixels. */
    public void scale(Graphics2D graphics) {
        graphics.scale(guiScale, guiScale);
    }

    /** The screen's pixels for one of the image's. */
    public double zoom() {
        return zoom;
    }

    public Point2D.Double toScreen(double[] point) {
        return new Point2D.Double((point[0] - source.x) * zoom, (point[1] - source.y) * zoom);
    }

    /** The part of the screen that the image covers. */
    public Rectangle2D area() {
        return new Rectangle2D.Double(0, 0, Math.ceil(source.width * zoom), Math.ceil(source.height * zoom));
    }

    /** The place in the image under the centre of one of the canvas's pixels. */
    public double[] toImage(int x, int y) {
        return new double[] {source.x + (x + 0.5) / guiScale / zoom, source.y + (y + 0.5) / guiScale / zoom};
    }

    /** Whether any of a spline or its control points may be in view. */
    public boolean shows(Spline spline) {
        Box box = spline.points().bounds();
        double margin = MARGIN / zoom;
        return box.max(0) >= source.x - margin
                && box.max(1) >= source.y - margin
                && box.min(0) <= source.getMaxX() + margin
                && box.min(1) <= source.getMaxY() + margin;
    }

    /** The curve on the screen. */
    public Path2D path(Spline spline) {
        return path(spline.flatten(FLATNESS / zoom).toList(), false);
    }

    /** The polyline or polygon through points of the image, on the screen. */
    public Path2D path(Iterable<double[]> points, boolean closed) {
        Path2D path = new Path2D.Double();
        for (double[] point : points) {
            Point2D.Double at = toScreen(point);
            if (path.getCurrentPoint() == null) {
                path.moveTo(at.x, at.y);
            } else {
                path.lineTo(at.x, at.y);
            }
        }
        if (closed) {
            path.closePath();
        }
        return path;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Viewport
                && source.equals(((Viewport) other).source)
                && Double.compare(zoom, ((Viewport) other).zoom) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(source, zoom);
    }
}
