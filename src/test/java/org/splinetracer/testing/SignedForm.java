package org.splinetracer.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.splinetracer.curve.Affine;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.image.Region;

/**
 * One copy of a printed form with three boxes, of which two are signed, as a sheet feeder scans it: A5 at 150 dpi,
 * shifted by up to 3 mm and skewed by up to 1.5°. The signatures hang over their boxes. Each seed is another copy.
 */
public final class SignedForm {
    public static final int WIDTH = 1240;
    public static final int HEIGHT = 874;
    public static final double PEN_WIDTH = 3;

    /** The boxes on the form as it was printed. The last stays empty. */
    public static final List<Region> BOXES = List.of(
            Region.rectangle("applicant", 90, 420, 480, 130),
            Region.rectangle("witness", 660, 420, 480, 130),
            Region.rectangle("office", 90, 640, 480, 130));

    private static final double DPI = 150;
    private static final double MOST_SHIFT = 18;
    private static final double MOST_SKEW = Math.toRadians(1.5);
    private static final double LETTER = 13;
    private static final double PRINT_WIDTH = 1.8;
    private static final int VIOLET = 0x9838b0;
    private static final float JPEG_QUALITY = 0.85f;

    private final long seed;
    private final Affine feed;
    private final List<Points> signatures = new ArrayList<>();

    public SignedForm(long seed) {
        this.seed = seed;
        // Close seeds give close first numbers.
        Random random = new Random(new Random(seed).nextLong());
        feed = Affine.translation(-WIDTH / 2.0, -HEIGHT / 2.0)
                .then(Affine.rotation(random.nextDouble(-MOST_SKEW, MOST_SKEW)))
                .then(Affine.translation(
                        WIDTH / 2.0 + random.nextDouble(-MOST_SHIFT, MOST_SHIFT),
                        HEIGHT / 2.0 + random.nextDouble(-MOST_SHIFT, MOST_SHIFT)));
        for (Region box : BOXES.subList(0, 2)) {
            double left = box.bounds().left() + random.nextDouble(-30, 110);
            double top = box.bounds().top() + random.nextDouble(-15, 45);
            signatures.add(
                    Shapes.signature(random.nextLong(), left, top, 420, 130).transformed(feed));
        }
    }

    /** The path of the pen in the first or the second box, in the pixels of the scan. */
    public Points signature(int box) {
        return signatures.get(box);
    }

    /** The copy signed in {@link Page#BLUE}, with a caption in each box and a stamp across each signature. */
    public Page stamped() {
        Page page = printed();
        for (Region box : BOXES) {
            page.stroke(
                    fed(Shapes.print(
                            box.bounds().top(),
                            box.bounds().left() + 12,
                            box.bounds().top() + 12,
                            220,
                            LETTER)),
                    PRINT_WIDTH,
                    Page.BLACK);
        }
        Random random = new Random(seed);
        stamp(page, 400 + random.nextInt(80), 500 + random.nextInt(30), Page.RED);
        stamp(page, 950 + random.nextInt(80), 500 + random.nextInt(30), VIOLET);
        return page.stroke(signatures, PEN_WIDTH, Page.BLUE).scanned();
    }

    /** The copy signed in the black of the print, with nothing else in the boxes. */
    public Page plain() {
        return printed().stroke(signatures, PEN_WIDTH, Page.BLACK).scanned();
    }

    private Page printed() {
        List<Points> print = new ArrayList<>(Shapes.print(0, 90, 70, 500, 2 * LETTER));
        for (int row = 0; row < 7; row++) {
            print.addAll(Shapes.print(row, 90, 150 + 30 * row, 1050, LETTER));
        }
        print.addAll(Shapes.print(7, 660, 700, 400, LETTER));
        List<Points> lines = new ArrayList<>(List.of(Shapes.line(90, 118, 1140, 118)));
        BOXES.forEach(box -> lines.add(Shapes.rectangle(
                box.bounds().left(),
                box.bounds().top(),
                box.bounds().width(),
                box.bounds().height())));
        return new Page(WIDTH, HEIGHT)
                .stroke(fed(print), PRINT_WIDTH, Page.BLACK)
                .stroke(fed(lines), 2, Page.BLACK);
    }

    private void stamp(Page page, double x, double y, int colour) {
        List<Points> stamp = new ArrayList<>(List.of(Shapes.circle(x, y, 70), Shapes.circle(x, y, 58)));
        stamp.addAll(Shapes.print(colour, x - 48, y - 10, 110, 20));
        page.stroke(fed(stamp), 3, colour);
    }

    private List<Points> fed(List<Points> lines) {
        return lines.stream().map(line -> line.transformed(feed)).toList();
    }

    /** Writes the {@link #stamped} copies as one PDF with a JPEG a page, as an office scanner does. */
    public static void writePdf(List<SignedForm> copies, Path file) throws IOException {
        PDRectangle size = new PDRectangle((float) (WIDTH * 72 / DPI), (float) (HEIGHT * 72 / DPI));
        try (PDDocument document = new PDDocument()) {
            for (SignedForm copy : copies) {
                PDPage page = new PDPage(size);
                document.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    content.drawImage(
                            JPEGFactory.createFromImage(document, copy.stamped().image(), JPEG_QUALITY),
                            0,
                            0,
                            size.getWidth(),
                            size.getHeight());
                }
            }
            document.save(file.toFile());
        }
    }
}
