package org.splinetracer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ij.io.FileSaver;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.base.Product;
import org.splinetracer.internal.imagej.SampleSignature;
import org.splinetracer.internal.imagej.Scans;

/** The zip of the command line, unpacked outside the checkout, and started by a link to its launcher. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final Path ZIP = Path.of("target/spline-tracer-" + Product.VERSION + "-cli.zip");
    private static final String FROM_ARCHIVE = "shared objects file";

    private final Map<String, String> environment = new HashMap<>();

    @TempDir
    Path home;

    private Path installed;
    private Path cache;

    private record Run(Process process, Path output) {
        String printed(int expectedStatus) throws IOException, InterruptedException {
            int status = process.waitFor();
            String text = Files.readString(output);
            assertThat(status).as(text).isEqualTo(expectedStatus);
            return text;
        }
    }

    private void install(String folder) throws IOException, InterruptedException {
        String programs = home.resolve(folder).toString();
        assertThat(new ProcessBuilder("unzip", "-q", ZIP.toString(), "-d", programs)
                        .start()
                        .waitFor())
                .isZero();
        installed = Path.of(programs, "spline-tracer-" + Product.VERSION);
        Path bin = Files.createDirectory(home.resolve("bin"));
        Files.createSymbolicLink(bin.resolve("relative"), bin.relativize(installed.resolve("spline-tracer")));
        Files.createSymbolicLink(home.resolve("spline-tracer"), bin.resolve("relative"));
        new FileSaver(Scans.toImage(SampleSignature.scan()))
                .saveAsPng(home.resolve("a *scan.png").toString());
        cache = home.resolve("my cache/spline-tracer");
        environment.put("XDG_CACHE_HOME", cache.getParent().toString());
        environment.put("JAVA_HOME", System.getProperty("java.home"));
    }

    @Test
    void concurrentStartsMakeOneArchiveWhichServesUntilTheJarIsReplaced() throws Exception {
        install("programs");
        List<Run> runs = List.of(start("--version"), start("--version"), start("--version"));
        for (Run run : runs) {
            assertThat(run.printed(0)).isEqualTo(Product.NAME + " " + Product.VERSION + "\n");
        }
        assertThat(awaitArchives(1).get(0)).isNotEmptyFile();
        assertThat(sourceOfTheTracerInTheMainJob()).contains(FROM_ARCHIVE);

        // A comment at the end of the jar makes it another one.
        Path jar = installed.resolve("spline-tracer-cli.jar");
        Path longer = Files.copy(jar, home.resolve("longer.jar"));
        try (RandomAccessFile file = new RandomAccessFile(longer.toFile(), "rw")) {
            file.seek(file.length() - 2);
            file.write(new byte[] {1, 0, '!'});
        }
        Files.move(longer, jar, StandardCopyOption.REPLACE_EXISTING);
        assertThat(sourceOfTheTracerInTheMainJob()).doesNotContain(FROM_ARCHIVE);
        List<Path> archives = awaitArchives(2);
        assertThat(sourceOfTheTracerInTheMainJob()).contains(FROM_ARCHIVE);

        // Java refuses a damaged archive, and must not say so among the results.
        for (Path archive : archives) {
            Files.writeString(archive, "This is no archive.");
        }
        assertThat(sourceOfTheTracerInTheMainJob()).doesNotContain(FROM_ARCHIVE);
    }

    @Test
    void java8DoesWithoutAnArchive() throws Exception {
        String java8 = System.getProperty("hosts.java8", "");
        assumeTrue(!java8.isEmpty(), "No such host is given with -Dhosts.java8");
        install("my programs");
        environment.put("JAVA_HOME", java8);
        doTheMainJob();
        assertThat(awaitArchives(1).get(0)).isEmptyFile();
        doTheMainJob();
    }

    @Test
    void aCacheThatCannotBeWrittenIsDoneWithout() throws Exception {
        install("my programs");
        Files.createFile(cache.getParent());
        doTheMainJob();
    }

    @Test
    void mistakesAreNamed() throws Exception {
        install("my programs");
        environment.put("SPLINE_TRACER_CACHE", "none");
        assertThat(start("trace", "--tolerence", "1").printed(2)).contains("See: spline-tracer trace --help");
        environment.put("JAVA_HOME", home.toString());
        assertThat(start().printed(1)).contains("has no bin/java");
        Files.delete(installed.resolve("spline-tracer-cli.jar"));
        assertThat(start().printed(1)).contains("spline-tracer-cli.jar is missing");
        assertThat(cache).doesNotExist();
    }

    private String sourceOfTheTracerInTheMainJob() throws IOException, InterruptedException {
        environment.put("JAVA_OPTS", "-Xmx300m -Xlog:class+load:file=classes.log");
        doTheMainJob();
        return Files.readAllLines(home.resolve("classes.log")).stream()
                .filter(line -> line.contains(".Tracer source:"))
                .findFirst()
                .orElseThrow();
    }

    private void doTheMainJob() throws IOException, InterruptedException {
        Path out = Files.createTempDirectory(home, "out ");
        assertThat(start("trace", "--format", "json", "--out", out.toString(), "a *scan.png")
                        .printed(0))
                .matches("a \\*scan.png: \\d curves.*\n");
        assertThat(Splines.read(out.resolve("a *scan.json")).curves()).hasSizeBetween(3, 6);
    }

    private Run start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("./spline-tracer"));
        command.addAll(List.of(arguments));
        Path output = Files.createTempFile(home, "printed", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeAll(List.of("JAVA_OPTS", "SPLINE_TRACER_CACHE"));
        builder.environment().putAll(environment);
        return new Run(builder.start(), output);
    }

    /** Waits until the work in the background has left so many archives, and nothing else but its lock. */
    private List<Path> awaitArchives(int count) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(Duration.ofMinutes(3));
        while (true) {
            try (Stream<Path> listed = Files.list(cache)) {
                List<Path> files = listed.filter(file -> !file.endsWith("spline-tracer.lock"))
                        .toList();
                if (files.size() == count && files.stream().allMatch(Files::isRegularFile)) {
                    return files;
                }
                assertThat(Instant.now()).as("The cache holds %s", files).isBefore(deadline);
            }
            Thread.sleep(100);
        }
    }
}
