package org.splinetracer.internal.imagej.command;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.ImagePlanes;
import org.splinetracer.internal.imagej.ResultsTables;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.io.table.MeasureOptions;
import org.splinetracer.internal.io.table.MeasuredImage;
import org.splinetracer.internal.io.table.MeasurementTable;
import org.splinetracer.internal.numeric.Lists;

/** Adds a row for each curve, or for them all, to the Results table. */
public final class MeasureCommand extends SplineCommand {
    private static final Option<String> IMAGE = Option.text(
            "image",
            "TITLE",
            text -> text,
            "Another open image of the same size, whose intensities are measured instead.");

    public MeasureCommand() {
        super(
                "Measure Splines...",
                Lists.concat(
                        Collections.singletonList(CurveChoice.CURVES),
                        MeasureOptions.DECLARED,
                        Collections.singletonList(IMAGE)));
    }

    @Override
    protected void execute(Invocation call) {
        ImagePlus image = call.image();
        CurveChoice.drawingOf(image);
        Settings settings = call.ask();
        MeasurementTable.check(settings, true);
        Drawing drawing = CurveChoice.drawingOf(image);
        IntPredicate chosen = settings.get(CurveChoice.CURVES).among(drawing, image);
        ImagePlus pixels = settings.find(IMAGE).map(MeasureCommand::named).orElse(image);
        MeasuredImage.checkSize(pixels.getTitle(), pixels.getWidth(), pixels.getHeight(), drawing);
        List<List<Object>> rows = MeasurementTable.rows(
                image.getTitle(), drawing, chosen, new ImagePlanes(pixels), settings, call.progress());
        call.showResults(results -> ResultsTables.append(results, MeasurementTable.columns(settings), rows));
        MeasurementTable.warning(drawing.keeping(chosen), settings).ifPresent(call::note);
    }

    private static ImagePlus named(String title) {
        return Optional.ofNullable(WindowManager.getImage(title))
                .orElseThrow(() -> new SplineException("No open image has the title \"" + title + "\"."));
    }
}
