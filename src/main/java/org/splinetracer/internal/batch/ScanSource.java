package org.splinetracer.internal.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.internal.raster.Channels;
import org.splinetracer.internal.trace.Mismatch;
import org.splinetracer.internal.trace.Region;
import org.splinetracer.internal.trace.Traced;
import org.splinetracer.internal.trace.Tracer;
import org.splinetracer.options.TraceOptions;

/** An open image file. Each page of a document is a piece of its own, and a stack is one piece. */
final class ScanSource implements Job.Source {
    /** The decoded pixels, and the planes of floats and the masks that tracing makes of them. */
    private static final int MEMORY_PER_PIXEL = 24;

    private final Path file;
    private final Settings settings;
    private final FormRegions boxes;
    private final ScanReader reader;

    ScanSource(Path file, Settings settings, FormRegions boxes) {
        this.file = file;
        this.settings = settings;
        this.boxes = boxes;
        reader = ScanReader.open(file);
    }

    @Override
    public List<WorkUnit> pieces() {
        List<Integer> planes = chosenPlanes();
        if (reader.isStack() || reader.count() == 1) {
            return Collections.singletonList(piece(0, "", planes));
        }
        return planes.stream().map(this::page).collect(Collectors.toList());
    }

    private WorkUnit page(int plane) {
        return piece(plane + 1, FileNames.pageSuffix(plane + 1), Collections.singletonList(plane));
    }

    private List<Integer> chosenPlanes() {
        int channels = reader.channels();
        int channel = channels == 1 ? 1 : settings.find(TraceJob.CHANNEL).orElse(1);
        if (channel > channels) {
            throw noSuchChannel(channel, channels);
        }
        PageRanges pages = settings.get(TraceJob.PAGES);
        int count = reader.count() / channels;
        List<Integer> planes = new ArrayList<>();
        for (int page = 1; page <= count; page++) {
            if (pages.contains(page)) {
                planes.add((page - 1) * channels + channel - 1);
            }
        }
        if (planes.isEmpty()) {
            throw new SplineException("It has no page " + pages + ", only " + count + ".");
        }
        return planes;
    }

    private WorkUnit piece(int page, String suffix, List<Integer> planes) {
        List<String> suffixes = new ArrayList<>(boxes.suffixes());
        suffixes.replaceAll(suffix::concat);
        long bytes = MEMORY_PER_PIXEL * reader.pixels(planes.get(0));
        return new WorkUnit(page, suffixes, bytes, progress -> trace(planes, progress));
    }

    /** A result for each box, with the curves of all the planes. */
    private List<Result> trace(List<Integer> planes, Progress progress) {
        List<Result> results = trace(read(planes.get(0)), progress);
        for (int plane : planes.subList(1, planes.size())) {
            List<Result> more = trace(read(plane), progress);
            for (int box = 0; box < results.size(); box++) {
                results.set(box, results.get(box).plus(more.get(box)));
            }
        }
        return results;
    }

    private List<Result> trace(Scan scan, Progress progress) {
        TraceOptions options = TraceOptions.of(settings);
        List<Traced> found = boxes.regions.isEmpty()
                ? Collections.singletonList(Tracer.page(scan, options, progress))
                : Tracer.boxes(scan, boxes.regions, options, progress);
        List<Result> results = new ArrayList<>();
        for (Traced traced : found) {
            Optional<Region> box = boxes.regions.stream().skip(results.size()).findFirst();
            Mismatch off = traced.mismatch();
            results.add(new Result(described(traced.drawing()), Optional.of(scan), box, off.uncovered(), off.wrong()));
        }
        return results;
    }

    /** The drawing with what the tracer cannot know of how it was made. */
    private Drawing described(Drawing drawing) {
        Provenance made = drawing.provenance();
        String region = settings.get(FormRegions.REGION);
        Settings pathless = FormRegions.isFile(region)
                ? settings.with(FormRegions.REGION, FileNames.name(FileNames.typed(region)))
                : settings;
        Drawing recorded = drawing.withProvenance(Provenance.of(
                FileNames.name(file), made.command(), pathless.texts(Jobs.TRACE.options()), made.chosen()));
        return reader.channels() > 1 && !settings.isGiven(TraceJob.CHANNEL)
                ? recorded.withNote(
                        "Channel 1 of " + reader.channels() + " was traced; the channel option picks another.")
                : recorded;
    }

    /** Pages are decoded one at a time, and traced side by side. */
    private synchronized Scan read(int plane) {
        Scan scan = reader.read(plane);
        Optional<Integer> channel = settings.find(TraceJob.CHANNEL);
        Scan chosen = channel.isPresent() && reader.channels() == 1 ? colourOf(scan, channel.get()) : scan;
        return chosen.withCalibration(PixelSize.override(scan.calibration(), settings));
    }

    private static Scan colourOf(Scan scan, int channel) {
        int channels = Channels.count(scan);
        if (channel > channels) {
            throw noSuchChannel(channel, channels);
        }
        return channels == 1 ? scan : Channels.colour(scan, channel - 1);
    }

    private static SplineException noSuchChannel(int channel, int channels) {
        return new SplineException("It has no channel " + channel + ", only " + channels + ".");
    }

    @Override
    public void close() {
        reader.close();
    }
}
