package org.splinetracer.curve;

import java.util.Arrays;
import java.util.List;
import org.splinetracer.base.SplineException;

/** The T-spline as published, with one span for each gap: finds it, or says why there is none. */
final class StrictInterpolation {
    /** The solver is local, so it starts from several speeds: the first is natural, the others tight and loose. */
    private static final double[] STARTING_SPEEDS = {1, 0.5, 1.6};

    private static final String ADVICE = " Without strict, knots are added and there always is a solution.";

    private StrictInterpolation() {}

    static TSpline through(List<Node> nodes, boolean closed) {
        for (double speed : STARTING_SPEEDS) {
            SpeedSolver solver = new SpeedSolver(nodes, closed, speed);
            if (solver.solve()) {
                return Interpolation.withoutAddedKnots(solver.gaps());
            }
        }
        if (closed || nodes.get(0).point.length > 2) {
            throw new SplineException("A " + (closed ? "closed" : "3D")
                    + " list of points and tangents is overdetermined, and this one has no strict T-spline." + ADVICE);
        }
        int gap = firstFailingGap(nodes);
        throw new SplineException("No strict T-spline was found: one span cannot bridge the gap from point " + gap
                + " at " + Arrays.toString(nodes.get(gap).point) + " to point " + (gap + 1) + " at "
                + Arrays.toString(nodes.get(gap + 1).point) + ", counting from 0." + ADVICE);
    }

    /** The last gap of the shortest beginning of the list that has no solution, by bisection. */
    private static int firstFailingGap(List<Node> nodes) {
        int solvable = 2;
        int failing = nodes.size();
        while (failing - solvable > 1) {
            int count = (solvable + failing) / 2;
            List<Node> beginning = nodes.subList(0, count);
            if (Arrays.stream(STARTING_SPEEDS).anyMatch(speed -> new SpeedSolver(beginning, false, speed).solve())) {
                solvable = count;
            } else {
                failing = count;
            }
        }
        return failing - 2;
    }
}
