package org.splinetracer.internal.batch;

import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.splinetracer.internal.io.text.FileAccess;

/** The digests by which a batch recognises its inputs and outputs, written as {@code sha256sum} writes them. */
final class Sha256 {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int HEX_DIGITS = 64;

    private Sha256() {}

    static MessageDigest create() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** Finishes a digest, and gives it in hexadecimal. */
    static String hex(MessageDigest digest) {
        // A leading one keeps the leading zeros, and is cut off again.
        return new BigInteger(1, digest.digest())
                .setBit(4 * HEX_DIGITS)
                .toString(16)
                .substring(1);
    }

    /**
     * The digest of a file's content.
     *
     * @throws org.splinetracer.base.SplineException naming the file, if it is empty, no ordinary file, or unreadable
     */
    static String of(Path file) {
        return FileAccess.read(file, () -> {
            // This refuses a pipe or a device, which could be read without end.
            FileAccess.signature(file);
            MessageDigest digest = create();
            byte[] buffer = new byte[BUFFER_BYTES];
            try (InputStream in = Files.newInputStream(file)) {
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    digest.update(buffer, 0, count);
                }
            }
            return hex(digest);
        });
    }
}
