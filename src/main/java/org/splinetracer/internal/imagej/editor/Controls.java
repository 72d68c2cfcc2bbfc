package org.splinetracer.internal.imagej.editor;

import static org.splinetracer.internal.edit.Pointer.COMMAND_KEY;

import ij.IJ;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.splinetracer.internal.edit.Action;
import org.splinetracer.internal.edit.PointerMode;
import org.splinetracer.internal.edit.Precondition;
import org.splinetracer.internal.edit.Representation;
import org.splinetracer.internal.imagej.widget.Icons;
import org.splinetracer.internal.imagej.widget.Pictogram;

/**
 * Every {@link Control}, in its group. The panel, the right-click menu, the keys and the help are all made from this
 * list. M, K, + and - stay ImageJ's, as does any letter with Shift or Ctrl, and F9 is the review's.
 */
final class Controls {
    private final Map<ControlGroup, List<Control>> groups = new EnumMap<>(ControlGroup.class);
    private final EditorManager manager;
    private final ToolSettings settings;

    Controls(EditorManager manager, ToolSettings settings) {
        this.manager = manager;
        this.settings = settings;
        groups.put(ControlGroup.COMMANDS, commands());
        groups.put(ControlGroup.HISTORY, history());
        groups.put(ControlGroup.TOOLS, tools());
        groups.put(ControlGroup.REPRESENTATION, representations());
        groups.put(ControlGroup.CROSSING, crossingActions());
        groups.put(ControlGroup.POINTS, pointActions());
        groups.put(ControlGroup.CURVES, curveActions());
        groups.put(ControlGroup.FINISH, finishing());
        groups.put(ControlGroup.ORDER, ordering());
        groups.put(ControlGroup.VIEWS, views());
        groups.put(ControlGroup.SHAPES, shapeActions());
        groups.put(ControlGroup.IMAGEJ, exchange());
    }

    List<Control> in(ControlGroup group) {
        return Objects.requireNonNull(groups.get(group));
    }

    Optional<Control> onKey(int keyCode) {
        return groups.values().stream()
                .flatMap(List::stream)
                .filter(control -> control.keyCode == keyCode && keyCode != Control.NO_KEY)
                .findFirst();
    }

    private List<Control> commands() {
        return Arrays.asList(
                command("Trace", Icons.TRACE, "Turn the image into curves", "Trace Splines...")
                        .needing(Precondition.IMAGE),
                command("Export", Icons.EXPORT, "Save the curves as SVG, PDF or another format", "Export Splines...")
                        .needing(Precondition.ANY_CURVE),
                new Control(
                        "Help",
                        Icons.HELP,
                        Control.NO_KEY,
                        "List the gestures and the keys",
                        () -> HelpWindow.show(this)));
    }

    private List<Control> history() {
        return Arrays.asList(
                action(Action.UNDO, Icons.UNDO, KeyEvent.VK_Z, "Undo the last edit; also " + COMMAND_KEY + "+Z")
                        .needing(Precondition.UNDOABLE),
                action(
                                Action.REDO,
                                Icons.REDO,
                                KeyEvent.VK_W,
                                "Redo the edit that was undone; also " + COMMAND_KEY + "+Y and " + COMMAND_KEY
                                        + "+Shift+Z")
                        .needing(Precondition.REDOABLE));
    }

    private List<Control> tools() {
        return Arrays.asList(
                tool(
                        "Select",
                        Icons.SELECT,
                        KeyEvent.VK_V,
                        "Click a curve or a point, and drag to move it",
                        PointerMode.SELECT),
                tool(
                        "Transform",
                        Icons.TRANSFORM,
                        KeyEvent.VK_5,
                        "Move, scale and rotate whole curves",
                        PointerMode.TRANSFORM),
                tool("Draw", Icons.DRAW, KeyEvent.VK_D, "Click to add points, or edit the curves", PointerMode.DRAW),
                tool(
                        "Follow",
                        Icons.FOLLOW,
                        KeyEvent.VK_F,
                        "Click points on a line to trace a curve along it",
                        PointerMode.FOLLOW),
                tool(
                        "Edge",
                        Icons.EDGE,
                        KeyEvent.VK_G,
                        "Click points on an edge to trace a curve along it",
                        PointerMode.FOLLOW_EDGE),
                tool(
                        "Redraw",
                        Icons.REDRAW,
                        KeyEvent.VK_R,
                        "Draw a part of a curve again, freehand",
                        PointerMode.REDRAW),
                tool("Cut", Icons.CUT, KeyEvent.VK_SLASH, "Drag across an outline to cut it in two", PointerMode.CUT),
                tool(
                        "Crossings",
                        Icons.CROSSING,
                        KeyEvent.VK_6,
                        "Click a crossing to change how its strokes connect",
                        PointerMode.CROSSINGS));
    }

