package org.splinetracer.internal.imagej.command;

import java.util.Collections;
import org.splinetracer.internal.imagej.SampleSignature;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.SplineCommand;

/** Opens a signature to try the other commands on. */
public final class OpenSampleCommand extends SplineCommand {
    public OpenSampleCommand() {
        super("Open Spline Sample", Collections.emptyList());
    }

    @Override
    protected void execute(Invocation call) {
        call.show(Scans.toImage(SampleSignature.scan()));
    }
}
