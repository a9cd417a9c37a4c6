package org.aftershock.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aftershock.Commands;
import org.aftershock.contract.UserError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableFoldersTest {
    private static final String EVENT = "2011-03-14T05:46:24Z 38.5 142.25 NaN 6.4";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"parquet", "csv"})
    void aTableThatSparkPartitionedKeepsItsColumns(String format) {
        Path table = folder.resolve("table");
        Commands.spark()
                .sql("""
                        select *, 3 month, 14 day, 5 hour, 46 minute, 24 second, 38.5d lat, 142.25d lon, 6.4d mag from values
                        ('a', 2011, 'earthquake', 'M:w+%/=1'), ('b', 2012, null, null), ('c', 2011, 'quarry blast', 'ml'),
                        ('d', 2011, 'acoustic noise', 'ml') as t(id, year, type, magType)""")
                .write()
                .partitionBy("year", "type", "magType")
                .option("header", true)
                .format(format)
                .save(table.toString());
        for (Path input : List.of(table, table.resolve("*/*/*/part*"))) {
            LoadedCatalog catalog = Catalogs.load(input);
            assertThat(Catalogs.described(catalog.events())).containsExactly(EVENT, EVENT.replace("2011", "2012"));
            assertThat(catalog.magnitudeTypes().get(0)).isEqualTo("M:w+%/=1");
            assertThat(catalog.magnitudeTypes().get(1)).isEmpty();
            assertThat(catalog.accounting().setAside())
                    .containsOnlyKeys("of type quarry blast", "of type acoustic noise");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date=2011-03-14                 | time,lat,lon,mag | 05:46:24,38.5,142.25,6.4
            year=2011/month=3/day=14        | time,lat,lon,mag | 05:46:24,38.5,142.25,6.4
            year=2020/month=1/day=2/hour=3  | time,lat,lon,mag | 1300081584,38.5,142.25,6.4
            date=2020-01-02                 | yr,mo,dy,hr,mi,sec,lat,lon,mag | 2011,3,14,5,46,24,38.5,142.25,6.4
            mag=3                           | time,lat,lon,Mw  | 2011-03-14T05:46:24,38.5,142.25,6.4
            mag=3/_mag=6.4/batch            | time,lat,lon,mag | 2011-03-14T05:46:24,38.5,142.25,6.4
            mag=3/mag=6%2E4/batch           | time,lat,lon     | 2011-03-14T05:46:24,38.5,142.25
            """)
    void aFolderGivesOnlyWhatTheFileLacks(String folders, String header, String row) throws IOException {
        write(folders + "/part", header + "\n" + row + "\n");
        assertThat(Catalogs.described(Catalogs.load(folder).events())).containsExactly(EVENT);
    }

    @Test
    void aFolderCanBeNamedAsAColumn() throws IOException {
        write("size=6.4/part", "time,lat,lon,mag\n2011-03-14T05:46:24,38.5,142.25,1\n");
        assertThat(Catalogs.described(
                        Catalogs.load(folder, "columns={magnitude: size}").events()))
                .containsExactly(EVENT);
    }

    @ParameterizedTest
    @CsvSource({
        "_delta_log/00000000000000000000.json, Delta Lake",
        "metadata/v1.metadata.json, Iceberg",
        "metadata/00001-5b1c.gz.metadata.json, Iceberg",
        ".hoodie/hoodie.properties, Hudi"
    })
    void aTableWithALogIsRefusedFromAboveAndFromWithin(String log, String kind) throws IOException {
        write("t/data/year=2011/part", "time,lat,lon,mag\n2011-03-14T05:46:24,38.5,142.25,6.4\n");
        assertThat(Catalogs.load(folder).events().size()).isEqualTo(1);
        write("t/" + log, "{}");
        for (String input : List.of("", "t", "t/data", "t/data/year=2011/part", "*/data/**/part")) {
            assertThatThrownBy(() -> Catalogs.load(folder.resolve(input)))
                    .isInstanceOf(UserError.class)
                    .hasMessageContainingAll(folder.resolve("t") + " is a", kind, "deleted");
        }
    }

    @Test
    void aFetchThatWasCutOffInItsCommitIsRefusedAsAFolderOrByAGlob() throws IOException {
        write("fetched/2011.csv", "time,lat,lon,mag\n2011-03-14T05:46:24,38.5,142.25,6.4\n");
        List<String> inputs = List.of("", "fetched", "fetched/*.csv", "**/*.csv");
        for (String input : inputs) {
            assertThat(Catalogs.load(folder.resolve(input)).events().size()).isEqualTo(1);
        }
        write("fetched/_commit", "");
        for (String input : inputs) {
            assertThatThrownBy(() -> Catalogs.load(folder.resolve(input)))
                    .isInstanceOf(UserError.class)
                    .hasMessageContaining(folder.resolve("fetched") + " holds a fetch that was cut off");
        }
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }
}
