package org.splinetracer.internal.io.svg;

import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The rules of a file's CSS whose selector is one element's name, one class or one id, as drawing programs write. */
final class StyleSheet {
    private final Map<String, Map<String, String>> rules = new HashMap<>();

    StyleSheet(String css) {
        for (String rule : withoutComments(css).split("}", -1)) {
            int brace = rule.indexOf('{');
            // A rule with a second brace is inside a condition, such as @media.
            if (brace > 0 && brace == rule.lastIndexOf('{')) {
                Map<String, String> declared = declarations(rule.substring(brace + 1));
                for (String selector : rule.substring(0, brace).split(",", -1)) {
                    rules.computeIfAbsent(selector.trim(), key -> new HashMap<>())
                            .putAll(declared);
                }
            }
        }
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

    private static Map<String, String> declarations(String text) {
        Map<String, String> declared = new HashMap<>();
        for (String declaration : text.toLowerCase(Locale.ROOT).split(";", -1)) {
            int colon = declaration.indexOf(':');
            String property = declaration.substring(0, Math.max(0, colon)).trim();
            if (Style.PROPERTIES.contains(property)) {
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
