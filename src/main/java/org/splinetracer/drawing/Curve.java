package org.splinetracer.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.curve.TSpline;

/** A spline in a {@link Drawing}, with all that is known of it. The spline alone defines the shape. Immutable. */
public final class Curve {
    /** What the curve stands for. */
    public enum Role {
        /** The path of a pen, or any line. */
        STROKE,
        /** The edge of a filled shape or of a hole. */
        OUTLINE
    }

    /** The continuity that editing keeps at a knot. */
    public enum Joint {
        /** The two sides are independent. */
        CORNER,
        /** They share a direction. */
        G1,
        /** They share the first derivative. */
        C1,
        /** They share the first and the second derivative. */
        C2
    }

    private final Parts parts;

    private Curve(Parts parts) {
        this.parts = parts;
    }

    /**
     * An unnamed stroke without widths.
     *
     * @throws SplineException unless the spline has two or three dimensions
     */
    public static Curve of(Spline spline) {
        return new Curve(new Parts(spline));
    }

    /** An unnamed stroke that keeps its nodes. */
    public static Curve of(TSpline tSpline) {
        return of(tSpline.spline()).withTSpline(tSpline);
    }

    /** The shape, in pixels. */
    public Spline spline() {
        return parts.spline;
    }

    /** The pen's full width in pixels, as a spline of one dimension on the same knots. */
    public Optional<Spline> widths() {
        return Optional.ofNullable(parts.widths);
    }

    /** The nodes and tangents, if the curve was made through points. */
    public Optional<TSpline> tSpline() {
        return Optional.ofNullable(parts.tSpline);
    }

    /** The joints that were set while editing, by their parameters. */
    public SortedMap<Double, Joint> joints() {
        return parts.joints;
    }

    /** The name, or empty. */
    public String name() {
        return parts.name;
    }

    /** The colour of the ink, as 0xRRGGBB. */
    public OptionalInt colour() {
        return parts.colour;
    }

    /** What the curve stands for. */
    public Role role() {
        return parts.role;
    }

    /** The index, in the same drawing, of the outline in which this is a hole. */
    public OptionalInt holeOf() {
        return parts.holeOf;
    }

    /** The plane of the stack that it lies on. */
    public Position position() {
        return parts.position;
    }

    /** How it was fitted, if it was and has kept its shape since. */
    public Optional<FitReport> fit() {
        return Optional.ofNullable(parts.fit);
    }

    /**
     * The junctions at which the tracer chose how this stroke continues. Every curve that meets a junction lists it.
     */
    public List<Junction> junctions() {
        return parts.junctions;
    }

    /**
     * Another shape under the same name, colour, role and position. Widths, nodes, joints and the fit are dropped, and so
     * is each junction from which the curve has moved away by more than a pixel.
     */
    public Curve withSpline(Spline spline) {
        Parts next = new Parts(spline).labelledAs(parts);
        List<Junction> kept = new ArrayList<>();
        for (Junction junction : junctions()) {
            if (distance(spline, junction) <= distance(spline(), junction) + 1) {
                kept.add(junction);
            }
        }
        next.junctions = Collections.unmodifiableList(kept);
        return new Curve(next);
    }

    private static double distance(Spline spline, Junction junction) {
        return spline.distanceTo(Arrays.copyOf(junction.point(), spline.dimension()));
    }

    /**
     * The shape and nodes of {@code tSpline}. If that is another shape, the rest is dropped as by {@link #withSpline}.
     */
    public Curve withTSpline(TSpline tSpline) {
        Curve shaped = tSpline.spline().equals(spline()) ? this : withSpline(tSpline.spline());
        return shaped.changed(next -> next.tSpline = tSpline);
    }

    /** This curve without its nodes. */
    public Curve withoutTSpline() {
        return changed(next -> next.tSpline = null);
    }

    /**
     * This curve with a pen's width for each of its {@link Spline#points()}.
     *
     * @throws SplineException if their number differs, or one is not finite
     */
    public Curve withWidths(double... widths) {
        Spline spline = spline();
        if (widths.length != spline.points().size()) {
            throw new SplineException(
                    spline.points().size() + " control points need as many widths, not " + widths.length + ".");
        }
        Spline pen = spline.withDPoints(
                Points.of(1, widths).slice(0, spline.dPoints().size()));
        return changed(next -> next.widths = pen);
    }

    /** This curve with these joints instead of its own. */
    public Curve withJoints(Map<Double, Joint> joints) {
        return changed(next -> next.joints = Collections.unmodifiableSortedMap(new TreeMap<>(joints)));
    }

    /** This curve with these junctions instead of its own. */
    public Curve withJunctions(List<Junction> junctions) {
        return changed(next -> next.junctions = Collections.unmodifiableList(new ArrayList<>(junctions)));
    }

