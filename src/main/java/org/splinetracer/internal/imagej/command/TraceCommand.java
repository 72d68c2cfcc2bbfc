package org.splinetracer.internal.imagej.command;

import ij.ImagePlus;
import java.util.Collections;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.imagej.ImageTracer;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.imagej.tracing.OptionScope;
import org.splinetracer.internal.imagej.tracing.TraceDialog;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.options.TraceOptions;

/** Turns the ink of the image in front into curves. */
public final class TraceCommand extends SplineCommand {
    public TraceCommand() {
        super("Trace Splines...", Lists.concat(ImageTracer.OPTIONS, Collections.singletonList(TraceDialog.REPLACE)));
    }

    @Override
    protected void execute(Invocation call) {
        ImagePlus image = call.image();
        Settings settings = call.askWith(options(), shown -> TraceDialog.ask(call.title(), image, shown));
        ImageTracer tracer = new ImageTracer(image, TraceOptions.of(settings), settings.get(ImageTracer.STACK));
        boolean replace = settings.get(TraceDialog.REPLACE);
        NewCurves.deliver(call, image, tracer.trace(call.progress()), old -> replace && tracer.covers(old));
    }

    @Override
    protected boolean applies(Option<?> option, Settings settings) {
        return OptionScope.applies(option, settings);
    }
}
