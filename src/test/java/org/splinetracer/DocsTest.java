package org.splinetracer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the manual together: its links lead somewhere, and some link leads to each page and picture. */
class DocsTest {
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)\\s]+))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    private record Link(Path page, Path target, String anchor) {}

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        assertThat(links())
                .isNotEmpty()
                .filteredOn(link -> !Files.exists(link.target))
                .isEmpty();
    }

    @Test
    void everyAnchorIsAHeading() throws IOException {
        for (Link link : links()) {
            if (link.anchor != null) {
                assertThat(anchors(link.target)).as("%s", link).contains(link.anchor);
            }
        }
    }

    @Test
    void everyPageAndPictureIsLinked() throws IOException {
        List<Path> linked = links().stream().map(Link::target).toList();

        assertThat(docs()).filteredOn(file -> !linked.contains(file)).isEmpty();
    }

    private static List<Path> docs() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("docs"))) {
            return files.filter(file -> Files.isRegularFile(file)
                            && !file.getFileName().toString().startsWith("."))
                    .toList();
        }
    }

    private static List<Link> links() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Path.of("README.md")));
        docs().stream().filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
        List<Link> links = new ArrayList<>();
        for (Path page : pages) {
            LINK.matcher(prose(page)).results().forEach(found -> {
                Path target = found.group(1).isEmpty() ? page : page.resolveSibling(found.group(1));
                links.add(new Link(page, target.normalize(), found.group(2)));
            });
        }
        return links;
    }

    /** GitHub makes an anchor of a heading's letters and digits in lower case, with a hyphen for each space. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(prose(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{Nd} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
    }
}
