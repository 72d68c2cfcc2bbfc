package org.splinetracer.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.io.text.FileAccess;

/** Writes a file atomically: a hidden file beside it is filled, and then takes its place in one step. */
public final class AtomicFile {
    /** How the name of the hidden file ends. Only a killed process leaves one behind. */
    public static final String PART_SUFFIX = ".part";

    /** With the number and the suffix, this many ASCII characters stay within any system's 255 bytes a name. */
    private static final int LONGEST_PREFIX = 200;

    /** In milliseconds: the pauses between the tries to rename. */
    private static final int[] PAUSES = {10, 30, 100, 300, 600};

    /** What goes into the file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Writes text as UTF-8. See {@link #write}. */
    public static void writeText(Path file, CharSequence text) {
        write(file, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * Writes the file, and makes its folders if they are missing. An old file keeps its permissions, and a link to one
     * stays a link.
     *
     * @throws SplineException naming the file and the cause; an old file is then as it was
     */
    public static void write(Path file, Content content) {
        try {
            boolean replacing = Files.exists(file);
            replace(replacing ? replaceable(file) : file.toAbsolutePath(), replacing, content);
        } catch (IOException | UncheckedIOException | SplineException e) {
            throw FileAccess.failure("write", file, e);
        }
    }

    /** How the name of the hidden file starts. A random number in hexadecimal and {@link #PART_SUFFIX} follow. */
    public static String partPrefix(Path file) {
        StringBuilder prefix = new StringBuilder(".");
        String name = FileAccess.name(file);
        for (int i = 0; i < Math.min(name.length(), LONGEST_PREFIX); i++) {
            prefix.append(name.charAt(i) > '~' ? '_' : name.charAt(i));
        }
        return prefix.append('.').toString();
    }

    /** A rename needs only the folder's permission, so it would silently replace a read-only file or a device. */
    private static Path replaceable(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new SplineException("A folder or a device has that name; choose another.");
        }
        if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        // Windows cannot resolve a path on some virtual drives, so only a link is resolved.
        return Files.isSymbolicLink(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    private static void replace(Path file, boolean replacing, Content content) throws IOException {
        Path folder = file.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path part = file.resolveSibling(
                partPrefix(file) + Long.toHexString(ThreadLocalRandom.current().nextLong()) + PART_SUFFIX);
        OutputStream opened = Files.newOutputStream(part, StandardOpenOption.CREATE_NEW);
        try {
            try (OutputStream out = new BufferedOutputStream(opened)) {
                if (replacing) {
                    copyPermissions(file, part);
                }
                content.writeTo(out);
            }
            renamePatiently(() -> Files.move(part, file, StandardCopyOption.ATOMIC_MOVE));
        } finally {
            Files.deleteIfExists(part);
        }
    }

    /**
     * Windows refuses to rename a file that is open, or onto one. Virus scanners, indexers and cloud folders open each
     * new file for a moment, so the refusal counts only if it lasts.
     */
    static void renamePatiently(FileAccess.Reading<Path> rename) throws IOException {
        for (int tries = 0; ; tries++) {
            try {
                rename.get();
                return;
            } catch (NoSuchFileException e) {
                throw e;
            } catch (FileSystemException e) {
                if (tries < PAUSES.length) {
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSES[tries]));
                } else if (e instanceof AccessDeniedException) {
                    throw new SplineException("It is open in another program, or protected; close it there.", e);
                } else {
                    throw e;
                }
            }
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        // Some file systems, such as FAT, give every file the same permissions and refuse to set them.
        if (view != null && !view.readAttributes().permissions().equals(Files.getPosixFilePermissions(from))) {
            view.setPermissions(Files.getPosixFilePermissions(from));
        }
    }
}
