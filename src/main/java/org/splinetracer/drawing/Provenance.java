package org.splinetracer.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Product;

/** How a drawing was made. It holds no time and no path, so the same input gives the same file. */
public final class Provenance {
    /** Nothing is known. */
    public static final Provenance NONE = of("", "", "", Collections.emptyMap(), Collections.emptyMap());

    private final String source;
    private final String version;
    private final String command;
    private final Map<String, String> options;
    private final Map<String, String> chosen;
    private final List<String> removed;
    private final List<String> doubts;

    private Provenance(
            String source,
            String version,
            String command,
            Map<String, String> options,
            Map<String, String> chosen,
            List<String> removed,
            List<String> doubts) {
        this.source = source;
        this.version = version;
        this.command = command;
        this.options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
        this.chosen = Collections.unmodifiableMap(new LinkedHashMap<>(chosen));
        this.removed = Collections.unmodifiableList(new ArrayList<>(removed));
        this.doubts = Collections.unmodifiableList(new ArrayList<>(doubts));
    }

    /** The record of a command that this version of the product ran. */
    public static Provenance of(
            String source, String command, Map<String, String> options, Map<String, String> chosen) {
        return of(source, Product.VERSION, command, options, chosen);
    }

    /** A record as it was stored. */
    public static Provenance of(
            String source, String version, String command, Map<String, String> options, Map<String, String> chosen) {
        return new Provenance(
                source, version, command, options, chosen, Collections.emptyList(), Collections.emptyList());
    }

    /** The name of the input, without its folder. */
    public String source() {
        return source;
    }

    /** The version of the product. */
    public String version() {
        return version;
    }

    /** The command, as the command line names it. */
    public String command() {
        return command;
    }

    /** Every option as it was asked for, by name, with "auto" for those that were chosen automatically. */
    public Map<String, String> options() {
        return options;
    }

    /** The values that were chosen for those options, by name. */
    public Map<String, String> chosen() {
        return chosen;
    }

    /** What was left out during tracing, each in a few words such as "12 specks dropped". */
    public List<String> removed() {
        return removed;
    }

    /** The reasons why the result may be wrong, each as a sentence. It is empty if there is no doubt. */
    public List<String> doubts() {
        return doubts;
    }

    /** This record with another list of what was left out. */
    public Provenance withRemoved(List<String> newRemoved) {
        return new Provenance(source, version, command, options, chosen, newRemoved, doubts);
    }

    /** This record with other reasons for doubt. */
    public Provenance withDoubts(List<String> newDoubts) {
        return new Provenance(source, version, command, options, chosen, removed, newDoubts);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Provenance)) {
            return false;
        }
        Provenance that = (Provenance) other;
        return source.equals(that.source)
                && version.equals(that.version)
                && command.equals(that.command)
                && options.equals(that.options)
                && chosen.equals(that.chosen)
                && removed.equals(that.removed)
                && doubts.equals(that.doubts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(source, version, command, options, chosen, removed, doubts);
    }

    @Override
    public String toString() {
        return command + " " + source + " " + options + ", chosen " + chosen;
    }
}
