package org.nusselt;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use only those before it. */
    private static final List<String> ORDER = List.of(
            "base",
            "units",
            "formula",
            "uncertainty",
            "physics",
            "correlation",
            "result",
            "ingest",
            "interferogram",
            "window",
            "reduce",
            "fringe",
            "fit",
            "plan",
            "report",
            "survey",
            "pipeline",
            "cli");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.nusselt");

    @Test
    void dataFlowOneWay() {
        assertThat(PRODUCT.stream()
                        .map(type -> type.getPackageName().split("\\.")[2])
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(ORDER);
        for (int i = 1; i < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(i, i + 1)))
                    .check(PRODUCT);
        }
    }

    @Test
    void theFoundationsAndTheFitsTouchNoFile() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        packages(List.of("units", "formula", "uncertainty", "physics", "correlation", "window", "fit")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.nio.file..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLinePrintsOrLogs() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.nusselt.cli")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "ch.qos.logback..", "org.slf4j..")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(PRODUCT);
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.nusselt." + name + "..").toArray(String[]::new);
    }
}
