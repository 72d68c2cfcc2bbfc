package org.splinetracer.internal.io.text;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.splinetracer.base.SplineException;

/** Turns whatever goes wrong with a file into one sentence that names it. */
public final class FileAccess {
    /** A PDF's signature may stand anywhere in its first kilobyte; all others stand sooner. */
    private static final int SIGNATURE_BYTES = 1024;

    /** Work on a file that gives a result. */
    @FunctionalInterface
    public interface Reading<T> {
        T get() throws IOException;
    }

    private FileAccess() {}

    /** The result of {@code reading}, or a {@link SplineException} that names the file and the cause. */
    public static <T> T read(Path file, Reading<T> reading) {
        try {
            return reading.get();
        } catch (IOException | UncheckedIOException | SplineException e) {
            throw failure("read", file, e);
        }
    }

    /** The sentence for {@code cause}, met while trying to do {@code verb} to the file. */
    public static SplineException failure(String verb, Path file, Exception cause) {
        Throwable unwrapped = cause instanceof UncheckedIOException ? cause.getCause() : null;
        String reason = reason(unwrapped == null ? cause : unwrapped);
        boolean acronym = reason.length() < 2 || Character.isUpperCase(reason.charAt(1));
        String clause = acronym ? reason : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
        return new SplineException(
                "Cannot " + verb + " \"" + name(file) + "\": " + clause + (clause.endsWith(".") ? "" : "."), cause);
    }

    private static String reason(Throwable cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder";
        } else if (cause instanceof AccessDeniedException) {
            return "permission is denied; check the rights to it and to its folder";
        } else if (cause instanceof FileAlreadyExistsException) {
            return "there is a file where its folder should be";
        } else if (cause instanceof EOFException) {
            return "it is cut short; copy or save it again";
        }
        String message =
                cause instanceof FileSystemException ? ((FileSystemException) cause).getReason() : cause.getMessage();
        return message == null ? "the system gives no reason" : message;
    }

    /**
     * The first bytes of a file, one character each, by which its format is known whatever its name.
     *
     * @throws SplineException if it is empty or no ordinary file
     */
    public static String signature(Path file) throws IOException {
        return new String(head(file, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
    }

    /** The first bytes of a file, up to a count. See {@link #signature}. */
    static byte[] head(Path file, int most) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new SplineException(
                    Files.isDirectory(file) ? "It is a folder, not a file." : "It is not an ordinary file.");
        }
        byte[] head = new byte[(int) Math.min(most, Files.size(file))];
        if (head.length == 0) {
            throw new SplineException("It is empty.");
        }
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            in.readFully(head);
        }
        return head;
    }

    /** The refusal of a spreadsheet's own file, which may have been renamed to look like a table of text. */
    public static SplineException spreadsheet() {
        return new SplineException(
                "It is a spreadsheet or another office document, whatever its name; open it and save it as CSV.");
    }

    /** The name without its folder. */
    public static String name(Path file) {
        Path name = file.getFileName();
        return (name == null ? file : name).toString();
    }

    /** What follows the last dot of the name, in lower case; empty if there is no dot. */
    public static String extension(Path file) {
        String name = name(file);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
