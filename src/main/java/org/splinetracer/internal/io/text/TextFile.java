package org.splinetracer.internal.io.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;

/** A text file in whichever encoding it was saved: UTF-8, UTF-16 or UTF-32, with a mark or without, or Windows-1252. */
public final class TextFile {
    private static final int BYTE_ORDER_MARK = 0xfeff;

    private final Path file;
    private final Charset charset;
    private long lines;
    private long longestLine;

    /** Goes once through the file, which takes no memory, to try the encoding and to measure the lines. */
    private TextFile(Path file, Charset charset) throws IOException {
        this.file = file;
        this.charset = charset;
        char[] buffer = new char[1 << 14];
        long length = 0;
        try (Reader text = new InputStreamReader(Files.newInputStream(file), charset.newDecoder())) {
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    if (buffer[i] == 0) {
                        throw new SplineException("It holds binary data, not text.");
                    }
                    length = buffer[i] == '\n' || buffer[i] == '\r' ? 0 : length + 1;
                    lines += length == 1 ? 1 : 0;
                    longestLine = Math.max(longestLine, length);
                }
            }
        }
    }

    /**
     * Finds the file's encoding.
     *
     * @throws SplineException if it is empty, too large or not text
     */
    public static TextFile of(Path file) throws IOException {
        Charset charset = unicodeOf(FileAccess.signature(file));
        Limit.FILE_BYTES.check(Files.size(file), "It");
        try {
            return new TextFile(file, charset);
        } catch (CharacterCodingException notUnicode) {
            if (!charset.equals(StandardCharsets.UTF_8)) {
                throw new SplineException("It is damaged or not text.", notUnicode);
            }
        }
        try {
            return new TextFile(file, Charset.forName("windows-1252"));
        } catch (CharacterCodingException notWindows) {
            return new TextFile(file, StandardCharsets.ISO_8859_1);
        }
    }

    /** Without a mark, the zero bytes round an ASCII first character give the encoding away. */
    private static Charset unicodeOf(String head) {
        if (head.startsWith("\0\0", 2)) {
            return Charset.forName("UTF-32LE");
        } else if (head.startsWith("\0\0")) {
            return Charset.forName("UTF-32BE");
        } else if (head.startsWith("\377\376") || head.startsWith("\0", 1)) {
            return StandardCharsets.UTF_16LE;
        } else if (head.startsWith("\376\377") || head.startsWith("\0")) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    /** The text from its start, without a byte-order mark. */
    public BufferedReader open() throws IOException {
        BufferedReader text = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
        do {
            text.mark(1);
        } while (text.read() == BYTE_ORDER_MARK);
        text.reset();
        return text;
    }

    /** The first character that is no white space, or -1. */
    public int firstCharacter() throws IOException {
        try (Reader text = open()) {
            int first = text.read();
            while (first >= 0 && first <= ' ') {
                first = text.read();
            }
            return first;
        }
    }

    /** The number of lines that are not empty. */
    public long lines() {
        return lines;
    }

    /** The number of characters in the longest line. */
    public long longestLine() {
        return longestLine;
    }
}
