package org.splinetracer.internal.edit;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** What a press at one place does. The hint, the preview and the edit come from one object, so they always agree. */
final class Gesture {
    final String hint;
    Supplier<Draft> preview = () -> Draft.NONE;
    Runnable click = () -> {};
    Function<Pointer, Draft> drag = pointer -> Draft.NONE;

    /** Ends a drag. By default a drag counts as a click, since it was probably an unsteady one. */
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
