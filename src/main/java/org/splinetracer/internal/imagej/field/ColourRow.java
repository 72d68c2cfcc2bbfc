package org.splinetracer.internal.imagej.field;

import org.splinetracer.internal.imagej.widget.InkSwatches;
import org.splinetracer.options.ExportOptions;

/** The colour of the ink: typed, or chosen from some usual inks or from all colours. */
public final class ColourRow extends TextRow {
    private final InkSwatches swatches = new InkSwatches(this::setText);

    public ColourRow() {
        super(ExportOptions.COLOUR);
        setMiddle(swatches);
    }

    @Override
    protected void showValue(String value) {
        swatches.select(text());
    }
}
