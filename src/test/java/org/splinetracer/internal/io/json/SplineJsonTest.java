package org.splinetracer.internal.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.Drawings;

class SplineJsonTest {
    private static final String LINE = "{'degree': 1, 'knots': [0, 0, 1, 1], 'points': [[0, 0], [3, 4]]}";

    private static Drawing read(String members) {
        return SplineJson.read(("{'format': 'spline-tracer', " + members + "}").replace('\'', '"'));
    }

    @Test
    void everyKeyComesBackAndTheTextIsAscii() {
        String text = SplineJson.write(Drawings.everything());
        assertThat(SplineJson.read(text)).isEqualTo(Drawings.everything());
        assertThat(text).matches("[ -~\n]*");
    }

    @Test
    void anyNumberComesBackBitForBit() {
        double[] xy = new Random(1)
                .longs(400)
                .mapToDouble(Double::longBitsToDouble)
                .map(value -> Math.abs(value) < 1e150 ? value : -0.0)
                .toArray();
        Drawing drawing = Drawing.of(List.of(Curve.of(Spline.fromDPoints(Points.of(2, xy)))));
        double[] back = SplineJson.read(SplineJson.write(drawing))
                .curves()
                .get(0)
                .spline()
                .points()
                .toArray();
        assertThat(Arrays.equals(back, xy)).isTrue();
    }

    @Test
    void unknownKeysAreIgnoredAndTheirOrderIsFree() {
        Drawing drawing = read("'curves': [" + LINE + "], 'later': {'a': [1, null]}, 'version': 1");
        assertThat(drawing.curves().get(0).spline().length(1e-9)).isCloseTo(5, within(1e-9));
    }

    @Test
    void aNewerVersionIsRefusedBeforeItsCurvesAreJudged() {
        assertThatThrownBy(() -> read("'curves': [{'nurbs': 1}], 'version': 2")).hasMessageContaining("version 2");
    }

    @Test
    void aFaultIsNamedByItsPlace() {
        assertThatThrownBy(() -> read("'version': 1, 'curves': [" + LINE.replace("[3, 4]", "[3]") + "]"))
                .hasMessageContaining("curves[0].points[1] must have 2 coordinates");
        assertThatThrownBy(() -> read("'version': 1, 'version': 1")).hasMessageContaining("stands twice");
        assertThatThrownBy(() -> read("'version': 1, 'curves': [], 'image': {'pixelWidth': null, 'pixelHeight': 2}"))
                .hasMessageContaining("needs both");
    }
}
