package org.splinetracer.internal.imagej.batch;

import ij.IJ;
import ij.measure.ResultsTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.batch.Batch;
import org.splinetracer.internal.batch.BatchOptions;
import org.splinetracer.internal.batch.Job;
import org.splinetracer.internal.batch.Jobs;
import org.splinetracer.internal.batch.Outcome;
import org.splinetracer.internal.batch.Summary;
import org.splinetracer.internal.imagej.ResultsTables;
import org.splinetracer.internal.imagej.field.FileOptions;
import org.splinetracer.internal.imagej.plugin.Invocation;
import org.splinetracer.internal.imagej.plugin.OptionsDialog;
import org.splinetracer.internal.imagej.plugin.SplineCommand;
import org.splinetracer.internal.imagej.tracing.OptionScope;
import org.splinetracer.internal.numeric.Lists;
import org.splinetracer.options.FitOptions;
import org.splinetracer.options.TraceOptions;

/** Runs the command line's engine on a folder, and shows its summary. A file that fails stops no macro. */
public abstract class BatchCommand extends SplineCommand {
    static final Option<Path> INPUT = FileOptions.folder("input", "The folder to read, or one file.");
    static final Option<Path> OUTPUT =
            FileOptions.folder("output", "The folder for the results. It is made if needed.");

    private static final String TABLE = "Spline Batch Summary";

    private final Job job;

    private BatchCommand(String name, Job job) {
        super(name, Lists.concat(Arrays.asList(INPUT, OUTPUT), BatchOptions.ofRun(job)));
        this.job = job;
    }

    @Override
    protected final void execute(Invocation call) {
        Settings settings = call.ask(this::setUp);
        Path input = settings.get(INPUT);
        if (!Files.exists(input)) {
            throw new SplineException("There is no folder or file \"" + input + "\".");
        }
        Summary summary =
                Batch.run(job, Collections.singletonList(input), settings.get(OUTPUT), settings, new Watcher(call));
        ResultsTable table = new ResultsTable();
        ResultsTables.append(
                table,
                Outcome.COLUMNS,
                summary.outcomes().stream().map(Outcome::cells).collect(Collectors.toList()));
        if (!summary.isComplete()) {
            table.show(TABLE);
            call.note(summary + " Run it again with Skip existing to finish.");
            throw new CancellationException();
        }
        call.afterwards(() -> table.show(TABLE));
        call.afterwards(() -> IJ.showStatus(summary.toString()));
        call.note(summary.toString());
    }

    private void setUp(OptionsDialog dialog) {
        dialog.require(Lists.concat(Arrays.asList(INPUT, OUTPUT), BatchOptions.required(job)));
        BatchOptions.groups(job).forEach(dialog::fold);
        OptionScope.restrict(dialog, job.equals(Jobs.TRACE) ? TraceOptions.DECLARED : FitOptions.DECLARED);
    }

    /** Shows ImageJ's progress bar, logs what fails, and stops at Esc. */
    private static final class Watcher implements Batch.Listener {
        private final Invocation call;
        private final Progress progress;

        Watcher(Invocation call) {
            this.call = call;
            progress = call.progress();
        }

        @Override
        public void finished(Outcome outcome, Optional<Drawing> drawing) {
            if (!outcome.message().isEmpty()) {
                call.note(outcome.label() + ": " + outcome.message());
            }
        }

        @Override
        public void warn(String message) {
            call.note(message);
        }

        @Override
        public void progress(double fraction, String status) {
            progress.report(fraction);
            IJ.showStatus(status + ". Esc stops.");
        }

        @Override
        public boolean isCancelled() {
            return progress.isCancelled();
        }
    }

    /** Traces a folder of scans. */
    public static final class Trace extends BatchCommand {
        public Trace() {
            super("Batch Trace Splines...", Jobs.TRACE);
        }
    }

    /** Follows a folder of images through their clicks. */
    public static final class Follow extends BatchCommand {
        public Follow() {
            super("Batch Follow Splines...", Jobs.FOLLOW);
        }
    }

    /** Tracks curves through a folder of stacks. */
    public static final class Track extends BatchCommand {
        public Track() {
            super("Batch Track Splines...", Jobs.TRACK);
        }
    }

    /** Fits a folder of ROI sets and point lists. */
    public static final class Fit extends BatchCommand {
        public Fit() {
            super("Batch Fit Splines...", Jobs.FIT);
        }
    }
}
