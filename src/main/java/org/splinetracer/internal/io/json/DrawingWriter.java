package org.splinetracer.internal.io.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.splinetracer.curve.Node;
import org.splinetracer.curve.Spline;
import org.splinetracer.curve.TSpline;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.FitReport;
import org.splinetracer.drawing.Junction;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.internal.io.text.Decimals;

/** Writes the spline file. An optional key is left out where it would hold its default. */
final class DrawingWriter {
    private DrawingWriter() {}

    static String document(Drawing drawing) {
        JsonObject json = new JsonObject().text("format", SplineJson.FORMAT).raw("version", SplineJson.VERSION);
        if (drawing.width() > 0
                || drawing.height() > 0
                || !drawing.calibration().equals(Calibration.PIXELS)) {
            json.raw("image", image(drawing));
        }
        if (!drawing.provenance().equals(Provenance.NONE)) {
            json.raw("provenance", provenance(drawing.provenance()).toLines("  "));
        }
        List<String> curves = new ArrayList<>();
        for (Curve curve : drawing.curves()) {
            curves.add(curve(curve).toLines("    "));
        }
        return json.raw("curves", JsonObject.lines("[", curves, "]", "  ")).toLines("") + "\n";
    }

    static String line(Curve curve) {
        return curve(curve).toString();
    }

    /** The word for a constant in the file: {@code T_SPLINE} is {@code t-spline}. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static JsonObject image(Drawing drawing) {
        Calibration scale = drawing.calibration();
        JsonObject json = new JsonObject();
        if (drawing.width() > 0 || drawing.height() > 0) {
            json.raw("width", drawing.width()).raw("height", drawing.height());
        }
        json.number("pixelWidth", scale.pixelWidth())
                .number("pixelHeight", scale.pixelHeight())
                .text("unit", scale.unit());
        if (!scale.equals(scale.withOrigin(0, 0))) {
            json.numbers("origin", scale.originX(), scale.originY());
        }
        if (scale.isYInverted()) {
            json.raw("invertY", true);
        }
        if (!scale.equals(scale.withPixelDepth(1))) {
            json.number("pixelDepth", scale.pixelDepth());
        }
        if (!scale.equals(scale.withFrameInterval(0))) {
            json.number("frameInterval", scale.frameInterval());
        }
        return json;
    }

    private static JsonObject provenance(Provenance made) {
        JsonObject json = new JsonObject()
                .text("source", made.source())
                .text("productVersion", made.version())
                .text("command", made.command())
                .raw("options", texts(made.options()))
                .raw("chosen", texts(made.chosen()));
        if (!made.removed().isEmpty()) {
            json.texts("removed", made.removed());
        }
        return made.doubts().isEmpty() ? json : json.texts("doubts", made.doubts());
    }

    private static JsonObject texts(Map<String, String> texts) {
        JsonObject json = new JsonObject();
        texts.forEach(json::text);
        return json;
    }

    private static JsonObject curve(Curve curve) {
        JsonObject json = new JsonObject();
        if (!curve.name().isEmpty()) {
            json.text("name", curve.name());
        }
        json.text("role", word(curve.role()));
        curve.colour().ifPresent(rgb -> json.text("colour", Decimals.colour(rgb)));
        curve.holeOf().ifPresent(index -> json.raw("holeOf", index));
        if (!curve.position().equals(Position.NONE)) {
            json.raw("position", position(curve.position()));
        }
        Spline spline = curve.spline();
        List<String> points = new ArrayList<>();
        spline.points().toList().forEach(point -> points.add(JsonObject.array(point)));
        json.raw("degree", spline.degree()).raw("closed", spline.isClosed());
        json.numbers("knots", spline.knots()).raw("points", points);
        curve.widths()
                .ifPresent(widths -> json.numbers("widths", widths.points().toArray()));
        if (!curve.joints().isEmpty()) {
            List<JsonObject> joints = new ArrayList<>();
            curve.joints()
                    .forEach((u, joint) ->
                            joints.add(new JsonObject().number("u", u).text("kind", word(joint))));
            json.raw("joints", joints);
        }
        if (!curve.junctions().isEmpty()) {
            json.raw("junctions", junctions(curve));
        }
        curve.tSpline().ifPresent(tSpline -> json.raw("nodes", nodes(tSpline)));
        curve.fit().ifPresent(fit -> json.raw("fit", fit(fit)));
        return json;
    }

    private static List<JsonObject> junctions(Curve curve) {
        List<JsonObject> junctions = new ArrayList<>();
        for (Junction junction : curve.junctions()) {
            junctions.add(
                    new JsonObject().numbers("point", junction.point()).number("confidence", junction.confidence()));
        }
        return junctions;
    }

    private static JsonObject position(Position position) {
        JsonObject json = new JsonObject();
        if (position.channel() > 0) {
            json.raw("c", position.channel());
        }
        if (position.slice() > 0) {
            json.raw("z", position.slice());
        }
        if (position.frame() > 0) {
            json.raw("t", position.frame());
        }
        return json;
    }

    private static List<JsonObject> nodes(TSpline tSpline) {
        double[] parameters = tSpline.parameters();
        List<JsonObject> nodes = new ArrayList<>();
        for (Node node : tSpline.nodes()) {
            JsonObject json =
                    new JsonObject().number("u", parameters[nodes.size()]).numbers("point", node.point());
            if (node.isCorner()) {
                json.raw("corner", true);
                node.incoming().ifPresent(tangent -> json.numbers("incoming", tangent));
            }
            node.outgoing().ifPresent(tangent -> json.numbers(node.isCorner() ? "outgoing" : "tangent", tangent));
            nodes.add(json);
        }
        return nodes;
    }

    private static JsonObject fit(FitReport fit) {
        JsonObject json = new JsonObject().text("method", word(fit.method()));
        fit.tolerance().ifPresent(tolerance -> json.number("tolerance", tolerance));
        fit.smoothing().ifPresent(smoothing -> json.number("smoothing", smoothing));
        return json.number("maxError", fit.maxError()).number("rmsError", fit.rmsError());
    }
}
