package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.AxisView;
import org.splinetracer.internal.image.Plane;

/** The thin, even lines of a page, and which of them were printed rather than written. */
final class Rules {
    /** In pixels, and as a share of a large page's size: the thickest line, a millimetre on A4. */
    private static final int THICKEST = 10;

    private static final double THICKEST_SHARE = 0.004;

    /** In its own widths, and in pixels: a straight line of this length is printed, since no hand draws one. */
    private static final double LONG = 60;

    private static final int LONG_PIXELS = 150;

    /** A shorter line is printed too if it crosses this share of the image. */
    private static final double ACROSS = 0.7;

    /** A short line belongs to a ruling if it looks like this many of its lines. */
    private static final int COMPANY = 3;

    /** The ratio within which the widths and the darknesses of two lines of one frame lie. */
    private static final double ALIKE = 1.4;

    /** The angle to the page's other lines at which a straight line is a stroke. Perspective turns lines by less. */
    private static final double ASKEW = Math.toRadians(4);

    private static final double PARALLEL = Math.toRadians(1.5);

    private final List<Rule> lines = new ArrayList<>();
    private final Erasure page;

    Rules(Erasure page, Progress progress) {
        this.page = page;
        for (boolean upright : new boolean[] {false, true}) {
            lines.addAll(new RuleSearch(
                            new AxisView(page.darkness, upright),
                            page.faintest(),
                            thickest(page.darkness),
                            page.bilevel)
                    .find(progress));
        }
    }

    /** The thickness in pixels above which a line on this page is not a rule. */
    static int thickest(Plane darkness) {
        return (int) Math.max(THICKEST, THICKEST_SHARE * Math.sqrt(darkness.size()));
    }

    /** Every line, be it a rule, the stem of a letter or a straight part of a stroke. */
    List<Rule> lines() {
        return lines;
    }

    /** The long straight lines, and the sides of frames and tables. */
    Set<Rule> printed() {
        Set<Rule> printed = new LinkedHashSet<>();
        double skew = skew();
        for (Rule line : lines) {
            boolean across = line.length() >= ACROSS * extent(line) && line.length() >= LONG / 2 * line.thickness;
            if (line.isStraight()
                    && Math.abs(line.skew() - skew) < ASKEW
                    && (across || line.length() >= Math.max(LONG_PIXELS, LONG * line.thickness))) {
                printed.add(line);
            }
        }
        printed.addAll(framing(printed));
        return printed;
    }

    /**
     * The pieces of a ruling that was erased since they were found: short ones between words, and those on a facing
     * page. They look like its lines, and are straight and parallel to them if those are straight.
     */
    List<Rule> likeErased() {
        List<Rule> erased = lines.stream()
                .filter(line -> line.length() >= LONG_PIXELS && line.isErasedFrom(page.darkness))
                .collect(Collectors.toList());
        boolean flat = 2 * erased.stream().filter(Rule::isStraight).count() > erased.size();
        return lines.stream()
                .filter(line -> line.length() >= LONG / 3 * line.thickness && (line.isStraight() || !flat))
                .filter(line -> erased.stream()
                                .filter(rule -> rule.isUpright() == line.isUpright())
                                .filter(rule -> flat ? isLike(line, rule) : looksLike(line, rule))
                                .count()
                        >= COMPANY)
                .collect(Collectors.toList());
    }

    /** The angle by which the page is turned, clockwise on the screen: the median over the lines' length². */
    double skew() {
        List<Rule> sorted =
                lines.stream().sorted(Comparator.comparingDouble(Rule::skew)).collect(Collectors.toList());
        double left =
                sorted.stream().mapToDouble(line -> Math.pow(line.length(), 2)).sum() / 2;
        for (Rule line : sorted) {
            left -= Math.pow(line.length(), 2);
            if (left <= 0) {
                return line.skew();
            }
        }
        return 0;
    }

    private int extent(Rule line) {
        return line.isUpright() ? page.darkness.height : page.darkness.width;
    }

    private static boolean isLike(Rule line, Rule rule) {
        return looksLike(line, rule) && Math.abs(line.skew() - rule.skew()) < PARALLEL;
    }

    private static boolean looksLike(Rule line, Rule rule) {
        return isNear(line.thickness, rule.thickness) && isNear(line.darkness, rule.darkness);
    }

    private static boolean isNear(double one, double other) {
        return one < ALIKE * other && other < ALIKE * one;
    }

    /** The largest set of straight lines whose every end lies on a printed line, on another of them or on the border. */
    private List<Rule> framing(Set<Rule> printed) {
        double skew = skew();
        List<Rule> sides = lines.stream()
                .filter(line -> line.isStraight() && Math.abs(line.skew() - skew) < PARALLEL && !printed.contains(line))
                .collect(Collectors.toList());
        int before;
        do {
            before = sides.size();
            List<Rule> holds = new ArrayList<>(printed);
            holds.addAll(sides);
            sides.removeIf(side -> !isCorner(side, printed)
                    && !(isHeld(side, true, holds, printed) && isHeld(side, false, holds, printed)));
        } while (sides.size() < before);
        return sides;
    }

    /** Whether a side makes a corner with a printed line like it. That is enough, since writing may hide its other end. */
    private static boolean isCorner(Rule side, Set<Rule> printed) {
        return printed.stream().anyMatch(rule -> isLike(side, rule) && endsOn(side, rule) && endsOn(rule, side));
    }

    private static boolean endsOn(Rule line, Rule other) {
        return line.endsOn(other, true) || line.endsOn(other, false);
    }

    private boolean isHeld(Rule side, boolean atStart, List<Rule> holds, Set<Rule> printed) {
        int u = atStart ? side.start() : side.end();
        double v = side.middle(u);
        double slack = side.thickness + 1;
        if (u == 0
                || u == extent(side)
                || v < slack
                || v > (side.isUpright() ? page.darkness.width : page.darkness.height) - slack) {
            return printed.stream().anyMatch(rule -> isLike(side, rule));
        }
        return holds.stream().anyMatch(other -> side.endsOn(other, atStart));
    }
}
