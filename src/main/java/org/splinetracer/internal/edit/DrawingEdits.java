package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;

/** Edits of a drawing's list of curves. A hole becomes a solid shape when its outline is removed or opened. */
public final class DrawingEdits {
    private DrawingEdits() {}

    public static Drawing added(Drawing drawing, Curve curve) {
        List<Curve> curves = new ArrayList<>(drawing.curves());
        curves.add(curve);
        return drawing.withCurves(curves);
    }

    /** The drawing with each curve at these indices changed by a function. */
    public static Drawing changed(Drawing drawing, Collection<Integer> indices, UnaryOperator<Curve> change) {
        Map<Integer, List<Curve>> parts = new HashMap<>();
        for (int index : indices) {
            parts.put(
                    index,
                    Collections.singletonList(change.apply(drawing.curves().get(index))));
        }
        return replaced(drawing, parts);
    }

    /** The curves at some indices. */
    static List<Curve> curvesAt(Drawing drawing, Collection<Integer> indices) {
        return indices.stream().map(drawing.curves()::get).collect(Collectors.toList());
    }

    public static Drawing removed(Drawing drawing, Collection<Integer> indices) {
        Map<Integer, List<Curve>> parts = new HashMap<>();
        indices.forEach(index -> parts.put(index, Collections.emptyList()));
        return replaced(drawing, parts);
    }

    /** The drawing with any number of curves in the place of each that the map has an index for. */
    public static Drawing replaced(Drawing drawing, Map<Integer, List<Curve>> parts) {
        List<Curve> curves = new ArrayList<>();
        List<Integer> origins = new ArrayList<>();
        for (int i = 0; i < drawing.curves().size(); i++) {
            List<Curve> own = parts.getOrDefault(i, drawing.curves().subList(i, i + 1));
            curves.addAll(own);
            origins.addAll(Collections.nCopies(own.size(), i));
        }
        return relinked(drawing, curves, origins);
    }

    /** See {@link CurveEdits#split}. The parts take the curve's place in the order. */
    public static Drawing split(Drawing drawing, int index, double... parameters) {
        return replaced(
                drawing,
                Collections.singletonMap(
                        index, CurveEdits.split(drawing.curves().get(index), parameters)));
    }

    /** See {@link CurveEdits#joined(Curve, Curve)}. A curve that is joined to itself is closed. */
    public static Drawing joined(Drawing drawing, int first, int second) {
        List<Curve> curves = drawing.curves();
        return first == second
                ? changed(drawing, Collections.singleton(first), CurveEdits::closed)
                : merged(drawing, first, second, CurveEdits.joined(curves.get(first), curves.get(second)));
    }

    /** The drawing with one curve for two, in the place of the earlier. */
    static Drawing merged(Drawing drawing, int first, int second, Curve both) {
        Map<Integer, List<Curve>> parts = new HashMap<>();
        parts.put(Math.max(first, second), Collections.emptyList());
        parts.put(Math.min(first, second), Collections.singletonList(both));
        return replaced(drawing, parts);
    }

    /** The drawing with the curve at one index taken out, and put back so that it has another. */
    public static Drawing reordered(Drawing drawing, int from, int to) {
        List<Integer> origins =
                IntStream.range(0, drawing.curves().size()).boxed().collect(Collectors.toCollection(ArrayList::new));
        origins.add(to, origins.remove(from));
        return relinked(drawing, origins.stream().map(drawing.curves()::get).collect(Collectors.toList()), origins);
    }

    /** The drawing with some curves taken out, and put back in their order before the curve that had an index. */
    static Drawing movedBefore(Drawing drawing, SortedSet<Integer> moved, int index) {
        List<Integer> origins = IntStream.range(0, drawing.curves().size())
                .filter(other -> !moved.contains(other))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        origins.addAll(index - moved.headSet(index).size(), moved);
        return relinked(drawing, origins.stream().map(drawing.curves()::get).collect(Collectors.toList()), origins);
    }

    /**
     * The drawing with the largest of these curves as a filled shape, and the others as its holes.
     *
     * @throws SplineException unless there are two or more, all closed
     */
    public static Drawing withHoles(Drawing drawing, Collection<Integer> indices) {
        List<Curve> curves = drawing.curves();
        if (indices.size() < 2
                || !indices.stream().allMatch(i -> curves.get(i).spline().isClosed())) {
            throw new SplineException("Select a closed curve, and the closed curves that are to be holes in it.");
        }
        int shape = Collections.max(
                indices,
                Comparator.comparingDouble(
                        i -> Math.abs(Planar.projection(curves.get(i).spline()).signedArea())));
        Map<Integer, List<Curve>> parts = new HashMap<>();
        for (int index : indices) {
            OptionalInt owner = index == shape ? OptionalInt.empty() : OptionalInt.of(shape);
            parts.put(
                    index,
                    Collections.singletonList(
                            curves.get(index).withRole(Curve.Role.OUTLINE).withHoleOf(owner)));
        }
        return replaced(drawing, parts);
    }

    /** @param origins for each of the curves, the index in the old drawing of the one that it came from */
    private static Drawing relinked(Drawing old, List<Curve> curves, List<Integer> origins) {
        Map<Integer, Integer> shapes = new HashMap<>();
        for (int i = 0; i < curves.size(); i++) {
            if (isFilled(curves.get(i)) && !curves.get(i).holeOf().isPresent()) {
                shapes.put(origins.get(i), i);
            }
        }
        List<Curve> linked = new ArrayList<>();
        for (Curve curve : curves) {
            Integer shape = isFilled(curve) ? shapes.get(curve.holeOf().orElse(-1)) : null;
            OptionalInt owner = shape == null ? OptionalInt.empty() : OptionalInt.of(shape);
            linked.add(owner.equals(curve.holeOf()) ? curve : curve.withHoleOf(owner));
        }
        return old.withCurves(linked);
    }

    /** Whether a curve is the edge of a filled shape or of a hole, and so is not drawn with a pen. */
    public static boolean isFilled(Curve curve) {
        return curve.spline().isClosed() && curve.role() == Curve.Role.OUTLINE;
    }
}
