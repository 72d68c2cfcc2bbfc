package org.splinetracer.internal.imagej.editor;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.splinetracer.drawing.Curve;
import org.splinetracer.internal.edit.Draft;
import org.splinetracer.internal.edit.EditableCurve;
import org.splinetracer.internal.edit.Editor;
import org.splinetracer.internal.edit.Planar;
import org.splinetracer.internal.edit.PointerMode;
import org.splinetracer.internal.edit.Selection;
import org.splinetracer.internal.edit.Side;
import org.splinetracer.internal.edit.UnsureJunctions;

/** Paints one moment of the editor: what rests during a gesture, and what moves. */
final class EditorPainter implements LayerPainter {
    private static final Color SELECTED = new Color(0x00b4ff);
    private static final Color GHOST = new Color(0x9000b4ff, true);
    private static final Color SELECTED_POINT = new Color(0xffe000);
    private static final Color GUIDE = new Color(0x30c040);
    private static final Color DOUBTFUL = new Color(0xff4fd0);
    private static final Color NUMBERED = new Color(0x0063c6);
    private static final Color UNNUMBERED = new Color(0x6b7280);
    private static final Color UNSURE = new Color(0xff9500);
    private static final Color FADE = new Color(0xa0ffffff, true);
    private static final Color CAPTION = new Color(0x202020);

    /** Curves that follow each other differ in colour, which shows how a crossing is connected. */
    private static final int[] STROKE_COLOURS = {0x00a8ff, 0x22c55e, 0xff4d4d, 0xb76bff, 0x00c9b7, 0xff6fcf, 0xa3b800};

    /** With more curves in view, their colours and numbers could not be told apart, and would slow each edit. */
    private static final int MOST_LABELLED = 300;

    /** In pixels of the screen. The selected curve is wide enough to cover its ROI, which ImageJ draws coarsely. */
    private static final float CURVE_WIDTH = 2;

    private static final double POINT_RADIUS = 3.5;
    private static final double HANDLE_RADIUS = 2.5;
    private static final double MARK_RADIUS = 7;
    private static final double CROSSING_RADIUS = 11;
    private static final double CAPTION_OFFSET = 13;
    private static final float HIGHLIGHT_WIDTH = 3.5f;

    private final ScreenGraphics screen;
    private final Editor editor;
    private final Set<View> views;
    private final InkSource ink;
    private final PointerMode mode;
    private final Selection selection;

    /** Whether the frame alone does not tell which curves are selected. */
    private final boolean isSomeOfSeveral;

    private final Collection<Integer> held;

    EditorPainter(ScreenGraphics screen, Editor editor, Set<View> views, InkSource ink) {
        this.screen = screen;
        this.editor = editor;
        this.views = views;
        this.ink = ink;
        selection = editor.draft().curves().isEmpty()
                ? editor.selection()
                : editor.draft().selection();
        int count = selection.curves().size();
        isSomeOfSeveral = count > 1 && count < editor.shown().size();
        mode = editor.mode();
        held = new HashSet<>(mode.showsPoints() ? selection.withVisiblePoints() : Collections.emptySet());
    }

    @Override
    public void paintResting(List<Curve> curves) {
        List<Integer> resting = editor.shown();
        when(View.INK, () -> paintInk(curves, resting));
        resting.removeIf(index -> editor.draft().curves().containsKey(index)
                || !screen.view.shows(curves.get(index).spline()));
        boolean labelled = mode == PointerMode.CROSSINGS || mode == PointerMode.ORDER;
        if (labelled && resting.size() > MOST_LABELLED) {
            resting.removeIf(index -> !selection.has(index));
        } else if (labelled && !views.contains(View.INK)) {
            screen.fill(screen.view.area(), FADE);
        }
        resting.forEach(index -> paintCurve(index, curves.get(index), false));
        double radius = UnsureJunctions.markRadius(screen.view.zoom());
        editor.marks().forEach(place -> screen.ring(place, radius, UNSURE));
        resting.stream().filter(held::contains).forEach(index -> paintPoints(index, curves.get(index)));
        resting.forEach(index -> paintNumber(index, curves.get(index)));
        editor.frame(screen.view.zoom()).ifPresent(new FramePainter(screen)::paint);
    }

    private void paintInk(List<Curve> curves, List<Integer> shown) {
        Map<Integer, Curve> resting = new TreeMap<>();
        shown.forEach(index -> resting.put(index, curves.get(index)));
        InkPainter painter = new InkPainter(screen);
        painter.paintVeil(resting.values());
        resting.keySet().removeAll(editor.draft().curves().keySet());
        painter.paint(resting);
    }

