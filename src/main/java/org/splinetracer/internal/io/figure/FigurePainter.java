package org.splinetracer.internal.io.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import org.splinetracer.base.Progress;

/** Paints a figure with Java 2D, for a PNG and for its preview alike. */
public final class FigurePainter {
    private FigurePainter() {}

    /** Paints the paths where a unit of {@code g} is one of the drawing's pixels. */
    public static void paint(Figure figure, Graphics2D g, Progress progress) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        for (int i = 0; i < figure.paths().size(); i++) {
            progress.checkpoint((double) i / figure.paths().size());
            PaintedPath painted = figure.paths().get(i);
            g.setColor(new Color(painted.colour()));
            painted.penOutline().ifPresent(penOutline -> g.fill(shape(penOutline, Path2D.WIND_NON_ZERO)));
            if (painted.isFilled()) {
                g.fill(shape(painted.path(), Path2D.WIND_EVEN_ODD));
            } else {
                g.setStroke(new BasicStroke((float) painted.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
                g.draw(shape(painted.path(), Path2D.WIND_NON_ZERO));
            }
        }
    }

    private static Path2D shape(CubicPath path, int rule) {
        Path2D shape = new Path2D.Double(rule);
        path.walk((step, xy, i) -> {
            switch (step) {
                case MOVE:
                    shape.moveTo(xy[i], xy[i + 1]);
                    break;
                case LINE:
                    shape.lineTo(xy[i], xy[i + 1]);
                    break;
                case CURVE:
                    shape.curveTo(xy[i], xy[i + 1], xy[i + 2], xy[i + 3], xy[i + 4], xy[i + 5]);
                    break;
                default:
                    shape.closePath();
            }
        });
        return shape;
    }
}
