package org.splinetracer.scijava;

import ij.ImagePlus;
import java.util.List;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.ImageTracer;

/** Traces the {@code signatures} of an {@code image}, as {@link SplineService#traceSignatures} does. */
@Plugin(type = Command.class, label = "Find Signatures", headless = true, visible = false)
public final class FindSignatures extends SplineModule {
    @Parameter
    ImagePlus image;

    @Parameter(type = ItemIO.OUTPUT)
    List<Drawing> signatures;

    /** For SciJava, which makes one for each run. */
    public FindSignatures() {
        super(ImageTracer.SIGNATURE_OPTIONS);
    }

    @Override
    void run(SplineService splines, String options) {
        signatures = splines.traceSignatures(image, options);
    }
}
