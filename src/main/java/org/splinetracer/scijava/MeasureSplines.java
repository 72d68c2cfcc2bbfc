package org.splinetracer.scijava;

import ij.measure.ResultsTable;
import java.util.Collections;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.splinetracer.drawing.Drawing;

/** Measures a {@code drawing} into a {@code table}, as {@link SplineService#measure} does. */
@Plugin(type = Command.class, label = "Measure Splines", headless = true, visible = false)
public final class MeasureSplines extends SplineModule {
    @Parameter
    Drawing drawing;

    @Parameter(type = ItemIO.OUTPUT)
    ResultsTable table;

    /** For SciJava, which makes one for each run. */
    public MeasureSplines() {
        super(Collections.emptyList());
    }

    @Override
    void run(SplineService splines, String options) {
        table = splines.measure(drawing);
    }
}
