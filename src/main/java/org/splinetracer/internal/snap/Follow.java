package org.splinetracer.internal.snap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.internal.trace.skeleton.StrokePath;
import org.splinetracer.options.FitOptions;

/**
 * The C² curve along a line or an edge through some clicks. A {@link LiveWire} finds the way from each click to the
 * next, each such leg is centred on its {@link LocalInk}, and one spline is fitted to them all. Immutable.
 */
public final class Follow {
    /** In pixels: the last of three or more clicks closes the curve if it is this near to the first. */
    private static final double CLOSING = 4;

    /** In pixels of the search: how far its path may lie from the middle of the feature, beyond half the size. */
    private static final double REACH = 0.5;

    /** A message names this many doubtful places at most. */
    private static final int MOST_PLACES = 3;

    private final Curve curve;
    private final List<List<double[]>> doubtful = new ArrayList<>();

    private Follow(
            SearchImage image,
            List<LivePath> paths,
            Curve.Role role,
            boolean closed,
            FitOptions options,
            Progress progress) {
        StrokePath whole = new StrokePath(0);
        whole.closed = closed;
        double tolerance = 0;
        OptionalInt colour = OptionalInt.empty();
        int longest = 0;
        for (LivePath path : paths) {
            progress.checkpoint(0);
            doubtful.addAll(path.doubtfulStretches());
            double reach = REACH * path.bin;
            LocalInk local = new LocalInk(image, Appearance.along(image, path, role, reach), reach);
            CentredPath centred = new CentredPath(local, path.path());
            append(whole, centred.path);
            tolerance = Math.max(tolerance, CentredPath.tolerance(centred.match));
            if (role == Curve.Role.STROKE && centred.path.size > longest) {
                longest = centred.path.size;
                colour = local.colourAlong(image, centred.path);
            }
        }
        Curve fitted = Settle.fitted(whole, options, tolerance, progress).withRole(role);
        curve = colour.isPresent() ? fitted.withColour(colour.getAsInt()) : fitted;
    }

    /** Two legs overlap a little or leave a gap, so the points next to the joint are left to the fit. */
    private static void append(StrokePath whole, StrokePath leg) {
        if (whole.size > 0) {
            whole.size--;
        }
        whole.addAll(leg.slice(whole.size > 0 ? 1 : 0, leg.size));
    }

    /**
     * The curve through some clicks: along a line for the role of a stroke, and along an edge for that of an outline.
     * It is closed if the last click is on the first.
     *
     * @throws SplineException if there are not two clicks apart, or nothing at all runs from one to the next
     */
    public static Follow through(
            SearchImage image, List<double[]> clicks, Curve.Role role, FitOptions options, Progress progress) {
        if (clicks.size() < 2) {
            throw new SplineException("One click is too few: click two places along the " + noun(role) + ".");
        }
        boolean closed = clicks.size() > 3 && Vectors.distance(clicks.get(0), clicks.get(clicks.size() - 1)) <= CLOSING;
        List<LivePath> paths = new ArrayList<>();
        double[] from = clicks.get(0);
        for (int i = 1; i < clicks.size(); i++) {
            double[] to = closed && i + 1 == clicks.size() && !paths.isEmpty()
                    ? paths.get(0).path().point(0)
                    : clicks.get(i);
            LivePath path = new LiveWire(image, role, from).pathTo(to, progress.part(0, 0.5));
            // A click that repeats the one before adds nothing.
            if (path.path().size > 1) {
                paths.add(requireFeature(path, role));
                from = path.path().point(path.path().size - 1);
            }
        }
        if (paths.isEmpty()) {
            throw new SplineException(
                    "The clicks are on the same spot: click two places along the " + noun(role) + ".");
        }
        return new Follow(image, paths, role, closed && paths.size() > 1, options, progress.part(0.5, 1));
    }

    private static LivePath requireFeature(LivePath path, Curve.Role role) {
        if (path.blank) {
            throw new SplineException(
                    "No " + noun(role) + " runs from " + place(path.path().point(0)) + " to "
                            + place(path.path().point(path.path().size - 1)) + ": click two places on the same one.");
        }
        return path;
    }

    /** What a curve in this role runs along, for messages. */
    public static String noun(Curve.Role role) {
        return role == Curve.Role.STROKE ? "line" : "edge";
    }

    static String place(double[] point) {
        return "(" + Math.round(point[0]) + ", " + Math.round(point[1]) + ")";
    }

    /** The curve. A stroke has widths, and its colour if the image has colours. */
    public Curve curve() {
        return curve;
    }

    /** The points of each stretch where the curve may be wrong. */
    public List<List<double[]>> doubtfulStretches() {
        return Collections.unmodifiableList(doubtful);
    }

    /** A sentence about where the curve may be wrong, if it may, that starts with a subject such as "The curve". */
    public Optional<String> doubt(String subject) {
        String places = doubtful.stream()
                .limit(MOST_PLACES)
                .map(stretch -> place(stretch.get(stretch.size() / 2)))
                .collect(Collectors.joining(", "));
        return doubtful.isEmpty()
                ? Optional.empty()
                : Optional.of(subject + " is doubtful near " + places
                        + (doubtful.size() > MOST_PLACES ? " and elsewhere" : "") + ", where the " + noun(curve.role())
                        + " is faint or another way is nearly as good: add a click there.");
    }
}
