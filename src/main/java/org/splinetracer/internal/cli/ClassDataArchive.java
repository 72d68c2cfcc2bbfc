package org.splinetracer.internal.cli;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Makes the class-data archive from which the launchers start Java, which then need not parse and verify the classes. A
 * launcher that finds no archive runs this in the background.
 *
 * <p>The archive appears atomically. It is empty if this Java makes none, so that no later start tries again.
 */
public final class ClassDataArchive {
    /** The newest archives stay, since a user may have several Javas or versions. */
    private static final int KEPT = 4;

    /** Java's exit code for an option that it does not know, or an archive that it cannot make. */
    private static final int REFUSED = 1;

    private ClassDataArchive() {}

    /** Takes the archive's file, in a folder that exists. The class path is the jar alone. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path archive = Paths.get(arguments[0]).toAbsolutePath();
        Path lock = archive.resolveSibling("spline-tracer.lock");
        // Of several starts, one does the work. The system lifts its lock even if it is killed.
        try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (channel.tryLock() != null && !Files.exists(archive)) {
                make(archive);
                deleteOld(archive);
            }
        }
    }

    private static void make(Path archive) throws IOException, InterruptedException {
        Path work = archive.resolveSibling("spline-tracer.work");
        deleteTree(work);
        Path made = Files.createDirectory(work).resolve("classes.jsa");
        int status = new ProcessBuilder(
                        Paths.get(System.getProperty("java.home"), "bin", "java")
                                .toString(),
                        "-XX:ArchiveClassesAtExit=" + made,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        TrainingRun.class.getName())
                .directory(work.toFile())
                .inheritIO()
                .start()
                .waitFor();
        if (status == 0 && Files.exists(made)) {
            // Java would crash on an archive that a power cut has left half written. It makes the file read-only.
            made.toFile().setWritable(true);
            try (FileChannel file = FileChannel.open(made, StandardOpenOption.WRITE)) {
                file.force(true);
            }
            Files.move(made, archive, StandardCopyOption.ATOMIC_MOVE);
        } else if (status == 0 || status == REFUSED) {
            Files.createFile(archive);
        }
        deleteTree(work);
    }

    /** The folder may be one that the user has named, so only what a launcher may have made is deleted. */
    private static void deleteOld(Path archive) throws IOException {
        try (Stream<Path> files = Files.list(archive.getParent())) {
            files.map(Path::toFile)
                    .filter(file -> file.getName().matches("spline-tracer-.*\\.jsa"))
                    .sorted(Comparator.comparingLong(File::lastModified).reversed())
                    .skip(KEPT)
                    .forEach(File::delete);
        }
    }

    private static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }
}
