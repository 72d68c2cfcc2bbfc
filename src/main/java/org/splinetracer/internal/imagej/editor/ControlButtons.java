package org.splinetracer.internal.imagej.editor;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.splinetracer.internal.edit.Precondition;
import org.splinetracer.internal.imagej.widget.FlatButton;
import org.splinetracer.internal.imagej.widget.FormPanel;
import org.splinetracer.internal.imagej.widget.Theme;

/** Makes the panel's buttons from the {@link Controls}, and keeps them enabled and pressed as those are. */
final class ControlButtons {
    private static final int ICONS_IN_A_ROW = 8;
    private static final int CAPTION_WIDTH = 54;
    private static final int GAP = 4;

    private final Controls controls;
    private final Map<Control, FlatButton> buttons = new LinkedHashMap<>();

    ControlButtons(Controls controls) {
        this.controls = controls;
    }

    /** An empty form, whose captions are as wide as those of the panel's other forms. */
    FormPanel form() {
        return new FormPanel(CAPTION_WIDTH);
    }

    /** The commands with their names, and then the history. The last command, Help, is an icon at the far end. */
    JComponent commandBar() {
        List<Control> commands = controls.in(ControlGroup.COMMANDS);
        List<Control> small = new ArrayList<>(controls.in(ControlGroup.HISTORY));
        small.add(commands.get(commands.size() - 1));
        JPanel named = new JPanel(new GridLayout(1, 0, Theme.scaled(GAP), 0));
        for (Control command : commands.subList(0, commands.size() - 1)) {
            named.add(kept(
                    command,
                    new FlatButton(command.label, command.icon.icon(), FlatButton.Emphasis.MEDIUM, command.action)));
        }
        JPanel bar = new JPanel(new BorderLayout(Theme.scaled(GAP), 0));
        bar.add(named, BorderLayout.CENTER);
        bar.add(icons(small, small.size()), BorderLayout.EAST);
        return bar;
    }

    /** Adds a row of icons for each group that has controls. */
    void addIcons(FormPanel form, ControlGroup... groups) {
        for (ControlGroup group : groups) {
            if (!controls.in(group).isEmpty()) {
                form.addRow(
                        Theme.label(group.title, Theme::secondaryText),
                        FormPanel.leftAligned(icons(controls.in(group), ICONS_IN_A_ROW)));
            }
        }
    }

    /** Adds a row with the names of a group's controls, of which one is on. */
    void addWords(FormPanel form, ControlGroup group) {
        JPanel row = new JPanel(new GridLayout(1, 0, 1, 0));
        row.setBorder(Theme.padding(2, 0, 0));
        for (Control control : controls.in(group)) {
            FlatButton button = new FlatButton(control.label, null, FlatButton.Emphasis.LOW, control.action);
            button.setBorder(Theme.padding(4, 2, 4));
            row.add(kept(control, button));
        }
        form.addRow(Theme.label(group.title, Theme::secondaryText), row);
    }

    private JComponent icons(List<Control> group, int columns) {
        JPanel grid = new JPanel(new GridLayout(0, columns, 1, 1));
        group.forEach(control -> grid.add(kept(control, FlatButton.of(control.icon, control.label, control.action))));
        return grid;
    }

    private FlatButton kept(Control control, FlatButton button) {
        button.setToolTipText(control.tooltip(true));
        buttons.put(control, button);
        return button;
    }

    void update(Set<Precondition> met) {
        buttons.forEach((control, button) -> {
            button.setSelected(control.isOn());
            if (button.isEnabled() != control.applies(met)) {
                button.setEnabled(control.applies(met));
                button.setToolTipText(control.tooltip(button.isEnabled()));
            }
        });
    }
}
