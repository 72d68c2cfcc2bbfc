package org.splinetracer.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The packaged jars in a Java of their own, without a display. Each run gives all that it printed, and must succeed. */
public final class JavaRun {
    private static final int PATIENCE_MINUTES = 3;

    private JavaRun() {}

    /** Runs Groovy with ImageJ, SciJava and the plugin on its class path, as Fiji has them. */
    public static String groovy(Path folder, String script) throws IOException, InterruptedException {
        List<Path> classPath = new ArrayList<>(ImageJHost.chosen().classPath());
        Stream.of("scijava-common", "parsington", "groovy-3", "groovy-jsr223")
                .map(ImageJHost::library)
                .forEach(classPath::add);
        Path file = Files.writeString(Files.createTempFile(folder, "script", ".groovy"), script);
        return run(folder, classPath, "groovy.ui.GroovyMain", file.toString());
    }

    /** Runs the command line. */
    public static String commandLine(Path folder, String... arguments) throws IOException, InterruptedException {
        ImageJHost host = ImageJHost.chosen();
        List<Path> classPath = Files.isDirectory(host.plugin())
                ? host.classPath()
                : List.of(Path.of("target/spline-tracer-cli.jar").toAbsolutePath());
        return run(folder, classPath, "org.splinetracer.internal.cli.Main", arguments);
    }

    /** Runs a class of the plugin, with ImageJ on its class path. */
    public static String main(Path folder, Class<?> main, String... arguments)
            throws IOException, InterruptedException {
        return run(folder, ImageJHost.chosen().classPath(), main.getName(), arguments);
    }

    private static String run(Path folder, List<Path> classPath, String main, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                ImageJHost.chosen().javaHome().resolve("bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-Duser.home=" + folder,
                "-cp",
                classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)),
                main));
        command.addAll(List.of(arguments));
        Path log = Files.createTempFile(folder, "printed", ".log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
        int status = process.destroyForcibly().waitFor();
        String printed = Files.readString(log).strip();
        assertThat(status).as(printed).isZero();
        return printed;
    }
}
