package org.splinetracer.internal.imagej.command;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.io.roi.RoiShapes;

/**
 * Shows boxes on an image for as long as a dialog is open. A click makes a box the selection, which ImageJ's rectangle
 * tool then moves and resizes in place, and a rectangle that is drawn becomes another box.
 */
final class BoxEditor extends MouseAdapter {
    private static final Color COLOUR = new Color(0xd55e00);

    /** In pixels: a smaller rectangle is a slip of the hand. */
    private static final int SMALLEST = 8;

    private final ImagePlus image;
    private final ImageCanvas canvas;
    private final String toolBefore = IJ.getToolName();
    private final List<Roi> boxes = new CopyOnWriteArrayList<>();

    /** The image is shown in a window. */
    BoxEditor(ImagePlus image) {
        this.image = image;
        canvas = image.getCanvas();
        image.deleteRoi();
        IJ.setTool("rectangle");
        canvas.addMouseListener(this);
    }

    /** Shows these boxes instead of the present ones. */
    void show(List<Region> regions) {
        boxes.forEach(this::remove);
        for (Region region : regions) {
            add(new Roi(
                    region.bounds().left(),
                    region.bounds().top(),
                    region.bounds().width(),
                    region.bounds().height()));
        }
    }

    private void add(Roi box) {
        box.setStrokeColor(COLOUR);
        Overlay overlay = image.getOverlay() == null ? new Overlay() : image.getOverlay();
        overlay.add(box);
        boxes.add(box);
        image.setOverlay(overlay);
    }

    /** Removes the box that is selected, if one is. */
    void removeSelected() {
        boxes.stream().filter(this::isSelected).forEach(this::remove);
    }

    private void remove(Roi box) {
        if (isSelected(box)) {
            image.deleteRoi();
        }
        if (image.getOverlay() != null) {
            image.getOverlay().remove(box);
        }
        boxes.remove(box);
        image.draw();
    }

    @SuppressWarnings("ReferenceEquality") // Roi.equals compares shapes, and only this very object is edited in place.
    private boolean isSelected(Roi box) {
        return image.getRoi() == box;
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        Roi drawn = image.getRoi();
        if (boxes.stream().anyMatch(this::isSelected)) {
            return;
        }
        if (drawn != null
                && drawn.getType() == Roi.RECTANGLE
                && Math.min(drawn.getFloatWidth(), drawn.getFloatHeight()) >= SMALLEST) {
            add(drawn);
        } else {
            int x = canvas.offScreenX(event.getX());
            int y = canvas.offScreenY(event.getY());
            boxes.stream().filter(box -> box.contains(x, y)).findFirst().ifPresent(image::setRoi);
        }
    }

    /** The boxes as they are now. ImageJ's own Delete key may have taken some out of the overlay. */
    List<Region> boxes() {
        Overlay overlay = image.getOverlay();
        return overlay == null
                ? new ArrayList<>()
                : boxes.stream()
                        .filter(overlay::contains)
                        .map(RoiShapes::region)
                        .collect(Collectors.toList());
    }

    /** Takes the boxes off the image, and gives the tool back. */
    void close() {
        canvas.removeMouseListener(this);
        boxes.forEach(this::remove);
        IJ.setTool(toolBefore);
    }
}
