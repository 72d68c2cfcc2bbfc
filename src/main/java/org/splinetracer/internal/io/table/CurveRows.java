package org.splinetracer.internal.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.CurveNetwork;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.FitReport;
import org.splinetracer.drawing.Intensity;
import org.splinetracer.drawing.Measurement;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;
import org.splinetracer.drawing.ShapeMeasurement;
import org.splinetracer.internal.track.Timeline;
import org.splinetracer.options.FitOptions;

/** The rows of one drawing's curves. Only what a cell needs is computed, and one thread at a time may ask. */
public final class CurveRows {
    private final String file;
    private final Drawing drawing;
    private final MeasuredImage image;
    private final Map<String, Function<Row, Object>> cells;
    private final int harmonics;
    private final Supplier<CurveNetwork> network;
    private final Map<Integer, List<Curve>> holes = new HashMap<>();

    /** The channels that have been read at the last position. */
    private final Map<Integer, Optional<Scan>> planes = new HashMap<>();

    private Position planesAt = Position.NONE;

    /** @param file the name of the file or the image that the rows are of */
    public CurveRows(String file, Drawing drawing, MeasuredImage image, Settings settings) {
        this.file = file;
        this.drawing = drawing;
        this.image = image;
        cells = cells(settings);
        harmonics = settings.get(MeasureOptions.HARMONICS);
        network = once(() -> CurveNetwork.of(drawing));
        for (Curve curve : drawing.curves()) {
            curve.holeOf().ifPresent(shape -> holes.computeIfAbsent(shape, unused -> new ArrayList<>())
                    .add(curve));
        }
    }

    /** The names of the columns under some {@link MeasureOptions}. Scripts depend on their names and their order. */
    public static List<String> columns(Settings settings) {
        return new ArrayList<>(cells(settings).keySet());
    }

    private static Map<String, Function<Row, Object>> cells(Settings settings) {
        Map<String, Function<Row, Object>> cells = new LinkedHashMap<>();
        cells.put("file", Row::file);
        cells.put("curve", row -> row.index + 1);
        cells.put("name", row -> row.curve.name());
        cells.put("channel", row -> row.curve.position().channel());
        cells.put("slice", row -> row.curve.position().slice());
        cells.put("frame", row -> Timeline.frameIn(row.drawing(), row.curve.position()));
        cells.put("unit", row -> row.drawing().calibration().unit());
        cells.put("length", row -> row.figures.get().length());
        cells.put("area", row -> row.figures.get().area());
        cells.put("net_area", Row::netArea);
        cells.put("centroid_x", row -> row.centroid(0));
        cells.put("centroid_y", row -> row.centroid(1));
        cells.put("centroid_z", row -> row.centroid(2));
        cells.put("mean_abs_curvature", row -> row.figures.get().meanAbsoluteCurvature());
        cells.put("max_curvature", row -> row.figures.get().largestCurvature());
        cells.put("bending_energy", row -> row.figures.get().bendingEnergy());
        cells.put("inflections", row -> row.figures.get().inflections());
        cells.put("corners", row -> row.figures.get().corners());
        cells.put("mean_width", row -> row.figures.get().meanWidth());
        cells.put("points", row -> row.figures.get().pointCount());
        cells.put("closed", row -> row.curve.spline().isClosed() ? 1 : 0);
        cells.put("hole_of", row -> row.curve.holeOf().orElse(-1) + 1);
        cells.put("touches_border", row -> row.figures.get().touchesBorder() ? 1 : 0);
        cells.put("time", row -> MeasurementTable.seconds(row.drawing(), row.curve.position()));
        cells.put("fit_method", row -> row.curve
                .fit()
                .map(FitReport::method)
                .map(FitOptions.METHOD::format)
                .orElse(""));
        cells.put("fit_error", row -> row.figures.get().maxFitError());
        cells.put("fit_rms_error", row -> row.figures.get().rmsFitError());
        cells.put("circularity", row -> row.shape.get().circularity());
        cells.put("solidity", row -> row.shape.get().solidity());
        cells.put("feret_max", row -> row.shape.get().feretMax());
        cells.put("feret_min", row -> row.shape.get().feretMin());
        cells.put("feret_angle", row -> row.shape.get().feretAngle());
        cells.put("ellipse_major", row -> row.shape.get().ellipseMajor());
        cells.put("ellipse_minor", row -> row.shape.get().ellipseMinor());
        cells.put("ellipse_angle", row -> row.shape.get().ellipseAngle());
        cells.put("tortuosity", row -> row.shape.get().tortuosity());
        cells.put("smoothing", row -> row.figures.get().smoothing());
        cells.put("mean_intensity", row -> row.intensity(0));
        cells.put("start_node", row -> row.network().startNode(row.index).orElse(-1) + 1);
        cells.put("end_node", row -> row.network().endNode(row.index).orElse(-1) + 1);
        for (int channel : MeasureOptions.channels(settings)) {
            cells.put("mean_intensity_c" + channel, row -> row.intensity(channel));
        }
        for (int i = 0; i < 4 * settings.get(MeasureOptions.HARMONICS); i++) {
            int coefficient = i;
            cells.put("abcd".charAt(i % 4) + String.valueOf(i / 4 + 1), row -> row.coefficients
                    .get()[coefficient]);
        }
        return cells;
    }

