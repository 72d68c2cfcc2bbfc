package org.splinetracer.internal.io.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.splinetracer.base.Progress;
import org.splinetracer.drawing.Curve;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Profile;
import org.splinetracer.internal.io.table.SampleTable;
import org.splinetracer.internal.io.text.CsvTable;
import org.splinetracer.options.ExportOptions;

/** Writes evenly spaced samples of each curve. */
public final class CsvWriter {
    private CsvWriter() {}

    public static void write(Drawing drawing, ExportOptions options, Writer out, Progress progress) throws IOException {
        SampleTable table = new SampleTable(drawing);
        out.write(CsvTable.row(table.columns()));
        for (int i = 0; i < drawing.curves().size(); i++) {
            progress.checkpoint((double) i / drawing.curves().size());
            Curve curve = drawing.curves().get(i);
            for (List<Object> row : table.rows(i, profile(drawing, curve, options))) {
                out.write(CsvTable.row(row));
            }
        }
    }

    private static Profile profile(Drawing drawing, Curve curve, ExportOptions options) {
        if (options.samples().isPresent()) {
            return Profile.ofLandmarks(drawing, curve, options.samples().get());
        }
        return options.spacing()
                .map(step -> Profile.ofStep(drawing, curve, step))
                .orElseGet(() -> Profile.of(drawing, curve));
    }
}
