package org.splinetracer.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;

/**
 * A second file that a job needs for each image, such as its clicks. An option names one for all, or a folder in which
 * each has the path and the stem of its image.
 */
final class CompanionFile {
    final Option<String> option;

    /** In the order of preference. */
    private final List<String> extensions;

    CompanionFile(String name, List<String> extensions, String help) {
        option = Option.text(name, "FOLDER|FILE", text -> text, help);
        this.extensions = extensions;
    }

    /** Refuses settings that cannot work for any image. */
    void check(Settings settings) {
        if (!settings.isGiven(option)) {
            throw new SplineException("The option \"" + option.name() + "\" is missing. " + option.help());
        }
        if (!Files.exists(FileNames.typed(settings.get(option)))) {
            throw new SplineException("There is no file or folder \"" + settings.get(option) + "\".");
        }
    }

    /**
     * The file of an input.
     *
     * @throws SplineException if the folder has none
     */
    Path of(InputFile input, Settings settings) {
        Path given = FileNames.typed(settings.get(option));
        if (!Files.isDirectory(given)) {
            return given;
        }
        // The input's own stem is longer where two images would have the same outputs.
        String stem = InputFile.of(input.file, input.name).stem;
        return extensions.stream()
                .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
                .map(extension -> FileNames.resolve(given, stem + "." + extension))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new SplineException(
                        "There is no \"" + stem + "." + extensions.get(0) + "\" for it in \"" + given + "\"."));
    }
}
