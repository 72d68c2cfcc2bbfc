package org.splinetracer.internal.trace;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.image.Region;

/** A traced drawing, with how much it differs from the ink that it was traced from. */
public final class Traced {
    private final Drawing drawing;
    private final Mismatch mismatch;
    private final Optional<Region> box;

    Traced(Drawing drawing, Mismatch mismatch) {
        this(drawing, mismatch, Optional.empty());
    }

    private Traced(Drawing drawing, Mismatch mismatch, Optional<Region> box) {
        this.mismatch = mismatch;
        this.box = box;
        this.drawing = drawing;
    }

    public Drawing drawing() {
        return drawing;
    }

    /** The box of the signature that it is, if it is one. */
    public Optional<Region> box() {
        return box;
    }

    /** The drawings of those that are signatures. */
    public static List<Drawing> signaturesAmong(List<Traced> results) {
        return results.stream()
                .filter(traced -> traced.box.isPresent())
                .map(Traced::drawing)
                .collect(Collectors.toList());
    }

    Traced inBox(Region signature) {
        return new Traced(drawing, mismatch, Optional.of(signature));
    }

    Traced withNote(String note) {
        return new Traced(drawing.withNote(note), mismatch, box);
    }

    /** The same drawing, for curves that are not meant to cover any ink. Their mismatch is unknown. */
    Traced withoutInk() {
        return new Traced(drawing, Mismatch.UNKNOWN, box);
    }

    /** How much the drawing differs from its ink. */
    public Mismatch mismatch() {
        return mismatch;
    }
}
