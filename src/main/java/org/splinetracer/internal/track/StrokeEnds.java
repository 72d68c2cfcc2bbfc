package org.splinetracer.internal.track;

import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.ink.Ink;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.snap.Feature;
import org.splinetracer.internal.snap.FeatureMatch;
import org.splinetracer.internal.snap.Settle;
import org.splinetracer.internal.trace.centering.EdgeProbe;
import org.splinetracer.internal.trace.centering.LineEnds;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * Decides where an open stroke ends in a new frame, in which it may have grown or shrunk. Ink ahead of an end may be new
 * growth or another stroke. Points are counted along the stroke's path, which is lengthened at both ends.
 */
final class StrokeEnds {
    /**
     * The width of a line that is all blur, in units of the blur that its edges show. A Gaussian is 2 √(2 ln 2) σ wide at
     * half its height, and as steep as a step blurred by σ √(e / 2π). Interpolation and denoising add about a fifth.
     */
    private static final double WIDTH_OF_BLUR =
            1.2 * 2 * Math.sqrt(2 * Math.log(2)) / Math.sqrt(Math.E / (2 * Math.PI));

    /** This many visible points in a row are the stroke, and not a speck or the rim of another. */
    private static final int SURE = 3;

    /** The offsets, in widths, at which other ink is looked for. */
    private static final double[] BESIDE = {-2, -1.5, -1, 1, 1.5, 2};

    /** In radians: this much of the turn at an end may be noise, or the pull of a crossing. */
    private static final double WOBBLE = 0.2;

    private final EdgeProbe probe;
    private final FeatureMatch match;
    private final StrokePath path;
    private final double width;

    /** The number of steps along a shallow crossing. */
    private final int crossing;

    private StrokeEnds(Ink ink, FeatureMatch match) {
        this.match = match;
        probe = new EdgeProbe(ink);
        path = FeatureMatch.inInk(match.path(), ink);
        width = match.width();
        crossing = match.steps(FeatureMatch.SHALLOW_CROSSING);
    }

    /**
     * The path from one end of the stroke to the other. Each end is looked for at least {@code reach} farther on.
     *
     * @param earlier the stroke in the last frame; null for a rough piece, whose ends say nothing of the stroke's
     */
    static StrokePath find(Ink ink, FeatureMatch body, @Nullable FeatureMatch earlier, double reach) {
        Feature feature = body.feature();
        int added = body.steps(2 + Math.max(reach / feature.size(), FeatureMatch.SHALLOW_CROSSING + 1));
        StrokePath longer = body.path().slice(0, body.path().size);
        for (int end = 0; end < 2; end++) {
            extend(longer, added, Math.min(body.steps(2), (longer.size - 1) / 2));
            longer.reverse();
        }
        StrokeEnds ends = new StrokeEnds(ink, new FeatureMatch(ink, longer, feature, feature.size()));
        int first = added;
        int last = longer.size - 1 - added;
        int middle = (first + last) / 2;
        int from = ends.end(ends.beforeJump(middle, first, -1), -1, earlier);
        int to = ends.end(ends.beforeJump(middle, last, 1), 1, earlier);
        if (to - from < SURE) {
            return body.path();
        }
        // Only what has grown is taken from the new match, which sees more of any stroke that lies ahead.
        StrokePath stroke = new StrokePath(to - from + 1);
        StrokePath known = FeatureMatch.inInk(longer, ink);
        IntStream.rangeClosed(from, to).forEach(i -> stroke.add(i < first || i > last ? ends.path : known, i));
        // A line that is all blur, such as a filament, has no round cap.
        double blurred = WIDTH_OF_BLUR * ink.blur() / ends.width;
        LineEnds.find(stroke, ends.probe, Math.sqrt(Math.max(0, 1 - blurred * blurred)));
        return Settle.evened(FeatureMatch.inImage(stroke, ink), feature.step());
    }

