package org.splinetracer.internal.io.text;

import java.io.IOException;
import java.io.Reader;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.splinetracer.base.SplineException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses XML without ever opening anything outside it: no DTD and no entity. */
public final class Xml {
    /** The JDK's own parser, whose limits are known. A host may have another before it. */
    private static final String PARSER = "com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl";

    private static final String LIMITS = "http://www.oracle.com/xml/jaxp/properties/";

    /** Illustrator declares its styles as entities, so those inside the file are expanded: to this many characters. */
    private static final int ENTITY_CHARACTERS = 10_000_000;

    private static final int ENTITY_EXPANSIONS = 64_000;

    private Xml() {}

    /**
     * Gives the elements of a text to a handler.
     *
     * @throws SplineException if it is malformed or past the parser's limits
     */
    public static void parse(Reader text, DefaultHandler handler) throws IOException {
        try {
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
}
