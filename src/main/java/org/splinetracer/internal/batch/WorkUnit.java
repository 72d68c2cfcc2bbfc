package org.splinetracer.internal.batch;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Region;

/** The work that one thread does at a time: a file, or one page of a document. It gives one result, or one for each box. */
final class WorkUnit {
    /** The page of a document, from 1, or 0 for a whole file. */
    final int page;

    /** What each result adds to the file's stem. */
    final List<String> suffixes;

    /** An estimate of the peak memory that the work needs. */
    final long bytes;

    /** Gives a result for each suffix. */
    final Function<Progress, List<Result>> work;

    /** Traces the signature in a given box. Only a page whose signatures are looked for has it. */
    private final @Nullable BiFunction<Region, Progress, Result> inBox;

    WorkUnit(int page, List<String> suffixes, long bytes, Function<Progress, List<Result>> work) {
        this(page, suffixes, bytes, work, null);
    }

    WorkUnit(
            int page,
            List<String> suffixes,
            long bytes,
            Function<Progress, List<Result>> work,
            @Nullable BiFunction<Region, Progress, Result> inBox) {
        this.inBox = inBox;
        this.page = page;
        this.suffixes = suffixes;
        this.bytes = bytes;
        this.work = work;
    }

    /** Whether it looks for signatures. It then has the page's suffix alone, and gives {@link SignatureResults}. */
    boolean isSearch() {
        return inBox != null;
    }

    /** The signature in a box of a page that {@link #isSearch is searched}. */
    Result traceBox(Region box, Progress progress) {
        return Objects.requireNonNull(inBox).apply(box, progress);
    }

    /** A whole file as one unit with one result. */
    static List<WorkUnit> whole(long bytes, Function<Progress, Result> work) {
        return Collections.singletonList(
                new WorkUnit(0, Collections.singletonList(""), bytes, work.andThen(Collections::singletonList)));
    }
}
