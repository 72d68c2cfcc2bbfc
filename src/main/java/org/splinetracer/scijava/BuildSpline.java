package org.splinetracer.scijava;

import ij.ImagePlus;
import ij.gui.Roi;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.options.BuildOptions;

/** Builds on a {@code roi} of an {@code image}, giving a {@code drawing}, as {@link SplineService#build} does. */
@Plugin(type = Command.class, label = "Build Spline", headless = true, visible = false)
public final class BuildSpline extends SplineModule {
    @Parameter
    ImagePlus image;

    @Parameter
    Roi roi;

    @Parameter(type = ItemIO.OUTPUT)
    Drawing drawing;

    /** For SciJava, which makes one for each run. */
    public BuildSpline() {
        super(BuildOptions.DECLARED);
    }

    @Override
    void run(SplineService splines, String options) {
        drawing = splines.build(image, roi, options);
    }
}
