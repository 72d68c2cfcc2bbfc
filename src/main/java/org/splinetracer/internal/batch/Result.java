package org.splinetracer.internal.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Region;

/** A drawing that a job has made, with the scan and the box that it was traced from. */
final class Result {
    final Drawing drawing;
    final Optional<Scan> scan;
    final Optional<Region> box;

    /** The share of the ink that the curves leave uncovered, or NaN without a scan. */
    final double uncovered;

    /** The share of what the curves cover that is not ink, or NaN without a scan. */
    final double wrong;

    Result(Drawing drawing, Optional<Scan> scan, Optional<Region> box, double uncovered, double wrong) {
        this.drawing = drawing;
        this.scan = scan;
        this.box = box;
        this.uncovered = uncovered;
        this.wrong = wrong;
    }

    static Result of(Drawing drawing) {
        return new Result(drawing, Optional.empty(), Optional.empty(), Double.NaN, Double.NaN);
    }

    /** The drawing's notes as one text, without those that only repeat a reason for doubt. */
    String notes() {
        List<String> notes = new ArrayList<>(drawing.notes());
        notes.removeAll(drawing.provenance().doubts());
        return String.join(" ", notes);
    }

    /**
     * Adds the next plane of a stack, with its doubts and what was removed from it. The first scan is kept, and the worse
     * of each share.
     */
    Result plus(Result next) {
        Provenance first = drawing.provenance();
        Provenance second = next.drawing.provenance();
        Provenance both = first.withDoubts(union(first.doubts(), second.doubts()))
                .withRemoved(union(first.removed(), second.removed()));
        return new Result(
                drawing.plus(next.drawing).withProvenance(both),
                scan,
                box,
                Math.max(uncovered, next.uncovered),
                Math.max(wrong, next.wrong));
    }

    private static List<String> union(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().collect(Collectors.toList());
    }

    /** Another drawing on the same scan. How well it matches the ink is unknown. */
    Result with(Drawing other) {
        return new Result(other, scan, box, Double.NaN, Double.NaN);
    }
}
