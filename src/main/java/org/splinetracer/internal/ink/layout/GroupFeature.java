package org.splinetracer.internal.ink.layout;

import static org.splinetracer.internal.ink.layout.MarkFeature.logWithin;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * The terms of the logistic regression that tells whether a group of marks is one whole signature, with their weights.
 * Lengths are in the units of {@link PageMarks}. See {@link SignatureFinder} for how they were fitted.
 */
enum GroupFeature {
    CONSTANT(-8.40, group -> 1),
    HEIGHT(0.95, group -> logWithin(group.height, 1, 4)),
    /** How far its proportions are from the usual ones. */
    ODD_SHAPE(-2.11, group -> Math.abs(Math.log(group.width / group.height / 3.5))),
    LENGTH(0.47, group -> logWithin(group.length, 1, 80)),
    /** Stamps and paragraphs have more strokes for their width. */
    CROWDED(-2.08, group -> Math.log(Math.max(1, group.length / group.width / 5))),
    /** Ticks, arrows and brackets have fewer. */
    SPARSE(3.35, group -> Math.log(Math.min(1, group.length / (group.width + group.height) / 1.8))),
    UPRIGHT_STROKES(1.23, group -> Mark.meanByLength(group.marks, mark -> mark.upright)),
    /** The log-odds that its marks are a signature's. */
    MARKS(0.86, MarkGroup::logOdds),
    /** The share of the ways of grouping that gave this group. */
    STABILITY(1.73, group -> group.stability),
    /** A letterhead has little print above it. A page without print says nothing either way. */
    LETTERS_ABOVE(0.74, group -> Math.log1p(group.page.isPrinted() ? Math.min(100, group.lettersAbove()) : 100)),
    SHARE_ABOVE(2.66, group -> group.page.isPrinted() ? (double) group.lettersAbove() / group.page.letterCount() : 1),
    /** The typed name or the caption. */
    LETTERS_BELOW(0.82, group -> Math.log1p(Math.min(15, group.letters(2, 0, group.height / 2 + 2.5)))),
    LETTERS_BESIDE(-0.33, group -> Math.log1p(group.letters(6, -group.height / 4, group.height / 4))),
    /** The length of other handwriting, against its own: in its rows, and on the whole page. */
    WRITING_BESIDE(-5.72, group -> Math.log1p(group.otherWriting(5, 0))),
    WRITING_ON_PAGE(-0.23, group -> Math.log1p(group.otherWritingOnPage())),
    /** The number of other handwritten marks in a wide surround, which is large in a note. */
    MARKS_ABOUT(-0.93, group -> Math.log1p(group.otherMarks(15, 6)));

    private final double weight;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final ToDoubleFunction<MarkGroup> value;

    GroupFeature(double weight, ToDoubleFunction<MarkGroup> value) {
        this.weight = weight;
        this.value = value;
    }

    static double[] weights() {
        return Arrays.stream(values()).mapToDouble(feature -> feature.weight).toArray();
    }

    static double[] of(MarkGroup group) {
        return Arrays.stream(values())
                .mapToDouble(feature -> feature.value.applyAsDouble(group))
                .toArray();
    }
}
