package org.splinetracer.internal.io.image;

import java.awt.geom.AffineTransform;
import java.awt.geom.GeneralPath;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.pdfbox.contentstream.PDFStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.contentstream.operator.state.Concatenate;
import org.apache.pdfbox.contentstream.operator.state.Restore;
import org.apache.pdfbox.contentstream.operator.state.Save;
import org.apache.pdfbox.contentstream.operator.text.SetTextRenderingMode;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.PDXObject;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDInlineImage;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationInk;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.internal.io.text.Units;

/** What a PDF's page shows, found without loading a font or decoding an image. Lengths are in the page's own units. */
final class PdfPage extends PDFStreamEngine {
    private static final List<String> PAINTING = Arrays.asList("S", "s", "f", "F", "f*", "B", "B*", "b", "b*", "sh");
    private static final List<String> PATH_STEPS = Arrays.asList("m", "l", "c", "v", "y");
    private static final List<String> SHOWING_TEXT = Arrays.asList("Tj", "TJ", "'", "\"");

    /** A scanner's rounding of the page's size and of its image's differs, by up to this share. */
    private static final double SLACK = 0.01;

    /** Images that cover less than this share of a page are no scan of it. */
    private static final double SCANNED_SHARE = 0.5;

    /** An image under this share of their mean area is a stamp or a logo, which may be far finer than the scan. */
    private static final double STAMP_SHARE = 0.25;

    /** The resolution of a page that is not a scan. */
    private static final double USUAL_DPI = 300;

    private final PDPage page;
    private final Rectangle2D sheet;
    private final List<PdfImage> images = new ArrayList<>();
    private final Set<COSStream> checkedForms = new HashSet<>();
    private final List<PDAnnotationInk> inks = new ArrayList<>();

    /** The path that is being built, with a chord for each curve. That is close enough to tell whether it crops an image. */
    private final GeneralPath path = new GeneralPath();

    private boolean cropped;
    private long formsDrawn;
    private boolean hasMarks;

    PdfPage(PDPage page) throws IOException {
        this.page = page;
        PDRectangle box = page.getCropBox();
        sheet = new Rectangle2D.Double(box.getLowerLeftX(), box.getLowerLeftY(), box.getWidth(), box.getHeight());
        addOperator(new Save(this));
        addOperator(new Restore(this));
        addOperator(new Concatenate(this));
        addOperator(new SetTextRenderingMode(this));
        checkContents(page.getCOSObject().getItem(COSName.CONTENTS));
        PdfFileParser.checkNesting(page);
        processPage(page);
        for (PDAnnotation annotation : page.getAnnotations()) {
            if (!annotation.isHidden() && !annotation.isNoView()) {
                hasMarks |= annotation instanceof PDAnnotationInk || annotation.getNormalAppearanceStream() != null;
                if (annotation instanceof PDAnnotationInk) {
                    inks.add((PDAnnotationInk) annotation);
                }
            }
        }
    }

    /** PDFBox would take a page whose drawing commands cannot be found for a blank one. */
    private static void checkContents(@Nullable COSBase contents) throws IOException {
        COSBase found = contents instanceof COSObject ? ((COSObject) contents).getObject() : contents;
        COSArray parts = found instanceof COSArray ? (COSArray) found : new COSArray();
        if ((found == null && contents != null)
                || IntStream.range(0, parts.size()).anyMatch(i -> parts.getObject(i) == null)) {
            throw new IOException("the page's contents are missing");
        }
    }

    @Override
    public void saveGraphicsState() {
        Limit.NESTING.check(getGraphicsStackSize(), "A page");
        super.saveGraphicsState();
    }

    @Override
    protected void unsupportedOperator(Operator operator, List<COSBase> operands) throws IOException {
        String name = operator.getName();
        if (name.equals("Do") && !operands.isEmpty() && operands.get(0) instanceof COSName) {
            draw(getResources().getXObject((COSName) operands.get(0)));
        } else if (name.equals("BI") && operator.getImageData() != null) {
            PdfStreams.checkInline(operator);
            add(new PDInlineImage(operator.getImageParameters(), operator.getImageData(), getResources()));
        } else if (SHOWING_TEXT.contains(name)) {
            // Character recognition lays invisible text over a scan, which is not a mark.
            hasMarks |= getGraphicsState().getTextState().getRenderingMode() != RenderingMode.NEITHER;
        } else {
            hasMarks |= PAINTING.contains(name);
            followPath(name, operands);
        }
    }

