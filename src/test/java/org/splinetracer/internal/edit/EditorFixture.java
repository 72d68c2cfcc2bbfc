package org.splinetracer.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.splinetracer.base.Progress;
import org.splinetracer.curve.Box;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.snap.SearchImage;
import org.splinetracer.testing.SearchImages;

/** An editor without a window, whose jobs run at once, by default on the ink of one arch. */
final class EditorFixture implements EditorHost {
    static final Scan ARCH = SearchImages.scan(Shapes.ink((x, y) -> Math.abs(Math.hypot(x - 160, y - 260) - 180) - 2)
            .coverage());

    final Document document;
    final Editor editor;
    final List<String> said = new ArrayList<>();
    final List<String> recorded = new ArrayList<>();
    SearchImage image = SearchImages.of(ARCH);
    Position plane = Position.NONE;
    double zoom = 1;
    boolean shift;
    boolean command;

    /** Whether the editor has asked to be refreshed, as it does while a live path is unfinished. */
    boolean unfinished;

    EditorFixture(Curve... curves) {
        document = new Document(Drawing.of(List.of(curves)), drawing -> {});
        editor = new Editor(document, this);
    }

    /** The middle of the arch at some x. */
    static double arch(double x) {
        return 260 - Math.sqrt(180 * 180 - (x - 160) * (x - 160));
    }

    EditorFixture in(Representation representation, PointerMode mode) {
        editor.configure(representation, mode, 3, 1);
        return this;
    }

    Pointer at(double x, double y) {
        return new Pointer(Shapes.xy(x, y), zoom, shift, command);
    }

    /** Clicks at each of x, y, x, y and so on. */
    void click(double... places) {
        for (int i = 0; i < places.length; i += 2) {
            drag(places[i], places[i + 1]);
        }
    }

    void shiftClick(double... places) {
        shift = true;
        click(places);
        shift = false;
    }

    void drag(double... path) {
        editor.hover(at(path[0], path[1]));
        editor.press(at(path[0], path[1]));
        for (int i = 2; i < path.length; i += 2) {
            editor.drag(at(path[i], path[i + 1]));
        }
        editor.release(at(path[path.length - 2], path[path.length - 1]));
    }

    String hintAt(double... place) {
        editor.hover(at(place[0], place[1]));
        return editor.hint();
    }

    List<Curve> curves() {
        return document.drawing().curves();
    }

    Curve curve(int index) {
        return curves().get(index);
    }

    List<double[]> points(int index) {
        return editor.editable(curve(index)).points();
    }

    @Override
    public Position plane() {
        return plane;
    }

    @Override
    public boolean shows(Position position) {
        return position.equals(Position.NONE) || position.equals(plane);
    }

    @Override
    public Box page() {
        return Box.of(Shapes.xy(0, 0), Shapes.xy(400, 300));
    }

    @Override
    public void record(MacroCall call) {
        recorded.add(call.toString());
    }

    @Override
    public void say(String sentence) {
        said.add(sentence);
    }

    @Override
    public void start(String label, Job job) {
        job.run(() -> image, Progress.NONE).run();
    }

    @Override
    public Optional<SearchImage> searchImage() {
        return Optional.of(image);
    }

    @Override
    public void refreshSoon() {
        unfinished = true;
    }
}
