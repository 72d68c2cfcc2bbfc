package org.splinetracer.internal.io.svg;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.io.text.TextFile;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The elements of an SVG file. Nothing outside the file is ever opened: no DTD, entity, style sheet or image. */
final class SvgDocument {
    static final String SVG = "http://www.w3.org/2000/svg";
    static final String INKSCAPE = "http://www.inkscape.org/namespaces/inkscape";

    /** The JDK's own parser, whose limits are known. A host may have another before it. */
    private static final String PARSER = "com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl";

    private static final String LIMITS = "http://www.oracle.com/xml/jaxp/properties/";

    /** Illustrator declares its styles as entities, so those inside the file are expanded: to this many characters. */
    private static final int ENTITY_CHARACTERS = 10_000_000;

    private static final int ENTITY_EXPANSIONS = 64_000;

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
            throw new SplineException("It is XML but no SVG.");
        }
        return document;
    }

    private static void parse(TextFile file, DefaultHandler handler) throws IOException {
        try (Reader text = file.open()) {
            parser().parse(new InputSource(text), handler);
        } catch (SAXParseException e) {
            // The parser's own words are in the user's language, but the code of a limit is not.
            throw new SplineException(
                    String.valueOf(e.getMessage()).startsWith("JAXP0001")
                            ? "Its entities or attributes go past the XML parser's limits; save it as plain SVG."
                            : "The XML is malformed or cut short at line " + e.getLineNumber() + ".",
                    e);
        } catch (SAXException e) {
            throw new SplineException("The XML is malformed.", e);
        }
    }

    private static SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newInstance(PARSER, null);
            factory.setNamespaceAware(true);
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            // Each release of Java has other defaults for these.
            parser.setProperty(LIMITS + "totalEntitySizeLimit", Integer.toString(ENTITY_CHARACTERS));
            parser.setProperty(LIMITS + "entityExpansionLimit", Integer.toString(ENTITY_EXPANSIONS));
            parser.setProperty(LIMITS + "maxGeneralEntitySizeLimit", "0");
            parser.setProperty(LIMITS + "maxElementDepth", "0");
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("the JDK's parser has these features", e);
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
        public void endElement(String uri, String localName, String qName) {
            open.pop();
        }
    }
}
