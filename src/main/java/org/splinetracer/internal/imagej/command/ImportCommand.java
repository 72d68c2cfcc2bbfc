package org.splinetracer.internal.imagej.command;

import ij.ImagePlus;
import ij.WindowManager;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.Backdrops;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.field.FileOptions;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.text.FileAccess;

/** Puts a file's curves on the image in front, or on a blank one if none is open. */
public final class ImportCommand extends SplineCommand {
    private static final Option<Path> OPEN = FileOptions.file(
            "open",
            "A spline file (JSON), GeoJSON, an SVG, a ROI or a ROI set, Kappa's curve file, or a PDF with ink annotations.");

    public ImportCommand() {
        super("Import Splines...", Arrays.asList(OPEN, NewCurves.REPLACE));
    }

    @Override
    protected void execute(Invocation call) {
        ImagePlus front = WindowManager.getCurrentImage() == null ? null : call.image();
        Path file = call.fileToOpen(OPEN);
        Drawing drawing = front == null
                ? DrawingFiles.read(file)
                : DrawingFiles.readFor(file, front.getNSlices(), front.getNFrames());
        if (drawing.curves().isEmpty()) {
            call.alert("\"" + FileAccess.name(file) + "\" holds no curves.");
            return;
        }
        ImagePlus image = front == null ? Backdrops.paperFor(drawing, FileAccess.name(file)) : front;
        boolean first = Overlays.drawing(image).curves().isEmpty();
        Settings settings = first
                ? call.settings()
                : call.ask(Collections.singletonList(NewCurves.REPLACE), dialog -> {
                    dialog.set(NewCurves.REPLACE, "false");
                    dialog.explain(
                            "The image has splines already. Those of the file are added, unless you tick Replace.");
                });
        boolean replace = settings.get(NewCurves.REPLACE);
        NewCurves.deliver(call, image, withSizeChecked(drawing, image), old -> replace);
        if (first || replace) {
            Overlays.markSaved(image);
        }
        if (front == null) {
            call.show(image);
        }
    }

    private static Drawing withSizeChecked(Drawing drawing, ImagePlus image) {
        if (drawing.width() == 0 || (drawing.width() == image.getWidth() && drawing.height() == image.getHeight())) {
            return drawing;
        }
        return drawing.withNote(
                "The curves were made on " + drawing.width() + " x " + drawing.height() + " pixels, and this image has "
                        + image.getWidth() + " x " + image.getHeight() + ". They are not scaled.");
    }
}
