package org.splinetracer.internal.io.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.io.shape.Shapes;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.internal.topology.Holes;

/** One GeoJSON geometry as curves with straight edges, on the plane that QuPath gives it. */
final class GeoJsonGeometry {
    private static final Pattern TYPES = Pattern.compile("(?:Multi)?(?:Point|LineString|Polygon)");

    private final JsonInput in;
    private @Nullable Coordinates coordinates;
    private final List<Curve> members = new ArrayList<>();
    private Position plane = Position.NONE;

    GeoJsonGeometry(JsonInput in) {
        this.in = in;
    }

    /** The curves of the geometry that comes next. The index of a hole's shape counts among them. */
    static List<Curve> read(JsonInput in) throws IOException {
        GeoJsonGeometry geometry = new GeoJsonGeometry(in);
        StringBuilder type = new StringBuilder();
        in.object(key -> {
            if (key.equals("type")) {
                type.append(in.text());
            } else {
                geometry.member(key);
            }
        });
        return geometry.curves(type.toString());
    }

    /** Reads the value of a key other than the type. */
    void member(String key) throws IOException {
        if (key.equals("coordinates")) {
            coordinates = new Coordinates(in);
        } else if (key.equals("geometries")) {
            in.array(() -> Holes.append(members, read(in)));
        } else if (key.equals("plane")) {
            plane = in.position(1);
        } else {
            in.skip();
        }
    }

    /** The curves, once all the members are read. */
    List<Curve> curves(String type) {
        List<Curve> curves = new ArrayList<>(members);
        if (type.equals("GeometryCollection")) {
            return placed(curves);
        } else if (!TYPES.matcher(type).matches()) {
            throw in.fault("has the type \"" + type + "\", which GeoJSON does not know");
        } else if (coordinates == null) {
            throw in.fault("needs \"coordinates\"");
        }
        boolean several = type.startsWith("Multi");
        if (type.endsWith("Point")) {
            Points points = several ? coordinates.points(0) : Points.of(2, coordinates.position());
            points.toList().forEach(point -> curves.add(Curve.of(Shapes.polyline(Points.of(2, point), false))));
            return placed(curves);
        }
        for (Coordinates part : several ? coordinates.parts() : Collections.singletonList(coordinates)) {
            Holes.append(curves, part(several ? type.substring("Multi".length()) : type, part));
        }
        return placed(curves);
    }

    private List<Curve> placed(List<Curve> curves) {
        curves.replaceAll(curve -> plane.equals(Position.NONE) ? curve : curve.withPosition(plane));
        return curves;
    }

    private List<Curve> part(String type, Coordinates part) {
        if (type.equals("LineString")) {
            Points points = part.points(2);
            boolean closed = points.size() > 3 && points.distance(0, points.size() - 1) == 0;
            return Collections.singletonList(Curve.of(Shapes.polyline(points, closed)));
        }
        List<Curve> rings = new ArrayList<>();
        for (Coordinates ring : part.parts()) {
            rings.add(Curve.of(Shapes.polyline(ring.points(3), true))
                    .withRole(Curve.Role.OUTLINE)
                    .withHoleOf(rings.isEmpty() ? OptionalInt.empty() : OptionalInt.of(0)));
        }
        return Collections.unmodifiableList(rings);
    }

    /** An array of numbers, of positions or of further arrays. Which it should be is known only once the type is read. */
    private static final class Coordinates {
        private final JsonInput in;
        private final DoubleList numbers = new DoubleList();
        private final DoubleList positions = new DoubleList();
        private final List<Coordinates> parts = new ArrayList<>(0);

        Coordinates(JsonInput in) throws IOException {
            this.in = in;
            in.array(() -> {
                if (in.isArray()) {
                    add(new Coordinates(in));
                } else {
                    numbers.add(in.number());
                }
            });
        }

        private void add(Coordinates element) {
            if (element.numbers.size() > 0) {
                positions.addAll(element.position());
            } else {
                parts.add(element);
            }
        }

        /** The x and y. A third number is an altitude, which images do not have. */
        double[] position() {
            require(numbers.size() >= 2 && positions.size() + parts.size() == 0);
            return new double[] {numbers.get(0), numbers.get(1)};
        }

        Points points(int least) {
            require(positions.size() >= 2 * least && numbers.size() + parts.size() == 0);
            return Points.of(2, positions.toArray());
        }

        List<Coordinates> parts() {
            require(numbers.size() + positions.size() == 0);
            return parts;
        }

        private void require(boolean wellFormed) {
            if (!wellFormed) {
                throw in.fault("has coordinates that are too few, or nested wrongly for its type");
            }
        }
    }
}
