package org.splinetracer.internal.imagej.editor;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Toolbar;
import ij.plugin.tool.PlugInTool;
import java.awt.EventQueue;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.function.Consumer;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.imagej.widget.Pictogram;

/** The editor's place in ImageJ's toolbar, and the way by which other commands open it. */
public final class SplineTool extends PlugInTool {
    /** As in the menu: ImageJ runs the command of this name at its next start, to put the tool back. */
    public static final String NAME = "Spline Tool";

    private static final String BOUND_KEY = "spline-tracer.key";

    private SplineTool() {}

    /**
     * Puts the tool in the toolbar and chooses it. For any thread.
     *
     * @throws SplineException if ImageJ runs without its window
     */
    public static void open() {
        if (IJ.getInstance() == null || Toolbar.getInstance() == null) {
            throw new SplineException(
                    "The Spline Tool needs ImageJ's window; without it, edit with the Spline Macro Extensions.");
        }
        Toolbar.addPlugInTool(new SplineTool());
        EventQueue.invokeLater(() -> {
            EditorManager.get().followTool();
            EditorManager.get().show();
        });
    }

    /** As {@link #open()}, with an image that is shown brought to the front. */
    public static void open(ImagePlus image) {
        if (image.getWindow() != null) {
            WindowManager.setCurrentWindow(image.getWindow());
            image.getWindow().toFront();
        }
        open();
    }

    /**
     * Gives one key of an image's editor to another command, until the image is closed. It comes before the editor's own
     * use of the key, except that Enter first ends a curve that is being drawn.
     *
     * @param keyCode a code of {@link java.awt.event.KeyEvent}, pressed alone
     * @param hint a few words for the status bar: "F9 saves and goes on"
     * @param action runs on the event thread, once the edits before it are done; slow work needs a thread of its own
     */
    public static void bind(ImagePlus image, int keyCode, String hint, Runnable action) {
        image.setProperty(BOUND_KEY, new Control(hint, Pictogram.EMPTY, keyCode, hint, action));
    }

    /** The key that another command has bound on an image. Its label is the hint. */
    static Optional<Control> boundKey(ImagePlus image) {
        return Optional.ofNullable(image.getProperty(BOUND_KEY))
                .filter(Control.class::isInstance)
                .map(Control.class::cast);
    }

    @Override
    public String getToolName() {
        return NAME;
    }

    /** An S between its two inner d-points, in the toolbar's own notation. */
    @Override
    public String getToolIcon() {
        return "C037L0e1aL1a37L3757L5789L89aaLaac9Lc9e5Le5f1Cf80L0e32L32beLbef1C000F2133Fad33";
    }

    @Override
    public void showOptionsDialog() {
        EditorManager.get().show();
    }

    @Override
    public void mousePressed(ImagePlus image, MouseEvent event) {
        if (event.getButton() == MouseEvent.BUTTON1) {
            pass(image, event, on -> on.press(event));
        }
    }

    @Override
    public void mouseDragged(ImagePlus image, MouseEvent event) {
        pass(image, event, on -> on.drag(event));
    }

    @Override
    public void mouseMoved(ImagePlus image, MouseEvent event) {
        pass(image, event, on -> on.hover(event));
    }

    @Override
    public void mouseExited(ImagePlus image, MouseEvent event) {
        EditorManager.get().on(image).ifPresent(ImageEditor::leave);
    }

    private static void pass(ImagePlus image, MouseEvent event, Consumer<ImageEditor> handler) {
        EditorManager.get().on(image).ifPresent(handler);
        event.consume();
    }
}
