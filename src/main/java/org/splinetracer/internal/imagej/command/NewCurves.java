package org.splinetracer.internal.imagej.command;

import ij.IJ;
import ij.ImagePlus;
import java.util.function.Predicate;
import org.splinetracer.base.Option;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.LivePreview;

/** Puts the curves that a command has made on its image. */
final class NewCurves {
    static final Option<Boolean> REPLACE =
            Option.flag("replace", "Removes all the splines that the image has. Undo brings them back.");

    private NewCurves() {}

    /**
     * Puts the curves on the image as one undoable edit, instead of those that are {@code replaced}, and tells the user.
     * An empty result replaces nothing.
     */
    static void deliver(Invocation call, ImagePlus image, Drawing made, Predicate<Curve> replaced) {
        if (made.curves().isEmpty()) {
            call.alert(made.notes().isEmpty() ? "There are no curves in it." : String.join(" ", made.notes()));
            return;
        }
        Drawing old = Overlays.drawing(image);
        Drawing kept = old.keeping(index -> !replaced.test(old.curves().get(index)));
        Overlays.replace(image, kept.curves().isEmpty() ? made : kept.plus(made), call.title());
        made.notes().forEach(call::note);
        call.afterwards(() -> IJ.showStatus(call.title() + ": " + LivePreview.summary(made)));
    }
}
