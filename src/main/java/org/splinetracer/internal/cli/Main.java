package org.splinetracer.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.splinetracer.base.Settings;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.batch.Batch;
import org.splinetracer.internal.batch.FileNames;
import org.splinetracer.internal.batch.Outcome;
import org.splinetracer.internal.batch.Summary;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of the command line. */
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int WRONG_USAGE = 2;

    private final Terminal terminal;
    private final BooleanSupplier interrupted;

    Main(Terminal terminal, BooleanSupplier interrupted) {
        this.terminal = terminal;
        this.interrupted = interrupted;
    }

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        AtomicBoolean interrupted = new AtomicBoolean();
        CompletableFuture<Integer> exitCode = new CompletableFuture<>();
        // After Ctrl-C, Java exits as soon as its shutdown hooks return, so this one waits for the batch to stop.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            interrupted.set(true);
            exitCode.join();
        }));
        try {
            exitCode.complete(new Main(Terminal.system(), interrupted::get).run(arguments));
        } finally {
            exitCode.complete(FAILED);
        }
        System.exit(exitCode.join());
    }

    /** Does what the arguments say, and gives the exit code. */
    int run(String... arguments) {
        CommandLine parser =
                ArgumentParser.parser(arguments).setOut(terminal.out).setErr(terminal.err);
        try {
            ParseResult parsed = parser.parseArgs(arguments);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return DONE;
            } else if (!parsed.hasSubcommand()) {
                parser.usage(terminal.err);
                return WRONG_USAGE;
            }
            return run(parsed.subcommand());
        } catch (ParameterException e) {
            if (e.getCommandLine().equals(parser) && lacksCommand(arguments)) {
                terminal.message("A command must come first, one of: "
                        + String.join(", ", parser.getSubcommands().keySet()) + ".");
            } else {
                terminal.message(String.valueOf(e.getMessage()));
                UnmatchedArgumentException.printSuggestions(e, terminal.err);
            }
            terminal.message("See: " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
            return WRONG_USAGE;
        } finally {
            terminal.out.flush();
            terminal.err.flush();
        }
    }

    /** Whether the first argument is a file or an option, rather than a mistyped command. */
    private static boolean lacksCommand(String... arguments) {
        return arguments[0].startsWith("-") ? arguments.length > 1 : !arguments[0].matches("[\\p{L}-]+");
    }

    private int run(ParseResult parsed) {
        Command command = (Command) parsed.commandSpec().userObject();
        Settings settings;
        Path output;
        List<Path> given = new ArrayList<>();
        try {
            settings = ArgumentParser.settings(command, parsed);
            output = FileNames.typed(parsed.matchedOptionValue(ArgumentParser.OUT, "."));
            for (String name : parsed.matchedPositionalValue(0, new String[0])) {
                given.add(FileNames.typed(name));
            }
        } catch (SplineException e) {
            throw new ParameterException(parsed.commandSpec().commandLine(), e.getMessage(), e);
        }
        try {
            Reporter reporter = new Reporter(command, settings, terminal, interrupted);
            int code = conclude(
                    command.writesFiles()
                            ? Batch.run(command.job(), given, output, settings, reporter)
                            : Batch.read(command.job(), given, settings, reporter));
            return reporter.hasUnmeasured() ? FAILED : code;
        } catch (SplineException e) {
            terminal.message(String.valueOf(e.getMessage()));
            return FAILED;
        }
    }

    private int conclude(Summary summary) {
        terminal.clearBar();
        if (!summary.isComplete()) {
            terminal.message(summary + " Run it again with --skip-existing to finish.");
        } else if (summary.outcomes().stream().anyMatch(Main::isNoteworthy)
                && summary.outcomes().size() > 1) {
            terminal.message(summary.toString());
        }
        if (terminal.out.checkError()) {
            terminal.message("Standard output could not be written: the disk is full, or the pipe was closed.");
            return FAILED;
        }
        return summary.isComplete() && summary.count(Outcome.Status.FAILED) == 0 ? DONE : FAILED;
    }

    private static boolean isNoteworthy(Outcome outcome) {
        return outcome.status() != Outcome.Status.DONE || !outcome.flag().isEmpty();
    }
}
