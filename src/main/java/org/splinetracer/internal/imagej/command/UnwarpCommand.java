package org.splinetracer.internal.imagej.command;

import ij.ImagePlus;
import java.awt.EventQueue;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.splinetracer.base.Option;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.edit.Document;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.PreviewLayer;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.OptionsDialog;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.rectify.Unwarp;

/** Flattens what lies between two or four splines into a new image. */
public final class UnwarpCommand extends SplineCommand {
    private static final Option<Integer> MARGIN = Option.integer(
                    "margin",
                    0,
                    10_000,
                    "How many pixels the result reaches past the curves on every side. With a margin, the curves may"
                            + " follow the first and last lines of text.")
            .withDefault(0);

    /** The wireframe's cells along the longer side. */
    private static final double CELLS = 16;

    public UnwarpCommand() {
        super("Unwarp with Spline Patch...", Collections.singletonList(MARGIN));
    }

    @Override
    protected void execute(Invocation call) {
        ImagePlus image = call.image();
        Unwarp unwarp = between(
                image, call.ask(dialog -> new Wireframe(dialog, image).start()).get(MARGIN));
        call.show(EveryPlane.changed(image, image.getShortTitle() + "-unwarped", unwarp::flatten, call.progress()));
    }

    /** One selected curve is merely the last that was drawn, so it takes several to narrow the choice. */
    private static Unwarp between(ImagePlus image, int margin) {
        Drawing all = Overlays.drawing(image);
        List<Integer> selected = Overlays.selected(image);
        List<Spline> sides = all
                .keeping(index -> selected.size() > 1
                        ? selected.contains(index)
                        : Overlays.isShown(image, all.curves().get(index).position()))
                .curves()
                .stream()
                .map(Curve::spline)
                .collect(Collectors.toList());
        return Unwarp.between(sides, all.calibration(), margin);
    }

    /** Shows the patch while the dialog is open, again after each edit of a curve. It runs on the event thread. */
    private static final class Wireframe {
        private final OptionsDialog dialog;
        private final ImagePlus image;
        private int margin;
        private boolean closed;

        Wireframe(OptionsDialog dialog, ImagePlus image) {
            this.dialog = dialog;
            this.image = image;
        }

        void start() {
            Document document = Overlays.document(image);
            Runnable listener = () -> EventQueue.invokeLater(this::update);
            document.addListener(listener);
            dialog.explain("Draw or move the curves with the Spline Tool until the wireframe follows the page.");
            dialog.onChange(settings -> {
                margin = settings.get(MARGIN);
                update();
            });
            dialog.onClose(() -> {
                document.removeListener(listener);
                close();
            });
        }

        private synchronized void close() {
            closed = true;
            PreviewLayer.clear(image);
        }

        private synchronized void update() {
            if (closed) {
                return;
            }
            try {
                Unwarp unwarp = between(image, margin);
                double cell = Math.max(unwarp.width(), unwarp.height()) / CELLS;
                List<Spline> wires = unwarp.patch()
                        .wireframe((int) Math.ceil(unwarp.width() / cell), (int) Math.ceil(unwarp.height() / cell));
                PreviewLayer.show(image, wires.stream().map(Curve::of).collect(Collectors.toList()));
                dialog.showStatus("The result will have " + unwarp.width() + " x " + unwarp.height() + " pixels.");
            } catch (SplineException e) {
                PreviewLayer.clear(image);
                dialog.showStatus(String.valueOf(e.getMessage()));
            }
        }
    }
}
