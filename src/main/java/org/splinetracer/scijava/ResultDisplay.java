package org.splinetracer.scijava;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.util.Collection;
import java.util.Collections;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.scijava.Priority;
import org.scijava.log.LogService;
import org.scijava.module.Module;
import org.scijava.module.ModuleItem;
import org.scijava.module.process.AbstractPostprocessorPlugin;
import org.scijava.module.process.PostprocessorPlugin;
import org.scijava.plugin.Plugin;
import org.splinetracer.base.Product;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.Backdrops;
import org.splinetracer.internal.imagej.Overlays;

/**
 * Shows the outputs that Fiji has no display for: any module's drawings, and the tables of this package's commands.
 * Each gets a new window, so that no input is changed. Without ImageJ's own window they go to the log. It is public
 * only for the context to find it.
 */
@Plugin(type = PostprocessorPlugin.class, priority = Priority.LOW)
public final class ResultDisplay extends AbstractPostprocessorPlugin {
    @Override
    public void process(Module module) {
        for (ModuleItem<?> output : module.getInfo().outputs()) {
            if (!module.isOutputResolved(output.getName()) && show(module, output.getValue(module))) {
                module.resolveOutput(output.getName());
            }
        }
    }

    private boolean show(Module module, @Nullable Object value) {
        if (value instanceof ResultsTable && module.getDelegateObject() instanceof SplineModule) {
            showTable((ResultsTable) value);
            return true;
        }
        Optional<Drawing> drawing = asDrawing(value);
        drawing.ifPresent(curves -> showDrawing(module, curves));
        return drawing.isPresent();
    }

    /** A drawing, or the sum of several that were made on one image, as the signatures of a page are. */
    private static Optional<Drawing> asDrawing(@Nullable Object value) {
        Collection<?> parts = value instanceof Collection ? (Collection<?>) value : Collections.singleton(value);
        if (!parts.stream().allMatch(Drawing.class::isInstance)) {
            return Optional.empty();
        }
        return parts.stream().map(Drawing.class::cast).reduce(Drawing::plus);
    }

    private void showDrawing(Module module, Drawing drawing) {
        if (IJ.getInstance() == null) {
            int count = drawing.curves().size();
            log(module.getInfo().getTitle() + " gave " + count + (count == 1 ? " curve." : " curves."));
            return;
        }
        ImagePlus shown = module.getInputs().values().stream()
                .filter(ImagePlus.class::isInstance)
                .map(ImagePlus.class::cast)
                .filter(image -> image.getWidth() == drawing.width() && image.getHeight() == drawing.height())
                .findFirst()
                .map(image -> Backdrops.copyOf(image, "Splines of " + image.getTitle()))
                .orElseGet(() -> Backdrops.paperFor(drawing, "Splines"));
        Overlays.add(shown, drawing, module.getInfo().getTitle());
        // The user has put no work into these curves yet, so closing the window need not ask.
        Overlays.markSaved(shown);
        shown.show();
    }

    private void showTable(ResultsTable table) {
        if (IJ.getInstance() != null) {
            table.show("Spline Measurements");
            return;
        }
        StringBuilder text = new StringBuilder("Measurements\n").append(table.getColumnHeadings());
        for (int row = 0; row < table.size(); row++) {
            text.append('\n').append(table.getRowAsString(row));
        }
        log(text.toString());
    }

    private void log(String text) {
        getContext().service(LogService.class).info(Product.NAME + ": " + text);
    }
}
