package org.splinetracer.internal.trace.stroke;

import static org.splinetracer.internal.trace.stroke.Cue.direction;
import static org.splinetracer.internal.trace.stroke.Cue.squeezed;

import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/** Measures the {@link Cue}s of the pen's moves in a word. */
final class RouteCues {
    /** In pen radii: the length of the chords that stand for a segment. */
    private static final double CHORD = 3;

    /** Ink that is wider than the pen by this share speaks neither for a second pass nor against it. */
    private static final double WIDER = 0.15;

    /** The logarithm of a ratio of widths that a second pass explains. */
    private static final double TWO_PASSES = 0.5;

    /** Breaking a line of a mesh counts this many times as much as breaking a long line of writing. */
    private static final double MESH_LINE = 8;

    private final Word word;
    private final Crossings crossings;

    /** By the index of an end. */
    private final Course[] courses;

    RouteCues(Word word) {
        this.word = word;
        crossings = new Crossings(word);
        courses = new Course[word.ends.size()];
        for (SegmentEnd end : word.ends) {
            courses[end.index] = new Course(end, word.length(end));
        }
    }

    private double span(double length) {
        return squeezed(2 * length / word.height);
    }

    private static double pens(double length, SegmentEnd end, double usual) {
        return squeezed(length / (2 * end.segment.penRadius * usual));
    }

    /** The first pass along a segment, from one of its ends. */
    void firstPass(SegmentEnd entry, Cue.Sink cues) {
        Extent piece = entry.segment.graph.extent;
        StrokePath path = entry.segment.path.resampled(CHORD * entry.segment.penRadius + 1);
        if (!entry.atStart) {
            path.reverse();
        }

        for (SegmentEnd end : new SegmentEnd[] {entry, word.opposite(entry)}) {
            cues.add(
                    end.isFree() ? Cue.DUE_AT_TIP : Cue.DUE_AT_JUNCTION,
                    end.isFree() ? pens(word.length(end), end, 4) : squeezed(end.roughness(0)));
        }
        // A long line says little more about its direction than one as long as the writing is high.
        double unit = (word.height + word.length(entry)) / 3;
        for (int i = 0; i + 1 < path.size; i++) {
            double dx = path.x[i + 1] - path.x[i];
            double dy = path.y[i + 1] - path.y[i];
            double length = path.distance(i, i + 1);
            cues.add(Cue.HEADING, direction(dx, dy), length / unit);
            if (i > 0 && length > 0) {
                double turn = ((path.x[i] - path.x[i - 1]) * dy - (path.y[i] - path.y[i - 1]) * dx) / (length * length);
                double heading = direction(path.x[i + 1] - path.x[i - 1], path.y[i + 1] - path.y[i - 1]);
                double amount = Math.min(1, Math.abs(turn));
                cues.add(turn > 0 ? Cue.CLOCKWISE : Cue.ANTICLOCKWISE, heading, amount);
                cues.add(
                        turn > 0 ? Cue.CLOCKWISE_LOW : Cue.ANTICLOCKWISE_LOW,
                        heading,
                        amount * 2 * (path.y[i] - piece.middleY()) / piece.height());
            }
        }
    }

    /** A later pass along a segment, apart from the direction of the earlier one. */
    void laterPass(SegmentEnd entry, Cue.Sink cues) {
        StrokePath path = entry.segment.path;
        SegmentEnd exit = word.opposite(entry);
        double radius = word.penRadius(entry);
        double length = word.length(entry);
        double narrow = 0;
        double excess = 0;
        for (int i = 1; i < path.size; i++) {
            double wider = path.radius[i] / radius - 1;
            narrow += path.distance(i - 1, i) * Math.max(0, Math.min(1, 1 - wider / WIDER));
            excess += path.distance(i - 1, i) * wider;
        }
        cues.add(entry.isFree() || exit.isFree() ? Cue.RETRACE_TO_TIP : Cue.RETRACE_BETWEEN, pens(length, entry, 4));
        cues.add(Cue.RETRACE_UNSEEN, pens(narrow, entry, 4));
        cues.add(Cue.RETRACE_RATE, 0, narrow / (2 * radius) / 10);
        cues.add(Cue.RETRACE_WIDTH, squeezed(excess / length / WIDER));
    }

