package org.splinetracer.internal.imagej.editor;

import ij.ImagePlus;
import ij.Prefs;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.Viewport;
import org.splinetracer.internal.io.roi.SplineRois;

/**
 * A picture of a canvas as ImageJ paints it. ImageJ scales the whole image and draws every ROI at each repaint, which takes
 * half a second among thousands of curves. This picture is therefore taken once, and then repainted only where ROIs change.
 */
final class CanvasSnapshot {
    /** ImageJ's zoom indicator lies in this part of the canvas. */
    private static final Rectangle ZOOM_INDICATOR = new Rectangle(10, 10, 65, 65);

    final BufferedImage picture;
    final Viewport view;

    private final ImageCanvas canvas;
    private final ImagePlus image;
    private final double zoom;

    private Set<Roi> painted;
    private boolean exact = true;

    CanvasSnapshot(ImageCanvas canvas) {
        this.canvas = canvas;
        image = canvas.getImage();
        zoom = canvas.getMagnification();
        view = new Viewport(canvas);
        picture = new BufferedImage(canvas.getWidth(), canvas.getHeight(), BufferedImage.TYPE_INT_RGB);
        painted = identitySet(shownRois());
        Graphics2D graphics = picture.createGraphics();
        graphics.setColor(canvas.getBackground());
        graphics.fillRect(0, 0, canvas.getWidth(), canvas.getHeight());
        canvas.paint(graphics);
        graphics.dispose();
    }

    /** False once an update may have painted over ImageJ's selection, its zoom indicator or another layer. */
    boolean isExact() {
        return exact;
    }

    /** Makes the picture show the present overlay, without the {@code hidden} ROIs. */
    void update(List<Roi> hidden) {
        List<Roi> wanted = shownRois();
        wanted.removeIf(identitySet(hidden)::contains);
        Set<Roi> before = painted;
        painted = identitySet(wanted);
        Stream.concat(before.stream(), wanted.stream())
                .filter(roi -> before.contains(roi) != painted.contains(roi))
                .map(this::onScreen)
                .reduce(Rectangle::union)
                .ifPresent(area -> repaint(area, wanted));
    }

    private void repaint(Rectangle area, List<Roi> rois) {
        Rectangle source = canvas.getSrcRect();
        Rectangle target = new Rectangle((int) (source.width * zoom + 0.5), (int) (source.height * zoom + 0.5));
        Graphics2D graphics = picture.createGraphics();
        graphics.setClip(area.intersection(target));
        if (zoom < 1 || Prefs.interpolateScaledImages) {
            graphics.setRenderingHint(RenderingHints.KEY_RENDERING, RenderingHints.VALUE_RENDER_QUALITY);
        }
        graphics.drawImage(
                image.getImage(),
                0,
                0,
                target.width,
                target.height,
                source.x,
                source.y,
                source.x + source.width,
                source.y + source.height,
                null);
        for (Roi roi : rois) {
            if (onScreen(roi).intersects(area)) {
                // A ROI must be tied to an image to be drawn, so a copy is drawn.
                Roi copy = (Roi) roi.clone();
                copy.setImage(image);
                graphics.setStroke(Roi.onePixelWide);
                copy.drawOverlay(graphics);
            }
        }
        graphics.dispose();
        boolean zoomedIn = source.width < image.getWidth() || source.height < image.getHeight();
        exact &= image.getRoi() == null
                && canvas.getShowAllList().size() == 1
                && !(zoomedIn && area.intersects(ZOOM_INDICATOR));
    }

    private List<Roi> shownRois() {
        List<Roi> rois = image.getHideOverlay() ? new ArrayList<>() : Overlays.items(image);
        rois.removeIf(roi -> !Overlays.isShown(image, SplineRois.position(roi, image)));
        return rois;
    }

    /** The bounds of a ROI, with room for its stroke, for the half pixel by which lines are shifted, and for rounding. */
    private Rectangle onScreen(Roi roi) {
        Rectangle box = roi.getBounds();
        Rectangle area = new Rectangle(canvas.screenX(box.x), canvas.screenY(box.y), 0, 0);
        area.add(canvas.screenX(box.x + box.width + 1), canvas.screenY(box.y + box.height + 1));
        int margin = 2 + (int) Math.ceil((roi.getStrokeWidth() + 1) * Math.max(1, zoom));
        area.grow(margin, margin);
        return area;
    }

    /** To ImageJ, any two ROIs of one size and length are equal. */
    private static Set<Roi> identitySet(List<Roi> rois) {
        Set<Roi> set = Collections.newSetFromMap(new IdentityHashMap<>());
        set.addAll(rois);
        return set;
    }
}
