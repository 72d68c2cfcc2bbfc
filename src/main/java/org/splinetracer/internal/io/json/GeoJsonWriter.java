package org.splinetracer.internal.io.json;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.io.shape.Shapes;
import org.splinetracer.internal.io.text.Decimals;
import org.splinetracer.internal.topology.Holes;

/** Writes a GeoJSON FeatureCollection in pixels, with names, colours and planes where QuPath has them. */
public final class GeoJsonWriter {
    /** How far an edge may lie from its curve, in pixels. */
    private static final double TOLERANCE = 0.01;

    private static final int DECIMALS = 4;

    /** A ring needs three corners, and repeats the first. */
    private static final int LEAST_RING = 4;

    private GeoJsonWriter() {}

    /** Writes one feature a line: each shape with its holes, and each stroke. */
    public static void write(Drawing drawing, Writer out, Progress progress) throws IOException {
        List<List<Curve>> features = Holes.grouped(drawing.curves(), Holes::boundsArea);
        out.write("{\"type\": \"FeatureCollection\", \"features\": [");
        for (int i = 0; i < features.size(); i++) {
            progress.checkpoint((double) i / features.size());
            out.write((i == 0 ? "\n  " : ",\n  ") + feature(features.get(i)));
        }
        out.write("\n]}\n");
    }

    private static JsonObject feature(List<Curve> curves) {
        Curve first = curves.get(0);
        JsonObject geometry = geometry(curves);
        Position at = first.position();
        if (!at.equals(Position.NONE)) {
            // QuPath counts from 0. It knows "every channel", as -1, but not every slice or frame.
            geometry.raw(
                    "plane",
                    new JsonObject()
                            .raw("c", at.channel() - 1)
                            .raw("z", Math.max(0, at.slice() - 1))
                            .raw("t", Math.max(0, at.frame() - 1)));
        }
        JsonObject properties = new JsonObject().text("objectType", "annotation");
        if (!first.name().isEmpty()) {
            properties.text("name", first.name());
        }
        first.colour().ifPresent(rgb -> properties.numbers("color", rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff));
        return new JsonObject()
                .text("type", "Feature")
                .raw("geometry", geometry)
                .raw("properties", properties);
    }

    private static JsonObject geometry(List<Curve> curves) {
        Points first = Shapes.flattened(curves.get(0).spline(), TOLERANCE);
        if (IntStream.range(1, first.size()).allMatch(i -> first.distance(0, i) == 0)) {
            return geometry("Point", position(first, 0));
        } else if (!Holes.boundsArea(curves.get(0)) || first.size() < LEAST_RING) {
            return geometry("LineString", positions(first, false));
        }
        List<String> rings = new ArrayList<>();
        for (Curve curve : curves) {
            Points ring = rings.isEmpty() ? first : Shapes.flattened(curve.spline(), TOLERANCE);
            if (ring.size() >= LEAST_RING) {
                // RFC 7946 gives the outer ring a positive signed area, and each hole a negative one.
                rings.add(positions(ring, isPositive(ring) != rings.isEmpty()));
            }
        }
        return geometry("Polygon", rings);
    }

    private static JsonObject geometry(String type, Object coordinates) {
        return new JsonObject().text("type", type).raw("coordinates", coordinates);
    }

    private static boolean isPositive(Points ring) {
        return IntStream.range(1, ring.size())
                        .mapToDouble(i -> ring.x(i - 1) * ring.y(i) - ring.x(i) * ring.y(i - 1))
                        .sum()
                > 0;
    }

    private static String positions(Points points, boolean reversed) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> position(points, reversed ? points.size() - 1 - i : i))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static String position(Points points, int index) {
        StringBuilder text = Decimals.append(new StringBuilder("["), points.x(index), DECIMALS)
                .append(", ");
        return Decimals.append(text, points.y(index), DECIMALS).append(']').toString();
    }
}
