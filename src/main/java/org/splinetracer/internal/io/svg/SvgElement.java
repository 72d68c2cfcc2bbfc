package org.splinetracer.internal.io.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An element of an SVG file. Inkscape's own names, of elements and of attributes, start with {@code inkscape:}. */
final class SvgElement {
    final String name;
    final int line;
    final List<SvgElement> children = new ArrayList<>(0);

    /** What a title says. */
    final StringBuilder text = new StringBuilder(0);

    private final Map<String, String> attributes;

    SvgElement(String name, int line, Map<String, String> attributes) {
        this.name = name;
        this.line = line;
        this.attributes = attributes;
    }

    boolean is(String wanted) {
        return name.equals(wanted);
    }

    /** An attribute, or empty. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** What its author called it: its title, or else its label in Inkscape, or else its id. */
    String label() {
        for (SvgElement child : children) {
            if (child.is("title")) {
                return child.text.toString().trim();
            }
        }
        return attributes.getOrDefault("inkscape:label", get("id"));
    }
}
