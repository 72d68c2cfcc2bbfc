package org.splinetracer.internal.io.svg;

import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** A first pass through an SVG that keeps nothing, and checks it against the limits before its memory is allocated. */
final class SvgLimitCheck extends DefaultHandler {
    /** One of our own strokes takes a group, two paths and a title, or a path and its effect. */
    private static final int ELEMENTS_PER_CURVE = 5;

    private int depth;
    private long elements;
    private long shapes;
    private long numbers;

    @Override
    public void startElement(String uri, String localName, String qName, Attributes attributes) {
        Limit.NESTING.check(++depth, "The SVG");
        if (SvgShape.isShape(localName) && !SvgWriter.PEN_OUTLINE_CLASS.equals(attributes.getValue("class"))) {
            shapes += Math.max(1, subpaths(attributes.getValue("d")));
            count(attributes.getValue("d"));
            count(attributes.getValue("points"));
        }
        Limit.CURVES.check(Math.max(shapes, ++elements / ELEMENTS_PER_CURVE), "It");
        Limit.POINTS.check(numbers / 2, "It");
    }

    private static long subpaths(@Nullable String data) {
        return data == null
                ? 0
                : data.chars().filter(letter -> letter == 'M' || letter == 'm').count();
    }

    /** Counts the runs of digits and points, each of which holds a number at least. */
    private void count(@Nullable String data) {
        boolean inNumber = false;
        for (int i = 0; data != null && i < data.length(); i++) {
            boolean digit = data.charAt(i) == '.' || Character.isDigit(data.charAt(i));
            numbers += digit && !inNumber ? 1 : 0;
            inNumber = digit;
        }
    }

    @Override
    public void endElement(String uri, String localName, String qName) {
        depth--;
    }
}
