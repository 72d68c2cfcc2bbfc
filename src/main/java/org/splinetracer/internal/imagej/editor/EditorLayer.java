package org.splinetracer.internal.imagej.editor;

import ij.gui.ImageCanvas;
import ij.gui.Roi;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Toolkit;
import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.edit.Document;
import org.splinetracer.internal.edit.Editor;
import org.splinetracer.internal.imagej.CanvasLayer;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.Viewport;

/**
 * The editor's layer on a canvas. It shows edits without ImageJ's slow repaint: a frame is the {@link CanvasSnapshot}, then the
 * marks of the curves that rest, then whatever moves. The first two are kept for the next frame.
 */
@SuppressWarnings("serial")
final class EditorLayer extends CanvasLayer {

    private final Document document;
    private final Editor editor;
    private final Function<ScreenGraphics, LayerPainter> painters;

    private @Nullable CanvasSnapshot snapshot;
    private boolean capturing;

    /** The snapshot with the marks of all but the {@link #moving} curves. */
    private @Nullable BufferedImage resting;

    private Set<Integer> moving = Collections.emptySet();

    EditorLayer(ImageCanvas canvas, Document document, Editor editor, Function<ScreenGraphics, LayerPainter> painters) {
        super(canvas);

        this.document = document;
        this.editor = editor;
        this.painters = painters;
    }

    @Override
    protected boolean showsEdits() {
        return true;
    }

    /** ImageJ repaints because something has changed, so the snapshot is dropped. */
    @Override
    protected void paint(Graphics2D graphics) {
        if (!capturing) {
            snapshot = null;
            synchronized (document) {
                LayerPainter painter = painters.apply(new ScreenGraphics(graphics, new Viewport(canvas)));
                painter.paintResting(document.drawing().curves());
                painter.paintMoving(document.drawing().curves());
            }
        }
    }

    /** Shows a change of the curves, the selection or the settings. */
    void showChange() {
        resting = null;
        showFrame();
        if (snapshot != null && !snapshot.isExact()) {
            canvas.repaint();
        }
    }

    /** Shows a change of the draft. */
    void showFrame() {
        if (!canvas.isShowing() || canvas.getWidth() <= 0 || canvas.getHeight() <= 0) {
            return;
        }
        CanvasSnapshot base = snapshot == null || !snapshot.view.equals(new Viewport(canvas)) ? capture() : snapshot;
        if (resting == null || !moving.equals(editor.draft().curves().keySet())) {
            moving = new TreeSet<>(editor.draft().curves().keySet());
            List<Roi> rois = Overlays.rois(canvas.getImage());
            base.update(moving.stream()
                    .filter(index -> index < rois.size())
                    .map(rois::get)
                    .collect(Collectors.toList()));
            resting = paintedOver(
                    base.picture,
                    painter -> painter.paintResting(document.drawing().curves()));
        }
        Graphics screen = canvas.getGraphics();
        if (screen != null) {
            BufferedImage frame = paintedOver(
                    resting, painter -> painter.paintMoving(document.drawing().curves()));
            screen.drawImage(frame, 0, 0, canvas.getWidth(), canvas.getHeight(), null);
            screen.dispose();
            Toolkit.getDefaultToolkit().sync();
        }
    }

    private CanvasSnapshot capture() {
        capturing = true;
        try {
            noteLabels();
            resting = null;
            snapshot = new CanvasSnapshot(canvas);
            return snapshot;
        } finally {
            capturing = false;
        }
    }

    /** The result has the display's own pixels, so that handles are sharp on a screen that is scaled. */
    private BufferedImage paintedOver(BufferedImage below, Consumer<LayerPainter> painting) {
        double scale = canvas.getGraphicsConfiguration().getDefaultTransform().getScaleX();
        int width = (int) Math.round(scale * canvas.getWidth());
        int height = (int) Math.round(scale * canvas.getHeight());
        BufferedImage copy = new BufferedImage(width, height, below.getType());
        Graphics2D graphics = smooth(copy.getGraphics());
        graphics.drawImage(below, 0, 0, width, height, null);
        graphics.scale(scale, scale);
        painting.accept(painters.apply(new ScreenGraphics(graphics, new Viewport(canvas))));
        graphics.dispose();
        return copy;
    }
}
