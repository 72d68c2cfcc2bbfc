package org.splinetracer.internal.imagej.editor;

import ij.IJ;
import ij.IJEventListener;
import ij.ImageListener;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import ij.gui.Toolbar;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.beans.PropertyChangeListener;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.edit.Target;

/** The panel and the editors of the open images. While another tool is chosen, it has no editors or listeners. */
final class EditorManager implements ImageListener {
    private static final String ACTIVE_WINDOW = "activeWindow";
    private static final int POLL_MILLIS = 400;

    private static @Nullable EditorManager instance;

    final ToolSettings settings = new ToolSettings();

    private final Controls controls = new Controls(this, settings);
    private final ContextMenu menu = new ContextMenu(controls);
    private final KeyDispatcher keys = new KeyDispatcher(this, controls, menu);
    private final ToolPanel panel = new ToolPanel(this, settings, controls);
    private final Map<ImageCanvas, ImageEditor> editors = new HashMap<>();

    /** The update is queued, since ImageJ learns of the new active window after this listener does. */
    private final PropertyChangeListener windowListener = event -> EventQueue.invokeLater(this::showCurrent);

    /** ImageJ has no event for a change to an overlay, so the editors look for one at intervals. */
    private final Timer poll = new Timer(POLL_MILLIS, event -> editors.values().forEach(ImageEditor::pollOverlay));

    private boolean active;

    /** The ID of the image that the panel is about. */
    private int shownImage;

    private EditorManager() {}

    static EditorManager get() {
        if (instance == null) {
            EditorManager manager = new EditorManager();
            IJ.addEventListener(event -> {
                if (event == IJEventListener.TOOL_CHANGED) {
                    EventQueue.invokeLater(manager::followTool);
                }
            });
            instance = manager;
        }
        return instance;
    }

    /** Activates or deactivates the editors, according to whether the Spline Tool is chosen. */
    void followTool() {
        boolean chosen = Toolbar.getPlugInTool() instanceof SplineTool;
        if (chosen && !active) {
            activate();
        } else if (active && !chosen) {
            deactivate();
        }
    }

    private void activate() {
        active = true;
        KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
        focus.addKeyEventDispatcher(keys);
        focus.addPropertyChangeListener(ACTIVE_WINDOW, windowListener);
        ImagePlus.addImageListener(this);
        poll.start();
        show();
    }

    private void deactivate() {
        active = false;
        KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
        focus.removeKeyEventDispatcher(keys);
        focus.removePropertyChangeListener(ACTIVE_WINDOW, windowListener);
        ImagePlus.removeImageListener(this);
        poll.stop();
        editors.values().forEach(ImageEditor::close);
        editors.clear();
        menu.close();
        panel.hide();
    }

    /** Shows the panel, and takes ImageJ's selection for editing if it is a spline. */
    void show() {
        if (active) {
            panel.show(WindowManager.getCurrentWindow());
            current().ifPresent(on -> on.edit(() -> RoiExchange.takeSelection(on.image)));
            showCurrent();
        }
    }

    /** The editor of an image that has a window. */
    Optional<ImageEditor> on(@Nullable ImagePlus image) {
        followTool();
        return Optional.ofNullable(active && image != null ? image.getCanvas() : null)
                .map(canvas -> editors.computeIfAbsent(
                        canvas, own -> new ImageEditor(own, settings, menu, panel::say, this::showCurrent)));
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

    /** Opens the menu of the selected curves, on the list that shows them. */
    void showMenu(Component list, Point place) {
        edit(on -> menu.show(list, place, Target.CURVE, on.editor.preconditionsMet(), Runnable::run));
    }

    /** Changes the {@link ToolSettings}, for every image. */
    void choose(Runnable change) {
        change.run();
        panel.say("");
        new ArrayList<>(editors.values()).forEach(on -> on.edit(() -> settings.applyTo(on.editor)));
        showCurrent();
    }

    private void showCurrent() {
        closeOrphans();
        Optional<ImageEditor> current = current();
        int id = current.map(on -> on.image.getID()).orElse(0);
        if (id != shownImage) {
            shownImage = id;
            panel.say("");
        }
        panel.update(current.orElse(null));
    }

    /** An image loses its canvas when it is closed, and also when it becomes a stack. */
    private void closeOrphans() {
        for (ImageEditor on : new ArrayList<>(editors.values())) {
            if (!on.canvas.isDisplayable() || !on.canvas.equals(on.image.getCanvas()) || on.hasLostItsDocument()) {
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
