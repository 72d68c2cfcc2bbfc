package org.splinetracer.internal.io.json;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.numeric.DoubleList;

/** Typed values from a stream of JSON. Each failure says where it is, in the manner of {@code curves[2].knots}. */
final class JsonInput {
    private static final Pattern PLACE = Pattern.compile("line \\d+ column \\d+");

    /** Reads one value. */
    @FunctionalInterface
    interface Value<T> {
        T read(JsonInput in) throws IOException;
    }

    /** Reads the value of one key, or {@link #skip}s it. */
    @FunctionalInterface
    interface Member {
        void read(String key) throws IOException;
    }

    /** Reads one element of an array. */
    @FunctionalInterface
    interface Element {
        void read() throws IOException;
    }

    private final JsonReader json;
    /** The open objects and arrays, innermost first, each as the token that began it. */
    private final Deque<JsonToken> open = new ArrayDeque<>();

    private JsonInput(Reader text) {
        json = new JsonReader(text);
        // Python writes NaN, which is not JSON. A lenient parser gives it as text, so that it spoils one value only.
        json.setStrictness(Strictness.LENIENT);
    }

    /** The one value that is the whole of {@code text}, which is closed. */
    static <T> T parse(Reader text, Value<T> value) throws IOException {
        JsonInput in = new JsonInput(text);
        try {
            T result = value.read(in);
            if (in.json.peek() != JsonToken.END_DOCUMENT) {
                throw new SplineException("The JSON is malformed: other text stands before or after it.");
            }
            return result;
        } catch (EOFException e) {
            throw new SplineException("The JSON is cut short; copy or save it again.", e);
        } catch (MalformedJsonException e) {
            Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
            throw new SplineException("The JSON is malformed" + (place.find() ? " at " + place.group() : "") + ".", e);
        } finally {
            text.close();
        }
    }

    /**
     * The first of some keys that the outermost object has, or the first object of an outermost array. It is empty if there
     * is none or the text is malformed, which reading it then reports. The text is closed.
     */
    static String firstKeyAmong(Reader text, String... keys) throws IOException {
        try (JsonReader json = new JsonInput(text).json) {
            if (json.peek() == JsonToken.BEGIN_ARRAY) {
                json.beginArray();
            }
            json.beginObject();
            while (json.hasNext()) {
                String key = json.nextName();
                if (Arrays.asList(keys).contains(key)) {
                    return key;
                }
                json.skipValue();
            }
            return "";
        } catch (EOFException | MalformedJsonException | IllegalStateException e) {
            return "";
        }
    }

    /** Goes through an object, in which no key may stand twice. A null counts as no member at all. */
    void object(Member member) throws IOException {
        Set<String> seen = new HashSet<>();
        members(key -> {
            if (!seen.add(key)) {
                skip();
                throw fault("stands twice; remove one");
            }
            member.read(key);
        });
    }

    /** As {@link #object}, but a key may stand twice. */
    void members(Member member) throws IOException {
        begin(JsonToken.BEGIN_OBJECT, "an object");
        while (json.hasNext()) {
            String key = json.nextName();
            if (json.peek() == JsonToken.NULL) {
                json.nextNull();
            } else {
                member.read(key);
            }
        }
        end();
    }

    /** Goes through an array. */
    void array(Element element) throws IOException {
        begin(JsonToken.BEGIN_ARRAY, "an array");
        // The longest array is that of the knots, which outnumber their points by the degree and one.
        for (long points = -Limit.DEGREE.most(); json.hasNext(); points++) {
            Limit.POINTS.check(points, "It");
            element.read();
        }
        end();
    }

    private void begin(JsonToken token, String kind) throws IOException {
        expect(token, kind);
        open.push(token);
        Limit.NESTING.check(open.size(), "The JSON");
        if (token == JsonToken.BEGIN_OBJECT) {
            json.beginObject();
        } else {
            json.beginArray();
        }
    }

