package org.splinetracer.internal.edit;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;

/** A new colour or width for some curves. Immutable. */
public final class PenChange {
    /** In pixels: more than any image that can be opened has room for. */
    private static final double WIDEST = 100_000;

    /** Its name in the history. */
    final String label;

    private final Object value;
    private final Function<List<Curve>, UnaryOperator<Curve>> changeOf;

    private PenChange(String label, Object value, Function<List<Curve>, UnaryOperator<Curve>> changeOf) {
        this.label = label;
        this.value = value;
        this.changeOf = changeOf;
    }

    /** One colour, given as 0xRRGGBB. */
    public static PenChange colour(int rgb) {
        String text = String.format(Locale.ROOT, "#%06x", rgb & 0xffffff);
        return new PenChange("Colour", text, curves -> curve -> curve.withColour(rgb));
    }

    /**
     * A mean width in pixels, as by {@link StrokeWidths#rescaling}.
     *
     * @throws SplineException unless it is positive
     */
    public static PenChange width(double mean) {
        if (!(mean > 0 && mean <= WIDEST)) {
            throw new SplineException("A width must be a number of pixels above 0, and at most 100,000.");
        }
        return new PenChange("Width", mean, curves -> StrokeWidths.rescaling(curves, mean));
    }

    /**
     * The drawing with this change made to the curves at some indices.
     *
     * @throws SplineException if they are to get a width, and none is a stroke
     */
    public Drawing appliedTo(Drawing drawing, Collection<Integer> indices) {
        return DrawingEdits.changed(drawing, indices, changeOf.apply(DrawingEdits.curvesAt(drawing, indices)));
    }

    MacroCall call(Collection<Integer> indices) {
        return MacroCall.of("setSpline" + label, indices, value);
    }
}
