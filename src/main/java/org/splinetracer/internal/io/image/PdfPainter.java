package org.splinetracer.internal.io.image;

import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.splinetracer.base.Limit;

/**
 * PDFBox's renderer, with the limits enforced also in what {@link PdfPage} does not enter: patterns, glyphs and
 * annotations.
 */
final class PdfPainter extends PDFRenderer {
    PdfPainter(PDDocument document) {
        super(document);
    }

    @Override
    protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
        return new PageDrawer(parameters) {
            @Override
            protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
                PdfStreams.checkInline(operator);
                super.processOperator(operator, operands);
            }

            /** PDFBox would only log a failure, and go on without the image. */
            @Override
            protected void operatorException(Operator operator, List<COSBase> operands, IOException e)
                    throws IOException {
                if (operator.getName().equals("Do")) {
                    throw e;
                }
                super.operatorException(operator, operands, e);
            }

            /** PDFBox asks for the level only to leave out forms below the fiftieth. Our limit is higher, and refuses. */
            @Override
            public int getLevel() {
                Limit.NESTING.check(super.getLevel(), "A page");
                return 0;
            }
        };
    }
}
