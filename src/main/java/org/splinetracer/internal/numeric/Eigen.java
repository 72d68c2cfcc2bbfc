package org.splinetracer.internal.numeric;

import java.util.Arrays;
import java.util.Comparator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The eigenvalues of a small symmetric matrix, from the least in size to the greatest, with their unit vectors. */
public final class Eigen {
    private final double[] values;
    private final double[][] vectors;

    public Eigen(double[][] symmetric) {
        int size = symmetric.length;
        EigenDecomposition_F64<DMatrixRMaj> found = DecompositionFactory_DDRM.eig(size, true, true);
        if (!found.decompose(new DMatrixRMaj(symmetric))) {
            throw new IllegalStateException("the QR algorithm converges on any finite symmetric matrix");
        }
        Integer[] order = new Integer[size];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, Comparator.comparingDouble(i -> Math.abs(found.getEigenvalue(i).real)));
        values = new double[size];
        vectors = new double[size][];
        Arrays.setAll(values, i -> found.getEigenvalue(order[i]).real);
        Arrays.setAll(vectors, i -> withPositiveLead(found.getEigenVector(order[i]).data));
    }

    private static double[] withPositiveLead(double[] vector) {
        double lead = 0;
        for (double component : vector) {
            lead = Math.abs(component) > Math.abs(lead) ? component : lead;
        }
        return Vectors.times(Math.signum(lead), vector);
    }

    public double value(int index) {
        return values[index];
    }

    /** A unit eigenvector, whose largest component is positive. */
    public double[] vector(int index) {
        return vectors[index].clone();
    }
}
