package org.splinetracer.internal.batch;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gives every input a unique stem for its outputs. It looks at the files of all shards, so that the shards agree. */
final class UniqueStems {
    /** What a page of a document adds to its stem. */
    private static final Pattern PAGE = Pattern.compile("-p\\d{3,}$");

    private UniqueStems() {}

    /**
     * The inputs in the same order, with unique stems. Inputs of the same name get their folder's name in front, and
     * inputs that differ only in the extension keep it.
     */
    static List<InputFile> assign(List<InputFile> inputs) {
        Map<String, Long> names = count(inputs.stream().map(input -> input.name).collect(Collectors.toList()));
        List<InputFile> named = new ArrayList<>(inputs);
        named.replaceAll(input -> isShared(names, input.name) ? underItsFolder(input) : input);

        Map<String, Long> stems = count(named.stream().map(input -> input.stem).collect(Collectors.toList()));
        Set<String> taken = new HashSet<>();
        named.replaceAll(input -> {
            String document = PAGE.matcher(input.stem).replaceFirst("");
            boolean likeAPage = !document.equals(input.stem) && stems.containsKey(key(document));
            boolean whole = isShared(stems, input.stem) || likeAPage || OutputFolder.isOwn(input.stem);
            return new InputFile(input.file, input.name, unused(whole ? input.name : input.stem, taken));
        });
        return named;
    }

    /** The stem itself or, if that is taken, the first free one of {@code stem-2}, {@code stem-3} and so on. */
    static String unused(String stem, Set<String> taken) {
        String free = stem;
        for (int copy = 2; !taken.add(key(free)); copy++) {
            free = stem + "-" + copy;
        }
        return free;
    }

    private static InputFile underItsFolder(InputFile input) {
        Path file = input.file.toAbsolutePath().normalize();
        int folder = file.getNameCount() - input.name.split("/", 0).length - 1;
        return folder < 0 ? input : InputFile.of(input.file, FileNames.name(file.getName(folder)) + "/" + input.name);
    }

    private static Map<String, Long> count(List<String> names) {
        return names.stream().collect(Collectors.groupingBy(UniqueStems::key, Collectors.counting()));
    }

    private static boolean isShared(Map<String, Long> counts, String name) {
        return counts.getOrDefault(key(name), 0L) > 1;
    }

    /** Windows and macOS take names that differ only in case, or in how an accent is stored, for the same. */
    static String key(String name) {
        boolean ascii = name.chars().allMatch(sign -> sign < 0x80);
        return (ascii ? name : Normalizer.normalize(name, Normalizer.Form.NFC)).toLowerCase(Locale.ROOT);
    }
}
