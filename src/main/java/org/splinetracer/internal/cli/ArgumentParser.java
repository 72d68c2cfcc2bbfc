package org.splinetracer.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.splinetracer.base.Option;
import org.splinetracer.base.Product;
import org.splinetracer.base.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Builds picocli's parser and help from the declared options, and turns parsed flags into settings. */
final class ArgumentParser {
    /** How the user started the program. The launchers say so by this property. */
    static final String PROGRAM = System.getProperty("spline-tracer.program", "java -jar spline-tracer-cli.jar");

    static final String OUT = "--out";

    private static final int HELP_WIDTH = 110;

    private ArgumentParser() {}

    /** The parser. Only the command that the arguments name gets its options, since building all would slow the start. */
    static CommandLine parser(String... arguments) {
        CommandSpec program =
                withHelp(CommandSpec.create().name(PROGRAM), "Turns scans and points into C2 cubic splines.");
        program.usageMessage()
                .footer(
                        "",
                        "COMMAND --help gives a command's options and examples.",
                        "Exit codes: 0 if every file was processed, 1 if some file failed, 2 for wrong usage.");
        for (Command command : Command.values()) {
            CommandSpec spec = withHelp(CommandSpec.wrapWithoutInspection(command), command.description);
            if (arguments.length > 0 && arguments[0].equals(command.toString())) {
                addOptions(spec, command);
            }
            program.addSubcommand(command.toString(), spec);
        }
        return new CommandLine(program)
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setOverwrittenOptionsAllowed(true);
    }

    private static CommandSpec withHelp(CommandSpec spec, String description) {
        spec.version(Product.NAME + " " + Product.VERSION)
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Shows this help.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Shows the version.")
                        .build())
                .usageMessage()
                .description(description)
                .width(HELP_WIDTH)
                .sortOptions(false)
                .abbreviateSynopsis(true);
        return spec;
    }

    private static void addOptions(CommandSpec spec, Command command) {
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("FILES_OR_FOLDERS")
                .arity("1..*")
                .required(true)
                .type(String[].class)
                .description("The input files and folders. The outputs keep a folder's structure.")
                .build());
        if (command.writesFiles()) {
            spec.addOption(OptionSpec.builder("-o", OUT)
                    .paramLabel("DIR")
                    .type(String.class)
                    .description("The folder for the outputs. By default the current one.")
                    .build());
        }
        command.options().forEach(option -> spec.addOption(flag(option)));
        List<String> footer = new ArrayList<>();
        command.examples().forEach(example -> footer.add("  " + command + " " + example));
        spec.usageMessage().footerHeading("%nExamples:%n").footer(footer.toArray(new String[0]));
    }

    private static OptionSpec flag(Option<?> option) {
        OptionSpec.Builder flag = OptionSpec.builder(
                option.spellings().stream().map(name -> "--" + name).toArray(String[]::new));
        String help = option.help().replace("%", "%%");
        if (option.kind() == Option.Kind.FLAG) {
            return flag.type(boolean.class).description(help).build();
        }
        String usual = option.defaultValue().isPresent() ? " Default: " + Settings.DEFAULTS.text(option) + "." : "";
        return flag.type(String.class)
                .paramLabel(option.syntax())
                .description(help + usual)
                .build();
    }

    /**
     * The values of the flags that were given.
     *
     * @throws org.splinetracer.base.SplineException if one is not a value of its option
     */
    static Settings settings(Command command, ParseResult parsed) {
        Settings settings = Settings.DEFAULTS;
        for (Option<?> option : command.options()) {
            OptionSpec given = parsed.matchedOption(option.name());
            if (given != null) {
                settings = settings.withText(option, String.valueOf(given.<Object>getValue()));
            }
        }
        return settings;
    }
}