    /** Adds points to a path's end. They bend on for {@code base} steps as its last two such chords do, and then run straight. */
    private static void extend(StrokePath path, int count, int base) {
        int last = path.size - 1;
        double[] chord = Vectors.minus(path.point(last), path.point(last - base));
        double[] before = Vectors.minus(path.point(last - base), path.point(last - 2 * base));
        double turn = StrictMath.atan2(before[0] * chord[1] - before[1] * chord[0], Vectors.dot(before, chord));
        double bend = Math.signum(turn) * Math.max(0, Math.abs(turn) - WOBBLE);
        double length = Vectors.norm(chord) / base;
        for (int step = 0; step < count; step++) {
            double angle = StrictMath.atan2(chord[1], chord[0]) + bend * (0.5 + Math.min(1, (step + 0.5) / base));
            int end = path.size - 1;
            path.add(
                    path.x[end] + length * StrictMath.cos(angle),
                    path.y[end] + length * StrictMath.sin(angle),
                    path.radius[last],
                    StrokePath.ALONE);
        }
    }

    /** The old end, or the first place on the way there where the path crosses paper to jump to another stroke. */
    private int beforeJump(int middle, int old, int outward) {
        for (int i = middle; i != old; i += outward) {
            if (endsRun(i, outward, SURE, k -> !isInk(k, 0) && hasInkBeside(k))) {
                return i;
            }
        }
        return old;
    }

    private int end(int old, int outward, @Nullable FeatureMatch earlier) {
        int tip = tip(old, outward);
        if (earlier == null || (tip - old) * outward <= 0) {
            return tip;
        }
        boolean clearGrowth =
                (tip - old) * outward >= crossing && endsRun(tip - outward, outward, crossing, this::isStraightOn);
        // Beside another stroke, or just after being so, ink ahead is more likely that one's than new growth.
        boolean crowded = isHiddenAtEnd(earlier, outward) || isCrowded(old - outward * crossing, tip);
        return crowded && !clearGrowth ? old : tip;
    }

    /** The last point on the ink, or the old end if other ink hides the tip. */
    private int tip(int old, int outward) {
        int last = lastSure(old, outward);
        int inside = last;
        while (exists(inside + outward) && isInk(inside + outward, 0)) {
            inside += outward;
        }
        boolean hidden = (inside - last) * outward > match.steps(1) || !exists(inside + outward);
        return hidden ? Math.max(Math.min(last, inside), Math.min(Math.max(last, inside), old)) : inside;
    }

    private int lastSure(int old, int outward) {
        int last = old;
        while (exists(last - outward) && !endsRun(last, outward, SURE, match::isVisible)) {
            last -= outward;
        }
        for (int i = last; exists(i) && match.isInked(i); i += outward) {
            last = endsRun(i, outward, SURE, match::isVisible) ? i : last;
        }
        return last;
    }

    private boolean isStraightOn(int point) {
        return match.isVisible(point) && Math.abs(match.offset(point)) <= width / 2;
    }

    private static boolean isHiddenAtEnd(FeatureMatch match, int outward) {
        int size = match.path().size;
        return IntStream.range(0, Math.min(match.steps(FeatureMatch.SHALLOW_CROSSING), size))
                        .filter(k -> match.isHidden(outward < 0 ? k : size - 1 - k))
                        .count()
                >= match.steps(FeatureMatch.STEEP_CROSSING);
    }

    /** Whether another stroke runs on or beside the points between two. */
    private boolean isCrowded(int from, int to) {
        return IntStream.rangeClosed(Math.min(from, to), Math.max(from, to))
                        .filter(i -> exists(i) && (match.isHidden(i) || hasInkBeside(i)))
                        .count()
                > match.steps(FeatureMatch.STEEP_CROSSING);
    }

    private boolean hasInkBeside(int point) {
        return DoubleStream.of(BESIDE).anyMatch(widths -> isInk(point, widths * width));
    }

    /** Whether something holds for a point and for those before it, {@code length} in all. */
    private boolean endsRun(int point, int outward, int length, IntPredicate holds) {
        return IntStream.range(0, length).map(k -> point - k * outward).allMatch(i -> exists(i) && holds.test(i));
    }

    private boolean isInk(int point, double offset) {
        double[] place = Vectors.plus(path.point(point), offset, path.normal(point));
        return probe.isInImage(place[0], place[1]) && probe.isInk(place[0], place[1]);
    }

    private boolean exists(int point) {
        return point >= 0 && point < path.size;
    }
}
