package org.splinetracer.internal.imagej.editor;

import ij.Menus;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.PopupMenu;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import org.splinetracer.internal.edit.Precondition;
import org.splinetracer.internal.edit.Target;
import org.splinetracer.internal.imagej.widget.Pictogram;
import org.splinetracer.internal.imagej.widget.Theme;

/** The menu of a right click: those {@link Controls} that apply to what is under the pointer. */
final class ContextMenu {
    private final Controls controls;
    private final JPopupMenu menu = new JPopupMenu();

    /** The time of the event that last closed the menu. */
    private long closedAt = Long.MIN_VALUE;

    ContextMenu(Controls controls) {
        this.controls = controls;
        menu.setLightWeightPopupEnabled(false);
        menu.addPropertyChangeListener("visible", event -> closedAt = EventQueue.getMostRecentEventTime());
    }

    private static List<ControlGroup> groupsFor(Target target) {
        switch (target) {
            case POINT:
                return Arrays.asList(ControlGroup.CROSSING, ControlGroup.POINTS, ControlGroup.CURVES);
            case CURVE:
                return Arrays.asList(
                        ControlGroup.CROSSING,
                        ControlGroup.POINTS,
                        ControlGroup.CURVES,
                        ControlGroup.FINISH,
                        ControlGroup.ORDER,
                        ControlGroup.SHAPES,
                        ControlGroup.IMAGEJ);
            default:
                return Arrays.asList(
                        ControlGroup.CROSSING, ControlGroup.HISTORY, ControlGroup.TOOLS, ControlGroup.COMMANDS);
        }
    }

    /**
     * Opens the menu at a place on a component.
     *
     * @param runner runs the action that is chosen
     */
    void show(Component on, Point place, Target target, Set<Precondition> met, Consumer<Runnable> runner) {
        close();
        menu.removeAll();
        for (ControlGroup group : groupsFor(target)) {
            List<Control> offered = controls.in(group).stream()
                    .filter(control -> control.applies(met) && !(target != Target.BACKGROUND && control.isSwitch()))
                    .collect(Collectors.toList());
            if (!offered.isEmpty() && menu.getComponentCount() > 0) {
                menu.addSeparator();
            }
            offered.forEach(control -> menu.add(item(control, () -> runner.accept(control.action))));
        }
        if (target == Target.BACKGROUND) {
            menu.addSeparator();
            menu.add(item(
                    new Control("ImageJ's Menu", Pictogram.EMPTY, Control.NO_KEY, "", () -> {}),
                    () -> showHostMenu(on, place)));
        }
        menu.show(on, place.x, place.y);
    }

    private static JMenuItem item(Control control, Runnable action) {
        JMenuItem item = new JMenuItem(control.label, control.icon.icon());
        item.setFont(control.isOn() ? Theme.boldFont() : Theme.font());
        if (control.keyCode != Control.NO_KEY) {
            item.setAccelerator(KeyStroke.getKeyStroke(control.keyCode, 0));
        }
        item.addActionListener(event -> action.run());
        return item;
    }

    /** What a right click gives under any other tool. */
    private static void showHostMenu(Component on, Point place) {
        PopupMenu host = Menus.getPopupMenu();
        if (host != null) {
            on.add(host);
            host.show(on, place.x, place.y);
        }
    }

    /**
     * Gives a key to the menu, and says whether it is open. Swing gives none to a menu on ImageJ's windows. The arrows
     * and Enter choose an item, as does the key that it shows, and any other key closes the menu.
     */
    boolean take(int keyCode) {
        if (!menu.isVisible()) {
            return false;
        }
        List<JMenuItem> items =
                Arrays.stream(menu.getSubElements()).map(JMenuItem.class::cast).collect(Collectors.toList());
        int armed = items.stream()
                .map(JMenuItem::isArmed)
                .collect(Collectors.toList())
                .indexOf(true);
        if (keyCode == KeyEvent.VK_DOWN || keyCode == KeyEvent.VK_UP) {
            int next = keyCode == KeyEvent.VK_DOWN ? armed + 1 : Math.max(armed, 0) - 1;
            MenuSelectionManager.defaultManager()
                    .setSelectedPath(new MenuElement[] {menu, items.get(Math.floorMod(next, items.size()))});
            return true;
        }
        Optional<JMenuItem> chosen = items.stream()
                .filter(item -> keyCode == KeyEvent.VK_ENTER
                        ? item.isArmed()
                        : KeyStroke.getKeyStroke(keyCode, 0).equals(item.getAccelerator()))
                .findFirst();
        close();
        chosen.ifPresent(item -> item.doClick(0));
        return true;
    }

    /** Whether a press of the button has just closed the menu, and so should do nothing else. */
    boolean wasClosedBy(MouseEvent press) {
        return press.getWhen() == closedAt;
    }

    void close() {
        menu.setVisible(false);
    }
}