    void transition(Transition way, Cue.Sink cues) {
        SegmentEnd from = way.from;
        double heading = direction(from.ahead.dx, from.ahead.dy);
        cues.add(Cue.BREAKS_CROSSING, crossings.breach(from, way.to));
        cues.add(Cue.BREAKS_CROSSING, crossings.breach(way.to, from));
        if (from == way.to) {
            cues.add(from.isFree() ? Cue.REVERSAL_AT_TIP : Cue.REVERSAL_ON_INK, heading);
            return;
        }
        cues.add(Cue.BEND, 0, way.bend);
        cues.add(Cue.WIDTH_RATIO, 0, Math.max(0, Math.abs(StrictMath.log(from.radius / way.to.radius)) - TWO_PASSES));
        Course before = courses[from.index];
        Course after = courses[way.to.index];
        cues.add(Cue.OFF_COURSE, squeezed(5 * before.miss(after)), 2 * before.reach * after.reach);
        cues.add(Cue.SHIFT, squeezed(3 * way.shift));
        for (SegmentEnd end : new SegmentEnd[] {from, way.to}) {
            double regret = squeezed(way.roughness() - end.roughness(0));
            cues.add(Cue.BREAKS_LINE, squeezed(4 * end.roughness(0)), regret * lineWeight(end));
        }
        cues.add(Cue.TURN, way.turn / Math.PI);
        cues.add(way.direct ? Cue.DIRECT : Cue.INDIRECT, pens(way.length, from, 2));
        cues.add(Cue.HEADING, direction(way.to.x - from.x, way.to.y - from.y), 2 * way.length / word.height);
        cues.add(Cue.TURN_FROM, heading, Math.abs(way.turn) / 2);
        cues.add(Cue.TURN_TO, direction(-way.to.ahead.dx, -way.to.ahead.dy), Math.abs(way.turn) / 2);
        if (!Double.isNaN(way.neck)) {
            cues.add(Cue.CROSSING_WIDTH, way.neck - 1);
        }
    }

    /** How much it counts to break the line that an end's segment is part of. */
    private double lineWeight(SegmentEnd end) {
        return Math.max(MESH_LINE * word.mesh, pens(word.length(end), end, 4));
    }

    /** The pen comes down at an end, or goes up there. */
    void strokeEnd(SegmentEnd end, boolean starts, Cue.Sink cues) {
        if (end.segment.path.size == 1) {
            return;
        }
        double heading = direction(end.ahead.dx, end.ahead.dy);
        Extent piece = end.segment.graph.extent;
        if (end.isFree()) {
            cues.add(starts ? Cue.START_AT_TIP : Cue.STOP_AT_TIP, heading);

        } else {
            cues.add(starts ? Cue.START_ON_INK : Cue.STOP_ON_INK, heading);
            cues.add(Cue.BREAKS_CROSSING, crossings.breach(end, null));
            cues.add(Cue.BREAKS_LINE, squeezed(4 * end.roughness(0)), lineWeight(end));
        }
        double right = 2 * (end.x - piece.left) / piece.width() - 1;
        double low = 2 * (end.y - piece.top) / piece.height() - 1;
        cues.add(starts ? Cue.START_PLACE : Cue.STOP_PLACE, direction(right, low), StrokePath.norm(right, low));
    }

    /** What going on through a transition owes to the route so far. */
    void onward(Pass last, Transition way, Visits visits, Cue.Sink cues) {
        SegmentEnd entry = way.to;
        boolean again = visits.has(entry);
        if (again) {
            SegmentEnd exit = word.opposite(entry);
            double heading = direction(exit.x - entry.x, exit.y - entry.y);
            cues.add(visits.entered(entry) ? Cue.RETRACE_ALONG : Cue.RETRACE_BACK, heading);
        }
        if (way.from != entry) {
            cues.add(Cue.LEFT_OPEN, open(entry, visits), again ? 0 : 1);
            if (again || visits.isRepeated) {
                cues.add(again ? Cue.SURPRISE_ONTO_INK : Cue.SURPRISE_OFF_INK, squeezed(2 * way.surprise));
            }
        }
        Transition in = last.in;
        if (in != null && in.from != in.to && way.from != entry) {
            through(in, way, visits.isRepeated, cues);
        }
    }

    /** Strokes that cross at a shallow angle share a segment, and so do strokes that touch. */
    private void through(Transition in, Transition out, boolean shared, Cue.Sink cues) {
        cues.add(Cue.BREAKS_CROSSING, crossings.breach(in, out));
        double apart = in.from.distance(out.to) + 1;
        double askew = (Math.abs(in.from.aside(out.to)) + Math.abs(out.to.aside(in.from))) / apart;
        double nearness = shared ? 1 : 1 - pens(word.length(in.to), in.to, 4);
        cues.add(shared ? Cue.ASKEW_SHARED : Cue.ASKEW, squeezed(3 * askew), nearness);
        cues.add(
                shared ? Cue.THROUGH_SHARED : Cue.THROUGH,
                0,
                nearness * Math.max(0, in.bend + out.bend - Transition.bend(in.from, out.to)));
        if (shared && in.to.aside(in.from) * out.from.aside(out.to) > 0) {
            cues.add(Cue.CROSSING_WIDTH, word.waist(in.to) - 1);
        }
    }

    /** A quarter for each other segment at an end's junction that the pen has yet to draw. */
    private static double open(SegmentEnd end, Visits visits) {
        int open = 0;
        for (Transition way : end.transitions) {
            open += way.to.segment == end.segment || visits.has(way.to) ? 0 : 1;
        }
        return open / 4.0;
    }

