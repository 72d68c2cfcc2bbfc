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

/** Where a batch puts what. */
final class OutputFolder {
    /** Holds what later runs and reviews need. Being hidden, it is never taken for input. */
    private static final String STATE = ".spline-tracer";

    private static final String SUMMARY = "spline-summary";
    private static final String MEASUREMENTS = "spline-measurements";
    private static final String SHEET = "spline-sheet";

    /** The folder itself, without links. */
    final Path path;

    OutputFolder(Path path) {
        this.path = InputFinder.real(path);
    }

    /** Whether a name is that of a batch's own table or sheet. */
    static boolean isOwn(String name) {
        return name.startsWith(SUMMARY) || name.startsWith(MEASUREMENTS) || name.startsWith(SHEET);
    }

    Path output(String stem, Format format) {
        return FileNames.resolve(path, stem + "." + format.extension());
    }

    Path summary(Shard shard) {
        return path.resolve(SUMMARY + shard.suffix() + ".csv");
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

    Path measurements(Shard shard) {
        return path.resolve(MEASUREMENTS + shard.suffix() + ".csv");
    }

    Path sheet(Shard shard) {
        return path.resolve(SHEET + shard.suffix() + ".html");
    }

    /** The result over its scan, by its {@link FileNames#portable} path from the sheet. */
    static String pictureName(ResultId id) {
        return SHEET + "/" + id.stem() + ".jpg";
    }

    Path picture(ResultId id) {
        return FileNames.resolve(path, pictureName(id));
    }

    /** One result's part of the table of measurements. */
    Path measuredRows(ResultId id) {
        return state(id, "rows");
    }

    /** The curves as they were mended, as a spline file. While it is there, no run replaces the outputs. */
    Path mended(ResultId id) {
        return state(id, "mended");
    }

    Path record(ResultId id, Job job) {
        return state(id, job.command);
    }

    private Path state(ResultId id, String extension) {
        return FileNames.resolve(path, STATE + "/" + id.stem() + "." + extension);
    }

    /** The receipts of every result that a job has left here. */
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
