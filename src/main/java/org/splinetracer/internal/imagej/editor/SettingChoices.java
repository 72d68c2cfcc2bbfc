package org.splinetracer.internal.imagej.editor;

import java.util.function.Consumer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.imagej.widget.FormPanel;
import org.splinetracer.internal.imagej.widget.Theme;
import org.splinetracer.options.FitOptions;

/** The panel's rows for the {@link ToolSettings} that have a value. The panel takes no keys, so each is chosen from a list. */
final class SettingChoices {
    private static final String[] TOLERANCES = {
        "0.1", "0.2", "0.3", "0.5", "0.75", "1", "1.5", "2", "3", "5", "10", "20"
    };
    private static final String[] POLARITIES = {Settings.AUTO, "dark", "light"};
    private static final String[] WIDTHS = {Settings.AUTO, "2", "4", "8", "16", "32", "64"};

    private final EditorManager manager;
    private final ToolSettings settings;

    SettingChoices(EditorManager manager, ToolSettings settings) {
        this.manager = manager;
        this.settings = settings;
    }

    void addTo(FormPanel form) {
        form.addRow(
                Theme.label("Simplify", Theme::secondaryText),
                FormPanel.leftAligned(
                        choice(
                                "Tolerance",
                                "How far Simplify may move a curve.",
                                TOLERANCES,
                                FitOptions.TOLERANCE.format(settings.tolerance),
                                value -> settings.tolerance = Double.parseDouble(value)),
                        Theme.label("px tolerance", Theme::secondaryText)));
        form.addRow(
                Theme.label("Lines", Theme::secondaryText),
                FormPanel.leftAligned(
                        choice(
                                "Polarity",
                                "Whether Follow and Snap look for dark or for light lines.",
                                POLARITIES,
                                settings.polarity,
                                value -> settings.polarity = value),
                        choice(
                                "Line width",
                                "The width of the lines, or of the blur of the edges, that Follow, Edge and Snap look for.",
                                WIDTHS,
                                settings.lineWidth,
                                value -> settings.lineWidth = value),
                        Theme.label("px wide", Theme::secondaryText)));
    }

    private JComponent choice(String name, String help, String[] values, String first, Consumer<String> change) {
        JComboBox<String> box = new JComboBox<>(values);
        box.setSelectedItem(first);
        box.setMaximumRowCount(values.length);
        box.setFont(Theme.font());
        box.setToolTipText(Theme.tooltip(name, help));
        box.addActionListener(event -> manager.choose(() -> change.accept(values[box.getSelectedIndex()])));
        return box;
    }
}
