package org.aftershock.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.aftershock.contract.Wording;
import org.aftershock.files.LocalLocation;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.NanoTime;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParquetInputTest {
    private static final String REST = "optional float Lat; required double lon; optional int32 depth (DECIMAL(5,1));"
            + " optional float mag; repeated int32 picks; }";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "int64 time (TIMESTAMP(MILLIS,true))",
                "int64 time (TIMESTAMP(NANOS,false))",
                "int96 time",
                "binary time (STRING)",
                "int64 time"
            })
    void columnsGoByNameAndTimesByTheirType(String time) throws IOException {
        MessageType schema = MessageTypeParser.parseMessageType("message m { required " + time + "; " + REST);
        Path file = folder.resolve("table");
        try (ParquetWriter<Group> out = ExampleParquetWriter.builder(new LocalOutputFile(file))
                .withType(schema)
                .build()) {
            for (int row = 0; row < 2; row++) {
                Group group = new SimpleGroup(schema)
                        .append("lon", 142.25)
                        .append("depth", 295)
                        .append("mag", 6.4f);
                if (time.startsWith("int96")) {
                    group.append("time", new NanoTime(2_455_635, 20_784_000_000_000L));
                } else if (time.startsWith("binary")) {
                    group.append("time", "2011-03-14 05:46:24");
                } else {
                    group.append("time", 1_300_081_584_000L * (time.contains("NANOS") ? 1_000_000 : 1));
                }
                out.write(row == 0 ? group.append("Lat", 38.5f) : group);
            }
        }
        LoadedCatalog catalog = Catalogs.load(file);
        assertThat(Catalogs.described(catalog.events())).containsExactly(Examples.EVENTS.get(1));
        assertThat(Wording.JAVA.of(catalog.remarks()))
                .anyMatch(remark -> remark.endsWith("line 2 is rejected: the latitude is missing"));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 5000})
    void aFileCutByRowGroupGivesTheSameRowsAndLineNumbers(long pieceBytes) throws IOException {
        MessageType schema =
                MessageTypeParser.parseMessageType("message m { required int64 time (TIMESTAMP(MILLIS,true)); " + REST);
        Path file = folder.resolve("table");
        try (ParquetWriter<Group> out = ExampleParquetWriter.builder(new LocalOutputFile(file))
                .withType(schema)
                .withRowGroupRowCountLimit(100)
                .build()) {
            for (int row = 0; row < 2050; row++) {
                Group group = new SimpleGroup(schema)
                        .append("time", 1_300_000_000_000L + 3_600_000L * row)
                        .append("lon", row / 100.0)
                        .append("mag", 3.1f);
                out.write(row % 700 == 699 ? group : group.append("Lat", 38.5f));
            }
        }
        CatalogFile cut = CatalogFile.probe(LocalLocation.of(file), CatalogSettings.DEFAULTS, pieceBytes);
        CatalogFile whole = CatalogFile.probe(LocalLocation.of(file), CatalogSettings.DEFAULTS, Long.MAX_VALUE);
        assertThat(whole.pieces()).hasSize(1);
        assertThat(cut.pieces()).hasSizeBetween(pieceBytes == 1 ? 21 : 3, pieceBytes == 1 ? 21 : 10);
        assertThat(Catalogs.rows(cut)).hasSize(2050).isEqualTo(Catalogs.rows(whole));
        assertThat(Catalogs.rows(cut))
                .filteredOn(Reject.class::isInstance)
                .extracting(row -> ((Reject) row).line())
                .containsExactly(700L, 1400L);
    }
}
