package org.aftershock.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.aftershock.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadingCommandsTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void convertPrintsEventsInTimeOrderAndCountsOnStderr() {
        assertThat(run("convert", Examples.BY_FORMAT.get("csv"))).isZero();
        assertThat(out).hasToString("""
                id,time,latitude,longitude,depth,mag
                a,1969-12-31T23:59:58.500000Z,-30.25,-117.5,12.0,5.4
                b,2011-03-14T05:46:24.000000Z,38.5,142.25,29.5,6.4
                """);
        assertThat(err.toString()).startsWith("2 rows read = 2 kept");
    }

    @Test
    void aMisspeltKeyEndsWithStatusTwo() {
        assertThat(run("convert", Examples.BY_FORMAT.get("csv"), "--set", "catalog.timezone=UTC"))
                .isEqualTo(2);
        assertThat(err.toString()).contains("time_zone");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void inspectWarnsOfWhatWouldSpoilAnAnalysis() throws IOException {
        String text = """
                time,lat,lon,mag,magType
                2020-01-01 00:00:00,1,2,5,mb
                2020-01-01 00:00:02,1.1,2,5.2,Mw
                2020-01-02,1,2,0,mb
                2020-01-03,1,2,0,mb
                2020-01-04,1,2,0,mb
                """;
        assertThat(run("inspect", text, "--json")).isZero();
        JsonNode json = new ObjectMapper().readTree(out.toString());
        assertThat(json.get("warnings").toString())
                .contains("mb 80%, mw 20%", "3 events have magnitude 0.00", "likely duplicates: 1");
        assertThat(json.get("b").isNull() && json.get("depth_km").isNull()).isTrue();
        assertThat(json.get("start").asText()).isEqualTo("2020-01-01T00:00:00Z");
        assertThat(run("inspect", text, "--min-magnitude", "5")).isZero();
        assertThat(out.toString()).contains("5 rows read = 2 kept", "3.0103 ± 2.0866 (2 events from M 5.0)");
    }

    private int run(String command, String catalog, String... options) {
        Stream<String> start =
                Stream.of(command, Catalogs.write(folder, catalog).toString());
        return Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(start, Stream.of(options)).toArray(String[]::new));
    }
}