    private List<Control> representations() {
        return Arrays.asList(
                points(
                        "D-points",
                        Icons.D_POINTS,
                        KeyEvent.VK_1,
                        "Edit by the control points, beside the curve",
                        Representation.D_POINTS),
                points(
                        "Through",
                        Icons.THROUGH_POINTS,
                        KeyEvent.VK_2,
                        "Edit by points on the curve, with tangents: the T-spline",
                        Representation.THROUGH_POINTS),
                points(
                        "Bézier",
                        Icons.BEZIER,
                        KeyEvent.VK_3,
                        "Edit by the ends and handles of each segment",
                        Representation.BEZIER));
    }

    private List<Control> crossingActions() {
        return Collections.singletonList(action(
                        Action.RECONNECT,
                        Icons.CROSSING,
                        KeyEvent.VK_4,
                        "Switch the crossing under the pointer to its next connection")
                .needing(Precondition.CROSSING));
    }

    private List<Control> pointActions() {
        return Arrays.asList(
                action(Action.CORNER, Icons.CORNER, KeyEvent.VK_C, "Let the curve turn sharply at the selected points")
                        .needing(Precondition.POINTS),
                action(Action.G1, Icons.G1, KeyEvent.VK_Y, "Keep the handles of the selected points in line")
                        .needing(Precondition.BEZIER_POINTS),
                action(Action.C1, Icons.C1, KeyEvent.VK_U, "Keep the handles in line, at lengths that match")
                        .needing(Precondition.BEZIER_POINTS),
                action(Action.SMOOTH, Icons.SMOOTH, KeyEvent.VK_S, "Make the curve C² at the selected points")
                        .needing(Precondition.POINTS),
                action(
                                Action.SPLIT,
                                Icons.SPLIT,
                                KeyEvent.VK_B,
                                "Break the curve at the selected points, or under the pointer")
                        .needing(Precondition.PLACE));
    }

    private List<Control> curveActions() {
        return Arrays.asList(
                action(
                                Action.JOIN,
                                Icons.JOIN,
                                KeyEvent.VK_J,
                                "Join the two selected ends, or the nearest ends of two curves")
                        .needing(Precondition.TWO_OPEN_CURVES),
                action(Action.MERGE, Icons.MERGE, KeyEvent.VK_F12, "Merge the selected touching outlines into one")
                        .needing(Precondition.CLOSED_CURVES),
                action(
                                Action.OPEN_OR_CLOSE,
                                Icons.OPEN_OR_CLOSE,
                                KeyEvent.VK_O,
                                "Close an open curve; open a closed one, at a point if selected")
                        .needing(Precondition.CURVES),
                action(
                                Action.SNAP,
                                Icons.SNAP,
                                KeyEvent.VK_N,
                                "Move strokes onto the lines beneath them, and outlines onto edges")
                        .needing(Precondition.CURVES),
                action(
                                Action.SIMPLIFY,
                                Icons.SIMPLIFY,
                                KeyEvent.VK_L,
                                "Use fewer points, within the tolerance that is set under More")
                        .needing(Precondition.CURVES),
                action(
                                Action.DELETE,
                                Icons.DELETE,
                                KeyEvent.VK_DELETE,
                                "Delete the selected points, or else the selected curves")
                        .needing(Precondition.CURVES),
                action(Action.SELECT_ALL, Icons.SELECT_ALL, KeyEvent.VK_A, "Select every curve on this plane")
                        .needing(Precondition.ANY_CURVE));
    }

    private List<Control> finishing() {
        return Arrays.asList(
                edit(
                                "Colour...",
                                Icons.COLOUR,
                                KeyEvent.VK_9,
                                "Give the selected curves a colour",
                                on -> PenDialogs.askColour(manager, on))
                        .needing(Precondition.CURVES),
                edit(
                                "Pen Width...",
                                Icons.PEN_WIDTH,
                                KeyEvent.VK_0,
                                "Make the selected strokes bolder or finer",
                                on -> PenDialogs.askWidth(manager, on))
                        .needing(Precondition.STROKES),
                action(
                                Action.LEVEL,
                                Icons.LEVEL,
                                KeyEvent.VK_8,
                                "Rotate the selected writing so that its baseline is horizontal")
                        .needing(Precondition.CURVES),
                view(
                        "Ink",
                        Icons.INK,
                        KeyEvent.VK_F11,
                        "Show the curves in their colour and width, and fade the image",
                        View.INK));
    }

    private List<Control> ordering() {
        return Arrays.asList(
                tool(
                        "Order",
                        Icons.ORDER,
                        KeyEvent.VK_7,
                        "Click the strokes in the order in which they were written",
                        PointerMode.ORDER),
                action(Action.REVERSE, Icons.REVERSE, KeyEvent.VK_X, "Reverse the direction of the selected curves")
                        .needing(Precondition.CURVES),
                action(Action.EARLIER, Icons.EARLIER, KeyEvent.VK_PAGE_UP, "Move the selected curves up in the order")
                        .needing(Precondition.CURVE_BEFORE),
                action(Action.LATER, Icons.LATER, KeyEvent.VK_PAGE_DOWN, "Move the selected curves down in the order")
                        .needing(Precondition.CURVE_AFTER),
                edit(
                                "Replay",
                                Icons.REPLAY,
                                KeyEvent.VK_P,
                                "Draw the strokes in their order, as a pen would",
                                ImageEditor::replay)
                        .needing(Precondition.ANY_CURVE));
    }

