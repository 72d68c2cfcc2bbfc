package org.splinetracer.internal.ink;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.splinetracer.base.Option;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Provenance;

/**
 * The record that the steps of one trace keep for the user: the values that they chose, what they left out, and why the
 * result may be wrong. It is not thread-safe.
 */
public final class TraceLog {
    private final Map<String, String> chosen = new LinkedHashMap<>();
    private final List<String> removed = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private String advice = "";

    /** A log that starts with the entries of this one, for one of several results on a page. */
    public TraceLog copy() {
        TraceLog copy = new TraceLog();
        copy.addAll(this);
        return copy;
    }

    /** Adds the entries of another log, such as that of a trial whose result is kept. */
    public void addAll(TraceLog other) {
        chosen.putAll(other.chosen);
        removed.addAll(other.removed);
        doubts.addAll(other.doubts);
        notes.addAll(other.notes);
        advice = other.advice.isEmpty() ? advice : other.advice;
    }

    /** Records the value that was chosen for an option that the user did not give. */
    public <T> void chose(Option<T> option, T value) {
        chosen.put(option.name(), option.format(value));
    }

    /** Records something that was left out, in a few words such as "border cleared". */
    public void removed(String what) {
        removed.add(what);
    }

    /** Records that some things were left out, as in "12 specks dropped", unless there are none. */
    public void removed(int count, String noun, String verb) {
        if (count > 0) {
            removed(String.format(Locale.ROOT, "%d %s%s %s", count, noun, count == 1 ? "" : "s", verb));
        }
    }

    /** Records a reason to doubt the result, as a sentence that also says what to try. */
    public void doubt(String reason) {
        doubts.add(reason);
    }

    /** Records a sentence for the user that is not a reason for doubt. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    /** Records what the user may try if nothing is found. */
    public void advise(String sentence) {
        advice = " " + sentence;
    }

    /** Forgets the advice, where finding nothing is an answer and not a failure. */
    public void withdrawAdvice() {
        advice = "";
    }

    /** Records a sentence that says that nothing was found. The latest advice follows it. */
    public void foundNothing(String sentence) {
        notes.add(sentence + advice);
    }

    /** A drawing with the entries of this log as its provenance and notes. A doubt becomes a note too. */
    public Drawing writtenTo(Drawing drawing, String source, String command, Map<String, String> options) {
        Drawing result = drawing.withProvenance(Provenance.of(source, command, options, chosen)
                .withRemoved(removed)
                .withDoubts(doubts));
        for (String note : notes) {
            result = result.withNote(note);
        }
        for (String doubt : doubts) {
            result = result.withNote(doubt);
        }
        return result;
    }
}
