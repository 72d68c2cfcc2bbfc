package org.splinetracer.internal.io.text;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;

/** A text file in UTF-8, UTF-16 or UTF-32, with a byte-order mark or without, or else in Windows-1252. */
public final class TextFile {
    private static final int BYTE_ORDER_MARK = 0xfeff;

    /** How much of a file the detector sees. */
    private static final int SAMPLE_BYTES = 1 << 22;

    /** ICU gives UTF-16 this confidence for any bytes at all. */
    private static final int NO_EVIDENCE = 10;

    private final Path file;
    private final String charset;
    private long lines;
    private long longestLine;

    private TextFile(Path file, String charset) {
        this.file = file;
        this.charset = charset;
    }

    /**
     * Finds the file's encoding, and measures its lines without keeping them.
     *
     * @throws SplineException if it is empty, too large or not text
     */
    public static TextFile of(Path file) throws IOException {
        byte[] sample = FileAccess.head(file, SAMPLE_BYTES);
        Limit.FILE_BYTES.check(Files.size(file), "It");
        TextFile text = new TextFile(file, charset(sample));
        text.measure();
        return text;
    }

    /** ICU tells other encodings apart by the words of a language, and a table of numbers has too few for that. */
    @SuppressWarnings("deprecation") // It is ICU's only way to choose the candidates.
    private static String charset(byte[] sample) {
        CharsetDetector detector = new CharsetDetector().setText(sample);
        for (String name : CharsetDetector.getAllDetectableCharsets()) {
            detector.setDetectableCharset(name, name.startsWith("UTF"));
        }
        CharsetMatch match = detector.detect();
        return match != null && match.getConfidence() > NO_EVIDENCE ? match.getName() : "windows-1252";
    }

    private void measure() throws IOException {
        char[] buffer = new char[1 << 14];
        long length = 0;
        try (Reader text = open()) {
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

    /** The text from its start, without a byte-order mark. */
    public BufferedReader open() throws IOException {
        BufferedReader text = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
        do {
            text.mark(1);
        } while (text.read() == BYTE_ORDER_MARK);
        text.reset();
        return text;
    }

    /** The first character that is not white space, or -1. */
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
