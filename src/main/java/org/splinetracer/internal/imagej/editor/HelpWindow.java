package org.splinetracer.internal.imagej.editor;

import static org.splinetracer.internal.edit.Pointer.COMMAND_KEY;

import ij.IJ;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.KeyEvent;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.imagej.WindowPlacement;
import org.splinetracer.internal.imagej.widget.FormPanel;
import org.splinetracer.internal.imagej.widget.Pictogram;
import org.splinetracer.internal.imagej.widget.Theme;

/** A list of the pointer's gestures, and of every {@link Control} with its icon and key. */
final class HelpWindow {
    private static final int NAME_WIDTH = 140;
    private static final int KEY_WIDTH = 80;
    private static final int HEIGHT = 560;
    private static final int MARGIN = 12;

    /** Each gesture or key, and what it does. */
    private static final String[][] GESTURES = {
        {"Click", "Select a curve, and then one of its points. Between them, insert a point"},
        {"Shift-click", "Add to the selection. While drawing, add a corner"},
        {"Drag", "Move what is under the pointer, or select what is inside a box"},
        {"Right click", "List what applies under the pointer"},
        {"Enter, double click", "End the curve that is being drawn"},
        {"Esc", "Cancel a drag, end the curve, or deselect"},
        {"Arrow keys", "Move the selection by 1 px; with Shift 10 px, with Alt or " + COMMAND_KEY + " 0.1 px"},
        {"Space-drag, + and -", "Pan and zoom"},
        {"In the list", "Drag rows to change the order. Double-click one to rename its curve"}
    };

    private static @Nullable JDialog window;

    private HelpWindow() {}

    static void show(Controls controls) {
        if (window == null) {
            window = create(controls);
        }
        window.setVisible(true);
        window.toFront();
    }

    private static JDialog create(Controls controls) {
        JScrollPane pane = new JScrollPane(
                page(controls), JScrollPane.VERTICAL_SCROLLBAR_ALWAYS, JScrollPane.HORIZONTAL_SCROLLBAR_AS_NEEDED);
        pane.setBorder(null);
        pane.getVerticalScrollBar().setUnitIncrement(Theme.scaled(Pictogram.GRID));
        JDialog dialog = new JDialog(IJ.getInstance(), SplineTool.NAME + " Help");
        dialog.setContentPane(pane);
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.setVisible(false),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        dialog.pack();
        dialog.setSize(dialog.getWidth(), Theme.scaled(HEIGHT));
        GUI.centerOnImageJScreen(dialog);
        WindowPlacement.keepOnScreen(dialog);
        return dialog;
    }

    private static JComponent page(Controls controls) {
        FormPanel page = new FormPanel(NAME_WIDTH);
        page.setBorder(Theme.padding(0, MARGIN, MARGIN));
        addHeading(page, "Pointer and keys");
        for (String[] gesture : GESTURES) {
            page.addRow(Theme.label(gesture[0], Theme::accent), Theme.label(gesture[1] + ".", Theme::text));
        }
        for (ControlGroup group : ControlGroup.values()) {
            addHeading(page, group.title);
            controls.in(group).forEach(control -> addControl(page, control));
        }
        return page;
    }

    private static void addHeading(FormPanel page, String title) {
        JLabel heading = Theme.label(title, Theme::text);
        heading.setFont(Theme.boldFont());
        heading.setBorder(Theme.padding(MARGIN, 0, 0));
        page.addRow(heading);
        page.addSeparator();
    }

    private static void addControl(FormPanel page, Control control) {
        JLabel name = Theme.label(control.label, Theme::text);
        name.setIcon(control.icon.icon());
        name.setIconTextGap(Theme.scaled(MARGIN / 2));
        JLabel key = Theme.label(control.key(), Theme::accent);
        key.setPreferredSize(new Dimension(Theme.scaled(KEY_WIDTH), 1));
        JPanel rest = new JPanel(new BorderLayout());
        rest.add(key, BorderLayout.WEST);
        rest.add(Theme.label(control.help + ".", Theme::text), BorderLayout.CENTER);
        page.addRow(name, rest);
    }
}
