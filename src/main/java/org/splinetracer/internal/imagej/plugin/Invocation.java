package org.splinetracer.internal.imagej.plugin;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import ij.io.OpenDialog;
import ij.io.SaveDialog;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.plugin.frame.Recorder;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Option;
import org.splinetracer.base.Progress;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.imagej.Overlays;
import org.splinetracer.internal.imagej.widget.WrappedText;

/**
 * One run of a command. Whatever asks the user takes the answer from the macro's options in a scripted run, and throws
 * {@link CancellationException} if the user cancels. The answers make the recorded line.
 */
public final class Invocation {
    /** What each dialog showed last. A script never sees these, so it runs the same way everywhere. */
    private static final Map<String, Settings> REMEMBERED = new ConcurrentHashMap<>();

    /** The property of a chart that holds the ID of its image. */
    private static final String CHART_OF = "spline-tracer.chart-of";

    private final SplineCommand command;
    private final boolean scripted;
    private final boolean recorded;
    private final List<Runnable> results = new ArrayList<>();
    private final EscapeKey escape = new EscapeKey();
    private Settings settings;
    private boolean opensImage;
    private @Nullable ImagePlus image;

    Invocation(SplineCommand command, boolean scripted, Settings given) {
        this.command = command;
        this.scripted = scripted;
        settings = given;
        recorded = !scripted || Recorder.recordInMacros;
        if (recorded) {
            // ImageJ would record a command that failed, and loses track of one whose dialog lets others run.
            Recorder.disableCommandRecording();
        }
    }

    /** Whether a macro or script runs the command, so that no dialog may open. */
    public boolean isScripted() {
        return scripted;
    }

    /**
     * The image that was in front when this was first called. Call it before {@link #ask}.
     *
     * @throws SplineException if none is open
     */
    public ImagePlus image() {
        if (image == null) {
            image = acquireImage();
        }
        return image;
    }

    /**
     * The image in front; or, if that is a {@link #showChart chart}, the open image that it was made of. Its curves are
     * {@linkplain Overlays#refresh refreshed}.
     *
     * @throws SplineException if none is open
     */
    public static ImagePlus acquireImage() {
        ImagePlus current = WindowManager.getCurrentImage();
        if (current == null) {
            throw new SplineException("No image is open: open a scan first, or try Open Spline Sample.");
        }
        Object source = current.getProperty(CHART_OF);
        ImagePlus charted = source instanceof Integer ? WindowManager.getImage((Integer) source) : null;
        ImagePlus image = charted == null ? current : charted;
        Overlays.refresh(image);
        return image;
    }

    /** The values that the macro gave, and the user's answers so far. */
    public Settings settings() {
        return settings;
    }

    /** The command's options, from the macro or from a dialog with a field for each. */
    public Settings ask() {
        return ask(dialog -> {});
    }

    /** As {@link #ask()}; {@code setUp} may add to the dialog before it shows, and is not called without one. */
    public Settings ask(Consumer<OptionsDialog> setUp) {
        return ask(command.options(), setUp);
    }

    /** As {@link #ask(Consumer)}, with other fields than the command's options. Only those are ever recorded. */
    public Settings ask(List<Option<?>> fields, Consumer<OptionsDialog> setUp) {
        return askWith(fields, shown -> {
            OptionsDialog dialog = new OptionsDialog(title(), fields, shown);
            setUp.accept(dialog);
            return dialog.show(image == null ? null : image.getWindow());
        });
    }

    /** As {@link #ask}, with a dialog of the command's own. That takes the values to show, and gives none after Cancel. */
    public Settings askWith(List<Option<?>> fields, Function<Settings, Optional<Settings>> dialog) {
        if (!scripted) {
            Settings shown = REMEMBERED.getOrDefault(command.name(), Settings.DEFAULTS);
            Settings answers = dialog.apply(shown).orElseThrow(CancellationException::new);
            REMEMBERED.put(command.name(), answers);
            for (Option<?> field : fields) {
                settings = answers.isGiven(field) ? settings.withText(field, answers.text(field)) : settings;
            }
            if (image != null && image.getProcessor() == null) {
                throw new SplineException("The image was closed while the dialog was open.");
            } else if (image != null) {
                Overlays.refresh(image);
            }
        }
        return settings;
    }

