package org.splinetracer.internal.io.image;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.splinetracer.base.SplineException;

/** Measures the compressed streams of a PDF before PDFBox, which holds each in memory whole, unpacks them. */
final class PdfStreams {
    /** The filters that unpack to whatever size their data says. The others give an image of a stated size. */
    private static final String UNBOUNDED = "FlateDecode|Fl|LZWDecode|LZW|RunLengthDecode|RL|ASCII.*|A85|AHx";

    private PdfStreams() {}

    /** Refuses a document whose drawing commands, fonts or profiles unpack past the limit. Images are left for later. */
    static void check(COSDocument document) {
        for (COSObjectKey key : new ArrayList<>(document.getXrefTable().keySet())) {
            COSBase object = document.getObjectFromPool(key).getObject();
            if (object instanceof COSStream && isUnpackedForPages((COSStream) object)) {
                try {
                    length((COSStream) object, Limit.FILE_BYTES.most());
                } catch (IOException damaged) {
                    // No page may need it, and one that does reports it.
                }
            }
        }
    }

    private static boolean isUnpackedForPages(COSStream stream) {
        return !COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))
                && !COSName.EMBEDDED_FILE.equals(stream.getCOSName(COSName.TYPE));
    }

    /**
     * The bytes that a stream unpacks to, short of an image's own compression. The last filter's are only counted.
     *
     * @throws SplineException as soon as there are more than {@code most}
     */
    static long length(COSStream stream, long most) throws IOException {
        List<COSName> filters = new PDStream(stream).getFilters();
        long length = stream.getLength();
        try (InputStream raw = stream.createRawInputStream()) {
            InputStream packed = raw;
            for (int i = 0; i < filters.size() && filters.get(i).getName().matches(UNBOUNDED); i++) {
                ByteArrayOutputStream kept = new ByteArrayOutputStream();
                Meter meter = new Meter(most, i + 1 < filters.size() ? kept : null);
                FilterFactory.INSTANCE.getFilter(filters.get(i)).decode(packed, meter, stream, i);
                packed = new ByteArrayInputStream(kept.toByteArray());
                length = meter.count;
            }
        }
        return length;
    }

    /** Counts bytes up to a limit, and may pass them on. */
    private static final class Meter extends OutputStream {
        private final long most;
        private final @Nullable OutputStream next;
        private long count;

        Meter(long most, @Nullable OutputStream next) {
            this.most = most;
            this.next = next;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            count += length;
            if (count > most) {
                throw new SplineException(String.format(
                        Locale.ROOT, "A compressed stream in it unpacks past the limit of %,d bytes.", most));
            }
            if (next != null) {
                next.write(bytes, from, length);
            }
        }
    }
}
