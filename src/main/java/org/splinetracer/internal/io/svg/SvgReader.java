package org.splinetracer.internal.io.svg;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.io.shape.Holes;
import org.splinetracer.internal.io.shape.Subpath;
import org.splinetracer.internal.io.text.TextFile;

/** Reads the shapes that an SVG file shows, in the order in which it paints them and in its root's user units. */
public final class SvgReader {
    private static final List<String> GROUPS = Arrays.asList("svg", "g", "a", "switch");

    private final SvgDocument document;
    private final StyleSheet sheet;
    private final Map<SvgElement, Long> leaves = new HashMap<>();
    private final List<Curve> curves = new ArrayList<>();
    private final Set<String> notes = new TreeSet<>();
    private long points;
    private int depth;

    private SvgReader(SvgDocument document) {
        this.document = document;
        sheet = new StyleSheet(document.css());
    }

    /**
     * The drawing in a file.
     *
     * @throws SplineException naming the line and the fault
     */
    public static Drawing read(TextFile file) throws IOException {
        return new SvgReader(SvgDocument.parse(file)).drawing();
    }

    private Drawing drawing() {
        SvgElement root = document.root();
        countLeaves(root, 1);
        SvgViewport page = within(root, () -> SvgViewport.UNKNOWN.inner(root, root));
        visit(root, root, Transforms.IDENTITY, Style.INITIAL, page);
        Drawing drawing = page.place(Drawing.of(curves), root);
        for (String note : notes) {
            drawing = drawing.withNote(note);
        }
        return drawing;
    }

    /** What is drawn in an element's place. A symbol is drawn only as what a clone shows. */
    private List<SvgElement> content(SvgElement element) {
        if (element.is("use")) {
            return document.find(element.get("href"))
                    .map(Collections::singletonList)
                    .orElse(Collections.emptyList());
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
        content.removeIf(child -> child.get("class").equals(SvgWriter.PEN_OUTLINE_CLASS));
        return element.is("switch") && content.size() > 1 ? content.subList(0, 1) : content;
    }

    /** Clones of clones let a small file show billions of shapes, or itself. Counting visits each element once. */
    private long countLeaves(SvgElement element, int level) {
        Limit.NESTING.check(level, "With its clones, the SVG");
        Long known = leaves.get(element);
        if (known != null) {
            return known;
        }
        long count = 0;
        for (SvgElement child : content(element)) {
            count += countLeaves(child, level + 1);
        }
        Limit.CURVES.check(count, "It");
        leaves.put(element, Math.max(1, count));
        return Math.max(1, count);
    }

    private void visit(SvgElement element, SvgElement parent, Affine outer, Style inherited, SvgViewport viewport) {
        Style style = inherited.with(sheet.declaredFor(element));
        if (!style.isDisplayed()) {
            return;
        }
        if ((element.get("clip-path") + element.get("mask")).contains("url(")) {
            notes.add("Clips and masks were not applied, so the curves are whole.");
        }
        Affine map =
                within(element, () -> Transforms.parse(element.get("transform")).then(outer));
        if (SvgShape.isShape(element.name)) {
            add(within(element, () -> shape(element, map, style, viewport)));
            return;
        }
        boolean nested = (element.is("svg") || element.is("symbol")) && element != document.root();
        SvgViewport inner =
                nested ? within(element, () -> viewport.inner(element, parent.is("use") ? parent : element)) : viewport;
        Affine toPage = within(element, () -> (nested ? inner.toParent() : offset(element, viewport)).then(map));
        Limit.NESTING.check(++depth, "With its clones, the SVG");
        for (SvgElement child : content(element)) {
            visit(child, element, toPage, style, inner);
        }
        depth--;
    }

    private static Affine offset(SvgElement element, SvgViewport viewport) {
        return element.is("use")
                ? Affine.translation(viewport.length(element.get("x"), 0), viewport.length(element.get("y"), 1))
                : Transforms.IDENTITY;
    }

    private static <T> T within(SvgElement element, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (SplineException e) {
            throw new SplineException(
                    "The <" + element.name + "> at line " + element.line + " is faulty. " + e.getMessage(), e);
        }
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
        int first = curves.size();
        for (Curve part : parts) {
            points += part.spline().points().size();
            OptionalInt shape = part.holeOf();
            curves.add(shape.isPresent() ? part.withHoleOf(OptionalInt.of(first + shape.getAsInt())) : part);
        }
        Limit.CURVES.check(curves.size(), "It");
        Limit.POINTS.check(points, "It");
    }
}