    /** Notes a value that the user gave by other means than the option's own field, for the recorded line. */
    public <T> void answer(Option<T> option, T value) {
        settings = settings.with(option, value);
    }

    /** The file that {@code option} names, from the system's file chooser unless it is known already. */
    public Path fileToOpen(Option<Path> option) {
        if (!scripted && !settings.isGiven(option)) {
            OpenDialog chooser = new OpenDialog(title());
            choose(option, chooser.getDirectory(), chooser.getFileName());
        }
        return settings.get(option);
    }

    /** The file that {@code option} names, from the system's file chooser, which proposes a name and an extension. */
    public Path fileToSave(Option<Path> option, String name, String extension) {
        if (!scripted) {
            SaveDialog chooser = new SaveDialog(title(), name, extension);
            choose(option, chooser.getDirectory(), chooser.getFileName());
        }
        return settings.get(option);
    }

    private void choose(Option<Path> option, @Nullable String folder, @Nullable String name) {
        if (folder == null || name == null) {
            throw new CancellationException();
        }
        answer(option, Paths.get(folder, name));
    }

    /** Shows ImageJ's progress bar, and cancels at Esc. */
    public Progress progress() {
        if (!scripted) {
            IJ.resetEscape();
        }
        escape.listen();
        return new Progress() {
            @Override
            public void report(double fraction) {
                IJ.showProgress(fraction);
            }

            @Override
            public boolean isCancelled() {
                return IJ.escapePressed();
            }
        };
    }

    /** Writes a sentence that the user should not miss to the log. */
    public void note(String sentence) {
        IJ.log(title() + ": " + sentence);
    }

    /** Says why there is no result, where that is not a failure: in a message, or in a script's log. */
    public void alert(String sentence) {
        if (scripted) {
            note(sentence);
        } else {
            IJ.showMessage(title(), WrappedText.wrap(sentence));
        }
    }

    /** Shows a new image once the command's line is recorded: ImageJ records a window's opening as its selection. */
    public void show(ImagePlus result) {
        opensImage = true;
        afterwards(result::show);
    }

    /** Shows a picture of the {@link #image}'s curves. The next command goes on with those, though this is in front. */
    public void showChart(ImagePlus chart) {
        chart.setProperty(CHART_OF, image().getID());
        afterwards(chart::show);
    }

    /** As {@link #showChart(ImagePlus)}, in a window with a plot's buttons. */
    public void showChart(Plot chart) {
        int source = image().getID();
        afterwards(() -> {
            chart.show();
            chart.getImagePlus().setProperty(CHART_OF, source);
        });
    }

    /** Changes ImageJ's Results table, marks it as unsaved, and shows it. */
    public void showResults(Consumer<ResultsTable> change) {
        ResultsTable table = Analyzer.getResultsTable();
        change.accept(table);
        Analyzer.setUnsavedMeasurements(true);
        afterwards(() -> table.show("Results"));
    }

    /** Opens another kind of window as {@link #show} does. */
    public void afterwards(Runnable showing) {
        results.add(showing);
    }

    void finish() {
        record();
        results.forEach(Runnable::run);
    }

    /** Ends the run, whether it succeeded or not. */
    void close() {
        escape.stop();
        IJ.showProgress(1.0);
    }

    /** The name of the command, without its dots. */
    public String title() {
        return command.name().replace("...", "");
    }

    private void record() {
        if (!recorded || !Recorder.record) {
            return;
        }
        List<Option<?>> keys = new ArrayList<>(command.options());
        keys.removeIf(option -> !settings.isGiven(option) && !command.applies(option, settings));
        String options = Recorder.fixString(MacroOptions.format(settings, keys));
        String name = "\"" + command.name() + "\"";
        if (Recorder.scriptMode()) {
            Recorder.recordString("IJ.run(" + (image == null ? "" : "imp, ") + name + ", \"" + options + "\");\n");
            if (opensImage) {
                // The Recorder starts a script with the image in front, which may be none, unless it names
                // IJ.openImage.
                Recorder.recordString("imp = IJ.getImage();" + (image == null ? " // as from IJ.openImage\n" : "\n"));
            }
        } else {
            Recorder.recordString(
                    "run(" + name + (command.options().isEmpty() ? "" : ", \"" + options + "\"") + ");\n");
        }
    }
}