    private void end() throws IOException {
        if (open.pop() == JsonToken.BEGIN_OBJECT) {
            json.endObject();
        } else {
            json.endArray();
        }
    }

    /** Reads one value. If it is faulty, the rest of it is skipped and the fault is handed over, so that reading can go on. */
    void attempt(Element value, Consumer<SplineException> onFault) throws IOException {
        int depth = open.size();
        try {
            value.read();
        } catch (SplineException fault) {
            while (open.size() > depth) {
                while (json.hasNext()) {
                    json.skipValue();
                }
                end();
            }
            onFault.accept(fault);
        }
    }

    /** Passes over any value, within the limit on nesting. */
    void skip() throws IOException {
        if (isArray()) {
            array(this::skip);
        } else if (isObject()) {
            members(key -> skip());
        } else {
            json.skipValue();
        }
    }

    boolean isArray() throws IOException {
        return json.peek() == JsonToken.BEGIN_ARRAY;
    }

    boolean isObject() throws IOException {
        return json.peek() == JsonToken.BEGIN_OBJECT;
    }

    /** A string, or a number or a boolean as it is written. */
    String text() throws IOException {
        if (json.peek() == JsonToken.BOOLEAN) {
            return Boolean.toString(json.nextBoolean());
        } else if (json.peek() != JsonToken.NUMBER) {
            expect(JsonToken.STRING, "text");
        }
        return json.nextString();
    }

    boolean flag() throws IOException {
        expect(JsonToken.BOOLEAN, "true or false");
        return json.nextBoolean();
    }

    double number() throws IOException {
        expect(JsonToken.NUMBER, "a number");
        double value = Double.parseDouble(json.nextString());
        if (!Double.isFinite(value)) {
            throw fault("is too large");
        }
        return value;
    }

    int whole() throws IOException {
        double value = number();
        if (value != (int) value) {
            throw fault("must be a whole number, not " + value);
        }
        return (int) value;
    }

    double[] numbers() throws IOException {
        DoubleList values = new DoubleList();
        array(() -> values.add(number()));
        return values.toArray();
    }

    /** An object of the indices c, z and t, to each of which an offset is added. A missing one means every plane. */
    Position position(int offset) throws IOException {
        Map<String, Integer> axes = new HashMap<>();
        object(key -> {
            if (key.equals("c") || key.equals("z") || key.equals("t")) {
                axes.put(key, whole() + offset);
            } else {
                skip();
            }
        });
        try {
            return Position.of(axes.getOrDefault("c", 0), axes.getOrDefault("z", 0), axes.getOrDefault("t", 0));
        } catch (SplineException e) {
            throw fault("is not a valid position", e);
        }
    }

    <E extends Enum<E>> E choice(E[] constants) throws IOException {
        String given = text();
        List<String> words = new ArrayList<>();
        for (E constant : constants) {
            words.add(DrawingWriter.word(constant));
        }
        int index = words.indexOf(given.trim().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw fault("must be one of " + String.join(", ", words) + ", not \"" + given + "\"");
        }
        return constants[index];
    }

    /** A failure of the value that was read last. The predicate completes a sentence about it: "is too large". */
    SplineException fault(String predicate) {
        return new SplineException(subject(json.getPreviousPath()) + " " + predicate + ".");
    }

    /** As {@link #fault(String)}, followed by the message of the cause. */
    SplineException fault(String predicate, SplineException cause) {
        return new SplineException(fault(predicate).getMessage() + " " + cause.getMessage(), cause);
    }

    /** A value of another kind is skipped, as {@link #attempt} requires of every value that is refused. */
    private void expect(JsonToken token, String kind) throws IOException {
        if (json.peek() != token) {
            String place = json.getPath();
            json.skipValue();
            throw new SplineException(subject(place) + " must be " + kind + ".");
        }
    }

    private static String subject(String path) {
        return path.equals("$") ? "The JSON" : "The value at " + path.replaceFirst("^\\$\\.?", "");
    }
}
