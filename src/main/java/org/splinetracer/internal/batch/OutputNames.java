package org.splinetracer.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The stems that a result may take where its usual one is occupied. No two inputs are offered the same stem. */
final class OutputNames {
    private final Set<Path> inputs = new HashSet<>();

    /** The input for which a stem is reserved, by the stem's {@link UniqueStems#key}. */
    private final Map<String, Path> reserved = new HashMap<>();

    /** Takes the inputs of all shards, with their unique stems. */
    OutputNames(List<InputFile> all) {
        for (InputFile input : all) {
            inputs.add(InputFinder.real(input.file));
            reserved.put(UniqueStems.key(input.stem), input.file);
        }
        all.forEach(input -> reserved.putIfAbsent(UniqueStems.key(input.name), input.file));
    }

    boolean isInput(Path file) {
        return Files.exists(file) && inputs.contains(InputFinder.real(file));
    }

    /** The input's name with its extension, or its usual stem if that name is another input's. */
    String longStem(InputFile input) {
        return isAvailable(input.name, input) ? input.name : input.stem;
    }

    /** An endless stream, which for {@code b.png} is {@code b}, {@code b.png}, {@code b.png-2} and so on. */
    Stream<String> stems(InputFile input) {
        String longStem = longStem(input);
        Stream<String> numbered = Stream.iterate(2, copy -> copy + 1).map(copy -> longStem + "-" + copy);
        return Stream.concat(Stream.of(input.stem, longStem), numbered.filter(stem -> isAvailable(stem, input)));
    }

    private boolean isAvailable(String stem, InputFile input) {
        return reserved.getOrDefault(UniqueStems.key(stem), input.file).equals(input.file);
    }
}
