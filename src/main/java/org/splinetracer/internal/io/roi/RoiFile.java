package org.splinetracer.internal.io.roi;

import ij.gui.Roi;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.io.json.SplineJson;
import org.splinetracer.internal.io.text.DamagedRecords;
import org.splinetracer.internal.io.text.FileAccess;

/** The content of one of ImageJ's {@code .roi} files, or of a zip of them. */
public final class RoiFile {
    static final String EXTENSION = ".roi";

    /** What the zip of an Excel, an OpenDocument or a Numbers spreadsheet holds. */
    private static final String SPREADSHEET_ENTRY = "xl/.*|content\\.xml|Index/Tables/.*";

    private final List<Roi> rois = new ArrayList<>();

    /** The image's size and calibration, which a set that we wrote keeps in the zip's comment. */
    private Drawing blank = Drawing.of(Collections.emptyList());

    private final DamagedRecords damaged = new DamagedRecords();

    private RoiFile() {}

    /**
     * The ROIs of a file as regions, each under its name. A damaged one refuses the file, since a batch would otherwise
     * lack that region on every page.
     *
     * @throws SplineException naming the file and the cause
     */
    public static List<Region> regions(Path file) {
        return FileAccess.read(file, () -> {
            RoiFile content = read(file);
            content.damaged.requireNone();
            return content.rois.stream().map(RoiShapes::region).collect(Collectors.toList());
        });
    }

    /** Reads a file, whatever its name. A failure doesn't name it. */
    public static RoiFile read(Path file) throws IOException {
        String signature = FileAccess.signature(file);
        RoiFile content = new RoiFile();
        if (signature.startsWith(RoiBytes.SIGNATURE)) {
            Limit.FILE_BYTES.check(Files.size(file), "It");
            content.add(Files.readAllBytes(file), FileAccess.name(file));
        } else if (signature.startsWith("PK")) {
            // Any byte is a character in Latin-1; a name that is marked as UTF-8 is still read so.
            try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
                content.addAll(zip);
            } catch (ZipException | IllegalArgumentException e) {
                throw new SplineException("The zip is damaged or cut short; copy or save it again.", e);
            }
        } else {
            throw new SplineException("It is neither an ImageJ ROI nor a zip of them.");
        }
        return content;
    }

    /** The points of each ROI. */
    public List<PointList> pointLists() {
        List<String> notes = damaged.notes(rois);
        return RoiShapes.pointLists(rois, null).stream()
                .map(list -> list.withCalibration(blank.calibration()).withNotes(notes))
                .collect(Collectors.toList());
    }

    /** The curves of {@link SplineRois#toCurves}, with a note on those that are not the splines that were stored. */
    public Drawing drawing() {
        Drawing drawing = damaged.reportIn(blank.withCurves(SplineRois.toCurves(rois, null)));
        for (Roi roi : rois) {
            if (!SplineRois.isSpline(roi)) {
                drawing = drawing.withNote("ROIs that are not splines keep their own shapes, straight edges included."
                        + " For smooth curves and their curvature, fit them.");
            } else if (!SplineRois.isExact(roi)) {
                drawing = drawing.withNote("Splines whose ROIs were reshaped have been refitted.");
            }
        }
        return drawing;
    }

    private void addAll(ZipFile zip) throws IOException {
        Limit.CURVES.check(zip.size(), "It");
        List<ZipEntry> entries = zip.stream().filter(RoiFile::isRoi).collect(Collectors.toList());
        Limit.FILE_BYTES.check(
                (long) entries.stream().mapToDouble(ZipEntry::getSize).sum(), "Unpacked, it");
        String comment = zip.getComment();
        if (comment != null && comment.startsWith("{") && comment.contains("\"spline-tracer\"")) {
            try {
                blank = SplineJson.read(comment);
            } catch (SplineException e) {
                damaged.add(
                        new SplineException("The zip's comment is damaged.", e),
                        "The image's size and calibration were left out.");
            }
        } else if (entries.isEmpty()) {
            if (zip.stream().anyMatch(entry -> entry.getName().matches(SPREADSHEET_ENTRY))) {
                throw FileAccess.spreadsheet();
            }
            throw new SplineException("The zip holds no " + EXTENSION + " files.");
        }
        for (ZipEntry entry : entries) {
            try {
                add(unpacked(zip, entry), baseName(entry));
            } catch (SplineException | ZipException | EOFException e) {
                damaged.add(
                        new SplineException(
                                "The entry \"" + entry.getName() + "\" is not an ImageJ ROI, or is damaged.", e),
                        "It was left out.");
            }
        }
    }

    /** The archiver of macOS adds a hidden twin of each file. */
    private static boolean isRoi(ZipEntry entry) {
        return entry.getName().toLowerCase(Locale.ROOT).endsWith(EXTENSION)
                && !baseName(entry).startsWith("._");
    }

    private static String baseName(ZipEntry entry) {
        return entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
    }

    /** No more than the size that the entry declares is unpacked, and only if it starts as a ROI does. */
    private static byte[] unpacked(ZipFile zip, ZipEntry entry) throws IOException {
        byte[] signature = RoiBytes.SIGNATURE.getBytes(StandardCharsets.US_ASCII);
        try (DataInputStream in = new DataInputStream(zip.getInputStream(entry))) {
            for (byte expected : signature) {
                if (in.read() != expected || entry.getSize() < signature.length) {
                    throw new ZipException("wrong signature");
                }
            }
            byte[] bytes = Arrays.copyOf(signature, (int) entry.getSize());
            in.readFully(bytes, signature.length, bytes.length - signature.length);
            CRC32 sum = new CRC32();
            sum.update(bytes);
            if (sum.getValue() != entry.getCrc()) {
                throw new ZipException("wrong checksum");
            }
            return bytes;
        }
    }

    /** As in ImageJ, a ROI without a name takes the name of its file. A spline without a name stays nameless. */
    private void add(byte[] bytes, String fileName) throws IOException {
        Roi roi = RoiBytes.decode(bytes);
        if (roi.getName() == null && !SplineRois.isSpline(roi)) {
            roi.setName(fileName.replaceFirst("(?i)\\.roi$", ""));
        }
        rois.add(roi);
    }
}
