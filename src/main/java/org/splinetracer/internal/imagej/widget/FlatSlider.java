package org.splinetracer.internal.imagej.widget;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.geom.Ellipse2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.JComponent;
import javax.swing.JSlider;
import javax.swing.plaf.basic.BasicSliderUI;
import org.splinetracer.internal.imagej.CanvasLayer;

/** A slider in the {@link Theme}'s colours, whose knob jumps to a click. It is grey while it only shows a value. */
@SuppressWarnings("serial")
public final class FlatSlider extends JSlider {
    private static final int KNOB = 14;
    private static final int TRACK = 4;
    private static final int LENGTH = 120;

    private boolean active;

    /** A slider whose knob starts in the middle. */
    public FlatSlider(int min, int max) {
        super(min, max, (min + max) / 2);
        setPreferredSize(new Dimension(Theme.scaled(LENGTH), Theme.scaled(KNOB + TRACK)));
    }

    /** Whether it has the accent colour, to show that the user has set its value. */
    public void setActive(boolean active) {
        this.active = active;
        repaint();
    }

    @Override
    public void updateUI() {
        setUI(new Look());
    }

    /** Paints the track and the knob. */
    private final class Look extends BasicSliderUI {
        Look() {
            super(FlatSlider.this);
        }

        @Override
        protected Dimension getThumbSize() {
            return new Dimension(Theme.scaled(KNOB), Theme.scaled(KNOB));
        }

        @Override
        protected TrackListener createTrackListener(JSlider owner) {
            return new TrackListener() {
                @Override
                public void mousePressed(MouseEvent event) {
                    if (!thumbRect.contains(event.getX(), thumbRect.y)) {
                        setValue(valueForXPosition(event.getX()));
                    }
                    // At the knob's height, the press starts a drag.
                    event.translatePoint(0, (int) thumbRect.getCenterY() - event.getY());
                    super.mousePressed(event);
                }
            };
        }

        @Override
        public void setThumbLocation(int x, int y) {
            super.setThumbLocation(x, y);
            repaint();
        }

        @Override
        public void paint(Graphics graphics, JComponent component) {
            recalculateIfInsetsChanged();
            Graphics2D own = CanvasLayer.smooth(graphics);
            double thickness = Theme.scaled(TRACK);
            double top = thumbRect.getCenterY() - thickness / 2;
            own.setColor(Theme.line());
            own.fill(new RoundRectangle2D.Double(trackRect.x, top, trackRect.width, thickness, thickness, thickness));
            own.setColor(active ? Theme.accent() : Theme.mix(Theme.text(), Theme.background(), 0.5));
            if (active) {
                double filled = thumbRect.getCenterX() - trackRect.x;
                own.fill(new RoundRectangle2D.Double(trackRect.x, top, filled, thickness, thickness, thickness));
            }
            own.fill(new Ellipse2D.Double(thumbRect.x, thumbRect.y, thumbRect.width, thumbRect.height));
            if (hasFocus()) {
                own.setColor(Theme.field());
                own.fill(new Ellipse2D.Double(thumbRect.getCenterX() - thickness / 2, top, thickness, thickness));
            }
            own.dispose();
        }
    }
}
