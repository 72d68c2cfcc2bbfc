package org.splinetracer.internal.ink.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.AxisView;
import org.splinetracer.internal.image.Plane;

/**
 * Finds the thin, even lines that run one way. From each ridge in every few lanes it follows the line to both ends:
 * along a gentle curve, under the writing, and over the gaps of a dotted line. A lane is a column for level lines, and
 * a row for upright ones. A line is alone in a lane if nothing else touches it there.
 */
final class RuleSearch {
    /** In pixels: the shortest line, which is also the spacing of the lanes that are searched. */
    private static final int SHORTEST = 24;

    /** About 14°. */
    private static final double STEEPEST = 0.25;

    /** In pixels: the length of the line behind from which its direction is estimated. */
    private static final double MEMORY = 40;

    /** In pixels: how far a line's middle and its width may jump, on grey and on bilevel scans. */
    private static final double JITTER = 0.7;

    private static final double STAIR_JITTER = 1.1;

    /** As a share of that: how far the middle of a straight line strays from its least-squares line. */
    private static final double WOBBLE = 0.6;

    /** A line is surely straight if it was seen in this many lanes, and strayed in no more than this share of them. */
    private static final int SURE = 80;

    private static final double ASTRAY = 0.03;

    /** In pixels for each pixel that the line was not seen: how far it may have drifted meanwhile. */
    private static final double DRIFT = 0.01;

    /** In its own widths: how long a line may be hidden under ink, and the longest gap between its dashes. */
    private static final int LONGEST_HIDDEN = 80;

    private static final int LONGEST_GAP = 6;

    /** A line is alone in at least this share of the lanes in which it has ink. */
    private static final double ALONE = 0.45;

    /** A dashed line has this many gaps for each stroke across it. The feet of a row of letters have fewer. */
    private static final int GAPS_PER_CROSSING = 4;

    private final AxisView lanes;
    private final float faintest;
    private final int thickest;
    private final double jitter;

    /** The ridges of the searched lanes that a line has already passed. */
    private final BitSet passed = new BitSet();

    /** The middle of the present line in each lane, or NaN. */
    private final double[] seen;

    // The ridge that was last measured.
    private double middle;
    private double width;
    private float peak;

    RuleSearch(AxisView lanes, float faintest, int thickest, boolean bilevel) {
        this.lanes = lanes;
        this.faintest = faintest;
        this.thickest = thickest;
        jitter = bilevel ? STAIR_JITTER : JITTER;
        seen = new double[lanes.length];
        Arrays.fill(seen, Double.NaN);
    }

    List<Rule> find(Progress progress) {
        List<Rule> found = new ArrayList<>();
        for (int u = 0; u < lanes.length; u += SHORTEST) {
            progress.checkpoint((double) u / lanes.length);
            for (int v = 0; v < lanes.depth; v++) {
                float value = lanes.get(u, v);
                boolean crest = value >= faintest && value > lanes.get(u, v - 1) && value >= lanes.get(u, v + 1);
                if (crest && measure(u, v) && !passed.get(key(u))) {
                    new Follower(u).follow(found);
                }
            }
        }
        return found;
    }

    private int key(int u) {
        return u / SHORTEST * lanes.depth + Plane.clamp((int) middle, lanes.depth);
    }

    /** Measures the ridge at or beside a pixel, and tells whether there is a thin one. */
    private boolean measure(int u, int near) {
        int v = lanes.get(u, near + 1) > lanes.get(u, near) ? near + 1 : near;
        v = lanes.get(u, near - 1) > lanes.get(u, v) ? near - 1 : v;
        peak = lanes.get(u, v);
        if (peak < faintest / 2) {
            return false;
        }
        double before = flank(u, v, -1);
        double after = flank(u, v, 1);
        middle = v + 0.5 + (after - before) / 2;
        width = before + after;
        return width <= thickest;
    }

    /** How far from a crest the darkness has fallen to half. */
    private double flank(int u, int v, int direction) {
        float inner = peak;
        for (int step = 1; step <= thickest; step++) {
            float outer = lanes.get(u, v + direction * step);
            if (outer < peak / 2) {
                return step - 1 + (inner - peak / 2) / (inner - outer);
            }
            inner = outer;
        }
        return Double.POSITIVE_INFINITY;
    }

    /** One line being followed from the ridge that was last measured. */
    private final class Follower {
        private final int seed;
        private double thickness = width;
        private double darkness = peak;
        private int alone = 1;
        private int hidden;
        private int gaps;
        private int crossings;

