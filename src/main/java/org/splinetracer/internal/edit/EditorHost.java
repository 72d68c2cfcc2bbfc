package org.splinetracer.internal.edit;

import java.util.Optional;
import java.util.function.Supplier;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Box;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.snap.SearchImage;

/** What an {@link Editor} needs from the window that it works in. */
public interface EditorHost {
    /** Work that may be too slow for the editor's own thread. */
    interface Job {
        /** Does the work on any thread, and gives what is then to be done on the editor's. */
        Runnable run(Supplier<SearchImage> image, Progress progress);
    }

    /** The plane that is shown, which new curves lie on. */
    Position plane();

    /** Whether the curves at a position are shown. */
    boolean shows(Position position);

    /** The image's rectangle, in its pixels. */
    Box page();

    /** Gives the macro recorder the call that repeats the edit that was just made. */
    void record(MacroCall call);

    /** Shows a message to the user. */
    void say(String sentence);

    /** The plane that is shown, if it is at hand. Otherwise the host gets it ready, and then refreshes the editor. */
    Optional<SearchImage> searchImage();

    /** Refreshes the editor again after the events that are waiting, since its draft is not finished. */
    void refreshSoon();

    /** Runs a job on the plane that is shown, and says why if it fails. */
    void start(String label, Job job);
}
