package org.splinetracer.internal.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.splinetracer.Splines;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.text.CsvTable;

/** Runs batches with options such as {@code "shard=1/3 skip-existing"}, writing JSON unless they say otherwise. */
final class Batches {
    /** The curves that a review saves. */
    static final Drawing BY_HAND = Drawing.of(List.of(Curve.of(Spline.fromDPoints(Points.of(2, 10, 10, 90, 10)))));

    private Batches() {}

    static Summary trace(String options, Path output, Path... inputs) {
        return run(Jobs.TRACE, options, output, inputs);
    }

    static Summary run(Job job, String options, Path output, Path... inputs) {
        return Batch.run(job, List.of(inputs), output, settings(job, options), (outcome, drawing) -> {});
    }

    static Settings settings(Job job, String options) {
        List<Option<?>> known = BatchOptions.ofRun(job);
        Settings settings = Settings.DEFAULTS;
        for (String pair : ("format=json " + options).split(" ")) {
            String[] parts = (pair + "=true").split("=");
            Option<?> option = known.stream()
                    .filter(each -> each.name().equals(parts[0]))
                    .findFirst()
                    .orElseThrow();
            settings = settings.withText(option, parts[1]);
        }
        return settings;
    }

    /** Saves {@link #BY_HAND} for a result in a review, and gives the review's warnings. */
    static List<String> mend(Path output, String label) {
        Review review = new Review(output);
        ReviewItem item = review.items(Review.Scope.ALL, Optional.empty()).stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow();
        item.load(Progress.NONE);
        return review.save(item, BY_HAND);
    }

    static List<String> messages(Summary summary) {
        return summary.outcomes().stream().map(Outcome::message).toList();
    }

    static int curves(Path json) {
        return Splines.read(json).curves().size();
    }

    /** The cells of a CSV table under a heading. */
    static List<String> column(Path table, String heading) {
        List<List<String>> rows = CsvTable.read(table);
        int index = rows.get(0).indexOf(heading);
        return rows.stream().skip(1).map(row -> row.get(index)).toList();
    }
}
