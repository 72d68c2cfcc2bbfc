package org.splinetracer.internal.batch;

import java.nio.file.Files;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.splinetracer.base.Settings;

/** Finds the first stem under which all outputs of a result can be written without replacing a file that must stay. */
final class OutputPlanner {
    /** Where the outputs of a result go. */
    static final class Plan {
        /** The result under the stem that its outputs take. */
        final ResultId id;

        /** The files that have to be written, by their names. */
        final Map<String, OutputFiles.Encoder> pending;

        /** Tells the user why the outputs do not have their usual names. It is empty if they do. */
        final String notice;

        private Plan(ResultId id, Map<String, OutputFiles.Encoder> pending, String notice) {
            this.id = id;
            this.pending = pending;
            this.notice = notice;
        }
    }

    private final OutputFolder folder;
    private final OutputRegistry registry;
    private final OutputNames names;
    private final Settings settings;

    OutputPlanner(OutputFolder folder, OutputRegistry registry, OutputNames names, Settings settings) {
        this.folder = folder;
        this.registry = registry;
        this.names = names;
        this.settings = settings;
    }

    /**
     * Tries the stems in their order.
     *
     * @param stems an endless stream
     * @param isCurrent whether an existing file counts as an output of this result, and so need not be written
     */
    Plan plan(ResultId id, Stream<String> stems, OutputOrigin origin, Predicate<String> isCurrent) {
        String firstObstacle = "";
        for (Iterator<String> stem = stems.iterator(); ; ) {
            ResultId named = id.withStem(stem.next());
            Map<String, OutputFiles.Encoder> pending = OutputFiles.of(named, settings);
            Optional<String> obstacle = inputInTheWay(named);
            if (!obstacle.isPresent()) {
                pending.keySet().removeIf(name -> registry.exists(name) && isCurrent.test(name));
                obstacle = pending.keySet().stream()
                        .map(name -> reasonToKeep(name, named, origin))
                        .filter(reason -> !reason.isEmpty())
                        .findFirst();
            }
            if (!obstacle.isPresent()) {
                return new Plan(named, pending, firstObstacle.isEmpty() ? "" : firstObstacle + " " + location(named));
            } else if (firstObstacle.isEmpty()) {
                firstObstacle = obstacle.get();
            }
        }
    }

    /** All pages of a document take the longer stem if the document itself has the name of an export. */
    private Optional<String> inputInTheWay(ResultId id) {
        return Stream.of(id.stem(), id.input.stem)
                .flatMap(stem -> OutputFiles.exports(stem, settings).stream())
                .filter(name -> names.isInput(folder.resolve(name)))
                .findFirst()
                .map(name -> kept(name, "is an input"));
    }

    /** A sentence if the file must not be replaced, and otherwise an empty string. */
    private String reasonToKeep(String name, ResultId id, OutputOrigin origin) {
        if (!registry.exists(name) || OutputFolder.isHidden(name)) {
            return "";
        }
        Optional<OutputOrigin> found = registry.originOf(name);
        if (!found.isPresent()) {
            return keptAsForeign(name);
        }
        boolean mended = found.get().command.equals(Jobs.TRACE.command)
                && !found.get().isSameResult(origin)
                && !name.equals(OutputFolder.thumbnail(id))
                && Files.exists(folder.mended(found.get().stem));
        return mended && !settings.get(BatchOptions.OVERWRITE_MENDED) ? kept(name, "was mended in a review") : "";
    }

    /** The sentence for a file that the {@link OutputRegistry} does not know. */
    static String keptAsForeign(String name) {
        return kept(name, "is not an output of an earlier run, or was changed since");
    }

    private static String kept(String name, String reason) {
        return "\"" + name + "\" is left as it is, because it " + reason + ".";
    }

    private String location(ResultId id) {
        List<String> exports = OutputFiles.exports(id.stem(), settings);
        return "The result is in \"" + (exports.size() == 1 ? exports.get(0) : id.stem() + ".*") + "\".";
    }
}
