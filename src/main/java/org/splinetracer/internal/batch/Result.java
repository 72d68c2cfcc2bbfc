package org.splinetracer.internal.batch;

import java.util.Optional;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Region;

/** A drawing that a job has made, with the scan and the box that it was traced from. */
final class Result {
    final Drawing drawing;
    final Optional<Scan> scan;
    final Optional<Region> box;

    /** The share of the ink that the curves leave uncovered, or NaN without a scan. */
    final double uncovered;

    /** The share of what the curves cover that is no ink, or NaN without a scan. */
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

    /** Adds the curves of the next plane of a stack. The first scan is kept, and the worse of each share. */
    Result plus(Result next) {
        return new Result(
                drawing.plus(next.drawing),
                scan,
                box,
                Math.max(uncovered, next.uncovered),
                Math.max(wrong, next.wrong));
    }

    /** Another drawing on the same scan. How well it matches the ink is unknown. */
    Result with(Drawing other) {
        return new Result(other, scan, box, Double.NaN, Double.NaN);
    }
}
