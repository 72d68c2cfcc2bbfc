package org.splinetracer.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.splinetracer.base.SplineException;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFullDiskLeavesTheOldFileWholeAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.svg"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(SplineException.class)
                .hasMessage("Cannot write \"a.svg\": no space left on device.");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.svg");
    }

    @Test
    void runningOutOfMemoryLeavesNothingBehind() {
        assertThatThrownBy(() -> AtomicFile.write(folder.resolve("a.svg"), out -> {
                    throw new OutOfMemoryError();
                }))
                .isInstanceOf(OutOfMemoryError.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFileThatWindowsHoldsOpenIsWaitedForAndThenNamed() throws IOException {
        AtomicInteger tries = new AtomicInteger();
        AtomicFile.renamePatiently(() -> {
            if (tries.incrementAndGet() < 3) {
                throw new AccessDeniedException("a.svg");
            }
            return folder;
        });
        assertThat(tries).hasValue(3);

        assertThatThrownBy(() -> AtomicFile.renamePatiently(() -> {
                    throw new AccessDeniedException("a.svg");
                }))
                .hasMessageContaining("open in another program");
    }

    @Test
    void aPlaceThatCannotBeWrittenIsNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "a file");
        assertThatThrownBy(() -> AtomicFile.writeText(file.resolve("a.svg"), "new"))
                .hasMessageContainingAll("a.svg", "there is a file where its folder should be");
        assertThatThrownBy(() -> AtomicFile.writeText(folder, "new")).hasMessageContaining("folder or a device");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aLinkStaysALinkAndTheFileKeepsItsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("a.svg"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.svg"), file);
        AtomicFile.writeText(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }
}
