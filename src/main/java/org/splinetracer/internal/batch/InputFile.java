package org.splinetracer.internal.batch;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file of a batch. Names are relative, with {@code /} between folders. */
final class InputFile {
    final Path file;

    /** Its name in tables, which is its path inside the folder that it was found in. */
    final String name;

    /** The usual path of its outputs inside the output folder, without an extension. */
    final String stem;

    private @Nullable String digest;

    InputFile(Path file, String name, String stem) {
        this.file = file;
        this.name = name;
        this.stem = stem;
    }

    /** The file under its usual stem, which is its name without the extension. */
    static InputFile of(Path file, String name) {
        int dot = name.lastIndexOf('.');
        return new InputFile(file, name, dot > name.lastIndexOf('/') + 1 ? name.substring(0, dot) : name);
    }

    /** Whether a path leads to this file. */
    boolean isAt(Path path) {
        return InputFinder.real(file).equals(InputFinder.real(path));
    }

    /** The digest of the content. It is computed once for all the pages. */
    synchronized String digest() {
        if (digest == null) {
            digest = Sha256.of(file);
        }
        return digest;
    }
}
