package org.splinetracer.internal.batch;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.io.text.FileAccess;

/**
 * Handles file names in any locale. Under cron, in containers and on cluster nodes the locale is often plain ASCII, in
 * which Java cannot encode "José". A path's URI keeps the original bytes, so such names are converted through it, as UTF-8.
 */
public final class FileNames {
    /** The character that Java substitutes for a byte which the locale cannot decode. */
    private static final char REPLACEMENT = 0xfffd;

    private FileNames() {}

    /**
     * The path that a user typed.
     *
     * @throws SplineException if the text is not a valid path
     */
    public static Path typed(String text) {
        try {
            return Paths.get(text);
        } catch (InvalidPathException e) {
            if (File.separatorChar == '\\') {
                throw new SplineException(refusalOnWindows(text), e);
            }
            Path path = Paths.get(text.startsWith("/") ? "/" : ".");
            for (String name : text.split("/", -1)) {
                path = name.matches("\\.{0,2}") ? path.resolve(name) : onlyEntry(path, name, text);
            }
            return path;
        }
    }

    /** Java has expanded each pattern that matches a file. A backslash before a closing quote makes the quote part of the path. */
    static String refusalOnWindows(String text) {
        String advice = text.contains("\"")
                ? "end a folder in quotes without a backslash"
                : text.matches("(?s).*[*?].*") ? "no file matches it" : "it has a character that Windows forbids";
        return "\"" + text + "\" is not a valid path: " + advice + ".";
    }

    /** The original bytes of an argument are lost, so this looks for the one entry whose name decodes in the same way. */
    private static Path onlyEntry(Path folder, String name, String typed) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> alike =
                    entries.filter(entry -> FileAccess.name(entry).equals(name)).collect(Collectors.toList());
            if (alike.size() == 1) {
                return alike.get(0);
            }
        } catch (IOException e) {
            throw FileAccess.failure("read", folder, e);
        }
        throw new SplineException(
                "\"" + typed + "\" is not a path that this system or locale allows; try LANG=C.UTF-8.");
    }

    /** What a page of a document, counted from 1, adds to the name of its file. */
    public static String pageSuffix(int page) {
        return String.format(Locale.ROOT, "-p%03d", page);
    }

    /** The last name of a path. */
    static String name(Path path) {
        String name = FileAccess.name(path);
        if (name.indexOf(REPLACEMENT) < 0) {
            return name;
        }
        String[] names = path.toUri().getPath().split("/", 0);
        return names[names.length - 1];
    }

    /** The names of a relative path, with {@code /} between them on every system. */
    static String portable(Path relative) {
        StringJoiner names = new StringJoiner("/");
        relative.forEach(name -> names.add(name(name)));
        return names.toString();
    }

    /** Resolves a {@link #portable} path against a folder. */
    static Path resolve(Path folder, String names) {
        try {
            return folder.resolve(names);
        } catch (InvalidPathException e) {
            String base = folder.toUri().toString();
            return Paths.get(URI.create(base + (base.endsWith("/") ? "" : "/") + encoded(names)));
        }
    }

    /** A {@link #portable} path as a relative URL. */
    static String encoded(String names) {
        StringBuilder url = new StringBuilder();
        for (byte unit : names.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = unit > 0 && (Character.isLetterOrDigit(unit) || "/._-".indexOf(unit) >= 0);
            url.append(plain ? String.valueOf((char) unit) : String.format("%%%02X", unit & 0xff));
        }
        return url.toString();
    }

    /** Replaces the characters that some file system forbids in a name. */
    static String sanitized(String text) {
        return text.replaceAll("[\\p{Cntrl}/\\\\:*?\"<>|]", "_");
    }
}
