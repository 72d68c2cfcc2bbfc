package org.splinetracer.internal.io.image;

import java.awt.geom.AffineTransform;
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
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.splinetracer.internal.io.text.Units;

/** What a PDF's page shows, found without loading a font or decoding an image. Lengths are in the page's own units. */
final class PdfPage extends PDFStreamEngine {
    private static final List<String> PAINTING = Arrays.asList("S", "s", "f", "F", "f*", "B", "B*", "b", "b*", "sh");
    private static final List<String> SHOWING_TEXT = Arrays.asList("Tj", "TJ", "'", "\"");

    /** Scanners round a page's size and its image's differently, by up to this share. */
    private static final double SLACK = 0.01;

    /** Images that cover less than this share of a page are no scan of it. */
    private static final double SCANNED_SHARE = 0.5;

    /** An image under this share of their mean area is a stamp or a logo, which may be far finer than the scan. */
    private static final double STAMP_SHARE = 0.25;

    /** The resolution of a page that is no scan. */
    private static final double USUAL_DPI = 300;

    private final Rectangle2D sheet;
    private final List<PdfImage> images = new ArrayList<>();
    private final Set<COSStream> checkedForms = new HashSet<>();
    private long formsDrawn;
    private boolean hasMarks;

    PdfPage(PDPage page) throws IOException {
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
            hasMarks |= !annotation.isHidden() && annotation.getNormalAppearanceStream() != null;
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
            // Character recognition lays invisible text over a scan, which is no mark.
            hasMarks |= getGraphicsState().getTextState().getRenderingMode() != RenderingMode.NEITHER;
        } else {
            hasMarks |= PAINTING.contains(name);
        }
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
        AffineTransform place =
                getGraphicsState().getCurrentTransformationMatrix().createAffineTransform();
        PdfImage image = new PdfImage(pixels, place);
        if (image.isOpaque() && padded(image.bounds()).contains(sheet)) {
            images.clear();
            hasMarks = false;
        }
        images.add(image);
    }

    private static Rectangle2D padded(Rectangle2D box) {
        double pad = SLACK * Math.max(box.getWidth(), box.getHeight());
        return new Rectangle2D.Double(
                box.getX() - pad, box.getY() - pad, box.getWidth() + 2 * pad, box.getHeight() + 2 * pad);
    }

    /** Whether the page shows nothing at all. */
    boolean isEmpty() {
        return images.isEmpty() && !hasMarks;
    }

    /** The images that show. */
    List<PdfImage> images() {
        return images;
    }

    /** The page's only image, if the page shows nothing else and the image is neither tilted nor cropped. */
    Optional<PdfImage> scan() {
        return images.size() == 1 && !hasMarks
                ? Optional.of(images.get(0))
                        .filter(image -> image.isSquareOn() && padded(sheet).contains(image.bounds()))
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

    /** The width in pixels at that scale, before the page is turned. */
    long width() {
        return Math.round(sheet.getWidth() * scale());
    }

    long height() {
        return Math.round(sheet.getHeight() * scale());
    }
}
