package org.splinetracer.internal.io.table;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Profile;

/** One row a sample, with cells like those of {@link MeasurementTable}. Only a 3D drawing has columns for z. */
public final class SampleTable {
    private static final List<String> AXES = Collections.unmodifiableList(Arrays.asList("x", "y", "z"));

    private final Drawing drawing;
    private final int dimension;

    public SampleTable(Drawing drawing) {
        this.drawing = drawing;
        dimension = drawing.curves().stream()
                .mapToInt(curve -> curve.spline().dimension())
                .max()
                .orElse(2);
    }

    /** The names of the columns, as a CSV header has them. Scripts depend on them. */
    public List<String> columns() {
        List<String> columns = new ArrayList<>(Arrays.asList("curve", "arc_length"));
        columns.addAll(AXES.subList(0, dimension));
        AXES.subList(0, dimension).forEach(axis -> columns.add("tangent_" + axis));
        Collections.addAll(columns, "curvature", "width", "unit", "name", "channel", "slice", "frame", "time");
        return columns;
    }

    /** The rows of the drawing's curve at an index, from its {@code profile}. Each is made when it is asked for. */
    public List<List<Object>> rows(int index, Profile profile) {
        Curve curve = drawing.curves().get(index);
        double[] arcLengths = profile.arcLengths();
        double[] curvatures = profile.curvatures();
        double[] widths = profile.widths();
        return new AbstractList<List<Object>>() {
            @Override
            public List<Object> get(int i) {
                List<Object> row = new ArrayList<>(Arrays.asList(index + 1, arcLengths[i]));
                addVector(profile.points(), i, row);
                addVector(profile.tangents(), i, row);
                Collections.addAll(
                        row, curvatures[i], widths[i], drawing.calibration().unit(), curve.name());
                row.addAll(MeasurementTable.cells(drawing, curve.position()));
                return row;
            }

            @Override
            public int size() {
                return arcLengths.length;
            }
        };
    }

    private void addVector(Points vectors, int index, List<Object> row) {
        for (double coordinate : Arrays.copyOf(vectors.get(index), dimension)) {
            row.add(coordinate);
        }
    }
}
