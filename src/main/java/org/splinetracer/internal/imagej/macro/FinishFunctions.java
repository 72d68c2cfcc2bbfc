package org.splinetracer.internal.imagej.macro;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.edit.CrossingCycle;
import org.splinetracer.internal.edit.PenChange;
import org.splinetracer.internal.edit.PlaneTransforms;
import org.splinetracer.internal.edit.UnsureJunctions;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.io.text.Decimals;
import org.splinetracer.options.ExportOptions;

/** The functions that move, scale, rotate, colour and widen several curves at once, and that reconnect crossings. */
final class FinishFunctions {
    private FinishFunctions() {}

    static void declare(SplineExtensions.Table table) {
        table.add("moveSplines(curves[], dx, dy)", call -> transform(call, Affine.translation(call.point("dx", "dy"))));
        table.add(
                "scaleSplines(curves[], sx, sy, x, y)",
                call -> transform(
                        call, PlaneTransforms.scaling(call.number("sx"), call.number("sy"), call.point("x", "y"))));
        table.add(
                "rotateSplines(curves[], degrees, x, y)",
                call -> transform(call, PlaneTransforms.rotation(call.number("degrees"), call.point("x", "y"))));
        table.add("levelSplines(curves[])", FinishFunctions::level);
        table.add("setSplineColour(curves[], \"colour\")", FinishFunctions::setColour);
        table.add("setSplineColor(curves[], \"colour\")", FinishFunctions::setColour);
        table.add("getSplineColour(curve, &colour)", FinishFunctions::getColour);
        table.add("getSplineColor(curve, &colour)", FinishFunctions::getColour);
        table.add("setSplineWidth(curves[], width)", call -> change(call, PenChange.width(call.number("width"))));
        table.add("reconnectSplines(x, y, steps?)", FinishFunctions::reconnect);
        table.add(
                "getUnsureJunctionCount(&count)", call -> call.give(unsure(call).size()));
        table.add("getUnsureJunction(k, &x, &y)", FinishFunctions::getUnsure);
        table.add(
                "confirmJunction(x, y)",
                call -> call.edit(UnsureJunctions.confirmed(call.drawing(), shown(call), call.point("x", "y"))));
    }

    private static void transform(Call call, Affine map) {
        call.edit(PlaneTransforms.applied(call.drawing(), call.curveIndices(), map));
    }

    private static void level(Call call) {
        double degrees = PlaneTransforms.levellingAngle(call.drawing(), call.curveIndices());
        call.edit(PlaneTransforms.turned(call.drawing(), call.curveIndices(), degrees));
    }

    private static void setColour(Call call) {
        change(call, PenChange.colour(Integer.decode(ExportOptions.COLOUR.parse(call.text("colour")))));
    }

    private static void change(Call call, PenChange change) {
        call.edit(change.appliedTo(call.drawing(), call.curveIndices()));
    }

    private static void getColour(Call call) {
        OptionalInt colour = call.curve().colour();
        call.giveText(colour.isPresent() ? Decimals.colour(colour.getAsInt()) : "");
    }

    private static void reconnect(Call call) {
        int steps = call.has("steps") ? call.whole("steps", -Short.MAX_VALUE, Short.MAX_VALUE) : 1;
        CrossingCycle.step(Overlays.document(call.image()), shown(call), call.point("x", "y"), steps);
    }

    private static void getUnsure(Call call) {
        List<double[]> places = unsure(call);
        if (places.isEmpty()) {
            throw new SplineException("This plane has no unsure junctions.");
        }
        call.give(places.get(call.index("k", places.size())));
    }

    private static List<double[]> unsure(Call call) {
        return UnsureJunctions.places(call.drawing(), shown(call));
    }

    /** The indices of the curves on the plane that is shown. */
    private static List<Integer> shown(Call call) {
        List<Curve> curves = call.drawing().curves();
        return IntStream.range(0, curves.size())
                .filter(index ->
                        Overlays.isShown(call.image(), curves.get(index).position()))
                .boxed()
                .collect(Collectors.toList());
    }
}
