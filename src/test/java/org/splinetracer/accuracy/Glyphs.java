package org.splinetracer.accuracy;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.numeric.Vectors;

/** Letters built from stems, bowls and serifs, with seeded proportions. They need no font, so their outlines are exact. */
final class Glyphs {
    /** The side of the square page that holds a letter, in pixels. */
    static final int SIZE = 240;

    /** In pixels: how far the polygons may lie from the letters' curves. */
    private static final double FLATNESS = 0.002;

    private final double stem;
    private final double hairline;

    private Glyphs(Random random) {
        stem = random.nextDouble(16, 26);
        hairline = random.nextDouble(8, 14);
    }

    /** The closed outlines of one letter, which is turned and scaled at random. */
    static List<Points> letter(int seed) {
        Random random = new Random(new Random(seed).nextLong());
        Area letter = new Glyphs(random).shape(seed % 5);
        AffineTransform place = AffineTransform.getTranslateInstance(
                SIZE / 2.0 + random.nextDouble(), SIZE / 2.0 + random.nextDouble());
        place.rotate(random.nextDouble(-0.3, 0.3));
        double scale = random.nextDouble(0.7, 1.1);
        place.scale(scale, scale);
        return polygons(letter.getPathIterator(place, FLATNESS));
    }

    private Area shape(int kind) {
        return switch (kind) {
            case 0 -> union(bar(stem, -45, -80, -45, 80), bowl(10, 25, 62, 55));
            case 1 -> union(bar(stem, -55, 75, 0, -50, 55, 75), bar(hairline, -35, 30, 35, 30));
            case 2 -> union(bar(stem, 0, -70, 0, 70), serif(-80, 1), serif(80, -1));
            case 3 -> {
                Area e = union(bowl(0, 0, 70, 78), bar(hairline, -58, -8, 58, -8));
                e.subtract(new Area(new Rectangle2D.Double(10, hairline / 2 - 8, 80, 28)));
                yield e;
            }
            default -> {
                Path2D s = new Path2D.Double();
                s.moveTo(45, -55);
                s.curveTo(10, -90, -50, -70, -45, -35);
                s.curveTo(-40, 0, 40, 0, 45, 35);
                s.curveTo(50, 70, -10, 90, -45, 55);
                yield union(new BasicStroke((float) stem, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                        .createStrokedShape(s));
            }
        };
    }

    /** A polyline of this width, with square ends and mitred joins. */
    private static Shape bar(double width, double... xy) {
        Path2D line = new Path2D.Double();
        line.moveTo(xy[0], xy[1]);
        for (int i = 2; i < xy.length; i += 2) {
            line.lineTo(xy[i], xy[i + 1]);
        }
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER).createStrokedShape(line);
    }

    /** An elliptic ring that is as thick as a stem at its sides, and as a hairline at its top and bottom. */
    private Area bowl(double x, double y, double a, double b) {
        Area ring = new Area(new Ellipse2D.Double(x - a, y - b, 2 * a, 2 * b));
        ring.subtract(
                new Area(new Ellipse2D.Double(x - a + stem, y - b + hairline, 2 * (a - stem), 2 * (b - hairline))));
        return ring;
    }

    /** A slab at the height y, with round brackets that lead into the stem below it (1) or above it (-1). */
    private Shape serif(double y, int side) {
        double inner = y + side * hairline;
        Path2D serif = new Path2D.Double();
        serif.moveTo(-55, y);
        serif.lineTo(55, y);
        serif.lineTo(55, inner);
        serif.quadTo(stem / 2, inner, stem / 2, inner + side * 35);
        serif.lineTo(-stem / 2, inner + side * 35);
        serif.quadTo(-stem / 2, inner, -55, inner);
        serif.closePath();
        return serif;
    }

    private static Area union(Shape... parts) {
        Area union = new Area();
        for (Shape part : parts) {
            union.add(new Area(part));
        }
        return union;
    }

    /** Each polygon repeats its first vertex, and no other. */
    private static List<Points> polygons(PathIterator path) {
        List<Points> polygons = new ArrayList<>();
        List<double[]> vertices = new ArrayList<>();
        for (double[] at = new double[6]; !path.isDone(); path.next()) {
            boolean closes = path.currentSegment(at) == PathIterator.SEG_CLOSE;
            double[] vertex = closes ? vertices.get(0) : new double[] {at[0], at[1]};
            if (vertices.isEmpty() || Vectors.distance(vertex, vertices.get(vertices.size() - 1)) > FLATNESS) {
                vertices.add(vertex);
            }
            if (closes) {
                if (vertices.size() > 3) {
                    polygons.add(Points.of(vertices));
                }
                vertices.clear();
            }
        }
        return polygons;
    }
}
