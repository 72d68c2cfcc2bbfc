package org.splinetracer.internal.edit;

import java.util.function.Supplier;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.ink.Ink;

/** What an {@link Editor} needs from the window that it works in. */
public interface EditorHost {
    /** Work that may be too slow for the editor's own thread. */
    interface Job {
        /** Does the work on any thread, and gives what is then to be done on the editor's. */
        Runnable run(Supplier<Ink> ink, Progress progress);
    }

    /** The plane that is shown, which new curves lie on. */
    Position plane();

    /** Whether the curves at a position are shown. */
    boolean shows(Position position);

    /** Shows a message to the user. */
    void say(String sentence);

    /** Runs a job with the ink of the plane that is shown, and says why if it fails. */
    void start(String label, Job job);
}
