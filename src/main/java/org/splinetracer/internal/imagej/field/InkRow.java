package org.splinetracer.internal.imagej.field;

import java.awt.Color;
import java.awt.GridLayout;
import java.util.Optional;
import javax.swing.JPanel;
import org.splinetracer.internal.imagej.widget.FlatButton;
import org.splinetracer.internal.imagej.widget.Icons;
import org.splinetracer.internal.imagej.widget.Pictogram;
import org.splinetracer.internal.imagej.widget.Theme;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.options.TraceOptions.Pen;

/** The ink: dark, light, or a colour that is typed or picked from the image. */
public final class InkRow extends TextRow {
    private static final int ICON_SIZE = 16;

    private final FlatButton dark = button("Dark", Pen.DARK);
    private final FlatButton light = button("Light", Pen.LIGHT);
    private final FlatButton pick;
    private final JPanel buttons = new JPanel(new GridLayout(1, 0, Theme.scaled(2), 0));

    /** A row without Pick, for a dialog that has no image. */
    InkRow() {
        this(Optional.empty());
        buttons.remove(pick);
    }

    /** @param picking waits for a click on the ink; it is absent if the image has no colours */
    public InkRow(Optional<Runnable> picking) {
        super(TraceOptions.INK);
        pick = new FlatButton("Pick", Icons.PICK.icon(ICON_SIZE), FlatButton.Emphasis.MEDIUM, picking.orElse(() -> {}));
        pick.setBorder(Theme.padding(3, 3, 3));
        pick.setIconTextGap(1);
        pick.setEnabled(picking.isPresent());
        pick.getAccessibleContext().setAccessibleName("Pick Ink");
        pick.setToolTipText(
                Theme.tooltip("Pick Ink", "Then click the ink in a colour image, to keep that pen and no other."));
        buttons.add(dark);
        buttons.add(light);
        buttons.add(pick);
        setMiddle(buttons);
    }

    private FlatButton button(String label, Pen pen) {
        FlatButton button =
                explained(new FlatButton(label, null, FlatButton.Emphasis.MEDIUM, () -> setText(pen.toString())));
        button.setBorder(Theme.padding(3, 3, 3));
        return button;
    }

    @Override
    protected void showValue(String value) {
        dark.setSelected(text().equals(Pen.DARK.toString()));
        light.setSelected(text().equals(Pen.LIGHT.toString()));
        pick.setSelected(value.matches("#\\p{XDigit}{6}"));
        Pictogram icon = pick.isSelected()
                ? Pictogram.EMPTY.in(() -> Color.decode(value)).dot(10, 10, 8)
                : Icons.PICK;
        pick.setIcon(icon.icon(ICON_SIZE));
    }
}
