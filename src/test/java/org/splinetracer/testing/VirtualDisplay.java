package org.splinetracer.testing;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** An X server with a window manager for one ImageJ, so that the tests never take the user's own pointer. */
final class VirtualDisplay implements AutoCloseable {
    private final List<Process> processes = new ArrayList<>();

    /** Points {@code environment} at a new display; or leaves it at the user's, or skips the test if there is none. */
    void provide(Map<String, String> environment) throws IOException {
        if (!isInstalled("Xvfb") || !isInstalled("openbox")) {
            boolean present = environment.containsKey("DISPLAY")
                    || !System.getProperty("os.name").equals("Linux");
            String reason = "Skipped: this test needs a display, or Xvfb and openbox.";
            if (!present) {
                System.err.println(reason);
            }
            Assumptions.assumeTrue(present, reason);
            return;
        }
        Process server = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1600x1200x24")
                .redirectError(Redirect.DISCARD)
                .start();
        processes.add(server);
        environment.put("DISPLAY", ":" + server.inputReader().readLine());
        ProcessBuilder manager =
                new ProcessBuilder("openbox", "--startup", "echo ready").redirectError(Redirect.DISCARD);
        manager.environment().putAll(environment);
        processes.add(0, manager.start());
        processes
                .get(0)
                .inputReader()
                .lines()
                .filter("ready"::equals)
                .findFirst()
                .orElseThrow();
    }

    private static boolean isInstalled(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    @Override
    public void close() {
        processes.forEach(Process::destroy);
    }
}
