package org.splinetracer.internal.imagej.editor;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.edit.Representation;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.Viewport;

/**
 * A drag among 2,000 curves of 30 d-points on a 35-megapixel image, all in view in a real window: from the pointer's
 * event to the pixels on the display. It needs a display, such as that of {@code xvfb-run}.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Djava.awt.headless=false")
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
public class DragBenchmark {
    private static final int COLUMNS = 40;
    private static final int ROWS = 50;
    private static final int D_POINTS = 30;
    private static final int DRAGGED = COLUMNS * ROWS / 2 + COLUMNS / 2;

    @Param
    public Representation representation;

    private ImageJ imagej;
    private ImageCanvas canvas;
    private Point grabbed;
    private int frame;

    @Setup
    public void grabAPoint() throws Exception {
        imagej = new ImageJ(ImageJ.EMBEDDED);
        ImagePlus image = IJ.createImage("A4 at 600 dpi", "8-bit ramp", 4960, 7016, 1);
        List<Curve> curves = scribbles(image);
        Overlays.add(image, Drawing.of(curves), "Trace");
        image.show();
        canvas = image.getCanvas();
        SplineTool.open(image);
        EventQueue.invokeAndWait(() -> {
            EditorManager.get().choose(() -> EditorManager.get().settings.setRepresentation(representation));
            Overlays.select(image, List.of(DRAGGED));
            var at = new Viewport(canvas)
                    .toScreen(representation
                            .editable(curves.get(DRAGGED))
                            .points()
                            .get(D_POINTS / 2));
            grabbed = new Point((int) at.x, (int) at.y);
        });
        send(MouseEvent.MOUSE_PRESSED, 0);
        frame();
        EventQueue.invokeAndWait(() -> {
            if (!EditorManager.get()
                    .current()
                    .orElseThrow()
                    .editor
                    .draft()
                    .curves()
                    .containsKey(DRAGGED)) {
                throw new IllegalStateException("the pointer holds nothing");
            }
        });
    }

    private static List<Curve> scribbles(ImagePlus image) {
        Random random = new Random(1);
        double width = (double) image.getWidth() / COLUMNS;
        double height = (double) image.getHeight() / ROWS;
        List<Curve> curves = new ArrayList<>();
        for (int cell = 0; cell < COLUMNS * ROWS; cell++) {
            int row = cell / COLUMNS;
            double[] xy = new double[2 * D_POINTS];
            for (int i = 0; i < D_POINTS; i++) {
                xy[2 * i] = width * (cell % COLUMNS + 0.7 * i / D_POINTS + 0.2 * random.nextDouble());
                xy[2 * i + 1] = height * (row + 0.5 * random.nextDouble());
            }
            curves.add(Curve.of(Spline.fromDPoints(Points.of(2, xy))));
        }
        return curves;
    }

    private void send(int id, int offset) throws Exception {
        int button = id == MouseEvent.MOUSE_DRAGGED ? MouseEvent.NOBUTTON : MouseEvent.BUTTON1;
        int keys = id == MouseEvent.MOUSE_RELEASED ? 0 : InputEvent.BUTTON1_DOWN_MASK;
        EventQueue.invokeAndWait(() -> canvas.dispatchEvent(
                new MouseEvent(canvas, id, 0, keys, grabbed.x + offset, grabbed.y + offset, 1, false, button)));
    }

    @Benchmark
    public void frame() throws Exception {
        send(MouseEvent.MOUSE_DRAGGED, 10 + frame++ % 50);
    }

    /** What a drag costs once, all together: letting go, undoing, taking hold again and the first frame. */
    @Benchmark
    public void dropAndGrab() throws Exception {
        send(MouseEvent.MOUSE_RELEASED, 10);
        EventQueue.invokeAndWait(() -> Overlays.undo(canvas.getImage()));
        send(MouseEvent.MOUSE_PRESSED, 0);
        frame();
    }

    @TearDown
    public void quit() {
        canvas.getImage().changes = false;
        canvas.getImage().close();
        imagej.dispose();
    }
}
