package org.splinetracer.internal.numeric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Operations on lists that Java 8 lacks. */
public final class Lists {
    private Lists() {}

    /** The elements of the lists, one list after the other, as an unmodifiable list. */
    @SafeVarargs
    public static <T> List<T> concat(List<? extends T>... lists) {
        List<T> all = new ArrayList<>();
        for (List<? extends T> list : lists) {
            all.addAll(list);
        }
        return Collections.unmodifiableList(all);
    }
}
