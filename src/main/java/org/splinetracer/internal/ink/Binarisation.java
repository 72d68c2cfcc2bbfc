package org.splinetracer.internal.ink;

import java.util.function.Function;
import org.splinetracer.base.Progress;

/** One scan on its way to a coverage, by a threshold that is given or by its edges. It is for one use. */
interface Binarisation {
    /** Lets some steps erase what is unwanted from the scan's darkness, before the ink is chosen, and returns their result. */
    <R> R erase(Function<Darkness, R> steps, Progress progress);

    /** The ink of the whole scan, with its specks. */
    Ink ink(TraceLog log, Progress progress);
}
