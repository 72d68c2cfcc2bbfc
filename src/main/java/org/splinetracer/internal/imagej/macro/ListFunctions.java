package org.splinetracer.internal.imagej.macro;

import ij.gui.Roi;
import java.util.Arrays;
import java.util.Collections;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.fit.PointCurves;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.options.BuildOptions;

/** The functions that make, count, name, select and delete an image's curves. */
final class ListFunctions {
    private ListFunctions() {}

    static void declare(SplineExtensions.Table table) {
        table.add(
                "buildSpline(xs[], ys[], \"options\"?)",
                call -> build(call, list(call), BuildOptions.of(call.options(BuildOptions.DECLARED))));
        table.add("fitSpline(xs[], ys[], \"options\"?)", ListFunctions::fit);
        table.add("interpolateSpline(xs[], ys[], txs[], tys[], \"options\"?)", ListFunctions::interpolate);
        table.add(
                "getSplineCount(&count)",
                call -> call.give(call.drawing().curves().size()));
        table.add(
                "getSplineName(curve, &name)",
                call -> call.giveText(call.curve().name()));
        table.add(
                "setSplineName(curve, \"name\")", call -> call.edit(call.curve().withName(call.text("name"))));
        table.add(
                "selectSpline(curve)",
                call -> Overlays.select(call.image(), Collections.singleton(call.curveIndex("curve"))));
        table.add("selectSplines(curves[])", call -> Overlays.select(call.image(), call.curveIndices()));
        table.add(
                "isSplineSelected(curve, &selected)",
                call -> call.give(Overlays.selected(call.image()).contains(call.curveIndex("curve")) ? 1 : 0));
        table.add("makeSplineSelection(curve)", ListFunctions::makeSelection);
        table.add("deleteSpline(curve)", ListFunctions::delete);
        table.add("deleteAllSplines()", call -> call.edit(call.drawing().keeping(index -> false)));
        table.add("undoSplineEdit()", call -> Overlays.undo(call.image()));
        table.add("redoSplineEdit()", call -> Overlays.redo(call.image()));
    }

    private static PointList list(Call call) {
        return PointList.of("", call.points("xs", "ys"), false);
    }

    private static void interpolate(Call call) {
        PointList list = list(call);
        Points tangents = call.points("txs", "tys");
        if (tangents.size() != list.points().size()) {
            throw new SplineException(list.points().size() + " points need as many tangents, not " + tangents.size()
                    + ": give 0, 0 where there is none.");
        }
        Settings settings = call.options(Arrays.asList(BuildOptions.CLOSED, BuildOptions.STRICT));
        build(call, list.withTangents(tangents), BuildOptions.of(settings).withFrom(BuildOptions.From.THROUGH_POINTS));
    }

    private static void build(Call call, PointList list, BuildOptions options) {
        call.add(PointCurves.build(Collections.singletonList(list), call.image().getTitle(), options));
    }

    private static void fit(Call call) {
        Settings settings = call.options(PointCurves.FIT_OPTIONS);
        call.add(PointCurves.fit(
                Collections.singletonList(list(call)), call.image().getTitle(), settings, Progress.NONE));
    }

    /** A copy, so that whatever the macro does to the selection leaves the curve alone. */
    private static void makeSelection(Call call) {
        int index = call.curveIndex("curve");
        call.image().setRoi((Roi) Overlays.rois(call.image()).get(index).clone());
    }

    private static void delete(Call call) {
        int deleted = call.curveIndex("curve");
        call.edit(call.drawing().keeping(index -> index != deleted));
    }
}
