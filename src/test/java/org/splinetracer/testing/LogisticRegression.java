package org.splinetracer.testing;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.splinetracer.internal.numeric.Vectors;

/** Weighted logistic regression with a ridge penalty, by Newton's method, for the programs that fit the product's weights. */
public final class LogisticRegression {
    private static final int STEPS = 25;

    /** Some features, the share of such examples that are positive, and how much the example counts. */
    public record Example(double[] features, double label, double weight) {}

    private LogisticRegression() {}

    public static double probability(double[] weights, double[] features) {
        return 1 / (1 + Math.exp(-Vectors.dot(weights, features)));
    }

    /** The weights that minimise the mean loss plus {@code ridge} times half their squared length. */
    public static double[] fit(List<Example> examples, double ridge) {
        int size = examples.get(0).features().length;
        double total = examples.stream().mapToDouble(Example::weight).sum();
        DMatrixRMaj weights = new DMatrixRMaj(size, 1);
        for (int round = 0; round < STEPS; round++) {
            DMatrixRMaj hessian = CommonOps_DDRM.identity(size);
            CommonOps_DDRM.scale(ridge, hessian);
            DMatrixRMaj descent = weights.copy();
            CommonOps_DDRM.scale(-ridge, descent);
            for (Example example : examples) {
                double[] x = example.features();
                double p = probability(weights.data, x);
                for (int i = 0; i < size; i++) {
                    double share = example.weight() / total * x[i];
                    descent.add(i, 0, share * (example.label() - p));
                    for (int j = 0; j < size; j++) {
                        hessian.add(i, j, share * p * (1 - p) * x[j]);
                    }
                }
            }
            DMatrixRMaj step = new DMatrixRMaj(size, 1);
            CommonOps_DDRM.solve(hessian, descent, step);
            CommonOps_DDRM.addEquals(weights, step);
        }
        return weights.data;
    }

    /** The weights in hundredths, as they stand in the product. */
    public static String text(double[] weights) {
        return Arrays.toString(Arrays.stream(weights)
                .map(weight -> Math.rint(100 * weight) / 100)
                .toArray());
    }
}
