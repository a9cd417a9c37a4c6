package org.aftershock.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.univocity.parsers.csv.CsvWriter;
import com.univocity.parsers.csv.CsvWriterSettings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.aftershock.catalog.Time;
import org.aftershock.files.LocalLocation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fast parser against the JDK or a library. */
class ParsersTest {
    @Property(tries = 2000, seed = "1")
    void aNumberIsTheDoubleThatJavaReads(
            @ForAll long digits, @ForAll @IntRange(max = 18) int dropped, @ForAll @IntRange(max = 20) int decimals) {
        String text = BigDecimal.valueOf(digits / (long) Math.pow(10, dropped), decimals)
                .toPlainString();
        assertThat(Numbers.parse(text)).isEqualTo(Double.parseDouble(text));
        assertThat(Fields.of(List.of(text.replace('.', ','))).number(0, Numbers.COMMA))
                .isEqualTo(Double.parseDouble(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "1.2.3", "5f", "0x10", "Infinity", "1e999", "--1", "1-"})
    void whatIsNoNumberIsNaN(String text) {
        assertThat(Numbers.parse(text)).isNaN();
    }

    @Property(tries = 2000, seed = "1")
    void aTimeWrittenByJavaIsReadBack(
            @ForAll @LongRange(min = -300_000_000_000_000_000L, max = 200_000_000_000_000_000L) long micros,
            @ForAll @IntRange(min = -48, max = 56) int quarters) {
        OffsetDateTime time = Time.instant(micros).atOffset(ZoneOffset.ofTotalSeconds(900 * quarters));
        assertThat(Timestamps.utc().parse(time.toString())).isEqualTo(micros);
        String local = DateTimeFormatter.ofPattern("MM/dd/uuuu h:mm:ss.SSSSSS a", Locale.US)
                .format(time);
        if (time.getYear() >= 0) {
            assertThat(new Timestamps(time.getOffset(), DateOrder.MONTH_FIRST).parse(local))
                    .isEqualTo(micros);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2021-02-29",
                "2020-13-01",
                "2020-01-01 25:00",
                "2020-01-01 13:18.0",
                "2020-01-01 10:00 PST",
                "2020-01-01x",
                "12:00"
            })
    void whatIsNoTimeIsInvalid(String text) {
        assertThat(Timestamps.utc().parse(text)).isEqualTo(Calendar.INVALID);
    }

    @Property(tries = 300, seed = "1")
    void cellsWrittenByACsvLibraryAreReadBack(
            @ForAll @Size(min = 1, max = 8)
                    List<@Size(3) List<@StringLength(min = 1, max = 6) @Chars({'a', 'é', ',', '"', '\n'}) String>>
                            table)
            throws IOException {
        List<List<String>> rows = table.stream()
                .map(row ->
                        row.stream().map(cell -> cell + "z").map(String::strip).toList())
                .toList();
        StringWriter text = new StringWriter();
        CsvWriterSettings settings = new CsvWriterSettings();
        settings.setQuoteEscapingEnabled(true);
        settings.getFormat().setLineSeparator("\n");
        CsvWriter writer = new CsvWriter(text, settings);
        rows.forEach(writer::writeRow);
        writer.close();
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        TextSource source =
                new TextSource(new LocalLocation("/table"), null, TextSource.Packing.PLAIN, null, 0, bytes.length, 1);
        List<List<String>> read = new ArrayList<>();
        Fields fields = new Fields((byte) ',');
        try (Lines lines = new Lines(source, new ByteArrayInputStream(bytes), (byte) ',')) {
            while (lines.next()) {
                lines.splitInto(fields);
                read.add(fields.texts());
            }
        }
        assertThat(read).isEqualTo(rows);
    }
}
