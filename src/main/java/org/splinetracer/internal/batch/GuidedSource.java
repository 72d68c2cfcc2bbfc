package org.splinetracer.internal.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Position;
import org.splinetracer.drawing.Provenance;
import org.splinetracer.drawing.Scan;
import org.splinetracer.internal.io.image.ScanReader;

/**
 * An open image file with the {@link CompanionFile} that says what to follow or track. The whole file is one unit of
 * work.
 */
abstract class GuidedSource implements Job.Source {
    /** The companion file. */
    final Path guide;

    final Settings settings;
    final ScanReader reader;
    final ChannelReader channel;

    private final Job job;
    private final InputFile input;

    GuidedSource(Job job, InputFile input, Settings settings) {
        this.job = job;
        this.input = input;
        this.settings = settings;
        guide = job.companion.get().of(input, settings);
        reader = ScanReader.open(input.file);
        channel = new ChannelReader(reader, settings);
    }

    abstract Result work(Progress progress);

    @Override
    public final List<WorkUnit> units() {
        return WorkUnit.whole(ChannelReader.MEMORY_PER_PIXEL * reader.pixels(0), this::work);
    }

    /** The number, from 1, of a position among the channel's planes. A file with one axis may give it any name. */
    final int planeOf(Position position) {
        int slice = Math.max(1, position.slice());
        int frame = Math.max(1, position.frame());
        boolean hyperstack = reader.slices() > 1 && reader.frames() > 1;
        int plane = hyperstack ? (frame - 1) * reader.slices() + slice : Math.max(slice, frame);
        if (channel.count() > 1 && (plane > channel.count() || (hyperstack && slice > reader.slices()))) {
            throw new SplineException(
                    "It has no plane " + position + ", which \"" + FileNames.name(guide) + "\" names.");
        }
        return Math.min(plane, channel.count());
    }

    final SplineException emptyGuide() {
        return new SplineException("There are no curves in \"" + FileNames.name(guide) + "\".");
    }

    /** A result with the files' names and the batch's options in its provenance. */
    final Result result(Drawing drawing, Scan scan) {
        Provenance made = drawing.provenance();
        Map<String, String> asked =
                settings.with(job.companion.get().option, FileNames.name(guide)).texts(job.options);
        Drawing recorded =
                drawing.withProvenance(Provenance.of(FileNames.name(input.file), job.command, asked, made.chosen())
                        .withDoubts(made.doubts()));
        return new Result(channel.withNotes(recorded), Optional.of(scan), Optional.empty(), Double.NaN, Double.NaN);
    }

    @Override
    public final void close() {
        reader.close();
    }
}
