package org.splinetracer.internal.imagej.macro;

import java.util.Collections;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.edit.CurveEdits;
import org.splinetracer.internal.edit.DrawingEdits;
import org.splinetracer.internal.edit.InkEdits;
import org.splinetracer.internal.edit.Redraw;
import org.splinetracer.internal.imagej.ImageTracer;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.ink.InkDetector;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** The editor's actions on whole curves. */
final class EditFunctions {
    /** An end of a redrawn part counts as on the curve within this many pixels, as a click at 100 % does. */
    private static final double REDRAW_REACH = 8;

    private EditFunctions() {}

    static void declare(SplineExtensions.Table table) {
        table.add(
                "moveSpline(curve, dx, dy)", call -> call.edit(CurveEdits.moved(call.curve(), call.point("dx", "dy"))));
        table.add("reverseSpline(curve)", call -> call.edit(call.curve().reversed()));
        table.add(
                "reorderSpline(curve, place)",
                call -> call.edit(
                        DrawingEdits.reordered(call.drawing(), call.curveIndex("curve"), call.curveIndex("place"))));
        table.add(
                "splitSpline(curve, u)",
                call -> call.edit(DrawingEdits.split(call.drawing(), call.curveIndex("curve"), call.number("u"))));
        table.add(
                "joinSplines(curve, other)",
                call -> call.edit(
                        DrawingEdits.joined(call.drawing(), call.curveIndex("curve"), call.curveIndex("other"))));
        table.add(
                "setSplineRole(curve, \"role\")",
                call -> call.edit(call.curve().withRole(call.choice("role", Curve.Role.STROKE))));
        table.add(
                "makeSplineHoles(curves[])",
                call -> call.edit(DrawingEdits.withHoles(call.drawing(), call.curveIndices())));
        table.add(
                "simplifySpline(curve, tolerance)",
                call -> call.edit(CurveEdits.simplified(call.curve(), call.number("tolerance"), Progress.NONE)));
        table.add("redrawSpline(curve, xs[], ys[], \"options\"?)", EditFunctions::redraw);
        table.add(
                "snapSpline(curve, \"options\"?)",
                call -> call.edit(
                        InkEdits.snapped(call.curve(), ink(call, call.curve().position()), Progress.NONE)));
        table.add("followStroke(x1, y1, x2, y2, \"options\"?)", call -> follow(call, Curve.Role.STROKE));
        table.add("followEdge(x1, y1, x2, y2, \"options\"?)", call -> follow(call, Curve.Role.OUTLINE));
    }

    private static void redraw(Call call) {
        FitOptions options = FitOptions.of(call.options(FitOptions.DECLARED));
        call.edit(Redraw.part(call.curve(), call.points("xs", "ys"), REDRAW_REACH, options, Progress.NONE));
    }

    private static void follow(Call call, Curve.Role role) {
        Ink ink = ink(call, Position.NONE);
        Curve path = InkEdits.followed(ink, call.point("x1", "y1"), call.point("x2", "y2"), role, Progress.NONE);
        call.add(Drawing.of(Collections.singletonList(path)));
    }

    private static Ink ink(Call call, Position plane) {
        TraceOptions options = TraceOptions.of(call.options(InkDetector.OPTIONS));
        return new ImageTracer(call.image(), options, false).ink(plane, Progress.NONE);
    }
}
