package org.splinetracer.internal.imagej.macro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Basis;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Join;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;

/** The functions that reach the curve kernel: knots, degrees, joins, bases and de Boor's triangle. */
final class KernelFunctions {
    private KernelFunctions() {}

    static void declare(SplineExtensions.Table table) {
        table.add("insertSplineKnot(curve, u)", call -> refine(call, spline -> spline.withKnot(call.number("u"))));
        table.add("removeSplineKnot(curve, u, &error)", KernelFunctions::removeKnot);
        table.add("raiseSplineDegree(curve)", call -> refine(call, spline -> spline.elevated(1)));
        table.add("lowerSplineDegree(curve, &error)", KernelFunctions::lowerDegree);
        table.add("getSplineContinuity(curve, u, &continuity)", KernelFunctions::continuity);
        table.add("checkSplineJoin(curve, next, &continuity)", KernelFunctions::checkJoin);
        table.add("getDeBoorPoint(curve, u, step, k, &x, &y)", KernelFunctions::deBoorPoint);
        table.add("getBasisValue(degree, knots[], k, u, &value)", KernelFunctions::basisValue);
    }

    /** An operation that keeps the shape, and so the report of its fit. */
    private static void refine(Call call, UnaryOperator<Spline> operation) {
        Curve refined = applied(call.curve(), operation);
        call.edit(call.curve().fit().map(refined::withFit).orElse(refined));
    }

    /** The pen's widths are a spline on the same knots, so they go through the same operation. */
    private static Curve applied(Curve curve, UnaryOperator<Spline> operation) {
        Curve changed = curve.withSpline(operation.apply(curve.spline()));
        return curve.widths()
                .map(pen -> Arrays.stream(operation.apply(pen).points().axis(0))
                        .map(width -> Math.max(0, width))
                        .toArray())
                .map(changed::withWidths)
                .orElse(changed);
    }

    private static void removeKnot(Call call) {
        double u = call.number("u");
        call.give(call.spline().withoutKnot(u).error());
        call.edit(applied(call.curve(), spline -> spline.withoutKnot(u).curve()));
    }

    private static void lowerDegree(Call call) {
        if (call.spline().degree() == 1) {
            throw new SplineException("The curve has degree 1, which cannot be lowered.");
        }
        call.give(call.spline().beziers().stream()
                .mapToDouble(span -> span.reducedKeepingEnds().error())
                .reduce(0, Math::max));
        call.edit(applied(call.curve(), KernelFunctions::lowered));
    }

    /** Each span is lowered alone, between its own ends, and keeps its range of parameters. */
    private static Spline lowered(Spline spline) {
        int degree = spline.degree() - 1;
        double[] breaks = spline.breaks();
        List<Spline> parts = new ArrayList<>();
        for (Bezier span : spline.beziers()) {
            int first = parts.size();
            double[] knots = new double[2 * degree + 2];
            Arrays.setAll(knots, i -> breaks[i <= degree ? first : first + 1]);
            parts.add(Spline.of(degree, knots, span.reducedKeepingEnds().curve().points(), false));
        }
        Spline chain = Spline.join(parts);
        return spline.isClosed() ? chain.closedAtEnds() : chain;
    }

    private static void continuity(Call call) {
        Spline spline = call.spline();
        double u = call.number("u");
        double[] breaks = spline.breaks();
        int last = breaks.length - 1;
        int at = Arrays.binarySearch(breaks, u + 0.0);
        if (at < 0 || (!spline.isClosed() && at % last == 0)) {
            throw new SplineException(u + " is not a knot between two spans: take one from Ext.getSplineKnot.");
        }
        call.giveText(join(spline, (at + last - 1) % last, spline, at % last));
    }

    private static void checkJoin(Call call) {
        Spline next = call.drawing().curves().get(call.curveIndex("next")).spline();
        call.giveText(join(call.spline(), call.spline().breaks().length - 2, next, 0));
    }

    private static String join(Spline before, int span, Spline after, int nextSpan) {
        return Join.of(
                        before.beziers().get(span),
                        lengthOf(before, span),
                        after.beziers().get(nextSpan),
                        lengthOf(after, nextSpan),
                        Call.ACCURACY)
                .toString();
    }

    private static double lengthOf(Spline spline, int span) {
        double[] breaks = spline.breaks();
        return breaks[span + 1] - breaks[span];
    }

    private static void deBoorPoint(Call call) {
        List<Points> steps = call.spline().deBoor(call.number("u"));
        Points step = steps.get(call.index("step", steps.size()));
        call.give(step.get(call.index("k", step.size())));
    }

    private static void basisValue(Call call) {
        int degree = call.whole("degree", 0, (int) Limit.DEGREE.most());
        double[] values = Basis.bSpline(degree, call.array("knots"), call.number("u"));
        call.give(values[call.index("k", values.length)]);
    }
}
