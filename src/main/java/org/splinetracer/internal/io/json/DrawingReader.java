package org.splinetracer.internal.io.json;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Product;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.internal.io.text.DamagedRecords;
import org.splinetracer.internal.io.text.FileAccess;

/**
 * Reads the spline file in two passes. The first keeps nothing: it finds the version wherever it stands, before any
 * curve of a newer one is misread, and checks the counts against the limits before their memory is allocated.
 */
final class DrawingReader {
    private String format = "";
    private int version;
    private long curveCount;
    private long pointCount;

    private final DamagedRecords damaged = new DamagedRecords();
    private boolean hasCurves;

    /** The curves that could be read, by their index in the file. */
    private final Map<Integer, Curve> curves = new LinkedHashMap<>();

    private int nextIndex;
    private int width;
    private int height;
    private Calibration calibration = Calibration.PIXELS;
    private Provenance provenance = Provenance.NONE;

    private DrawingReader() {}

    static Drawing read(FileAccess.Reading<Reader> text) throws IOException {
        DrawingReader reader = JsonInput.parse(text.get(), new DrawingReader()::preview);
        reader.checkFormat();
        return JsonInput.parse(text.get(), reader::drawing);
    }

    private DrawingReader preview(JsonInput in) throws IOException {
        if (!in.isObject()) {
            in.skip();
            return this;
        }
        in.object(key -> {
            if (key.equals("format")) {
                format = in.text();
            } else if (key.equals("version")) {
                version = in.whole();
            } else if (key.equals("curves") && in.isArray()) {
                in.array(() -> countPoints(in));
            } else {
                in.skip();
            }
        });
        return this;
    }

    private void countPoints(JsonInput in) throws IOException {
        Limit.CURVES.check(++curveCount, "It");
        if (!in.isObject()) {
            in.skip();
            return;
        }
        in.members(key -> {
            if (key.equals("points") && in.isArray()) {
                in.array(() -> {
                    Limit.POINTS.check(++pointCount, "It");
                    in.skip();
                });
            } else {
                in.skip();
            }
        });
    }

    private void checkFormat() {
        if (!format.equals(SplineJson.FORMAT)) {
            throw new SplineException("It is JSON but neither GeoJSON nor a spline file, which has \"format\": \""
                    + SplineJson.FORMAT + "\".");
        } else if (version < 1) {
            throw new SplineException("It needs a \"version\" of 1 or more.");
        } else if (version > SplineJson.VERSION) {
            throw new SplineException(
                    "It is a spline file of version " + version + ", and this release reads up to version "
                            + SplineJson.VERSION + "; update " + Product.NAME + ".");
        }
    }

    private Drawing drawing(JsonInput in) throws IOException {
        in.object(key -> {
            if (key.equals("image")) {
                in.attempt(() -> image(in), fault -> {
                    width = 0;
                    height = 0;
                    calibration = Calibration.PIXELS;
                    damaged.add(fault, "The image's size and calibration were left out.");
                });
            } else if (key.equals("provenance")) {
                in.attempt(
                        () -> provenance = provenance(in), fault -> damaged.add(fault, "The provenance was left out."));
            } else if (key.equals("curves")) {
                hasCurves = true;
                in.array(() -> curve(in, nextIndex++));
            } else {
                in.skip();
            }
        });
        if (!hasCurves) {
            throw new SplineException("It has no \"curves\".");
        }
        return damaged.reportIn(Drawing.of(withHolesRenumbered())
                .withSize(width, height)
                .withCalibration(calibration)
                .withProvenance(provenance));
    }

    private void curve(JsonInput in, int index) throws IOException {
        in.attempt(
                () -> curves.put(
                        index,
                        CurveReader.read(in, fault -> damaged.add(fault, "The curve was read without that value."))),
                fault -> damaged.add(fault, "That curve was left out."));
    }

    /** The curves, with each hole's index counted among those that were read. */
    private List<Curve> withHolesRenumbered() {
        Map<Integer, Integer> newIndices = new HashMap<>();
        curves.keySet().forEach(index -> newIndices.put(index, newIndices.size()));
        List<Curve> renumbered = new ArrayList<>();
        curves.forEach((index, curve) -> {
            int stored = curve.holeOf().orElse(index);
            Integer shape = stored == index ? null : newIndices.get(stored);
            if (shape == null && curve.holeOf().isPresent()) {
                damaged.add(
                        new SplineException("The value at curves[" + index + "].holeOf, " + stored
                                + ", is not the index of another curve."),
                        "The curve was read as a shape of its own.");
            }
            renumbered.add(curve.withHoleOf(shape == null ? OptionalInt.empty() : OptionalInt.of(shape)));
        });
        return renumbered;
    }

    private void image(JsonInput in) throws IOException {
        Set<String> keys = new HashSet<>();
        in.object(key -> {
            keys.add(key);
            image(in, key);
        });
        if (keys.contains("pixelWidth") != keys.contains("pixelHeight")) {
            throw in.fault("needs both a \"pixelWidth\" and a \"pixelHeight\", or neither");
        } else if (width < 0 || height < 0) {
            throw in.fault("has a size below zero");
        }
    }

    private void image(JsonInput in, String key) throws IOException {
        Calibration old = calibration;
        switch (key) {
            case "width":
                width = in.whole();
                break;
            case "height":
                height = in.whole();
                break;
            case "pixelWidth":
                calibration = old.withPixelSize(in.number(), old.pixelHeight(), old.unit());
                break;
            case "pixelHeight":
                calibration = old.withPixelSize(old.pixelWidth(), in.number(), old.unit());
                break;
            case "unit":
                calibration = old.withPixelSize(old.pixelWidth(), old.pixelHeight(), in.text());
                break;
            case "origin":
                double[] origin = in.numbers();
                if (origin.length < 2) {
                    throw in.fault("must be [x, y]");
                }
                calibration = old.withOrigin(origin[0], origin[1]);
                break;
            case "invertY":
                calibration = old.withInvertedY(in.flag());
                break;
            case "pixelDepth":
                calibration = old.withPixelDepth(in.number());
                break;
            case "frameInterval":
                calibration = old.withFrameInterval(in.number());
                break;
            default:
                in.skip();
        }
    }

    private static Provenance provenance(JsonInput in) throws IOException {
        Map<String, String> facts = new LinkedHashMap<>();
        Map<String, Map<String, String>> tables = new LinkedHashMap<>();
        List<String> removed = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        in.object(key -> {
            if (in.isObject()) {
                Map<String, String> table = new LinkedHashMap<>();
                in.object(name -> putText(in, name, table));
                tables.put(key, table);
            } else if (in.isArray() && (key.equals("removed") || key.equals("doubts"))) {
                List<String> list = key.equals("removed") ? removed : doubts;
                in.array(() -> list.add(in.text()));
            } else {
                putText(in, key, facts);
            }
        });
        return Provenance.of(
                        facts.getOrDefault("source", ""),
                        facts.getOrDefault("productVersion", ""),
                        facts.getOrDefault("command", ""),
                        tables.getOrDefault("options", Collections.emptyMap()),
                        tables.getOrDefault("chosen", Collections.emptyMap()))
                .withRemoved(removed)
                .withDoubts(doubts);
    }

    private static void putText(JsonInput in, String key, Map<String, String> texts) throws IOException {
        if (in.isObject() || in.isArray()) {
            in.skip();
        } else {
            texts.put(key, in.text());
        }
    }
}
