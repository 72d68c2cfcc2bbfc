package org.splinetracer.internal.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.FitReport;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Profile;
import org.splinetracer.options.FitOptions.Method;

class TablesTest {
    private static final Drawing FRAME = Drawing.of(List.of(
                    square(0, 10).withName("cell").withPosition(Position.of(1, 2, 3)),
                    square(2, 6).withHoleOf(OptionalInt.of(0))))
            .withSize(20, 20)
            .withCalibration(Calibration.of(2, 2, "µm").withFrameInterval(1.5));

    private static Curve square(double from, double to) {
        Points corners = Points.of(2, from, from, to, from, to, to, from, to);
        return Curve.of(Spline.fromDPoints(corners, 1, Knots.UNIFORM, true));
    }

    private static Object cell(List<Object> row, String column) {
        return row.get(MeasurementTable.COLUMNS.indexOf(column));
    }

    @Test
    void onlyAFitOtherThanSmoothIsWarnedOf() {
        Curve drawn = square(0, 5);
        Curve smooth = drawn.withFit(FitReport.of(Method.SMOOTH, 3, 0.4, 0.1));
        Curve balanced = drawn.withFit(FitReport.of(Method.BALANCED, 0.5, 0.4, 0.1));
        assertThat(MeasurementTable.curvatureWarning(List.of(drawn, smooth))).isEmpty();
        assertThat(MeasurementTable.curvatureWarning(List.of(smooth, balanced)).orElseThrow())
                .contains("balanced", "--method smooth");
    }

    @Test
    void eachRowSaysWhatItIsOf() {
        List<List<Object>> rows = MeasurementTable.rows("a.tif", FRAME, Progress.NONE);
        assertThat(rows.get(0)).startsWith("a.tif", 1, "cell", 1, 2, 3, "µm").hasSameSizeAs(MeasurementTable.COLUMNS);
        assertThat(cell(rows.get(0), "time")).isEqualTo(3.0);
        assertThat(cell(rows.get(0), "touches_border")).isEqualTo(1);
        assertThat((Double) cell(rows.get(0), "net_area")).isCloseTo(400 - 64, within(1e-9));
        assertThat(cell(rows.get(1), "hole_of")).isEqualTo(1);
        assertThat(cell(rows.get(1), "touches_border")).isEqualTo(0);
    }

    @Test
    void aChosenRowIsAsAmongAll() {
        List<List<Object>> all = MeasurementTable.rows("a.tif", FRAME, Progress.NONE);
        assertThat(MeasurementTable.rows("a.tif", FRAME, i -> i == 0, Progress.NONE))
                .isEqualTo(all.subList(0, 1));
        assertThat(MeasurementTable.rows("a.tif", FRAME, i -> i == 1, Progress.NONE))
                .isEqualTo(all.subList(1, 2));
    }

    @Test
    void samplesAreCalibratedAndNameTheirUnit() {
        SampleTable table = new SampleTable(FRAME);
        assertThat(String.join(",", table.columns()))
                .isEqualTo("curve,arc_length,x,y,tangent_x,tangent_y,curvature,width,unit,name");
        List<List<Object>> rows = table.rows(1, Profile.of(FRAME, FRAME.curves().get(1)));
        assertThat(rows).hasSize(17);
        assertThat(rows.get(0)).containsExactly(2, 0.0, 4.0, 4.0, 1.0, 0.0, 0.0, Double.NaN, "µm", "");
    }
}
