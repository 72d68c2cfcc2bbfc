package org.splinetracer.internal.imagej.tracing;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.process.ImageProcessor;
import java.awt.Cursor;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.awt.event.MouseMotionListener;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.splinetracer.internal.numeric.Statistics;

/** Takes the next click on an image for the colour of the ink there. No tool sees the click, so the selection stays. */
final class InkPicker extends MouseAdapter {
    /** A click may miss the stroke by this many pixels of the screen. */
    private static final int SLACK = 4;

    /** The paper's colour is the median of a grid with this many samples a side. */
    private static final int PAPER_SAMPLES = 32;

    private final ImagePlus image;
    private final IntConsumer picked;
    private Runnable restore = () -> {};

    InkPicker(ImagePlus image, IntConsumer picked) {
        this.image = image;
        this.picked = picked;
    }

    /** Waits for the click. */
    void start() {
        stop();
        ImageCanvas canvas = image.getCanvas();
        if (canvas == null) {
            return;
        }
        MouseListener[] clicks = canvas.getMouseListeners();
        MouseMotionListener[] moves = canvas.getMouseMotionListeners();
        Arrays.stream(clicks).forEach(canvas::removeMouseListener);
        Arrays.stream(moves).forEach(canvas::removeMouseMotionListener);
        canvas.addMouseListener(this);
        canvas.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        restore = () -> {
            canvas.removeMouseListener(this);
            Arrays.stream(clicks).forEach(canvas::addMouseListener);
            Arrays.stream(moves).forEach(canvas::addMouseMotionListener);
        };
    }

    /** Gives the pointer back to ImageJ. */
    void stop() {
        restore.run();
        restore = () -> {};
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        stop();
        ImageCanvas canvas = (ImageCanvas) event.getComponent();
        int reach = (int) Math.ceil(SLACK / canvas.getMagnification());
        Rectangle near = new Rectangle(canvas.offScreenX(event.getX()), canvas.offScreenY(event.getY()), 1, 1);
        near.grow(reach, reach);
        near = near.intersection(new Rectangle(image.getWidth(), image.getHeight()));
        if (!near.isEmpty()) {
            picked.accept(inkIn(image.getProcessor().convertToRGB(), near));
        }
    }

    /** The colour in {@code area} that is farthest from the paper's: the core of a stroke, not its blurred edge. */
    private static int inkIn(ImageProcessor colours, Rectangle area) {
        int[] paper = {paper(colours, 0), paper(colours, 8), paper(colours, 16)};
        int ink = 0;
        int farthest = -1;
        for (int y = area.y; y < area.y + area.height; y++) {
            for (int x = area.x; x < area.x + area.width; x++) {
                int rgb = colours.get(x, y) & 0xffffff;
                int distance = 0;
                for (int part = 0; part < paper.length; part++) {
                    distance += Math.abs(((rgb >> (8 * part)) & 0xff) - paper[part]);
                }
                if (distance > farthest) {
                    farthest = distance;
                    ink = rgb;
                }
            }
        }
        return ink;
    }

    private static int paper(ImageProcessor colours, int shift) {
        double[] samples = new double[PAPER_SAMPLES * PAPER_SAMPLES];
        for (int i = 0; i < samples.length; i++) {
            int x = i % PAPER_SAMPLES * colours.getWidth() / PAPER_SAMPLES;
            int y = i / PAPER_SAMPLES * colours.getHeight() / PAPER_SAMPLES;
            samples[i] = (colours.get(x, y) >> shift) & 0xff;
        }
        return (int) Statistics.median(samples);
    }
}
