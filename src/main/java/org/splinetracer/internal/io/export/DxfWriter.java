package org.splinetracer.internal.io.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.edit.StrokeWidths;
import org.splinetracer.internal.io.figure.CubicPath;
import org.splinetracer.internal.io.figure.PageScale;
import org.splinetracer.internal.io.figure.Pens;
import org.splinetracer.internal.io.text.Units;
import org.splinetracer.internal.numeric.Statistics;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.ExportOptions.Layers;

/** Writes each curve as a SPLINE entity, in calibrated units with y up, on a layer of the curve's name or pen. */
public final class DxfWriter {
    /** AutoCAD 2007's format, the first in UTF-8. */
    private static final String VERSION = "AC1021";

    /** The millimetres in each of DXF's units, by its number; zero for those that no image has. */
    private static final double[] UNITS = {0, 25.4, 12 * 25.4, 0, 1, 10, 1e3, 1e6, 0, 0, 0, 1e-7, 1e-6, 1e-3};

    private static final int MILLIMETRES = 4;

    /** The highest degree that AutoCAD accepts. A higher one becomes cubics, this near in pixels. */
    private static final int HIGHEST_DEGREE = 11;

    private static final double DEGREE_TOLERANCE = 0.005;

    private static final int PLANAR = 8;

    /** Ink with no channel above this is left in the layer's colour, or it would be lost on a CAD program's black. */
    private static final int DARK = 0x50;

    /** What a layer's name may not hold, and what starts one of DXF's escapes. */
    private static final Pattern FORBIDDEN = Pattern.compile("[<>/\\\\\":;?*|,=`^%\\p{C}\\p{Zl}\\p{Zp}]");

    private static final int LONGEST_LAYER = 255;

    /** The line weights that DXF allows, in hundredths of a millimetre. */
    private static final int[] LINE_WEIGHTS = {
        5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211
    };

    private final Drawing drawing;
    private final boolean colourGiven;
    private final boolean penWidthGiven;

    /** The layer of each pen by its colour, or nothing if the layers stand for names. */
    private final Map<Integer, String> pens;

    private final DxfTags tags = new DxfTags();
    private final DxfSkeleton skeleton = new DxfSkeleton(tags);
    private final Map<String, String> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private int unit;
    private double unitScale = 1;

    private DxfWriter(Drawing drawing, ExportOptions options) {
        colourGiven = options.colour().isPresent();
        penWidthGiven = options.penWidth().isPresent();
        pens = options.layers() == Layers.PEN ? Pens.layers(drawing) : Collections.emptyMap();
        this.drawing = drawing;
        layers.put("0", "0");
        OptionalDouble millimetres = Units.millimetres(drawing.calibration().unit());
        if (millimetres.isPresent()) {
            unit = IntStream.range(0, UNITS.length)
                    .filter(code -> UNITS[code] == millimetres.getAsDouble())
                    .findFirst()
                    .orElse(MILLIMETRES);
            unitScale = millimetres.getAsDouble() / UNITS[unit];
        }
    }

    /** The whole file. */
    public static String write(Drawing drawing, ExportOptions options) {
        return new DxfWriter(drawing, options).document();
    }

    private String document() {
        List<Spline> splines = new ArrayList<>();
        for (Curve curve : drawing.curves()) {
            splines.add(
                    clamped(curve.spline()).transformed(upright(curve.spline().dimension())));
            layer(splines.size() - 1);
        }
        Box extent = splines.stream()
                .map(spline -> Points.fromAxes(
                                spline.points().axis(0), spline.points().axis(1))
                        .bounds())
                .reduce(Box::union)
                .orElse(Box.of(new double[2], new double[2]));
        skeleton.before(layers.values(), extent);
        tags.section("ENTITIES");
        for (int i = 0; i < splines.size(); i++) {
            entity(i, splines.get(i));
        }
        tags.endSection();
        skeleton.after();
        return header(extent) + tags;
    }

