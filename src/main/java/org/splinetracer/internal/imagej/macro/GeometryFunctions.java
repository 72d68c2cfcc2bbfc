package org.splinetracer.internal.imagej.macro;

import ij.ImagePlus;
import java.util.List;
import java.util.Locale;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.ArcLength;
import org.splinetracer.curve.Node;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.curve.TSpline;
import org.splinetracer.internal.imagej.ImagePlanes;
import org.splinetracer.internal.io.table.CurveRows;

/** The functions that read a curve. All give pixels but {@code getSplineMeasurement}, which is calibrated. */
final class GeometryFunctions {
    private GeometryFunctions() {}

    static void declare(SplineExtensions.Table table) {
        table.add(
                "getSplineDegree(curve, &degree)",
                call -> call.give(call.spline().degree()));
        table.add(
                "isSplineClosed(curve, &closed)",
                call -> call.give(call.spline().isClosed() ? 1 : 0));
        table.add(
                "getSplinePointCount(curve, &count)",
                call -> call.give(call.spline().dPoints().size()));
        table.add("getSplinePoint(curve, k, &x, &y)", GeometryFunctions::point);
        table.add(
                "getSplineKnotCount(curve, &count)",
                call -> call.give(call.spline().knots().length));
        table.add("getSplineKnot(curve, k, &u)", GeometryFunctions::knot);
        table.add(
                "getSplineNodeCount(curve, &count)",
                call -> call.give(call.curve()
                        .tSpline()
                        .map(through -> through.nodes().size())
                        .orElse(0)));
        table.add("getSplineNode(curve, k, &x, &y, &u)", GeometryFunctions::node);
        table.add(
                "getSplineRange(curve, &start, &end)",
                call -> call.give(call.spline().start(), call.spline().end()));
        table.add(
                "getSplinePosition(curve, u, &x, &y)",
                call -> call.give(call.spline().pointAt(call.number("u"))));
        table.add(
                "getSplineTangent(curve, u, &tx, &ty)",
                call -> call.give(call.spline().tangentAt(call.number("u"))));
        table.add("getSplineCurvature(curve, u, &curvature)", GeometryFunctions::curvature);
        table.add("getSplineWidth(curve, u, &width)", GeometryFunctions::width);
        table.add(
                "getSplineLength(curve, &length)",
                call -> call.give(arcLength(call).total()));
        table.add("getSplineArea(curve, &area)", GeometryFunctions::area);
        table.add(
                "getSplineParameter(curve, distance, &u)",
                call -> call.give(arcLength(call).parameterAt(call.number("distance"))));
        table.add("getSplineNearest(curve, x, y, &u, &distance)", GeometryFunctions::nearest);
        table.add("getSplineMeasurement(curve, \"column\", &value)", GeometryFunctions::measurement);
    }

    private static void point(Call call) {
        Points points = call.spline().dPoints();
        call.give(points.get(call.index("k", points.size())));
    }

    private static void knot(Call call) {
        double[] knots = call.spline().knots();
        call.give(knots[call.index("k", knots.length)]);
    }

    private static void node(Call call) {
        TSpline through = call.curve()
                .tSpline()
                .orElseThrow(() -> new SplineException("The curve has no nodes: it was not made through points."));
        List<Node> nodes = through.nodes();
        int k = call.index("k", nodes.size());
        double[] point = nodes.get(k).point();
        call.give(point[0], point[1], through.parameters()[k]);
    }

    private static void curvature(Call call) {
        Spline spline = call.spline();
        double curvature = spline.curvatureAt(call.number("u"));
        call.give(isArea(spline) && spline.signedArea() < 0 ? -curvature : curvature);
    }

    private static void width(Call call) {
        double u = call.number("u");
        call.give(call.curve().widths().map(pen -> pen.pointAt(u)[0]).orElse(Double.NaN));
    }

    private static void area(Call call) {
        Spline spline = call.spline();
        call.give(isArea(spline) ? Math.abs(spline.signedArea()) : Double.NaN);
    }

    private static boolean isArea(Spline spline) {
        return spline.isClosed() && spline.dimension() == 2;
    }

    private static ArcLength arcLength(Call call) {
        return call.spline().arcLength(Call.ACCURACY);
    }

    private static void nearest(Call call) {
        double[] point = call.point("x", "y");
        call.give(call.spline().nearest(point), call.spline().distanceTo(point));
    }

    private static void measurement(Call call) {
        String column = call.text("column").toLowerCase(Locale.ROOT).replace(' ', '_');
        ImagePlus image = call.image();
        Object cell = new CurveRows(image.getTitle(), call.drawing(), new ImagePlanes(image), Settings.DEFAULTS)
                .cell(call.curveIndex("curve"), column);
        if (cell instanceof Number) {
            call.give(((Number) cell).doubleValue());
        } else {
            call.giveText(cell.toString());
        }
    }
}
