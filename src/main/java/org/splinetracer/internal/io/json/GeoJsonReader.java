package org.splinetracer.internal.io.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.io.text.DamagedRecords;
import org.splinetracer.internal.io.text.TextFile;
import org.splinetracer.internal.topology.Holes;

/** Reads GeoJSON in pixels: a FeatureCollection, a feature, a bare geometry, or an array of those as QuPath may write. */
public final class GeoJsonReader {
    private final JsonInput in;
    private final List<Curve> curves = new ArrayList<>();
    private final DamagedRecords damaged = new DamagedRecords();

    private GeoJsonReader(JsonInput in) {
        this.in = in;
    }

    /** Whether a JSON file is GeoJSON rather than a spline file, by the first key that tells. */
    public static boolean isGeoJson(TextFile file) throws IOException {
        return !JsonInput.firstKeyAmong(file.open(), "format", "curves", "type", "features")
                .matches("format|curves|");
    }

    /**
     * The geometries of a file as curves with straight edges. Faulty features are left out, and named in its notes.
     *
     * @throws SplineException naming the place and the fault
     */
    public static Drawing read(TextFile file) throws IOException {
        JsonInput.parse(file.open(), in -> new Size().count(in, ""));
        return JsonInput.parse(file.open(), in -> new GeoJsonReader(in).drawing());
    }

    private Drawing drawing() throws IOException {
        if (in.isArray()) {
            features();
        } else {
            object();
        }
        // QuPath leaves the plane out where it is the first.
        if (curves.stream().anyMatch(curve -> !curve.position().equals(Position.NONE))) {
            curves.replaceAll(
                    curve -> curve.position().equals(Position.NONE) ? curve.withPosition(Position.of(0, 1, 1)) : curve);
        }
        return damaged.reportIn(Drawing.of(curves));
    }

    private void features() throws IOException {
        in.array(() -> in.attempt(this::object, fault -> damaged.add(fault, "That feature was left out.")));
    }

    /** Reads any of GeoJSON's objects. Its type may come after the members that depend on it. */
    private void object() throws IOException {
        StringBuilder type = new StringBuilder();
        GeoJsonGeometry bare = new GeoJsonGeometry(in);
        Labels labels = new Labels();
        List<Curve> own = new ArrayList<>();
        List<Curve> nucleus = new ArrayList<>();
        in.object(key -> {
            if (key.equals("type")) {
                type.append(in.text());
            } else if (key.equals("features")) {
                features();
            } else if (key.equals("geometry") || key.equals("nucleusGeometry")) {
                (key.equals("geometry") ? own : nucleus).addAll(GeoJsonGeometry.read(in));
            } else if (key.equals("properties") && in.isObject()) {
                in.members(labels::read);
            } else {
                bare.member(key);
            }
        });
        if (!type.toString().startsWith("Feature")) {
            own.addAll(bare.curves(type.toString()));
        }
        own.replaceAll(curve -> labels.apply(curve, ""));
        nucleus.replaceAll(curve -> labels.apply(curve, " nucleus"));
        Holes.append(curves, own);
        Holes.append(curves, nucleus);
    }

    /** The name and colour among a feature's properties, or else those of its class. Any property may hold anything. */
    private final class Labels {
        private String name = "";
        private OptionalInt colour = OptionalInt.empty();
        private @Nullable Labels classification;

        void read(String key) throws IOException {
            in.attempt(() -> readStrictly(key), ofAnotherKind -> {});
        }

        private void readStrictly(String key) throws IOException {
            if (key.equals("name")) {
                name = in.text();
            } else if (key.equals("names")) {
                List<String> names = new ArrayList<>();
                in.array(() -> names.add(in.text()));
                name = String.join(": ", names);
            } else if (key.equals("color") || key.equals("colorRGB")) {
                colour = OptionalInt.of(
                        in.isArray()
                                ? DoubleStream.of(in.numbers())
                                        .limit(3)
                                        .mapToInt(level -> (int) level & 0xff)
                                        .reduce(0, (rgb, level) -> (rgb << Byte.SIZE) | level)
                                : in.whole());
            } else if (key.equals("classification")) {
                Labels inner = new Labels();
                in.members(inner::read);
                classification = inner;
            } else {
                in.skip();
            }
        }

        Curve apply(Curve curve, String part) {
            Curve classed = classification == null ? curve : classification.apply(curve, "");
            Curve named = classed.withName(((name.isEmpty() ? classed.name() : name) + part).trim());
            return colour.isPresent() ? named.withColour(colour.getAsInt()) : named;
        }
    }

    /** A first pass that keeps nothing, and checks the file against the limits before their memory is allocated. */
    private static final class Size {
        private long geometries;
        private long numbers;

        Size count(JsonInput in, String key) throws IOException {
            if (in.isObject()) {
                in.members(inner -> {
                    geometries += inner.equals("coordinates") ? 1 : 0;
                    Limit.CURVES.check(geometries, "It");
                    count(in, inner);
                });
            } else if (in.isArray()) {
                in.array(() -> count(in, key));
            } else {
                numbers += key.equals("coordinates") ? 1 : 0;
                Limit.POINTS.check(numbers / 2, "It");
                in.skip();
            }
            return this;
        }
    }
}
