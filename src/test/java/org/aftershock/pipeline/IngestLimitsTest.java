package org.aftershock.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.Commands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IngestLimitsTest {
    @TempDir
    Path folder;

    @Test
    void morePartitionsThanACatalogCanUseAreLoweredAndThatIsSaid() throws IOException {
        Path out = folder.resolve("out");
        Path catalog = Files.writeString(
                folder.resolve("c.csv"),
                "time,lat,lon,mag\n"
                        + IntStream.range(0, 100)
                                .mapToObj(i -> (1900 + i) + "-01-01T01:00,1,2,3\n")
                                .collect(Collectors.joining()));
        Commands.Result result =
                Commands.succeed("run", catalog, "--partitions", 1000, "--until", "ingest", "--out", out);
        assertThat(result.err()).contains("--partitions is lowered from 1,000 to 32");
        try (Stream<Path> parts = Files.list(out.resolve("events"))) {
            assertThat(parts.filter(part -> part.toString().endsWith(".parquet")))
                    .hasSizeBetween(2, 32);
        }
    }

    @Test
    void aRunStopsEarlyInJunk() throws IOException {
        Path junk = Files.writeString(
                folder.resolve("junk.csv"), "time,lat,lon,mag\n2020-01-01,1,2,3\n" + "a,b,c,d\n".repeat(50_000));
        Commands.Result result = Commands.run("run", junk, "--out", folder.resolve("out"));
        assertThat(result.status()).isNotZero();
        assertThat(result.err()).contains("at least 10,000 of at most 50,003 rows cannot be read");
    }
}
