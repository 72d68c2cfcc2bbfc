package org.splinetracer.internal.imagej.command;

import ij.ImagePlus;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.splinetracer.base.Option;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.Scans;

/** Which of an image's curves a command takes. */
enum CurveChoice {
    ALL,
    PLANE,
    SELECTED;

    static final Option<CurveChoice> CURVES = Option.choice(
            "curves", ALL, "All the curves of the image, those on the plane that it shows, or the selected ones.");

    /**
     * The curves of an image.
     *
     * @throws SplineException if it has none
     */
    static Drawing drawingOf(ImagePlus image) {
        Drawing drawing = Overlays.drawing(image);
        if (drawing.curves().isEmpty()) {
            throw new SplineException(
                    "\"" + image.getTitle()
                            + "\" has no splines: make some with Trace Splines... or the Spline Tool, or choose another image.");
        }
        return drawing;
    }

    /**
     * Tells the indices of the chosen curves in the image's {@code drawing}.
     *
     * @throws SplineException if there are none
     */
    IntPredicate among(Drawing drawing, ImagePlus image) {
        Position shown = planeOf(drawing, image);
        Set<Integer> selected = new HashSet<>(Overlays.selected(image));
        IntPredicate chosen = this == SELECTED
                ? selected::contains
                : index -> this == ALL
                        || shown.overlaps(drawing.curves().get(index).position());
        if (IntStream.range(0, drawing.curves().size()).noneMatch(chosen)) {
            throw new SplineException(
                    this == SELECTED
                            ? "No spline is selected: click one with the Spline Tool, or take all."
                            : "The plane that the image shows has no splines: go to one that has.");
        }
        return chosen;
    }

    /** What was traced in one channel is often measured in another, which then has no curves of its own. */
    private static Position planeOf(Drawing drawing, ImagePlus image) {
        Position shown = Scans.position(image);
        return drawing.curves().stream().anyMatch(curve -> shown.overlaps(curve.position()))
                ? shown
                : Position.of(0, shown.slice(), shown.frame());
    }
}
