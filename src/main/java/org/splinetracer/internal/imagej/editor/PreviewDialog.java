package org.splinetracer.internal.imagej.editor;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.edit.PenChange;
import org.splinetracer.internal.imagej.WindowPlacement;
import org.splinetracer.internal.imagej.widget.FlatButton;
import org.splinetracer.internal.imagej.widget.Theme;
import org.splinetracer.internal.imagej.widget.WrappedText;

/** A small modal dialog around one text field, whose value is shown on the image at once and takes effect with OK. */
final class PreviewDialog {
    private static final int MARGIN = 10;
    private static final int WIDTH = 250;

    private final EditorManager manager;
    private final ImageEditor on;
    private final JTextField field;
    private final Function<String, PenChange> parser;
    private final JDialog window;
    private final WrappedText problem = new WrappedText(2);
    private final FlatButton ok = new FlatButton("OK", null, FlatButton.Emphasis.HIGH, this::accept);
    private final List<Consumer<String>> listeners = new ArrayList<>();
    private @Nullable PenChange change;
    private boolean accepted;

    /** @param parser throws a {@link SplineException} for a text that is not a value */
    PreviewDialog(
            EditorManager manager, ImageEditor on, String title, JTextField field, Function<String, PenChange> parser) {
        this.manager = manager;
        this.on = on;
        this.field = field;
        this.parser = parser;
        window = new JDialog(on.image.getWindow(), title, true);
        field.setFont(Theme.font());
    }

    /** The listener gets the field's text at first, and after each change. */
    void onText(Consumer<String> listener) {
        listeners.add(listener);
    }

    /** Opens the dialog with two rows, once the edit that asks for it has let go of the document. */
    void open(JComponent upper, JComponent lower) {
        JPanel rows = new JPanel(new BorderLayout(0, Theme.scaled(MARGIN)));
        rows.add(upper, BorderLayout.NORTH);
        rows.add(lower, BorderLayout.CENTER);
        JPanel buttons = new JPanel(new GridLayout(1, 2, Theme.scaled(MARGIN / 2), 0));
        buttons.add(new FlatButton("Cancel", null, FlatButton.Emphasis.MEDIUM, window::dispose));
        buttons.add(ok);
        JPanel bottom = new JPanel(new BorderLayout());
        bottom.add(problem, BorderLayout.NORTH);
        bottom.add(buttons, BorderLayout.EAST);
        JPanel content = new JPanel(new BorderLayout());
        content.setBorder(Theme.padding(MARGIN, MARGIN, MARGIN));
        content.add(rows, BorderLayout.NORTH);
        content.add(bottom, BorderLayout.SOUTH);
        Dimension size = content.getPreferredSize();
        content.setPreferredSize(new Dimension(Math.max(size.width, Theme.scaled(WIDTH)), size.height));
        window.setContentPane(content);
        listen();
        EventQueue.invokeLater(this::run);
    }

    private void listen() {
        window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        window.getRootPane().setDefaultButton(ok);
        window.getRootPane()
                .registerKeyboardAction(
                        event -> window.dispose(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                changedUpdate(event);
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                changedUpdate(event);
            }

            @Override
            public void changedUpdate(DocumentEvent event) {
                // Replacing the text empties the field first, which is not a value to complain of.
                EventQueue.invokeLater(PreviewDialog.this::update);
            }
        });
    }

    /** The curves are shown as ink meanwhile, and after OK, since the change would not be seen otherwise. */
    private void run() {
        boolean inked = manager.settings.views.contains(View.INK);
        window.pack();
        window.setResizable(false);
        manager.choose(() -> manager.settings.views.add(View.INK));
        update();
        WindowPlacement.place(window, window.getOwner(), MARGIN);
        field.selectAll();
        field.requestFocusInWindow();
        window.setVisible(true);
        PenChange chosen = accepted ? change : null;
        on.edit(() -> {
            on.editor.preview(null);
            if (chosen != null) {
                on.editor.apply(chosen);
            }
        });
        if (chosen == null && !inked) {
            manager.choose(() -> manager.settings.views.remove(View.INK));
        }
    }

    private void update() {
        if (!window.isDisplayable()) {
            return;
        }
        listeners.forEach(listener -> listener.accept(field.getText().trim()));
        try {
            PenChange parsed = parser.apply(field.getText().trim());
            change = parsed;
            problem.show("", Theme::text);
            on.edit(() -> on.editor.preview(parsed));
        } catch (SplineException wrong) {
            change = null;
            problem.show(String.valueOf(wrong.getMessage()), Theme::error);
        }
        ok.setEnabled(change != null);
    }

    private void accept() {
        update();
        if (change != null) {
            accepted = true;
            window.dispose();
        }
    }
}
