package org.splinetracer.internal.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.measure.ResultsTable;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultsTablesTest {
    @Test
    void smallValuesKeepTheirDigitsAndNamesKeepToTheirCell() {
        ResultsTable table = new ResultsTable();
        ResultsTables.append(
                table,
                List.of("name", "curve", "length", "max_curvature", "area"),
                List.of(List.of("a\tb\nc", 7, 1234.56789, 0.00123456789, Double.NaN)));
        assertThat(table.getHeadings()).containsExactly("Name", "Curve", "Length", "Max curvature", "Area");
        assertThat(table.getRowAsString(0)).isEqualTo("a b c\t7\t1234.568\t0.0012346\tNaN");
    }
}
