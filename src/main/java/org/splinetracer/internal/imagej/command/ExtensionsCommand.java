package org.splinetracer.internal.imagej.command;

import ij.macro.Functions;
import ij.text.TextWindow;
import java.util.Collections;
import java.util.stream.Collectors;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.imagej.Scripts;
import org.splinetracer.internal.imagej.macro.SplineExtensions;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.SplineCommand;

/** Gives the running macro the {@code Ext} functions. From the menu it lists them. */
public final class ExtensionsCommand extends SplineCommand {
    private static final int LIST_WIDTH = 640;
    private static final int LIST_HEIGHT = 560;

    public ExtensionsCommand() {
        super("Spline Macro Extensions", Collections.emptyList());
    }

    @Override
    protected void execute(Invocation call) {
        SplineExtensions extensions = new SplineExtensions();
        if (Scripts.macro().isPresent()) {
            Functions.registerExtensions(extensions);
        } else if (call.isScripted()) {
            throw new SplineException("Only macros have Ext functions: in a script, use SplineService or Splines.");
        } else {
            String rows = extensions.functions().stream()
                    .map(function -> function.usage() + "\t" + String.join(", ", function.outputs()))
                    .collect(Collectors.joining("\n"));
            String headings = "After run(\"" + name() + "\")\tIt sets";
            call.afterwards(() -> new TextWindow(name(), headings, rows, LIST_WIDTH, LIST_HEIGHT));
        }
    }
}
