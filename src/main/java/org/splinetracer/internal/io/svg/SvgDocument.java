package org.splinetracer.internal.io.svg;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.io.text.TextFile;
import org.splinetracer.internal.io.text.Xml;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;

/** The elements of an SVG file. Nothing outside the file is ever opened: no DTD, entity, style sheet or image. */
final class SvgDocument {
    static final String SVG = "http://www.w3.org/2000/svg";
    static final String INKSCAPE = "http://www.inkscape.org/namespaces/inkscape";

    private final SvgElement top = new SvgElement("", 0, Collections.emptyMap());
    private final Map<String, SvgElement> ids = new HashMap<>();
    private final StringBuilder css = new StringBuilder();

    private boolean hasClones;

    private SvgDocument() {}

    static SvgDocument parse(TextFile file) throws IOException {
        SvgDocument document = new SvgDocument();
        parse(file, new SvgLimitCheck());
        parse(file, document.new Builder());
        if (!document.root().is("svg")) {
            throw new SplineException("It is XML but not SVG.");
        }
        return document;
    }

    private static void parse(TextFile file, DefaultHandler handler) throws IOException {
        try (Reader text = file.open()) {
            Xml.parse(text, handler);
        }
    }

    SvgElement root() {
        return top.children.get(0);
    }

    /** The element that a reference such as {@code #leaf} names. One into another file names none. */
    Optional<SvgElement> find(String reference) {
        return Optional.ofNullable(reference.startsWith("#") ? ids.get(reference.substring(1)) : null);
    }

    boolean hasClones() {
        return hasClones;
    }

    /** The text of all its style sheets. */
    String css() {
        return css.toString();
    }

    /** Gathers the elements as the parser meets them. */
    private final class Builder extends DefaultHandler {
        private final Deque<SvgElement> open = new ArrayDeque<>(Collections.singleton(top));
        private @Nullable Locator place;

        @Override
        public void setDocumentLocator(Locator locator) {
            place = locator;
        }

        @Override
        public void startElement(String uri, String localName, String qName, Attributes given) {
            Map<String, String> attributes = new HashMap<>(2 * given.getLength());
            for (int i = 0; i < given.getLength(); i++) {
                String name = given.getLocalName(i);
                // An image's href holds all its pixels, which nothing reads.
                if (!localName.equals("image")) {
                    attributes.put(name.equals("href") ? name : qualified(given.getURI(i), name), given.getValue(i));
                }
            }
            SvgElement element =
                    new SvgElement(qualified(uri, localName), place == null ? 0 : place.getLineNumber(), attributes);
            if (!element.get("id").isEmpty()) {
                ids.putIfAbsent(element.get("id"), element);
            }
            hasClones |= element.is("use");
            open.getFirst().children.add(element);
            open.push(element);
        }

        private String qualified(String uri, String name) {
            return uri.isEmpty() || uri.equals(SVG) ? name : (uri.equals(INKSCAPE) ? "inkscape:" : "other:") + name;
        }

        @Override
        public void characters(char[] text, int start, int length) {
            if (open.getFirst().is("title")) {
                open.getFirst().text.append(text, start, length);
            } else if (open.getFirst().is("style")) {
                css.append(text, start, length);
            }
        }

        @Override
        public void processingInstruction(String target, String data) {
            if (target.equals("xml-stylesheet")) {
                css.append("@import;");
            }
        }

        @Override
        public void endElement(String uri, String localName, String qName) {
            open.pop();
        }
    }
}
