package org.splinetracer.internal.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.io.text.FileAccess;

/** The formats that a drawing can be written in. */
public enum Format {
    JSON("json"),
    SVG("svg"),
    PDF("pdf"),
    DXF("dxf"),
    PNG("png"),
    CSV("csv"),
    /** ImageJ's ROI set, or one ROI where the file's name ends in {@code .roi}. */
    ROI("zip"),
    GEOJSON("geojson"),
    TPS("tps"),
    INKML("inkml"),
    /** Its extension has two parts, so that its name is never that of the scan. */
    LABELS("labels.tif");

    private final String extension;

    Format(String extension) {
        this.extension = extension;
    }

    /**
     * The format that a file's extension asks for.
     *
     * @throws SplineException if it asks for none
     */
    public static Format of(Path file) {
        String name = FileAccess.name(file).toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.extension) || (format == ROI && name.endsWith(".roi")))
                .findFirst()
                .orElseThrow(() ->
                        new SplineException("The name \"" + FileAccess.name(file) + "\" gives no format: end it in "
                                + Arrays.stream(values())
                                        .map(format -> "." + format.extension)
                                        .collect(Collectors.joining(", "))
                                + " or .roi."));
    }

    /**
     * The formats in a list such as {@code json,svg}, each once.
     *
     * @throws IllegalArgumentException with words that complete "it must be ...", as an option's parser does
     */
    public static List<Format> parseList(String list) {
        List<Format> formats = new ArrayList<>();
        for (String word : list.split(",", -1)) {
            Format format = named(word.trim().toLowerCase(Locale.ROOT))
                    .orElseThrow(() -> new IllegalArgumentException("one or more of " + words()));
            if (!formats.contains(format)) {
                formats.add(format);
            }
        }
        return formats;
    }

    private static Optional<Format> named(String word) {
        return Arrays.stream(values())
                .filter(format -> word.equals(format.toString()) || word.equals(format.extension))
                .findFirst();
    }

    private static String words() {
        return Arrays.stream(values()).map(Format::toString).collect(Collectors.joining(", "));
    }

    /** Whether it shows the ink as it looks. */
    public boolean isPicture() {
        return this == SVG || this == PDF || this == PNG;
    }

    /** Whether it has a page that can be rotated and scaled. The other formats keep the image's coordinates. */
    public boolean hasPage() {
        return isPicture() || this == DXF || this == INKML;
    }

    /** The extension of a file in this format, without its dot. */
    public String extension() {
        return extension;
    }

    /** The word by which an option names the format. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
