package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/**
 * Groups the marks that may be handwriting into candidates for signatures. No one rule suits both a name with wide
 * spaces and two names side by side, so there are several, and the candidates overlap.
 */
final class MarkGroups {
    /** The probabilities above which marks are grouped. A strict cut leaves out dirt, but breaks faint signatures. */
    private static final double[] CUTS = {0.05, 0.3};

    /** The most marks that are grouped. Only a page of noise has more. */
    private static final int MOST_MARKS = 1500;

    /** In units: a signature is at least this wide, this high and this long. */
    private static final double LEAST_WIDTH = 1.8;

    private static final double LEAST_HEIGHT = 1.2;
    private static final double LEAST_LENGTH = 5;

    /** The expected length of all handwriting on the page. */
    final double allWriting;

    private final PageMarks page;
    private final Map<Mark, Double> probabilities = new HashMap<>();

    /** The weights are those of the {@link MarkFeature}s. */
    MarkGroups(PageMarks page, double[] weights) {
        this.page = page;
        page.marks.forEach(mark -> probabilities.put(mark, SignatureFinder.probability(weights, MarkFeature.of(mark))));
        allWriting = page.marks.stream().mapToDouble(this::writing).sum();
    }

    /** The probability that a mark is part of a signature. */
    double probability(Mark mark) {
        return probabilities.getOrDefault(mark, 0.0);
    }

    /** Its length times that. */
    double writing(Mark mark) {
        return mark.length * probability(mark);
    }

    List<MarkGroup> candidates() {
        List<BiPredicate<Mark, Mark>> links = new ArrayList<>();
        links.add((one, other) -> gap(one, other) < 1.5 && shareRows(one, other));
        links.add((one, other) -> gap(one, other) < 3.5 && shareRows(one, other));
        // A flourish may lie above or below the name.
        links.add((one, other) -> gap(one, other) < 2.5 && commonRows(one, other) > -0.3);
        Map<List<Mark>, Integer> counts = new LinkedHashMap<>();
        for (double cut : CUTS) {
            List<Mark> likely = page.marks.stream()
                    .filter(mark -> probability(mark) > cut)
                    .sorted(Comparator.comparingDouble(mark -> -writing(mark)))
                    .limit(MOST_MARKS)
                    .collect(Collectors.toList());
            links.forEach(link -> connected(likely, link).forEach(group -> counts.merge(group, 1, Integer::sum)));
        }
        List<MarkGroup> groups = new ArrayList<>();
        counts.forEach((marks, count) ->
                groups.add(new MarkGroup(this, marks, (double) count / (CUTS.length * links.size()))));
        groups.removeIf(
                group -> group.width < LEAST_WIDTH || group.height < LEAST_HEIGHT || group.length < LEAST_LENGTH);
        return groups;
    }

    /** The connected components under a link, each in reading order, so that equal groups are equal lists. */
    private static List<List<Mark>> connected(List<Mark> marks, BiPredicate<Mark, Mark> link) {
        List<List<Mark>> groups = new ArrayList<>();
        List<Mark> left = new ArrayList<>(marks);
        while (!left.isEmpty()) {
            List<Mark> group = new ArrayList<>();
            group.add(left.remove(left.size() - 1));
            for (int i = 0; i < group.size(); i++) {
                Mark member = group.get(i);
                left.removeIf(other -> link.test(member, other) && group.add(other));
            }
            group.sort(Comparator.<Mark>comparingInt(mark -> mark.piece.top())
                    .thenComparingInt(mark -> mark.piece.runStart(0)));
            groups.add(group);
        }
        return groups;
    }

    /** In units: the gap between the columns of two marks. */
    private double gap(Mark one, Mark other) {
        return Math.abs(one.x - other.x) / page.unit - (one.width + other.width) / 2;
    }

    /** In units: the height of the rows that both have, or the gap between them as a negative number. */
    private double commonRows(Mark one, Mark other) {
        return (Math.min(one.piece.bottom(), other.piece.bottom()) - Math.max(one.piece.top(), other.piece.top()))
                / page.unit;
    }

    private boolean shareRows(Mark one, Mark other) {
        return commonRows(one, other) > 0.4 * Math.min(one.height, other.height);
    }
}
