package org.splinetracer.internal.edit;

import java.util.Collection;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Box;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;

/** Maps of the image plane, and their application to whole curves. A 3D curve keeps its z. */
public final class PlaneTransforms {
    private PlaneTransforms() {}

    /**
     * The scaling that leaves a place where it is. A negative factor mirrors.
     *
     * @throws SplineException if a factor is zero
     */
    public static Affine scaling(double sx, double sy, double[] fixed) {
        if (sx == 0 || sy == 0) {
            throw new SplineException("Curves cannot be scaled by zero.");
        }
        return about(fixed, Affine.scaling(sx, sy));
    }

    /** The rotation about a place, clockwise on the image. */
    public static Affine rotation(double degrees, double[] fixed) {
        return about(fixed, Affine.rotation(Math.toRadians(degrees)));
    }

    private static Affine about(double[] fixed, Affine linear) {
        return Affine.translation(-fixed[0], -fixed[1]).then(linear).then(Affine.translation(fixed));
    }

    /**
     * The clockwise rotation in degrees that makes the baseline of the curves at some indices horizontal.
     *
     * @throws SplineException if they show none
     */
    public static double levellingAngle(Drawing drawing, Collection<Integer> indices) {
        return -Baseline.degrees(DrawingEdits.curvesAt(drawing, indices))
                .orElseThrow(() -> new SplineException("These curves show no baseline to level."));
    }

    /** The drawing with the curves at some indices rotated clockwise, about the centre of their bounds. */
    public static Drawing turned(Drawing drawing, Collection<Integer> indices, double degrees) {
        double[] centre = at(bounds(DrawingEdits.curvesAt(drawing, indices)), 0.5, 0.5);
        return degrees == 0 ? drawing : applied(drawing, indices, rotation(degrees, centre));
    }

    /** The drawing with the curves at some indices under a map of the plane. */
    public static Drawing applied(Drawing drawing, Collection<Integer> indices, Affine map) {
        return DrawingEdits.changed(drawing, indices, curve -> applied(curve, map));
    }

    public static Curve applied(Curve curve, Affine map) {
        return curve.transformed(
                curve.spline().dimension() == 2
                        ? map
                        : Affine.of(
                                new double[] {map.get(0, 0), map.get(0, 1), 0, map.get(0, 2)},
                                new double[] {map.get(1, 0), map.get(1, 1), 0, map.get(1, 2)},
                                new double[] {0, 0, 1, 0}));
    }

    /**
     * The smallest box in the image plane that holds some curves.
     *
     * @throws SplineException if there are none
     */
    static Box bounds(Collection<Curve> curves) {
        return curves.stream()
                .map(curve -> Planar.projection(curve.spline()).bounds())
                .reduce(Box::union)
                .orElseThrow(() -> new SplineException("There are no curves to work on."));
    }

    /** The place in a box at shares of its width and height. */
    static double[] at(Box box, double shareX, double shareY) {
        return new double[] {
            box.min(0) + shareX * (box.max(0) - box.min(0)), box.min(1) + shareY * (box.max(1) - box.min(1))
        };
    }
}