    private void followPath(String name, List<COSBase> operands) {
        float[] n = new COSArray(operands).toFloatArray();
        if (name.equals("re") && n.length == 4) {
            path.append(
                    toPage().createTransformedShape(new PDRectangle(n[0], n[1], n[2], n[3]).toGeneralPath()), false);
        } else if (PATH_STEPS.contains(name) && n.length >= 2) {
            Point2D end = transformedPoint(n[n.length - 2], n[n.length - 1]);
            if (name.equals("m") || path.getCurrentPoint() == null) {
                path.moveTo(end.getX(), end.getY());
            } else {
                path.lineTo(end.getX(), end.getY());
            }
        } else if ((name.equals("W") || name.equals("W*")) && path.getCurrentPoint() != null) {
            path.setWindingRule(name.equals("W") ? Path2D.WIND_NON_ZERO : Path2D.WIND_EVEN_ODD);
            getGraphicsState().intersectClippingPath(new GeneralPath(path));
        } else if (name.equals("n") || PAINTING.contains(name)) {
            path.reset();
        }
    }

    private AffineTransform toPage() {
        return getGraphicsState().getCurrentTransformationMatrix().createAffineTransform();
    }

    /** PDFBox would only log a failure, and go on without the image. */
    @Override
    protected void operatorException(Operator operator, List<COSBase> operands, IOException e) throws IOException {
        if (operator.getName().equals("Do")) {
            throw e;
        }
        super.operatorException(operator, operands, e);
    }

    private void draw(@Nullable PDXObject object) throws IOException {
        if (object == null) {
            throw new IOException("an image is missing");
        } else if (object instanceof PDImageXObject) {
            add((PDImageXObject) object);
        } else if (object instanceof PDFormXObject) {
            increaseLevel();
            Limit.NESTING.check(getLevel(), "A page");
            // Forms that each draw the next twice multiply as an SVG's clones do.
            Limit.CURVES.check(++formsDrawn, "With its forms, a page");
            if (checkedForms.add(object.getCOSObject())) {
                PdfFileParser.checkNesting((PDFormXObject) object);
            }
            showForm((PDFormXObject) object);
            decreaseLevel();
        }
    }

    private void add(PDImage pixels) {
        PdfImage image = new PdfImage(pixels, toPage());
        Rectangle2D inner = padded(image.bounds().createIntersection(sheet), -SLACK);
        boolean clipped =
                !inner.isEmpty() && !getGraphicsState().getCurrentClippingPath().contains(inner);
        if (!clipped && image.isOpaque() && padded(image.bounds(), SLACK).contains(sheet)) {
            images.clear();
            hasMarks = false;
            cropped = false;
        }
        cropped |= clipped;
        images.add(image);
    }

    private static Rectangle2D padded(Rectangle2D box, double share) {
        double pad = share * Math.max(box.getWidth(), box.getHeight());
        return new Rectangle2D.Double(
                box.getX() - pad, box.getY() - pad, box.getWidth() + 2 * pad, box.getHeight() + 2 * pad);
    }

    /** Whether the page shows nothing at all. */
    boolean isEmpty() {
        return images.isEmpty() && !hasMarks;
    }

    /** The ink annotations that show, which are the strokes of a pen on a tablet. */
    List<PDAnnotationInk> inks() {
        return inks;
    }

    /** The images that show. */
    List<PdfImage> images() {
        return images;
    }

    /** The page's only image, if the page shows nothing else and the image is neither tilted nor cropped. */
    Optional<PdfImage> scan() {
        return images.size() == 1 && !hasMarks && !cropped
                ? Optional.of(images.get(0))
                        .filter(image ->
                                image.isSquareOn() && padded(sheet, SLACK).contains(image.bounds()))
                : Optional.empty();
    }

    /** The pixels for each unit at which to paint the page: those of its finest image, if it is a scan in layers. */
    double scale() {
        double covered = images.stream().mapToDouble(PdfImage::area).sum();
        return covered < SCANNED_SHARE * area()
                ? USUAL_DPI / Units.POINTS_PER_INCH
                : images.stream()
                        .filter(image -> image.area() >= STAMP_SHARE * covered / images.size())
                        .mapToDouble(PdfImage::density)
                        .max()
                        .orElse(1);
    }

    private double area() {
        return sheet.getWidth() * sheet.getHeight();
    }

    /** The width of the painted page in pixels. */
    long width() {
        return Math.round((isTurned() ? sheet.getHeight() : sheet.getWidth()) * scale());
    }

    long height() {
        return Math.round((isTurned() ? sheet.getWidth() : sheet.getHeight()) * scale());
    }

    private boolean isTurned() {
        return page.getRotation() % 180 != 0;
    }

    /** The length of the page's unit. */
    double unitMillimetres() {
        return page.getUserUnit() * Units.MM_PER_INCH / Units.POINTS_PER_INCH;
    }

    /** The calibration of the painted page. */
    Calibration calibration() {
        return Resolution.ofPage(scale(), scale(), unitMillimetres());
    }

    /** The map from the page's units to the pixels of the painted page. */
    AffineTransform toPixels() {
        AffineTransform turn = AffineTransform.getQuadrantRotateInstance(page.getRotation() / 90);
        turn.scale(scale(), -scale());
        Rectangle2D seen = turn.createTransformedShape(sheet).getBounds2D();
        turn.preConcatenate(AffineTransform.getTranslateInstance(-seen.getX(), -seen.getY()));
        return turn;
    }
}
