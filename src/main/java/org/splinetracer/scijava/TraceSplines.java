package org.splinetracer.scijava;

import ij.ImagePlus;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.ImageTracer;

/** Traces an {@code image} to a {@code drawing}, as {@link SplineService#trace} does. */
@Plugin(type = Command.class, label = "Trace Splines", headless = true, visible = false)
public final class TraceSplines extends SplineModule {
    @Parameter
    ImagePlus image;

    @Parameter(type = ItemIO.OUTPUT)
    Drawing drawing;

    /** For SciJava, which makes one for each run. */
    public TraceSplines() {
        super(ImageTracer.OPTIONS);
    }

    @Override
    void run(SplineService splines, String options) {
        drawing = splines.trace(image, options);
    }
}
