package org.splinetracer.internal.track;

import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.snap.Feature;
import org.splinetracer.internal.snap.FeatureMatch;
import org.splinetracer.internal.snap.Stations;

/** Finds where an open stroke now ends, having grown or shrunk. */
final class StrokeEnds {
    /**
     * The width of a line that is all blur, in units of the blur that its edges show: a Gaussian is 2 √(2 ln 2) σ wide
     * at half its height, and as steep as a step blurred by σ √(e / 2π).
     */
    private static final double GAUSSIAN_WIDTH = 2 * Math.sqrt(2 * Math.log(2)) / Math.sqrt(Math.E / (2 * Math.PI));

    /** Interpolation, and the smoothing of a noisy image, widen a line by about this much beyond that. */
    private static final double WIDENING = 1.2;

    /** This many trusted stations in a row are the stroke, not a speck or the rim of another. */
    private static final int SURE = 3;

    private static final double SMOOTHING = 2;

    /** The offsets, in widths, at which other ink is looked for. */
    private static final double[] BESIDE = {-2, -1.5, -1, 1, 1.5, 2};

    private final Ink ink;
    private final FeatureMatch survey;
    private final Stations stations;
    private final double[] offsets;
    private final double width;

    /** The number of steps in the stroke's width. */
    private final int stepsWide;

    private StrokeEnds(Ink ink, FeatureMatch survey) {
        this.ink = ink;
        this.survey = survey;
        stations = survey.settled(SMOOTHING);
        offsets = survey.offsets();
        width = survey.width();
        stepsWide = (int) Math.ceil(width / FeatureMatch.spacing(survey.feature()));
    }

    /**
     * The stations from one end of the stroke to the other. Each end is looked for at least {@code reach} farther on.
     *
     * @param earlier the stroke in the last frame; null for a rough piece, whose ends say nothing of the stroke's
     */
    static Stations fitted(Ink ink, FeatureMatch body, @Nullable FeatureMatch earlier, double reach) {
        Feature ridge = body.feature();
        double spacing = FeatureMatch.spacing(ridge);
        int base = (int) Math.ceil(2 * ridge.size() / spacing);
        int added = (int) Math.ceil(Math.max(reach, (FeatureMatch.MERGED + 1) * ridge.size()) / spacing) + base;
        Stations longer = body.settled(SMOOTHING).extended(added, base);
        StrokeEnds ends = new StrokeEnds(ink, new FeatureMatch(ink, longer, ridge, ridge.size()));
        int first = added;
        int last = longer.size() - 1 - added;
        int middle = (first + last) / 2;
        double from = ends.end(ends.beforeLeap(middle, first, -1), -1, earlier);
        double to = ends.end(ends.beforeLeap(middle, last, 1), 1, earlier);
        // Only what has grown is taken from this look, which sees more of any stroke that lies ahead.
        Stations grown = longer.moved(
                i -> i < first || i > last ? Vectors.minus(ends.stations.point(i), longer.point(i)) : new double[2]);
        return to - from < SURE ? body.stations() : grown.between(from, to);
    }

    /**
     * The old end, unless the curve has left its stroke on the way there from the middle. Where it crosses bare paper
     * with ink beside it, it has leapt to another stroke.
     */
    private int beforeLeap(int middle, int old, int outward) {
        for (int i = middle; i != old; i += outward) {
            if (endsRun(i, outward, SURE, k -> coverage(k) < Feature.HALF && hasInkBeside(k))) {
                return i;
            }
        }
        return old;
    }

    /** The end beyond or before the old one, as a station's number. */
    private double end(int old, int outward, @Nullable FeatureMatch earlier) {
        double tip = tip(old, outward);
        if (earlier == null) {
            return tip;
        }
        int inside = (int) Math.round(tip);
        boolean clearRun = (inside - old) * outward >= FeatureMatch.MERGED * stepsWide
                && endsRun(inside - outward, outward, FeatureMatch.MERGED * stepsWide, this::isStraightOn);
        // Beside another stroke, or just after being so, ink ahead is more likely that one's than new growth.
        boolean doubtful = (tip - old) * outward > 0
                && !clearRun
                && (earlier.isMergedAtEnd(outward)
                        || isCrowded(old - outward * FeatureMatch.MERGED * stepsWide, inside));
        return doubtful ? old : tip;
    }

    /** Where the ink fades, or the old end if other ink hides that. */
    private double tip(int old, int outward) {
        int last = lastSure(old, outward);
        double level = Feature.HALF * coverageBefore(last, outward);
        int inside = last;
        while (exists(inside - outward) && coverage(inside) < level) {
            inside -= outward;
        }
        while (exists(inside + outward) && coverage(inside + outward) >= level) {
            inside += outward;
        }
        if ((inside - last) * outward > stepsWide || !exists(inside + outward) || coverage(inside) < level) {
            return Math.max(Math.min(last, inside), Math.min(Math.max(last, inside), old));
        }
        double fading = (coverage(inside) - level) / (coverage(inside) - coverage(inside + outward));
        return inside + outward * (fading - cap() / FeatureMatch.spacing(survey.feature()));
    }

    private int lastSure(int old, int outward) {
        int last = old;
        while (exists(last - outward) && !endsRun(last, outward, SURE, survey::isTrusted)) {
            last -= outward;
        }
        for (int i = last; exists(i) && survey.isInked(i); i += outward) {
            last = endsRun(i, outward, SURE, survey::isTrusted) ? i : last;
        }
        return last;
    }

    private boolean isStraightOn(int station) {
        return survey.isTrusted(station) && Math.abs(offsets[station]) <= width / 2;
    }

    /** Whether another stroke runs on or beside the stations between two. */
    private boolean isCrowded(int from, int to) {
        return IntStream.rangeClosed(Math.min(from, to), Math.max(from, to))
                        .filter(i -> exists(i) && (survey.isHidden(i) || hasInkBeside(i)))
                        .count()
                > (long) FeatureMatch.STEEP * stepsWide;
    }

    private boolean hasInkBeside(int station) {
        return DoubleStream.of(BESIDE).anyMatch(widths -> coverage(station, widths * width) >= Feature.HALF);
    }

    private boolean endsRun(int station, int outward, int length, IntPredicate holds) {
        return IntStream.range(0, length).map(k -> station - k * outward).allMatch(i -> exists(i) && holds.test(i));
    }

    /** How far the ink reaches past the end: half the pen's width, and nothing for a line that is all blur. */
    private double cap() {
        double blurred = WIDENING * GAUSSIAN_WIDTH * ink.blur();
        return Math.sqrt(Math.max(0, width * width - blurred * blurred)) / 2;
    }

    /** The mean coverage over the two widths of the stroke that lead up to a station, short of its fading tip. */
    private double coverageBefore(int station, int outward) {
        return IntStream.range(stepsWide, 3 * stepsWide)
                .mapToDouble(k -> coverage(stations.index(station - k * outward)))
                .average()
                .orElse(1);
    }

    private double coverage(int station) {
        return coverage(station, 0);
    }

    private double coverage(int station, double offset) {
        double[] place = Vectors.plus(stations.point(station), offset, stations.normal(station));
        return FeatureMatch.isInImage(ink, place) ? ink.at(place[0], place[1]) : 0;
    }

    private boolean exists(int station) {
        return station >= 0 && station < stations.size();
    }
}
