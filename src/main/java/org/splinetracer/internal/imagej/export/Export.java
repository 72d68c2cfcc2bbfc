package org.splinetracer.internal.imagej.export;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.field.FileOptions;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.io.table.MeasurementTable;
import org.splinetracer.internal.io.text.FileAccess;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.options.ExportOptions;

/** The steps that the commands which export share: asking how, and then copying or saving. */
public final class Export {
    public static final Option<Path> SAVE = FileOptions.newFile("save", "The file. Its extension picks the format.");

    public static final Option<Boolean> COPY =
            Option.flag("copy", "Puts the curves on the clipboard, as a transparent picture and as SVG.");

    /** Only the dialog has this: it proposes the extension. */
    public static final Option<Format> FORMAT = Option.choice("format", Format.SVG, "The kind of file to save.");

    /** Only the dialog has this: the user wants to edit the curves before exporting them. */
    public static final Option<Boolean> EDIT = Option.flag("edit", "Opens the curves in the Spline Tool.");

    /** The property of an image that holds the last answers for it, which both commands start from. */
    private static final String LAST_ANSWERS = "spline-tracer.export";

    private Export() {}

    /**
     * The settings of the macro, or the user's answers.
     *
     * @param proposal gives the values to show from the command's last ones, unless the image has been exported before
     */
    public static Settings ask(Invocation call, CurveSource source, UnaryOperator<Settings> proposal) {
        ImagePlus image = call.image();
        List<Option<?>> fields =
                Lists.concat(Arrays.asList(FORMAT, COPY, EDIT, source.option()), ExportOptions.DECLARED);
        return call.askWith(fields, remembered -> {
            Object last = image.getProperty(LAST_ANSWERS);
            Settings shown = last instanceof Settings ? (Settings) last : proposal.apply(forAnotherImage(remembered));
            Optional<Settings> answers = ExportDialog.ask(call.title(), image, source, shown);
            // The other formats have no finishing, and saving one of them must not discard it.
            answers.filter(given -> given.get(FORMAT).hasPage())
                    .ifPresent(given -> image.setProperty(LAST_ANSWERS, given));
            return answers;
        });
    }

    /** An angle belongs to one image, but levelling suits the next too. */
    private static Settings forAnotherImage(Settings remembered) {
        return ExportOptions.of(remembered).isLevel() ? remembered : remembered.without(ExportOptions.ROTATE);
    }

    /**
     * Copies a drawing if that was asked for, and saves it unless it was only to be copied.
     *
     * @param suffix what the proposed name of the file adds to the image's
     * @return whether a file now holds the curves exactly
     */
    public static boolean deliver(Invocation call, Drawing drawing, String suffix) {
        Settings settings = call.settings();
        if (settings.get(COPY)) {
            IJ.showStatus("Copying...");
            CopiedDrawing copied = new CopiedDrawing(drawing, settings, call.progress());
            copied.putOnClipboard();
            tell(call, copied.notes());
            call.afterwards(() -> IJ.showStatus("Copied as a transparent picture and as SVG."));
        }
        return (!settings.get(COPY) || settings.isGiven(SAVE)) && save(call, drawing, suffix);
    }

    private static boolean save(Invocation call, Drawing drawing, String suffix) {
        Format proposed = call.settings().get(FORMAT);
        String name = call.image().getTitle().replaceFirst("\\.\\w{1,4}$", "")
                + (suffix.isEmpty() && proposed == Format.PNG ? "-splines" : suffix);
        Path file = call.fileToSave(
                SAVE,
                name + "." + proposed.extension(),
                "." + proposed.extension().replaceFirst(".*\\.", ""));
        Format format = Format.of(file);
        refuseOwnFile(call.image(), file);
        List<String> notes = DrawingFiles.write(drawing, file, format, call.settings(), call.progress());
        if (format == proposed) {
            tell(call, notes);
        } else {
            notes.forEach(call::note);
        }
        if (format == Format.CSV) {
            MeasurementTable.curvatureWarning(drawing.curves()).ifPresent(call::note);
        }
        call.afterwards(() -> IJ.showStatus("Saved " + file));
        ExportOptions options = ExportOptions.of(call.settings());
        return (format == Format.JSON || format == Format.ROI)
                && !options.colour().isPresent()
                && !options.penWidth().isPresent()
                && options.order() == ExportOptions.Order.WRITING;
    }

    /** Logs sentences that the dialog shows, if there was no dialog. */
    public static void tell(Invocation call, Collection<String> notes) {
        if (call.isScripted()) {
            notes.forEach(call::note);
        }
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
