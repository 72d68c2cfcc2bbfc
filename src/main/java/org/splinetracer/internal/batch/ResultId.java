package org.splinetracer.internal.batch;

/** Identifies one result of a batch by its input file and, where there are several, its page and box. */
final class ResultId {
    final InputFile input;

    /** The page of a document, from 1, or 0 for a whole file. */
    final int page;

    /** What the page and the box add to the file's stem. */
    final String suffix;

    ResultId(InputFile input, int page, String suffix) {
        this.input = input;
        this.page = page;
        this.suffix = suffix;
    }

    /** The same result, with another stem in place of its input's. */
    ResultId withStem(String inputStem) {
        return new ResultId(new InputFile(input.file, input.name, inputStem), page, suffix);
    }

    /** The path of its outputs inside the output folder, without an extension. */
    String stem() {
        return input.stem + suffix;
    }

    String label() {
        return suffix.isEmpty() ? input.name : input.name + " (" + suffix.substring(1) + ")";
    }
}
