package org.splinetracer.internal.imagej.hooks;

import ij.IJ;
import ij.Macro;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splinetracer.internal.imagej.OverlayStore;

/** One run of one of ImageJ's own commands. */
final class HostCommand {
    /** As in the menu. */
    final String name;

    final String argument;

    /** The options that a macro gave, or the empty string. */
    final String options = Objects.toString(Macro.getOptions(), "");

    private final String className;
    private @Nullable Object plugin;

    /** Takes an entry of ImageJ's table of commands: a class, and perhaps an argument in parentheses and quotes. */
    HostCommand(String name, String entry) {
        this.name = name;
        className = entry.replaceFirst("\\(.*", "");
        argument = entry.substring(className.length()).replaceAll("[(\")]", "");
    }

    /** The class without its package. */
    String kind() {
        return className.substring(className.lastIndexOf('.') + 1);
    }

    /** Runs the command, and keeps these stores from looking at their images meanwhile. */
    void run(List<OverlayStore> stores) {
        stores.forEach(store -> store.suspend(true));
        try {
            plugin = IJ.runPlugIn(name, className, argument);
        } finally {
            stores.forEach(store -> store.suspend(false));
        }
    }

    /**
     * A value that the command took from its dialog or its macro. ImageJ has no getters for these, so it is read from the
     * field of this name, which is the same from 1.53 to 1.54.
     */
    <T> T setting(String fieldName, Class<T> type) throws ReflectiveOperationException {
        Field field = Objects.requireNonNull(plugin).getClass().getDeclaredField(fieldName);
        field.setAccessible(true);
        Object value = field.get(plugin);
        if (!type.isInstance(value)) {
            throw new NoSuchFieldException(fieldName);
        }
        return type.cast(value);
    }

    double number(String fieldName) throws ReflectiveOperationException {
        return setting(fieldName, Number.class).doubleValue();
    }

    boolean isOn(String fieldName) throws ReflectiveOperationException {
        return setting(fieldName, Boolean.class);
    }
}
