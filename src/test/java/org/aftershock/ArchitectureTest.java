package org.aftershock;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.aftershock");
    private static final List<String> ROWS = List.of(
            "cli",
            "pipeline update sql",
            "stage",
            "job report",
            "selection estimate etas forecast",
            "partition model",
            "ingest store fdsn",
            "formats engine index",
            "catalog numeric files contract");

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
                .resideOutsideOfPackages(packages(List.of("pipeline sql engine store")))
                .should()
                .accessClassesThat()
                .resideInAPackage("org.apache.spark..")
                .check(MAIN);
    }

    @Test
    void nothingUsesScalaSoThatOneJarServesEverySpark() {
        // One of Spark's interfaces hands the data source a Scala map. CI runs that call on both Scalas.
        noClasses()
                .that()
                .doNotHaveSimpleName("CatalogDataSource")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("scala..")
                .check(MAIN);
    }

    @Test
    void noTwoSourceFilesShareAName() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".java") && !name.equals("package-info.java")))
                    .hasSizeGreaterThan(100)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void onlyTheStoreAndTheReaderOfParquetCatalogsUseParquet() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of("store.parquet ingest.parquet")))
                .should()
                .accessClassesThat()
                .resideInAPackage("org.apache.parquet..")
                .check(MAIN);
    }

    private static String[] packages(List<String> rows) {
        return rows.stream()
                .flatMap(row -> Stream.of(row.split(" ")))
                .map(name -> "org.aftershock." + name + "..")
                .toArray(String[]::new);
    }
}
