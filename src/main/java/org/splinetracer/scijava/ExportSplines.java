package org.splinetracer.scijava;

import java.io.File;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.options.ExportOptions;

/** Writes a {@code drawing} to a {@code file}, as {@link SplineService#write} does. */
@Plugin(type = Command.class, label = "Export Splines", headless = true, visible = false)
public final class ExportSplines extends SplineModule {
    @Parameter
    Drawing drawing;

    @Parameter(persist = false)
    File file;

    /** For SciJava, which makes one for each run. */
    public ExportSplines() {
        super(ExportOptions.DECLARED);
    }

    @Override
    void run(SplineService splines, String options) {
        splines.write(drawing, file, options);
    }
}
