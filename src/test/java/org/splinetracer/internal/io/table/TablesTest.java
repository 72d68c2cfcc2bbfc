package org.splinetracer.internal.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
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

    private static List<List<Object>> rows(IntPredicate chosen, Settings settings) {
        return MeasurementTable.rows("a.tif", FRAME, chosen, MeasuredImage.NONE, settings, Progress.NONE);
    }

    private static Object cell(List<Object> row, String column) {
        return row.get(MeasurementTable.columns(Settings.DEFAULTS).indexOf(column));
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
        List<List<Object>> rows = rows(i -> true, Settings.DEFAULTS);
        assertThat(rows.get(0))
                .startsWith("a.tif", 1, "cell", 1, 2, 3, "µm")
                .hasSameSizeAs(MeasurementTable.columns(Settings.DEFAULTS));
        assertThat(cell(rows.get(0), "time")).isEqualTo(3.0);
        assertThat(cell(rows.get(0), "touches_border")).isEqualTo(1);
        assertThat((Double) cell(rows.get(0), "net_area")).isCloseTo(400 - 64, within(1e-9));
        assertThat(cell(rows.get(1), "hole_of")).isEqualTo(1);
        assertThat(cell(rows.get(1), "touches_border")).isEqualTo(0);
    }

    @Test
    void theReleasedColumnsKeepTheirPlaces() {
        Settings settings =
                Settings.DEFAULTS.with(MeasureOptions.HARMONICS, 2).with(MeasureOptions.INTENSITY_CHANNELS, "3, 1,3");

        assertThat(String.join(",", MeasurementTable.columns(settings)))
                .isEqualTo(
                        "file,curve,name,channel,slice,frame,unit,length,area,net_area,centroid_x,centroid_y,centroid_z,"
                                + "mean_abs_curvature,max_curvature,bending_energy,inflections,corners,mean_width,points,closed,"
                                + "hole_of,touches_border,time,fit_method,fit_error,fit_rms_error,circularity,solidity,feret_max,"
                                + "feret_min,feret_angle,ellipse_major,ellipse_minor,ellipse_angle,tortuosity,smoothing,"
                                + "mean_intensity,start_node,end_node,mean_intensity_c3,mean_intensity_c1,a1,b1,c1,d1,a2,b2,c2,d2");
    }

    @Test
    void aDrawingGivesOneRowOrOneForEachPlane() {
        Settings whole = Settings.DEFAULTS.with(MeasureOptions.PER, MeasureOptions.Per.DRAWING);
        List<List<Object>> planes = rows(i -> true, whole.with(MeasureOptions.PER, MeasureOptions.Per.PLANE));

        assertThat(rows(i -> true, whole)).hasSize(1);
        assertThat(rows(i -> true, whole).get(0))
                .hasSameSizeAs(MeasurementTable.columns(whole))
                .startsWith("a.tif", 0, 0, 0, Double.NaN, "µm", 2, 2, 20.0, 20.0)
                .endsWith(2, 0, 0, 2, 2);
        assertThat(planes).hasSize(2);
        assertThat(planes.get(1)).startsWith("a.tif", 1, 2, 3, 3.0, "µm", 1);
    }

    @Test
    void aChosenRowIsAsAmongAll() {
        List<List<Object>> all = rows(i -> true, Settings.DEFAULTS);
        assertThat(rows(i -> i == 0, Settings.DEFAULTS)).isEqualTo(all.subList(0, 1));
        assertThat(rows(i -> i == 1, Settings.DEFAULTS)).isEqualTo(all.subList(1, 2));
    }

    @Test
    void samplesAreCalibratedAndNameTheirUnit() {
        SampleTable table = new SampleTable(FRAME);
        assertThat(String.join(",", table.columns()))
                .isEqualTo(
                        "curve,arc_length,x,y,tangent_x,tangent_y,curvature,width,unit,name,channel,slice,frame,time");
        List<List<Object>> rows = table.rows(1, Profile.of(FRAME, FRAME.curves().get(1)));
        assertThat(rows).hasSize(17);
        assertThat(rows.get(0))
                .containsExactly(2, 0.0, 4.0, 4.0, 1.0, 0.0, 0.0, Double.NaN, "µm", "", 0, 0, 0, Double.NaN);
        assertThat(table.rows(0, Profile.of(FRAME, FRAME.curves().get(0))).get(0))
                .endsWith("cell", 1, 2, 3, 3.0);
    }
}
