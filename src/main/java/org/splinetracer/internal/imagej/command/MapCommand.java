package org.splinetracer.internal.imagej.command;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.imagej.chart.ColourScale;
import org.splinetracer.internal.imagej.chart.CurvatureMap;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.io.table.MeasurementTable;

/** Makes a figure of the plane shown, with its curves coloured by curvature. */
public final class MapCommand extends SplineCommand {
    private static final Option<CurveChoice> CURVES = CurveChoice.CURVES.withDefault(CurveChoice.PLANE);

    private static final Option<Double> RANGE = Option.number(
            "range",
            "CURVATURE",
            1e-12,
            Double.POSITIVE_INFINITY,
            "The curvature at the end of the colour bar, per calibrated unit. Give one to compare figures. By default it covers 95 % of the curves' length.");

    private static final Option<Boolean> ABSOLUTE =
            Option.flag("absolute", "Shows how sharply the curves bend, and not which way.");

    private static final Option<Double> ZOOM = Option.number(
            "zoom", "FACTOR", 0.01, 100, "The magnification of the figure. By default a small image is enlarged.");

    private static final Option<Double> LINE_WIDTH = Option.number(
            "line-width",
            "PX",
            0.1,
            1000,
            "The width of the curves in the figure. By default it follows the figure's size.");

    /** The longer side of the least figure that prints well in one column. */
    private static final int LEAST_SIDE = 800;

    private static final double LINES_PER_SIDE = 250;

    public MapCommand() {
        super("Map Spline Curvature...", Arrays.asList(CURVES, RANGE, ABSOLUTE, ZOOM, LINE_WIDTH));
    }

    @Override
    protected void execute(Invocation call) {
        ImagePlus image = call.image();
        CurveChoice.drawingOf(image);
        Settings settings = call.ask();
        Drawing all = CurveChoice.drawingOf(image);
        IntPredicate chosen = settings.get(CURVES).among(all, image);
        Drawing drawing = all.keeping(chosen);

        double side = Math.max(image.getWidth(), image.getHeight());
        double zoom = settings.find(ZOOM).orElse(Math.ceil(LEAST_SIDE / side));
        double lineWidth = settings.find(LINE_WIDTH).orElse(Math.max(1, side * zoom / LINES_PER_SIDE));
        CurvatureMap map = new CurvatureMap(drawing, zoom, call.progress());
        ColourScale scale = new ColourScale(settings.find(RANGE).orElseGet(map::range), settings.get(ABSOLUTE));
        // Without a window, the picture of an image stays that of the plane on which it was first asked for.
        image.updateImage();
        ImagePlus figure = new ImagePlus(
                "Curvature map of " + image.getShortTitle(), map.paint(image.getImage(), scale, (float) lineWidth));

        Calibration source = drawing.calibration();
        Scans.calibrate(
                figure,
                Calibration.of(source.pixelWidth() / zoom, source.pixelHeight() / zoom, source.unit())
                        .withOrigin(source.originX() * zoom, source.originY() * zoom)
                        .withInvertedY(source.isYInverted()));
        call.showChart(figure);
        MeasurementTable.curvatureWarning(drawing.curves()).ifPresent(call::note);
    }
}
