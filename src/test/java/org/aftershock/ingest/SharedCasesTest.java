package org.aftershock.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aftershock.Commands;
import org.aftershock.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small files in the layouts that agencies and location programs write, each with its right events. */
class SharedCasesTest {
    private static final Map<String, String> OPTIONS = Map.of(
            "koeri-recent",
            "catalog.time_zone=+03:00",
            "chinese-headings",
            "catalog.time_zone=+08:00",
            "degrees-minutes",
            "catalog.time_zone=+09:00",
            "unix-days",
            "catalog.time_format=epoch-days",
            "float32-magnitudes",
            "catalog.min_magnitude=2.3",
            "extra-column-before-magnitude",
            "catalog.columns=[year, month, day, hour, minute, second, latitude, longitude, depth, skip, magnitude]");

    private static void check(Path file, Path expected, String option) throws IOException {
        List<String> found = Commands.succeed("convert", file, "--set", option)
                .out()
                .lines()
                .skip(1)
                .toList();
        List<String> right = Files.readAllLines(expected);
        assertThat(found).as(file.toString()).hasSize(right.size() - 1);
        for (int i = 0; i < found.size(); i++) {
            String[] ours = found.get(i).split(",", -1);
            String[] theirs = right.get(i + 1).split(",", -1);
            assertThat(Instant.parse(ours[1])).as(file.toString()).isEqualTo(Instant.parse(theirs[0]));
            for (int k = 1; k < 5; k++) {
                assertThat(Double.parseDouble(ours[k + 1]))
                        .as(file.toString())
                        .isCloseTo(Double.parseDouble(theirs[k]), within(1e-6));
            }
        }
    }

    @Test
    void eachGivesItsEvents() throws IOException {
        try (Stream<Path> listed = Files.list(RealData.path("cases"))) {
            int checked = 0;
            for (Path file : listed.sorted().toList()) {
                String name = file.getFileName().toString().replaceFirst("\\.\\w+$", "");
                Path expected = file.resolveSibling(name + ".expected.csv");
                if (Files.exists(expected)) {
                    check(file, expected, OPTIONS.getOrDefault(name, "catalog.format=auto"));
                    checked++;
                }
            }
            assertThat(checked).isEqualTo(25);
        }
    }

    @Test
    void chineseHeadingsAreFoundInGbk(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("gbk.csv"),
                Files.readString(RealData.path("cases/chinese-headings.csv")).substring(1),
                Charset.forName("GBK"));
        check(file, RealData.path("cases/chinese-headings.expected.csv"), OPTIONS.get("chinese-headings"));
        assertThat(Commands.succeed("convert", file).err()).contains("local time");
    }

    @Test
    void theRestAreRefusedWithAdviceThatWorks() {
        Function<String, String> error =
                name -> Commands.run("convert", RealData.path("cases/" + name)).err();
        assertThat(error.apply("zmap-matrix.mat")).contains("MATLAB", "writematrix");
        assertThat(error.apply("r-table.rda")).contains("R data", "write.csv");
        assertThat(error.apply("unix-days.csv"))
                .contains("epoch-days (2021-03-14T02:07:31Z)")
                .doesNotContain("matlab-days");
        assertThat(error.apply("extra-column-before-magnitude.txt"))
                .startsWith("error")
                .contains(OPTIONS.get("extra-column-before-magnitude"), "M 5.6");
        assertThat(error.apply("date-disagrees-with-parts.csv"))
                .startsWith("error")
                .contains("DATETIME_", "catalog.columns={year: YEAR_}");
        assertThat(Commands.succeed(
                                "convert",
                                RealData.path("cases/date-disagrees-with-parts.csv"),
                                "--set",
                                "catalog.columns={year: YEAR_}")
                        .out())
                .contains("2021-03-14T02:07:31");
        assertThat(Commands.succeed(
                                "inspect", RealData.path("cases/completeness-below-smallest.csv"), "--min-magnitude", 0)
                        .err())
                .contains("no event under 2.6");
    }
}
