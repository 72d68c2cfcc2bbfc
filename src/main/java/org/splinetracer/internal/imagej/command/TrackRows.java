package org.splinetracer.internal.imagej.command;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.ImagePlanes;
import org.splinetracer.internal.imagej.ResultsTables;
import org.splinetracer.internal.io.table.CurveRows;
import org.splinetracer.internal.io.table.MeasurementTable;
import org.splinetracer.internal.track.Timeline;
import org.splinetracer.internal.track.Track;

/** A track's measurements, a row a frame: those of Measure Splines, and whether the object was lost or touched itself. */
final class TrackRows {
    private static final String LOST = "lost";

    private static final List<String> LEADING = Arrays.asList("file", "name", "frame", "time", LOST, "length", "area");

    private TrackRows() {}

    /** Adds the rows, and removes those that an earlier run made of the same track. */
    static void put(ResultsTable table, ImagePlus image, Track track, Drawing drawing, Timeline timeline) {
        String file = image.getTitle();
        for (int row = table.size() - 1; row >= 0 && table.columnExists(MeasurementTable.heading(LOST)); row--) {
            if (file.equals(table.getStringValue(MeasurementTable.heading("file"), row))
                    && track.name().equals(table.getStringValue(MeasurementTable.heading("name"), row))) {
                table.deleteRow(row);
            }
        }
        CurveRows measured = new CurveRows(file, drawing, new ImagePlanes(image), Settings.DEFAULTS);
        int index = drawing.curves().indexOf(track.curves().get(0));
        Map<String, Object> blank = cells(measured, index);
        blank.put("doubtful", 0);
        blank.replaceAll((column, cell) -> cell instanceof Number ? Double.NaN : cell);
        List<List<Object>> rows = new ArrayList<>();
        double interval = drawing.calibration().frameInterval();
        for (int frame = track.first(); frame <= track.last(); frame++) {
            boolean lost = !track.at(frame).isPresent();
            Map<String, Object> row = lost ? new LinkedHashMap<>(blank) : cells(measured, index++);
            row.put("channel", timeline.at(frame).channel());
            row.put("slice", timeline.at(frame).slice());
            // The slices of a plain stack are its frames here.
            row.put("frame", frame);
            row.put("time", interval > 0 ? (frame - 1) * interval : Double.NaN);
            row.put(LOST, lost ? 1 : 0);
            row.put("doubtful", track.isDoubtful(frame) ? 1 : 0);
            rows.add(new ArrayList<>(row.values()));
        }
        ResultsTables.append(table, new ArrayList<>(blank.keySet()), rows);
    }

    private static Map<String, Object> cells(CurveRows rows, int index) {
        Map<String, Object> cells = new LinkedHashMap<>();
        LEADING.forEach(column -> cells.put(column, 0));
        Iterator<Object> measured = rows.row(index).iterator();
        CurveRows.columns(Settings.DEFAULTS).forEach(column -> cells.put(column, measured.next()));
        // A curve's number changes whenever another track gains a frame.
        cells.remove("curve");
        return cells;
    }
}
