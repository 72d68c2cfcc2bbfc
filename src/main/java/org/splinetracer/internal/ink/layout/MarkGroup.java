package org.splinetracer.internal.ink.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.splinetracer.internal.image.Window;

/** Some marks that may be one signature, and what lies about them. Sizes are in the units of {@link PageMarks}. */
final class MarkGroup {
    final PageMarks page;
    final List<Mark> marks;
    final Window bounds;
    final double width;
    final double height;

    /** The length of its strokes. */
    final double length;

    /** The share of the ways of grouping that gave it. */
    final double stability;

    private final Set<Mark> members;
    private final MarkGroups groups;

    MarkGroup(MarkGroups groups, List<Mark> marks, double stability) {
        this.groups = groups;
        this.marks = marks;
        this.stability = stability;
        page = marks.get(0).page;
        members = new HashSet<>(marks);
        Window all = marks.get(0).bounds;
        for (Mark mark : marks) {
            all = all.with(mark.piece);
        }
        bounds = all;
        width = bounds.width() / page.unit;
        height = bounds.height() / page.unit;
        length = marks.stream().mapToDouble(mark -> mark.length).sum();
    }

    /** The mean log-odds that its marks are a signature's. */
    double logOdds() {
        return Mark.meanByLength(marks, mark -> Math.log(groups.probability(mark) / (1 - groups.probability(mark))));
    }

    int lettersAbove() {
        return page.lettersAbove(bounds.top());
    }

    /** The number of printed letters within a reach of its sides, between two distances below its middle. */
    int letters(double sideways, double from, double to) {
        return page.letterIndex
                .within(
                        centreX(),
                        centreY() + (from + to) / 2 * page.unit,
                        (width / 2 + sideways) * page.unit,
                        (to - from) / 2 * page.unit)
                .size();
    }

    /** The expected number of other handwritten marks within a reach of its bounds. */
    double otherMarks(double sideways, double upAndDown) {
        return others(sideways, upAndDown).mapToDouble(groups::probability).sum();
    }

    /** The expected length of those, as a multiple of its own. */
    double otherWriting(double sideways, double upAndDown) {
        return others(sideways, upAndDown).mapToDouble(groups::writing).sum() / length;
    }

    /** The same for the whole page. */
    double otherWritingOnPage() {
        return Math.max(
                        0,
                        groups.allWriting
                                - marks.stream().mapToDouble(groups::writing).sum())
                / length;
    }

    private Stream<Mark> others(double sideways, double upAndDown) {
        return page
                .markIndex
                .within(centreX(), centreY(), (width / 2 + sideways) * page.unit, (height / 2 + upAndDown) * page.unit)
                .stream()
                .filter(mark -> !members.contains(mark));
    }

    private double centreX() {
        return bounds.left() + bounds.width() / 2.0;
    }

    private double centreY() {
        return bounds.top() + bounds.height() / 2.0;
    }
}
