package org.splinetracer.internal.io.svg;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.shape.Subpath;
import org.splinetracer.internal.io.text.DamagedRecords;
import org.splinetracer.internal.io.text.TextFile;
import org.splinetracer.internal.topology.Holes;

/** Reads the shapes that an SVG file shows, in the order in which it paints them and in its root's user units. */
public final class SvgReader {
    private static final List<String> GROUPS = Arrays.asList("svg", "g", "a", "switch");

    private final SvgDocument document;
    private final StyleSheet sheet;
    private final DamagedRecords damaged = new DamagedRecords();
    private final Set<SvgElement> faulty = new HashSet<>();
    private final List<Curve> curves = new ArrayList<>();
    private final Set<String> notes = new TreeSet<>();
    private long points;

    private SvgReader(SvgDocument document) {
        this.document = document;
        sheet = new StyleSheet(document.css());
    }

    /**
     * The drawing in a file. Faulty elements are left out, and named in its notes.
     *
     * @throws SplineException naming the line and the fault
     */
    public static Drawing read(TextFile file) throws IOException {
        return new SvgReader(SvgDocument.parse(file)).drawing();
    }

    private Drawing drawing() {
        SvgElement root = document.root();
        if (document.hasClones()) {
            CloneCount.check(root, this::content);
        }
        SvgViewport page;
        try {
            page = SvgViewport.UNKNOWN.inner(root, root);
        } catch (SplineException e) {
            throw fault(root, e);
        }
        visit(root, root, Transforms.IDENTITY, Style.INITIAL, page);
        Drawing drawing = damaged.reportIn(page.place(Drawing.of(curves), root));
        sheet.note().ifPresent(notes::add);
        for (String note : notes) {
            drawing = drawing.withNote(note);
        }
        return drawing;
    }

    /** The elements that are drawn as part of this one. A symbol is drawn only through a clone. */
    private List<SvgElement> content(SvgElement element) {
        if (element.is("use")) {
            return document.find(element.get("href"))
                    .map(Collections::singletonList)
                    .orElse(Collections.emptyList());
        }
        if (SvgShape.isShape(element.name)) {
            return Collections.emptyList();
        }
        List<SvgElement> content = new ArrayList<>();
        for (SvgElement child : element.children) {
            if (child.is("text") || child.is("flowRoot")) {
                notes.add("Text was left out; convert it to paths first.");
            } else if (child.is("image")) {
                notes.add("An image in the SVG was left out; save it as a file of its own to trace it.");
            } else if (SvgShape.isShape(child.name) || GROUPS.contains(child.name) || child.is("use")) {
                content.add(child);
            }
        }
        content.removeIf(child -> child.get("class").equals(SvgWriter.PEN_OUTLINE_CLASS)
                || child.get("class").equals(SvgWriter.UNDERLAY_CLASS));
        return element.is("switch") && content.size() > 1 ? content.subList(0, 1) : content;
    }

    /** Reads an element and all below it. If the element itself is faulty, they are left out and it is named. */
    private void visit(SvgElement element, SvgElement parent, Affine outer, Style inherited, SvgViewport viewport) {
        Map<String, String> declared = sheet.declaredFor(element);
        Style style = inherited.with(declared);
        if (!style.isDisplayed()) {
            return;
        }
        if (Stream.of("clip-path", "mask")
                .anyMatch(property -> declared.getOrDefault(property, "").contains("("))) {
            notes.add("Clips and masks were not applied, so the curves are whole.");
        }
        if (declared.containsKey("transform")
                && !declared.getOrDefault("transform-box", "view-box").equals("view-box")) {
            sheet.addUnfollowed("transform-box");
        }
        SvgViewport inner = viewport;
        Affine toPage;
        try {
            toPage = Transforms.of(declared, viewport).then(outer);
            if (SvgShape.isShape(element.name)) {
                add(shape(element, toPage, style, viewport));
            } else if (element.is("use")) {
                toPage = offset(element, viewport).then(toPage);
            } else if ((element.is("svg") || element.is("symbol")) && element != document.root()) {
                inner = viewport.inner(element, parent.is("use") ? parent : element);
                toPage = inner.toParent().then(toPage);
            }
        } catch (SplineException e) {
            if (faulty.add(element)) {
                damaged.add(fault(element, e), "It was left out.");
            }
            return;
        }
        Limit.CURVES.check(curves.size(), "It");
        Limit.POINTS.check(points, "It");
        for (SvgElement child : content(element)) {
            visit(child, element, toPage, style, inner);
        }
    }

    private Affine offset(SvgElement clone, SvgViewport viewport) {
        if (content(clone).isEmpty()) {
            throw new SplineException("It refers to \"" + clone.get("href") + "\", which is not in the file.");
        }
        return Affine.translation(viewport.length(clone.get("x"), 0), viewport.length(clone.get("y"), 1));
    }

    private static SplineException fault(SvgElement element, SplineException cause) {
        String label = element.label().isEmpty() ? "" : " \"" + element.label() + "\"";
        return new SplineException(
                "The <" + element.name + ">" + label + " at line " + element.line + " is faulty. " + cause.getMessage(),
                cause);
    }

    private List<Curve> shape(SvgElement element, Affine map, Style style, SvgViewport viewport) {
        List<Curve> parts = new ArrayList<>();
        if (!style.isVisible()) {
            return parts;
        }
        for (Spline spline : withDPoints(element, new SvgShape(element, viewport).splines(style))) {
            boolean filled = spline.isClosed() && style.isFilled();
            Curve curve = Curve.of(spline).withName(element.label());
            if (filled) {
                curve = curve.withRole(Curve.Role.OUTLINE);
            } else if (style.isStroked()) {
                String mean = element.get(SvgWriter.MEAN_WIDTH);
                double[] widths = new double[spline.points().size()];
                Arrays.fill(widths, viewport.length(mean.isEmpty() ? style.strokeWidth() : mean, SvgViewport.DIAGONAL));
                curve = widths[0] > 0 ? curve.withWidths(widths) : curve;
            }
            OptionalInt colour = style.colour(filled ? "fill" : "stroke");
            parts.add((colour.isPresent() ? curve.withColour(colour.getAsInt()) : curve).transformed(map));
        }
        return style.isFilled() ? Holes.nested(parts, style.isEvenOdd()) : parts;
    }

    /** Each subpath that is one of Inkscape's BSplines, on its d-points; the others as they are. */
    private List<Spline> withDPoints(SvgElement path, List<Spline> drawn) {
        boolean bSpline = document.find(path.get("inkscape:path-effect"))
                .filter(effect -> effect.get("effect").equals("bspline"))
                .isPresent();
        List<Subpath> originals = PathData.parse(bSpline ? path.get("inkscape:original-d") : "");
        for (int i = 0; originals.size() == drawn.size() && i < drawn.size(); i++) {
            Spline original = originals.get(i).toSpline(originals.get(i).isClosed());
            drawn.set(i, InkscapeSpline.recover(original, drawn.get(i)).orElse(drawn.get(i)));
        }
        return drawn;
    }

    private void add(List<Curve> parts) {
        parts.forEach(part -> points += part.spline().points().size());
        Holes.append(curves, parts);
    }
}
