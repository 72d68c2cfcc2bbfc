package org.splinetracer.internal.imagej.command;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.imagej.chart.ProfilePlots;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.io.table.MeasurementTable;

/** Plots one curve's curvature against its arc length, and on request its intensity and width. */
public final class PlotCommand extends SplineCommand {
    private static final Option<Integer> CURVE = Option.integer(
            "curve",
            1,
            Integer.MAX_VALUE,
            "The curve's number, from 1. By default the selected curve, or else the longest on the plane shown.");

    private static final Option<Boolean> INTENSITY =
            Option.flag("intensity", "Also plots the values of the current channel along the curve.");

    private static final Option<Boolean> WIDTH = Option.flag("width", "Also plots the pen's width along the curve.");

    /** Enough to tell which curve is the longest, in pixels. */
    private static final double LENGTH_ACCURACY = 0.1;

    public PlotCommand() {
        super("Plot Spline Curvature...", Arrays.asList(CURVE, INTENSITY, WIDTH));
    }

    @Override
    protected void execute(Invocation call) {
        ImagePlus image = call.image();
        Settings settings = call.ask(dialog -> dialog.set(CURVE, String.valueOf(1 + likeliest(image))));
        Drawing drawing = CurveChoice.drawingOf(image);
        int index = settings.find(CURVE).map(number -> number - 1).orElseGet(() -> likeliest(image));
        if (index >= drawing.curves().size()) {
            throw new SplineException("There is no curve " + (index + 1) + ": the last is "
                    + drawing.curves().size() + ".");
        }
        Curve curve = drawing.curves().get(index);
        ProfilePlots along = new ProfilePlots(drawing, index, image.getTitle());
        List<Plot> plots = new ArrayList<>();
        if (settings.get(INTENSITY)) {
            plots.add(along.intensity(planeUnder(curve, image)));
        }
        if (settings.get(WIDTH)) {
            plots.add(along.width());
        }
        plots.add(along.curvature());
        plots.forEach(call::showChart);
        MeasurementTable.curvatureWarning(Collections.singletonList(curve)).ifPresent(call::note);
    }

    private static int likeliest(ImagePlus image) {
        Drawing drawing = CurveChoice.drawingOf(image);
        CurveChoice choice = Overlays.selected(image).isEmpty() ? CurveChoice.PLANE : CurveChoice.SELECTED;
        return IntStream.range(0, drawing.curves().size())
                .filter(choice.among(drawing, image))
                .boxed()
                .max(Comparator.comparingDouble(
                        index -> drawing.curves().get(index).spline().length(LENGTH_ACCURACY)))
                .orElse(0);
    }

    /** The current channel, on the curve's own slice and frame: what is measured need not be what was traced. */
    private static ImageProcessor planeUnder(Curve curve, ImagePlus image) {
        ImageProcessor plane = Scans.processor(
                image, Position.of(0, curve.position().slice(), curve.position().frame()));
        plane.setCalibrationTable(image.getCalibration().getCTable());
        return plane;
    }
}
