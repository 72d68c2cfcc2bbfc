package org.splinetracer.internal.trace.network;

import java.math.BigDecimal;
import java.math.MathContext;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.CurveNetwork;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.DrawingMeasurement;
import org.splinetracer.drawing.Position;

/** The totals of a traced network as a sentence. They are those that measuring the whole drawing gives. */
public final class NetworkSummary {
    private NetworkSummary() {}

    /** The sentence for a drawing of one plane, which holds the branches of a network or its cells. */
    public static String of(Drawing drawing, boolean ofCells, Progress progress) {
        DrawingMeasurement totals = DrawingMeasurement.of(drawing, progress);
        String subject = "The network" + plane(drawing.curves().get(0).position());
        String unit = drawing.calibration().unit();
        if (ofCells) {
            long cells = drawing.curves().stream()
                    .filter(curve -> !curve.holeOf().isPresent())
                    .count();
            return subject + " encloses " + count(cells, "cell", "cells") + ", of " + number(totals.netArea()) + " "
                    + unit + "² in all.";
        }
        CurveNetwork graph = CurveNetwork.of(drawing);
        return subject + " is " + number(totals.totalLength()) + " " + unit + " long, and has "
                + count(graph.branches(), "branch", "branches") + ", "
                + count(graph.junctions(), "junction", "junctions") + ", "
                + count(graph.ends(), "end", "ends") + " and "
                + count(graph.loops(), "loop", "loops") + ".";
    }

    private static String plane(Position position) {
        return (position.slice() > 0 ? " of slice " + position.slice() : "")
                + (position.frame() > 0 ? " in frame " + position.frame() : "");
    }

    private static String count(long count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
    }
}
