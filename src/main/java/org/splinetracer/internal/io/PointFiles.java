package org.splinetracer.internal.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.internal.io.json.GeoJsonReader;
import org.splinetracer.internal.io.points.PointTable;
import org.splinetracer.internal.io.roi.RoiFile;
import org.splinetracer.internal.io.shape.Polylines;
import org.splinetracer.internal.io.text.FileAccess;
import org.splinetracer.internal.io.text.TextFile;

/** Reads ordered points from tables, ImageJ's ROI files, GeoJSON and the ink annotations of a PDF. */
public final class PointFiles {
    public static final List<String> EXTENSIONS =
            Collections.unmodifiableList(Arrays.asList("csv", "tsv", "txt", "xls", "roi", "zip", "geojson"));

    /** How a file of Excel 2003 and before starts. ImageJ's tables of text are named .xls too. */
    private static final String OLD_EXCEL = "\320\317\021\340";

    private PointFiles() {}

    /** Whether a file found in a folder is worth trying. */
    public static boolean hasPointExtension(Path file) {
        return EXTENSIONS.contains(FileAccess.extension(file));
    }

    /**
     * One list for each curve in the file, whose format is known by its content.
     *
     * @throws SplineException naming the file and the cause
     */
    public static List<PointList> read(Path file) {
        return FileAccess.read(
                file, () -> DrawingFiles.isRoiFile(file) ? RoiFile.read(file).pointLists() : readText(file));
    }

    private static List<PointList> readText(Path file) throws IOException {
        if (ScanReader.isPdf(file)) {
            return Polylines.pointLists(ScanReader.inkAnnotations(file));
        } else if (ScanReader.isImage(file)) {
            throw new SplineException("It is a picture and holds no points; trace it.");
        } else if (FileAccess.signature(file).startsWith(OLD_EXCEL)) {
            throw FileAccess.spreadsheet();
        }
        TextFile text = TextFile.of(file);
        boolean json = text.firstCharacter() == '{' || text.firstCharacter() == '[';
        return json && GeoJsonReader.isGeoJson(text)
                ? Polylines.pointLists(GeoJsonReader.read(text))
                : PointTable.read(text);
    }
}
