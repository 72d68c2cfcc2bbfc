package org.splinetracer.scijava;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.table.MeasureOptions;

/** Measures a {@code drawing}, on an optional {@code image}, into a {@code table}, as {@link SplineService#measure} does. */
@Plugin(type = Command.class, label = "Measure Splines", headless = true, visible = false)
public final class MeasureSplines extends SplineModule {
    @Parameter
    Drawing drawing;

    @Parameter(required = false, autoFill = false)
    @Nullable
    ImagePlus image;

    @Parameter(type = ItemIO.OUTPUT)
    ResultsTable table;

    /** For SciJava, which makes one for each run. */
    public MeasureSplines() {
        super(MeasureOptions.DECLARED);
    }

    @Override
    void run(SplineService splines, String options) {
        table = splines.measure(drawing, image, options);
    }
}
