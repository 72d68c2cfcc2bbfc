package org.splinetracer.internal.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.plugin.RoiScaler;
import ij.plugin.Straightener;
import java.awt.Color;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Knots;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;

class OverlaysTest {
    private static final Curve WAVE = Curve.of(Spline.fromDPoints(Points.of(2, 20.1, 30, 40, 70.3, 60, 30, 80, 60)));

    private final ImagePlus image = IJ.createImage("scan", "8-bit white", 100, 100, 1);

    private static Curve ring(double r) {
        Points corners = Points.of(2, 50 - r, 50 - r, 50 + r, 50 - r, 50 + r, 50 + r, 50 - r, 50 + r);
        return Curve.of(Spline.fromDPoints(corners, 3, Knots.UNIFORM, true)).withRole(Curve.Role.OUTLINE);
    }

    private void add(Curve... curves) {
        Overlays.add(image, Drawing.of(List.of(curves)), "Add");
    }

    private List<Curve> curves() {
        Overlays.refresh(image);
        return Overlays.drawing(image).curves();
    }

    @Test
    void aWholeTraceIsOneStepAndOtherItemsAreNeverTouched() {
        Roi own = new Roi(1, 2, 3, 4);
        image.setOverlay(new Overlay(own));
        add(WAVE, ring(20));
        Overlays.replace(image, Drawing.of(List.of(ring(9))), "Trace");
        assertThat(Overlays.undo(image)).isTrue();
        assertThat(curves()).containsExactly(WAVE, ring(20));
        assertThat(Overlays.undo(image)).isTrue();
        assertThat(image.getOverlay().toArray()).singleElement().isSameAs(own);
        assertThat(Overlays.undo(image)).isFalse();
        assertThat(Overlays.redo(image)).isTrue();
        assertThat(image.getOverlay().size()).isEqualTo(3);
    }

    @Test
    void anUnchangedCurveKeepsItsRoiAndAChangedOneItsColour() {
        add(WAVE, ring(20));
        Roi kept = image.getOverlay().get(0);
        image.getOverlay().get(1).setStrokeColor(Color.GREEN);
        Overlays.replace(image, Drawing.of(List.of(curves().get(0), ring(30))), "Move");
        assertThat(image.getOverlay().get(0)).isSameAs(kept);
        assertThat(image.getOverlay().get(1).getStrokeColor()).isEqualTo(Color.GREEN);
    }

    @Test
    void whatImageJDoesToTheOverlayIsNoticedAndCanBeUndone() {
        add(WAVE);
        image.getOverlay().translate(5, -3);
        assertThat(curves()).containsExactly(WAVE.transformed(Affine.translation(5, -3)));
        image.getOverlay().set(RoiScaler.scale(image.getOverlay().get(0), 0.5, 0.5, false), 0);
        assertThat(curves().get(0).spline().length(0.01) / WAVE.spline().length(0.01))
                .isBetween(0.49, 0.51);
        image.setOverlay(null);
        assertThat(curves()).isEmpty();
        for (int step = 0; step < 3; step++) {
            Overlays.undo(image);
        }
        assertThat(curves()).containsExactly(WAVE);
    }

    @Test
    void readingChangesNothing() {
        add(WAVE);
        image.getOverlay().translate(5, -3);
        assertThat(Overlays.drawing(image).curves()).containsExactly(WAVE);
        Overlays.document(image).undo();
        assertThat(Overlays.document(image).canUndo()).isFalse();
    }

    @Test
    void straighteningAlongACurveLeavesItExact() {
        add(WAVE);
        image.setRoi(Overlays.rois(image).get(0));
        assertThat(new Straightener().straightenLine(image, 5).getHeight()).isEqualTo(5);
        assertThat(curves()).containsExactly(WAVE);
    }

    @Test
    void aHoleFindsItsShapeWhenAnEarlierRoiIsRemoved() {
        add(WAVE, ring(30), ring(10).withHoleOf(OptionalInt.of(1)));
        image.getOverlay().remove(0);
        assertThat(curves().get(1).holeOf()).hasValue(0);
    }

    @Test
    void aCroppedImageStartsAHistoryOfItsOwn() {
        add(WAVE);
        image.setRoi(10, 20, 80, 60);
        ImagePlus part = image.crop();
        image.setImage(part);
        image.setOverlay(part.getOverlay());
        assertThat(curves()).containsExactly(WAVE.transformed(Affine.translation(-10, -20)));
        assertThat(Overlays.undo(image)).isFalse();
    }

    @Test
    void aTiffKeepsTheExactCurvesOnTheirSlices(@TempDir Path folder) {
        ImagePlus stack = IJ.createImage("stack", "8-bit white", 100, 100, 3);
        Curve second = WAVE.withPosition(Position.of(1, 2, 1)).withName("é & co");
        Overlays.add(stack, Drawing.of(List.of(second)), "Add");
        IJ.saveAsTiff(stack, folder.resolve("a.tif").toString());
        ImagePlus reopened = IJ.openImage(folder.resolve("a.tif").toString());
        assertThat(Overlays.drawing(reopened).curves()).containsExactly(second);
        assertThat(reopened.changes).isFalse();
        assertThat(Overlays.isShown(reopened, second.position())).isFalse();
    }

    @Test
    void savingTheCurvesNeverHidesChangedPixels() {
        add(WAVE);
        assertThat(image.changes).isTrue();
        Overlays.markSaved(image);
        assertThat(image.changes).isFalse();
        add(ring(20));
        image.getProcessor().set(0, 0, 7);
        Overlays.markSaved(image);
        assertThat(image.changes).isTrue();
    }
}
