package org.splinetracer.internal.io.points;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.splinetracer.internal.io.text.Units;

/** What a column of a table of points can hold, with the names that it goes by. */
enum TableColumn {
    X(coordinate("x") + "|col|column"),
    Y(coordinate("y") + "|row"),
    Z(coordinate("z")),
    TX("tx|tangentx|xtangent"),
    TY("ty|tangenty|ytangent"),
    TZ("tz|tangentz|ztangent"),
    CURVE("(?:curve|stroke|contour)(?:id|name|no|number|index)?"),
    /** The track of a tracking program, which stands for the curve if no column does. */
    TRACK("(?:track|trajectory)(?:id|name|no|n|number|index)?|particle(?:id)?"),
    TIME("frame|t|time|positiont"),
    /** The kind of one of napari's shapes. */
    SHAPE("shapetype"),
    CLOSED("(?:is)?closed"),
    UNIT("unit");

    /** A name and a unit after it: {@code x (mm)}, {@code x [mm]}, {@code x/mm} or {@code x_mm}. */
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*(?:[(\\[](.*)[)\\]]|[/_ ](\\p{L}+))");

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    // A Pattern is immutable, though it does not say so.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Pattern names;

    TableColumn(String names) {
        this.names = Pattern.compile(names);
    }

    private static String coordinate(String axis) {
        String word = "(?:pos|position|coord|coords|coordinate|coordinates|point|value)?";
        return word + axis + word;
    }

    /** The column that a heading names, in any letter case and punctuation, and with any unit. */
    static Optional<TableColumn> headed(String heading) {
        Matcher parts = WITH_UNIT.matcher(heading);
        String name = hasUnit(parts) ? parts.group(1) : heading;
        String bare = bare(name);
        for (TableColumn column : values()) {
            if (column.names.matcher(bare).matches()) {
                return Optional.of(column);
            }
        }
        return Optional.empty();
    }

    /** Whether a table may have several such columns, of which the first counts. */
    boolean mayRepeat() {
        return this == TRACK || this == TIME;
    }

    /** A name in lower case, with only its letters and digits. */
    static String bare(String name) {
        return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** The unit of length in a heading, or empty. */
    static String unitIn(String heading) {
        Matcher parts = WITH_UNIT.matcher(heading);
        String unit =
                hasUnit(parts) ? parts.group(parts.group(2) == null ? 3 : 2).trim() : "";
        return Units.millimetres(unit).isPresent() ? unit : "";
    }

    private static boolean hasUnit(Matcher parts) {
        return parts.matches()
                && (parts.group(2) != null
                        || Units.isPixel(parts.group(3))
                        || Units.millimetres(parts.group(3)).isPresent());
    }

    /** The name in messages. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
