package org.splinetracer.internal.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splinetracer.internal.io.AtomicFile;
import org.splinetracer.internal.io.text.FileAccess;

/**
 * Deletes the temporary files of {@link AtomicFile} that a killed run left behind. It deletes only those of a file that
 * this run is about to write, since another shard may be writing the others.
 */
final class PartFileCleaner {
    private final Map<Path, List<Path>> partsByFolder = new ConcurrentHashMap<>();

    void clearFor(Path file) {
        for (Path part : partsByFolder.computeIfAbsent(file.resolveSibling("."), PartFileCleaner::partsIn)) {
            String name = FileAccess.name(part);
            String prefix = AtomicFile.partPrefix(file);
            if (name.startsWith(prefix) && name.indexOf('.', prefix.length()) == name.lastIndexOf('.')) {
                part.toFile().delete();
            }
        }
    }

    private static List<Path> partsIn(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> FileAccess.name(entry).endsWith(AtomicFile.PART_SUFFIX))
                    .collect(Collectors.toList());
        } catch (IOException | UncheckedIOException e) {
            // The folder is yet to be made, or the write that follows will say what is wrong with it.
            return Collections.emptyList();
        }
    }
}
