package org.splinetracer.internal.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.splinetracer.internal.batch.Outcome.Status;

/** The outcomes of a batch. */
public final class Summary {
    private final List<Outcome> outcomes;
    private final boolean complete;

    Summary(List<Outcome> outcomes, boolean complete) {
        this.outcomes = Collections.unmodifiableList(new ArrayList<>(outcomes));
        this.complete = complete;
    }

    /** One for each file, page or box, in the order of their names. */
    public List<Outcome> outcomes() {
        return outcomes;
    }

    /** False if the run was stopped before the last file. */
    public boolean isComplete() {
        return complete;
    }

    public long count(Status status) {
        return outcomes.stream().filter(outcome -> outcome.status() == status).count();
    }

    /** As a sentence: "298 done, 2 failed; 3 flagged as empty or doubtful." */
    @Override
    public String toString() {
        StringJoiner counts = new StringJoiner(", ", complete ? "" : "Stopped with ", "");
        counts.add(count(Status.DONE) + " done");
        for (Status status : new Status[] {Status.SKIPPED, Status.MENDED, Status.FAILED}) {
            if (count(status) > 0) {
                counts.add(count(status) + " " + status);
            }
        }
        long flagged =
                outcomes.stream().filter(outcome -> !outcome.flag().isEmpty()).count();
        return counts + (flagged == 0 ? "." : "; " + flagged + " flagged as empty or doubtful.");
    }
}