    /** This curve under another name. */
    public Curve withName(String name) {
        return changed(next -> next.name = name);
    }

    /** This curve in a colour, given as 0xRRGGBB. */
    public Curve withColour(int rgb) {
        return changed(next -> next.colour = OptionalInt.of(rgb & 0xffffff));
    }

    /** This curve in another role. */
    public Curve withRole(Role role) {
        return changed(next -> next.role = role);
    }

    /** This curve as a hole in the outline at an index of its drawing, or not as a hole. */
    public Curve withHoleOf(OptionalInt index) {
        return changed(next -> next.holeOf = index);
    }

    /** This curve on another plane. */
    public Curve withPosition(Position position) {
        return changed(next -> next.position = position);
    }

    /** This curve with the report of its fit. */
    public Curve withFit(FitReport fit) {
        return changed(next -> next.fit = fit);
    }

    /**
     * The image of the curve under a map of its own dimension. Widths grow with the square root of the map's factor on
     * areas in the xy plane. The report of the fit stays as it was made.
     */
    public Curve transformed(Affine map) {
        double growth = Math.sqrt(Math.abs(map.get(0, 0) * map.get(1, 1) - map.get(0, 1) * map.get(1, 0)));
        List<Junction> moved = new ArrayList<>();
        for (Junction junction : junctions()) {
            double[] point = map.apply(Arrays.copyOf(junction.point(), spline().dimension()));
            moved.add(Junction.of(point[0], point[1], junction.confidence()));
        }
        return changed(next -> {
            next.junctions = Collections.unmodifiableList(moved);
            next.spline = spline().transformed(map);
            next.widths =
                    widths().map(pen -> pen.transformed(Affine.scaling(growth))).orElse(null);
            next.tSpline = tSpline().map(nodes -> nodes.transformed(map)).orElse(null);
        });
    }

    /** The same curve run backwards, with its widths, nodes and joints. */
    public Curve reversed() {
        Spline spline = spline();
        Map<Double, Joint> mirrored = new TreeMap<>();
        double fromStart = spline.isClosed() ? spline.start() : spline.end();
        joints().forEach((u, joint) ->
                mirrored.put(u == spline.start() ? fromStart : spline.start() + (spline.end() - u), joint));
        return withJoints(mirrored).changed(next -> {
            next.spline = spline.reversed();
            next.widths = widths().map(Spline::reversed).orElse(null);
            next.tSpline = tSpline().map(TSpline::reversed).orElse(null);
        });
    }

    /**
     * The same closed curve, starting at the parameter u, with its widths. Nodes and joints are dropped.
     *
     * @throws SplineException if the curve is open
     */
    public Curve startingAt(double u) {
        return withJoints(Collections.emptyMap()).changed(next -> {
            next.spline = spline().startingAt(u);
            next.widths = widths().map(pen -> pen.startingAt(u)).orElse(null);
            next.tSpline = null;
        });
    }

    private Curve changed(Consumer<Parts> change) {
        Parts next = new Parts(parts.spline).labelledAs(parts);
        next.widths = parts.widths;
        next.tSpline = parts.tSpline;
        next.joints = parts.joints;
        next.fit = parts.fit;
        next.junctions = parts.junctions;
        change.accept(next);
        return new Curve(next);
    }

    private List<Object> values() {
        return Arrays.asList(
                spline(),
                widths(),
                tSpline(),
                joints(),
                name(),
                colour(),
                role(),
                holeOf(),
                position(),
                fit(),
                junctions());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Curve && values().equals(((Curve) other).values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "Curve" + values();
    }

    /** The fields of a curve. They change only before the curve that holds them is made. */
    private static final class Parts {
        private Spline spline;
        private @Nullable Spline widths;
        private @Nullable TSpline tSpline;
        private SortedMap<Double, Joint> joints = Collections.emptySortedMap();
        private @Nullable FitReport fit;
        private List<Junction> junctions = Collections.emptyList();
        private String name = "";
        private OptionalInt colour = OptionalInt.empty();
        private Role role = Role.STROKE;
        private OptionalInt holeOf = OptionalInt.empty();
        private Position position = Position.NONE;

        Parts(Spline spline) {
            if (spline.dimension() != 2 && spline.dimension() != 3) {
                throw new SplineException("A curve's points need 2 or 3 coordinates, not " + spline.dimension() + ".");
            }
            this.spline = spline;
        }

        Parts labelledAs(Parts other) {
            name = other.name;
            colour = other.colour;
            role = other.role;
            holeOf = other.holeOf;
            position = other.position;
            return this;
        }
    }
}
