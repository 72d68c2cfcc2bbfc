package org.splinetracer.internal.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splinetracer.drawing.Drawing;

/**
 * A drawing that changes, with its selection and its history. A step of the history is the drawing as it was, which
 * shares all unchanged curves with its neighbours, so undo is exact and needs no inverse of any edit. Thread-safe.
 */
public final class Document {
    /** Older steps are forgotten, so that a macro that edits in a loop cannot fill the memory. */
    static final int MOST_STEPS = 500;

    private final Consumer<Drawing> store;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Deque<Step> past = new ArrayDeque<>();
    private final Deque<Step> future = new ArrayDeque<>();

    /** The crossing that was reconnected last, by a click or by a macro. Guarded by this document. */
    @Nullable
    CrossingCycle crossingCycle;

    private Drawing drawing;
    private Selection selection = Selection.NONE;

    /** @param store receives each new drawing before it takes effect, and may refuse it by throwing */
    public Document(Drawing drawing, Consumer<Drawing> store) {
        this.drawing = drawing;
        this.store = store;
    }

    public synchronized Drawing drawing() {
        return drawing;
    }

    public synchronized Selection selection() {
        return selection;
    }

    /** Changes the selection. That is not a step of the history, but undoing an edit restores its selection. */
    public synchronized void select(Selection next) {
        if (!next.equals(selection)) {
            show(drawing, next);
        }
    }

    /** Makes one undoable step, unless nothing changes. The label names it for the user: "Move". */
    public synchronized void edit(String label, Drawing next, Selection selected) {
        if (next.equals(drawing)) {
            select(selected);
            return;
        }
        store.accept(next);
        past.push(new Step(label, drawing, selection));
        if (past.size() > MOST_STEPS) {
            past.removeLast();
        }
        future.clear();
        show(next, selected);
    }

    /** As {@link #edit}, but a run of edits with one label and one selection is a single step. */
    synchronized void editAgain(String label, Drawing next) {
        Step last = past.peek();
        if (last != null && future.isEmpty() && last.label.equals(label) && last.selection.equals(selection)) {
            store.accept(next);
            show(next, selection);
        } else {
            edit(label, next, selection);
        }
    }

    /** Replaces the drawing and clears the history. */
    public synchronized void reset(Drawing next) {
        past.clear();
        future.clear();
        show(next, Selection.NONE);
    }

    /** Undoes the last step, if there is one, and gives its label. */
    public synchronized Optional<String> undo() {
        return travel(past, future);
    }

    /** Redoes the last step that was undone, if there is one, and gives its label. */
    public synchronized Optional<String> redo() {
        return travel(future, past);
    }

    public synchronized boolean canUndo() {
        return !past.isEmpty();
    }

    public synchronized boolean canRedo() {
        return !future.isEmpty();
    }

    /** The listener runs after each change, on the thread that made it. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    private Optional<String> travel(Deque<Step> from, Deque<Step> to) {
        Step step = from.peek();
        if (step == null) {
            return Optional.empty();
        }
        store.accept(step.drawing);
        from.pop();
        to.push(new Step(step.label, drawing, selection));
        show(step.drawing, step.selection);
        return Optional.of(step.label);
    }

    private void show(Drawing next, Selection selected) {
        drawing = next;
        selection =
                selected.keeping(curve -> curve >= 0 && curve < next.curves().size());
        listeners.forEach(Runnable::run);
    }

    /** The state that undoing or redoing an edit restores. */
    private static final class Step {
        private final String label;
        private final Drawing drawing;
        private final Selection selection;

        Step(String label, Drawing drawing, Selection selection) {
            this.label = label;
            this.drawing = drawing;
            this.selection = selection;
        }
    }
}
