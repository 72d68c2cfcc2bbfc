package org.splinetracer.internal.imagej.editor;

import ij.gui.ImageCanvas;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Toolkit;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.edit.Document;
import org.splinetracer.internal.edit.Editor;
import org.splinetracer.internal.imagej.CanvasLayer;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.Viewport;

/**
 * The editor's layer on a canvas. ImageJ scales the whole image and draws every ROI at each repaint, which is too slow
 * to follow the pointer. So all that rests is painted once into a backdrop, and a frame is that with what moves on top.
 */
@SuppressWarnings("serial")
final class EditorLayer extends CanvasLayer {
    private static final Color INVISIBLE = new Color(0, true);

    private final ImageCanvas canvas;
    private final Document document;
    private final Editor editor;
    private final Function<ScreenGraphics, EditorPainter> painters;
    private final Runnable afterRepaint;

    private @Nullable Backdrop backdrop;
    private boolean capturing;

    /** @param afterRepaint runs after ImageJ has repainted the canvas, which is the only news of a changed overlay */
    EditorLayer(
            ImageCanvas canvas,
            Document document,
            Editor editor,
            Function<ScreenGraphics, EditorPainter> painters,
            Runnable afterRepaint) {
        super(canvas);
        this.canvas = canvas;
        this.document = document;
        this.editor = editor;
        this.painters = painters;
        this.afterRepaint = afterRepaint;
    }

    @Override
    protected void paint(Graphics2D graphics) {
        synchronized (document) {
            EditorPainter painter = painters.apply(new ScreenGraphics(graphics, new Viewport(canvas)));
            painter.paintResting(document.drawing().curves());
            if (!capturing) {
                painter.paintMoving();
                backdrop = null;
                EventQueue.invokeLater(afterRepaint);
            }
        }
    }

    /** Shows a change of more than the draft. */
    void repaint() {
        backdrop = null;
        canvas.repaint();
    }

    /** Shows a change of the draft, at once. */
    void showFrame() {
        Graphics screen = canvas.getGraphics();
        if (screen == null || canvas.getWidth() <= 0 || canvas.getHeight() <= 0) {
            return;
        }
        try {
            Viewport view = new Viewport(canvas);
            Set<Integer> moving = new TreeSet<>(editor.draft().curves().keySet());
            List<Object> scene = Arrays.asList(view, canvas.getSize(), moving);
            Backdrop still = backdrop != null && backdrop.scene.equals(scene) ? backdrop : capture(scene, moving);
            backdrop = still;
            Graphics2D frame = still.frame.createGraphics();
            frame.drawImage(still.picture, 0, 0, null);
            painters.apply(new ScreenGraphics(smooth(frame), view)).paintMoving();
            frame.dispose();
            screen.drawImage(still.frame, 0, 0, null);
            Toolkit.getDefaultToolkit().sync();
        } finally {
            screen.dispose();
        }
    }

    /** The canvas as ImageJ paints it, but for the ROIs of the curves that move. */
    private Backdrop capture(List<Object> scene, Set<Integer> moving) {
        Backdrop fresh = new Backdrop(scene, canvas.getWidth(), canvas.getHeight());
        List<Roi> all = moving.isEmpty() ? Collections.emptyList() : Overlays.rois(canvas.getImage());
        List<Roi> hidden =
                moving.stream().filter(i -> i < all.size()).map(all::get).collect(Collectors.toList());
        Color[] colours = hidden.stream().map(Roi::getStrokeColor).toArray(Color[]::new);
        Graphics2D graphics = fresh.picture.createGraphics();
        capturing = true;
        try {
            hidden.forEach(roi -> roi.setStrokeColor(INVISIBLE));
            graphics.setColor(canvas.getBackground());
            graphics.fillRect(0, 0, canvas.getWidth(), canvas.getHeight());
            noteLabels();
            canvas.paint(graphics);
        } finally {
            capturing = false;
            graphics.dispose();
            for (int i = 0; i < colours.length; i++) {
                hidden.get(i).setStrokeColor(colours[i]);
            }
        }
        return fresh;
    }

    /** The picture of all that rests, with what it depends on and room for a frame. */
    private static final class Backdrop {
        private final List<Object> scene;
        private final BufferedImage picture;
        private final BufferedImage frame;

        Backdrop(List<Object> scene, int width, int height) {
            this.scene = scene;
            picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
            frame = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        }
    }
}
