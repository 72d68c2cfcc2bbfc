package org.splinetracer.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;

class DrawingTest {
    private static final Curve STROKE = Curve.of(Spline.fromDPoints(Points.of(2, 0, 0, 1, 2, 3, 2, 4, 0, 6, 1, 7, 7)))
            .withWidths(1, 2, 3, 4, 5, 6)
            .withJoints(Map.of(1.0, Curve.Joint.C2))
            .withName("flourish");

    @Test
    void widthsAndJointsFollowAReversalAndAScaling() {
        Curve changed = STROKE.reversed().transformed(Affine.scaling(2, 8));
        assertThat(changed.widths().orElseThrow().points().toArray()).containsExactly(24, 20, 16, 12, 8, 4);
        assertThat(changed.joints()).containsOnlyKeys(2.0);
        assertThat(STROKE.reversed().reversed()).isEqualTo(STROKE);
    }

    @Test
    void anotherShapeKeepsOnlyTheLabels() {
        Spline line = Spline.fromDPoints(Points.of(2, 0, 0, 1, 1));
        assertThat(STROKE.withSpline(line)).isEqualTo(Curve.of(line).withName("flourish"));
    }

    @Test
    void holesKeepToTheirShapesInASum() {
        Drawing ring = Drawing.of(List.of(STROKE, STROKE.withHoleOf(OptionalInt.of(0))));
        assertThat(ring.plus(ring).curves().get(3).holeOf()).hasValue(2);
        assertThatThrownBy(() -> Drawing.of(ring.curves().subList(1, 2))).hasMessageContaining("no such other curve");
    }

    @Test
    void holesKeepToTheirShapesInAPart() {
        Drawing drawing = Drawing.of(List.of(STROKE, STROKE, STROKE.withHoleOf(OptionalInt.of(1))));
        assertThat(drawing.keeping(i -> i != 0).curves().get(1).holeOf()).hasValue(0);
        assertThat(drawing.keeping(i -> i != 1).curves()).containsExactly(STROKE, STROKE);
    }

    @Test
    void anIndexOfZeroOverlapsEveryPlane() {
        assertThat(Position.of(0, 2, 0).overlaps(Position.of(3, 2, 5))).isTrue();
        assertThat(Position.of(3, 2, 5).overlaps(Position.NONE)).isTrue();
        assertThat(Position.of(0, 2, 0).overlaps(Position.of(0, 1, 0))).isFalse();
    }

    @Test
    void aScanKeepsItsOwnUnsignedPixels() {
        short[] pixels = {1, -1};
        Scan scan = Scan.ofShorts(1, 2, pixels);
        pixels[1] = 0;
        assertThat(scan.value(0, 1)).isEqualTo(65535);
        assertThatThrownBy(() -> Scan.ofBytes(2, 2, new byte[3])).hasMessageContaining("2 x 2");
    }

    @Test
    void physicalCoordinatesCountFromTheOrigin() {
        Calibration calibration = Calibration.of(0.5, 2, "mm").withOrigin(10, 20);
        assertThat(calibration.toPhysical(2).apply(12, 21)).containsExactly(1, 2);
        assertThatThrownBy(() -> Calibration.of(0, 1, "mm")).hasMessageContaining("above zero");
    }
}
