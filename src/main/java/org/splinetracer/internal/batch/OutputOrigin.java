package org.splinetracer.internal.batch;

import java.nio.file.Path;

/** Which result an output file belongs to, and what it was made from. */
final class OutputOrigin {
    /** The command that wrote the file. */
    final String command;

    /** The stem of the result's record, with its page and box. */
    final String stem;

    /** The input file. */
    final Path source;

    /** The digest of the input, or of the mended curves. It is empty for an output of the first release, which kept none. */
    final String digest;

    OutputOrigin(String command, String stem, Path source, String digest) {
        this.command = command;
        this.stem = stem;
        this.source = source;
        this.digest = digest;
    }

    static OutputOrigin of(Job job, ResultId id, String digest) {
        return new OutputOrigin(job.command, id.stem(), id.input.file, digest);
    }

    /** The origin of a file that belongs to no single result, such as the summary. */
    static OutputOrigin ofWholeBatch(OutputFolder folder) {
        return new OutputOrigin("", "", folder.path, "");
    }

    boolean isSameResult(OutputOrigin other) {
        return command.equals(other.command) && UniqueStems.key(stem).equals(UniqueStems.key(other.stem));
    }

    /** Whether a file of this origin can stand for one of the other. Without a digest it is assumed to. */
    boolean matches(OutputOrigin wanted) {
        return digest.isEmpty() || (command.equals(wanted.command) && digest.equals(wanted.digest));
    }
}
