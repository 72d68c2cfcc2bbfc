package org.splinetracer.scijava;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.Arrays;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.fit.PointCurves;

/** Fits the {@code rois} of an {@code image}, giving a {@code drawing}, as {@link SplineService#fit} does. */
@Plugin(type = Command.class, label = "Fit Splines", headless = true, visible = false)
public final class FitSplines extends SplineModule {
    @Parameter
    ImagePlus image;

    @Parameter
    Roi[] rois;

    @Parameter(type = ItemIO.OUTPUT)
    Drawing drawing;

    /** For SciJava, which makes one for each run. */
    public FitSplines() {
        super(PointCurves.FIT_OPTIONS);
    }

    @Override
    void run(SplineService splines, String options) {
        drawing = splines.fit(image, Arrays.asList(rois), options);
    }
}
