package org.splinetracer.internal.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splinetracer.curve.Node;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;

/** The ordered points of one curve, with what their file or ROI says about it. Immutable. */
public final class PointList {
    private final String name;
    private final Points points;
    private final boolean closed;
    private Points samples;
    private @Nullable Points tangents;
    private Calibration calibration = Calibration.PIXELS;
    private UnaryOperator<Curve> labels = UnaryOperator.identity();

    private List<String> notes = Collections.emptyList();

    private PointList(String name, Points points, boolean closed) {
        this.name = name;
        this.points = points;
        this.closed = closed;
        samples = points;
    }

    /** Points without tangents, in pixels. */
    public static PointList of(String name, Points points, boolean closed) {
        return new PointList(name, points, closed);
    }

    /** This list with other {@link #samples()}. */
    public PointList withSamples(Points newSamples) {
        return changed(copy -> copy.samples = newSamples);
    }

    /** This list with a tangent for each point, which is zero where there is none. */
    public PointList withTangents(Points newTangents) {
        return changed(copy -> copy.tangents = newTangents);
    }

    /** This list with another {@link #calibration()}. */
    public PointList withCalibration(Calibration newCalibration) {
        return changed(copy -> copy.calibration = newCalibration);
    }

    /** This list with what {@link #label} does to a curve beside naming it. */
    public PointList withLabels(UnaryOperator<Curve> newLabels) {
        return changed(copy -> copy.labels = newLabels);
    }

    /** This list with other {@link #notes()}. */
    public PointList withNotes(List<String> newNotes) {
        return changed(copy -> copy.notes = newNotes);
    }

    private PointList changed(Consumer<PointList> change) {
        PointList copy = new PointList(name, points, closed);
        copy.samples = samples;
        copy.tangents = tangents;
        copy.calibration = calibration;
        copy.labels = labels;
        copy.notes = notes;
        change.accept(copy);
        return copy;
    }

    /** The name, or empty. */
    public String name() {
        return name;
    }

    /** The vertices as they are stored, to build a spline on. */
    public Points points() {
        return points;
    }

    /** The points to fit: the vertices, or points all along a shape whose vertices alone don't describe it. */
    public Points samples() {
        return samples;
    }

    /** The vertices with their tangents, to interpolate. */
    public List<Node> nodes() {
        List<Node> nodes = new ArrayList<>(points.size());
        for (int i = 0; i < points.size(); i++) {
            nodes.add(Node.of(points.get(i), tangents == null ? null : tangents.get(i)));
        }
        return nodes;
    }

    /** Sentences for the user about the file that this list came from, such as that a damaged record was left out. */
    public List<String> notes() {
        return notes;
    }

    /** Whether the source says that the curve is closed. */
    public boolean isClosed() {
        return closed;
    }

    /** One unit a pixel where a table's header names the unit of its coordinates, and otherwise plain pixels. */
    public Calibration calibration() {
        return calibration;
    }

    /**
     * The curve made from these points, with their name and, from a ROI, its role, colour and position. The index of a
     * hole's shape counts among the lists that were read together.
     */
    public Curve label(Curve curve) {
        return labels.apply(curve.withName(name));
    }
}
