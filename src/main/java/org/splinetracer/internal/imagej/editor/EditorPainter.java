package org.splinetracer.internal.imagej.editor;

import java.awt.Color;
import java.awt.Shape;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.edit.Draft;
import org.splinetracer.internal.edit.EditableCurve;
import org.splinetracer.internal.edit.Editor;
import org.splinetracer.internal.edit.Planar;
import org.splinetracer.internal.edit.Selection;
import org.splinetracer.internal.edit.Side;

/** Paints one moment of the editor, in two parts: what rests during a gesture, and what moves. */
final class EditorPainter {
    private static final Color SELECTED = new Color(0x00b4ff);
    private static final Color GHOST = new Color(0x9000b4ff, true);
    private static final Color SELECTED_POINT = new Color(0xffe000);
    private static final Color GUIDE = new Color(0x30c040);
    private static final Color DOUBTFUL = new Color(0xff4fd0);

    /** In pixels of the screen. The selected curve is wide enough to cover its ROI, which ImageJ draws coarsely. */
    private static final float CURVE_WIDTH = 2;

    private static final double POINT_RADIUS = 3.5;
    private static final double HANDLE_RADIUS = 2.5;
    private static final double MARK_RADIUS = 7;

    private final ScreenGraphics screen;
    private final Editor editor;
    private final Set<View> views;
    private final InkSource ink;
    private final Selection selection;
    private final Collection<Integer> held;

    EditorPainter(ScreenGraphics screen, Editor editor, Set<View> views, InkSource ink) {
        this.screen = screen;
        this.editor = editor;
        this.views = views;
        this.ink = ink;
        selection = editor.draft().curves().isEmpty()
                ? editor.selection()
                : editor.draft().selection();
        held = new HashSet<>(selection.withVisiblePoints());
    }

    void paintResting(List<Curve> curves) {
        List<Integer> resting = editor.shown();
        resting.removeIf(index -> editor.draft().curves().containsKey(index)
                || !screen.view.shows(curves.get(index).spline()));
        resting.forEach(index -> paintCurve(index, curves.get(index), false));
        resting.stream().filter(held::contains).forEach(index -> paintPoints(index, curves.get(index)));
    }

    void paintMoving() {
        Draft draft = editor.draft();
        draft.ghost().ifPresent(ghost -> screen.stroke(path(ghost), GHOST, CURVE_WIDTH));
        if (!draft.guide().isEmpty()) {
            screen.stroke(screen.view.path(draft.guide(), false), GUIDE, 1.5f);
        }
        draft.doubtful().forEach(stretch -> screen.stroke(screen.view.path(stretch, false), DOUBTFUL, 3));
        for (Map.Entry<Integer, Curve> moving : draft.curves().entrySet()) {
            if (screen.view.shows(moving.getValue().spline())) {
                paintCurve(moving.getKey(), moving.getValue(), true);
                if (held.contains(moving.getKey())) {
                    paintPoints(moving.getKey(), moving.getValue());
                }
            }
        }
        List<double[]> first = editor.firstPoint();
        if (!first.isEmpty()) {
            first.stream().skip(1).forEach(tip -> paintHandle(first.get(0), tip));
            screen.mark(screen.disc(first.get(0), POINT_RADIUS), SELECTED_POINT);
        }
        draft.mark().ifPresent(place -> screen.stroke(screen.disc(place, MARK_RADIUS), GUIDE, 2));
    }

    private Shape path(Curve curve) {
        return screen.view.path(Planar.projection(curve.spline()));
    }

    private void paintCurve(int index, Curve curve, boolean moving) {
        ViewPainter painter = new ViewPainter(screen, curve);
        if (held.contains(index)) {
            when(View.COMB, painter::comb);
            when(View.D_POLYGON, painter::dPolygon);
            when(View.BEZIER_POLYGON, painter::bezierPolygon);
        }
        when(View.WIDTH, () -> curve.widths().ifPresent(painter::width));
        if (moving || selection.has(index)) {
            screen.stroke(path(curve), SELECTED, CURVE_WIDTH);
        }
        when(View.SEGMENTS, painter::segments);
        when(View.DIRECTION, () -> painter.direction(index + 1));
        when(View.MISFIT, () -> ink.misfitOf(curve).ifPresent(misfit -> painter.misfit(misfit, selection.has(index))));
    }

    private void when(View view, Runnable painting) {
        if (views.contains(view)) {
            painting.run();
        }
    }

    /** A corner is a square, and a smooth point a disc. */
    private void paintPoints(int index, Curve curve) {
        EditableCurve editable = editor.editable(curve);
        List<double[]> points = editable.points();
        Set<Integer> selected = selection.points(index);
        for (int point = 0; point < points.size(); point++) {
            double[] place = points.get(point);
            if (editable.showsHandles(point) || selected.contains(point)) {
                for (Side side : Side.values()) {
                    editable.handle(point, side).ifPresent(tip -> paintHandle(place, tip));
                }
            }
        }
        for (int point = 0; point < points.size(); point++) {
            double[] place = points.get(point);
            Shape mark =
                    editable.isCorner(point) ? screen.square(place, POINT_RADIUS) : screen.disc(place, POINT_RADIUS);
            screen.mark(mark, selected.contains(point) ? SELECTED_POINT : Color.WHITE);
        }
    }

    private void paintHandle(double[] point, double[] tip) {
        screen.stroke(screen.line(point, tip), GUIDE, 1);
        screen.mark(screen.disc(tip, HANDLE_RADIUS), GUIDE);
    }
}
