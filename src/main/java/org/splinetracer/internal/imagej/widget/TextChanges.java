package org.splinetracer.internal.imagej.widget;

import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;

/** One listener for every change to a field's text, where Swing asks for three. */
public final class TextChanges implements DocumentListener {
    private final Runnable listener;

    private TextChanges(Runnable listener) {
        this.listener = listener;
    }

    /** The listener must not change the field's text. */
    public static void listen(JTextComponent field, Runnable listener) {
        field.getDocument().addDocumentListener(new TextChanges(listener));
    }

    @Override
    public void insertUpdate(DocumentEvent event) {
        listener.run();
    }

    @Override
    public void removeUpdate(DocumentEvent event) {
        listener.run();
    }

    @Override
    public void changedUpdate(DocumentEvent event) {}
}