    /** The header comes first in the file but is made last, since it names the first unused handle. */
    private String header(Box extent) {
        DxfTags header = new DxfTags().section("HEADER");
        header.add(9, "$ACADVER").add(1, VERSION).add(9, "$HANDSEED").add(5, tags.newHandle());
        // The code page means nothing to this version, but some readers look for it before they believe that.
        header.add(9, "$DWGCODEPAGE").add(3, "ANSI_1252");
        header.add(9, "$INSUNITS").add(70, unit).add(9, "$MEASUREMENT").add(70, unit == 1 || unit == 2 ? 0 : 1);
        header.add(9, "$EXTMIN").point(10, extent.min(0), extent.min(1));
        header.add(9, "$EXTMAX").point(10, extent.max(0), extent.max(1));
        return header.endSection().toString();
    }

    /** Programs disagree on what a periodic spline's knots mean, and agree on a clamped one's. */
    private static Spline clamped(Spline spline) {
        if (spline.degree() <= HIGHEST_DEGREE) {
            return spline.between(spline.start(), spline.end());
        }
        List<Spline> parts = new ArrayList<>();
        for (Bezier span : spline.beziers()) {
            CubicPath.cubics(span, DEGREE_TOLERANCE).forEach(cubic -> parts.add(cubic.toSpline()));
        }
        return Spline.join(parts);
    }

    /** The origin is the calibration's if it has one, and otherwise the image's bottom left corner. */
    private Affine upright(int dimension) {
        Calibration scale = drawing.calibration().withInvertedY(false);
        boolean hasOrigin = scale.originX() != 0 || scale.originY() != 0;
        return (hasOrigin ? scale : scale.withOrigin(0, drawing.height()))
                .toPhysical(dimension)
                .then(Affine.scaling(Arrays.copyOf(new double[] {unitScale, -unitScale, unitScale}, dimension)));
    }

    /** Layers' names that differ only in case are one layer's. */
    private String layer(int index) {
        String whole = pens.getOrDefault(
                Pens.colourOf(drawing, index), drawing.curves().get(index).name());
        String name = whole.substring(0, Math.min(whole.length(), LONGEST_LAYER));
        String legal = FORBIDDEN.matcher(name.trim()).replaceAll("_");
        return layers.computeIfAbsent(legal.isEmpty() ? "0" : legal, first -> first);
    }

    /** The allowed weight that is nearest to a stroke's mean width. */
    private int lineWeight(Spline spline, Spline widths) {
        Calibration scale = drawing.calibration();
        double pixel = Units.millimetres(scale.unit()).isPresent()
                ? Math.sqrt(scale.pixelWidth() * scale.pixelHeight())
                        * Units.millimetres(scale.unit()).getAsDouble()
                : PageScale.CSS_PIXEL;
        double weight = 100 * pixel * StrokeWidths.mean(spline, widths);
        double[] misses = Arrays.stream(LINE_WEIGHTS)
                .mapToDouble(allowed -> Math.abs(allowed - weight))
                .toArray();
        return LINE_WEIGHTS[Statistics.indexOfLeast(misses, misses.length)];
    }

    private void entity(int index, Spline spline) {
        Curve curve = drawing.curves().get(index);
        Points points = spline.points();
        boolean dot = IntStream.range(1, points.size()).allMatch(i -> points.distance(0, i) == 0);
        tags.entity(dot ? "POINT" : "SPLINE", skeleton.modelSpace(), layer(index));
        int rgb = curve.colour().orElse(0);
        if (penWidthGiven && curve.widths().isPresent()) {
            tags.add(370, lineWeight(curve.spline(), curve.widths().get()));
        }
        if (colourGiven || Math.max(rgb >> 16, Math.max((rgb >> 8) & 0xff, rgb & 0xff)) > DARK) {
            tags.add(420, rgb);
        }
        if (dot) {
            tags.subclass("AcDbPoint").point(10, points.get(0));
            return;
        }
        tags.subclass("AcDbSpline");
        boolean planar = spline.dimension() == 2;
        if (planar) {
            tags.point(210, 0, 0, 1);
        }
        double[] knots = spline.knots();
        // The flag "closed" makes readers wrap the control points round, which distorts a clamped curve. Its ends meet
        // anyway.
        tags.add(70, planar ? PLANAR : 0);
        tags.add(71, spline.degree())
                .add(72, knots.length)
                .add(73, points.size())
                .add(74, 0);
        Arrays.stream(knots).forEach(knot -> tags.add(40, knot));
        points.toList().forEach(point -> tags.point(10, point));
    }
}
