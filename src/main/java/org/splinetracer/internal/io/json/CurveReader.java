package org.splinetracer.internal.io.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Node;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.curve.TSpline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.FitReport;
import org.splinetracer.drawing.Junction;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.numeric.DoubleList;
import org.splinetracer.options.FitOptions.Method;

/** Reads one curve of the spline file, whose keys may come in any order. */
final class CurveReader {
    private static final Pattern COLOUR = Pattern.compile("#\\p{XDigit}{6}");

    private final JsonInput in;
    private final Consumer<SplineException> onBadAttribute;

    private @Nullable Integer degree;
    private boolean closed;
    private double @Nullable [] knots;
    private final DoubleList coordinates = new DoubleList();
    private int dimension;
    private double @Nullable [] widths;

    private String name = "";
    private Curve.Role role = Curve.Role.STROKE;
    private @Nullable Integer colour;
    private OptionalInt holeOf = OptionalInt.empty();
    private Position position = Position.NONE;
    private final Map<Double, Curve.Joint> joints = new TreeMap<>();
    private final List<Junction> junctions = new ArrayList<>();
    private final List<Node> nodes = new ArrayList<>();
    private final DoubleList nodeParameters = new DoubleList();
    private @Nullable FitReport fit;

    private CurveReader(JsonInput in, Consumer<SplineException> onBadAttribute) {
        this.in = in;
        this.onBadAttribute = onBadAttribute;
    }

    /**
     * Reads a curve.
     *
     * @param onBadAttribute is told of each faulty key that the shape does not need, such as the colour
     * @throws SplineException if the shape itself is faulty
     */
    static Curve read(JsonInput in, Consumer<SplineException> onBadAttribute) throws IOException {
        CurveReader reader = new CurveReader(in, onBadAttribute);
        in.object(reader::shape);
        return reader.curve();
    }

    private void shape(String key) throws IOException {
        switch (key) {
            case "degree":
                degree = in.whole();
                break;
            case "closed":
                closed = in.flag();
                break;
            case "knots":
                knots = in.numbers();
                break;
            case "points":
                in.array(this::point);
                break;
            default:
                in.attempt(() -> attribute(key), onBadAttribute);
        }
    }

    private void attribute(String key) throws IOException {
        switch (key) {
            case "widths":
                widths = in.numbers();
                break;
            case "name":
                name = in.text();
                break;
            case "role":
                role = in.choice(Curve.Role.values());
                break;
            case "colour":
                colour = colour(in.text().trim());
                break;
            case "holeOf":
                holeOf = OptionalInt.of(in.whole());
                break;
            case "position":
                position = in.position(0);
                break;
            case "joints":
                in.array(this::joint);
                break;
            case "junctions":
                in.array(this::junction);
                break;
            case "nodes":
                in.array(this::node);
                break;
            case "fit":
                fit = fit();
                break;
            default:
                in.skip();
        }
    }

    private void point() throws IOException {
        double[] point = in.numbers();
        if (dimension == 0) {
            dimension = Math.max(2, Math.min(3, point.length));
        }
        if (point.length != dimension) {
            throw in.fault("must have " + dimension + " coordinates, not " + point.length);
        }
        coordinates.addAll(point);
    }

    private int colour(String text) {
        if (!COLOUR.matcher(text).matches()) {
            throw in.fault("must be a colour such as \"#1a2b80\", not \"" + text + "\"");
        }
        return Integer.parseInt(text.substring(1), 16);
    }

    private void joint() throws IOException {
        Members joint = new Members();
        in.object(key -> {
            if (key.equals("u")) {
                joint.put(key, in.number());
            } else if (key.equals("kind")) {
                joint.put(key, in.choice(Curve.Joint.values()));
            } else {
                in.skip();
            }
        });
        joints.put(joint.required("u", Double.class), joint.required("kind", Curve.Joint.class));
    }

