package org.splinetracer.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.io.text.FileAccess;

/** One result under review. */
public final class ReviewItem {
    private final OutputRecord record;
    private final ResultId id;
    private final OutputFolder folder;
    private final Optional<Path> scans;
    private Optional<Result> loaded = Optional.empty();

    ReviewItem(OutputRecord record, OutputFolder folder, Optional<Path> scans) {
        this.record = record;
        this.folder = folder;
        this.scans = scans;
        id = record.id;
    }

    /** The file, with the page and the box. */
    public String label() {
        return id.label();
    }

    /** What the batch found, as a phrase. */
    public String describe() {
        return record.metrics.toString();
    }

    /** The page of the scan, from 1, or 0 for the whole file. */
    public int page() {
        return id.page;
    }

    /**
     * The scan's file.
     *
     * @throws SplineException if it has moved
     */
    public Path scan() {
        Path file = scans.map(moved -> FileNames.resolve(moved, id.input.name)).orElse(id.input.file);
        if (!Files.exists(file)) {
            throw new SplineException("The scan \"" + id.input.name + "\" is not at \"" + file
                    + "\": give the folder where the scans now are.");
        }
        return file;
    }

    /**
     * The curves as they were last written. Where the batch wrote no JSON, the same options trace them again.
     *
     * @throws SplineException if the scan has moved, or is no longer the one that was traced
     */
    public Drawing load(Progress progress) {
        Result traced = trace(progress);
        Path json = folder.output(id.stem(), Format.JSON);
        boolean written = BatchOptions.formats(record.settings).contains(Format.JSON) && Files.exists(json);
        Path stored = Files.exists(folder.mended(id)) ? folder.mended(id) : json;
        Drawing drawing = written || !stored.equals(json) ? DrawingFiles.read(stored) : traced.drawing;
        if (drawing.width() != traced.drawing.width() || drawing.height() != traced.drawing.height()) {
            throw changed();
        }
        loaded = Optional.of(traced.with(drawing));
        return drawing;
    }

    /** The box on the page that the {@link #load}ed curves are of, if they are of one. */
    public Optional<Region> box() {
        return loaded.flatMap(result -> result.box);
    }

    private Result trace(Progress progress) {
        try (Job.Source source = record.job.prepare(record.settings).open(scan())) {
            for (WorkUnit unit : source.units()) {
                int index = unit.suffixes.indexOf(id.suffix);
                if (index >= 0) {
                    List<Result> results = unit.work.apply(progress);
                    return results.get(index);
                }
            }
        }
        throw changed();
    }

    private SplineException changed() {
        return new SplineException("The scan \"" + FileAccess.name(scan())
                + "\" or its boxes have changed since the batch: run the batch again.");
    }

    /** Lets go of the scan, which a long review must not keep. */
    public void unload() {
        loaded = Optional.empty();
    }

    /** The mended curves come first, so that whatever fails afterwards, they are safe. */
    OutputRecord save(Drawing mended) {
        Result before = loaded.orElseThrow(() -> new IllegalStateException("an item is loaded before it is saved"));
        Result result = before.with(before.drawing.withCurves(mended.curves()));
        DrawingFiles.write(result.drawing, folder.mended(id), Format.JSON, Settings.DEFAULTS);
        new OutputFiles(id, folder, record.settings).writeAll(result);
        OutputRecord renewed =
                new OutputRecord(id, record.job, record.settings, ResultMetrics.of(result, Double.NaN), "");
        renewed.write(folder.record(id, record.job), folder.path);
        return renewed;
    }
}
