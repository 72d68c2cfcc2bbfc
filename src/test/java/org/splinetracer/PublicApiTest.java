package org.splinetracer;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Lists the Java API, so that nothing joins or leaves it by chance. A released line is never changed or removed. */
class PublicApiTest {
    private static final Path PROMISED = Path.of("src/test/resources/public-api.txt");
    private static final Path FOUND = Path.of("target/public-api.txt");

    private static final List<String> API = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("org.splinetracer").stream()
                    .filter(type -> !type.getPackageName().contains(".internal"))
                    .<Class<?>>map(JavaClass::reflect)
                    .filter(PublicApiTest::isVisible)
                    .flatMap(PublicApiTest::lines)
                    .sorted()
                    .toList();

    @Test
    void isTheListedOne() throws IOException {
        Files.createDirectories(FOUND.getParent());
        Files.writeString(FOUND, String.join("\n", API) + "\n");
        List<String> promised = Files.readAllLines(PROMISED);

        assertThat(without(promised, API)).as("promised, but gone or changed").isEmpty();
        assertThat(without(API, promised))
                .as("new in the API: hide it, or copy %s to %s", FOUND, PROMISED)
                .isEmpty();
    }

    @Test
    void namesNoInternalTypeAndNoneThatThePluginRelocates() {
        assertThat(API)
                .isNotEmpty()
                .noneMatch(line -> line.contains("internal."))
                .filteredOn(line -> !line.startsWith("imglib."))
                .noneMatch(line -> line.matches(".*\\b(net|com|picocli|org\\.(ejml|apache))\\..*"));
    }

    private static List<String> without(List<String> lines, List<String> others) {
        return lines.stream().filter(line -> !others.contains(line)).toList();
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static Stream<String> lines(Class<?> type) {
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !(type.isEnum() && member.getName().matches("values|valueOf")))
                .map(PublicApiTest::signature);
        return Stream.concat(Stream.of(": " + kind(type)), members).map(line -> name(type) + " " + line);
    }

    private static String kind(Class<?> type) {
        if (type.isEnum()) {
            return "enum";
        }
        String parents = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .map(parent -> " < " + name(parent))
                .collect(Collectors.joining());
        return (type.isInterface() ? "interface" : "class") + parents;
    }

    private static String signature(Member member) {
        String modifiers = Modifier.toString(member.getModifiers() & (Modifier.STATIC | Modifier.ABSTRACT));
        String suffix = modifiers.isEmpty() ? "" : ", " + modifiers;
        if (member instanceof Field field) {
            return field.getName() + ": " + name(field.getGenericType()) + suffix;
        }
        String parameters = Arrays.stream(((Executable) member).getGenericParameterTypes())
                .map(PublicApiTest::name)
                .collect(Collectors.joining(", ", "(", ")"));
        return member instanceof Method method
                ? method.getName() + parameters + ": " + name(method.getGenericReturnType()) + suffix
                : "new" + parameters;
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("org\\.splinetracer\\.|java\\.(lang|util)\\.", "");
    }
}