    /** The row of the curve at an index. */
    public List<Object> row(int index) {
        Row row = new Row(index);
        List<Object> values = new ArrayList<>(cells.size());
        cells.values().forEach(cell -> values.add(cell.apply(row)));
        return values;
    }

    /**
     * One cell of that row.
     *
     * @throws SplineException if there is no such column
     */
    public Object cell(int index, String column) {
        Function<Row, Object> cell = cells.get(column);
        if (cell == null) {
            throw new SplineException(
                    "\"" + column + "\" is not a column: use one of " + String.join(", ", cells.keySet()) + ".");
        }
        return cell.apply(new Row(index));
    }

    private Optional<Scan> plane(Position position, int channel) {
        if (!position.equals(planesAt)) {
            planes.clear();
            planesAt = position;
        }
        return planes.computeIfAbsent(channel, unused -> image.plane(position, channel));
    }

    /** A supplier that computes its value when it is first asked for. */
    private static <T> Supplier<T> once(Supplier<T> compute) {
        Map<Boolean, T> known = new HashMap<>(2);
        return () -> known.computeIfAbsent(true, unused -> compute.get());
    }

    /** What the cells of one row are taken from. */
    private final class Row {
        private final int index;
        private final Curve curve;
        private final Supplier<Measurement> figures;
        private final Supplier<ShapeMeasurement> shape;
        private final Supplier<double[]> coefficients;

        Row(int index) {
            this.index = index;
            curve = drawing.curves().get(index);
            figures = once(() -> Measurement.of(drawing, curve));
            shape = once(() -> ShapeMeasurement.of(drawing, curve));
            coefficients = once(() -> shape.get().harmonics(harmonics));
        }

        String file() {
            return file;
        }

        Drawing drawing() {
            return drawing;
        }

        CurveNetwork network() {
            return network.get();
        }

        List<Curve> holes() {
            return holes.getOrDefault(index, Collections.emptyList());
        }

        double netArea() {
            return figures.get().area()
                    - holes().stream()
                            .mapToDouble(hole -> Measurement.of(drawing, hole).area())
                            .reduce(0, Double::sum);
        }

        double centroid(int axis) {
            double[] centroid = figures.get().centroid();
            return axis < centroid.length ? centroid[axis] : Double.NaN;
        }

        double intensity(int channel) {
            return plane(curve.position(), channel)
                    .map(scan -> Intensity.mean(scan, curve, holes()))
                    .orElse(Double.NaN);
        }
    }
}
