package org.splinetracer.internal.imagej.command;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.plugin.FileOptions;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.OptionsDialog;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.io.table.MeasurementTable;
import org.splinetracer.internal.io.text.FileAccess;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.options.ExportOptions;

/** Writes the image's curves to a file, in the format of its extension. */
public final class ExportCommand extends SplineCommand {
    private static final Option<Path> SAVE = FileOptions.newFile("save", "The file. Its extension picks the format.");

    /** Only the dialog has this: it proposes the extension. */
    private static final Option<Format> FORMAT = Option.choice(
            "format",
            Format.SVG,
            "json and roi keep everything, to be opened again. svg, pdf and png are pictures, dxf is for CAD, and csv"
                    + " has samples along each curve. geojson is for QuPath, tps for morphometrics,"
                    + " and labels is an image of numbered shapes.");

    public ExportCommand() {
        super("Export Splines...", Lists.concat(Arrays.asList(SAVE, CurveChoice.CURVES), ExportOptions.DECLARED));
    }

    @Override
    protected void execute(Invocation call) {
        ImagePlus image = call.image();
        CurveChoice.drawingOf(image);
        Settings settings = call.ask(
                Lists.concat(Arrays.asList(FORMAT, CurveChoice.CURVES), ExportOptions.DECLARED),
                ExportCommand::enableByFormat);
        Drawing all = CurveChoice.drawingOf(image);
        Drawing drawing = all.keeping(settings.get(CurveChoice.CURVES).among(all, image));
        Format proposed = settings.get(FORMAT);
        String name = image.getTitle().replaceFirst("\\.\\w{1,4}$", "") + (proposed == Format.PNG ? "-splines." : ".");
        Path file = call.fileToSave(
                SAVE, name + proposed.extension(), "." + proposed.extension().replaceFirst(".*\\.", ""));
        Format format = Format.of(file);
        refuseOwnFile(image, file);
        DrawingFiles.write(drawing, file, format, settings, call.progress()).forEach(call::note);
        if (keepsEverything(format) && drawing.curves().size() == all.curves().size()) {
            Overlays.markSaved(image);
        }
        if (format == Format.CSV) {
            MeasurementTable.curvatureWarning(drawing.curves()).ifPresent(call::note);
        }
        call.afterwards(() -> IJ.showStatus("Saved " + file));
    }

    private static boolean keepsEverything(Format format) {
        return format == Format.JSON || format == Format.ROI;
    }

    private static void enableByFormat(OptionsDialog dialog) {
        dialog.onChange(settings -> {
            Format format = settings.get(FORMAT);
            boolean picture = format == Format.SVG || format == Format.PDF || format == Format.PNG;
            dialog.setEnabled(ExportOptions.PEN, picture);
            dialog.setEnabled(ExportOptions.PAGE, picture);
            dialog.setEnabled(ExportOptions.DPI, format == Format.PNG);
            dialog.setEnabled(ExportOptions.SPACING, format == Format.CSV);
            dialog.setEnabled(ExportOptions.SAMPLES, format == Format.CSV || format == Format.TPS);
            dialog.setEnabled(ExportOptions.INKSCAPE, format == Format.SVG);
            dialog.setEnabled(
                    ExportOptions.UNCALIBRATED,
                    picture
                            || format == Format.DXF
                            || format == Format.CSV
                            || format == Format.TPS
                            || format == Format.LABELS);
        });
    }

    private static void refuseOwnFile(ImagePlus image, Path file) {
        FileInfo origin = image.getOriginalFileInfo();
        if (origin == null || origin.directory == null || origin.fileName == null || !Files.exists(file)) {
            return;
        }
        try {
            Path scan = Paths.get(origin.directory, origin.fileName);
            if (Files.exists(scan) && Files.isSameFile(scan, file)) {
                throw new SplineException("\"" + origin.fileName + "\" is the scan itself: choose another name.");
            }
        } catch (IOException e) {
            throw FileAccess.failure("write", file, e);
        }
    }
}
