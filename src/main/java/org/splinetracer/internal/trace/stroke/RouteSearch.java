package org.splinetracer.internal.trace.stroke;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.trace.skeleton.StrokePath;

/**
 * Finds the cheapest route of the pen through a word, with its direction, second passes and lifts, by a beam search in
 * the order of writing. The routes in a beam have all drawn equally many segments.
 */
final class RouteSearch {
    /** The most routes in a beam. */
    private static final int WIDTH = 12;

    /** A word of more segments than this is a drawing or a mesh, and its beam narrows in proportion. */
    private static final int LONG_WORD = 300;

    /** The most passes in a row along segments that have been drawn. */
    private static final int MOST_RETRACES = 3;

    /** A route that costs this much more than the best one in its beam is given up. */
    private static final double MARGIN = 7;

    /** The most places that are tried for the next stroke's start. */
    private static final int STARTS = 4;

    /** A stroke may also start at this many of the leftmost tips. */
    private static final int TIPS = 8;

    /** The side of the table that remembers the costs of pairs of segments. */
    private static final int SLOTS = 32;

    final RouteCues cues;

    private final Word word;
    private final PenModel.Sum sum;
    private final int width;
    private final BitSet tips = new BitSet();

    /** By the index of an end: the costs that do not depend on the route so far. */
    private final double[] firstPass;

    private final double[] laterPass;
    private final double[] start;
    private final double[] stop;
    private final double[][] transitions;

    /** In this step: the likeliest starts for each set of drawn segments, and the least cost of going to one. */
    private final Map<Long, List<Move>> starts = new HashMap<>();

    private double cheapestJump;

    private final long[] pairs = new long[SLOTS * SLOTS];
    private final double[] pairCosts = new double[SLOTS * SLOTS];

    RouteSearch(Word word, PenModel model) {
        this.word = word;
        width = Math.max(2, Math.min(WIDTH, WIDTH * LONG_WORD / word.size()));
        cues = new RouteCues(word);
        sum = model.new Sum(word.stacking);
        firstPass = costs(end -> cues.firstPass(end, sum));
        laterPass = costs(end -> cues.laterPass(end, sum));
        start = costs(end -> cues.strokeEnd(end, true, sum));
        stop = costs(end -> cues.strokeEnd(end, false, sum));
        transitions = new double[word.ends.size()][];
        for (SegmentEnd end : word.ends) {
            transitions[end.index] = end.transitions.stream()
                    .mapToDouble(way -> {
                        cues.transition(way, sum);
                        return sum.take();
                    })
                    .toArray();
            if (end.clearness() == 0) {
                tips.set(end.index);
            }
        }
    }

    private double[] costs(Consumer<SegmentEnd> measure) {
        double[] costs = new double[word.ends.size()];
        for (SegmentEnd end : word.ends) {
            measure.accept(end);
            costs[end.index] = sum.take();
        }
        return costs;
    }

    /** The passes of the best route, in their order. */
    List<Pass> best(Progress progress) {
        List<Route> beam = Collections.singletonList(new Route(null, new Visits(word), 0));
        for (int drawn = 0; drawn <= word.size(); drawn++) {
            progress.checkpoint((double) drawn / word.size());
            beam = advance(beam);
        }
        Pass best = Objects.requireNonNull(beam.get(0).last);
        for (Route other : beam.subList(1, beam.size())) {
            best.rivals.add(new Pass.Rival(Objects.requireNonNull(other.last), other.cost - beam.get(0).cost));
        }
        return best.route();
    }

    /** The best routes, in order, that draw one more segment; or that end, if all are drawn. */
    List<Route> advance(List<Route> beam) {
        Beam next = new Beam();
        starts.clear();
        cheapestJump = Double.POSITIVE_INFINITY;
        List<Route> routes = beam;
        for (int retraces = 0; retraces <= MOST_RETRACES && !routes.isEmpty(); retraces++) {
            Beam retracing = new Beam();
            retracing.least = beam.get(0).cost;
            for (Route route : routes) {
                goOn(route, next, retracing);
            }
            for (Route route : routes) {
                lift(route, next);
            }
            routes = retracing.routes();
        }
        return next.routes();
    }

    private void goOn(Route route, Beam next, Beam retracing) {
        Pass last = route.last;
        for (int i = 0; last != null && i < last.exit.transitions.size(); i++) {
            Transition way = last.exit.transitions.get(i);
            boolean again = route.visits.has(way.to);
            if (!again || !way.to.segment.path.has(StrokePath.FIXED)) {
                cues.onward(last, way, route.visits, sum);
                double cost = sum.take()
                        + transitions[last.exit.index][i]
                        + (again ? laterPass[way.to.index] : firstPass[way.to.index] + precedence(way.to, route));
                (again ? retracing : next).offer(route, way.to, way, route.cost + cost);
            }
        }
    }

    private void lift(Route route, Beam next) {
        Pass last = route.last;
        double cost = route.cost;
        if (last != null) {
            cues.stroke(last, route.visits, sum);
            cost += sum.take() + stop[last.exit.index];
        }
        if (route.visits.rest.length == 0) {
            next.offer(route, null, null, cost);
        } else if (starts.isEmpty() || next.takes(cost + cheapestJump)) {
            for (Move move : starts(route)) {
                SegmentEnd entry = Objects.requireNonNull(move.entry);
                cues.jump(last, entry, route.visits, sum);
                double jump = move.cost + sum.take();
                cheapestJump = Math.min(cheapestJump, jump);
                next.offer(route, entry, null, cost + jump);
            }
        }
    }

