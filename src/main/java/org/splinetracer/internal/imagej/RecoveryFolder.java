package org.splinetracer.internal.imagej;

import ij.Prefs;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The files that outlast a crash. Each running ImageJ writes into a folder of its own, and holds a lock on a file there.
 * The system frees that lock when the process ends, so a folder that is not locked has been left behind. Not thread-safe.
 */
final class RecoveryFolder {
    private static final String LOCK = "lock";

    private final Path root = Paths.get(Prefs.getPrefsDir(), "spline-tracer-recovery");
    private final Path own = root.resolve(UUID.randomUUID().toString());
    private final Map<Integer, RecoveryCopy> written = new HashMap<>();
    private @Nullable FileChannel lock;

    /** Makes the folder hold these copies and no others, by the IDs of their images. */
    void update(Map<Integer, RecoveryCopy> copies) throws IOException {
        for (Map.Entry<Integer, RecoveryCopy> copy : copies.entrySet()) {
            if (lock == null) {
                lock = openLock(Files.createDirectories(own));
                lock.lock();
            }
            if (!copy.getValue().equals(written.get(copy.getKey()))) {
                copy.getValue().write(fileOf(copy.getKey()));
                written.put(copy.getKey(), copy.getValue());
            }
        }
        for (int id : new ArrayList<>(written.keySet())) {
            if (!copies.containsKey(id)) {
                RecoveryCopy.delete(fileOf(id));
                written.remove(id);
            }
        }
        if (written.isEmpty() && lock != null) {
            lock.close();
            lock = null;
            removeIfEmpty(own);
        }
    }

    private Path fileOf(int id) {
        return own.resolve("image" + id + ".json");
    }

    private static FileChannel openLock(Path folder) throws IOException {
        return FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** The spline files of every ImageJ that has ended without saving them, the latest first. */
    List<Path> leftBehind() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path folder : Files.isDirectory(root) ? list(root, "*") : Collections.<Path>emptyList()) {
            if (Files.isDirectory(folder) && !folder.equals(own) && !isInUse(folder)) {
                files.addAll(list(folder, "image*.json"));
            }
        }
        files.sort(Comparator.comparingLong(file -> -file.toFile().lastModified()));
        return files;
    }

    private static boolean isInUse(Path folder) throws IOException {
        try (FileChannel channel = openLock(folder)) {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return true;
        }
    }

    /** Deletes a copy that was {@link #leftBehind}. */
    static void delete(Path file) throws IOException {
        RecoveryCopy.delete(file);
        removeIfEmpty(file.resolveSibling("").toAbsolutePath());
    }

    private static void removeIfEmpty(Path folder) throws IOException {
        if (list(folder, "*").size() == 1 && Files.deleteIfExists(folder.resolve(LOCK))) {
            Files.delete(folder);
        }
    }

    private static List<Path> list(Path folder, String pattern) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder, pattern)) {
            stream.forEach(entries::add);
        }
        return entries;
    }
}
