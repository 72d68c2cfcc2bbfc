package org.splinetracer.internal.imagej.widget;

import java.awt.Color;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JTextArea;
import javax.swing.plaf.basic.BasicTextAreaUI;
import javax.swing.text.DefaultCaret;

/** Plain text that wraps to the width that it is given, and looks like a label. */
@SuppressWarnings("serial")
public final class WrappedText extends JTextArea {
    /** The most letters in a line that {@link #wrap} gives. */
    public static final int LINE_LENGTH = 60;

    private Supplier<Color> colour = Theme::text;

    /** It has room for this many lines, and asks for more if its text needs them. */
    public WrappedText(int lines) {
        super(lines, 1);
        setLineWrap(true);
        setWrapStyleWord(true);
        setEditable(false);
        setFocusable(false);
        setOpaque(false);
        setBorder(BorderFactory.createEmptyBorder());
        setFont(Theme.font());
        ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    }

    /** Breaks text between its words into lines that fit a dialog, for a component that cannot wrap. */
    public static String wrap(String text) {
        return text.replaceAll("\\G(?=.{" + (LINE_LENGTH + 1) + "})(.{1," + LINE_LENGTH + "}|\\S+) ", "$1\n");
    }

    /** Shows a text in one of the {@link Theme}'s colours. */
    public void show(String text, Supplier<Color> newColour) {
        colour = newColour;
        if (!text.equals(getText())) {
            setText(text);
        }
        repaint();
    }

    @Override
    public Color getForeground() {
        // The superclass's constructor asks too, before the field is set.
        return colour == null ? Theme.text() : colour.get();
    }

    /** Some looks paint a background even behind a text area that is not opaque. */
    @Override
    public void updateUI() {
        setUI(new BasicTextAreaUI());
    }
}
