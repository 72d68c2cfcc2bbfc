package org.splinetracer.internal.imagej.batch;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.internal.batch.Review;
import org.splinetracer.internal.batch.Review.Scope;
import org.splinetracer.internal.batch.ReviewItem;
import org.splinetracer.internal.imagej.field.FileOptions;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.SplineCommand;

/** Opens the results of a batch one after the other, worst first. A macro takes the steps that the buttons take. */
public final class ReviewCommand extends SplineCommand {
    static final String NAME = "Review Spline Batch...";

    /** A step of a review. */
    enum Action {
        START,
        SAVE,
        SKIP,
        REJECT,
        ADD
    }

    static final Option<Action> ACTION = Option.choice(
            "action",
            Action.START,
            "start: open the worst result. save: write the outputs of the one in front, and move on. skip: move on."
                    + " reject: delete the files of the signature in front, and move on. add: trace the selection as another signature of its page.");

    private static final Option<Path> OUTPUT = FileOptions.folder("output", "The output folder of a batch of scans.");

    private static final Option<Path> INPUT = FileOptions.folder(
            "input", "Where the scans are now. Leave it empty unless they have moved since the batch.");

    private static final Option<Scope> RESULTS = Option.choice(
            "results",
            Scope.UNMENDED,
            "flagged: the empty and doubtful ones. unmended: all that have not been corrected in a review. all: the corrected ones too.");

    public ReviewCommand() {
        super(NAME, Arrays.asList(OUTPUT, INPUT, RESULTS, ACTION));
    }

    @Override
    protected void execute(Invocation call) {
        Settings settings = call.ask(Arrays.asList(OUTPUT, INPUT, RESULTS), dialog -> {
            dialog.explain("Opens the results of a batch on their scans, the worst first, for you to correct.");
            dialog.require(Collections.singletonList(OUTPUT));
        });
        if (settings.get(ACTION) != Action.START) {
            ReviewSession.of(call.image()).take(call.image(), settings.get(ACTION), call.progress());
            return;
        }
        Review review = new Review(settings.get(OUTPUT));
        review.unreadable().forEach(call::note);
        List<ReviewItem> items = review.items(settings.get(RESULTS), settings.find(INPUT));
        if (items.isEmpty()) {
            call.alert("Nothing is left to review among the " + settings.text(RESULTS) + " results.");
        } else {
            ReviewSession session = new ReviewSession(review, items);
            call.afterwards(session.prepareNext(call.progress()));
        }
    }
}
