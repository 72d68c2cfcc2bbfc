package org.splinetracer.internal.snap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;

/**
 * The best paths along a line or an edge from one click to wherever the next may be (Mortensen and Barrett 1995). The
 * search for one place is kept for the next, so a moving pointer costs little. A path does not depend on which were
 * asked for before it. Not thread-safe.
 */
public final class LiveWire {
    /** The most pixels that are searched from one click. They take about 20 bytes each. */
    private static final int MOST_PIXELS = 20_000_000;

    /** The pixels that are searched between two looks at the clock. */
    private static final int BATCH = 512;

    /** A path costs this many times as much if most lines nearby have the other polarity. */
    private static final double UNUSUAL = 1.2;

    /** One for each polarity, since the pixels at a click tell it badly. The cheapest path wins. */
    private final List<PathTree> trees = new ArrayList<>();

    private final int usualPolarity;
    private int searched;

    /**
     * Starts at a click, along lines for the role of a stroke and along edges for that of an outline.
     *
     * @throws SplineException if the click is far outside the image
     */
    public LiveWire(SearchImage image, Curve.Role role, double[] from) {
        requireInside(image, from);
        if (role == Curve.Role.OUTLINE) {
            int bin = image.lineWidth()
                    .map(width -> binFor(width, EdgeCosts.BROADEST))
                    .orElse(1);
            trees.add(new PathTree(new EdgeCosts(image, bin), 0, from));
            usualPolarity = 0;
            return;
        }
        int bin = image.lineWidth()
                .map(width -> binFor(width, LineCosts.BROADEST))
                .orElseGet(() -> NearbyLines.binAt(image, from));
        usualPolarity = NearbyLines.usualPolarity(image, from, bin);
        StepCosts costs = new LineCosts(image, bin);
        for (int polarity : image.polarities()) {
            trees.add(new PathTree(costs, polarity, from));
        }
    }

    private static int binFor(double width, double broadest) {
        return (int) Math.ceil(width / broadest);
    }

    private static void requireInside(SearchImage image, double[] click) {
        double slack = Settle.CLICK_SLACK;
        int width = image.window().width();
        int height = image.window().height();
        if (!(click[0] >= -slack && click[1] >= -slack && click[0] <= width + slack && click[1] <= height + slack)) {
            throw new SplineException(
                    Follow.place(click) + " is outside the image of " + width + " x " + height + " pixels.");
        }
    }

    /**
     * The path to a place, or nothing if the time ran out first. Another call then goes on with the search.
     *
     * @throws SplineException if the place is outside the image, or too far away
     */
    public Optional<LivePath> pathTo(double[] to, BooleanSupplier hasTime) {
        requireInside(trees.get(0).costs.image, to);
        int target = trees.get(0).pixelAt(to);
        while (true) {
            PathTree best = trees.get(0);
            PathTree behind = best;
            for (PathTree tree : trees) {
                best = cost(tree, target) < cost(best, target) ? tree : best;
                behind = reached(tree) < reached(behind) ? tree : behind;
            }
            if (cost(best, target) < reached(behind)) {
                return Optional.of(new LivePath(best, target));
            }
            if (!hasTime.getAsBoolean()) {
                return Optional.empty();
            }
            if (searched > MOST_PIXELS) {
                throw new SplineException(Follow.place(to) + " is too far from the last click: add one between them.");
            }
            behind.grow(BATCH);
            searched += BATCH;
        }
    }

    /** The cost of a tree's best known path to a pixel, in units that compare between the trees. */
    private double cost(PathTree tree, int pixel) {
        return weight(tree) * tree.distance(pixel);
    }

    /** The least cost of any path that a tree has yet to find. */
    private double reached(PathTree tree) {
        return weight(tree) * tree.radius();
    }

    private double weight(PathTree tree) {
        return tree.polarity == usualPolarity ? 1 : UNUSUAL;
    }

    /** The same, however long it takes. */
    LivePath pathTo(double[] to, Progress progress) {
        Optional<LivePath> path = Optional.empty();
        while (!path.isPresent()) {
            progress.checkpoint(0);
            path = pathTo(to, () -> !progress.isCancelled());
        }
        return path.get();
    }
}
