package org.splinetracer.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of the data that is fitted on its own: from a corner or an end to the next, or a whole closed curve. */
final class DataSection {
    final DataPoints data;
    final int from;
    final int gaps;
    final boolean closed;
    final @Nullable EndCondition first;
    final @Nullable EndCondition last;

    private DataSection(
            DataPoints data,
            int from,
            int gaps,
            boolean closed,
            @Nullable EndCondition first,
            @Nullable EndCondition last) {
        this.data = data;
        this.from = from;
        this.gaps = gaps;
        this.closed = closed;
        this.first = first;
        this.last = last;
    }

    /** The sections between these corners, each with its end points as its end conditions. */
    static List<DataSection> between(DataPoints data, int[] corners) {
        List<DataSection> sections = new ArrayList<>();
        if (data.closed && corners.length == 0) {
            sections.add(new DataSection(data, 0, data.size, true, null, null));
            return sections;
        }
        int from = data.closed ? corners[0] : 0;
        int end = from + data.gaps();
        for (int i = data.closed ? 1 : 0; i <= corners.length; i++) {
            int to = i < corners.length ? corners[i] : end;
            EndCondition last = EndCondition.at(data.row(data.index(to)));
            sections.add(new DataSection(data, from, to - from, false, EndCondition.at(data.row(from)), last));
            from = to;
        }
        return sections;
    }

    /** The fewest control points that a curve with this many corners can have. */
    static int fewestPoints(DataPoints data, int corners) {
        return data.closed
                ? Math.max(KnotInsertion.FEWEST_PERIODIC_SPANS - Math.min(1, corners), 3 * corners)
                : 3 * corners + 4;
    }

    /** The same points with other end conditions. A null one leaves its end free. */
    DataSection heldTo(@Nullable EndCondition start, @Nullable EndCondition end) {
        return new DataSection(data, from, gaps, closed, start, end);
    }

    /** The index in the data of this section's i-th point. */
    int point(int i) {
        return data.index(from + i);
    }
}
