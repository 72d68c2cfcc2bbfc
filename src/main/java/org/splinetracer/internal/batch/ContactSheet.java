package org.splinetracer.internal.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.splinetracer.internal.batch.Outcome.Status;
import org.splinetracer.internal.io.text.Markup;

/** A page of HTML with every result over its scan: failures first, then flagged results, then the rest by name. */
final class ContactSheet {
    private static final String HEAD = "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
            + "<title>Spline Tracer</title>\n<style>\n"
            + "body { font: 14px sans-serif; margin: 1em; color: #222; background: #eee }\n"
            + "main { display: grid; grid-template-columns: repeat(auto-fill, minmax(300px, 1fr)); gap: 10px }\n"
            + "figure { margin: 0; padding: 6px; background: #fff; border: 3px solid #fff; overflow-wrap: anywhere }\n"
            + "img { width: 100%; height: 190px; object-fit: contain }\n"
            + ".flagged { border-color: #e69f00 }\n.failed { border-color: #c00 }\n</style>\n";

    private ContactSheet() {}

    static String of(List<Outcome> outcomes, String headline) {
        StringBuilder html = new StringBuilder(HEAD);
        html.append("<h3>").append(Markup.escape(headline)).append("</h3>\n<main>\n");
        List<Outcome> ordered = new ArrayList<>(outcomes);
        ordered.sort(Comparator.comparing(ContactSheet::style));
        ordered.forEach(outcome -> figure(outcome, html));
        return html.append("</main>\n</html>\n").toString();
    }

    /** The CSS class of an outcome. The alphabetical order of the classes is the order of the sheet. */
    private static String style(Outcome outcome) {
        return outcome.status() == Status.FAILED ? "failed" : outcome.flag().isEmpty() ? "plain" : "flagged";
    }

    private static void figure(Outcome outcome, StringBuilder html) {
        html.append("<figure class=\"").append(style(outcome)).append("\">");
        if (outcome.status() != Status.FAILED) {
            String url = FileNames.encoded(OutputFolder.thumbnail(outcome.id()));
            html.append("<a href=\"" + url + "\"><img loading=\"lazy\" alt=\"\" src=\"" + url + "\"></a>");
        }
        html.append("<figcaption><b>")
                .append(Markup.escape(outcome.label()))
                .append("</b><br>")
                .append(Markup.escape(outcome.describe() + ". " + outcome.message()))
                .append("</figcaption></figure>\n");
    }
}
