package org.splinetracer.internal.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.drawing.Drawing;

/** One pass over the files of a shard. The calling thread opens them and calls the listener; a pool does the work. */
final class BatchRun {
    private static final double NANOS_PER_SECOND = 1e9;

    private final Settings settings;
    private final Job.Reader reader;

    /** Empty if the results only go to the listener. */
    private final Optional<ResultWriter> writer;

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

    /** The number of finished files. A page counts as a fraction of its file. */
    private double finished;

    /** How many of the finished files needed work. Skipped ones would spoil the estimate of the time left. */
    private double workedOn;

    private boolean complete = true;

    BatchRun(Settings settings, Job.Reader reader, Optional<ResultWriter> writer, Batch.Listener listener) {
        this.settings = settings;
        this.writer = writer;
        this.listener = listener;
        this.reader = reader;
    }

    Summary over(List<InputFile> all) {
        List<InputFile> inputs = settings.get(BatchOptions.SHARD).of(all);
        int threads =
                settings.find(BatchOptions.THREADS).orElse(Runtime.getRuntime().availableProcessors());
        try (OrderedExecutor<Report> executor =
                new OrderedExecutor<>(threads, report -> receive(report, inputs.size()))) {
            for (InputFile input : inputs) {
                if (shouldContinue()) {
                    start(input, executor);
                }
            }
        }
        return new Summary(outcomes, complete);
    }

    private boolean shouldContinue() {
        complete &= !listener.isCancelled();
        return complete;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Failing to close a file that was only read changes no result.
    private void start(InputFile input, OrderedExecutor<Report> executor) {
        Job.Source source = Collections::emptyList;
        List<WorkUnit> units;
        try {
            source = reader.open(input);
            units = source.units();
        } catch (RuntimeException | OutOfMemoryError e) {
            // The failure goes through the executor like a result, so that the summary keeps its order.
            units = WorkUnit.whole(0, progress -> {
                throw e;
            });
        }
        List<CompletableFuture<Report>> reports = new ArrayList<>();
        double share = 1.0 / units.size();
        for (WorkUnit unit : units) {
            if (shouldContinue()) {
                reports.add(executor.add(unit.bytes, () -> perform(input, unit, share)));
            }
        }
        CompletableFuture.allOf(reports.toArray(new CompletableFuture<?>[0])).thenRun(source::close);
    }

    private Report perform(InputFile input, WorkUnit unit, double share) {
        Report report = new Report(share);
        List<ResultId> ids = new ArrayList<>();
        unit.suffixes.forEach(suffix -> ids.add(new ResultId(input, unit.page, suffix)));
        try {
            List<ResultId> known = unit.isSearch() ? new SignatureResults(ids.get(0), writer).recorded() : ids;
            List<Outcome> kept = new ArrayList<>();
            writer.ifPresent(folder -> known.forEach(id -> folder.existing(id).ifPresent(kept::add)));
            if (!kept.isEmpty() && kept.size() == known.size()) {
                report.outcomes.addAll(kept);
            } else if (unit.isSearch()) {
                search(unit, new SignatureResults(ids.get(0), writer), report);
            } else {
                work(unit, ids, report);
            }
        } catch (CancellationException e) {
            report.cancelled = true;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
            ids.subList(report.outcomes.size(), ids.size()).forEach(id -> report.outcomes.add(Outcome.failure(id, e)));
        }
        return report;
    }

    private void work(WorkUnit unit, List<ResultId> ids, Report report) {
        cancelling.checkpoint(0);
        long begun = System.nanoTime();
        List<Result> results = unit.work.apply(cancelling);
        double seconds = secondsSince(begun) / results.size();
        for (int i = 0; i < ids.size(); i++) {
            report.outcomes.add(write(ids.get(i), results.get(i), seconds));
            report.drawings.add(results.get(i).drawing);
        }
    }

    /** The first signature is written last, so that its record shows a later run that the page is complete. */
    private void search(WorkUnit unit, SignatureResults page, Report report) {
        cancelling.checkpoint(0);
        long begun = System.nanoTime();
        Map<ResultId, Result> results = page.make(unit, cancelling);
        double seconds = secondsSince(begun) / results.size();
        page.removeAllBut(results);
        List<Map.Entry<ResultId, Result>> entries = new ArrayList<>(results.entrySet());
        Outcome[] written = new Outcome[entries.size()];
        for (int i = written.length - 1; i >= 0; i--) {
            written[i] = write(entries.get(i).getKey(), entries.get(i).getValue(), seconds);
        }
        Collections.addAll(report.outcomes, written);
        results.values().forEach(result -> report.drawings.add(result.drawing));
    }

    private Outcome write(ResultId id, Result result, double seconds) {
        return writer.map(folder -> folder.write(id, result, seconds, cancelling))
                .orElseGet(() -> Outcome.done(id, result, seconds));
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
        String left =
                workedOn == 0 ? "" : ", " + duration(secondsSince(start) / workedOn * (files - finished)) + " left";
        listener.progress(
                finished / files, Math.round(finished) + " of " + files + (files == 1 ? " file" : " files") + left);
    }

    private static String duration(double seconds) {
        long minutes = Math.round(seconds / 60);
        if (minutes < 2) {
            return Math.round(seconds) + " s";
        }
        return minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / NANOS_PER_SECOND;
    }

    /** What one unit of work produced. */
    private static final class Report {
        /** The fraction of its file that the unit covers. */
        private final double share;

        private final List<Outcome> outcomes = new ArrayList<>();

        /** The drawing of each outcome, up to the first that failed. It is empty if all were skipped. */
        private final List<Drawing> drawings = new ArrayList<>();

        private boolean cancelled;

        Report(double share) {
            this.share = share;
        }
    }
}
