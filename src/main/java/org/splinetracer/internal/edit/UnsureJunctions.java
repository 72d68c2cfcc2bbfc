package org.splinetracer.internal.edit;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Junction;

/** The junctions at which the tracer has more likely than not connected the strokes wrongly. The editor marks them. */
public final class UnsureJunctions {
    private static final double LEAST_CONFIDENCE = 0.5;

    /** A place names the junctions this near to it, in pixels. */
    static final double SAME_PLACE = 1;

    /** The radius of a mark in the image's pixels, and its limits in the screen's. */
    private static final double MARK = 10;

    private static final double SMALLEST_MARK = 4;
    private static final double LARGEST_MARK = 11;

    private UnsureJunctions() {}

    /** The radius of a mark on the screen. It shrinks with the image, so that the marks do not cover a whole page. */
    public static double markRadius(double zoom) {
        return Math.max(SMALLEST_MARK, Math.min(LARGEST_MARK, MARK * zoom));
    }

    /** Their places, on the curves at some indices, each once. */
    public static List<double[]> places(Drawing drawing, List<Integer> indices) {
        return indices.stream()
                .flatMap(index -> drawing.curves().get(index).junctions().stream())
                .filter(UnsureJunctions::isUnsure)
                .distinct()
                .map(Junction::point)
                .collect(Collectors.toList());
    }

    private static boolean isUnsure(Junction junction) {
        return junction.confidence() < LEAST_CONFIDENCE;
    }

    /**
     * The drawing with the unsure junction at a place made certain, as it is connected.
     *
     * @throws SplineException if the curves at the indices have none there
     */
    public static Drawing confirmed(Drawing drawing, List<Integer> indices, double[] place) {
        Predicate<double[]> there = point -> Planar.distance(point, place) <= SAME_PLACE;
        if (places(drawing, indices).stream().noneMatch(there)) {
            throw new SplineException("There is no unsure junction at that place.");
        }
        return confirmed(drawing, indices, there);
    }

    /** The drawing with the unsure junctions made certain whose places pass a test. Other curves stay the same objects. */
    static Drawing confirmed(Drawing drawing, List<Integer> indices, Predicate<double[]> places) {
        Predicate<Junction> meant = junction -> isUnsure(junction) && places.test(junction.point());
        List<Integer> marked = indices.stream()
                .filter(index ->
                        drawing.curves().get(index).junctions().stream().anyMatch(meant))
                .collect(Collectors.toList());
        return marked.isEmpty() ? drawing : DrawingEdits.changed(drawing, marked, curve -> confirmed(curve, meant));
    }

    private static Curve confirmed(Curve curve, Predicate<Junction> meant) {
        return curve.withJunctions(curve.junctions().stream()
                .map(old -> meant.test(old) ? Junction.of(old.point()[0], old.point()[1], 1) : old)
                .collect(Collectors.toList()));
    }
}