    private void junction() throws IOException {
        Members junction = new Members();
        in.object(key -> {
            if (key.equals("point")) {
                junction.put(key, in.numbers());
            } else if (key.equals("confidence")) {
                junction.put(key, in.number());
            } else {
                in.skip();
            }
        });
        double[] point = junction.required("point", double[].class);
        double confidence = junction.required("confidence", Double.class);
        if (point.length != 2 || confidence < 0 || confidence > 1) {
            throw in.fault("needs a point of 2 coordinates and a confidence from 0 to 1");
        }
        junctions.add(Junction.of(point[0], point[1], confidence));
    }

    private void node() throws IOException {
        Members node = new Members();
        in.object(key -> {
            if (key.equals("u")) {
                node.put(key, in.number());
            } else if (key.equals("corner")) {
                node.put(key, in.flag());
            } else if (key.equals("point")
                    || key.equals("tangent")
                    || key.equals("incoming")
                    || key.equals("outgoing")) {
                node.put(key, in.numbers());
            } else {
                in.skip();
            }
        });
        double parameter = node.required("u", Double.class);
        double[] point = node.required("point", double[].class);
        nodes.add(
                Boolean.TRUE.equals(node.optional("corner", Boolean.class))
                        ? Node.corner(
                                point,
                                node.optional("incoming", double[].class),
                                node.optional("outgoing", double[].class))
                        : Node.of(point, node.optional("tangent", double[].class)));
        nodeParameters.add(parameter);
    }

    private FitReport fit() throws IOException {
        Members report = new Members();
        in.object(key -> {
            if (key.equals("method")) {
                report.put(key, in.choice(Method.values()));
            } else if (key.equals("tolerance")
                    || key.equals("smoothing")
                    || key.equals("maxError")
                    || key.equals("rmsError")) {
                report.put(key, in.number());
            } else {
                in.skip();
            }
        });
        Method method = report.required("method", Method.class);
        return FitReport.of(
                method,
                report.figure(method == Method.SMOOTH ? "smoothing" : "tolerance"),
                report.figure("maxError"),
                report.figure("rmsError"));
    }

    private Curve curve() {
        if (degree == null || knots == null || dimension == 0) {
            throw in.fault("needs a \"degree\", \"knots\" and \"points\"");
        }
        Spline spline;
        try {
            spline = Spline.of(degree, knots, Points.of(dimension, coordinates.toArray()), closed);
        } catch (SplineException e) {
            throw in.fault("is not a valid curve", e);
        }
        Curve curve = Curve.of(spline);
        if (!nodes.isEmpty()) {
            curve = with(curve, "nodes", plain -> Curve.of(TSpline.of(spline, nodes, nodeParameters.toArray())));
        }
        curve = with(curve, "joints", plain -> plain.withJoints(joints));
        curve = with(curve, "widths", plain -> widths == null ? plain : plain.withWidths(widths));
        curve = curve.withName(name)
                .withRole(role)
                .withHoleOf(holeOf)
                .withPosition(position)
                .withJunctions(junctions);
        curve = colour == null ? curve : curve.withColour(colour);
        return fit == null ? curve : curve.withFit(fit);
    }

    /** The curve with an attribute that has to suit its shape, or without it if it does not. */
    private Curve with(Curve curve, String key, UnaryOperator<Curve> attribute) {
        try {
            return attribute.apply(curve);
        } catch (SplineException e) {
            onBadAttribute.accept(in.fault("has \"" + key + "\" that do not suit it", e));
            return curve;
        }
    }

    /** The members of a small object, gathered before it is made. */
    private final class Members {
        private final Map<String, Object> values = new HashMap<>();

        void put(String key, Object value) {
            values.put(key, value);
        }

        <T> @Nullable T optional(String key, Class<T> type) {
            return type.cast(values.get(key));
        }

        <T> T required(String key, Class<T> type) {
            T value = optional(key, type);
            if (value == null) {
                throw in.fault("needs a \"" + key + "\"");
            }
            return value;
        }

        /** A figure that is NaN where it is not known. */
        double figure(String key) {
            return (Double) values.getOrDefault(key, Double.NaN);
        }
    }
}
