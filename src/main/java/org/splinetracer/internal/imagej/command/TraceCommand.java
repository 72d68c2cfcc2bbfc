package org.splinetracer.internal.imagej.command;

import ij.ImagePlus;
import java.util.Collections;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.ImageTracer;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.LivePreview;
import org.splinetracer.internal.imagej.plugin.OptionsDialog;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.options.TraceOptions;

/** Turns the ink of the image in front into curves. */
public final class TraceCommand extends SplineCommand {
    private static final Option<Boolean> REPLACE =
            Option.flag("replace", "Removes the splines that lie where this trace looks. Undo brings them back.");

    public TraceCommand() {
        super("Trace Splines...", Lists.concat(ImageTracer.OPTIONS, Collections.singletonList(REPLACE)));
    }

    @Override
    protected void execute(Invocation call) {
        ImagePlus image = call.image();
        Settings settings = call.ask(dialog -> setUp(dialog, image));
        ImageTracer tracer = new ImageTracer(image, TraceOptions.of(settings), settings.get(ImageTracer.STACK));
        boolean replace = settings.get(REPLACE);
        NewCurves.deliver(call, image, tracer.trace(call.progress()), old -> replace && tracer.covers(old));
    }

    private static void setUp(OptionsDialog dialog, ImagePlus image) {
        ImageTracer plain = new ImageTracer(image, TraceOptions.defaults(), false);
        boolean tracedBefore = Overlays.drawing(image).curves().stream()
                .anyMatch(curve -> curve.fit().isPresent() && plain.covers(curve));
        dialog.set(REPLACE, String.valueOf(tracedBefore));
        if (image.getStackSize() == 1) {
            dialog.set(ImageTracer.STACK, "false");
            dialog.setEnabled(ImageTracer.STACK, false);
        }
        if (tracedBefore) {
            dialog.explain("The image has been traced before. Untick Replace to keep those curves as well.");
        }
        if (image.getType() == ImagePlus.COLOR_RGB || image.getType() == ImagePlus.COLOR_256) {
            addPicker(dialog, image);
        }
        FitCommand.enableByMethod(dialog);
        dialog.enableWhen(TraceCommand::isNetwork, TraceOptions.CELLS, TraceOptions.LINES);
        dialog.enableWhen(
                settings -> isNetwork(settings) && settings.get(TraceOptions.LINES) != TraceOptions.Lines.INK,
                TraceOptions.LINE_WIDTH,
                TraceOptions.SENSITIVITY);
        LivePreview.add(dialog, image, (settings, progress) -> {
            TraceOptions options = TraceOptions.of(settings);
            Drawing drawing = new ImageTracer(image, options, false).trace(progress);
            return ImageTracer.takesThreshold(image, options)
                    ? drawing.withNote("The image's threshold is used.")
                    : drawing;
        });
    }

    /** Either of the two options makes a network of the mode auto, so it stays enabled until it is taken back. */
    private static boolean isNetwork(Settings settings) {
        TraceOptions options = TraceOptions.of(settings);
        return options.mode() == TraceOptions.Mode.NETWORK
                || options.cells()
                || options.lines() != TraceOptions.Lines.AUTO;
    }

    private static void addPicker(OptionsDialog dialog, ImagePlus image) {
        InkPicker picker = new InkPicker(
                image,
                rgb -> dialog.set(TraceOptions.INK, TraceOptions.Pen.of(rgb).toString()));
        dialog.addButton(
                TraceOptions.INK, "Pick Ink", "Then click the ink in the image, to keep that pen and no other.", () -> {
                    dialog.explain("Click the ink in the image.");
                    picker.start();
                });
        dialog.onClose(picker::stop);
    }
}
