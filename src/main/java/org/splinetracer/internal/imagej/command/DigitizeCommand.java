package org.splinetracer.internal.imagej.command;

import ij.IJ;
import ij.ImagePlus;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.splinetracer.base.Settings;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.imagej.ImageTracer;
import org.splinetracer.internal.imagej.ImageZoom;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.imagej.editor.SplineTool;
import org.splinetracer.internal.imagej.export.Export;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.io.text.Units;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.options.ExportOptions;
import org.splinetracer.options.ExportOptions.Page;
import org.splinetracer.options.Length;
import org.splinetracer.options.TraceOptions;

/** Finds the signature of the image in front, or takes the selected one; traces it; and exports it. */
public final class DigitizeCommand extends SplineCommand {
    /** The width that the dialog proposes for a signature whose own is unknown, as on a photograph. */
    private static final Length USUAL_WIDTH = Length.of(50, "mm");

    public DigitizeCommand() {
        super(
                "Digitize Signature...",
                Lists.concat(
                        Arrays.asList(Export.SAVE, Export.COPY, PageSignatures.SIGNATURE),
                        ImageTracer.SIGNATURE_OPTIONS,
                        ExportOptions.DECLARED));
    }

    @Override
    protected void execute(Invocation call) {
        ImagePlus image = call.image();
        IJ.showStatus("Looking for the signature...");
        PageSignatures signatures = new PageSignatures(image, TraceOptions.of(call.settings()), call.progress());
        IJ.showProgress(1.0);
        IJ.showStatus("");
        Settings settings = Export.ask(call, signatures, last -> proposal(image, last));
        if (settings.get(ExportOptions.PAGE) == Page.AUTO) {
            call.answer(ExportOptions.PAGE, Page.INK);
        }
        Drawing signature = signatures.curves(settings, call.progress());
        Export.tell(call, signature.notes());
        if (settings.get(Export.EDIT)) {
            call.afterwards(() -> EventQueue.invokeLater(() -> edit(image, signature)));
        } else if (!call.isScripted() || settings.isGiven(Export.SAVE) || settings.get(Export.COPY)) {
            Export.deliver(call, signature, "-signature");
        }
        putOnImage(call, signature);
    }

    /** A signature on a whole page is too small to edit, so the window zooms to it first. */
    private static void edit(ImagePlus image, Drawing signature) {
        Box area = boundsOf(signature);
        Rectangle box = new Rectangle((int) area.min(0), (int) area.min(1), 0, 0);
        box.add(Math.ceil(area.max(0)), Math.ceil(area.max(1)));
        ImageZoom.enlarge(image, box);
        IJ.doCommand(SplineTool.NAME);
    }

    private static Box boundsOf(Drawing signature) {
        return signature.curves().stream()
                .map(curve -> curve.spline().bounds())
                .reduce(Box::union)
                .orElseThrow(IllegalStateException::new);
    }

    private static Settings proposal(ImagePlus image, Settings last) {
        ExportOptions options = ExportOptions.of(last.without(PageSignatures.SIGNATURE));
        boolean sized = options.hasSize()
                || Units.millimetres(Scans.calibration(image).unit()).isPresent();
        Settings settings = (sized ? options : options.withWidth(USUAL_WIDTH))
                .withPage(Page.INK)
                .settings();
        return settings.isGiven(Export.FORMAT) ? settings : settings.with(Export.FORMAT, Format.PNG);
    }

    /** Puts the signature in place of the curves that lie on it, as one undoable edit. */
    private static void putOnImage(Invocation call, Drawing signature) {
        Drawing old = Overlays.drawing(call.image());
        Position plane = Scans.position(call.image());
        Box area = boundsOf(signature);
        Predicate<Curve> liesOnIt = curve -> {
            double[] middle = curve.spline()
                    .pointAt((curve.spline().start() + curve.spline().end()) / 2);
            return curve.position().overlaps(plane) && area.distanceTo(middle[0], middle[1]) <= 1;
        };
        Set<Spline> traced = signature.curves().stream().map(Curve::spline).collect(Collectors.toSet());
        if (old.curves().stream().filter(liesOnIt).anyMatch(curve -> !traced.contains(curve.spline()))) {
            call.note("The new curves replace those that lay on the signature. Undo brings those back.");
        }
        Drawing kept = old.keeping(index -> !liesOnIt.test(old.curves().get(index)));
        Overlays.replace(call.image(), kept.curves().isEmpty() ? signature : kept.plus(signature), call.title());
    }
}
