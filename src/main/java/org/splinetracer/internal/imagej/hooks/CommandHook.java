package org.splinetracer.internal.imagej.hooks;

import ij.Executer;
import ij.IJ;
import ij.Menus;
import ij.WindowManager;
import ij.plugin.PlugIn;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.imagej.OverlayStore;
import org.splinetracer.internal.imagej.Overlays;

/**
 * Runs some of ImageJ's own commands inside a wrapper of this plugin. ImageJ tells its listeners before a command but
 * not after it, and holds a global lock meanwhile. So the listener only points the command's entry in ImageJ's table at
 * this plugin, which puts the entry back and then runs the command. The command keeps its name, its dialog and its
 * recorded line.
 */
public final class CommandHook implements PlugIn {
    /** The hooks by the entries of ImageJ's table, or else by their classes. */
    private static final Map<String, Consumer<HostCommand>> HOOKS = new HashMap<>();

    private static final Map<String, String> ORIGINAL_ENTRIES = new ConcurrentHashMap<>();
    private static final AtomicBoolean INSTALLED = new AtomicBoolean();

    static {
        CurveFollower.CLASSES.forEach(name -> HOOKS.put("ij.plugin." + name, CurveFollower::run));
        HOOKS.put("ij.plugin.Commands(\"undo\")", UndoFollower::run);
        HOOKS.put("ij.plugin.Commands(\"close\")", UnsavedGuard::close);
        HOOKS.put("ij.plugin.Commands(\"close-all\")", UnsavedGuard::closeAll);
        HOOKS.put("ij.plugin.Commands(\"quit\")", UnsavedGuard::closeAll);
        HOOKS.put("ij.plugin.Commands(\"revert\")", UnsavedGuard::reload);
        HOOKS.put("ij.plugin.NextImageOpener", UnsavedGuard::reload);
    }

    /** Hooks into the commands from now on. Further calls do nothing. */
    public static void install() {
        if (!INSTALLED.getAndSet(true)) {
            Executer.addCommandListener(CommandHook::beforeCommand);
        }
    }

    private static String beforeCommand(String command) {
        // This catches up with the commands that have no hook, such as other plugins.
        Optional.ofNullable(WindowManager.getCurrentImage())
                .flatMap(OverlayStore::find)
                .ifPresent(OverlayStore::refreshIfReshaped);
        Object entry = table().get(command);
        if (entry != null
                && hookOf(entry.toString()) != null
                && Overlays.openImages().stream().anyMatch(Overlays::hasSplines)
                && isLoadable()) {
            ORIGINAL_ENTRIES.put(command, entry.toString());
            table().put(command, CommandHook.class.getName() + "(\"" + command + "\")");
        }
        return command;
    }

    @SuppressWarnings("unchecked")
    private static Map<String, String> table() {
        return Menus.getCommands() == null ? Collections.emptyMap() : Menus.getCommands();
    }

    private static @Nullable Consumer<HostCommand> hookOf(String entry) {
        return HOOKS.getOrDefault(entry, HOOKS.get(entry.replaceFirst("\\(.*", "")));
    }

    /** ImageJ may have reloaded its plugins, or a script may have loaded this one by itself. */
    private static boolean isLoadable() {
        try {
            return IJ.getClassLoader().loadClass(CommandHook.class.getName()) == CommandHook.class;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    @Override
    public void run(String command) {
        String entry = Objects.requireNonNull(ORIGINAL_ENTRIES.get(command), command);
        table().put(command, entry);
        Objects.requireNonNull(hookOf(entry)).accept(new HostCommand(command, entry));
    }
}
