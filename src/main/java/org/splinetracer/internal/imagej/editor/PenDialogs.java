package org.splinetracer.internal.imagej.editor;

import javax.swing.JLabel;
import javax.swing.JTextField;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.internal.edit.PenChange;
import org.splinetracer.internal.edit.StrokeWidths;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.imagej.widget.FlatSlider;
import org.splinetracer.internal.imagej.widget.FormPanel;
import org.splinetracer.internal.imagej.widget.InkSwatches;
import org.splinetracer.internal.imagej.widget.Theme;
import org.splinetracer.internal.io.text.Decimals;
import org.splinetracer.options.ExportOptions;

/** The dialogs that give the selected curves a colour or a width. */
final class PenDialogs {

    /** The slider runs from a quarter of the present width to four times it. */
    private static final int STEPS_PER_DOUBLING = 50;

    private static final int DOUBLINGS = 2;
    private static final int FIELD_COLUMNS = 6;

    private PenDialogs() {}

    static void askColour(EditorManager manager, ImageEditor on) {
        int present = on.editor.selectedCurves().get(0).colour().orElse(0);
        JTextField field = new JTextField(Decimals.colour(present), FIELD_COLUMNS);
        PreviewDialog dialog = new PreviewDialog(manager, on, "Colour", field, text -> PenChange.colour(rgb(text)));
        InkSwatches inks = new InkSwatches(field::setText);
        dialog.onText(inks::select);
        dialog.open(inks, FormPanel.leftAligned(field));
    }

    private static int rgb(String text) {
        return Integer.decode(ExportOptions.COLOUR.parse(text));
    }

    static void askWidth(EditorManager manager, ImageEditor on) {
        double present = StrokeWidths.mean(StrokeWidths.strokesAmong(on.editor.selectedCurves()))
                .orElse(1);
        JTextField field = new JTextField(text(present), FIELD_COLUMNS);
        PreviewDialog dialog = new PreviewDialog(
                manager, on, "Pen Width", field, text -> PenChange.width(Decimals.parse(text, Double.NaN)));
        FlatSlider slider = new FlatSlider(-DOUBLINGS * STEPS_PER_DOUBLING, DOUBLINGS * STEPS_PER_DOUBLING);
        slider.setActive(true);
        slider.addChangeListener(event -> {
            if (!field.hasFocus() || slider.getValueIsAdjusting()) {
                field.setText(text(present * Math.pow(2, (double) slider.getValue() / STEPS_PER_DOUBLING)));
            }
        });
        JLabel unit = Theme.label("", Theme::secondaryText);
        Calibration scale = Scans.calibration(on.image);
        dialog.onText(text -> {
            double width = Decimals.parse(text, Double.NaN);
            boolean physical = width > 0 && !scale.unit().equals(Calibration.PIXELS.unit());
            unit.setText(physical ? "px, or " + text(width * scale.pixelWidth()) + " " + scale.unit() : "px");
            if (width > 0 && field.hasFocus() && !slider.getValueIsAdjusting()) {
                slider.setValue((int) Math.round(STEPS_PER_DOUBLING * Math.log(width / present) / Math.log(2)));
            }
        });
        dialog.open(slider, FormPanel.leftAligned(field, unit));
    }

    private static String text(double length) {
        return Decimals.appendDigits(new StringBuilder(), length, 3).toString();
    }
}
