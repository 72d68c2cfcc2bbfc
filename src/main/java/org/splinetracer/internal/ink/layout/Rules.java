package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.AxisView;
import org.splinetracer.internal.image.Plane;

/** The thin, even lines of a page, and which of them were printed rather than written. */
public final class Rules {
    /** The faintest line, as a share of the paper's light and in standard deviations of the noise. */
    private static final float FAINTEST = 0.04f;

    private static final float FAINTEST_IN_NOISE = 4;

    /** In pixels, and as a share of a large page's size: the thickest line, a millimetre on A4. */
    private static final int THICKEST = 10;

    private static final double THICKEST_SHARE = 0.004;

    /** In its own widths, and in pixels: no hand draws a line this long as straight as print. */
    private static final double LONG = 60;

    private static final int LONG_PIXELS = 150;

    /** A line with this many beside it, across this share of the image, is ruled even if the page is not flat. */
    private static final int COMPANY = 2;

    private static final double RULING_SHARE = 0.35;

    /** The ratio within which the widths and the darknesses of two lines of one ruling lie. */
    private static final double ALIKE = 1.4;

    private static final double PARALLEL = Math.toRadians(1.5);

    private final List<Rule> lines = new ArrayList<>();
    private final int width;
    private final int height;

    public Rules(Plane darkness, float noise, boolean bilevel, Progress progress) {
        width = darkness.width;
        height = darkness.height;
        float faintest = Math.max(FAINTEST, FAINTEST_IN_NOISE * noise);
        int thickest = (int) Math.max(THICKEST, THICKEST_SHARE * Math.sqrt(darkness.size()));
        for (boolean upright : new boolean[] {false, true}) {
            lines.addAll(new RuleSearch(new AxisView(darkness, upright), faintest, thickest, bilevel).find(progress));
        }
    }

    /** Every line, be it a rule, the stem of a letter or a straight part of a stroke. */
    public List<Rule> lines() {
        return lines;
    }

    /** The lines of a ruling, the long straight ones, and the sides of frames and tables. */
    public Set<Rule> printed() {
        Set<Rule> printed = new LinkedHashSet<>();
        printed.addAll(ruling(false));
        printed.addAll(ruling(true));
        for (Rule line : lines) {
            boolean across =
                    line.length() >= RULING_SHARE * 2 * extent(line) && line.length() >= LONG / 2 * line.thickness;
            if (line.isStraight() && (across || line.length() >= Math.max(LONG_PIXELS, LONG * line.thickness))) {
                printed.add(line);
            }
        }
        printed.addAll(framing(printed));
        return printed;
    }

    /** The angle by which the page is turned, clockwise on the screen: the median over the straight lines' length². */
    public double skew() {
        List<Rule> straight = lines.stream()
                .filter(Rule::isStraight)
                .sorted(Comparator.comparingDouble(Rule::skew))
                .collect(Collectors.toList());
        double left = straight.stream()
                        .mapToDouble(line -> Math.pow(line.length(), 2))
                        .sum()
                / 2;
        for (Rule line : straight) {
            left -= Math.pow(line.length(), 2);
            if (left <= 0) {
                return line.skew();
            }
        }
        return 0;
    }

    private int extent(Rule line) {
        return line.isUpright() ? height : width;
    }

    /** The long lines that run one way in the company of their like, and the shorter pieces that look like them. */
    private List<Rule> ruling(boolean upright) {
        List<Rule> lengthy = lines.stream()
                .filter(line -> line.isUpright() == upright)
                .filter(line -> line.length() >= Math.max(RULING_SHARE * extent(line), LONG * line.thickness))
                .collect(Collectors.toList());
        List<Rule> sure = lengthy.stream()
                .filter(line ->
                        lengthy.stream().filter(other -> isBeside(line, other)).count() >= COMPANY)
                .collect(Collectors.toList());
        boolean flat = 2 * sure.stream().filter(Rule::isStraight).count() > sure.size();
        return lines.stream()
                .filter(line -> line.isUpright() == upright && line.length() >= LONG / 3 * line.thickness)
                .filter(line -> sure.contains(line) || sure.stream().anyMatch(rule -> isOfRuling(line, rule, flat)))
                .collect(Collectors.toList());
    }

    /** Whether two like lines keep their distance over half of the first. */
    private static boolean isBeside(Rule line, Rule other) {
        int from = Math.max(line.start(), other.start());
        int to = Math.min(line.end(), other.end());
        DoubleSummaryStatistics gaps = IntStream.rangeClosed(0, 4)
                .mapToDouble(i -> from + (to - from) * i / 4.0)
                .map(u -> Math.abs(line.middle(u) - other.middle(u)))
                .summaryStatistics();
        return 2 * (to - from) >= line.length()
                && looksLike(line, other)
                && gaps.getMin() > line.thickness
                && gaps.getMax() - gaps.getMin() < PARALLEL * (to - from);
    }

    /** On a page that is not flat, the lines of a ruling need be neither straight nor parallel. */
    private static boolean isOfRuling(Rule line, Rule rule, boolean flat) {
        return flat ? line.isStraight() && isLike(line, rule) : looksLike(line, rule);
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

    /** Whether a side and a printed line of its kind end on each other, which is enough if writing hides its other end. */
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
        if (u == 0 || u == extent(side) || v < slack || v > (side.isUpright() ? width : height) - slack) {
            return printed.stream().anyMatch(rule -> isLike(side, rule));
        }
        return holds.stream().anyMatch(other -> side.endsOn(other, atStart));
    }
}
