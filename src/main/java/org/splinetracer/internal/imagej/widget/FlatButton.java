package org.splinetracer.internal.imagej.widget;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.RoundRectangle2D;
import javax.swing.AbstractButton;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.plaf.basic.BasicButtonUI;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.imagej.CanvasLayer;

/** A button in the {@link Theme}'s colours. It looks pressed while it is selected, which its owner decides. */
@SuppressWarnings("serial")
public final class FlatButton extends JButton {
    /** How much a button stands out. */
    public enum Emphasis {
        /** No edge, as in a toolbar. */
        LOW,
        /** An edge. */
        MEDIUM,
        /** Filled with the accent colour: a dialog's default button. */
        HIGH
    }

    private static final int ARC = 7;

    private final Emphasis emphasis;

    /** A button with a text, and perhaps an icon before it. */
    public FlatButton(String text, @Nullable Icon icon, Emphasis emphasis, Runnable action) {
        super(text, icon);
        this.emphasis = emphasis;
        setFont(Theme.font());
        setBorder(Theme.padding(4, icon == null ? 10 : 6, 4));
        setIconTextGap(Theme.scaled(5));
        setContentAreaFilled(false);
        setRolloverEnabled(true);
        addActionListener(event -> action.run());
    }

    /** A square button of a toolbar. Its name is for screen readers. */
    public static FlatButton of(Pictogram pictogram, String name, Runnable action) {
        FlatButton button = new FlatButton("", pictogram.icon(), Emphasis.LOW, action);
        button.setBorder(Theme.padding(4, 4, 4));
        button.getAccessibleContext().setAccessibleName(name);
        return button;
    }

    @Override
    public void updateUI() {
        setUI(new BasicButtonUI() {
            @Override
            protected void paintText(Graphics graphics, AbstractButton button, Rectangle box, String text) {
                Graphics2D own = Theme.forText(graphics);
                own.setColor(textColour());
                BasicGraphicsUtils.drawString(
                        own, text, 0, box.x, box.y + own.getFontMetrics().getAscent());
                own.dispose();
            }
        });
    }

    private Color textColour() {
        if (!isEnabled()) {
            return Theme.disabledText();
        }
        return emphasis == Emphasis.HIGH ? Theme.field() : Theme.text();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D own = CanvasLayer.smooth(graphics);
        int arc = Theme.scaled(ARC);
        Shape face = new RoundRectangle2D.Double(0.5, 0.5, getWidth() - 1, getHeight() - 1, arc, arc);
        double shade = !isEnabled() ? 0 : model.isArmed() && model.isPressed() ? 0.2 : model.isRollover() ? 0.1 : 0;
        own.setColor(Theme.mix(faceColour(), Theme.text(), shade));
        own.fill(face);
        if (isSelected() || emphasis != Emphasis.LOW) {
            own.setColor(isEnabled() && (isSelected() || emphasis == Emphasis.HIGH) ? Theme.accent() : Theme.line());
            own.draw(face);
        }
        if (hasFocus()) {
            own.setColor(textColour());
            own.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {1, 2}, 0));
            own.draw(new RoundRectangle2D.Double(2.5, 2.5, getWidth() - 5, getHeight() - 5, arc - 3, arc - 3));
        }
        own.dispose();
        super.paintComponent(graphics);
    }

    private Color faceColour() {
        if (isSelected()) {
            return Theme.selection();
        } else if (!isEnabled() || emphasis == Emphasis.LOW) {
            return Theme.background();
        }
        return emphasis == Emphasis.HIGH ? Theme.accent() : Theme.mix(Theme.background(), Theme.field(), 0.7);
    }
}
