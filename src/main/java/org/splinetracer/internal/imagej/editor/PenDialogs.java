package org.splinetracer.internal.imagej.editor;

import java.awt.Color;
import java.awt.GridLayout;
import javax.swing.JColorChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.internal.edit.PenChange;
import org.splinetracer.internal.edit.StrokeWidths;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.imagej.widget.FlatButton;
import org.splinetracer.internal.imagej.widget.Form;
import org.splinetracer.internal.imagej.widget.Pictogram;
import org.splinetracer.internal.imagej.widget.Theme;
import org.splinetracer.internal.io.text.Decimals;
import org.splinetracer.options.ExportOptions;

/** The dialogs that give the selected curves a colour or a width. */
final class PenDialogs {
    private static final String[] INK_NAMES = {"Black", "Grey", "Navy", "Blue", "Green", "Red", "Purple", "White"};
    private static final int[] INKS = {0x000000, 0x555555, 0x1a2b6d, 0x1d4ed8, 0x15803d, 0xc81e1e, 0x7e22ce, 0xffffff};

    /** The slider runs from a quarter of the present width to four times it. */
    private static final int STEPS_PER_DOUBLING = 50;

    private static final int DOUBLINGS = 2;
    private static final int FIELD_COLUMNS = 6;

    private PenDialogs() {}

    static void askColour(EditorManager manager, ImageEditor on) {
        int present = on.editor.selectedCurves().get(0).colour().orElse(0);
        JTextField field = new JTextField(Decimals.colour(present), FIELD_COLUMNS);
        PreviewDialog dialog = new PreviewDialog(manager, on, "Colour", field, text -> PenChange.colour(rgb(text)));
        JPanel inks = new JPanel(new GridLayout(1, 0));
        for (int i = 0; i < INKS.length; i++) {
            Color ink = new Color(INKS[i]);
            Pictogram swatch = Pictogram.EMPTY
                    .in(Theme::disabledText)
                    .dot(10, 10, 9.5)
                    .in(() -> ink)
                    .dot(10, 10, 8.5);
            FlatButton button = FlatButton.of(swatch, INK_NAMES[i], () -> field.setText(text(ink)));
            button.setToolTipText(INK_NAMES[i]);
            button.setFocusable(false);
            dialog.onText(text -> button.setSelected(text.equalsIgnoreCase(text(ink))));
            inks.add(button);
        }
        FlatButton other = new FlatButton("Other...", null, FlatButton.Emphasis.MEDIUM, () -> {
            Color chosen = JColorChooser.showDialog(field, "Other Colour", new Color(present));
            field.setText(chosen == null ? field.getText() : text(chosen));
        });
        dialog.open(inks, Form.leftAligned(field, other));
    }

    private static String text(Color colour) {
        return Decimals.colour(colour.getRGB() & 0xffffff);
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
        JSlider slider = new JSlider(-DOUBLINGS * STEPS_PER_DOUBLING, DOUBLINGS * STEPS_PER_DOUBLING, 0);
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
        dialog.open(slider, Form.leftAligned(field, unit));
    }

    private static String text(double length) {
        return Decimals.appendDigits(new StringBuilder(), length, 3).toString();
    }
}
