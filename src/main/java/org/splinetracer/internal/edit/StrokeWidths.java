package org.splinetracer.internal.edit;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.numeric.Vectors;

/** Measures and sets the mean width of strokes, in pixels. */
public final class StrokeWidths {
    private static final int SAMPLES_PER_POINT = 8;

    private StrokeWidths() {}

    /** The mean over the length, so that the stroke keeps its amount of ink; for a dot, the plain mean. */
    public static double mean(Spline spline, Spline widths) {
        int count = SAMPLES_PER_POINT * spline.points().size();
        double[] samples = widths.sample(count).toArray();
        Points points = spline.sample(count);
        double length = 0;
        double area = 0;
        for (int i = 1; i < count; i++) {
            length += points.distance(i - 1, i);
            area += points.distance(i - 1, i) * (samples[i - 1] + samples[i]) / 2;
        }
        return length > 0 ? area / length : Arrays.stream(samples).sum() / count;
    }

    /** The mean over the length of those strokes that have widths. A dot counts as if it were as long as it is wide. */
    public static OptionalDouble mean(Collection<Curve> strokes) {
        double area = 0;
        double length = 0;
        for (Curve stroke : strokes) {
            if (hasWidth(stroke)) {
                double width = mean(stroke.spline(), stroke.widths().get());
                double weight = Math.max(width, length(stroke.spline()));
                area += weight * width;
                length += weight;
            }
        }
        return length > 0 ? OptionalDouble.of(area / length) : OptionalDouble.empty();
    }

    private static double length(Spline spline) {
        Points samples = spline.sample(SAMPLES_PER_POINT * spline.points().size());
        return IntStream.range(1, samples.size())
                .mapToDouble(i -> samples.distance(i - 1, i))
                .sum();
    }

    private static boolean hasWidth(Curve curve) {
        return curve.widths().filter(pen -> pen.points().bounds().max(0) > 0).isPresent();
    }

    /**
     * The change that gives the strokes among some curves a mean width. All widths are scaled by one factor, so each
     * still varies, and a thin one stays thinner than a bold one. A stroke without widths gets the mean all along.
     *
     * @throws SplineException if there is no stroke
     */
    static UnaryOperator<Curve> rescaling(Collection<Curve> curves, double mean) {
        double factor = mean / mean(strokesAmong(curves)).orElse(mean);
        return curve -> {
            if (DrawingEdits.isFilled(curve)) {
                return curve;
            }
            return hasWidth(curve)
                    ? curve.withWidths(
                            Vectors.times(factor, curve.widths().get().points().axis(0)))
                    : CurveEdits.withWidth(curve, mean);
        };
    }

    /**
     * The curves that are drawn with a pen, and not filled.
     *
     * @throws SplineException if there are none
     */
    public static List<Curve> strokesAmong(Collection<Curve> curves) {
        List<Curve> strokes =
                curves.stream().filter(curve -> !DrawingEdits.isFilled(curve)).collect(Collectors.toList());
        if (strokes.isEmpty()) {
            throw new SplineException("Only a stroke has a width, and none of these curves is one.");
        }
        return strokes;
    }
}
