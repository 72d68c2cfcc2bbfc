package org.splinetracer.scijava;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.Arrays;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.snap.Following;

/** Follows an {@code image} through the vertices of some {@code clicks}, as {@link SplineService#follow} does. */
@Plugin(type = Command.class, label = "Follow Splines", headless = true, visible = false)
public final class FollowSplines extends SplineModule {
    @Parameter
    ImagePlus image;

    @Parameter
    Roi[] clicks;

    @Parameter(type = ItemIO.OUTPUT)
    Drawing drawing;

    /** For SciJava, which makes one for each run. */
    public FollowSplines() {
        super(Following.OPTIONS);
    }

    @Override
    void run(SplineService splines, String options) {
        drawing = splines.follow(image, Arrays.asList(clicks), options);
    }
}
