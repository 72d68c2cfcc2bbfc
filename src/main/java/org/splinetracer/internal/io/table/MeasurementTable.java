package org.splinetracer.internal.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.CurveNetwork;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.DrawingMeasurement;
import org.splinetracer.drawing.FitReport;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.io.table.MeasureOptions.Per;
import org.splinetracer.internal.track.Timeline;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.FitOptions.Method;

/**
 * The measurements of a drawing under some {@link MeasureOptions}. A cell is a String, an Integer, or a Double that is NaN
 * where there is no such figure.
 */
public final class MeasurementTable {
    private static final List<String> TOTALS = Collections.unmodifiableList(Arrays.asList(
            ("file channel slice frame time unit curves strokes width height total_length net_area mean_width slant"
                            + " branches junctions ends loops components")
                    .split(" ", -1)));

    private MeasurementTable() {}

    /** The names of the columns, as a CSV header has them. Scripts depend on them. */
    public static List<String> columns(Settings settings) {
        return settings.get(MeasureOptions.PER) == Per.CURVE ? CurveRows.columns(settings) : TOTALS;
    }

    /**
     * Refuses columns that the rows cannot have.
     *
     * @throws SplineException naming the options
     */
    public static void check(Settings settings, boolean hasImage) {
        boolean channels = settings.isGiven(MeasureOptions.INTENSITY_CHANNELS);
        boolean harmonics = settings.get(MeasureOptions.HARMONICS) > 0;
        if ((channels || harmonics) && settings.get(MeasureOptions.PER) != Per.CURVE) {
            throw new SplineException("Harmonics and intensities belong to single curves: measure them per curve.");
        } else if (channels && !hasImage) {
            throw new SplineException("Intensities need pixels: name the image that the curves lie on.");
        }
    }

    /** A column's heading in ImageJ: "Mean abs curvature" for {@code mean_abs_curvature}. */
    public static String heading(String column) {
        return column.substring(0, 1).toUpperCase(Locale.ROOT)
                + column.substring(1).replace('_', ' ');
    }

    /**
     * The rows of the curves whose indices are chosen. Show the {@link #warning} with them.
     *
     * @param file the name of the file or the image that the rows are of
     */
    public static List<List<Object>> rows(
            String file,
            Drawing drawing,
            IntPredicate chosen,
            MeasuredImage image,
            Settings settings,
            Progress progress) {
        switch (settings.get(MeasureOptions.PER)) {
            case DRAWING:
                return Collections.singletonList(totals(file, drawing.keeping(chosen), progress));
            case PLANE:
                Drawing all = drawing.keeping(chosen);
                return byPlane(all, index -> true).values().stream()
                        .map(indices -> all.keeping(new HashSet<>(indices)::contains))
                        .map(plane -> totals(file, plane, progress.part(0, 0)))
                        .collect(Collectors.toList());
            default:
                return curveRows(new CurveRows(file, drawing, image, settings), byPlane(drawing, chosen), progress);
        }
    }

    private static Map<Position, List<Integer>> byPlane(Drawing drawing, IntPredicate chosen) {
        Map<Position, List<Integer>> planes = new TreeMap<>(Comparator.comparingInt(Position::frame)
                .thenComparingInt(Position::slice)
                .thenComparingInt(Position::channel));
        IntStream.range(0, drawing.curves().size()).filter(chosen).forEach(i -> planes.computeIfAbsent(
                        drawing.curves().get(i).position(), unused -> new ArrayList<>())
                .add(i));
        return planes;
    }

    /** The curves are measured plane by plane, so that each plane is read once, and listed in their own order. */
    private static List<List<Object>> curveRows(
            CurveRows curves, Map<Position, List<Integer>> planes, Progress progress) {
        int count = planes.values().stream().mapToInt(List::size).sum();
        Map<Integer, List<Object>> rows = new TreeMap<>();
        planes.values()
                .forEach(indices -> indices.forEach(index -> {
                    progress.checkpoint((double) rows.size() / count);
                    rows.put(index, curves.row(index));
                }));
        return new ArrayList<>(rows.values());
    }

    private static List<Object> totals(String file, Drawing drawing, Progress progress) {
        Position shared = Position.of(
                shared(drawing, Position::channel), shared(drawing, Position::slice), shared(drawing, Position::frame));
        DrawingMeasurement figures = DrawingMeasurement.of(drawing, progress);
        CurveNetwork network = CurveNetwork.of(drawing);
        List<Object> row = new ArrayList<>(Collections.singletonList(file));
        row.addAll(cells(drawing, shared));
        Collections.addAll(row, drawing.calibration().unit(), drawing.curves().size(), figures.strokes());
        Collections.addAll(row, figures.width(), figures.height(), figures.totalLength(), figures.netArea());
        Collections.addAll(row, figures.meanWidth(), figures.slant(), network.branches(), network.junctions());
        Collections.addAll(row, network.ends(), network.loops(), network.components());
        return row;
    }

    /** The index along an axis that all the curves have, or else 0. */
    private static int shared(Drawing drawing, ToIntFunction<Position> axis) {
        return drawing.curves().stream()
                .map(Curve::position)
                .mapToInt(axis)
                .reduce((a, b) -> a == b ? a : 0)
                .orElse(0);
    }

    /** The cells of the columns {@code channel}, {@code slice}, {@code frame} and {@code time}. */
    static List<Object> cells(Drawing drawing, Position position) {
        return Arrays.asList(
                position.channel(), position.slice(), Timeline.frameIn(drawing, position), seconds(drawing, position));
    }

    static double seconds(Drawing drawing, Position position) {
        double interval = drawing.calibration().frameInterval();
        int frame = Timeline.frameIn(drawing, position);
        return interval > 0 && frame > 0 ? (frame - 1) * interval : Double.NaN;
    }

    /** The {@link #curvatureWarning} of a table's curves, if its rows have curvatures. */
    public static Optional<String> warning(Drawing drawing, Settings settings) {
        return settings.get(MeasureOptions.PER) == Per.CURVE ? curvatureWarning(drawing.curves()) : Optional.empty();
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
}
