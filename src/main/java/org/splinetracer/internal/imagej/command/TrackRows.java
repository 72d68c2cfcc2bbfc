package org.splinetracer.internal.imagej.command;

import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.List;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.imagej.Tables;
import org.splinetracer.internal.io.table.MeasurementTable;
import org.splinetracer.internal.trace.settle.Timeline;
import org.splinetracer.internal.trace.settle.Track;

/** A track's measurements, a row a frame: those of Measure Splines, and whether the object was lost. */
final class TrackRows {
    private static final String LOST = "lost";

    private TrackRows() {}

    /** Adds the rows, and removes those that an earlier run made of the same track. */
    static void put(ResultsTable table, String file, Track track, Drawing drawing, Timeline timeline) {
        for (int row = table.size() - 1; row >= 0 && table.columnExists(MeasurementTable.heading(LOST)); row--) {
            if (file.equals(table.getStringValue(MeasurementTable.heading("file"), row))
                    && track.name().equals(table.getStringValue(MeasurementTable.heading("name"), row))) {
                table.deleteRow(row);
            }
        }
        List<String> columns = new ArrayList<>(MeasurementTable.COLUMNS);
        columns.add(columns.indexOf("frame") + 1, LOST);
        int index = drawing.curves().indexOf(track.curves().get(0));
        List<Object> found = MeasurementTable.row(file, drawing, index);
        List<List<Object>> rows = new ArrayList<>();
        double interval = drawing.calibration().frameInterval();
        for (int frame = track.first(); frame <= track.last(); frame++) {
            boolean lost = !track.at(frame).isPresent();
            List<Object> row = lost ? blank(found) : new ArrayList<>(MeasurementTable.row(file, drawing, index++));
            // The slices of a plain stack are its frames here.
            set(row, "channel", timeline.at(frame).channel());
            set(row, "slice", timeline.at(frame).slice());
            set(row, "frame", frame);
            set(row, "time", interval > 0 ? (frame - 1) * interval : Double.NaN);
            row.add(columns.indexOf(LOST), lost ? 1 : 0);
            rows.add(row);
        }
        Tables.append(table, columns, rows);
    }

    private static List<Object> blank(List<Object> like) {
        List<Object> row = new ArrayList<>(like);
        row.replaceAll(cell -> cell instanceof Number ? Double.NaN : cell);
        return row;
    }

    private static void set(List<Object> row, String column, Object value) {
        row.set(MeasurementTable.COLUMNS.indexOf(column), value);
    }
}
