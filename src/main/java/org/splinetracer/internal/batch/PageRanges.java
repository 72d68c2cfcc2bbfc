package org.splinetracer.internal.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Page numbers as a print dialog takes them: {@code 1,3-5,9-}, or {@code all}. */
public final class PageRanges {
    static final PageRanges ALL = new PageRanges("all");

    private static final Pattern RANGE = Pattern.compile("([1-9]\\d{0,8})(-(\\d{1,9})?)?");

    private final String text;

    /** The first and the last page of each range. */
    private final List<int[]> ranges = new ArrayList<>();

    private PageRanges(String text) {
        this.text = text;
    }

    static PageRanges parse(String text) {
        PageRanges pages = new PageRanges(text.replace(" ", ""));
        if (pages.text.equalsIgnoreCase(ALL.text)) {
            return ALL;
        }
        for (String part : pages.text.split(",", -1)) {
            Matcher range = RANGE.matcher(part);
            int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
            int last = first == 0 || range.group(2) == null
                    ? first
                    : range.group(3) == null ? Integer.MAX_VALUE : Integer.parseInt(range.group(3));
            if (first == 0 || last < first) {
                throw new IllegalArgumentException("all, or pages from 1 such as 1,3-5,9-");
            }
            pages.ranges.add(new int[] {first, last});
        }
        return pages;
    }

    boolean contains(int page) {
        return ranges.isEmpty() || ranges.stream().anyMatch(range -> page >= range[0] && page <= range[1]);
    }

    @Override
    public String toString() {
        return text;
    }
}
