package org.splinetracer.internal.imagej.command;

import ij.IJ;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.imagej.Backdrops;
import org.splinetracer.internal.imagej.OverlayStore;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.Recovery;
import org.splinetracer.internal.imagej.RecoveryCopy;
import org.splinetracer.internal.imagej.ScanImages;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.io.image.ScanReader;

/** Brings back unsaved curves that were lost with their image, with their pixels, or in a crash. */
public final class RecoverCommand extends SplineCommand {
    private static final Option<String> IMAGE = Option.text(
            "image",
            "TITLE",
            title -> title,
            "The title of the image that had the curves. By default the latest curves are taken.");
    private static final Option<Boolean> DELETE =
            Option.flag("delete", "Deletes the copy permanently, instead of recovering it.");

    /** Only the dialog has this: several sets of curves may come from one image. */
    private static final Option<String> CURVES_OF =
            Option.text("curves-of", "TEXT", text -> text, "The image that the curves were on.");

    public RecoverCommand() {
        super(Recovery.COMMAND, Arrays.asList(IMAGE, DELETE));
    }

    @Override
    protected void execute(Invocation call) {
        List<RecoveryCopy> copies = new ArrayList<>(Recovery.copies());
        call.settings()
                .find(IMAGE)
                .ifPresent(title -> copies.removeIf(copy -> !copy.title().equals(title)));
        if (copies.isEmpty()) {
            throw new SplineException("There are no unsaved curves to recover"
                    + call.settings()
                            .find(IMAGE)
                            .map(title -> " for \"" + title + "\".")
                            .orElse("."));
        }
        List<String> descriptions = IntStream.range(0, copies.size())
                .mapToObj(index -> (index + 1) + ". " + describe(copies.get(index)))
                .collect(Collectors.toList());
        AtomicInteger chosen = new AtomicInteger();
        Settings settings = call.ask(Collections.singletonList(DELETE), dialog -> {
            dialog.addChoice(CURVES_OF, descriptions);
            dialog.onChange(values -> chosen.set(descriptions.indexOf(values.get(CURVES_OF))));
            dialog.set(DELETE, "false");
            dialog.explain(
                    "These curves were not saved when their image was closed or changed, or when ImageJ crashed. Cancel keeps them for later.");
        });
        RecoveryCopy copy = copies.get(chosen.get());
        call.answer(IMAGE, copy.title());
        if (!settings.get(DELETE)) {
            recover(call, copy);
        }
        call.afterwards(() -> Recovery.remove(copy));
    }

    private static String describe(RecoveryCopy copy) {
        int count = copy.drawing.curves().size();
        return copy.title() + " (" + count + (count == 1 ? " curve)" : " curves)");
    }

    /** The curves go on their image if it is open or can be opened, and otherwise on a blank one. */
    private static void recover(Invocation call, RecoveryCopy copy) {
        Optional<ImagePlus> open =
                Overlays.openImages().stream().filter(copy::fits).findFirst();
        ImagePlus image = open.orElseGet(() -> reopened(call, copy).orElseGet(() -> {
            call.note(
                    "The image \"" + copy.title() + "\" is missing or has changed, so the curves are on a blank one.");
            return Backdrops.paperFor(copy.drawing, copy.title());
        }));
        Overlays.replace(image, copy.drawing, call.title());
        if (!open.isPresent()) {
            call.show(image);
        }
        call.afterwards(() -> OverlayStore.of(image).markUnsaved());
    }

    private static Optional<ImagePlus> reopened(Invocation call, RecoveryCopy copy) {
        Path file = copy.file().orElse(null);
        if (file == null || !copy.isScan()) {
            return Optional.ofNullable(file)
                    .map(path -> IJ.openImage(path.toString()))
                    .filter(copy::fits);
        }
        try (ScanReader reader = ScanReader.open(file)) {
            return ScanImages.all(file, reader, call.progress()).stream()
                    .filter(copy::fits)
                    .findFirst();
        } catch (SplineException unreadable) {
            return Optional.empty();
        }
    }
}
