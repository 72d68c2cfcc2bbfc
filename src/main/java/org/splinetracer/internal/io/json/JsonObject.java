package org.splinetracer.internal.io.json;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.splinetracer.internal.io.text.Decimals;

/**
 * A JSON object being written. A general writer puts either everything or each number on a line of its own; the spline
 * file has a line for each member, so that people can read it and compare two.
 */
final class JsonObject {
    private final List<String> members = new ArrayList<>();

    /** Adds a member whose value is JSON already. */
    JsonObject raw(String key, Object json) {
        members.add(quoted(key) + ": " + json);
        return this;
    }

    JsonObject text(String key, String value) {
        return raw(key, quoted(value));
    }

    JsonObject texts(String key, List<String> values) {
        return raw(key, values.stream().map(JsonObject::quoted).collect(Collectors.joining(", ", "[", "]")));
    }

    /** JSON has no infinity and no NaN, so those are left out. */
    JsonObject number(String key, double value) {
        return Double.isFinite(value) ? raw(key, Decimals.exact(value)) : this;
    }

    JsonObject numbers(String key, double... values) {
        return raw(key, array(values));
    }

    /** The object on one line. */
    @Override
    public String toString() {
        return "{" + String.join(", ", members) + "}";
    }

    /** The object with a line for each member, to stand at {@code indent}. */
    String toLines(String indent) {
        return lines("{", members, "}", indent);
    }

    static String lines(String open, List<String> items, String close, String indent) {
        String next = "\n  " + indent;
        return items.isEmpty() ? open + close : open + next + String.join("," + next, items) + "\n" + indent + close;
    }

    static String array(double... values) {
        StringJoiner array = new StringJoiner(", ", "[", "]");
        for (double value : values) {
            array.add(Decimals.exact(value));
        }
        return array.toString();
    }

    private static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                json.append('\\').append(c);
            } else if (c < ' ' || c > '~') {
                json.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                json.append(c);
            }
        }
        return json.append('"').toString();
    }
}
