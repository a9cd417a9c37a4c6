package org.aftershock.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.aftershock.contract.UserError;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.Util;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParquetTypesTest {
    private static final String MAGNITUDE = "required double mag;";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int64 id (INTEGER(64,false))       | -1                   | 18446744073709551615
            int64 id (INTEGER(64,false))       | -9223372036854775808 | 9223372036854775808
            int64 id                           | -9223372036854775808 | -9223372036854775808
            int32 id (INTEGER(32,false))       | -1                   | 4294967295
            int32 id (INTEGER(32,true))        | -1                   | -1
            fixed_len_byte_array(16) id (UUID) | f81d4fae7dec11d0a76500a0c91e6bf6 | f81d4fae-7dec-11d0-a765-00a0c91e6bf6
            binary id                          | ff00fe               | ff00fe
            binary id                          | 757331               | us1
            """)
    void anIdIsReadByItsLogicalType(String column, String stored, String id) throws IOException {
        Path file = write(MAGNITUDE + "required " + column + ";", row -> {
            row.append("mag", 6.4);
            if (column.startsWith("int64")) {
                row.append("id", Long.parseLong(stored));
            } else if (column.startsWith("int32")) {
                row.append("id", Integer.parseInt(stored));
            } else {
                row.append("id", bytes(stored));
            }
        });
        assertThat(Catalogs.ids(Catalogs.load(file).events())).containsExactly(id);
    }

    @Test
    void aHalfFloatIsReadAsItWasWritten() throws IOException {
        Path file = write("required fixed_len_byte_array(2) mag (FLOAT16);", row -> row.append("mag", bytes("6646")));
        assertThat(Catalogs.load(file).events().magnitudes()).containsExactly(6.4);
    }

    @Test
    void aMissingOrNestedColumnIsNamed() throws IOException {
        assertRefused(write("", row -> {}), "no column for the magnitude; its columns are time, lat, lon");
        assertRefused(write("optional group mag { required double value; }", row -> {}), "(mag) is nested");
        Path file = write(MAGNITUDE + "repeated double depth;", row -> row.append("mag", 6.4));
        assertThat(Catalogs.load(file).remarks())
                .anyMatch(remark -> remark.toString().contains("'depth' is not read"));
    }

    @Test
    void aHugeValueIsRefused() throws IOException {
        assertRefused(
                write(
                        MAGNITUDE + "required binary id (STRING);",
                        row -> row.append("mag", 6.4).append("id", "x".repeat(3 << 20))),
                "over 1 MB in the column 'id'");
    }

    @ParameterizedTest
    @CsvSource({"BROTLI", "LZO"})
    void aCodecThatIsAbsentIsNamed(CompressionCodec codec) throws IOException {
        byte[] plain = Files.readAllBytes(write(MAGNITUDE, row -> row.append("mag", 6.4)));
        int length = ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN).getInt(plain.length - 8);
        int start = plain.length - 8 - length;
        FileMetaData footer = Util.readFileMetaData(new ByteArrayInputStream(plain, start, length));
        footer.getRow_groups()
                .get(0)
                .getColumns()
                .forEach(column -> column.getMeta_data().setCodec(codec));
        ByteArrayOutputStream relabelled = new ByteArrayOutputStream();
        relabelled.write(plain, 0, start);
        Util.writeFileMetaData(footer, relabelled);
        relabelled.write(plain, plain.length - 8, 8);
        assertRefused(Catalogs.write(folder, relabelled.toByteArray()), "compressed with " + codec);
    }

    private static Binary bytes(String hex) {
        return Binary.fromConstantByteArray(HexFormat.of().parseHex(hex));
    }

    private static void assertRefused(Path file, String message) {
        assertThatThrownBy(() -> Catalogs.load(file))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(message);
    }

    private Path write(String columns, Consumer<Group> fill) throws IOException {
        MessageType schema = MessageTypeParser.parseMessageType(
                "message m { required binary time (STRING); required double lat; required double lon; " + columns
                        + " }");
        Path file = Files.createTempDirectory(folder, "table").resolve("part");
        try (ParquetWriter<Group> out = ExampleParquetWriter.builder(new LocalOutputFile(file))
                .withType(schema)
                .build()) {
            Group row = new SimpleGroup(schema)
                    .append("time", "2011-03-14 05:46:24")
                    .append("lat", 38.5)
                    .append("lon", 142.25);
            fill.accept(row);
            out.write(row);
        }
        return file;
    }
}
