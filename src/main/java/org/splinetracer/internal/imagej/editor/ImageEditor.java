package org.splinetracer.internal.imagej.editor;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.event.InputEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.edit.Document;
import org.splinetracer.internal.edit.Draft;
import org.splinetracer.internal.edit.Editor;
import org.splinetracer.internal.edit.EditorHost;
import org.splinetracer.internal.edit.MacroCall;
import org.splinetracer.internal.edit.Pointer;
import org.splinetracer.internal.edit.Precondition;
import org.splinetracer.internal.edit.Target;
import org.splinetracer.internal.imagej.OverlayStore;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.Scans;
import org.splinetracer.internal.imagej.Viewport;
import org.splinetracer.internal.snap.SearchImage;

/** The editor on one image's canvas. It holds the document's lock while it works, since macros edit on other threads. */
final class ImageEditor implements EditorHost {
    final ImagePlus image;
    final ImageCanvas canvas;
    final Document document;
    final Editor editor;

    private final ToolSettings settings;
    private final ContextMenu menu;
    private final Consumer<String> messages;
    private final Runnable onChange;
    private final InkSource ink;
    private final EditorLayer layer;
    private final JobRunner jobs = new JobRunner(this::apply);
    private final AtomicBoolean stale = new AtomicBoolean();
    private final AtomicBoolean draftUnfinished = new AtomicBoolean();
    private final Runnable documentListener = this::changeSoon;

    /** ImageJ keeps right clicks from its tools, and some releases, such as one with Ctrl over a ROI. */
    private final MouseListener clicks = new MouseAdapter() {
        @Override
        public void mousePressed(MouseEvent event) {
            if (!pressed && (event.isPopupTrigger() || event.getButton() == MouseEvent.BUTTON3)) {
                showMenu(event);
            }
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            if (pressed && event.getButton() == MouseEvent.BUTTON1) {
                pressed = false;
                Pointer at = pointer(event);
                edit(() -> editor.release(at));
            }
        }
    };

    /** The ink that the Misfit view last asked for. It asks only once, even if that fails or is cancelled. */
    private List<Object> inkAskedFor = Collections.emptyList();

    /** The same for the image that a live path needs. */
    private List<Object> searchAskedFor = Collections.emptyList();

    /** Whether the last edit had something to say, which the hint must not cover. */
    private boolean said;

    /** Whether the last edit gave the Recorder its call. */
    private boolean recorded;

    private @Nullable ReplayPlayer player;
    private boolean pressed;
    private boolean open = true;

    /** @param onChange runs after the curves, the selection or the plane have changed */
    ImageEditor(
            ImageCanvas canvas, ToolSettings settings, ContextMenu menu, Consumer<String> messages, Runnable onChange) {
        this.canvas = canvas;
        this.settings = settings;
        this.menu = menu;
        this.messages = messages;
        this.onChange = onChange;
        image = canvas.getImage();
        document = Overlays.document(image);
        editor = new Editor(document, this);
        ink = new InkSource(image, document, settings);
        layer = new EditorLayer(canvas, document, editor, this::painter);
        settings.applyTo(editor);
        document.addListener(documentListener);
        canvas.addMouseListener(clicks);
        canvas.disablePopupMenu(true);
        layer.attach();
    }

    private LayerPainter painter(ScreenGraphics screen) {
        return player != null ? player.painter(screen) : new EditorPainter(screen, editor, settings.views, ink);
    }

    void close() {
        open = false;
        stopReplay();
        jobs.cancel();
        document.removeListener(documentListener);
        canvas.removeMouseListener(clicks);
        canvas.disablePopupMenu(false);
        layer.detach();
    }

    private Pointer pointer(MouseEvent event) {
        Viewport view = new Viewport(canvas);
        return new Pointer(
                view.toImage(event.getX(), event.getY()), view.zoom(), event.isShiftDown(), isCommand(event));
    }

