package org.splinetracer.internal.imagej.command;

import ij.IJ;
import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.imagej.ImageTracer;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.field.FoldingForm;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.OptionsDialog;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.internal.trace.Traced;
import org.splinetracer.options.TraceOptions;

/** Finds the signatures on the image in front, lets the user adjust their boxes, and traces them without the print. */
public final class SignaturesCommand extends SplineCommand {
    private static final Option<String> BOXES = Option.text(
            "boxes",
            "X,Y,W,H;...",
            SignaturesCommand::checked,
            "Where the signatures are, in pixels. By default they are found automatically.");

    public SignaturesCommand() {
        super(
                "Find Signatures...",
                Lists.concat(ImageTracer.SIGNATURE_OPTIONS, Arrays.asList(BOXES, NewCurves.REPLACE)));
    }

    private static String checked(String text) {
        if (!Arrays.stream(text.split(";", -1)).allMatch(Region::isRectangle)) {
            throw new IllegalArgumentException("boxes X,Y,W,H with W and H above zero, separated by semicolons");
        }
        return text;
    }

    @Override
    protected void execute(Invocation call) {
        ImagePlus image = call.image();
        if (!call.isScripted() && !askForBoxes(call, image)) {
            call.alert("There is no box to trace.");
            return;
        }
        Settings settings = call.settings();
        List<Traced> signatures = new ImageTracer(image, TraceOptions.of(settings), false)
                .signatures(settings.find(BOXES).map(SignaturesCommand::parse), call.progress());
        Drawing all = signatures.stream()
                .map(SignaturesCommand::named)
                .reduce(Drawing::plus)
                .orElseThrow(IllegalStateException::new);
        NewCurves.deliver(call, image, all, old -> settings.get(NewCurves.REPLACE));
    }

    /** Shows the boxes with the dialog, and tells whether any is left. They are recorded only if they were changed. */
    private static boolean askForBoxes(Invocation call, ImagePlus image) {
        List<Region> found = new ImageTracer(image, TraceOptions.defaults(), false).findSignatures(call.progress());
        IJ.showProgress(1.0);
        BoxEditor editor = new BoxEditor(image);
        List<Region> accepted = new ArrayList<>();
        editor.show(found);
        Settings settings =
                call.ask(Lists.concat(ImageTracer.SIGNATURE_OPTIONS, Arrays.asList(NewCurves.REPLACE)), dialog -> {
                    setUp(dialog, image, editor, found.size());
                    dialog.onClose(() -> {
                        accepted.addAll(editor.boxes());
                        editor.close();
                    });
                });
        // Another ink or a blank could lead the search to other boxes than those that were accepted.
        TraceOptions options = TraceOptions.of(settings);
        boolean sameSearch =
                options.ink().equals(TraceOptions.Pen.AUTO) && !options.blank().isPresent();
        if (!accepted.isEmpty() && !(sameSearch && format(accepted).equals(format(found)))) {
            call.answer(BOXES, format(accepted));
        }
        return !accepted.isEmpty();
    }

    private static void setUp(OptionsDialog dialog, ImagePlus image, BoxEditor editor, int count) {
        dialog.explain((count == 0 ? "No signature was" : count == 1 ? "1 signature was" : count + " signatures were")
                + " found. Click a box on the image to move or resize it, or drag to add one."
                + " OK traces the handwriting in each box, and leaves out the print.");
        boolean hasCurves = !Overlays.drawing(image).curves().isEmpty();
        dialog.showWhen(choices -> hasCurves, NewCurves.REPLACE);
        dialog.fold(FoldingForm.MORE, ImageTracer.SIGNATURE_OPTIONS);
        dialog.addButton("Remove Box", "Removes the box that was last clicked.", editor::removeSelected);
    }

    private static String format(List<Region> boxes) {
        return boxes.stream().map(Region::toString).collect(Collectors.joining(";"));
    }

    private static List<Region> parse(String text) {
        List<Region> boxes = new ArrayList<>();
        for (String box : text.split(";", -1)) {
            boxes.add(Region.parse("signature" + (boxes.size() + 1), box));
        }
        return boxes;
    }

    /** The curves and the notes of a signature, under the name of its box. */
    private static Drawing named(Traced traced) {
        Drawing drawing = traced.drawing();
        Optional<String> name = traced.box().map(Region::name);
        if (!name.isPresent()) {
            return drawing;
        }
        Drawing named = Drawing.of(drawing.curves().stream()
                        .map(curve -> curve.withName(name.get()))
                        .collect(Collectors.toList()))
                .withSize(drawing.width(), drawing.height())
                .withCalibration(drawing.calibration())
                .withProvenance(drawing.provenance());
        for (String note : drawing.notes()) {
            named = named.withNote(name.get() + ": " + note);
        }
        return named;
    }
}
