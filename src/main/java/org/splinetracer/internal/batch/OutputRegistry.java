package org.splinetracer.internal.batch;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.io.AtomicFile;
import org.splinetracer.internal.io.text.CsvTable;

/**
 * Knows which files of an output folder a batch wrote, and replaces no others. Every output is written through it.
 *
 * <p>Each output has a checksum file of its own, so shards never write to the same one, and a file system that ignores
 * letter case treats both alike. A row of that file holds the digest of the output's bytes and its {@link OutputOrigin}.
 * The row is written before the output takes its place, and the row of the replaced version is kept beside it. So
 * whenever a run is killed, or another shard looks, the output is known.
 *
 * <p>Names are relative to the output folder, with {@code /} between folders.
 */
final class OutputRegistry {
    private static final int COLUMNS = 5;

    private final OutputFolder folder;
    private final LegacyOutputs legacy;
    private final PartFileCleaner partFiles = new PartFileCleaner();

    OutputRegistry(OutputFolder folder) {
        this.folder = folder;
        legacy = new LegacyOutputs(folder);
    }

    /** Whether anything has this name, even a folder or a link that leads nowhere. */
    boolean exists(String name) {
        return Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
    }

    /** The origin of a file that a batch wrote and nobody has changed since. Any other file has none. */
    Optional<OutputOrigin> originOf(String name) {
        Path checksums = folder.checksums(name);
        try {
            Optional<OutputOrigin> origin = Files.exists(checksums) ? Optional.empty() : legacy.originOf(name);
            // Another shard may have registered a legacy output and deleted its record meanwhile, so look again.
            if (!origin.isPresent() && Files.exists(checksums)) {
                String digest = Sha256.of(folder.resolve(name));
                origin = CsvTable.read(checksums).stream()
                        .filter(row -> row.size() >= COLUMNS && row.get(0).equals(digest))
                        .findFirst()
                        .map(this::parse);
            }
            return origin;
        } catch (SplineException e) {
            // A file that cannot be checked is not known to be ours.
            return Optional.empty();
        }
    }

    /**
     * Writes and registers an output, atomically.
     *
     * @throws SplineException naming the file, if it cannot be written or a file without an origin has its name
     */
    void write(String name, OutputOrigin origin, AtomicFile.Content content) {
        Path file = folder.resolve(name);
        partFiles.clearFor(file);
        AtomicFile.write(file, out -> {
            MessageDigest digest = Sha256.create();
            content.writeTo(new DigestOutputStream(out, digest));
            String rows = row(Sha256.hex(digest), origin);
            if (exists(name) && !OutputFolder.isHidden(name)) {
                OutputOrigin replaced = originOf(name)
                        .orElseThrow(() -> new SplineException("Another program has just written it; run again."));
                rows += row(Sha256.of(file), replaced);
            }
            writeState(folder.checksums(name), rows);
        });
    }

    /** Registers the files that are known only through a legacy record, so that the record can be replaced. */
    void adopt(OutputRecord record, OutputOrigin origin) {
        for (String name : LegacyOutputs.namesOf(record.id)) {
            if (!Files.exists(folder.checksums(name))
                    && originOf(name).filter(origin::isSameResult).isPresent()) {
                writeState(folder.checksums(name), row(Sha256.of(folder.resolve(name)), origin));
            }
        }
    }

    /** Writes a file of the hidden folder that is not registered itself. */
    void writeState(Path file, String text) {
        partFiles.clearFor(file);
        AtomicFile.writeText(file, text);
    }

    private String row(String digest, OutputOrigin origin) {
        return CsvTable.row(
                Arrays.asList(digest, origin.command, origin.stem, folder.relativize(origin.source), origin.digest));
    }

    private OutputOrigin parse(List<String> row) {
        return new OutputOrigin(
                row.get(1), row.get(2), folder.resolve(row.get(3)).normalize(), row.get(4));
    }
}
