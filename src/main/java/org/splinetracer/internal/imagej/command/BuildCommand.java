package org.splinetracer.internal.imagej.command;

import ij.ImagePlus;
import java.util.function.Predicate;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.fit.PointCurves;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.LivePreview;
import org.splinetracer.internal.imagej.plugin.OptionsDialog;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.options.BuildOptions;

/** Builds a spline on the vertices of the selection. A polygon gives a closed one. */
public final class BuildCommand extends SplineCommand {
    public BuildCommand() {
        super("Build Spline...", BuildOptions.DECLARED);
    }

    @Override
    protected void execute(Invocation call) {
        ImagePlus image = call.image();
        Settings settings = call.ask(dialog -> setUp(dialog, image));
        NewCurves.deliver(call, image, build(image, settings), old -> false);
    }

    private static Drawing build(ImagePlus image, Settings settings) {
        return PointCurves.build(RoiSource.SELECTION.points(image), image.getTitle(), BuildOptions.of(settings));
    }

    private static void setUp(OptionsDialog dialog, ImagePlus image) {
        boolean closed = RoiSource.SELECTION.points(image).get(0).isClosed();
        dialog.set(BuildOptions.CLOSED, "false");
        dialog.showWhen(choices -> !closed, BuildOptions.CLOSED);
        Predicate<Settings> through = settings -> settings.get(BuildOptions.FROM) == BuildOptions.From.THROUGH_POINTS;
        dialog.showWhen(through.negate(), BuildOptions.DEGREE, BuildOptions.KNOTS);
        dialog.showWhen(through, BuildOptions.STRICT);
        LivePreview.add(dialog, image, (settings, progress) -> build(image, settings));
    }
}
