package org.splinetracer.internal.imagej.command;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.ToIntFunction;
import org.splinetracer.base.Limit;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.imagej.plugin.FileOptions;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.text.FileAccess;

/** Puts a file's curves on the image in front, or on a blank one if none is open. */
public final class ImportCommand extends SplineCommand {
    private static final Option<Path> OPEN = FileOptions.file(
            "open",
            "A spline file (JSON), GeoJSON, an SVG, a ROI or a ROI set, Kappa's curve file, or a PDF with ink annotations.");

    /** The paper round curves that came without an image, in pixels. */
    private static final int MARGIN = 20;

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
        ImagePlus image = front == null ? paperFor(drawing, FileAccess.name(file)) : front;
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

    static ImagePlus paperFor(Drawing drawing, String title) {
        long width = drawing.width() > 0 ? drawing.width() : reach(drawing, 0);
        long height = drawing.height() > 0 ? drawing.height() : reach(drawing, 1);
        int channels = last(drawing, Position::channel);
        int slices = last(drawing, Position::slice);
        int frames = last(drawing, Position::frame);
        Limit.PIXELS.check(
                (long) ((double) width * height * channels * slices * frames), "A blank image for these curves");
        ImagePlus paper = IJ.createImage(title, "8-bit white", (int) width, (int) height, channels * slices * frames);
        paper.setDimensions(channels, slices, frames);
        paper.setOpenAsHyperStack(paper.getNDimensions() > 3);
        Scans.calibrate(paper, drawing.calibration());
        return paper;
    }

    private static long reach(Drawing drawing, int axis) {
        return MARGIN
                + (long) drawing.curves().stream()
                        .mapToDouble(curve -> curve.spline().points().bounds().max(axis))
                        .reduce(0, Math::max);
    }

    private static int last(Drawing drawing, ToIntFunction<Position> axis) {
        return drawing.curves().stream()
                .mapToInt(curve -> axis.applyAsInt(curve.position()))
                .reduce(1, Math::max);
    }
}