    /** The likeliest starts of the next stroke, each with the part of its cost that the last stroke has no share in. */
    private List<Move> starts(Route route) {
        List<Move> moves = starts.get(route.visits.fingerprint);
        if (moves == null) {
            moves = new ArrayList<>();
            int[] rest = route.visits.rest;
            for (int segment : rest) {
                addStart(route, word.ends.get(2 * segment), moves);
                addStart(route, word.ends.get(2 * segment + 1), moves);
            }
            int tip = 2 * rest[rest.length - 1] + 1;
            for (int count = 0; count < TIPS && (tip = tips.nextSetBit(tip + 1)) >= 0; count++) {
                addStart(route, word.ends.get(tip), moves);
            }
            starts.put(route.visits.fingerprint, moves);
        }
        return moves;
    }

    private void addStart(Route route, SegmentEnd entry, List<Move> moves) {
        // A dot has no direction, and a ring has been turned the way that rings are drawn.
        if (!route.visits.has(entry)
                && (entry.atStart || (entry.segment.path.size > 1 && !entry.segment.path.closed))) {
            cues.penDown(entry, route.visits, sum);
            double cost = sum.take() + start[entry.index] + firstPass[entry.index];
            insert(new Move(route, entry, null, cost + precedence(entry, route)), moves, STARTS);
        }
    }

    /** Puts a move into a list in the order of cost, and keeps the list from growing past a size. */
    private static void insert(Move move, List<Move> moves, int most) {
        int at = moves.size();
        while (at > 0 && moves.get(at - 1).cost > move.cost) {
            at--;
        }
        moves.add(at, move);
        if (moves.size() > most) {
            moves.remove(most);
        }
    }

    /** The cost of drawing an end's segment before the rest. What lies wholly to its right adds nothing. */
    private double precedence(SegmentEnd entry, Route route) {
        int first = entry.index / 2;
        double total = 0;
        for (int later : route.visits.rest) {
            if (word.extent(later).left > word.extent(first).right) {
                break;
            }
            // A pair's cost is remembered until another pair needs its slot.
            int slot = first % SLOTS * SLOTS + later % SLOTS;
            long pair = (long) first * word.size() + later + 1;
            if (pairs[slot] != pair) {
                cues.precedence(first, later, sum);
                pairs[slot] = pair;
                pairCosts[slot] = sum.take();
            }
            total += pairCosts[slot];
        }
        return total;
    }

    /** The beginning of a route, with its cost. */
    static final class Route {
        final @Nullable Pass last;
        final Visits visits;
        final double cost;

        Route(@Nullable Pass last, Visits visits, double cost) {
            this.last = last;
            this.visits = visits;
            this.cost = cost;
        }
    }

    /** A route and one more pass, or no more if the entry is null. */
    private static final class Move {
        final Route route;
        final @Nullable SegmentEnd entry;
        final @Nullable Transition way;
        final double cost;

        /** The first in a chain of dearer moves that lead to the same place with the same segments drawn. */
        @Nullable
        Move rival;

        Move(Route route, @Nullable SegmentEnd entry, @Nullable Transition way, double cost) {
            this.route = route;
            this.entry = entry;
            this.way = way;
            this.cost = cost;
        }
    }

    /** Keeps the cheapest moves. Of those that lead to the same place with the same segments drawn, it keeps one. */
    private final class Beam {
        private final List<Move> moves = new ArrayList<>();
        private double least = Double.POSITIVE_INFINITY;

        boolean takes(double cost) {
            return cost <= least + MARGIN && (moves.size() < width || cost < moves.get(width - 1).cost);
        }

        void offer(Route route, @Nullable SegmentEnd entry, @Nullable Transition way, double cost) {
            if (!takes(cost)) {
                return;
            }
            least = Math.min(least, cost);
            Move move = new Move(route, entry, way, cost);
            for (int i = 0; entry != null && i < moves.size(); i++) {
                Move other = moves.get(i);
                if (other.entry == entry && other.route.visits.hasSameSegments(route.visits)) {
                    if (other.cost <= cost) {
                        move.rival = other.rival;
                        other.rival = move;
                        return;
                    }
                    move.rival = moves.remove(i);
                    break;
                }
            }
            insert(move, moves, width);
        }

        List<Route> routes() {
            List<Route> routes = new ArrayList<>();
            for (Move move : moves) {
                if (move.cost <= least + MARGIN) {
                    routes.add(made(move));
                }
            }
            return routes;
        }

        private Route made(Move move) {
            Route route = move.route;
            SegmentEnd entry = move.entry;
            if (entry == null) {
                return new Route(route.last, route.visits, move.cost);
            }
            Pass pass = new Pass(word, route.last, entry, move.way);
            for (Move rival = move.rival; rival != null; rival = rival.rival) {
                pass.rivals.add(
                        new Pass.Rival(new Pass(word, rival.route.last, entry, rival.way), rival.cost - move.cost));
            }
            return new Route(pass, route.visits.with(entry), move.cost);
        }
    }
}
