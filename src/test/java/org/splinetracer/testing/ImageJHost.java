package org.splinetracer.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * An installation of ImageJ: a Java, an ij.jar and the plugin. The system properties {@code imagej.java} (a Java's
 * home), {@code imagej.jar} and {@code imagej.plugin} choose them. The last may be a folder of classes, for a quick
 * trial without packaging.
 */
public record ImageJHost(Path javaHome, Path ijJar, Path plugin) {
    private static final Path DRIVER_SOURCE = Path.of("src/test/java/org/splinetracer/testing/ImageJDriver.java");
    private static final Path DRIVER_CLASSES = Path.of("target/imagej-driver").toAbsolutePath();

    /** How ImageJ runs. */
    public enum Mode {
        /** The application, with its windows. */
        WINDOWS,
        /** As under {@code -batch}: a display, but no main window. */
        BATCH,
        /** No display, with the patches that give Fiji its {@code --headless}. */
        HEADLESS
    }

    public static ImageJHost chosen() {
        return new ImageJHost(
                Path.of(System.getProperty("imagej.java", System.getProperty("java.home"))),
                Path.of(System.getProperty("imagej.jar", library("ij-").toString())),
                Path.of(System.getProperty("imagej.plugin", "target/Spline_Tracer.jar")));
    }

    public ImageJHost withJava(Path home) {
        return new ImageJHost(home, ijJar, plugin);
    }

    /** The jar on the tests' own class path whose name starts so. */
    public static Path library(String prefix) {
        return libraries()
                .filter(jar -> jar.getFileName().toString().startsWith(prefix))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<Path> libraries() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .map(Path::of);
    }

    /** ImageJ and the plugin, for a process that has no plugins folder. */
    List<Path> classPath() {
        List<Path> classPath = new ArrayList<>(List.of(ijJar.toAbsolutePath(), plugin.toAbsolutePath()));
        if (Files.isDirectory(plugin)) {
            libraries().forEach(classPath::add);
        }
        return classPath;
    }

    /** Lays ImageJ out in {@code home}, with more jars on its class path, and gives the command that starts it. */
    List<String> install(Path home, Mode mode, List<Path> jars) throws IOException {
        Path installed = Files.createDirectories(home.resolve("plugins")).resolve("Spline_Tracer.jar");
        List<Path> classPath = new ArrayList<>(List.of(ijJar.toAbsolutePath(), driver()));
        classPath.addAll(jars);
        if (Files.isDirectory(plugin)) {
            tool("jar", "--create", "--no-compress", "--file", installed.toString(), "-C", plugin.toString(), ".");
            libraries().filter(jar -> !jar.toString().contains("scijava")).forEach(classPath::add);
        } else {
            Files.copy(plugin, installed, StandardCopyOption.REPLACE_EXISTING);
        }
        List<String> command = new ArrayList<>(List.of(
                javaHome.resolve("bin/java").toString(),
                "-Xmx1g",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-Duser.home=" + home,
                "-Dplugins.dir=" + home));
        if (mode == Mode.HEADLESS) {
            command.addAll(List.of(
                    "-Djava.awt.headless=true",
                    "--add-opens=java.base/java.lang=ALL-UNNAMED",
                    "-javaagent:" + library("ij1-patcher") + "=init"));
            classPath.addAll(List.of(library("javassist"), library("classgraph"), installed));
        }
        String joined = String.join(
                File.pathSeparator, classPath.stream().map(Path::toString).toList());
        command.addAll(List.of("-cp", joined, ImageJDriver.class.getName(), mode.name(), home.toString()));
        return command;
    }

    /** The driver alone, compiled for Java 8, so that it runs on every host and brings no test library along. */
    private static synchronized Path driver() throws IOException {
        Path compiled = DRIVER_CLASSES.resolve(ImageJDriver.class.getName().replace('.', '/') + ".class");
        if (!Files.exists(compiled)
                || Files.getLastModifiedTime(compiled).compareTo(Files.getLastModifiedTime(DRIVER_SOURCE)) < 0) {
            String ij = library("ij-").toString();
            tool("javac", "--release", "8", "-cp", ij, "-d", DRIVER_CLASSES.toString(), DRIVER_SOURCE.toString());
        }
        return DRIVER_CLASSES;
    }

    private static void tool(String name, String... arguments) throws IOException {
        if (ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments) != 0) {
            throw new IOException(name + " failed");
        }
    }
}
