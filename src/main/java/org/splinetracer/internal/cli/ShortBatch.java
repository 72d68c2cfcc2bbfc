package org.splinetracer.internal.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.management.JMException;
import javax.management.ObjectName;
import org.splinetracer.base.SplineException;
import org.splinetracer.internal.io.image.ScanReader;

/**
 * Keeps HotSpot's optimising compiler out of a batch that would be over before the compiling paid off. On a few cores it
 * takes a third of the processor time of such a run. A jar cannot carry {@code -XX:TieredStopAtLevel=1}, so this gives the
 * running JVM a compiler directive (JEP 165) to that effect. No result depends on it.
 */
final class ShortBatch {
    /** With more cores than this, the compiler's threads are hardly missed. */
    private static final int MOST_CORES = 4;

    /** Fewer files are done before the directive could be in place. */
    private static final int FEWEST_FILES = 30;

    /** From about this many pixels on, optimised code wins back what it cost. */
    private static final long MOST_PIXELS = 200_000_000;

    /** What each file counts for at least, since its work does not shrink with its size for ever. */
    private static final long LEAST_PIXELS_A_FILE = 200_000;

    private static final String DIRECTIVE = "[{match: \"*.*\", c2: {Exclude: true}}]";

    private ShortBatch() {}

    /** Looks at the scans' headers and acts on them, without keeping the batch waiting. */
    static void tuneFor(List<Path> scans) {
        if (scans.size() >= FEWEST_FILES && Runtime.getRuntime().availableProcessors() <= MOST_CORES) {
            Thread thread = new Thread(
                    () -> {
                        if (isShort(scans)) {
                            stopOptimising();
                        }
                    },
                    "short batch");
            thread.setDaemon(true);
            thread.start();
        }
    }

    static boolean isShort(List<Path> scans) {
        long pixels = LEAST_PIXELS_A_FILE * scans.size();
        for (int i = 0; i < scans.size() && pixels <= MOST_PIXELS; i++) {
            try (ScanReader reader = ScanReader.open(scans.get(i))) {
                pixels += Math.max(0, reader.count() * Math.min(reader.pixels(0), MOST_PIXELS) - LEAST_PIXELS_A_FILE);
            } catch (SplineException | OutOfMemoryError e) {
                // The batch itself says what is wrong with the file.
                return false;
            }
        }
        return pixels <= MOST_PIXELS;
    }

    /** Gives whether it could: Java 8 and other JVMs have no directives, and are left as they are. */
    static boolean stopOptimising() {
        try {
            Path file = Files.createTempFile("spline-tracer", ".json");
            try {
                Files.write(file, DIRECTIVE.getBytes(StandardCharsets.US_ASCII));
                Object answer = ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "compilerDirectivesAdd",
                                new Object[] {new String[] {file.toString()}},
                                new String[] {String[].class.getName()});
                return String.valueOf(answer).contains("added");
            } finally {
                Files.delete(file);
            }
        } catch (IOException | JMException | RuntimeException | LinkageError e) {
            return false;
        }
    }
}
