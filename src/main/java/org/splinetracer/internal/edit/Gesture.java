package org.splinetracer.internal.edit;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What a press at one place leads to. The hint, the preview and the edit come from this one object, so the status bar
 * cannot promise one thing and the click do another.
 */
final class Gesture {
    final String hint;
    Supplier<Draft> preview = () -> Draft.NONE;
    Runnable click = () -> {};
    Function<Pointer, Draft> drag = pointer -> Draft.NONE;

    /** Without a drag of its own, a gesture takes an unsteady click for a click. */
    Consumer<Draft> drop = draft -> click.run();

    Gesture(String hint) {
        this.hint = hint;
    }

    Gesture showing(Supplier<Draft> draft) {
        preview = draft;
        return this;
    }

    Gesture marking(double[] place) {
        return showing(() -> Draft.NONE.withMark(place));
    }

    Gesture onClick(Runnable action) {
        click = action;
        return this;
    }

    Gesture onDrag(Function<Pointer, Draft> step, Consumer<Draft> end) {
        drag = step;
        drop = end;
        return this;
    }
}
