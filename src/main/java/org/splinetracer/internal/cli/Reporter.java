package org.splinetracer.internal.cli;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.internal.batch.Batch;
import org.splinetracer.internal.batch.Outcome;
import org.splinetracer.internal.batch.ResultMeasurements;
import org.splinetracer.internal.io.table.MeasurementTable;
import org.splinetracer.internal.io.text.CsvTable;

/** Prints each result as it comes: a line about it or, for {@code measure}, its rows. */
final class Reporter implements Batch.Listener {
    private final Command command;
    private final Settings settings;
    private final Terminal terminal;
    private final BooleanSupplier interrupted;
    private final Set<String> warned = new HashSet<>();
    private boolean headerPrinted;
    private boolean unmeasured;

    Reporter(Command command, Settings settings, Terminal terminal, BooleanSupplier interrupted) {
        this.command = command;
        this.settings = settings;
        this.terminal = terminal;
        this.interrupted = interrupted;
    }

    @Override
    public void finished(Outcome outcome, Optional<Drawing> drawing) {
        if (!command.writesFiles()) {
            drawing.ifPresent(made -> printMeasurements(outcome, made));
        } else if (outcome.status() != Outcome.Status.FAILED) {
            String chosen =
                    drawing.map(made -> chosen(made.provenance().chosen())).orElse("");
            terminal.result(Terminal.printable(outcome.label() + ": " + outcome.describe() + chosen) + "\n");
        }
        if (!outcome.message().isEmpty()) {
            terminal.message(outcome.label() + ": " + outcome.message());
        }
    }

    private String chosen(Map<String, String> values) {
        StringJoiner list = new StringJoiner(", ", " (chosen: ", ")").setEmptyValue("");
        values.forEach((option, value) -> list.add(option + " " + value));
        return command == Command.CONVERT ? "" : list.toString();
    }

    private void printMeasurements(Outcome outcome, Drawing drawing) {
        StringBuilder rows = new StringBuilder(headerPrinted ? "" : CsvTable.row(MeasurementTable.columns(settings)));
        try {
            ResultMeasurements.rows(outcome, drawing, settings).forEach(row -> rows.append(CsvTable.row(row)));
        } catch (SplineException e) {
            unmeasured = true;
            terminal.message(outcome.label() + ": " + e.getMessage());
            return;
        }
        headerPrinted = true;
        terminal.result(rows.toString());
        MeasurementTable.warning(drawing, settings).filter(warned::add).ifPresent(terminal::message);
    }

    /** Whether a file was read but could not be measured, as when its image is missing. */
    boolean hasUnmeasured() {
        return unmeasured;
    }

    @Override
    public void warn(String message) {
        terminal.message(message);
    }

    @Override
    public void progress(double fraction, String status) {
        terminal.bar(fraction, status);
    }

    @Override
    public boolean isCancelled() {
        return interrupted.getAsBoolean();
    }
}