    static boolean isCommand(InputEvent event) {
        return IJ.isMacOSX() ? event.isMetaDown() : event.isControlDown();
    }

    void hover(MouseEvent event) {
        if (!jobs.isBusy()) {
            Pointer at = pointer(event);
            updateDraft(() -> editor.hover(at));
            said = false;
            showHint();
        }
    }

    void setModifiers(InputEvent event) {
        if (!jobs.isBusy() && !pressed) {
            updateDraft(() -> editor.setModifiers(event.isShiftDown(), isCommand(event)));
            if (!said) {
                showHint();
            }
        }
    }

    private void showHint() {
        String bound = SplineTool.boundKey(image).map(key -> key.label).orElse("");
        IJ.showStatus(editor.hint() + (bound.isEmpty() || editor.hint().isEmpty() ? "" : "; ") + bound);
    }

    void leave() {
        if (!pressed && !jobs.isBusy()) {
            updateDraft(() -> editor.hover(null));
        }
    }

    void press(MouseEvent event) {
        if (menu.wasClosedBy(event)) {
            return;
        }
        if (player != null) {
            endReplay();
            return;
        }
        pressed = true;
        Pointer at = pointer(event);
        jobs.whenFree(() -> {
            messages.accept("");
            synchronized (document) {
                Overlays.refresh(image);
                editor.attempt(() -> RoiExchange.takeSelection(image));
                editor.press(at);
            }
        });
    }

    private void showMenu(MouseEvent event) {
        Pointer at = pointer(event);
        edit(() -> {
            Target target = editor.selectAt(at);
            Set<Precondition> met = editor.preconditionsMet();
            if (target == Target.CURVE) {
                met.add(Precondition.PLACE);
            }
            if (editor.hasCrossingAt(at)) {
                met.add(Precondition.CROSSING);
            }
            // The pointer has left for the menu by the time that an action asks where it is.
            menu.show(canvas, event.getPoint(), target, met, action -> {
                edit(() -> editor.hover(at));
                action.run();
            });
        });
    }

    void drag(MouseEvent event) {
        if (pressed) {
            Pointer to = pointer(event);
            jobs.whenFree(() -> updateDraft(() -> editor.drag(to)));
        }
    }

    /** Runs what changes at most the draft, and shows that at once. */
    private void updateDraft(Runnable step) {
        synchronized (document) {
            layer.attach();
            Draft before = editor.draft();
            step.run();
            if (!editor.draft().equals(before)) {
                layer.showFrame();
            }
        }
    }

    /** Runs what may change anything, as soon as no job is running. */
    void edit(Runnable step) {
        jobs.whenFree(() -> apply(step));
    }

    private void apply(Runnable step) {
        said = false;
        recorded = false;
        boolean wasReplaying = player != null;
        synchronized (document) {
            Overlays.refresh(image);
            Drawing before = document.drawing();
            editor.attempt(step);
            if (!recorded && !document.drawing().equals(before)) {
                EditRecorder.recordGap();
            }
        }
        if (wasReplaying) {
            stopReplay();
        }
        if (!said && !jobs.isBusy()) {
            showHint();
        }
        change(layer::showChange);
    }

    /** Draws the curves of this plane as they were written, until that is over or the user does anything else. */
    void replay() {
        editor.finish();
        SortedMap<Integer, Curve> curves = new TreeMap<>();
        editor.shown()
                .forEach(index -> curves.put(index, document.drawing().curves().get(index)));
        if (curves.isEmpty()) {
            say("There are no curves to replay on this plane.");
        } else if (player == null) {
            player = new ReplayPlayer(curves, layer, this::endReplay);
        }
    }

    private void endReplay() {
        stopReplay();
        change(layer::showChange);
    }

    private void stopReplay() {
        if (player != null) {
            player.stop();
            player = null;
        }
    }

    /** A plugin that puts another image in this one's window replaces the document. Revert puts the old one back. */
    boolean hasLostItsDocument() {
        return OverlayStore.find(image).isPresent() && !document.equals(Overlays.document(image));
    }

