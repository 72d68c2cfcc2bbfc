package org.splinetracer.internal.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The K-th of N parts of a list. The items are assigned round-robin, so that each part gets some of every folder. */
public final class Shard {
    static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    private final int number;
    private final int count;

    private Shard(int number, int count) {
        this.number = number;
        this.count = count;
    }

    static Shard parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (parts.matches()) {
            Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (shard.number >= 1 && shard.number <= shard.count) {
                return shard;
            }
        }
        throw new IllegalArgumentException("K/N with K from 1 to N, such as 3/8");
    }

    /** The shard that has this {@link #suffix}, if there is one. */
    static Optional<Shard> ofSuffix(String suffix) {
        try {
            return Optional.of(
                    suffix.isEmpty() ? WHOLE : parse(suffix.substring(1).replace("-of-", "/")));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    <T> List<T> of(List<T> all) {
        List<T> part = new ArrayList<>();
        for (int i = number - 1; i < all.size(); i += count) {
            part.add(all.get(i));
        }
        return part;
    }

    boolean isWhole() {
        return count == 1;
    }

    /** What this shard adds to the names of its tables, such as {@code -3-of-8}. */
    String suffix() {
        return isWhole() ? "" : "-" + number + "-of-" + count;
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
