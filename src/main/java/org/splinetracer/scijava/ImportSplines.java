package org.splinetracer.scijava;

import java.io.File;
import java.util.Collections;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.splinetracer.drawing.Drawing;

/** Reads a {@code file} as a {@code drawing}, as {@link SplineService#read} does. */
@Plugin(type = Command.class, label = "Import Splines", headless = true, visible = false)
public final class ImportSplines extends SplineModule {
    @Parameter(persist = false)
    File file;

    @Parameter(type = ItemIO.OUTPUT)
    Drawing drawing;

    /** For SciJava, which makes one for each run. */
    public ImportSplines() {
        super(Collections.emptyList());
    }

    @Override
    void run(SplineService splines, String options) {
        drawing = splines.read(file);
    }
}
