package org.splinetracer.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.splinetracer.base.Progress;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.io.DrawingFiles;
import org.splinetracer.internal.io.Format;
import org.splinetracer.internal.io.text.FileAccess;

/** One result under review. */
public final class ReviewItem {
    final OutputRecord record;
    private final ResultId id;
    private final OutputFolder folder;
    private final Optional<Path> scans;
    private Optional<Result> loaded = Optional.empty();

    /** The digest of the scan when it was loaded. */
    private String scanDigest = "";

    ReviewItem(OutputRecord record, OutputFolder folder, Optional<Path> scans) {
        this.record = record;
        this.folder = folder;
        this.scans = scans;
        id = record.id;
    }

    /** Another result of the same review. */
    ReviewItem sibling(OutputRecord other) {
        return new ReviewItem(other, folder, scans);
    }

    /** The file, with the page and the box. */
    public String label() {
        return id.label();
    }

    /** What the batch found, with the reasons for doubt and without a full stop. */
    public String describe() {
        String reasons = record.metrics.flag().equals("doubtful") ? ": " + record.metrics.explain("") : "";
        return record.metrics + reasons.replaceFirst("\\.$", "");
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
     * The curves as they were last written. Where the batch wrote no JSON, the same options trace them again. Mended
     * curves also open on a changed scan of the same size, since no run can make them again.
     *
     * @throws SplineException if the scan has moved, or is no longer the one that was traced
     */
    public Drawing load(Progress progress) {
        Path mended = folder.mended(id.stem());
        scanDigest = Sha256.of(scan());
        if (!record.isOf(scanDigest) && !Files.exists(mended)) {
            throw changed();
        }
        Result traced = trace(progress);
        String json = OutputFolder.export(record.outputStem + id.suffix, Format.JSON);
        Drawing drawing = traced.drawing;
        if (Files.exists(mended)) {
            drawing = DrawingFiles.read(mended);
        } else if (record.lists(json) && Files.exists(folder.resolve(json))) {
            drawing = DrawingFiles.read(folder.resolve(json));
        }
        if (drawing.width() != traced.drawing.width() || drawing.height() != traced.drawing.height()) {
            throw changed();
        }
        loaded = Optional.of(traced.with(drawing));
        return drawing;
    }

    /** The box of a form that the {@link #load}ed curves were traced in, if there is one. */
    public Optional<Region> box() {
        return loaded.flatMap(result -> result.box);
    }

    /** Whether it comes from a search for signatures, so that it can be rejected and others added to its page. */
    public boolean isOfSearch() {
        return FormRegions.isSearch(record.settings);
    }

    /** Whether it only stands for a page on which no signature was found. */
    public boolean isUnsignedPage() {
        return isOfSearch() && !record.box.isPresent();
    }

    private Result trace(Progress progress) {
        if (isOfSearch()) {
            return signature(record.box, progress);
        }
        try (Job.Source source = record.job.prepare(record.settings).open(InputFile.of(scan(), id.input.name))) {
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

    /** The signature in a box of its page, or else the page without curves. */
    private Result signature(Optional<Region> box, Progress progress) {
        try (Job.Source source = record.job.prepare(record.settings).open(InputFile.of(scan(), id.input.name))) {
            WorkUnit unit = source.units().stream()
                    .filter(candidate -> candidate.page == id.page && candidate.isSearch())
                    .findFirst()
                    .orElseThrow(this::changed);
            if (box.isPresent()) {
                return unit.traceBox(box.get(), progress);
            }
            Result first = unit.work.apply(progress).get(0);
            Drawing none = first.drawing.withCurves(Collections.emptyList());
            return new Result(none, first.scan, Optional.empty(), Double.NaN, Double.NaN);
        }
    }

    /** Traces a box of its {@link #load}ed page, and writes that as a mended result under a new name. */
    Outcome add(Region box, ResultId name, ResultWriter writer, Progress progress) {
        Result traced = signature(Optional.of(box), progress);
        if (traced.drawing.curves().isEmpty()) {
            throw new SplineException("There is no handwriting in the box " + box + ".");
        }
        return writer.writeMended(record.renamed(name), traced, scanDigest);
    }

    private SplineException changed() {
        return new SplineException("The scan \"" + FileAccess.name(scan())
                + "\" or its boxes have changed since the batch: run the batch again.");
    }

    /** Releases the scan, so that a long review does not run out of memory. */
    public void unload() {
        loaded = Optional.empty();
    }

    Outcome save(Drawing mended, ResultWriter writer) {
        Result before = loaded.orElseThrow(() -> new IllegalStateException("an item is loaded before it is saved"));
        // A person has checked the curves, so the tracer's doubts are settled.
        Provenance checked = before.drawing.provenance().withDoubts(Collections.emptyList());
        return writer.writeMended(
                record, before.with(before.drawing.withCurves(mended.curves()).withProvenance(checked)), scanDigest);
    }
}
