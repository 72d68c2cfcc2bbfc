package org.splinetracer.internal.fit;

import java.util.function.BiFunction;
import org.splinetracer.base.Progress;

/**
 * The best curve of at most a given number of points, found by a search for the smallest tolerance that fits that
 * budget.
 */
final class BudgetSearch {
    /** The factor by which the tolerance changes until two tolerances bracket the budget. */
    private static final double FACTOR = 4;

    /** The bisections of that bracket, on a logarithmic scale. They leave 1 %. */
    private static final int HALVINGS = 7;

    private final BiFunction<Tolerances, Progress, FittedSpline> method;
    private final int points;
    private final Progress progress;
    private int attempts;

    /** The budget must allow the fewest points that the method can give. */
    BudgetSearch(BiFunction<Tolerances, Progress, FittedSpline> method, int points, Progress progress) {
        this.method = method;
        this.points = points;
        this.progress = progress;
    }

    /** @param finest the smallest share of the tolerance that the search tries to reach */
    FittedSpline best(Tolerances tolerances, double finest) {
        double enough = 1;
        double tooFine = 0;
        FittedSpline best = attempt(tolerances);
        if (best.pointCount() > points) {
            // The same tolerance may fit the budget if no points are spent on straight runs.
            best = attempt(tolerances.times(1));
        }
        while (best.pointCount() > points) {
            tooFine = enough;
            enough *= FACTOR;
            best = attempt(tolerances.times(enough));
        }
        for (int halvings = 0; halvings < HALVINGS && enough > finest; halvings += tooFine > 0 ? 1 : 0) {
            double factor = tooFine > 0 ? Math.sqrt(tooFine * enough) : Math.max(finest, enough / FACTOR);
            FittedSpline fitted = attempt(tolerances.times(factor));
            if (fitted.pointCount() > points) {
                tooFine = factor;
            } else {
                enough = factor;
                best = fitted.maxError < best.maxError ? fitted : best;
            }
        }
        return best;
    }

    private FittedSpline attempt(Tolerances tolerances) {
        attempts++;
        return method.apply(tolerances, progress.part(share(attempts - 1), share(attempts)));
    }

    /** The share of the work that is done. It approaches one, since the number of attempts is not known. */
    private static double share(int attempts) {
        return attempts / (attempts + HALVINGS / 2.0);
    }
}
