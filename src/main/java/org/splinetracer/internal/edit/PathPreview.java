package org.splinetracer.internal.edit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.internal.snap.LivePath;
import org.splinetracer.internal.snap.LiveWire;
import org.splinetracer.internal.snap.SearchImage;

/** The live path from the last click to the pointer, and the doubtful stretches of the curve that is being followed. */
final class PathPreview {
    /** The longest that one step of the search may take. It leaves time to paint within a frame of 60 Hz. */
    private static final long SEARCH_NANOS = TimeUnit.MILLISECONDS.toNanos(8);

    private final EditorHost host;

    /** The search from the last click, and the image, role and place that it was started with. */
    private @Nullable LiveWire wire;

    private List<Object> wireKey = Collections.emptyList();

    /** The curve that the last click left, and its doubtful stretches. */
    private @Nullable Curve followed;

    private List<List<double[]>> doubtful = Collections.emptyList();

    PathPreview(EditorHost host) {
        this.host = host;
    }

    /** Frees the memory of the search. */
    void stop() {
        wire = null;
    }

    /** The path between two places. While the search has not got there, it is a straight line and the host asks again. */
    Draft between(double[] from, double[] to, Curve.Role role, Optional<Curve> soFar) {
        Optional<LivePath> path = host.searchImage().flatMap(image -> search(image, role, from, to));
        List<List<double[]>> found = path.map(LivePath::doubtfulStretches).orElse(Collections.emptyList());
        return Draft.NONE
                .withGuide(path.map(LivePath::points).orElse(Arrays.asList(from, to)))
                .withDoubtful(Lists.concat(doubtsOf(soFar), found));
    }

    private Optional<LivePath> search(SearchImage image, Curve.Role role, double[] from, double[] to) {
        long start = System.nanoTime();
        List<Object> key = Arrays.asList(image, role, from[0], from[1]);
        if (wire == null || !key.equals(wireKey)) {
            wire = new LiveWire(image, role, from);
            wireKey = key;
        }
        Optional<LivePath> path = wire.pathTo(to, () -> System.nanoTime() - start < SEARCH_NANOS);
        if (!path.isPresent()) {
            host.refreshSoon();
        }
        return path;
    }

    /** The doubtful stretches of a curve, if it is still as the last click left it. */
    List<List<double[]>> doubtsOf(Optional<Curve> curve) {
        return curve.isPresent() && curve.get().equals(followed) ? doubtful : Collections.emptyList();
    }

    /** Notes that a click has made a longer curve of an old one, with some more doubtful stretches. */
    void extended(Optional<Curve> old, Curve longer, List<List<double[]>> more) {
        doubtful = Lists.concat(doubtsOf(old), more);
        followed = longer;
    }
}
