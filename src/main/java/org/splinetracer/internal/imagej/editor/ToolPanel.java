package org.splinetracer.internal.imagej.editor;

import ij.IJ;
import ij.Prefs;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.SpinnerListModel;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Product;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.imagej.WindowPlacement;

/** The palette of the Spline Tool. It never takes the keyboard, so the keys keep working on the image. */
final class ToolPanel {
    private static final int COLUMNS = 4;
    private static final int GAP = 2;
    private static final int MARGIN = 6;
    private static final Double[] TOLERANCES = {0.1, 0.2, 0.3, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 5.0, 10.0, 20.0};

    final CurveList list;

    private final JDialog window = new JDialog(IJ.getInstance(), Product.NAME);
    private final JTextArea message = new JTextArea(2, 1);
    private final List<Runnable> updates = new ArrayList<>();
    private final Font font = new Font(Font.SANS_SERIF, Font.PLAIN, (int) Math.round(11 * Prefs.getGuiScale()));
    private boolean placed;

    ToolPanel(EditorManager manager, ToolSettings settings, Controls controls) {
        list = new CurveList(manager, settings);
        Box below = Box.createVerticalBox();
        controls.groups.forEach((title, group) -> below.add(group(title, group)));
        below.add(choice(
                "Simplify to within (px) ",
                "How far Simplify may move a curve",
                Arrays.asList(TOLERANCES),
                settings.tolerance,
                value -> manager.choose(() -> settings.tolerance = value)));
        below.add(lineChoices(manager, settings));
        message.setLineWrap(true);
        message.setWrapStyleWord(true);
        message.setEditable(false);
        message.setOpaque(false);
        message.setFont(font);
        below.add(message);
        JPanel content = new JPanel(new BorderLayout());
        content.setBorder(BorderFactory.createEmptyBorder(MARGIN, MARGIN, MARGIN, MARGIN));
        content.add(list.component(), BorderLayout.CENTER);
        content.add(below, BorderLayout.SOUTH);
        window.setContentPane(content);
        window.setFocusableWindowState(false);
        window.pack();
    }

    private JComponent group(String title, List<Control> controls) {
        JLabel heading = new JLabel(title);
        heading.setFont(font.deriveFont(Font.BOLD));
        heading.setBorder(BorderFactory.createEmptyBorder(MARGIN, 0, GAP, 0));
        JPanel buttons =
                new JPanel(new GridLayout(0, controls.size() == COLUMNS + 1 ? COLUMNS + 1 : COLUMNS, GAP, GAP));
        controls.forEach(control -> buttons.add(button(control)));
        JPanel group = new JPanel(new BorderLayout());
        group.add(heading, BorderLayout.NORTH);
        group.add(buttons, BorderLayout.CENTER);
        return group;
    }

    private Component button(Control control) {
        BooleanSupplier state = control.state;
        AbstractButton button = state == null ? new JButton(control.label) : new JToggleButton(control.label);
        button.setFont(font);
        button.setMargin(new Insets(GAP, GAP, GAP, GAP));
        button.setToolTipText(control.tooltip());
        button.addActionListener(event -> control.action.run());
        if (state != null) {
            updates.add(() -> button.setSelected(state.getAsBoolean()));
        }
        return button;
    }

    /** A row with a label and a choice of values. The panel takes no keys, so nothing can be typed. */
    private <T> JComponent choice(String text, String help, List<T> values, T value, Consumer<T> change) {
        JSpinner spinner = new JSpinner(new SpinnerListModel(values));
        spinner.setValue(value);
        ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField().setColumns(3);
        spinner.setToolTipText(help);
        spinner.addChangeListener(event -> change.accept(values.get(values.indexOf(spinner.getValue()))));
        JLabel label = new JLabel(text);
        label.setFont(font);
        JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, GAP));
        row.add(label);
        row.add(spinner);
        return row;
    }

    private JComponent lineChoices(EditorManager manager, ToolSettings settings) {
        JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, 0));
        row.add(choice(
                "Lines ",
                "Whether Follow and Snap look for dark or for light lines",
                Arrays.asList(Settings.AUTO, "dark", "light"),
                settings.polarity,
                value -> manager.choose(() -> settings.polarity = value)));
        row.add(choice(
                "  Width (px) ",
                "The width of the lines, or of the blur of the edges, that Follow, Edge and Snap look for",
                Arrays.asList(Settings.AUTO, "2", "4", "8", "16", "32", "64"),
                settings.lineWidth,
                value -> manager.choose(() -> settings.lineWidth = value)));
        return row;
    }

    /** Shows the panel: at first beside an image, and clear of the toolbar as far as the screen allows. */
    void show(@Nullable Window image) {
        if (!placed) {
            placed = true;
            Rectangle toolbar = IJ.getInstance().getBounds();
            WindowPlacement.place(window, image == null ? IJ.getInstance() : image, 2 * MARGIN);
            if (window.getBounds().intersects(toolbar)) {
                int lowest = (int) GUI.getMaxWindowBounds(window).getMaxY() - window.getHeight();
                window.setLocation(
                        window.getX(), Math.max(window.getY(), Math.min(lowest, toolbar.y + toolbar.height + MARGIN)));
            }
        }
        window.setVisible(true);
    }

    void hide() {
        window.setVisible(false);
    }

    void say(String sentence) {
        message.setText(sentence);
    }

    void showChoices() {
        updates.forEach(Runnable::run);
    }
}
