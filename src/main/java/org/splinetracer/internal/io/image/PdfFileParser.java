package org.splinetracer.internal.io.image;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.contentstream.PDContentStream;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNull;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.pdfparser.PDFObjectStreamParser;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Limit;
import org.splinetracer.internal.io.text.FileAccess;

/**
 * PDFBox's parser, with the limits enforced. PDFBox unpacks any stream whole, and reads an object that is nested too
 * deeply, or was lost with the end of the file, as if it were null.
 */
final class PdfFileParser extends PDFParser {
    /** The cross-reference table of a million objects takes about 7 MB, and a stream of objects far less. */
    private static final long TABLE_BYTES = 16 << 20;

    private final Map<Long, Map<COSObjectKey, COSBase>> objectStreams = new HashMap<>();
    private final Nesting nesting = new Nesting();
    private boolean reportsLostObjects;

    PdfFileParser(RandomAccessRead in) throws IOException {
        super(in);
        document = new MeasuredDocument();
    }

    /** From now on, following a reference to an object that is not there throws an {@link UncheckedIOException}. */
    void reportLostObjects() {
        reportsLostObjects = true;
    }

    /** Refuses drawing commands whose arrays or dictionaries are nested past the limit. PDFBox would stop there. */
    static void checkNesting(PDContentStream content) throws IOException {
        Nesting nesting = new Nesting();
        PDFStreamParser parser = new PDFStreamParser(content) {
            @Override
            protected COSBase parseDirObject() throws IOException {
                return nesting.deeper(super::parseDirObject);
            }
        };
        Object token;
        do {
            token = parser.parseNextToken();
        } while (token != null);
    }

    @Override
    protected COSBase parseDirObject() throws IOException {
        return nesting.deeper(super::parseDirObject);
    }

    @Override
    protected @Nullable COSBase parseObjectStreamObject(long number, COSObjectKey key) throws IOException {
        Map<COSObjectKey, COSBase> objects = objectStreams.get(number);
        if (objects == null) {
            COSBase stream =
                    document.getObjectFromPool(new COSObjectKey(number, 0)).getObject();
            if (!(stream instanceof COSStream)) {
                return null;
            }
            objectStreams.put(number, Collections.emptyMap());
            objects = new PDFObjectStreamParser((COSStream) stream, document) {
                @Override
                protected COSBase parseDirObject() throws IOException {
                    return nesting.deeper(super::parseDirObject);
                }
            }.parseAllObjects();
            objectStreams.put(number, objects);
        }
        return objects.get(key);
    }

    /** A file that is cut short may have pages but no catalogue. */
    @Override
    protected COSDictionary retrieveTrailer() throws IOException {
        COSDictionary trailer = super.retrieveTrailer();
        // Where PDFBox had to search for the objects, this adds those that it found in streams.
        document.addXRefTable(xrefTrailerResolver.getXrefTable());
        if (trailer.getCOSDictionary(COSName.ROOT) == null) {
            trailer.setItem(COSName.ROOT, new COSDictionary());
        }
        return trailer;
    }

    @Override
    protected boolean resetTrailerResolver() {
        return false;
    }

    /** PDFBox would drop the pages that it cannot find. {@link PdfPageTree} keeps their places. */
    @Override
    protected void checkPages(COSDictionary root) {}

    /** Counts how deep a parser is in arrays and dictionaries. */
    private static final class Nesting {
        private int depth;

        COSBase deeper(FileAccess.Reading<COSBase> value) throws IOException {
            try {
                Limit.NESTING.check(depth++, "It");
                return value.get();
            } finally {
                depth--;
            }
        }
    }

    /** Every parser of the file, the one that repairs it included, gets its streams and references from here. */
    private final class MeasuredDocument extends COSDocument {
        private final Map<COSObjectKey, COSObject> references = new HashMap<>();

        MeasuredDocument() {
            super(PdfFileParser.this);
        }

        @Override
        public COSStream createCOSStream(COSDictionary entries, long start, long length) throws IOException {
            COSStream stream = new COSStream(null, createRandomAccessReadView(start, length)) {
                /** PDFBox unpacks a stream through this before it parses the objects or the commands in it. */
                @Override
                public RandomAccessRead createView() throws IOException {
                    boolean table = containsKey(COSName.W) || containsKey(COSName.FIRST);
                    PdfStreams.length(this, table ? TABLE_BYTES : PdfStreams.mostInMemory());
                    return super.createView();
                }
            };
            entries.forEach(stream::setItem);
            stream.setKey(entries.getKey());
            return stream;
        }

        @Override
        public @Nullable COSObject getObjectFromPool(@Nullable COSObjectKey key) {
            return key == null ? null : references.computeIfAbsent(key, Reference::new);
        }
    }

    /** A reference to an object. */
    private final class Reference extends COSObject {
        Reference(COSObjectKey key) {
            super(key, PdfFileParser.this);
        }

        @Override
        public @Nullable COSBase getObject() {
            COSBase object = super.getObject();
            if (reportsLostObjects && (object == null || object instanceof COSNull)) {
                throw new UncheckedIOException(new EOFException());
            }
            return object;
        }
    }
}
