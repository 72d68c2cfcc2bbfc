package org.splinetracer.internal.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.io.text.FileAccess;

/** The layout of an output folder. A name is a path relative to it, with {@code /} between folders. */
final class OutputFolder {
    /** Holds what later runs and reviews need. Being hidden, it is never taken for input. */
    private static final String STATE = ".spline-tracer";

    static final String SUMMARY = "spline-summary";
    static final String MEASUREMENTS = "spline-measurements";
    static final String SHEET = "spline-sheet";

    /** The folder itself, without links. */
    final Path path;

    OutputFolder(Path path) {
        this.path = InputFinder.real(path);
    }

    /** Whether a name is that of a batch's own table or sheet. */
    static boolean isOwn(String name) {
        return name.startsWith(SUMMARY) || name.startsWith(MEASUREMENTS) || name.startsWith(SHEET);
    }

    /** Whether a name lies in the hidden folder, which holds no file of the user's. */
    static boolean isHidden(String name) {
        return name.startsWith(STATE + "/");
    }

    static String export(String stem, Format format) {
        return stem + "." + format.extension();
    }

    /** The name of a result's picture on the contact sheet. */
    static String thumbnail(ResultId id) {
        return SHEET + "/" + id.stem() + ".jpg";
    }

    /** The name of a result's rows of the table of measurements. */
    static String measuredRows(ResultId id) {
        return STATE + "/" + id.stem() + ".rows";
    }

    Path resolve(String name) {
        return FileNames.resolve(path, name);
    }

    /** The text that {@link #resolve} turns into this file. It is absolute only for another drive of Windows. */
    String relativize(Path file) {
        Path real = InputFinder.real(file);
        return path.getRoot().equals(real.getRoot()) ? FileNames.portable(path.relativize(real)) : real.toString();
    }

    /** The shards that have left a summary. */
    List<Shard> shards() {
        List<Shard> shards = new ArrayList<>();
        try (DirectoryStream<Path> summaries = Files.newDirectoryStream(path, SUMMARY + "*.csv")) {
            for (Path summary : summaries) {
                String name = FileAccess.name(summary);
                Shard.ofSuffix(name.substring(SUMMARY.length(), name.lastIndexOf('.')))
                        .ifPresent(shards::add);
            }
        } catch (IOException e) {
            throw FileAccess.failure("read", path, e);
        }
        return shards;
    }

    /** The mended curves of a result, as a spline file. While it is there, runs write their outputs from it. */
    Path mended(String stem) {
        return resolve(STATE + "/" + stem + ".mended");
    }

    /** The file of a result's {@link OutputRecord}. */
    Path record(String stem, Job job) {
        return resolve(STATE + "/" + stem + "." + job.command);
    }

    /** The file in which the {@link OutputRegistry} keeps the checksums of an output. */
    Path checksums(String name) {
        return resolve((isHidden(name) ? name : STATE + "/" + name) + ".sum");
    }

    /** The records of every result that a job has left here. */
    List<Path> records(Job job) {
        Path state = path.resolve(STATE);
        if (!Files.isDirectory(state)) {
            return Collections.emptyList();
        }
        try (Stream<Path> files = Files.walk(state)) {
            return files.filter(file -> FileAccess.extension(file).equals(job.command) && Files.isRegularFile(file))
                    .sorted()
                    .collect(Collectors.toList());
        } catch (IOException | UncheckedIOException e) {
            throw FileAccess.failure("read", state, e);
        }
    }
}