    /** One segment is drawn before another, which is not wholly to its right. */
    void precedence(int first, int later, Cue.Sink cues) {
        Extent own = word.extent(first);
        Extent other = word.extent(later);
        if (first == later || other.left > own.right) {
            return;
        }
        double dx = (other.left + other.right - own.left - own.right) / 2;
        double dy = other.middleY() - own.middleY();
        double weight = 2 * Math.sqrt(span(own.length) * span(other.length));
        double far = span(StrokePath.norm(dx, dy));
        cues.add(Cue.BEFORE_NEAR, direction(dx, dy), weight * (1 - far));
        cues.add(Cue.BEFORE_FAR, direction(dx, dy), weight * far);
        double cornerX = other.left - own.left;
        double cornerY = other.top - own.top;
        cues.add(Cue.BEFORE_START, direction(cornerX, cornerY), weight * span(2 * StrokePath.norm(cornerX, cornerY)));
        if (word.piece(first) != word.piece(later)) {
            cues.add(Cue.BEFORE_OTHER, direction(dx, dy), weight);
        } else if (other.right > own.left && other.top < own.bottom && other.bottom > own.top) {
            cues.add(
                    Cue.BEFORE_OVERLAPPING,
                    own.width() / (own.width() + own.height()) - other.width() / (other.width() + other.height()),
                    weight);
        }
    }

    /** The whole of a stroke that ends with a pass. */
    void stroke(Pass last, Visits visits, Cue.Sink cues) {
        double dx = last.exit.x - last.strokeStart.x;
        double dy = last.exit.y - last.strokeStart.y;
        cues.add(Cue.STROKE_X, span(dx));
        cues.add(Cue.STROKE_Y, span(dy));
        cues.add(Cue.STROKE_LENGTH, span(last.strokeLength / 2));
        overtaken(last.exit, visits, cues);
        Transition closing = last.closing();
        if (closing != null) {
            // The stroke has no ends after all, so their costs are given back.
            Cue.Sink refund = (cue, value, amount) -> cues.add(cue, value, -amount);
            strokeEnd(last.strokeStart, true, refund);
            strokeEnd(last.exit, false, refund);
            transition(closing, cues);
            cues.add(Cue.CLOSED, span(last.strokeLength / 2));
        } else if (visits.isRepeated) {
            cues.add(Cue.STOP_RETRACING, 0);
        }
        if (!last.exit.isFree()) {
            cues.add(Cue.STOP_OPEN, open(last.exit, visits));
        }
    }

    /** A writer seldom lifts the pen far right of ink that is yet to be drawn, unless that is a mark. */
    private void overtaken(SegmentEnd stop, Visits visits, Cue.Sink cues) {
        double length = 0;
        for (int segment : visits.rest) {
            Extent rest = word.extent(segment);
            length += rest.right < stop.x && !word.isMark(word.piece(segment)) ? rest.length : 0;
        }
        cues.add(Cue.OVERTAKEN, span(length / 2));
        double left = visits.leftOfRest(null);
        if (left < Double.POSITIVE_INFINITY) {
            cues.add(Cue.STOP_AHEAD, span(stop.x - left));
        }
    }

    /** The pen comes down at an end, among the segments that are yet to be drawn. */
    void penDown(SegmentEnd entry, Visits visits, Cue.Sink cues) {
        StrokeGraph piece = entry.segment.graph;
        if (!entry.isFree()) {
            cues.add(Cue.START_OPEN, open(entry, visits));
        }
        if (!word.isMark(piece)) {
            cues.add(Cue.PIECE_AHEAD, span(piece.extent.left - visits.leftOfRest(null)));
        }
        cues.add(Cue.START_AHEAD, span(entry.x - visits.leftOfRest(piece)));
    }

    /** The move with the pen up from the last pass, if there is one, to the start of the next stroke. */
    void jump(@Nullable Pass last, SegmentEnd entry, Visits visits, Cue.Sink cues) {
        if (last == null) {
            cues.add(Cue.FIRST_X, span(entry.x - word.extent.left));
            return;
        }
        double dx = entry.x - last.exit.x;
        double dy = entry.y - last.exit.y;
        StrokeGraph piece = entry.segment.graph;
        boolean isMark = word.isMark(piece);
        boolean within = piece == last.exit.segment.graph;
        cues.add(isMark ? Cue.JUMP_TO_MARK_X : within ? Cue.JUMP_WITHIN_X : Cue.JUMP_X, span(dx));
        if (isMark || within) {
            cues.add(isMark ? Cue.JUMP_TO_MARK_Y : Cue.JUMP_WITHIN_Y, span(dy));
        }
        cues.add(Cue.ADVANCE_X, span(entry.x - last.strokeStart.x));
        cues.add(Cue.ADVANCE_Y, span(entry.y - last.strokeStart.y));
        if (!within && visits.leftOfRest(last.exit.segment.graph) < Double.POSITIVE_INFINITY) {
            cues.add(Cue.LEAVES_PIECE, 0);
        }
    }
}
