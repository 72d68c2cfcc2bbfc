package org.splinetracer;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the layering that docs/architecture.md describes. */
class ArchitectureTest {
    private static final String ROOT = "org.splinetracer";

    /** Each layer, with its subpackages, may use only those before it. */
    private static final List<String> LAYERS = List.of(
            ROOT + ".base..",
            ROOT + ".internal.numeric..",
            ROOT + ".curve..",
            ROOT + ".surface..",
            ROOT + ".options..",
            ROOT + ".drawing..",
            ROOT + ".internal.topology..",
            ROOT + ".internal.fit..",
            ROOT + ".internal.image..",
            ROOT + ".internal.ink..",
            ROOT + ".internal.trace..",
            ROOT + ".internal.snap..",
            ROOT + ".internal.track..",
            ROOT + ".internal.rectify..",
            ROOT + ".internal.edit..",
            ROOT + ".internal.io..",
            ROOT + ".internal.batch..",
            ROOT,
            ROOT + ".imglib..",
            ROOT + ".internal.imagej..",
            ROOT + ".scijava..",
            ROOT + ".internal.cli..");

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    @Test
    void everyClassIsInALayer() {
        assertThat(SOURCE)
                .isNotEmpty()
                .allMatch(JavaClass.Predicates.resideInAnyPackage(LAYERS.toArray(String[]::new)));
    }

    @Test
    void eachLayerUsesOnlyThoseBeforeIt() {
        for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
            forbid(LAYERS.get(layer), LAYERS.subList(layer + 1, LAYERS.size()).toArray(String[]::new));
        }
    }

    @Test
    void noClassNameIsUsedTwice() {
        assertThat(SOURCE)
                .filteredOn(
                        type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .extracting(JavaClass::getSimpleName)
                .doesNotHaveDuplicates();
    }

    @Test
    void theCommandLineNeedsNoHost() {
        forbid(ROOT + ".internal.cli..", ROOT + ".internal.imagej..", ROOT + ".scijava..");
    }

    @Test
    void editingNeedsNoWindow() {
        forbid(ROOT + ".internal.edit..", "java.awt..", "javax.swing..");
    }

    @Test
    void eachHostIsKnownOnlyAtItsDoor() {
        confine("ij..", ROOT + ".internal.io.roi..", ROOT + ".internal.imagej..", ROOT + ".scijava..");
        confine("org.scijava..", ROOT + ".scijava..");
        confine("picocli..", ROOT + ".internal.cli..");
    }

    @Test
    void onlyTheImagePackageKnowsHowPixelsAreStored() {
        confine("net.imglib2..", ROOT + ".internal.image..", ROOT + ".imglib..");
        assertThat(SOURCE)
                .filteredOn(type -> type.getPackageName().equals(ROOT + ".internal.image")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatExtracting(JavaClass::getMembers)
                .filteredOn(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatExtracting(JavaMember::getAllInvolvedRawTypes)
                .isNotEmpty()
                .noneMatch(type -> type.getPackageName().startsWith("net.imglib2"));
        fields().that()
                .areDeclaredInClassesThat()
                .resideInAPackage(ROOT + ".internal.image..")
                .and()
                .haveRawType(JavaClass.Predicates.belongToAnyOf(float[].class, byte[].class, int[].class))
                .should()
                .notBePublic()
                .check(SOURCE);
    }

    @Test
    void onlyImageJHasStaticMutableState() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .and()
                .areDeclaredInClassesThat()
                .resideOutsideOfPackage(ROOT + ".internal.imagej..")
                .should()
                .beFinal()
                .check(SOURCE);
    }

    private static void forbid(String layer, String... used) {
        noClasses()
                .that()
                .resideInAPackage(layer)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .allowEmptyShould(true)
                .check(SOURCE);
    }

    private static void confine(String library, String... users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(users)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(SOURCE);
    }
}
