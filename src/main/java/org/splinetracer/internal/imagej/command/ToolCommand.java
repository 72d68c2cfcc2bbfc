package org.splinetracer.internal.imagej.command;

import java.util.Collections;
import org.splinetracer.internal.imagej.editor.SplineTool;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.SplineCommand;

/** Chooses the Spline Tool, and shows its panel. */
public final class ToolCommand extends SplineCommand {
    public ToolCommand() {
        super(SplineTool.NAME, Collections.emptyList());
    }

    @Override
    protected void execute(Invocation call) {
        SplineTool.open();
    }
}
