package org.splinetracer.internal.imagej.command;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.imagej.ScanImages;
import org.splinetracer.internal.imagej.field.FileOptions;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.internal.io.text.FileAccess;

/** Opens a file with the command line's reader, which knows fax TIFFs, PDFs, orientations and resolutions. */
public final class OpenScanCommand extends SplineCommand {
    private static final Option<Path> OPEN = FileOptions.file("open", "The image or the scanned PDF.");

    private static final Option<Integer> PAGE = Option.integer(
            "page",
            1,
            Integer.MAX_VALUE,
            "The one page to open, from 1. By default all pages are opened, as a stack if they match.");

    public OpenScanCommand() {
        super("Open Scan...", Arrays.asList(OPEN, PAGE));
    }

    @Override
    protected void execute(Invocation call) {
        Path file = call.fileToOpen(OPEN);
        try (ScanReader reader = ScanReader.open(file)) {
            Settings settings = reader.count() > 1 && !reader.isStack()
                    ? call.ask(Collections.singletonList(PAGE), dialog -> {
                        dialog.set(PAGE, Settings.AUTO);
                        dialog.explain("The file has " + reader.count()
                                + " pages. Give one, or leave the field empty for all.");
                    })
                    : call.settings();
            ScanImages.open(file, reader, settings.find(PAGE).orElse(0), call.progress(), call::note)
                    .forEach(call::show);
            reader.notes().forEach(call::note);
            reader.missingPart().ifPresent(loss -> call.alert(FileAccess.name(file) + ": " + loss));
        }
    }
}
