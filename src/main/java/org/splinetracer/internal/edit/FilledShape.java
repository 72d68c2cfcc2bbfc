package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;

/** The region inside a closed curve and outside its holes. The outer ring runs clockwise, and the others do not. */
final class FilledShape {
    /** In pixels: how nearly the shape knows what it {@link #contains}. */
    static final double ACCURACY = 1e-3;

    /** The curve whose name, colour, role and position it has. */
    private final Curve model;

    private final List<Spline> rings;
    private final List<Points> polygons = new ArrayList<>();
    private final Box bounds;

    private FilledShape(Curve model, List<Spline> rings) {
        this.model = model;
        this.rings = rings;
        rings.forEach(ring -> polygons.add(ring.flatten(ACCURACY)));
        bounds = polygons.get(0).bounds();
    }

    /** Whether a curve is the outer ring of a shape. A hole is not, and nor is the closed path of a pen. */
    static boolean isOutline(Curve curve) {
        return curve.spline().isClosed()
                && curve.spline().dimension() == 2
                && !curve.holeOf().isPresent()
                && !curve.widths().isPresent();
    }

    /** The shape of a drawing's curve, with its holes. */
    static FilledShape of(Drawing drawing, int index) {
        Curve outline = drawing.curves().get(index);
        if (!isOutline(outline)) {
            throw new SplineException("Curve " + (index + 1) + " is not the closed outline of a shape.");
        }
        List<Spline> rings = new ArrayList<>();
        rings.add(turning(outline.spline(), 1));
        for (Curve curve : drawing.curves()) {
            if (curve.holeOf().orElse(-1) == index) {
                rings.add(turning(curve.spline(), -1));
            }
        }
        return new FilledShape(outline, rings);
    }

    private static Spline turning(Spline ring, int sign) {
        return sign * ring.signedArea() < 0 ? ring.reversed() : ring;
    }

    /** The shapes that some rings bound, under this one's name. Each hole goes to the smallest shape around it. */
    List<FilledShape> withRings(List<Spline> all) {
        List<FilledShape> solids = new ArrayList<>();
        List<List<Spline>> groups = new ArrayList<>();
        for (Spline ring : all) {
            if (ring.signedArea() > 0) {
                solids.add(new FilledShape(model, Collections.singletonList(ring)));
                groups.add(new ArrayList<>(Collections.singletonList(ring)));
            }
        }
        for (Spline ring : all) {
            if (ring.signedArea() < 0) {
                IntStream.range(0, solids.size())
                        .filter(i -> solids.get(i).contains(ring.pointAt(ring.start())))
                        .boxed()
                        .min(Comparator.comparingDouble(i -> solids.get(i).area()))
                        .ifPresent(i -> groups.get(i).add(ring));
            }
        }
        return groups.stream().map(group -> new FilledShape(model, group)).collect(Collectors.toList());
    }

    /** The outer ring, and then those of the holes. */
    List<Spline> rings() {
        return rings;
    }

    Position position() {
        return model.position();
    }

    double area() {
        return rings.stream().mapToDouble(Spline::signedArea).sum();
    }

    /** Whether a ray from a point crosses the rings an odd number of times. */
    boolean contains(double[] point) {
        if (bounds.distanceTo(point) > 0) {
            return false;
        }
        boolean inside = false;
        for (Points polygon : polygons) {
            for (int i = 0, j = polygon.size() - 1; i < polygon.size(); j = i++) {
                if ((polygon.y(i) > point[1]) != (polygon.y(j) > point[1])) {
                    double share = (point[1] - polygon.y(j)) / (polygon.y(i) - polygon.y(j));
                    inside ^= polygon.x(j) + share * (polygon.x(i) - polygon.x(j)) > point[0];
                }
            }
        }
        return inside;
    }

    /** The drawing with any number of shapes in the place of each outline that the map names, and of its holes. */
    static Drawing replaced(Drawing drawing, Map<Integer, List<FilledShape>> parts) {
        List<Curve> old = drawing.curves();
        List<Curve> curves = new ArrayList<>();
        int[] places = new int[old.size()];
        List<Integer> keptHoles = new ArrayList<>();
        for (int i = 0; i < old.size(); i++) {
            places[i] = curves.size();
            int owner = old.get(i).holeOf().orElse(-1);
            if (parts.containsKey(i)) {
                parts.get(i).forEach(shape -> shape.addTo(curves));
            } else if (!parts.containsKey(owner)) {
                curves.add(old.get(i));
                if (owner >= 0) {
                    keptHoles.add(i);
                }
            }
        }
        for (int hole : keptHoles) {
            int owner = places[old.get(hole).holeOf().getAsInt()];
            curves.set(places[hole], old.get(hole).withHoleOf(OptionalInt.of(owner)));
        }
        return drawing.withCurves(curves);
    }

    private void addTo(List<Curve> curves) {
        OptionalInt outer = OptionalInt.of(curves.size());
        Curve like = rings.size() > 1 ? model.withRole(Curve.Role.OUTLINE) : model;
        curves.add(like.withSpline(rings.get(0)));
        rings.subList(1, rings.size())
                .forEach(hole -> curves.add(like.withSpline(hole).withHoleOf(outer)));
    }

    /** The part of a ring from one parameter on to another, through its seam if need be. Equal ones give all of it. */
    static Spline arc(Spline ring, double from, double to) {
        Spline arc = ring.between(from, to > from ? to : to + (ring.end() - ring.start()));
        return CurveEdits.withoutSliver(arc);
    }
}
