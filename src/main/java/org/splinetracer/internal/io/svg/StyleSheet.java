package org.splinetracer.internal.io.svg;

import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The rules of a file's CSS whose selector is one element's name, one class or one id, as drawing programs write. */
final class StyleSheet {
    private static final Pattern SIMPLE_SELECTOR =
            Pattern.compile("\\*|#[^\\s.#:\\[>+~]+|\\w*(?:\\.[^\\s.#:\\[>+~]+)?");

    /** Properties that place or shape an element, and are ignored. */
    private static final Pattern GEOMETRY =
            Pattern.compile("d|[cr]?[xy]|r|translate|rotate|scale|offset.*|animation.*");

    private static final int MOST_NAMED = 5;

    private final Map<String, Map<String, String>> rules = new HashMap<>();

    private final Set<String> unfollowed = new TreeSet<>();

    StyleSheet(String css) {
        String text = withoutComments(css);
        int depth = 0;
        int ruleStart = 0;
        int blockStart = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '{' && depth++ == 0) {
                blockStart = at;
            } else if (c == '}' && depth > 0 && --depth == 0) {
                addRule(text.substring(ruleStart, blockStart).trim(), text.substring(blockStart + 1, at));
                ruleStart = at + 1;
            } else if (c == ';' && depth == 0) {
                addRule(text.substring(ruleStart, at).trim(), "");
                ruleStart = at + 1;
            }
        }
    }

    private void addRule(String selectors, String block) {
        if (selectors.startsWith("@import")) {
            unfollowed.add("@import");
        } else if (block.contains("{")) {
            unfollowed.add(selectors);
        } else if (!selectors.startsWith("@")) {
            Map<String, String> declared = declarations(block);
            for (String selector : selectors.split(",", -1)) {
                if (SIMPLE_SELECTOR.matcher(selector.trim()).matches()) {
                    rules.computeIfAbsent(selector.trim(), key -> new HashMap<>())
                            .putAll(declared);
                } else if (!declared.isEmpty()) {
                    unfollowed.add(selector.trim());
                }
            }
        }
    }

    /** Records something else that is ignored. */
    void addUnfollowed(String what) {
        unfollowed.add(what);
    }

    /** A note on the CSS that was met and ignored, and could have moved, hidden or coloured a shape. */
    Optional<String> note() {
        String named = unfollowed.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        return unfollowed.isEmpty()
                ? Optional.empty()
                : Optional.of("Some CSS was ignored (" + named + (unfollowed.size() > MOST_NAMED ? " and more" : "")
                        + "), so shapes may differ from what a browser shows.");
    }

    private static String withoutComments(String css) {
        StringBuilder bare = new StringBuilder();
        int from = 0;
        for (int open = css.indexOf("/*"); open >= 0; open = css.indexOf("/*", from)) {
            bare.append(css, from, open);
            int close = css.indexOf("*/", open + 2);
            from = close < 0 ? css.length() : close + 2;
        }
        return bare.append(css, from, css.length()).toString();
    }

    private Map<String, String> declarations(String text) {
        Map<String, String> declared = new HashMap<>();
        for (String declaration : text.toLowerCase(Locale.ROOT).split(";", -1)) {
            int colon = declaration.indexOf(':');
            String property = declaration.substring(0, Math.max(0, colon)).trim();
            if (GEOMETRY.matcher(property).matches()) {
                unfollowed.add(property);
            } else if (Style.PROPERTIES.contains(property)
                    && (declaration.contains("var(") || declaration.contains("calc("))) {
                unfollowed.add(declaration.trim());
            } else if (Style.PROPERTIES.contains(property)) {
                declared.put(
                        property,
                        declaration
                                .substring(colon + 1)
                                .replace("!important", "")
                                .trim());
            }
        }
        return declared;
    }

    /** The element's own properties in lower case. Its style overrides the rules, and the rules override its attributes. */
    Map<String, String> declaredFor(SvgElement element) {
        Map<String, String> declared = new HashMap<>();
        for (String property : Style.PROPERTIES) {
            if (!element.get(property).isEmpty()) {
                declared.put(property, element.get(property).trim().toLowerCase(Locale.ROOT));
            }
        }
        declared.putAll(rule("*"));
        declared.putAll(rule(element.name));
        for (String name : element.get("class").split(" ", -1)) {
            declared.putAll(rule("." + name));
            declared.putAll(rule(element.name + "." + name));
        }
        declared.putAll(rule("#" + element.get("id")));
        declared.putAll(declarations(element.get("style")));
        declared.values().removeIf(value -> value.equals("inherit"));
        return declared;
    }

    private Map<String, String> rule(String selector) {
        return rules.getOrDefault(selector, Collections.emptyMap());
    }
}
