package org.splinetracer.internal.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.splinetracer.base.Settings;

/** Finds the files of a batch, each once, in an order that is the same on every machine. */
final class InputFinder {
    private final Job job;
    private final NameFilter filter;
    private final boolean subfolders;
    private final Optional<Path> output;
    private final Set<Path> seen = new HashSet<>();
    private final List<InputFile> found = new ArrayList<>();

    private InputFinder(Job job, Settings settings, Optional<OutputFolder> output) {
        this.job = job;
        this.output = output.map(folder -> folder.path);
        filter = settings.get(BatchOptions.FILTER);
        subfolders = !settings.get(BatchOptions.NO_SUBFOLDERS);
    }

    /**
     * All the given files, and the files in the given folders that suit the job. Hidden files, an output
     * folder inside a given one, and a batch's own tables are left out. A folder that cannot be read is
     * listed as an input, so that it fails in the summary.
     */
    static List<InputFile> find(List<Path> given, Job job, Settings settings, Optional<OutputFolder> output) {
        InputFinder inputs = new InputFinder(job, settings, output);
        for (Path path : given) {
            if (Files.isDirectory(path)) {
                inputs.walk(path, "");
            } else {
                inputs.add(path, FileNames.name(path));
            }
        }
        inputs.found.sort(Comparator.<InputFile, String>comparing(input -> input.name)
                .thenComparing(input -> input.file.toAbsolutePath().normalize()));
        return inputs.found;
    }

    /**
     * Leaves out the files that a batch wrote into the output folder, unless they are given by name. A job on images leaves
     * out all of them, since none is a scan. Other commands are meant to read each other's outputs, so they leave out only
     * those that were made from a file which they read anyway.
     */
    static List<InputFile> withoutOutputs(List<InputFile> found, List<Path> given, Job job, OutputFolder folder) {
        OutputRegistry registry = new OutputRegistry(folder);
        Set<Path> named = new HashSet<>(given);
        Set<Path> sources = found.stream().map(input -> real(input.file)).collect(Collectors.toSet());
        List<InputFile> inputs = new ArrayList<>(found);
        inputs.removeIf(input -> !named.contains(input.file)
                && real(input.file).startsWith(folder.path)
                && registry.originOf(folder.relativize(input.file))
                        .filter(origin -> job.readsScans() || sources.contains(origin.source))
                        .isPresent());
        return inputs;
    }

    private void walk(Path folder, String prefix) {
        if (!seen.add(real(folder))) {
            return;
        }
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            entries = listing.sorted().collect(Collectors.toList());
        } catch (IOException | UncheckedIOException e) {
            found.add(InputFile.of(folder, prefix.isEmpty() ? FileNames.name(folder) : prefix));
            return;
        }
        for (Path entry : entries) {
            String name = FileNames.name(entry);
            // Windows hides by an attribute: the recycle bin of a drive, and the lock files of open tables.
            if (name.startsWith(".") || entry.toFile().isHidden() || OutputFolder.isOwn(name)) {
                continue;
            }
            if (!Files.isDirectory(entry)) {
                if (filter.takesAll() ? job.accepts(entry) : filter.matches(name)) {
                    add(entry, prefix + name);
                }
            } else if (subfolders && !output.equals(Optional.of(real(entry)))) {
                walk(entry, prefix + name + "/");
            }
        }
    }

    private void add(Path file, String name) {
        if (seen.add(file.toAbsolutePath().normalize())) {
            found.add(InputFile.of(file, name));
        }
    }

    /** The absolute path with its links resolved, which is the same for every name of a file. */
    static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            // The file does not exist yet, but a folder above it may be a link.
            Path absolute = path.toAbsolutePath().normalize();
            Path parent = absolute.getParent();
            return parent == null ? absolute : real(parent).resolve(parent.relativize(absolute));
        }
    }
}
