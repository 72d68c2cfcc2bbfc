package org.splinetracer.internal.ink;

import java.util.function.Function;
import org.splinetracer.base.Progress;

/** Converts one scan to a coverage, by a given threshold or by its edges. An instance is used only once. */
interface Binarisation {
    /** Lets some steps erase what is unwanted from the scan's darkness, before the ink is chosen, and returns their result. */
    <R> R erase(Function<Darkness, R> steps, Progress progress);

    /** The ink of the whole scan, with its specks. */
    Ink ink(TraceLog log, Progress progress);
}
