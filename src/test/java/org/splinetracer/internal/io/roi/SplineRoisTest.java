package org.splinetracer.internal.io.roi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.splinetracer.internal.io.Drawings.gap;
import static org.splinetracer.internal.io.Drawings.ring;
import static org.splinetracer.internal.io.Drawings.stroke;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import ij.plugin.RoiScaler;
import ij.process.FloatPolygon;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.io.Drawings;

class SplineRoisTest {
    private static Curve back(Roi roi) {
        return SplineRois.toCurve(roi, null).orElseThrow();
    }

    private static Roi saved(Roi roi) {
        return RoiDecoder.openFromByteArray(RoiEncoder.saveAsByteArray(roi));
    }

    @Test
    void everyCurveComesBackExactlyThroughImageJsOwnCodec() {
        for (Curve curve : Drawings.everything().curves()) {
            Roi roi = saved(saved(SplineRois.toRoi(curve)));
            assertThat(back(roi)).isEqualTo(curve);
            assertThat(roi.getProperties()).matches("([ -~&&[^\\\\]]+\n){2}");
        }
    }

    @Test
    void aLineCountsFromPixelCentresAndAnAreaFromCorners() {
        FloatPolygon line = SplineRois.toRoi(stroke()).getFloatPolygon();
        assertThat(new float[] {line.xpoints[0], line.ypoints[0]})
                .containsExactly(new float[] {9.5f, 79.5f}, within(1e-4f));
        Rectangle2D area = SplineRois.toRoi(ring(50, 40, 20)).getFloatBounds();
        assertThat(area.getCenterX()).isCloseTo(50, within(0.02));
        assertThat(area.getCenterY()).isCloseTo(40, within(0.02));
    }

    @Test
    void imageJMeasuresTheSplinesOwnLength() {
        for (Curve curve : List.of(stroke(), ring(50, 40, 20))) {
            assertThat(SplineRois.toRoi(curve).getLength())
                    .isCloseTo(curve.spline().length(1e-6), within(0.1));
        }
    }

    @Test
    void aCroppedCopyIsTheSameSplineWhereItNowLies() {
        Overlay overlay = new Overlay(SplineRois.toRoi(stroke()));
        Roi cropped = overlay.crop(new Rectangle(7, 11, 200, 200)).get(0);
        assertThat(back(saved(cropped))).isEqualTo(stroke().transformed(Affine.translation(-7, -11)));
        assertThat(back(overlay.get(0))).isEqualTo(stroke());
    }

    @Test
    void aMoveByPartOfAPixelFarFromTheOriginKeepsTheKnots() {
        Curve far = stroke().transformed(Affine.translation(30_000, 50_000));
        Roi roi = SplineRois.toRoi(far);
        roi.translate(0.25, -3.5);
        Spline moved = back(saved(roi)).spline();
        assertThat(moved.knots()).isEqualTo(far.spline().knots());
        assertThat(moved.pointAt(0)).containsExactly(new double[] {30_010.25, 50_076.5}, within(0.01));
    }

    @Test
    void aDraggedVertexIsNoticedAndRefitted() {
        Roi roi = SplineRois.toRoi(stroke().withName("a"));
        FloatPolygon vertices = roi.getFloatPolygon();
        vertices.xpoints[0] -= 5;
        Roi dragged = new PolygonRoi(vertices, Roi.POLYLINE);
        dragged.setProperties(roi.getProperties());
        assertThat(SplineRois.isExact(dragged)).isFalse();
        Curve refitted = back(dragged);
        assertThat(refitted.spline().distanceTo(5, 80)).isLessThan(0.26);
        assertThat(refitted.colour()).isEqualTo(stroke().colour());
        assertThat(refitted.widths().orElseThrow().pointAt(0)[0]).isCloseTo(3.1, within(0.2));
    }

    @Test
    void aScaledRoiIsStillASplineThoughImageJDropsItsProperties() {
        Curve ring = ring(50, 40, 20);
        Roi scaled = saved(RoiScaler.scale(SplineRois.toRoi(ring), 3, 2, false));
        assertThat(scaled.getProperties()).isNull();
        assertThat(gap(back(scaled).spline(), ring.spline().transformed(Affine.scaling(3, 2))))
                .isLessThan(0.35);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1.3, 3})
    void aRoiThatWasRoundedToWholePixelsComesBackSmooth(double scale) {
        for (Curve curve : List.of(stroke(), ring(50, 40, 20))) {
            Spline spline = back(RoiScaler.scale(SplineRois.toRoi(curve), scale, scale, true))
                    .spline();
            assertThat(spline.length(1e-3)).isCloseTo(scale * curve.spline().length(1e-3), withinPercentage(3));
            assertThat(spline.corners(0.1)).isEmpty();
        }
    }

    @Test
    void damagedPropertiesLeaveTheShape() {
        Roi roi = SplineRois.toRoi(stroke());
        roi.setProperty("spline-tracer.curve", "{\"degree\": 3");
        assertThat(gap(back(roi).spline(), stroke().spline())).isLessThan(0.3);
    }

    @Test
    void otherRoisAreNoSplines() {
        assertThat(SplineRois.toCurve(new PolygonRoi(new float[] {0, 9, 4}, new float[] {0, 1, 8}, Roi.POLYGON), null))
                .isEmpty();
    }

    @Test
    void theRoiSaysWhatItIsCalledAndWhereItIs() {
        Roi roi = SplineRois.toRoi(stroke().withName("old").withPosition(Position.of(1, 2, 3)));
        roi.setName("new");
        roi.setPosition(4);
        ImagePlus movie = IJ.createImage("movie", "8-bit", 8, 8, 1, 1, 5);
        Curve curve = SplineRois.toCurve(roi, movie).orElseThrow();
        assertThat(curve.name()).isEqualTo("new");
        assertThat(curve.position()).isEqualTo(Position.of(1, 1, 4));
    }

    @Test
    void holesFindTheirShapesInAnyOrder() {
        List<Roi> rois = List.of(
                SplineRois.toRoi(ring(50, 50, 5).withHoleOf(OptionalInt.of(9))),
                SplineRois.toRoi(ring(50, 50, 40)),
                SplineRois.toRoi(ring(50, 50, 25).withHoleOf(OptionalInt.of(0))),
                SplineRois.toRoi(ring(50, 50, 12)),
                SplineRois.toRoi(ring(200, 50, 5).withHoleOf(OptionalInt.of(1))));
        assertThat(SplineRois.toCurves(rois, null))
                .extracting(curve -> curve.holeOf().orElse(-1))
                .containsExactly(3, -1, 1, -1, -1);
    }

    @Test
    void aHugeCurveStaysWithinWhatImageJCanSave() {
        double[] zigzag = new double[2 * 2000];
        for (int i = 0; i < 2000; i++) {
            zigzag[2 * i] = 3 * i;
            zigzag[2 * i + 1] = i % 2 * 900;
        }
        Curve curve = Curve.of(Spline.fromDPoints(Points.of(2, zigzag)));
        Roi roi = SplineRois.toRoi(curve);
        assertThat(roi.size()).isBetween(60_000, 65_535);
        assertThat(back(saved(roi))).isEqualTo(curve);
    }
}