    private List<Control> views() {
        return Arrays.asList(
                view(
                        "D-polygon",
                        Icons.D_POLYGON,
                        KeyEvent.VK_F2,
                        "Show the d-polygon of the selected curves",
                        View.D_POLYGON),
                view(
                        "B-polygon",
                        Icons.BEZIER_POLYGON,
                        KeyEvent.VK_F3,
                        "Show the Bézier polygon of the selected curves",
                        View.BEZIER_POLYGON),
                view(
                        "Comb",
                        Icons.COMB,
                        KeyEvent.VK_F4,
                        "Show the curvature of the selected curves, as a comb",
                        View.COMB),
                view(
                        "Segments",
                        Icons.SEGMENTS,
                        KeyEvent.VK_F5,
                        "Show the segments in alternating colours",
                        View.SEGMENTS),
                view(
                        "Direction",
                        Icons.DIRECTION,
                        KeyEvent.VK_F6,
                        "Show arrows, and each curve's number at its start",
                        View.DIRECTION),
                view("Width", Icons.WIDTH, KeyEvent.VK_F7, "Show the pen's width", View.WIDTH),
                view(
                        "Misfit",
                        Icons.MISFIT,
                        KeyEvent.VK_F8,
                        "Show where each curve is farthest from the ink",
                        View.MISFIT));
    }

    private List<Control> shapeActions() {
        return Arrays.asList(
                action(
                                Action.STROKE_OR_FILL,
                                Icons.STROKE_OR_FILL,
                                KeyEvent.VK_I,
                                "Convert a stroke to the outline of a filled shape, or the reverse")
                        .needing(Precondition.CURVES),
                action(
                                Action.HOLES,
                                Icons.HOLES,
                                KeyEvent.VK_H,
                                "Make the selected closed curves holes in the largest of them")
                        .needing(Precondition.CLOSED_CURVES),
                toggle(
                        "Quadratic",
                        Icons.QUADRATIC,
                        KeyEvent.VK_Q,
                        "Draw new curves from d-points as quadratic and C¹, instead of cubic and C²",
                        () -> settings.quadratic = !settings.quadratic,
                        () -> settings.quadratic));
    }

    private List<Control> exchange() {
        return Arrays.asList(
                edit(
                                "To ROI",
                                Icons.TO_ROI,
                                KeyEvent.VK_E,
                                "Make the curve ImageJ's selection, to measure, fill or plot along",
                                on -> RoiExchange.toSelection(on.image, selectedOrAll(on)))
                        .needing(Precondition.ANY_CURVE),
                edit(
                                "To ROI Manager",
                                Icons.TO_MANAGER,
                                KeyEvent.VK_T,
                                "Send the selected curves, or all on this plane, to the ROI Manager",
                                on -> RoiExchange.toManager(on.image, selectedOrAll(on)))
                        .needing(Precondition.ANY_CURVE));
    }

    private static Collection<Integer> selectedOrAll(ImageEditor on) {
        on.editor.finish();
        return on.editor.selection().isEmpty()
                ? on.editor.shown()
                : on.editor.selection().curves();
    }

    /** Runs a command of the menu, once the curve that is being drawn is ended. */
    private Control command(String label, Pictogram icon, String help, String command) {
        return edit(label, icon, Control.NO_KEY, help, on -> {
            on.editor.finish();
            IJ.doCommand(command);
        });
    }

    private Control points(String label, Pictogram icon, int key, String help, Representation next) {
        return toggle(
                label, icon, key, help, () -> settings.setRepresentation(next), () -> settings.representation == next);
    }

    private Control tool(String label, Pictogram icon, int key, String help, PointerMode mode) {
        return toggle(label, icon, key, help, () -> settings.mode = mode, () -> settings.mode == mode);
    }

    private Control view(String label, Pictogram icon, int key, String help, View view) {
        return toggle(label, icon, key, help, () -> settings.toggle(view), () -> settings.views.contains(view));
    }

    private Control toggle(String label, Pictogram icon, int key, String help, Runnable change, BooleanSupplier on) {
        return new Control(label, icon, key, help, () -> manager.choose(change)).onWhile(on);
    }

    private Control action(Action action, Pictogram icon, int key, String help) {
        return edit(action.label, icon, key, help, on -> on.editor.perform(action));
    }

    private Control edit(String label, Pictogram icon, int key, String help, Consumer<ImageEditor> action) {
        return new Control(label, icon, key, help, () -> manager.edit(action));
    }
}
