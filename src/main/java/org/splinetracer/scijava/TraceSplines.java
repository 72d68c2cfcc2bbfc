package org.splinetracer.scijava;

import ij.ImagePlus;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.ImageTracer;

/** Traces an {@code image} to a {@code drawing}, as {@link SplineService#trace} does. */
@Plugin(type = Command.class, label = "Trace Splines", headless = true, visible = false)
public final class TraceSplines extends FittingModule {
    @Parameter
    ImagePlus image;

    @Parameter(required = false, persist = false)
    String mode;

    @Parameter(required = false, persist = false)
    String ink;

    @Parameter(required = false, persist = false)
    Double threshold;

    @Parameter(required = false, persist = false)
    Double thresholdMax;

    @Parameter(required = false, persist = false)
    Double minSize;

    @Parameter(required = false, persist = false)
    Boolean removeRules;

    @Parameter(required = false, persist = false)
    Boolean stack;

    @Parameter(type = ItemIO.OUTPUT)
    Drawing drawing;

    /** For SciJava, which makes one for each run. */
    public TraceSplines() {
        super(ImageTracer.OPTIONS);
    }

    @Override
    void run(Work work, Settings settings) {
        drawing = work.trace(image, settings);
    }
}
