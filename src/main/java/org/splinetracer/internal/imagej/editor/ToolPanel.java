package org.splinetracer.internal.imagej.editor;

import ij.IJ;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Product;
import org.splinetracer.internal.edit.Precondition;
import org.splinetracer.internal.imagej.WindowPlacement;
import org.splinetracer.internal.imagej.widget.Disclosure;
import org.splinetracer.internal.imagej.widget.FormPanel;
import org.splinetracer.internal.imagej.widget.Theme;
import org.splinetracer.internal.imagej.widget.WrappedText;

/** The window of the Spline Tool. It never takes the keyboard, so the keys keep working on the image. */
final class ToolPanel {
    private static final int MARGIN = 8;
    private static final int MESSAGE_LINES = 2;

    private final JDialog window = new JDialog(IJ.getInstance(), Product.NAME);
    private final WrappedText message = new WrappedText(MESSAGE_LINES);
    private final ControlButtons buttons;
    private final Controls controls;
    private final CurveList list;
    private final JComponent more;
    private String said = "";
    private boolean placed;

    /** The height that the window gained when it was unfolded. */
    private int growth;

    ToolPanel(EditorManager manager, ToolSettings settings, Controls controls) {
        this.controls = controls;
        buttons = new ControlButtons(controls);
        list = new CurveList(manager, settings);
        more = foldedRows(new SettingChoices(manager, settings));
        JPanel top = new JPanel(new BorderLayout());
        top.add(buttons.commandBar(), BorderLayout.NORTH);
        top.add(rows(), BorderLayout.CENTER);
        top.add(new Disclosure("More", more, this::fitFoldedRows), BorderLayout.SOUTH);
        JPanel content = new JPanel(new BorderLayout(0, Theme.scaled(MARGIN / 2)));
        content.setBorder(Theme.padding(MARGIN, MARGIN, MARGIN / 2));
        content.add(top, BorderLayout.NORTH);
        content.add(list.component(), BorderLayout.CENTER);
        content.add(message, BorderLayout.SOUTH);
        window.setContentPane(content);
        window.setFocusableWindowState(false);
        window.pack();
        window.setMinimumSize(new Dimension(window.getWidth(), window.getHeight() / 2));
    }

    private JComponent rows() {
        FormPanel rows = buttons.form();
        rows.setBorder(Theme.padding(MARGIN, 0, 0));
        buttons.addIcons(rows, ControlGroup.TOOLS);
        buttons.addWords(rows, ControlGroup.REPRESENTATION);
        rows.addSeparator();
        buttons.addIcons(rows, ControlGroup.POINTS, ControlGroup.CURVES, ControlGroup.FINISH, ControlGroup.ORDER);
        rows.addSeparator();
        return rows;
    }

    private JComponent foldedRows(SettingChoices choices) {
        FormPanel rows = buttons.form();
        buttons.addIcons(rows, ControlGroup.VIEWS, ControlGroup.SHAPES, ControlGroup.IMAGEJ);
        choices.addTo(rows);
        return rows;
    }

    /** The list keeps its height, as far as the screen has room. */
    private void fitFoldedRows() {
        int before = window.getHeight();
        window.setSize(window.getWidth(), before + (more.isVisible() ? more.getPreferredSize().height : -growth));
        WindowPlacement.keepOnScreen(window);
        growth = window.getHeight() - before;
        window.validate();
    }

    /** Shows the panel. At first, or if it covers the image, it goes beside that, and clear of the toolbar if it can. */
    void show(@Nullable Window image) {
        if (!placed || (image != null && coversNeedlessly(image))) {
            placed = image != null;
            Rectangle toolbar = IJ.getInstance().getBounds();
            WindowPlacement.place(window, image == null ? IJ.getInstance() : image, MARGIN);
            if (window.getBounds().intersects(toolbar)) {
                int lowest = (int) GUI.getMaxWindowBounds(window).getMaxY() - window.getHeight();
                window.setLocation(
                        window.getX(), Math.max(window.getY(), Math.min(lowest, toolbar.y + toolbar.height + MARGIN)));
            }
        }
        window.setVisible(true);
    }

    /** Whether the panel lies over an image although the screen is wide enough for both. */
    private boolean coversNeedlessly(Window image) {
        return window.getBounds().intersects(image.getBounds())
                && image.getWidth() + window.getWidth() + MARGIN <= GUI.getMaxWindowBounds(image).width;
    }

    void hide() {
        list.clear();
        window.setVisible(false);
    }

    /** Shows a message; or, for an empty one, what the chosen tool does. */
    void say(String sentence) {
        said = sentence;
        showMessage();
    }

    private void showMessage() {
        if (said.isEmpty()) {
            Stream.concat(controls.in(ControlGroup.TOOLS).stream(), controls.in(ControlGroup.ORDER).stream())
                    .filter(Control::isOn)
                    .forEach(tool -> message.show(tool.label + ": " + tool.help + ".", Theme::secondaryText));
        } else {
            message.show(said, Theme::text);
        }
    }

    /** Shows the curves of an editor, or of none, and enables what applies to its selection. */
    void update(@Nullable ImageEditor on) {
        Set<Precondition> met = Collections.emptySet();
        if (on == null) {
            list.clear();
        } else {
            synchronized (on.document) {
                met = on.editor.preconditionsMet();
                list.show(on);
            }
        }
        buttons.update(met);
        showMessage();
    }
}
