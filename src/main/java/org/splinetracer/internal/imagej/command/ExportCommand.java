package org.splinetracer.internal.imagej.command;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.export.CurveSource;
import org.splinetracer.internal.imagej.export.Export;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.options.ExportOptions;

/** Writes the image's curves to a file, in the format of its extension, or copies them. */
public final class ExportCommand extends SplineCommand {
    public ExportCommand() {
        super(
                "Export Splines...",
                Lists.concat(Arrays.asList(Export.SAVE, Export.COPY, CurveChoice.CURVES), ExportOptions.DECLARED));
    }

    @Override
    protected void execute(Invocation call) {
        ImagePlus image = call.image();
        CurveChoice.drawingOf(image);
        CurveSource source = new ImageCurves(image);
        Settings settings = Export.ask(call, source, last -> last);
        Drawing drawing = source.curves(settings, Progress.NONE);
        boolean all =
                drawing.curves().size() == Overlays.drawing(image).curves().size();
        if (Export.deliver(call, drawing, "") && all) {
            Overlays.markSaved(image);
        }
    }

    /** The curves that an image has. */
    private static final class ImageCurves implements CurveSource {
        private final ImagePlus image;

        ImageCurves(ImagePlus image) {
            this.image = image;
        }

        @Override
        public Option<?> option() {
            return CurveChoice.CURVES;
        }

        @Override
        public List<String> choices() {
            List<String> choices = new ArrayList<>(CurveChoice.CURVES.choices());
            if (image.getStackSize() == 1) {
                choices.remove(CurveChoice.CURVES.format(CurveChoice.PLANE));
            }
            return choices;
        }

        @Override
        public Drawing curves(Settings settings, Progress progress) {
            Drawing all = CurveChoice.drawingOf(image);
            return all.keeping(settings.get(CurveChoice.CURVES).among(all, image));
        }

        @Override
        public boolean isNew() {
            return false;
        }
    }
}
