package org.splinetracer.internal.imagej;

import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.AWTEvent;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Paints over an image without being in its overlay, so it is never counted, measured, flattened or saved. A canvas
 * has no hook for that but the list that the ROI Manager's Show All uses, so a layer poses as a ROI in that list.
 * Painting on the screen after the canvas instead would flicker.
 *
 * <p>A canvas with that list turns the overlay's labels off permanently as it paints. A layer notes them before each
 * paint and turns them on again. It cannot see labels that another thread turns on in between, and those are lost.
 */
@SuppressWarnings({"serial", "ReferenceEquality"})
public abstract class CanvasLayer extends Roi {
    protected final ImageCanvas canvas;

    private final AWTEventListener paintListener = this::beforePaint;

    /** The image's overlay, if it had labels before the last paint. Flatten reads this on its own thread. */
    private volatile @Nullable Overlay labelled;

    protected CanvasLayer(ImageCanvas canvas) {
        super(-1, -1, 1, 1);
        this.canvas = canvas;
        setIsCursor(true);
    }

    /** Paints in the canvas's own coordinates. */
    protected abstract void paint(Graphics2D graphics);

    /** Whether the layer shows each edit of the curves itself, so that ImageJ need not repaint for it. */
    protected boolean showsEdits() {
        return false;
    }

    /** The layers that a canvas shows. */
    static List<CanvasLayer> on(ImageCanvas canvas) {
        List<CanvasLayer> layers = new ArrayList<>();
        Overlay list = canvas.getShowAllList();
        for (Roi roi : list == null ? new Roi[0] : list.toArray()) {
            if (roi instanceof CanvasLayer) {
                layers.add((CanvasLayer) roi);
            }
        }
        return layers;
    }

    /** Shows the layer, or shows it again after the ROI Manager has replaced the list. */
    public final void attach() {
        Overlay list = canvas.getShowAllList();
        if (list == null) {
            list = new Overlay();
            list.selectable(false);
            canvas.setShowAllList(list);
        }
        if (!list.contains(this)) {
            list.add(this);
            stopListening();
            Toolkit.getDefaultToolkit().addAWTEventListener(paintListener, AWTEvent.PAINT_EVENT_MASK);
            canvas.repaintOverlay();
        }
    }

    public final void detach() {
        stopListening();
        Overlay list = canvas.getShowAllList();
        if (list != null && list.contains(this)) {
            list.remove(this);
            canvas.setShowAllList(list.size() == 0 ? null : list);
            canvas.repaint();
        }
    }

    private void stopListening() {
        Toolkit.getDefaultToolkit().removeAWTEventListener(paintListener);
    }

    private void beforePaint(AWTEvent event) {
        if (!canvas.isDisplayable()) {
            stopListening();
        } else if (event.getSource() == canvas) {
            noteLabels();
        }
    }

    /** To be called before the canvas is painted other than by an event. */
    protected final void noteLabels() {
        Overlay overlay = canvas.getImage().getOverlay();
        labelled = overlay != null && overlay.getDrawLabels() ? overlay : null;
    }

    @Override
    public final void drawOverlay(Graphics graphics) {
        if (labelled != null) {
            labelled.drawLabels(true);
        }
        // Flatten paints the list on a canvas of its own.
        if (ic == canvas) {
            Graphics2D own = smooth(graphics);
            try {
                paint(own);
            } finally {
                own.dispose();
            }
        }
    }

    /** A copy of {@code graphics} that draws at sub-pixel positions: by default Java rounds a stroke's vertices. */
    public static Graphics2D smooth(Graphics graphics) {
        Graphics2D copy = (Graphics2D) graphics.create();
        copy.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        copy.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return copy;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other == this;
    }

    @Override
    public final int hashCode() {
        return System.identityHashCode(this);
    }
}
