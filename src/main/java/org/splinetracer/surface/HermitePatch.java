package org.splinetracer.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Bezier;
import org.splinetracer.curve.Hermite;
import org.splinetracer.curve.Points;

/**
 * A bicubic patch on [0, 1]², given by its point, its two tangents and its twist at each corner. The corners are listed
 * in the order (u, v) = (0, 0), (1, 0), (0, 1), (1, 1).
 */
public final class HermitePatch {
    private static final int CORNERS = 4;

    /** Each way: the value at 0, the derivative at 0, the value at 1, the derivative at 1. */
    private final Net data;

    private HermitePatch(Net data) {
        this.data = data;
    }

    /**
     * The patch with these values of S, ∂S/∂u, ∂S/∂v and ∂²S/∂u∂v at its corners.
     *
     * @throws SplineException unless there are four of each, all of one dimension
     */
    public static HermitePatch of(Points corners, Points uTangents, Points vTangents, Points twists) {
        List<Points> parts = Arrays.asList(corners, uTangents, vTangents, twists);
        if (parts.stream().anyMatch(part -> part.size() != CORNERS)) {
            throw new SplineException("A Hermite patch needs four corners, four of each tangent and four twists.");
        }
        List<double[]> data = new ArrayList<>();
        for (int row = 0; row < 4; row++) {
            for (int column = 0; column < 4; column++) {
                data.add(parts.get(2 * (row % 2) + column % 2).get(2 * (row / 2) + column / 2));
            }
        }
        return new HermitePatch(new Net(4, Points.of(data)));
    }

    /**
     * The Hermite form of a Bézier patch.
     *
     * @throws SplineException if a degree is above three
     */
    public static HermitePatch of(Patch patch) {
        return new HermitePatch(bothWays(patch.net, points -> {
            Hermite curve = Hermite.of(Bezier.of(points));
            return Points.of(Arrays.asList(curve.start(), curve.startDerivative(), curve.end(), curve.endDerivative()));
        }));
    }

    /** The points at the corners. */
    public Points corners() {
        return atCorners(0, 0);
    }

    /** ∂S/∂u at the corners. */
    public Points uTangents() {
        return atCorners(1, 0);
    }

    /** ∂S/∂v at the corners. */
    public Points vTangents() {
        return atCorners(0, 1);
    }

    /** ∂²S/∂u∂v at the corners. */
    public Points twists() {
        return atCorners(1, 1);
    }

    /** The same patch in Bézier form, which has all the operations. */
    public Patch toPatch() {
        return new Patch(bothWays(data, ends -> Hermite.of(ends.get(0), ends.get(1), ends.get(2), ends.get(3))
                .toBezier()
                .points()));
    }

    private Points atCorners(int uOrder, int vOrder) {
        List<double[]> values = new ArrayList<>();
        for (int corner = 0; corner < CORNERS; corner++) {
            values.add(data.get(2 * (corner % 2) + uOrder, 2 * (corner / 2) + vOrder));
        }
        return Points.of(values);
    }

    /** A change of a curve's basis, made along v and then along u. */
    private static Net bothWays(Net net, UnaryOperator<Points> change) {
        int dimension = net.points.dimension();
        Net half = Net.ofStackedRows(change.apply(net.stackedRows()), dimension).transposed();
        return Net.ofStackedRows(change.apply(half.stackedRows()), dimension).transposed();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HermitePatch && data.equals(((HermitePatch) other).data);
    }

    @Override
    public int hashCode() {
        return data.hashCode();
    }

    @Override
    public String toString() {
        return "HermitePatch " + data;
    }
}
