package org.aftershock;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.aftershock");
    private static final List<String> ROWS = List.of(
            "cli",
            "pipeline",
            "partition",
            "job report",
            "selection estimate",
            "formats store fdsn index stack model",
            "catalog",
            "files",
            "contract");

    @Test
    void aPackageImportsOnlyFromItsOwnRowAndThoseBelow() {
        for (int row = 1; row < ROWS.size(); row++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ROWS.subList(row, row + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ROWS.subList(0, row)))
                    .check(MAIN);
        }
        noClasses().should().resideOutsideOfPackages(packages(ROWS)).check(MAIN);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.aftershock.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void scienceNeverImportsSpark() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of("pipeline partition.engine store")))
                .should()
                .accessClassesThat()
                .resideInAPackage("org.apache.spark..")
                .check(MAIN);
    }

    @Test
    void nothingUsesScalaSoThatOneJarServesEverySpark() {
        noClasses().should().dependOnClassesThat().resideInAPackage("scala..").check(MAIN);
    }

    private static String[] packages(List<String> rows) {
        return rows.stream()
                .flatMap(row -> Stream.of(row.split(" ")))
                .map(name -> "org.aftershock." + name + "..")
                .toArray(String[]::new);
    }
}
