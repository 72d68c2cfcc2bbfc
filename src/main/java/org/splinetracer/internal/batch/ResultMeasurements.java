package org.splinetracer.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Calibration;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.table.MeasureOptions;
import org.splinetracer.internal.io.table.MeasuredImage;
import org.splinetracer.internal.io.table.MeasurementTable;
import org.splinetracer.internal.numeric.Lists;

/** Measures the results of a batch, each on its own image. */
public final class ResultMeasurements {
    static final Option<String> IMAGE = Option.text(
            "image",
            "FOLDER|FILE",
            text -> text,
            "The image whose intensities are measured, or a folder with an image of each input's name.");

    static final List<Option<?>> OPTIONS = Lists.concat(MeasureOptions.DECLARED, Arrays.asList(IMAGE));

    private ResultMeasurements() {}

    /** Refuses options that cannot work for any file. */
    static void check(Job job, Settings settings) {
        MeasurementTable.check(settings, job.readsScans() || settings.isGiven(IMAGE));
        if (settings.isGiven(IMAGE) && !Files.exists(FileNames.typed(settings.get(IMAGE)))) {
            throw new SplineException("There is no image or folder \"" + settings.get(IMAGE) + "\".");
        }
    }

    /**
     * The rows of a result that a {@link Batch.Listener} was given.
     *
     * @throws SplineException if its image is missing, or does not suit it
     */
    public static List<List<Object>> rows(Outcome outcome, Drawing drawing, Settings settings) {
        return rows(outcome.id(), Result.of(drawing), settings, Progress.NONE);
    }

    static List<List<Object>> rows(ResultId id, Result result, Settings settings, Progress progress) {
        if (!settings.isGiven(IMAGE)) {
            return MeasurementTable.rows(
                    id.label(), result.drawing, all -> true, source(id, result), settings, progress);
        }
        Path given = FileNames.typed(settings.get(IMAGE));
        Path file = Files.isDirectory(given) ? MeasuredImageFile.find(given, id.input, result.drawing) : given;
        try (MeasuredImageFile image = new MeasuredImageFile(file, id, result.drawing)) {
            Drawing drawing = result.drawing;
            // ROIs and tables of points know nothing of their image.
            if (drawing.width() == 0 && drawing.calibration().equals(Calibration.PIXELS)) {
                Scan first = image.first();
                drawing = drawing.withSize(first.width(), first.height()).withCalibration(first.calibration());
            }
            return MeasurementTable.rows(id.label(), drawing, all -> true, image, settings, progress);
        }
    }

    /** The input, if it is a scan. The plane that is still in memory is not read again. */
    private static MeasuredImage source(ResultId id, Result result) {
        return (position, channel) -> {
            if (!result.scan.isPresent()
                    || (channel == 0 && result.scan.get().position().equals(position))) {
                return result.scan;
            }
            try (MeasuredImageFile image = new MeasuredImageFile(id.input.file, id, result.drawing)) {
                return image.plane(position, channel);
            }
        };
    }
}
