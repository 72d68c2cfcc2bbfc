package org.splinetracer.internal.ink.layout;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Mask;
import org.splinetracer.internal.image.Window;

/** A connected piece of ink that is not known to be print. Its sizes are in the units of its {@link PageMarks}. */
final class Mark {
    /** In units: the step by which the direction of its strokes is probed. */
    private static final double PROBE = 0.35;

    /** The most pixels that are probed. */
    private static final int PROBES = 400;

    /** In units: two marks are aligned if their tops, and their bottoms, lie this close. */
    private static final double ALIGNED = 0.13;

    final PageMarks page;
    final Component piece;
    final Window bounds;

    /** The centre of its bounds, in pixels. */
    final double x;

    final double y;
    final double width;
    final double height;

    /** The length of its strokes. */
    final double length;

    /** The shares of its pixels that have ink a step to the side, and a step down. */
    final double level;

    final double upright;

    /** The same for a step along a stroke that leans to the right, less that for one that leans to the left. */
    final double slant;

    Mark(PageMarks page, Component piece, Mask ink) {
        this.page = page;
        this.piece = piece;
        bounds = page.window.within(piece.left(), piece.top(), piece.right(), piece.bottom());
        x = (piece.left() + piece.right()) / 2.0;
        y = (piece.top() + piece.bottom()) / 2.0;
        width = bounds.width() / page.unit;
        height = bounds.height() / page.unit;
        length = piece.perimeter() / 2 / page.unit;
        int[] pixels = piece.pixels(ink.width);
        int straight = (int) Math.round(PROBE * page.unit);
        int diagonal = (int) Math.round(PROBE * page.unit / Math.sqrt(2));
        level = shareWithInkAt(pixels, ink, straight, 0);
        upright = shareWithInkAt(pixels, ink, 0, straight);
        slant = shareWithInkAt(pixels, ink, -diagonal, diagonal) - shareWithInkAt(pixels, ink, diagonal, diagonal);
    }

    private static double shareWithInkAt(int[] pixels, Mask ink, int dx, int dy) {
        int count = Math.min(PROBES, pixels.length);
        int inked = 0;
        for (int i = 0; i < count; i++) {
            int pixel = pixels[(int) ((long) i * pixels.length / count)];
            inked += ink.holds(pixel % ink.width + dx, pixel / ink.width + dy) ? 1 : 0;
        }
        return (double) inked / count;
    }

    /** The mean of a value over at least one mark, in which each counts by its length. */
    static double meanByLength(List<Mark> marks, ToDoubleFunction<Mark> value) {
        double sum = 0;
        double length = 0;
        for (Mark mark : marks) {
            sum += mark.length * value.applyAsDouble(mark);
            length += mark.length;
        }
        return sum / length;
    }

    /** The share of its bounds that it fills. */
    double fill() {
        return piece.area() / ((double) bounds.width() * bounds.height());
    }

    boolean isAlignedWith(Mark other) {
        return Math.abs(piece.top() - other.piece.top()) < ALIGNED * page.unit
                && Math.abs(piece.bottom() - other.piece.bottom()) < ALIGNED * page.unit;
    }
}
