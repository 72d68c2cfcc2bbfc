package org.splinetracer.internal.imagej.plugin;

import ij.IJ;
import ij.Macro;
import ij.plugin.PlugIn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.splinetracer.base.Option;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.imagej.OverlayStore;
import org.splinetracer.internal.imagej.Recovery;
import org.splinetracer.internal.imagej.Scripts;
import org.splinetracer.internal.imagej.hooks.CommandHook;

/**
 * A menu command. A subclass declares its options and does its work; this class gives it the same behaviour as every
 * other: options from a dialog or a macro, a recorded line, and one sentence for a failure.
 */
public abstract class SplineCommand implements PlugIn {
    /** What a script does after a command has failed. */
    public enum OnError {
        STOP,
        CONTINUE
    }

    /** The key that every command takes. A wrong key or value stops the macro regardless. */
    public static final Option<OnError> ON_ERROR = Option.choice(
            "on-error", OnError.STOP, "Whether a failure stops the macro, or is left for the macro to read.");

    private final String name;
    private final List<Option<?>> options;

    /**
     * @param name as it stands in the menu and in plugins.config
     * @param options in the order of the dialog
     */
    protected SplineCommand(String name, List<Option<?>> options) {
        this.name = name;
        this.options = Collections.unmodifiableList(new ArrayList<>(options));
    }

    public final String name() {
        return name;
    }

    public final List<Option<?>> options() {
        return options;
    }

    /** Does the work. Bad input is a {@link SplineException}, thrown before anything is changed. */
    protected abstract void execute(Invocation call);

    /** Whether an option matters, given the others. The recorded line leaves out the defaults of those that don't. */
    protected boolean applies(Option<?> option, Settings settings) {
        return true;
    }

    @Override
    public final void run(String unused) {
        CommandHook.install();
        boolean crashed = Recovery.start() && !name.equals(Recovery.COMMAND);
        boolean scripted = Scripts.isRunning();
        run(scripted);
        if (crashed && scripted) {
            OverlayStore.warn(
                    "ImageJ ended with curves that were not saved. " + Recovery.COMMAND + " brings them back.");
        } else if (crashed) {
            IJ.doCommand(Recovery.COMMAND);
        }
    }

    private void run(boolean scripted) {
        Settings given;
        try {
            given = scripted ? parseMacroOptions() : Settings.DEFAULTS;
        } catch (SplineException e) {
            Scripts.stop(name, Scripts.explain(e));
            return;
        }
        Invocation call = new Invocation(this, scripted, given);
        try {
            Scripts.setLastError("");
            execute(call);
            call.finish();
        } catch (CancellationException e) {
            IJ.showStatus("Cancelled.");
            if (scripted) {
                Scripts.stop(name, "It was cancelled.");
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            fail(call, e, given.get(ON_ERROR));
        } finally {
            call.close();
        }
    }

    private Settings parseMacroOptions() {
        List<Option<?>> keys = new ArrayList<>(options);
        keys.add(ON_ERROR);
        String text = Macro.getOptions();
        return MacroOptions.parse(text == null ? "" : text, keys);
    }

    private void fail(Invocation call, Throwable failure, OnError onError) {
        if (Macro.MACRO_CANCELED.equals(failure.getMessage())) {
            return;
        }
        String message = Scripts.explain(failure);
        if (!call.isScripted()) {
            call.alert(message);
        } else if (onError == OnError.STOP) {
            Scripts.stop(name, message);
        } else {
            Scripts.setLastError(message);
        }
    }
}