    boolean canUndo() {
        return jobs.isBusy() || document.canUndo() || !editor.firstPoint().isEmpty();
    }

    boolean hasSelection() {
        synchronized (document) {
            return !editor.selection().isEmpty();
        }
    }

    void escape() {
        if (player != null) {
            endReplay();
            return;
        }
        if (jobs.isBusy()) {
            jobs.cancel();
            say("Cancelled.");
        }
        edit(editor::escape);
    }

    /** Pans to the first selected curve, if none of it is in view. */
    void scrollToSelection() {
        if (!editor.selection().isEmpty()) {
            int index = editor.selection().curves().first();
            Spline spline = document.drawing().curves().get(index).spline();
            if (!new Viewport(canvas).shows(spline)) {
                double[] start = spline.pointAt(spline.start());
                Rectangle source = new Rectangle(canvas.getSrcRect());
                source.setLocation((int) start[0] - source.width / 2, (int) start[1] - source.height / 2);
                canvas.setSourceRect(source);
                canvas.repaint();
            }
        }
    }

    void pixelsChanged() {
        ink.pixelsChanged();
        change(canvas::repaint);
    }

    /** Picks up changes to the overlay, unless a drag, a command or a macro is at work. */
    void pollOverlay() {
        if (!pressed && image.getWindow() != null && !image.isLocked() && !IJ.macroRunning()) {
            Overlays.refresh(image);
        }
    }

    private void changeSoon() {
        if (!stale.getAndSet(true)) {
            EventQueue.invokeLater(() -> {
                if (stale.get() && open && image.getWindow() != null) {
                    change(layer::showChange);
                }
            });
        }
    }

    private void change(Runnable display) {
        synchronized (document) {
            stale.set(false);
            editor.refresh();
            layer.attach();
            display.run();
            onChange.run();
        }
        if (settings.views.contains(View.MISFIT)
                && !ink.isKnown()
                && !jobs.isBusy()
                && !inkAskedFor.equals(ink.key())) {
            inkAskedFor = ink.key();
            jobs.start("Finding the ink", progress -> {
                ink.ink(progress);
                return () -> {};
            });
        }
    }

    @Override
    public Position plane() {
        Position shown = Scans.position(image);
        // As with ImageJ's own ROIs, what is drawn on overlaid channels belongs to all of them.
        return image.getCompositeMode() == IJ.COMPOSITE ? Position.of(0, shown.slice(), shown.frame()) : shown;
    }

    @Override
    public boolean shows(Position position) {
        return Overlays.isShown(image, position);
    }

    @Override
    public Box page() {
        return Box.of(new double[2], new double[] {image.getWidth(), image.getHeight()});
    }

    @Override
    public void record(MacroCall call) {
        recorded = true;
        EditRecorder.record(call);
    }

    @Override
    public void say(String sentence) {
        said = true;
        IJ.showStatus(sentence);
        messages.accept(sentence);
    }

    @Override
    public void start(String label, Job job) {
        jobs.start(label, progress -> job.run(() -> ink.searchImage(progress), progress));
    }

    @Override
    public Optional<SearchImage> searchImage() {
        Optional<SearchImage> known = ink.knownSearchImage();
        if (!known.isPresent()) {
            EventQueue.invokeLater(this::readSearchImage);
        }
        return known;
    }

    private void readSearchImage() {
        if (open && !jobs.isBusy() && !searchAskedFor.equals(ink.searchKey())) {
            searchAskedFor = ink.searchKey();
            jobs.start("Reading the image", progress -> {
                ink.searchImage(progress);
                return () -> {};
            });
        }
    }

    @Override
    public void refreshSoon() {
        if (!draftUnfinished.getAndSet(true)) {
            EventQueue.invokeLater(() -> {
                draftUnfinished.set(false);
                if (open && !jobs.isBusy() && !pressed) {
                    updateDraft(editor::refresh);
                }
            });
        }
    }
}
