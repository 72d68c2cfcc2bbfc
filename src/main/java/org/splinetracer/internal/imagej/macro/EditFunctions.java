package org.splinetracer.internal.imagej.macro;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.internal.edit.CornerSnap;
import org.splinetracer.internal.edit.CurveEdits;
import org.splinetracer.internal.edit.DrawingEdits;
import org.splinetracer.internal.edit.FollowLeg;
import org.splinetracer.internal.edit.OutlineCut;
import org.splinetracer.internal.edit.OutlineMerge;
import org.splinetracer.internal.edit.Redraw;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.imagej.ImageTracer;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.imagej.Scripts;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.internal.snap.Following;
import org.splinetracer.internal.snap.SearchImage;
import org.splinetracer.options.Along;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** The editor's actions on whole curves. */
final class EditFunctions {
    /** An end of a redrawn part counts as on the curve within this many pixels, as a click at 100 % does. */
    private static final double REDRAW_REACH = 8;

    private static final Option<Boolean> SMOOTH =
            Option.flag("smooth", "Cuts along the C² cubic that has the points as its d-points.");

    private static final List<Option<?>> IMAGE_OPTIONS =
            Lists.concat(SearchImage.OPTIONS, Collections.singletonList(SplineCommand.ON_ERROR));

    private static final List<Option<?>> JOINING_OPTIONS =
            Lists.concat(Collections.singletonList(Following.ALONG), IMAGE_OPTIONS);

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
        table.add("cutSplines(curves[], xs[], ys[], \"options\"?)", EditFunctions::cut);
        table.add(
                "mergeSplines(curves[])", call -> call.edit(OutlineMerge.merged(call.drawing(), call.curveIndices())));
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
                call -> onImage(call, IMAGE_OPTIONS, options -> snap(call, options)));
        table.add(
                "followStroke(x1, y1, x2, y2, \"options\"?)",
                call -> onImage(call, IMAGE_OPTIONS, options -> follow(call, options, Along.LINE)));
        table.add(
                "followEdge(x1, y1, x2, y2, \"options\"?)",
                call -> onImage(call, IMAGE_OPTIONS, options -> follow(call, options, Along.EDGE)));
        table.add(
                "followAndJoin(curve, x1, y1, other, x2, y2, \"options\"?)",
                call -> onImage(call, JOINING_OPTIONS, options -> followAndJoin(call, options)));
    }

    private static void cut(Call call) {
        Points points = call.points("xs", "ys");
        boolean smooth = call.options(Collections.singletonList(SMOOTH)).get(SMOOTH);
        Spline path = smooth ? OutlineCut.smooth(points) : OutlineCut.polyline(points);
        call.edit(OutlineCut.cut(call.drawing(), call.curveIndices(), path));
    }

    private static void redraw(Call call) {
        FitOptions options = FitOptions.of(call.options(FitOptions.DECLARED));
        call.edit(Redraw.part(call.curve(), call.points("xs", "ys"), REDRAW_REACH, options, Progress.NONE));
    }

    /** These functions fail where the image has nothing, so like a command they may leave that to the macro. */
    private static void onImage(Call call, List<Option<?>> declared, Consumer<Settings> body) {
        Settings settings = call.options(declared);
        Scripts.setLastError("");
        try {
            body.accept(settings);
        } catch (SplineException e) {
            if (settings.get(SplineCommand.ON_ERROR) == SplineCommand.OnError.STOP) {
                throw e;
            }
            Scripts.setLastError(Scripts.explain(e));
        }
    }

    private static void snap(Call call, Settings options) {
        call.edit(CornerSnap.snapped(
                call.curve(), image(call, options, call.curve().position()), Progress.NONE));
    }

    private static void follow(Call call, Settings options, Along along) {
        Points clicks = Points.of(Arrays.asList(call.point("x1", "y1"), call.point("x2", "y2")));
        List<PointList> lists = Collections.singletonList(PointList.of("", clicks, false));
        // The image keeps the record of its last trace, by which the editor finds the ink.
        call.add(Following.through(image(call, options, Position.NONE), lists, along, Progress.NONE)
                .withProvenance(Provenance.NONE));
    }

    private static void followAndJoin(Call call, Settings options) {
        FollowLeg leg = new FollowLeg(
                image(call, options, Position.NONE),
                stop(call, "curve", "x1", "y1"),
                stop(call, "other", "x2", "y2"),
                Following.roleOf(options.get(Following.ALONG)),
                Progress.NONE);
        call.edit(leg.addedTo(call.drawing(), Scans.position(call.image())));
        leg.found().doubt("The curve").ifPresent(call::log);
    }

    /** The number 0 stands for no curve. */
    private static FollowLeg.Stop stop(Call call, String curve, String x, String y) {
        return call.number(curve) == 0
                ? FollowLeg.Stop.at(call.point(x, y))
                : FollowLeg.Stop.atEndOf(call.drawing(), call.curveIndex(curve), call.point(x, y));
    }

    private static SearchImage image(Call call, Settings options, Position plane) {
        return new ImageTracer(call.image(), TraceOptions.of(options), false).searchImage(plane, Progress.NONE);
    }
}
