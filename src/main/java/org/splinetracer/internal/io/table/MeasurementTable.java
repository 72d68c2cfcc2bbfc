package org.splinetracer.internal.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.FitReport;
import org.splinetracer.drawing.Measurement;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.FitOptions.Method;

/** One row a curve. A cell is a String, an Integer, or a Double that is NaN where the curve has no such figure. */
public final class MeasurementTable {
    private static final Map<String, Function<Row, Object>> CELLS = cells();

    /** The names of the columns, as a CSV header has them. Scripts depend on them. */
    public static final List<String> COLUMNS = Collections.unmodifiableList(new ArrayList<>(CELLS.keySet()));

    private MeasurementTable() {}

    private static Map<String, Function<Row, Object>> cells() {
        Map<String, Function<Row, Object>> cells = new LinkedHashMap<>();
        cells.put("file", row -> row.file);
        cells.put("curve", row -> row.number);
        cells.put("name", row -> row.curve.name());
        cells.put("channel", row -> row.curve.position().channel());
        cells.put("slice", row -> row.curve.position().slice());
        cells.put("frame", row -> row.curve.position().frame());
        cells.put("unit", row -> row.drawing.calibration().unit());
        cells.put("length", row -> row.figures.length());
        cells.put("area", row -> row.figures.area());
        cells.put("net_area", row -> row.figures.area() - row.holeArea);
        cells.put("centroid_x", row -> row.centroid(0));
        cells.put("centroid_y", row -> row.centroid(1));
        cells.put("centroid_z", row -> row.centroid(2));
        cells.put("mean_abs_curvature", row -> row.figures.meanAbsoluteCurvature());
        cells.put("max_curvature", row -> row.figures.largestCurvature());
        cells.put("bending_energy", row -> row.figures.bendingEnergy());
        cells.put("inflections", row -> row.figures.inflections());
        cells.put("corners", row -> row.figures.corners());
        cells.put("mean_width", row -> row.figures.meanWidth());
        cells.put("points", row -> row.figures.pointCount());
        cells.put("closed", row -> row.curve.spline().isClosed() ? 1 : 0);
        cells.put("hole_of", row -> row.curve.holeOf().orElse(-1) + 1);
        cells.put("touches_border", row -> row.figures.touchesBorder() ? 1 : 0);
        cells.put("time", Row::seconds);
        cells.put("fit_method", Row::method);
        cells.put("fit_error", row -> row.figures.maxFitError());
        cells.put("fit_rms_error", row -> row.figures.rmsFitError());
        return cells;
    }

    /** A column's heading in ImageJ: "Mean abs curvature" for {@code mean_abs_curvature}. */
    public static String heading(String column) {
        return column.substring(0, 1).toUpperCase(Locale.ROOT)
                + column.substring(1).replace('_', ' ');
    }

    /**
     * The rows of a drawing's curves, in its order. Show {@link #curvatureWarning} with them.
     *
     * @param file the name of the file or the image that the rows are of
     */
    public static List<List<Object>> rows(String file, Drawing drawing, Progress progress) {
        return rows(file, drawing, index -> true, progress);
    }

    /** Those of the rows whose indices are chosen. Only these curves, and their holes, are measured. */
    public static List<List<Object>> rows(String file, Drawing drawing, IntPredicate chosen, Progress progress) {
        List<Curve> curves = drawing.curves();
        Measurement[] figures = new Measurement[curves.size()];
        double[] holeAreas = new double[curves.size()];
        for (int i = 0; i < figures.length; i++) {
            int shape = curves.get(i).holeOf().orElse(-1);
            if (chosen.test(i) || (shape >= 0 && chosen.test(shape))) {
                progress.checkpoint((double) i / figures.length);
                figures[i] = Measurement.of(drawing, curves.get(i));
                if (shape >= 0) {
                    holeAreas[shape] += figures[i].area();
                }
            }
        }
        return IntStream.range(0, figures.length)
                .filter(chosen)
                .mapToObj(i -> new Row(file, drawing, i + 1, figures[i], holeAreas[i]).cells())
                .collect(Collectors.toList());
    }

    /** The one of the rows at an index. */
    public static List<Object> row(String file, Drawing drawing, int index) {
        return rows(file, drawing, i -> i == index, Progress.NONE).get(0);
    }

    /**
     * A warning for the user, if one of the curves was fitted by a method other than {@link Method#SMOOTH}. Such a fit
     * keeps a tolerance with few points: its length and area are sound, but its curvature is not that of the object.
     */
    public static Optional<String> curvatureWarning(List<Curve> curves) {
        return curves.stream()
                .map(curve -> curve.fit().map(FitReport::method).orElse(Method.SMOOTH))
                .filter(method -> method != Method.SMOOTH)
                .findFirst()
                .map(method -> "Do not publish this curvature: the " + FitOptions.METHOD.format(method)
                        + " method keeps a tolerance, and may bend where the object does not. Trace or fit again with"
                        + " the smooth method (--method smooth, or method=smooth in a macro).");
    }

    /** What the cells of one row are taken from. */
    private static final class Row {
        private final String file;
        private final Drawing drawing;
        private final int number;
        private final Measurement figures;
        private final Curve curve;
        private final double holeArea;

        Row(String file, Drawing drawing, int number, Measurement figures, double holeArea) {
            this.file = file;
            this.drawing = drawing;
            this.number = number;
            this.figures = figures;
            this.curve = figures.curve();
            this.holeArea = holeArea;
        }

        List<Object> cells() {
            List<Object> cells = new ArrayList<>(CELLS.size());
            CELLS.values().forEach(cell -> cells.add(cell.apply(this)));
            return cells;
        }

        double centroid(int axis) {
            double[] centroid = figures.centroid();
            return axis < centroid.length ? centroid[axis] : Double.NaN;
        }

        double seconds() {
            double interval = drawing.calibration().frameInterval();
            int frame = curve.position().frame();
            return interval > 0 && frame > 0 ? (frame - 1) * interval : Double.NaN;
        }

        String method() {
            return curve.fit()
                    .map(FitReport::method)
                    .map(FitOptions.METHOD::format)
                    .orElse("");
        }
    }
}
