package org.splinetracer.internal.imagej.command;

import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.ResultsTables;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.io.table.MeasurementTable;

/** Adds a row for each curve to the Results table. */
public final class MeasureCommand extends SplineCommand {
    public MeasureCommand() {
        super("Measure Splines...", Collections.singletonList(CurveChoice.CURVES));
    }

    @Override
    protected void execute(Invocation call) {
        ImagePlus image = call.image();
        CurveChoice.drawingOf(image);
        CurveChoice choice = call.ask().get(CurveChoice.CURVES);
        Drawing drawing = CurveChoice.drawingOf(image);
        IntPredicate chosen = choice.among(drawing, image);
        List<List<Object>> rows = MeasurementTable.rows(image.getTitle(), drawing, chosen, call.progress());

        call.showResults(results -> ResultsTables.append(results, MeasurementTable.COLUMNS, rows));
        MeasurementTable.curvatureWarning(drawing.keeping(chosen).curves()).ifPresent(call::note);
    }
}
