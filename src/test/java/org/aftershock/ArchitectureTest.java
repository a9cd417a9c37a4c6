package org.aftershock;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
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
            "cli python",
            "api pipeline",
            "stage sql",
            "job report",
            "selection estimate etas forecast merge fdsn",
            "partition model ingest",
            "formats engine index store",
            "catalog files",
            "law numeric contract");

    @Test
    void aPackageImportsOnlyFromLowerRows() {
        for (int row = 0; row < ROWS.size(); row++) {
            String[] notLower = packages(ROWS.subList(0, row + 1));
            for (String own : packages(ROWS.subList(row, row + 1))) {
                noClasses()
                        .that()
                        .resideInAPackage(own)
                        .should()
                        .dependOnClassesThat(resideInAnyPackage(notLower).and(resideOutsideOfPackage(own)))
                        .allowEmptyShould(true)
                        .check(MAIN);
            }
        }
        noClasses().should().resideOutsideOfPackages(packages(ROWS)).check(MAIN);
    }

    @Test
    void theScienceKnowsNeitherFormatsNorStorageNorJobs() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("selection estimate etas forecast merge model law")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("ingest store job formats")))
                .check(MAIN);
    }

    @Test
    void theScienceNamesNoFlag() throws IOException {
        for (String name : "selection estimate etas forecast merge partition model catalog law".split(" ", -1)) {
            try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/aftershock", name))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    assertThat(file).content().doesNotContainPattern("[ \"']--[a-z]{2,}[-a-z]*[ \",.:]");
                }
            }
        }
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
