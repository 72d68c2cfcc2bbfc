package org.splinetracer.internal.io.text;

/** Keeps users' text from becoming markup. */
public final class Markup {
    private static final char REPLACEMENT = 0xfffd;

    private Markup() {}

    /** The text as it may stand in an element or a quoted attribute of XML or HTML. What XML forbids is replaced. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); ) {
            int point = text.codePointAt(at);
            at += Character.charCount(point);
            if (point == '&') {
                escaped.append("&amp;");
            } else if (point == '<') {
                escaped.append("&lt;");
            } else if (point == '>') {
                escaped.append("&gt;");
            } else if ("\"'\t\n\r".indexOf(point) >= 0) {
                escaped.append("&#").append(point).append(';');
            } else {
                escaped.appendCodePoint(isAllowed(point) ? point : REPLACEMENT);
            }
        }
        return escaped.toString();
    }

    private static boolean isAllowed(int point) {
        return Character.isSupplementaryCodePoint(point)
                || (point >= ' ' && point <= REPLACEMENT && !Character.isSurrogate((char) point));
    }
}
