package org.splinetracer.internal.io.finish;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.edit.StrokeWidths;
import org.splinetracer.internal.io.figure.Figure;
import org.splinetracer.options.ExportOptions.Pen;

/** The widths that strokes have in an output, in its pixels. */
final class PenWidths {
    private final Pen pen;
    private final Optional<Double> mean;
    private final double hairline;

    /**
     * @param mean the mean width that was asked for
     * @param hairline the width, where none was asked for, of a line that has none of its own
     */
    PenWidths(Pen pen, Optional<Double> mean, double hairline) {
        this.pen = pen;
        this.mean = mean;
        this.hairline = hairline;
    }

    boolean isStroked(Curve curve) {
        return !Figure.isFilled(curve, pen);
    }

    /** Whether a stroke is drawn at its average width all along. */
    boolean isEven() {
        return pen != Pen.VARYING;
    }

    /** Whether a stroke's width in the output grows with the drawing. Otherwise it is the same at any size. */
    boolean growsWithDrawing(Curve curve) {
        return !mean.isPresent() && hasOwnWidth(curve);
    }

    private boolean hasOwnWidth(Curve curve) {
        return pen != Pen.LINE && isStroked(curve) && Figure.widest(curve) > 0;
    }

    /** The mean width of those strokes that have one of their own. */
    OptionalDouble meanWidth(List<Curve> curves) {
        return StrokeWidths.mean(curves.stream().filter(this::hasOwnWidth).collect(Collectors.toList()));
    }

    /**
     * Gives each of these curves its widths. All are scaled by one factor, so a thin stroke stays thinner than a bold
     * one.
     */
    UnaryOperator<Curve> widthsFor(List<Curve> curves) {

        double factor =
                mean.map(wanted -> wanted / meanWidth(curves).orElse(wanted)).orElse(1.0);
        return curve -> {
            if (!isStroked(curve)) {
                return curve;
            }
            double[] widths = new double[curve.spline().points().size()];
            if (hasOwnWidth(curve)) {
                Points own = curve.widths().get().points();
                Arrays.setAll(widths, i -> factor * own.x(i));
            } else {
                Arrays.fill(widths, mean.orElse(hairline));
            }
            return curve.withWidths(widths);
        };
    }
}
