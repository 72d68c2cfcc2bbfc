package org.splinetracer.internal.imagej.command;

import static java.util.Collections.singletonList;

import ij.ImagePlus;
import java.util.stream.Stream;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.fit.PointCurves;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.LivePreview;
import org.splinetracer.internal.imagej.plugin.OptionsDialog;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.imagej.tracing.OptionScope;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.options.FitOptions;

/** Fits a spline to the selection, or to each ROI of the overlay or the ROI Manager. The ROIs stay as they are. */
public final class FitCommand extends SplineCommand {
    public FitCommand() {
        super(
                "Fit Splines to ROIs...",
                Lists.concat(
                        singletonList(RoiSource.SOURCE), PointCurves.FIT_OPTIONS, singletonList(NewCurves.REPLACE)));
    }

    @Override
    protected void execute(Invocation call) {
        ImagePlus image = call.image();
        Settings settings = call.ask(dialog -> setUp(dialog, image));
        boolean replace = settings.get(NewCurves.REPLACE);
        NewCurves.deliver(call, image, fit(image, settings, call.progress()), old -> replace);
    }

    private static Drawing fit(ImagePlus image, Settings settings, Progress progress) {
        return PointCurves.fit(settings.get(RoiSource.SOURCE).points(image), image.getTitle(), settings, progress);
    }

    private static void setUp(OptionsDialog dialog, ImagePlus image) {
        RoiSource likeliest = Stream.of(RoiSource.SELECTION, RoiSource.MANAGER, RoiSource.OVERLAY)
                .filter(source -> !source.rois(image).isEmpty())
                .findFirst()
                .orElseThrow(() -> new SplineException(
                        "There is nothing to fit: make a selection, or put ROIs in the overlay or the ROI Manager."));
        dialog.set(RoiSource.SOURCE, RoiSource.SOURCE.format(likeliest));
        dialog.set(NewCurves.REPLACE, "false");
        OptionScope.restrict(dialog, FitOptions.DECLARED);
        LivePreview.add(dialog, image, (settings, progress) -> fit(image, settings, progress));
    }
}
