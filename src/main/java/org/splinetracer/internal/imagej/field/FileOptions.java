package org.splinetracer.internal.imagej.field;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import org.splinetracer.base.Option;

/** Options whose value is a path. Their syntax tells a dialog how to ask for them. */
public final class FileOptions {
    private static final String FILE = "FILE";
    static final String FOLDER = "FOLDER";
    private static final String NEW_FILE = "NEW_FILE";

    private FileOptions() {}

    /** A file to read: a field with a Browse button, or the system's file chooser without a dialog. */
    public static Option<Path> file(String name, String help) {
        return Option.text(name, FILE, FileOptions::parse, help);
    }

    /** A folder: a field with a Browse button. */
    public static Option<Path> folder(String name, String help) {
        return Option.text(name, FOLDER, FileOptions::parse, help);
    }

    /** A file to write. It has no field: the system's file chooser asks, and so warns before overwriting. */
    public static Option<Path> newFile(String name, String help) {
        return Option.text(name, NEW_FILE, FileOptions::parse, help);
    }

    /** Whether it was declared by {@link #newFile}. */
    public static boolean isNewFile(Option<?> option) {
        return option.syntax().equals(NEW_FILE);
    }

    /** Whether its value is a path or, as with a syntax such as {@code X,Y|FILE}, may be one. */
    public static boolean isPath(Option<?> option) {
        String syntax = option.syntax();
        return syntax.endsWith(FILE) || syntax.equals(FOLDER);
    }

    private static Path parse(String text) {
        try {
            return Paths.get(text);
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException("a path that this system allows", e);
        }
    }
}
