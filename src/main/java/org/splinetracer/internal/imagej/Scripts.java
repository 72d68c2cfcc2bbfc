package org.splinetracer.internal.imagej;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import java.awt.GraphicsEnvironment;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.splinetracer.base.SplineException;

/** The macro or script, if any, that the current thread runs. */
public final class Scripts {
    /** A macro reads a system property with {@code getInfo}, which needs no extension and works headless. */
    private static final String LAST_ERROR = "spline.error";

    private Scripts() {}

    /**
     * Whether nobody is there to answer a dialog. Empty options look like none, so the stack is searched for the call of
     * {@code IJ.run}. The name that ImageJ gives such a thread cannot tell, since a pooled thread keeps it afterwards.
     */
    public static boolean isRunning() {
        return Macro.getOptions() != null
                || GraphicsEnvironment.isHeadless()
                || isInside(frame -> frame.getClassName().equals(IJ.class.getName())
                        && frame.getMethodName().equals("run"))
                || macro().isPresent();
    }

    private static boolean isInside(Predicate<StackTraceElement> call) {
        return Arrays.stream(Thread.currentThread().getStackTrace()).anyMatch(call);
    }

    public static void setLastError(String message) {
        System.setProperty(LAST_ERROR, message);
    }

    /**
     * Stops the script, with the message in the log. ImageJ's own error dialog would wait for a click for ever in an
     * unattended run.
     */
    public static void stop(String source, String message) {
        setLastError(message);
        Optional<Interpreter> macro = macro();
        if (macro.isPresent()) {
            IJ.log("The macro stopped in line " + macro.get().getLineNumber() + ", at " + source + ": " + message);
            macro.get().setIgnoreErrors(true);
            macro.get().abort(message);
        } else {
            IJ.log(source + ": " + message);
            Macro.abort();
        }
    }

    /** The sentence for a failure. One that is not a fault of the input also goes to ImageJ, with its stack trace. */
    public static String explain(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "ImageJ ran out of memory: close some images, or give it more under Edit > Options > Memory.";
        } else if (failure instanceof SplineException || failure instanceof CancellationException) {
            return String.valueOf(failure.getMessage());
        }
        IJ.handleException(failure);
        return "Spline Tracer had an internal error: " + failure + ".";
    }

    /** The interpreter is global, so it counts only if this thread is inside it. */
    public static Optional<Interpreter> macro() {
        boolean inside = isInside(frame -> frame.getClassName().equals(Interpreter.class.getName()));
        return inside ? Optional.ofNullable(Interpreter.getInstance()) : Optional.empty();
    }
}
