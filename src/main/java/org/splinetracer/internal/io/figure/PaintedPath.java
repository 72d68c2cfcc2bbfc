package org.splinetracer.internal.io.figure;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splinetracer.drawing.Curve;

/** One stroke, or one filled shape with its holes. */
public final class PaintedPath {
    private final List<Curve> curves;
    private final CubicPath path;
    private final double width;
    private final double meanWidth;
    private final @Nullable CubicPath penOutline;
    private boolean underlay;

    PaintedPath(List<Curve> curves, CubicPath path, double width) {
        this(curves, path, width, width, null);
    }

    private PaintedPath(
            List<Curve> curves, CubicPath path, double width, double meanWidth, @Nullable CubicPath penOutline) {
        this.curves = curves;
        this.path = path;
        this.width = width;
        this.meanWidth = meanWidth;
        this.penOutline = penOutline;
    }

    /** This stroke at its varying width. */
    PaintedPath withPenOutline(CubicPath edge, double leastWidth) {
        return new PaintedPath(curves, path, leastWidth, meanWidth, edge);
    }

    /** This stroke as one that only hides the hairline between two shapes. */
    PaintedPath asUnderlay() {
        PaintedPath copy = new PaintedPath(curves, path, width);
        copy.underlay = true;
        return copy;
    }

    /** Whether it is not a curve of the drawing, and only lies under the edges that its colour shares with others. */
    public boolean isUnderlay() {
        return underlay;
    }

    /** The stroke alone, or the shape's outline and then its holes. */
    public List<Curve> curves() {
        return curves;
    }

    public String name() {
        return curves.get(0).name();
    }

    /** As 0xRRGGBB. Ink of no known colour is black. */
    public int colour() {
        return curves.get(0).colour().orElse(0);
    }

    /** The curves themselves. */
    public CubicPath path() {
        return path;
    }

    /** Whether the path is filled by the even-odd rule, rather than stroked with round caps and joins. */
    public boolean isFilled() {
        return width == 0;
    }

    /** The width of the stroked path. Under a {@link #penOutline()} it is the pen's least. */
    public double width() {
        return width;
    }

    /** The width that lays down as much ink as the stroke has. */
    public double meanWidth() {
        return meanWidth;
    }

    /** The edge of the ink around a stroke of varying width, to be filled by the non-zero rule. */
    public Optional<CubicPath> penOutline() {
        return Optional.ofNullable(penOutline);
    }
}
