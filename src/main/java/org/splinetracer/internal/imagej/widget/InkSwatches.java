package org.splinetracer.internal.imagej.widget;

import java.awt.Color;
import java.awt.GridLayout;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JColorChooser;
import javax.swing.JPanel;
import org.splinetracer.internal.io.text.Decimals;

/** A button for each of some usual inks, and one that offers every colour. Colours are texts such as {@code #1a2b6d}. */
@SuppressWarnings("serial")
public final class InkSwatches extends JPanel {
    private static final String[] NAMES = {"Black", "Grey", "Navy", "Blue", "Green", "Red", "Purple", "White"};
    private static final int[] INKS = {0x000000, 0x555555, 0x1a2b6d, 0x1d4ed8, 0x15803d, 0xc81e1e, 0x7e22ce, 0xffffff};
    private static final String OTHER = "Other Colour";
    private static final int ICON_SIZE = 16;

    private final Map<String, FlatButton> buttons = new LinkedHashMap<>();
    private Color present = Color.BLACK;

    public InkSwatches(Consumer<String> onChoice) {
        super(new GridLayout(1, 0));
        for (int i = 0; i < INKS.length; i++) {
            Color ink = new Color(INKS[i]);
            String text = Decimals.colour(INKS[i]);
            Pictogram swatch = Pictogram.EMPTY
                    .in(Theme::disabledText)
                    .dot(10, 10, 10)
                    .in(() -> ink)
                    .dot(10, 10, 9);
            buttons.put(text, addButton(swatch, NAMES[i], () -> onChoice.accept(text)));
        }
        addButton(Icons.COLOUR, OTHER, () -> {
            Color chosen = JColorChooser.showDialog(this, OTHER, present);
            if (chosen != null) {
                onChoice.accept(Decimals.colour(chosen.getRGB() & 0xffffff));
            }
        });
    }

    private FlatButton addButton(Pictogram icon, String name, Runnable action) {
        FlatButton button = FlatButton.of(icon, name, action);
        button.setIcon(icon.icon(ICON_SIZE));
        button.setBorder(Theme.padding(3, 3, 3));
        button.setToolTipText(name);
        button.setFocusable(false);
        add(button);
        return button;
    }

    /** Marks the ink that a text names, if it names one. */
    public void select(String text) {
        buttons.forEach((ink, button) -> button.setSelected(ink.equalsIgnoreCase(text)));
        present = text.matches("#\\p{XDigit}{6}") ? Color.decode(text) : present;
    }
}
