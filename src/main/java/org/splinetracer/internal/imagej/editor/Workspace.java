package org.splinetracer.internal.imagej.editor;

import ij.IJ;
import ij.IJEventListener;
import ij.ImageListener;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import ij.gui.Toolbar;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.beans.PropertyChangeListener;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The panel and the editors of the open images. While another tool is chosen, it holds and hears nothing. */
final class Workspace implements ImageListener {
    private static final String ACTIVE_WINDOW = "activeWindow";
    private static @Nullable Workspace instance;

    final Choices choices = new Choices();

    private final Controls controls = new Controls(this, choices);
    private final Keys keys = new Keys(this, controls);
    private final Panel panel = new Panel(this, choices, controls);
    private final Map<ImageCanvas, ImageEditor> editors = new HashMap<>();

    /** ImageJ hears of the new window in front only after this does. */
    private final PropertyChangeListener windowListener = event -> EventQueue.invokeLater(this::showCurrent);

    private boolean active;

    /** The ID of the image that the panel is about. */
    private int shownImage;

    private Workspace() {}

    static Workspace get() {
        if (instance == null) {
            Workspace workspace = new Workspace();
            IJ.addEventListener(event -> {
                if (event == IJEventListener.TOOL_CHANGED) {
                    EventQueue.invokeLater(workspace::followTool);
                }
            });
            instance = workspace;
        }
        return instance;
    }

    /** Wakes or rests, as the Spline Tool is chosen or not. */
    void followTool() {
        boolean chosen = Toolbar.getPlugInTool() instanceof SplineTool;
        if (chosen && !active) {
            wake();
        } else if (active && !chosen) {
            rest();
        }
    }

    private void wake() {
        active = true;
        KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
        focus.addKeyEventDispatcher(keys);
        focus.addPropertyChangeListener(ACTIVE_WINDOW, windowListener);
        ImagePlus.addImageListener(this);
        show();
    }

    private void rest() {
        active = false;
        KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
        focus.removeKeyEventDispatcher(keys);
        focus.removePropertyChangeListener(ACTIVE_WINDOW, windowListener);
        ImagePlus.removeImageListener(this);
        editors.values().forEach(ImageEditor::close);
        editors.clear();
        panel.list.clear();
        panel.hide();
    }

    /** Shows the panel, and takes ImageJ's selection for editing if it is a spline. */
    void show() {
        if (active) {
            panel.show(WindowManager.getCurrentWindow());
            current().ifPresent(on -> on.edit(() -> Handover.takeSelection(on.image)));
            showCurrent();
        }
    }

    /** The editor of an image that has a window. */
    Optional<ImageEditor> on(@Nullable ImagePlus image) {
        followTool();
        return Optional.ofNullable(active && image != null ? image.getCanvas() : null)
                .map(canvas -> editors.computeIfAbsent(
                        canvas, own -> new ImageEditor(own, choices, panel::say, this::showCurrent)));
    }

    /** The editor of the image window in front; a macro's hidden images do not count. */
    Optional<ImageEditor> current() {
        ImageWindow window = WindowManager.getCurrentWindow();
        return on(window == null ? null : window.getImagePlus());
    }

    void edit(Consumer<ImageEditor> action) {
        Optional<ImageEditor> current = current();
        panel.say(current.isPresent() ? "" : "No image is open: open a scan first, or try Open Spline Sample.");
        current.ifPresent(on -> on.edit(() -> action.accept(on)));
    }

    /** Changes the {@link Choices}, for every image. */
    void choose(Runnable change) {
        change.run();
        panel.showChoices();
        new ArrayList<>(editors.values()).forEach(on -> on.edit(() -> choices.applyTo(on.editor)));
    }

    private void showCurrent() {
        closeOrphans();
        panel.showChoices();
        Optional<ImageEditor> current = current();
        int id = current.map(on -> on.image.getID()).orElse(0);
        if (id != shownImage) {
            shownImage = id;
            panel.say("");
        }
        current.ifPresent(panel.list::show);
        if (!current.isPresent()) {
            panel.list.clear();
        }
    }

    /** An image loses its canvas when it is closed, and also when it becomes a stack. */
    private void closeOrphans() {
        for (ImageEditor on : new ArrayList<>(editors.values())) {
            if (!on.canvas.isDisplayable() || !on.canvas.equals(on.image.getCanvas())) {
                on.close();
                editors.remove(on.canvas);
            }
        }
    }

    @Override
    public void imageOpened(ImagePlus image) {
        showCurrent();
    }

    @Override
    public void imageClosed(ImagePlus image) {
        showCurrent();
    }

    @Override
    public void imageUpdated(ImagePlus image) {
        Optional.ofNullable(editors.get(image.getCanvas())).ifPresent(ImageEditor::pixelsChanged);
    }
}