        Follower(int seed) {
            this.seed = seed;
            seen[seed] = middle;
        }

        void follow(List<Rule> found) {
            int last = run(1, seed);
            int first = run(-1, last);
            boolean dashedOrWhole = gaps >= GAPS_PER_CROSSING * crossings || gaps <= 1 + alone / SURE;
            if (alone >= SHORTEST / 2
                    && last - first >= SHORTEST
                    && alone >= ALONE * (alone + hidden)
                    && dashedOrWhole) {
                found.add(rule(first, last));
            }
            Arrays.fill(seen, first, last + 1, Double.NaN);
        }

        /** The finished line. A stroke can lead the search off a long straight line, so that is extended by its fit. */
        private Rule rule(int first, int last) {
            LineFit fit = new LineFit();
            IntStream.rangeClosed(first, last)
                    .filter(u -> !Double.isNaN(seen[u]))
                    .forEach(u -> fit.add(u, seen[u]));
            int[] astray = IntStream.rangeClosed(first, last)
                    .filter(u -> Math.abs(seen[u] - fit.at(u)) > WOBBLE * jitter)
                    .toArray();
            int from = first;
            int to = last;
            if (alone >= SURE && astray.length <= ASTRAY * alone) {
                Arrays.stream(astray).forEach(u -> seen[u] = Double.NaN);
                from = inkedTo(fit, first, -1);
                to = inkedTo(fit, last, 1);
            }
            double[] middles = Arrays.copyOfRange(seen, from, to + 1);
            return new Rule(lanes.upright, from, middles, thickness, darkness, WOBBLE * jitter);
        }

        private int inkedTo(LineFit fit, int from, int direction) {
            int u = from + direction;
            while (u >= 0
                    && u < lanes.length
                    && Math.abs(u - from) <= LONGEST_HIDDEN * thickness
                    && lanes.get(u, (int) Math.floor(fit.at(u))) >= darkness / 2) {
                u += direction;
            }
            return u - direction;
        }

        /** Follows the line from its seed, and returns its last lane. The lanes up to {@code known} give its slope. */
        private int run(int direction, int known) {
            LineFit trend = new LineFit();
            for (int u = Math.min(known, seed + (int) (4 * MEMORY)); u >= seed; u--) {
                note(trend, u);
            }
            int lastAlone = seed;
            int inked = seed;
            int covered = 0;
            int tip = seed;
            for (int u = seed + direction; u >= 0 && u < lanes.length; u += direction) {
                int unseen = Math.abs(u - lastAlone);
                double expected = trend.at(u);
                if (isAlone(u, expected, unseen)) {
                    hidden += covered;
                    gaps += unseen - 1 - covered > 1 ? 1 : 0;
                    crossings += covered > 1 ? 1 : 0;
                    covered = 0;
                    lastAlone = u;
                    inked = u;
                    tip = u;
                    measured(trend, u);
                } else if (lanes.get(u, (int) Math.floor(expected)) >= darkness / 2) {
                    covered++;
                    inked = u;
                    tip = tip + direction == u ? u : tip;
                }
                // A line that was seen in few lanes has no sure direction, so it may not stay hidden for long.
                if (unseen > Math.min(LONGEST_HIDDEN * thickness, 4 * thickest + 2 * alone)
                        || Math.abs(u - inked) > LONGEST_GAP * thickness
                        || Math.abs(trend.slope()) > STEEPEST) {
                    break;
                }
            }
            return tip;
        }

        private boolean isAlone(int u, double expected, int unseen) {
            // The first lanes may lie on the flank of a dot, and give too small a width.
            double leeway = alone < SHORTEST / 4 ? 3 : 1;
            return measure(u, (int) Math.floor(expected))
                    && Math.abs(middle - expected) <= jitter + DRIFT * unseen
                    && width <= thickness + leeway * Math.max(jitter, thickness / 4)
                    && peak >= darkness / 2
                    && peak <= (1 + leeway / 2) * darkness;
        }

        private void measured(LineFit trend, int u) {
            seen[u] = middle;
            note(trend, u);
            alone++;
            thickness += (width - thickness) / Math.min(alone, 2 * MEMORY);
            darkness += (peak - darkness) / Math.min(alone, 2 * MEMORY);
            if (u % SHORTEST == 0) {
                passed.set(key(u));
            }
        }

        private void note(LineFit trend, int u) {
            if (!Double.isNaN(seen[u])) {
                trend.fade(1 - 1 / MEMORY);
                trend.add(u, seen[u]);
            }
        }
    }
}
