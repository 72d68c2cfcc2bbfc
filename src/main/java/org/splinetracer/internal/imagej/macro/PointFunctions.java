package org.splinetracer.internal.imagej.macro;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.edit.Click;
import org.splinetracer.internal.edit.DrawingEdits;
import org.splinetracer.internal.edit.EditableCurve;
import org.splinetracer.internal.edit.Representation;
import org.splinetracer.internal.edit.Side;
import org.splinetracer.internal.numeric.Vectors;

/** The functions that edit the points of a curve, in each of its three representations. */
final class PointFunctions {
    private PointFunctions() {}

    static void declare(SplineExtensions.Table table) {
        table.add(
                "getEditPointCount(curve, \"kind\", &count)",
                call -> call.give(editable(call).points().size()));
        table.add("getEditPoint(curve, \"kind\", k, &x, &y)", call -> call.give(place(call)));
        table.add(
                "moveEditPoint(curve, \"kind\", k, x, y)",
                call -> call.edit(
                        editable(call).moved(points(call), Vectors.minus(call.point("x", "y"), place(call)))));
        table.add(
                "insertEditPoint(curve, \"kind\", u)",
                call -> call.edit(editable(call).inserted(call.number("u"))));
        table.add("appendEditPoint(curve, \"kind\", x, y)", PointFunctions::append);
        table.add("deleteEditPoint(curve, \"kind\", k)", PointFunctions::delete);
        table.add(
                "setEditJoint(curve, \"kind\", k, \"joint\")",
                call -> call.edit(editable(call).withJoint(points(call), call.choice("joint", Curve.Joint.CORNER))));
        table.add(
                "moveEditHandle(curve, \"kind\", k, \"side\", x, y)",
                call -> call.edit(editable(call).pulled(point(call), sideWithHandle(call), call.point("x", "y"))));
        table.add(
                "releaseEditHandle(curve, \"kind\", k, \"side\")",
                call -> call.edit(editable(call).released(point(call), sideWithHandle(call))));
        table.add(
                "closeSpline(curve, \"kind\")",
                call -> call.edit(isClosed(call) ? call.curve() : editable(call).closed()));
        table.add(
                "openSpline(curve, \"kind\")",
                call -> call.edit(isClosed(call) ? editable(call).opened() : call.curve()));
    }

    private static EditableCurve editable(Call call) {
        return call.choice("kind", Representation.D_POINTS).editable(call.curve());
    }

    private static boolean isClosed(Call call) {
        return call.spline().isClosed();
    }

    private static int point(Call call) {
        return call.index("k", editable(call).points().size());
    }

    private static Set<Integer> points(Call call) {
        return Collections.singleton(point(call));
    }

    private static double[] place(Call call) {
        return editable(call).points().get(point(call));
    }

    private static void append(Call call) {
        if (isClosed(call)) {
            throw new SplineException("A closed curve has no end to continue from: open it first.");
        }
        call.edit(editable(call).extended(Click.at(call.point("x", "y"), false)));
    }

    private static void delete(Call call) {
        Optional<Curve> rest = editable(call).deleted(points(call));
        if (rest.isPresent()) {
            call.edit(rest.get());
        } else {
            call.edit(DrawingEdits.removed(call.drawing(), Collections.singleton(call.curveIndex("curve"))));
        }
    }

    private static Side sideWithHandle(Call call) {
        Side side = call.choice("side", Side.BEFORE);
        if (!editable(call).handle(point(call), side).isPresent()) {
            throw new SplineException(
                    "That point has no handle there: use through-points or bezier, and choose a side on which the curve continues.");
        }
        return side;
    }
}
