package org.splinetracer.internal.io.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;

/** The records of a file that could not be read. The reader goes on without them, and its result names them in notes. */
public final class DamagedRecords {
    /** More notes than this would bury the result, so further records are only counted. */
    private static final int MOST_NAMED = 10;

    private final List<String> notes = new ArrayList<>();
    private int count;
    private @Nullable SplineException first;

    /**
     * Records a fault.
     *
     * @param cause names the record and what is wrong with it
     * @param consequence a sentence that says what the result lacks because of it
     */
    public void add(SplineException cause, String consequence) {
        first = first == null ? cause : first;
        if (++count <= MOST_NAMED) {
            notes.add(cause.getMessage() + " " + consequence);
        }
    }

    /**
     * The sentences for the user.
     *
     * @param kept what was read in spite of the faults
     * @throws SplineException the first fault, if nothing was kept
     */
    public List<String> notes(Collection<?> kept) {
        if (kept.isEmpty()) {
            requireNone();
        }
        List<String> all = new ArrayList<>(notes);
        if (count > MOST_NAMED) {
            all.add("In all, " + count + " records are damaged.");
        }
        return all;
    }

    /** Throws the first fault, if there is one. */
    public void requireNone() {
        if (first != null) {
            throw first;
        }
    }

    /** The drawing with the {@link #notes}. */
    public Drawing reportIn(Drawing drawing) {
        Drawing noted = drawing;
        for (String note : notes(drawing.curves())) {
            noted = noted.withNote(note);
        }
        return noted;
    }
}
