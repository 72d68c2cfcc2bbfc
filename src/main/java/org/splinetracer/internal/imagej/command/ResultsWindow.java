package org.splinetracer.internal.imagej.command;

import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.util.function.Consumer;
import org.splinetracer.internal.imagej.Invocation;

/** Puts a command's measurements in ImageJ's Results window. */
final class ResultsWindow {
    private ResultsWindow() {}

    /** Changes ImageJ's Results table, marks it as unsaved, and shows it. */
    static void deliver(Invocation call, Consumer<ResultsTable> change) {
        ResultsTable results = Analyzer.getResultsTable();
        change.accept(results);
        Analyzer.setUnsavedMeasurements(true);
        call.afterwards(() -> results.show("Results"));
    }
}
