package org.splinetracer.internal.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Window;
import org.splinetracer.internal.ink.TraceLog;
import org.splinetracer.internal.ink.layout.Layout;
import org.splinetracer.internal.ink.layout.PageMarks;
import org.splinetracer.internal.ink.layout.SignatureBox;
import org.splinetracer.internal.ink.layout.SignatureFinder;

/** Determines the boxes of a page's signatures once its print is erased, and the reasons why each may be wrong. */
final class SignatureSearch {
    /** A signature of a lower probability is doubtful. */
    private static final double SURE = 0.5;

    /** On a page without signatures, a group of this probability is pointed out. */
    private static final double POSSIBLE = 0.1;

    private final Optional<List<Region>> given;
    private final List<Region> boxes = new ArrayList<>();
    private final List<SignatureBox> possible = new ArrayList<>();

    /** For each box, the reasons to doubt it. */
    private final List<List<String>> doubts = new ArrayList<>();

    /** Looks for the signatures unless their boxes are given. */
    SignatureSearch(Optional<List<Region>> given) {
        this.given = given;
    }

    /** Determines the boxes, and returns them. */
    List<Region> locate(Layout layout) {
        if (given.isPresent()) {
            given.get().forEach(box -> add(box, layout, 1));
        } else {
            PageMarks marks = layout.marks();
            for (SignatureBox found : SignatureFinder.find(marks, SignatureFinder.ACCEPTED)) {
                Window at = found.bounds;
                String name = "signature" + (boxes.size() + 1);
                add(Region.rectangle(name, at.left(), at.top(), at.width(), at.height()), layout, found.probability);
            }
            if (boxes.isEmpty()) {
                possible.addAll(SignatureFinder.find(marks, POSSIBLE));
            }
        }
        return boxes;
    }

    private void add(Region box, Layout layout, double probability) {
        List<String> reasons = new ArrayList<>();
        if (probability < SURE) {
            reasons.add("This may be other handwriting, a stamp or only a part of a signature.");
        }
        layout.overlapDoubt(box.bounds()).ifPresent(reasons::add);
        boxes.add(box);
        doubts.add(reasons);
    }

    List<Region> boxes() {
        return boxes;
    }

    /** The page's log with the doubts about one box. */
    TraceLog logOf(int box, TraceLog page) {
        TraceLog log = page.copy();
        doubts.get(box).forEach(log::doubt);
        return log;
    }

    /** The log of a page on which nothing was found. */
    TraceLog logOfNone(TraceLog page) {
        TraceLog log = page.copy();
        log.note("No signature was found.");
        possible.stream()
                .max(Comparator.comparingDouble(found -> found.probability))
                .ifPresent(found -> log.note(
                        "The marks in the box " + Region.of(found.bounds) + " are the most like a signature."));
        return log;
    }
}
