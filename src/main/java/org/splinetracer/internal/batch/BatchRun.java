package org.splinetracer.internal.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Drawing;

/** One pass over the files of a shard. The calling thread opens them and tells the listener; others do the work. */
final class BatchRun {
    private static final double NANOS_PER_SECOND = 1e9;

    private final Settings settings;
    private final Job.Reader reader;
    private final ResultSink destination;
    private final Batch.Listener listener;
    private final List<Outcome> outcomes = new ArrayList<>();
    private final long start = System.nanoTime();

    private final Progress cancelling = new Progress() {
        @Override
        public void report(double fraction) {}

        @Override
        public boolean isCancelled() {
            return listener.isCancelled();
        }
    };

    /** In files, of which a page is a part. Those that needed no work say nothing of the time that the rest will take. */
    private double finished;

    private double workedOn;
    private boolean complete = true;

    BatchRun(Job job, Settings settings, ResultSink destination, Batch.Listener listener) {
        this.settings = settings;
        this.destination = destination;
        this.listener = listener;
        reader = job.prepare(settings);
    }

    Summary over(List<InputFile> all) {
        List<InputFile> inputs = settings.get(BatchOptions.SHARD).of(all);
        int threads =
                settings.find(BatchOptions.THREADS).orElse(Runtime.getRuntime().availableProcessors());
        try (OrderedExecutor<Report> pipeline =
                new OrderedExecutor<>(threads, report -> receive(report, inputs.size()))) {
            for (InputFile input : inputs) {
                if (goesOn()) {
                    start(input, pipeline);
                }
            }
        }
        return new Summary(outcomes, complete);
    }

    private boolean goesOn() {
        complete &= !listener.isCancelled();
        return complete;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Failing to close a file that was only read changes no result.
    private void start(InputFile input, OrderedExecutor<Report> pipeline) {
        Job.Source source = Collections::emptyList;
        List<WorkUnit> pieces;
        try {
            source = reader.open(input.file);
            pieces = source.pieces();
        } catch (RuntimeException | OutOfMemoryError e) {
            // It fails in its turn, so that the summary keeps its order.
            pieces = WorkUnit.whole(0, progress -> {
                throw e;
            });
        }
        List<CompletableFuture<Report>> reports = new ArrayList<>();
        double share = 1.0 / pieces.size();
        for (WorkUnit piece : pieces) {
            if (goesOn()) {
                reports.add(pipeline.add(piece.bytes, () -> perform(input, piece, share)));
            }
        }
        CompletableFuture.allOf(reports.toArray(new CompletableFuture<?>[0])).thenRun(source::close);
    }

    private Report perform(InputFile input, WorkUnit piece, double share) {
        Report report = new Report(share);
        List<ResultId> targets = new ArrayList<>();
        piece.suffixes.forEach(suffix -> targets.add(new ResultId(input, piece.page, suffix)));
        try {
            targets.forEach(target -> destination.existing(target).ifPresent(report.outcomes::add));
            if (report.outcomes.size() < targets.size()) {
                report.outcomes.clear();
                work(piece, targets, report);
            }
        } catch (CancellationException e) {
            report.cancelled = true;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
            targets.subList(report.outcomes.size(), targets.size())
                    .forEach(target -> report.outcomes.add(Outcome.failure(target, e)));
        }
        return report;
    }

    private void work(WorkUnit piece, List<ResultId> targets, Report report) {
        cancelling.checkpoint(0);
        long begun = System.nanoTime();
        List<Result> results = piece.work.apply(cancelling);
        double seconds = secondsSince(begun) / results.size();
        for (int i = 0; i < targets.size(); i++) {
            report.outcomes.add(destination.deliver(targets.get(i), results.get(i), seconds));
            report.drawings.add(results.get(i).drawing);
        }
    }

    private void receive(Report report, int files) {
        complete &= !report.cancelled;
        for (int i = 0; i < report.outcomes.size(); i++) {
            Outcome outcome = report.outcomes.get(i);
            boolean made = outcome.status() == Outcome.Status.DONE;
            outcomes.add(outcome);
            listener.finished(outcome, made ? Optional.of(report.drawings.get(i)) : Optional.empty());
        }
        finished += report.share;
        workedOn += report.drawings.isEmpty() ? 0 : report.share;
        String left = workedOn == 0
                ? ""
                : ", " + Words.duration(secondsSince(start) / workedOn * (files - finished)) + " left";
        listener.progress(finished / files, Math.round(finished) + " of " + Words.count(files, "file") + left);
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / NANOS_PER_SECOND;
    }

    /** What came of one piece. */
    private static final class Report {
        /** The part of its file that the piece is. */
        private final double share;

        private final List<Outcome> outcomes = new ArrayList<>();

        /** Those of the first outcomes, as far as they were made. */
        private final List<Drawing> drawings = new ArrayList<>();

        private boolean cancelled;

        Report(double share) {
            this.share = share;
        }
    }
}
