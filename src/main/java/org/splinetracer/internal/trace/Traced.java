package org.splinetracer.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splinetracer.curve.Affine;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.image.Component;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.image.Window;

/** A drawing with the ink that it was traced from, kept as runs of pixels, so that it can be checked cheaply. */
public final class Traced {
    private final Drawing drawing;
    private final Window window;
    private final @Nullable List<Component> pieces;
    private final Mismatch mismatch;
    private final Optional<Region> box;

    /** The pieces are counted from the window's corner, and the drawing from the page's. */
    Traced(Drawing drawing, Window window, List<Component> pieces, Mismatch mismatch) {
        this(drawing, window, pieces, mismatch, Optional.empty());
    }

    private Traced(
            Drawing drawing, Window window, @Nullable List<Component> pieces, Mismatch mismatch, Optional<Region> box) {
        this.mismatch = mismatch;
        this.box = box;
        this.drawing = drawing;
        this.window = window;
        this.pieces = pieces;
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
        return new Traced(drawing, window, pieces, mismatch, Optional.of(signature));
    }

    Traced withNote(String note) {
        return new Traced(drawing.withNote(note), window, pieces, mismatch, box);
    }

    /** The same drawing, for curves that are not meant to cover any ink. Their mismatch is unknown. */
    Traced withoutInk() {
        return new Traced(drawing, window, null, Mismatch.UNKNOWN, box);
    }

    /** How much the drawing differs from its ink. */
    public Mismatch mismatch() {
        return mismatch;
    }

    /** How much another drawing of the same page, such as a corrected one, differs from this ink. */
    public Mismatch mismatch(Drawing other) {
        return pieces == null
                ? Mismatch.UNKNOWN
                : Mismatch.of(
                        window.width(), window.height(), pieces, moved(other.curves(), -window.left(), -window.top()));
    }

    static List<Curve> moved(List<Curve> curves, int dx, int dy) {
        List<Curve> moved = new ArrayList<>(curves);
        if (dx != 0 || dy != 0) {
            moved.replaceAll(curve -> curve.transformed(Affine.translation(dx, dy)));
        }
        return moved;
    }
}
