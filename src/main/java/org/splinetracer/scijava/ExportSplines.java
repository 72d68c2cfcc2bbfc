package org.splinetracer.scijava;

import java.io.File;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.splinetracer.Splines;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.options.ExportOptions;

/** Writes a {@code drawing} to a {@code file}, as {@link SplineService#write} does. */
@Plugin(type = Command.class, label = "Export Splines", headless = true, visible = false)
public final class ExportSplines extends SplineModule {
    @Parameter
    Drawing drawing;

    @Parameter(persist = false)
    File file;

    @Parameter(required = false, persist = false)
    String pen;

    @Parameter(required = false, persist = false)
    String page;

    @Parameter(required = false, persist = false)
    Double dpi;

    @Parameter(required = false, persist = false)
    Double spacing;

    @Parameter(required = false, persist = false)
    Boolean inkscape;

    @Parameter(required = false, persist = false)
    Boolean uncalibrated;

    /** For SciJava, which makes one for each run. */
    public ExportSplines() {
        super(ExportOptions.DECLARED);
    }

    @Override
    void run(Work work, Settings settings) {
        Splines.write(drawing, file.toPath(), ExportOptions.of(settings));
    }
}
