package org.splinetracer.internal.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Spline;
import org.splinetracer.curve.TSpline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.FitReport;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.options.BuildOptions;
import org.splinetracer.options.FitOptions;

/** Makes a drawing of lists of points, one curve a list. A list is closed if it or {@code closed} says so. */
public final class PointCurves {
    /** The options of a fit in the plane. */
    public static final List<Option<?>> FIT_OPTIONS =
            Lists.concat(Collections.singletonList(BuildOptions.CLOSED), FitOptions.DECLARED);

    /** The options of a fit whose points may have a z coordinate, as those of a table may. */
    public static final List<Option<?>> SPATIAL_FIT_OPTIONS =
            Lists.concat(FIT_OPTIONS, Collections.singletonList(FitOptions.Z_TOLERANCE));

    private PointCurves() {}

    /** Fits each list under the {@link #FIT_OPTIONS} among {@code settings}. A tolerance that was missed gets a note. */
    public static Drawing fit(List<PointList> lists, String source, Settings settings, Progress progress) {
        FitOptions options = FitOptions.of(settings);
        boolean closed = settings.get(BuildOptions.CLOSED);
        Drawing drawing = each(lists, progress, (list, part) -> Fitter.fit(
                        Samples.of(list.samples(), closed || list.isClosed()), options, part)
                .curve());
        Map<String, String> chosen = new LinkedHashMap<>();
        record(chosen, drawing, settings, FitOptions.TOLERANCE, FitReport::tolerance);
        record(chosen, drawing, settings, FitOptions.SMOOTHING, FitReport::smoothing);
        long missed = drawing.curves().stream()
                .filter(curve -> !curve.fit().map(FitReport::isWithinTolerance).orElse(true))
                .count();
        if (missed > 0 && options.tolerance().isPresent()) {
            drawing = drawing.withNote("The budget of points kept " + missed + (missed == 1 ? " curve" : " curves")
                    + " from the tolerance: allow more points, or a larger tolerance.");
        }
        return drawing.withProvenance(Provenance.of(source, "fit", settings.texts(SPATIAL_FIT_OPTIONS), chosen));
    }

    /** Builds a curve on the vertices of each list, and on their tangents if it runs through them. */
    public static Drawing build(List<PointList> lists, String source, BuildOptions options) {
        String command = options.from() == BuildOptions.From.THROUGH_POINTS ? "interpolate" : "build";
        Map<String, String> asked = options.settings().texts(BuildOptions.DECLARED);
        return each(lists, Progress.NONE, (list, part) -> build(list, options))
                .withProvenance(Provenance.of(source, command, asked, Collections.emptyMap()));
    }

    private static Curve build(PointList list, BuildOptions options) {
        boolean closed = options.isClosed() || list.isClosed();
        switch (options.from()) {
            case D_POINTS:
                return Curve.of(Spline.fromDPoints(list.points(), options.degree(), options.knots(), closed));
            case BEZIER:
                return Curve.of(Spline.fromBezierPoints(list.points(), options.degree(), options.knots(), closed));
            default:
                return Curve.of(
                        options.isStrict()
                                ? TSpline.strict(list.nodes(), closed)
                                : TSpline.through(list.nodes(), closed));
        }
    }

    private static Drawing each(List<PointList> lists, Progress progress, BiFunction<PointList, Progress, Curve> make) {
        List<Curve> curves = new ArrayList<>();
        for (PointList list : lists) {
            Progress part = progress.part((double) curves.size() / lists.size(), (curves.size() + 1.0) / lists.size());
            try {
                curves.add(list.label(make.apply(list, part)));
            } catch (SplineException e) {
                String which = list.name().isEmpty() ? String.valueOf(curves.size() + 1) : '"' + list.name() + '"';
                throw lists.size() == 1 ? e : new SplineException("Curve " + which + ": " + e.getMessage(), e);
            }
        }
        Drawing drawing = Drawing.of(curves);
        if (lists.isEmpty()) {
            return drawing;
        }
        for (String note : lists.get(0).notes()) {
            drawing = drawing.withNote(note);
        }
        return drawing.withCalibration(lists.get(0).calibration());
    }

    /** Notes the largest value that was chosen for an option. Each curve's report holds its own. */
    private static void record(
            Map<String, String> chosen,
            Drawing drawing,
            Settings settings,
            Option<Double> option,
            Function<FitReport, OptionalDouble> value) {
        if (!settings.isGiven(option)) {
            drawing.curves().stream()
                    .map(curve -> curve.fit().map(value).orElse(OptionalDouble.empty()))
                    .filter(OptionalDouble::isPresent)
                    .mapToDouble(OptionalDouble::getAsDouble)
                    .max()
                    .ifPresent(largest -> chosen.put(option.name(), option.format(largest)));
        }
    }
}