    @Override
    public void paintMoving(List<Curve> curves) {
        Draft draft = editor.draft();
        when(View.INK, () -> new InkPainter(screen).paint(draft.curves()));
        draft.highlighted().stream()
                .filter(index -> index < curves.size())
                .forEach(index -> paintHighlighted(index, curves.get(index)));
        draft.ghost().ifPresent(ghost -> screen.stroke(path(ghost), GHOST, CURVE_WIDTH));
        if (!draft.guide().isEmpty() && !draft.caption().isEmpty()) {
            screen.dashed(screen.view.path(draft.guide(), false));
        } else if (!draft.guide().isEmpty()) {
            screen.stroke(screen.view.path(draft.guide(), false), GUIDE, 1.5f);
        }
        draft.doubtful().forEach(stretch -> screen.stroke(screen.view.path(stretch, false), DOUBTFUL, 3));
        for (Map.Entry<Integer, Curve> moving : draft.curves().entrySet()) {
            if (screen.view.shows(moving.getValue().spline())) {
                paintCurve(moving.getKey(), moving.getValue(), true);
                paintNumber(moving.getKey(), moving.getValue());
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
        draft.handle().ifPresent(new FramePainter(screen)::paintHovered);
        draft.mark().ifPresent(place -> paintMark(place, draft));
    }

    private void paintMark(double[] place, Draft draft) {
        if (draft.caption().isEmpty()) {
            screen.stroke(screen.disc(place, MARK_RADIUS), GUIDE, 2);
            return;
        }
        if (draft.crossingRadius() > 0) {
            screen.ring(place, ringRadius(), NUMBERED);
        }
        double offset = ringRadius() + CAPTION_OFFSET;
        screen.badge(draft.caption(), place, offset, -offset, CAPTION);
    }

    /** The ring around a crossing leaves the turns within it in view. */
    private double ringRadius() {
        return Math.max(CROSSING_RADIUS, editor.draft().crossingRadius() * screen.view.zoom());
    }

    private void paintHighlighted(int index, Curve curve) {
        Color colour = mode == PointerMode.ORDER ? GUIDE : strokeColour(index);
        screen.stroke(path(curve), colour, HIGHLIGHT_WIDTH);
        Optional<Point2D> mark = editor.draft().mark().map(screen.view::toScreen);
        new ViewPainter(screen, curve)
                .arrows(
                        colour.darker(),
                        at -> !mark.isPresent() || mark.get().distance(at) > ringRadius() + CAPTION_OFFSET);
        paintNumber(index, curve);
    }

    private static Color strokeColour(int index) {
        return new Color(STROKE_COLOURS[index % STROKE_COLOURS.length]);
    }

    /** While the order is being set, the curves that are still to be clicked are grey. */
    private Color orderColour(int index) {
        boolean toCome = mode == PointerMode.ORDER
                && (selection.isEmpty() || index > selection.curves().last());
        return toCome ? UNNUMBERED : NUMBERED;
    }

    private boolean showsOrder() {
        return mode == PointerMode.ORDER || views.contains(View.DIRECTION);
    }

    private void paintNumber(int index, Curve curve) {
        if (showsOrder()) {
            new ViewPainter(screen, curve).number(index + 1, orderColour(index));
        }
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
        paintLine(index, curve, selection.has(index) || (moving && !views.contains(View.INK)));
        when(View.SEGMENTS, painter::segments);
        if (showsOrder()) {
            painter.arrows(orderColour(index), at -> true);
        }
        when(View.MISFIT, () -> ink.misfitOf(curve).ifPresent(misfit -> painter.misfit(misfit, selection.has(index))));
    }

    /** Over the ink, a line would hide the colour. A box then shows that the curve is selected, unless points do. */
    private void paintLine(int index, Curve curve, boolean selected) {
        if (mode == PointerMode.CROSSINGS) {
            screen.stroke(path(curve), strokeColour(index), CURVE_WIDTH);
        } else if (mode == PointerMode.ORDER) {
            screen.stroke(path(curve), orderColour(index), selected ? HIGHLIGHT_WIDTH : CURVE_WIDTH);
        } else if (selected && (mode != PointerMode.TRANSFORM || !views.contains(View.INK))) {
            screen.stroke(path(curve), SELECTED, CURVE_WIDTH);
        } else if (selected && isSomeOfSeveral && editor.draft().curves().isEmpty()) {
            screen.stroke(path(curve).getBounds2D(), GHOST, 1);
        }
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
