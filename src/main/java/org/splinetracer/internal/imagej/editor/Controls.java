package org.splinetracer.internal.imagej.editor;

import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.splinetracer.internal.edit.Action;
import org.splinetracer.internal.edit.PointerMode;
import org.splinetracer.internal.edit.Representation;

/** Every {@link Control}, in the panel's groups. M, K, + and - stay ImageJ's, as does any letter with Shift or Ctrl. */
final class Controls {
    final Map<String, List<Control>> groups = new LinkedHashMap<>();

    private final EditorManager manager;
    private final ToolSettings settings;

    Controls(EditorManager manager, ToolSettings settings) {
        this.manager = manager;
        this.settings = settings;
        groups.put("Hold by", representations());
        groups.put("Pointer", modes());
        groups.put("Points", pointActions());
        groups.put("Curves", curveActions());
        groups.put("Show", views());
    }

    Optional<Control> onKey(int keyCode) {
        return groups.values().stream()
                .flatMap(List::stream)
                .filter(control -> control.keyCode == keyCode)
                .findFirst();
    }

    private List<Control> representations() {
        return Arrays.asList(
                points("D-points", KeyEvent.VK_1, "The control points, beside the curve", Representation.D_POINTS),
                points(
                        "Through",
                        KeyEvent.VK_2,
                        "Points on the curve, with tangents: the T-spline",
                        Representation.THROUGH_POINTS),
                points("Bézier", KeyEvent.VK_3, "The ends and handles of each segment", Representation.BEZIER),
                toggle(
                        "Quadratic",
                        KeyEvent.VK_Q,
                        "New curves from d-points are quadratic and C¹, instead of cubic and C²",
                        () -> settings.quadratic = !settings.quadratic,
                        () -> settings.quadratic));
    }

    private List<Control> modes() {
        return Arrays.asList(
                mode("Draw", KeyEvent.VK_D, "Click to add points, and edit the curves", PointerMode.DRAW),
                mode("Select", KeyEvent.VK_V, "Edit the curves without adding any", PointerMode.SELECT),
                mode("Follow", KeyEvent.VK_F, "Click places on a line, for the curve along it", PointerMode.FOLLOW),
                mode("Edge", KeyEvent.VK_G, "Click places on an edge, for the curve along it", PointerMode.FOLLOW_EDGE),
                mode("Redraw", KeyEvent.VK_R, "Draw a part of a curve again, freehand", PointerMode.REDRAW));
    }

    private List<Control> pointActions() {
        return Arrays.asList(
                action(Action.CORNER, KeyEvent.VK_C, "Let the curve turn sharply at the selected points"),
                action(Action.G1, KeyEvent.VK_Y, "Keep the Bézier handles of the selected points in line"),
                action(Action.C1, KeyEvent.VK_U, "Keep the Bézier handles of the selected points in line and in step"),
                action(Action.SMOOTH, KeyEvent.VK_S, "Make the curve C² at the selected points"),
                action(Action.SPLIT, KeyEvent.VK_B, "Break the curve at the selected points, or under the pointer"),
                action(Action.JOIN, KeyEvent.VK_J, "Join the two selected ends, or the nearest ends of two curves"),
                action(Action.DELETE, KeyEvent.VK_DELETE, "Delete the selected points, or else the selected curves"),
                action(
                        Action.OPEN_OR_CLOSE,
                        KeyEvent.VK_O,
                        "Close an open curve; open a closed one, at a point if selected"));
    }

    private List<Control> curveActions() {
        return Arrays.asList(
                action(Action.SNAP, KeyEvent.VK_N, "Settle strokes on the lines beneath them, and outlines on edges"),
                action(Action.SIMPLIFY, KeyEvent.VK_L, "Use fewer points, within the tolerance below"),
                action(Action.REVERSE, KeyEvent.VK_X, "Run the selected curves the other way"),
                action(Action.SELECT_ALL, KeyEvent.VK_A, "Select every curve on this plane"),
                action(Action.EARLIER, KeyEvent.VK_PAGE_UP, "Move the selected curves up in the order"),
                action(Action.LATER, KeyEvent.VK_PAGE_DOWN, "Move the selected curves down in the order"),
                action(Action.STROKE_OR_FILL, KeyEvent.VK_I, "Make a stroke the outline of a filled shape, or back"),
                action(Action.HOLES, KeyEvent.VK_H, "Make the selected closed curves holes in the largest of them"),
                action(Action.UNDO, KeyEvent.VK_Z, "Take back the last edit; also Ctrl+Z"),
                action(Action.REDO, KeyEvent.VK_W, "Make it again; also Ctrl+Y and Ctrl+Shift+Z"),
                onImage(
                        "To ROI",
                        KeyEvent.VK_E,
                        "Make the curve ImageJ's selection, to measure, fill or plot along",
                        on -> RoiExchange.toSelection(on.image, selectedOrAll(on))),
                onImage(
                        "Manager",
                        KeyEvent.VK_T,
                        "Send the selected curves, or all on this plane, to the ROI Manager",
                        on -> RoiExchange.toManager(on.image, selectedOrAll(on))));
    }

    private static Collection<Integer> selectedOrAll(ImageEditor on) {
        on.editor.finish();
        return on.editor.selection().isEmpty()
                ? on.editor.shown()
                : on.editor.selection().curves();
    }

    private List<Control> views() {
        return Arrays.asList(
                view("D-polygon", KeyEvent.VK_F2, "The d-polygon of the selected curves", View.D_POLYGON),
                view("B-polygon", KeyEvent.VK_F3, "The Bézier polygon of the selected curves", View.BEZIER_POLYGON),
                view("Comb", KeyEvent.VK_F4, "The curvature of the selected curves, as a comb", View.COMB),
                view("Segments", KeyEvent.VK_F5, "The segments in alternating colours", View.SEGMENTS),
                view("Direction", KeyEvent.VK_F6, "Arrows, and the number of each curve at its start", View.DIRECTION),
                view("Width", KeyEvent.VK_F7, "The pen's width", View.WIDTH),
                view("Misfit", KeyEvent.VK_F8, "Where each curve is farthest from the ink", View.MISFIT));
    }

    private Control points(String label, int key, String help, Representation next) {
        return toggle(label, key, help, () -> settings.setRepresentation(next), () -> settings.representation == next);
    }

    private Control mode(String label, int key, String help, PointerMode mode) {
        return toggle(label, key, help, () -> settings.mode = mode, () -> settings.mode == mode);
    }

    private Control view(String label, int key, String help, View view) {
        return toggle(label, key, help, () -> settings.toggle(view), () -> settings.views.contains(view));
    }

    private Control toggle(String label, int key, String help, Runnable change, BooleanSupplier state) {
        return new Control(label, key, help, () -> manager.choose(change), state);
    }

    private Control action(Action action, int key, String help) {
        return onImage(action.label, key, help, on -> on.editor.perform(action));
    }

    private Control onImage(String label, int key, String help, Consumer<ImageEditor> action) {
        return new Control(label, key, help, () -> manager.edit(action), null);
    }
}
