package org.splinetracer.internal.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.image.Region;
import org.splinetracer.internal.ink.layout.BlankForm;
import org.splinetracer.internal.io.image.BlankFile;
import org.splinetracer.internal.io.image.ScanReader;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.internal.trace.Mismatch;
import org.splinetracer.internal.trace.Traced;
import org.splinetracer.internal.trace.Tracer;
import org.splinetracer.options.TraceOptions;

/** An open image file. Each page of a document is a unit of work, and so is a whole stack. */
final class ScanSource implements Job.Source {
    private static final Option<PageRanges> PAGES = Option.text(
                    "pages",
                    "LIST",
                    PageRanges::parse,
                    "The pages of a document, or the planes of a stack's channel, such as 1,3-5,9-.")
            .withDefault(PageRanges.ALL);

    static final List<Option<?>> OPTIONS =
            Lists.concat(TraceOptions.DECLARED, Arrays.asList(FormRegions.REGION, PAGES, ChannelReader.CHANNEL));

    private final Path file;
    private final Settings settings;
    private final FormRegions boxes;
    private final Optional<BlankForm> blank;
    private final ScanReader reader;
    private final ChannelReader channel;

    private ScanSource(Path file, Settings settings, FormRegions boxes, Optional<BlankForm> blank) {
        this.blank = blank;
        this.file = file;
        this.settings = settings;
        this.boxes = boxes;
        reader = ScanReader.open(file);
        channel = new ChannelReader(reader, settings);
    }

    static Job.Reader reader(Settings settings) {
        FormRegions boxes = FormRegions.of(settings);
        Optional<BlankForm> blank = BlankFile.read(TraceOptions.of(settings));
        return input -> new ScanSource(input.file, settings, boxes, blank);
    }

    @Override
    public List<WorkUnit> units() {

        List<Integer> planes = chosenPlanes();
        OptionalInt firstMissing = planes.stream()
                .filter(reader::isMissing)
                .mapToInt(plane -> plane / reader.channels())
                .findFirst();
        planes.removeIf(reader::isMissing);
        List<WorkUnit> units = new ArrayList<>();
        // Signatures are not looked for through a stack, so each of its planes counts as a page.
        if ((!reader.isStack() || FormRegions.isSearch(settings)) && reader.count() > 1) {
            planes.forEach(plane -> units.add(page(plane)));
        } else if (!planes.isEmpty()) {
            units.add(unit(0, "", planes));
        }
        if (firstMissing.isPresent() || !settings.isGiven(PAGES)) {
            int page = firstMissing.orElse(channel.count()) + 1;
            reader.missingPart().ifPresent(loss -> units.add(failure(page, loss)));
        }
        return units;
    }

    /** What was cut off the file fails as one unit, under the number of its first page. */
    private static WorkUnit failure(int page, String loss) {
        return new WorkUnit(page, Collections.singletonList(FileNames.pageSuffix(page)), 0, progress -> {
            throw new SplineException(loss);
        });
    }

    private WorkUnit page(int plane) {
        return unit(plane + 1, FileNames.pageSuffix(plane + 1), Collections.singletonList(plane));
    }

    private List<Integer> chosenPlanes() {
        PageRanges pages = settings.get(PAGES);
        int count = channel.count();
        List<Integer> planes = new ArrayList<>();
        for (int page = 1; page <= count; page++) {
            if (pages.contains(page)) {
                planes.add(channel.indexOf(page));
            }
        }
        if (planes.isEmpty()) {
            throw new SplineException(reader.missingPart().orElse("It has no page " + pages + ", only " + count + "."));
        }
        return planes;
    }

    private WorkUnit unit(int page, String suffix, List<Integer> planes) {
        List<String> suffixes = new ArrayList<>(boxes.suffixes());
        suffixes.replaceAll(suffix::concat);
        // The ridge filter holds the image at several scales.
        long factor = settings.get(TraceOptions.MODE) == TraceOptions.Mode.NETWORK ? 2 : 1;
        long bytes = factor * ChannelReader.MEMORY_PER_PIXEL * reader.pixels(planes.get(0));
        if (FormRegions.isSearch(settings)) {
            return new WorkUnit(
                    page,
                    suffixes,
                    bytes,
                    progress -> signatures(planes.get(0), Optional.empty(), progress),
                    (box, progress) -> signatures(planes.get(0), Optional.of(Collections.singletonList(box)), progress)
                            .get(0));
        }
        return new WorkUnit(page, suffixes, bytes, progress -> trace(planes, progress));
    }

    private List<Result> signatures(int plane, Optional<List<Region>> given, Progress progress) {
        Scan scan = channel.read(plane);
        return Tracer.signatures(scan, given, TraceOptions.of(settings), blank, progress).stream()
                .map(traced -> result(traced, scan, traced.box()))
                .collect(Collectors.toList());
    }

    /** A result for each box, with the curves of all the planes. */
    private List<Result> trace(List<Integer> planes, Progress progress) {
        List<Result> results = trace(channel.read(planes.get(0)), progress);
        for (int plane : planes.subList(1, planes.size())) {
            List<Result> more = trace(channel.read(plane), progress);
            for (int box = 0; box < results.size(); box++) {
                results.set(box, results.get(box).plus(more.get(box)));
            }
        }
        return results;
    }

    private List<Result> trace(Scan scan, Progress progress) {
        TraceOptions options = TraceOptions.of(settings);
        List<Traced> found = boxes.regions.isEmpty()
                ? Collections.singletonList(Tracer.page(scan, options, blank, progress))
                : Tracer.boxes(scan, boxes.regions, options, blank, progress);
        List<Result> results = new ArrayList<>();
        for (Traced traced : found) {
            results.add(result(
                    traced, scan, boxes.regions.stream().skip(results.size()).findFirst()));
        }
        return results;
    }

    private Result result(Traced traced, Scan scan, Optional<Region> box) {
        Mismatch off = traced.mismatch();
        return new Result(withProvenance(traced.drawing()), Optional.of(scan), box, off.uncovered(), off.wrong());
    }

    /** Adds the file's name and the batch's options to the provenance, since the tracer knows neither. */
    private Drawing withProvenance(Drawing drawing) {
        Provenance made = drawing.provenance();
        String region = settings.get(FormRegions.REGION);
        Settings pathless = FormRegions.isFile(region)
                ? settings.with(FormRegions.REGION, FileNames.name(FileNames.typed(region)))
                : settings;
        if (settings.isGiven(TraceOptions.BLANK)) {
            pathless = pathless.with(
                    TraceOptions.BLANK, settings.get(TraceOptions.BLANK).getFileName());
        }
        Drawing recorded = drawing.withProvenance(
                Provenance.of(FileNames.name(file), made.command(), pathless.texts(Jobs.TRACE.options), made.chosen())
                        .withRemoved(made.removed())
                        .withDoubts(made.doubts()));

        return channel.withNotes(recorded);
    }

    @Override
    public void close() {
        reader.close();
    }
}
