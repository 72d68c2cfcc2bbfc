package org.splinetracer.internal.imagej.editor;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.edit.Document;
import org.splinetracer.internal.edit.Editor;
import org.splinetracer.internal.edit.EditorHost;
import org.splinetracer.internal.edit.MacroCall;
import org.splinetracer.internal.edit.Selection;
import org.splinetracer.internal.imagej.CanvasLayer;
import org.splinetracer.internal.imagej.Viewport;
import org.splinetracer.internal.snap.SearchImage;

class EditorPainterTest implements EditorHost {
    private static final int SIZE = 400;

    private final ImagePlus image = IJ.createImage("page", "8-bit white", 100, 100, 1);

    private static Curve curve(int dimension, double... coordinates) {
        return Curve.of(Spline.fromDPoints(Points.of(dimension, coordinates)));
    }

    /** The pixels of the layer, with every curve selected. */
    private int[] painted(double zoom, Set<View> views, Curve... curves) {
        Document document = new Document(Drawing.of(List.of(curves)), drawing -> {});
        document.select(Selection.of(List.of(0, 1, 2)));
        ImageCanvas canvas = new ImageCanvas(image);
        canvas.setMagnification(zoom);
        InkSource ink = new InkSource(image, document, new ToolSettings());
        ink.ink(Progress.NONE);
        BufferedImage layer = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_ARGB);
        ScreenGraphics screen = new ScreenGraphics(CanvasLayer.smooth(layer.getGraphics()), new Viewport(canvas));
        new EditorPainter(screen, new Editor(document, this), views, ink).paintResting(List.of(curves));
        return layer.getRGB(0, 0, SIZE, SIZE, null, 0, SIZE);
    }

    @Test
    void aPointKeepsItsSizeAtAnyZoom() {
        Curve dot = curve(2, 40, 40, 40, 40);
        long atHalf = Arrays.stream(painted(0.5, Set.of(), dot))
                .filter(argb -> argb != 0)
                .count();
        assertThat(atHalf).isBetween(40L, 100L);
        assertThat(Arrays.stream(painted(8, Set.of(), dot))
                        .filter(argb -> argb != 0)
                        .count())
                .isEqualTo(atHalf);
    }

    @Test
    void eachViewAddsAPictureOfItsOwnEvenBesideADotAndACurveInSpace() {
        Curve[] curves = {
            curve(2, 10, 50, 30, 10, 50, 90, 70, 20, 90, 60).withWidths(3, 4, 5, 4, 3),
            curve(2, 80, 80, 80, 80).withWidths(2, 2, 2, 2),
            curve(3, 10, 90, 0, 20, 70, 5, 40, 95, 9)
        };
        Set<Integer> pictures = new HashSet<>(Set.of(Arrays.hashCode(painted(4, Set.of(), curves))));
        for (View view : View.values()) {
            assertThat(pictures.add(Arrays.hashCode(painted(4, Set.of(view), curves))))
                    .as(view.name())
                    .isTrue();
        }
    }

    @Override
    public Position plane() {
        return Position.NONE;
    }

    @Override
    public boolean shows(Position position) {
        return true;
    }

    @Override
    public Box page() {
        return Box.of(new double[2], new double[] {image.getWidth(), image.getHeight()});
    }

    @Override
    public void record(MacroCall call) {
        throw new AssertionError(call);
    }

    @Override
    public void say(String sentence) {
        throw new AssertionError(sentence);
    }

    @Override
    public void start(String label, Job job) {
        throw new AssertionError(label);
    }

    @Override
    public Optional<SearchImage> searchImage() {
        return Optional.empty();
    }

    @Override
    public void refreshSoon() {}
}
