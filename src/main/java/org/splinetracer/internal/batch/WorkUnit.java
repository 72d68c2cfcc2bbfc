package org.splinetracer.internal.batch;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.splinetracer.base.Progress;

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

    WorkUnit(int page, List<String> suffixes, long bytes, Function<Progress, List<Result>> work) {
        this.page = page;
        this.suffixes = suffixes;
        this.bytes = bytes;
        this.work = work;
    }

    /** A whole file as one unit with one result. */
    static List<WorkUnit> whole(long bytes, Function<Progress, Result> work) {
        return Collections.singletonList(
                new WorkUnit(0, Collections.singletonList(""), bytes, work.andThen(Collections::singletonList)));
    }
}
