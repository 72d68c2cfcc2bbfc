package org.splinetracer.internal.imagej.hooks;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Box;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.edit.Planar;
import org.splinetracer.internal.imagej.PlaneLayout;
import org.splinetracer.internal.imagej.PlaneMap;
import org.splinetracer.internal.imagej.RoiDrawing;

/** What a command has done to the pixels of an image, as the change that it makes to curves. */
final class PixelMotion {
    /** A curve is compared with a selection as a polyline this near to it, in pixels. */
    private static final double FLATNESS = 0.25;

    private final AffineTransform map;
    private final PlaneMap planes;
    private AffineTransform rest = new AffineTransform();
    private Function<Curve, Share> share = curve -> Share.ALL;
    private Predicate<Curve> kept = curve -> true;

    /** How much of a curve lies on pixels that the map has moved. */
    private enum Share {
        NONE,
        PART,
        ALL;

        static Share of(Stream<Boolean> moved) {
            Set<Boolean> seen = moved.collect(Collectors.toSet());
            return seen.size() > 1 ? PART : seen.contains(true) ? ALL : NONE;
        }
    }

    /** A map of the whole image plane, with the new place of each plane. */
    PixelMotion(AffineTransform map, PlaneMap planes) {
        this.map = map;
        this.planes = planes;
    }

    /** Confines the map to some planes, and to an area unless that is null. */
    PixelMotion confinedTo(PlaneLayout layout, IntPredicate movedPlanes, @Nullable Shape area) {
        share = curve -> {
            Share ofPlanes = Share.of(layout.planesAt(curve.position()).mapToObj(movedPlanes::test));
            Share ofArea = area == null
                    ? Share.ALL
                    : Share.of(Planar.projection(curve.spline()).flatten(FLATNESS).toList().stream()
                            .map(point -> area.contains(point[0], point[1])));
            return ofPlanes.compareTo(ofArea) < 0 ? ofPlanes : ofArea;
        };
        return this;
    }

    /** Sets the map of the pixels outside the confines. */
    PixelMotion elsewhere(AffineTransform otherMap) {
        rest = otherMap;
        return this;
    }

    /** Leaves out the curves that lie wholly outside a rectangle, as ImageJ does with ROIs when it crops. */
    PixelMotion croppedTo(Rectangle area) {
        kept = curve -> {
            Box box = curve.spline().bounds();
            return box.max(0) >= area.x
                    && box.min(0) <= area.getMaxX()
                    && box.max(1) >= area.y
                    && box.min(1) <= area.getMaxY();
        };
        return this;
    }

    /** The number of curves that cannot follow, since only a part of their pixels has moved. They stay where they were. */
    long countTorn(RoiDrawing curves) {
        return curves.drawing.curves().stream()
                .filter(curve -> share.apply(curve) == Share.PART)
                .count();
    }

    RoiDrawing apply(RoiDrawing curves) {
        return planes.apply(curves.flatMap(curve -> Stream.of(curve)
                .filter(kept)
                .map(own -> transformed(own, share.apply(own) == Share.ALL ? map : rest))));
    }

    /** A 3D curve keeps its z. */
    private static Curve transformed(Curve curve, AffineTransform by) {
        double[] x = {by.getScaleX(), by.getShearX(), by.getTranslateX()};
        double[] y = {by.getShearY(), by.getScaleY(), by.getTranslateY()};
        return by.isIdentity()
                ? curve
                : curve.transformed(
                        curve.spline().dimension() == 2
                                ? Affine.of(x, y)
                                : Affine.of(
                                        new double[] {x[0], x[1], 0, x[2]},
                                        new double[] {y[0], y[1], 0, y[2]},
                                        new double[] {0, 0, 1, 0}));
    }
}
