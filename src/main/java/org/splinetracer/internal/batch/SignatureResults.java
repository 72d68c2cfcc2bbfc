package org.splinetracer.internal.batch;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.splinetracer.base.Progress;
import org.splinetracer.internal.image.Region;

/**
 * Names and keeps the results of a page whose signatures are looked for. Unlike the boxes of a form, they are not known
 * beforehand, so those of earlier runs and of reviews are found by their records.
 */
final class SignatureResults {
    /** What the results add to their page's stem. The first two are followed by a number from 1. */
    private static final String FOUND = "signature";

    private static final String ADDED = "signature-added";
    private static final String NONE = "no-signature";

    private final ResultId page;
    private final Optional<ResultWriter> writer;

    /** The page is named as its one result would be if it were traced whole. */
    SignatureResults(ResultId page, Optional<ResultWriter> writer) {
        this.page = page;
        this.writer = writer;
    }

    /** The page that one of its results belongs to. */
    static ResultId pageOf(ResultId result) {
        return new ResultId(result.input, result.page, result.page == 0 ? "" : FileNames.pageSuffix(result.page));
    }

    private ResultId named(String name) {
        return new ResultId(page.input, page.page, page.suffix + "-" + name);
    }

    /** The results that earlier runs and reviews have left, in their order. */
    List<ResultId> recorded() {
        List<ResultId> ids = numbered(FOUND);
        if (recordOf(named(NONE)).isPresent()) {
            ids.add(named(NONE));
        }
        ids.addAll(numbered(ADDED));
        return ids;
    }

    /** The name for a signature that a review adds. */
    ResultId nextAdded() {
        return named(ADDED + (numbered(ADDED).size() + 1));
    }

    private List<ResultId> numbered(String name) {
        List<ResultId> ids = new ArrayList<>();
        while (recordOf(named(name + (ids.size() + 1))).isPresent()) {
            ids.add(named(name + (ids.size() + 1)));
        }
        return ids;
    }

    private Optional<OutputRecord> recordOf(ResultId id) {
        return writer.flatMap(folder -> folder.recordOf(id)).filter(record -> FormRegions.isSearch(record.settings));
    }

    /** Does a unit's work, and gives its results with their names, followed by those that a review has left beyond them. */
    Map<ResultId, Result> make(WorkUnit unit, Progress progress) {
        Map<ResultId, Result> results = new LinkedHashMap<>();
        List<Result> found = unit.work.apply(progress);
        for (Result result : found) {
            if (result.box.isPresent()) {
                results.put(named(FOUND + (results.size() + 1)), result);
            }
        }
        for (ResultId id : recorded()) {
            Optional<Region> box = recordOf(id).flatMap(record -> record.box);
            if (!holds(results, id)
                    && box.isPresent()
                    && writer.filter(folder -> folder.keepsMended(id)).isPresent()) {
                results.put(id, unit.traceBox(box.get(), progress));
            }
        }
        if (results.isEmpty()) {
            results.put(named(NONE), found.get(0));
        }
        return results;
    }

    /** Removes what earlier runs have left of results that are no longer found. The last go first, to leave no gap. */
    void removeAllBut(Map<ResultId, Result> results) {
        List<ResultId> recorded = recorded();
        for (int i = recorded.size() - 1; i >= 0; i--) {
            if (!holds(results, recorded.get(i))) {
                recordOf(recorded.get(i)).ifPresent(record -> writer.ifPresent(folder -> folder.remove(record)));
            }
        }
    }

    private static boolean holds(Map<ResultId, Result> results, ResultId id) {
        return results.keySet().stream().anyMatch(other -> other.suffix.equals(id.suffix));
    }
}
