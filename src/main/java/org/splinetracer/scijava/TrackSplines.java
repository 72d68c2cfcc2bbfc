package org.splinetracer.scijava;

import ij.ImagePlus;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.track.TrackOptions;

/** Tracks the curves of a {@code start} through the stack of an {@code image}, as {@link SplineService#track} does. */
@Plugin(type = Command.class, label = "Track Splines", headless = true, visible = false)
public final class TrackSplines extends SplineModule {
    @Parameter
    ImagePlus image;

    @Parameter
    Drawing start;

    @Parameter(type = ItemIO.OUTPUT)
    Drawing drawing;

    /** For SciJava, which makes one for each run. */
    public TrackSplines() {
        super(TrackOptions.DECLARED);
    }

    @Override
    void run(SplineService splines, String options) {
        drawing = splines.track(image, start, options);
    }
}
