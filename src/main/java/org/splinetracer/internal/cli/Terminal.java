package org.splinetracer.internal.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Standard output for results, and standard error for messages and, in an interactive terminal, a progress bar. */
final class Terminal {
    private static final int BAR_LENGTH = 30;

    final PrintWriter out;
    final PrintWriter err;
    private final boolean interactive;

    /** The length of the bar's line, while it shows. */
    private int shown;

    Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    /** This process's own streams. What is piped is UTF-8 in every locale. */
    @SuppressWarnings("SystemConsoleNull") // Before Java 22 a null console is the only sign of a pipe.
    static Terminal system() {
        Console console = System.console();
        if (console != null && isTerminal(console)) {
            return new Terminal(console.writer(), writer(FileDescriptor.err, errorCharset()), true);
        }
        Charset utf8 = StandardCharsets.UTF_8;
        return new Terminal(writer(FileDescriptor.out, utf8), writer(FileDescriptor.err, utf8), false);
    }

    /** A console of Windows has another encoding than its files, and from Java 18 the default is UTF-8 everywhere. */
    private static Charset errorCharset() {
        String name = System.getProperty("stderr.encoding", System.getProperty("sun.stderr.encoding"));
        return name != null && Charset.isSupported(name) ? Charset.forName(name) : Charset.defaultCharset();
    }

    /** Java 22 to 24 have a console even in a pipe, and a method to tell. */
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    private static PrintWriter writer(FileDescriptor stream, Charset charset) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset)));
    }

    /** Prints text that has its own line ends. */
    void result(String text) {
        clearBar();
        out.print(text);
        out.flush();
    }

    void message(String line) {
        clearBar();
        err.println(printable(line));
        err.flush();
    }

    /** Replaces control characters, since a file's name may hold line ends or a terminal's escape codes. */
    static String printable(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        text.chars().forEach(sign -> plain.append(Character.isISOControl(sign) ? '?' : (char) sign));
        return plain.toString();
    }

    void bar(double fraction, String status) {
        if (interactive) {
            int full = (int) (fraction * BAR_LENGTH);
            String line = "[" + repeated('#', full) + repeated('.', BAR_LENGTH - full) + "] " + status;
            clearBar();
            shown = line.length();
            err.print(line);
            err.flush();
        }
    }

    void clearBar() {
        if (shown > 0) {
            err.print("\r" + repeated(' ', shown) + "\r");
            err.flush();
            shown = 0;
        }
    }

    private static String repeated(char sign, int count) {
        char[] signs = new char[count];
        Arrays.fill(signs, sign);
        return new String(signs);
    }
}
