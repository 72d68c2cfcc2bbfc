package org.splinetracer.internal.ink.layout;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/**
 * The terms of the logistic regression that tells whether a mark is part of a signature, with their weights. Lengths
 * are in the units of {@link PageMarks}. See {@link SignatureFinder} for how they were fitted.
 */
enum MarkFeature {
    CONSTANT(-6.26, (mark, near) -> 1),
    WIDTH(1.52, (mark, near) -> logWithin(mark.width, 0.3, 8)),
    /** A frame or a drawing is larger than any signature. */
    OVERSIZE(-1.66, (mark, near) -> Math.log(Math.max(1, Math.max(mark.height / 8, mark.width / 25)))),
    /** The share of its bounds that it fills. */
    FILL(0.61, (mark, near) -> Math.log(mark.fill())),
    /** The width of its strokes, against those of the print. */
    PEN(-1.48, (mark, near) -> Math.log(mark.piece.width() / mark.page.printPen)),
    /** Logos, punched holes and dark borders are broader than any pen. */
    BLOT(-1.83, (mark, near) -> Math.max(0, Math.log(mark.piece.width() / mark.page.unit / 0.3))),
    /** The length of its strokes, against the diagonal of its bounds. */
    WINDING(-1.38, (mark, near) -> Math.log(mark.length / Math.hypot(mark.width, mark.height))),
    LEVEL_STROKES(-3.46, (mark, near) -> mark.level),
    /** The distance from the page's border. */
    MARGIN(4.95, (mark, near) -> Math.min(1, mark.page.margin(mark.bounds) / 6)),
    /** Neighbours with the same top and bottom show print that was not recognised. */
    LIKE_NEIGHBOURS(
            -0.57,
            (mark, near) ->
                    Math.min(3, near.stream().filter(mark::isAlignedWith).count() - 1)),
    /** How much the strokes about it lean to the right. */
    SLANT(2.64, (mark, near) -> Mark.meanByLength(near, other -> other.slant)),
    TALLEST_NEAR(
            1.73,
            (mark, near) -> logWithin(
                    near.stream().mapToDouble(other -> other.height).max().orElse(0), 0.5, 4)),
    /** The printed letters in its own row. */
    LETTERS_BESIDE(
            -1.52,
            (mark, near) -> Math.log1p(mark.page
                    .letterIndex
                    .within(mark.x, mark.y, 3 * mark.page.unit, mark.page.unit / 2)
                    .size()));

    private final double weight;

    /** The value for a mark, given the marks near it, among which it is itself. */
    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final ToDoubleBiFunction<Mark, List<Mark>> value;

    MarkFeature(double weight, ToDoubleBiFunction<Mark, List<Mark>> value) {
        this.weight = weight;
        this.value = value;
    }

    static double[] weights() {
        return Arrays.stream(values()).mapToDouble(feature -> feature.weight).toArray();
    }

    static double[] of(Mark mark) {
        List<Mark> near = mark.page.markIndex.within(mark.x, mark.y, 4 * mark.page.unit, 1.2 * mark.page.unit);
        return Arrays.stream(values())
                .mapToDouble(feature -> feature.value.applyAsDouble(mark, near))
                .toArray();
    }

    /** The logarithm of a value that is held to a range. */
    static double logWithin(double value, double least, double most) {
        return Math.log(Math.max(least, Math.min(most, value)));
    }
}
