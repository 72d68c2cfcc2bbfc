package org.splinetracer.internal.imagej.widget;

import ij.gui.GUI;
import java.awt.Dimension;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.imagej.WindowPlacement;

/**
 * A dialog that is not modal, for whose answer a command's thread waits. It opens beside its owner, stays above it and
 * closes with it.
 *
 * @param <T> the type of the answer
 */
@SuppressWarnings("serial")
public final class AnswerWindow<T> extends JDialog {
    /** About what the frame adds to a window after it is first measured, in pixels. */
    private static final int FRAME_ALLOWANCE = 10;

    private final CompletableFuture<Optional<T>> closed = new CompletableFuture<>();
    private final @Nullable Window owner;
    private Optional<T> answer = Optional.empty();

    public AnswerWindow(@Nullable Window owner, String title) {
        super(owner, title);
        this.owner = owner;
        setDefaultCloseOperation(DISPOSE_ON_CLOSE);
        getRootPane()
                .registerKeyboardAction(
                        event -> dispose(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                closed.complete(answer);
            }
        });
    }

    /** Shows the window. Enter presses the default button, and Esc cancels. */
    public void open(JComponent content, JButton defaultButton) {
        setContentPane(content);
        getRootPane().setDefaultButton(defaultButton);
        pack();
        setMinimumSize(new Dimension(getWidth(), getHeight() / 2));
        if (owner == null) {
            GUI.centerOnImageJScreen(this);
        } else {
            WindowPlacement.place(this, owner, FRAME_ALLOWANCE);
        }
        WindowPlacement.keepOnScreen(this);
        // A window that asks for the focus on a disabled button gets none at all.
        if (defaultButton.isEnabled()) {
            defaultButton.requestFocusInWindow();
        }
        setVisible(true);
        toFront();
    }

    /** Takes the height that its content needs, as far as the screen allows. */
    public void fitHeight() {
        setSize(getWidth(), getPreferredSize().height);
        WindowPlacement.keepOnScreen(this);
        validate();
    }

    /** As {@link #fitHeight}, if it is open and too low. */
    public void growToFit() {
        if (isVisible() && getPreferredSize().height > getHeight()) {
            fitHeight();
        }
    }

    /** Closes the window with an answer. Closing it in any other way cancels. */
    public void answer(T value) {
        answer = Optional.of(value);
        dispose();
    }

    /** Waits until the window has closed; empty after Cancel. Not for the event thread. */
    public Optional<T> awaitAnswer() {
        return closed.join();
    }
}
