package org.splinetracer.internal.imagej.widget;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.Icon;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.imagej.CanvasLayer;
import org.splinetracer.internal.io.shape.Subpath;
import org.splinetracer.internal.io.svg.PathData;

/**
 * An icon that is drawn from shapes on a grid of 20 x 20 units, and so is sharp at any size. Immutable: each method gives
 * a pictogram with one more shape, in the colour that was named last. Paths are in the notation of SVG.
 */
public final class Pictogram {
    /** The side of the grid, which is also the usual size of an icon in pixels. */
    public static final int GRID = 20;

    /** No shapes yet, and the colour of text. */
    public static final Pictogram EMPTY = new Pictogram(Collections.emptyList(), Theme::text);

    private static final float LINE = 1.5f;
    private static final float THIN_LINE = 1;
    private static final float[] DASHES = {2, 2};
    private static final double NODE_RADIUS = 2.5;
    private static final double FLATNESS = 0.01;

    private final List<Layer> layers;
    private final Supplier<Color> colour;

    private Pictogram(List<Layer> layers, Supplier<Color> colour) {
        this.layers = layers;
        this.colour = colour;
    }

    /** Further shapes have this colour. */
    public Pictogram in(Supplier<Color> next) {
        return new Pictogram(layers, next);
    }

    /** Further shapes have the accent colour, which marks what an action changes. */
    public Pictogram accent() {
        return in(Theme::accent);
    }

    public Pictogram line(String path) {
        return line(path, LINE);
    }

    public Pictogram thin(String path) {
        return line(path, THIN_LINE);
    }

    public Pictogram line(String path, float width) {
        return with(
                new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND).createStrokedShape(parse(path)));
    }

    public Pictogram dashed(String path) {
        return with(new BasicStroke(THIN_LINE, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES, 0)
                .createStrokedShape(parse(path)));
    }

    /** Fills a path by the even-odd rule. */
    public Pictogram fill(String path) {
        return with(parse(path));
    }

    public Pictogram dot(double x, double y, double radius) {
        return with(disc(x, y, radius));
    }

    /** A smooth point of a curve: a ring that hides the shapes beneath it. */
    public Pictogram node(double x, double y) {
        return framed(disc(x, y, NODE_RADIUS), disc(x, y, NODE_RADIUS - 1.2));
    }

    /** A corner of a curve: a square that hides the shapes beneath it. */
    public Pictogram corner(double x, double y) {
        return framed(square(x, y, NODE_RADIUS), square(x, y, NODE_RADIUS - 1));
    }

    private Pictogram framed(Shape outer, Shape inner) {
        List<Layer> cut = new ArrayList<>();
        for (Layer layer : with(outer).layers) {
            Area rest = new Area(layer.shape);
            rest.subtract(new Area(inner));
            cut.add(new Layer(rest, layer.colour));
        }
        return new Pictogram(cut, colour);
    }

    private Pictogram with(Shape shape) {
        List<Layer> more = new ArrayList<>(layers);
        more.add(new Layer(shape, colour));
        return new Pictogram(more, colour);
    }

    private static Shape disc(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    private static Shape square(double x, double y, double half) {
        return new Rectangle2D.Double(x - half, y - half, 2 * half, 2 * half);
    }

    private static Shape parse(String text) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (Subpath part : PathData.parse(text)) {
            Points points = part.toSpline(part.isClosed()).flatten(FLATNESS);
            path.moveTo(points.x(0), points.y(0));
            for (int i = 1; i < points.size(); i++) {
                path.lineTo(points.x(i), points.y(i));
            }
            if (part.isClosed()) {
                path.closePath();
            }
        }
        return path;
    }

    /** The icon at its usual size. */
    public Icon icon() {
        return icon(GRID);
    }

    /** The icon at a size that is yet to be {@linkplain Theme#scaled scaled}. It is grey on a disabled component. */
    public Icon icon(int size) {
        int side = Theme.scaled(size);
        return new Icon() {
            @Override
            public void paintIcon(Component component, Graphics graphics, int x, int y) {
                Graphics2D own = CanvasLayer.smooth(graphics);
                own.translate(x, y);
                own.scale((double) side / GRID, (double) side / GRID);
                for (Layer layer : layers) {
                    own.setColor(component.isEnabled() ? layer.colour.get() : Theme.disabledText());
                    own.fill(layer.shape);
                }
                own.dispose();
            }

            @Override
            public int getIconWidth() {
                return side;
            }

            @Override
            public int getIconHeight() {
                return side;
            }
        };
    }

    /** A shape and its colour. */
    private static final class Layer {
        final Shape shape;
        final Supplier<Color> colour;

        Layer(Shape shape, Supplier<Color> colour) {
            this.shape = shape;
            this.colour = colour;
        }
    }
}
