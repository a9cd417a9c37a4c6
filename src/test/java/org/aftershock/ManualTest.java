package org.aftershock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that the README and the guide tell a newcomer to type, and the links between the pages. */
class ManualTest {
    @TempDir
    Path folder;

    /** Runs a page's commands with its files in the test's folder, and returns what each printed, by the command's name. */
    private Map<String, String> run(String page) throws IOException {
        Map<String, String> printed = new LinkedHashMap<>();
        for (String line : Files.readAllLines(Path.of(page)).stream()
                .filter(text -> text.startsWith("./aftershock "))
                .toList()) {
            String command = line.replaceFirst(" +[#>].*", "").replaceFirst(" demo$", " demo --out aftershock-demo");
            Object[] words = Pattern.compile("'([^']*)'|\\S+")
                    .matcher(command)
                    .results()
                    .skip(1)
                    .map(word -> word.group(1) != null ? word.group(1) : word.group())
                    .map(word -> word.matches("aftershock-demo.*|results|[\\w-]+\\.(csv|html)")
                            ? folder.resolve(word)
                            : word)
                    .toArray();
            printed.put(words[0].toString(), Commands.succeed(words).out());
        }
        return printed;
    }

    @Test
    void theReadmesCommandsRunAsWritten() throws IOException {
        Map<String, String> printed = run("README.md");
        assertThat(printed.get("demo"))
                .contains("This catalog is simulated", "A trend of p with magnitude is not established");
        assertThat(folder.resolve("aftershock-demo/report.html")).isNotEmptyFile();
        assertThat(printed.get("etas")).contains("slope");
        assertThat(printed.get("decluster").lines()).hasSizeBetween(5000, 50_000);
        assertThat(printed.get("sequences")).contains(printed.get("fit").replaceFirst("(?s).*? id (\\w+).*", "$1"));
        assertThat(printed.get("forecast")).contains("came");
        assertThat(printed.get("sql")).contains("aftershocks");
        List<String> queries = Pattern.compile("(?s)```sql\\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/sql.md")))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(queries)
                .hasSize(5)
                .allSatisfy(
                        query -> assertThat(Commands.succeed("sql", folder.resolve("aftershock-demo"), query, "--csv")
                                        .out()
                                        .lines())
                                .hasSizeGreaterThan(3));
    }

    @Test
    void theGuidesCommandsRunAsWritten() throws IOException {
        Commands.succeed(
                "simulate",
                "etas",
                "--events",
                1500,
                "--set",
                "min_magnitude=2.5",
                "--out",
                folder.resolve("catalog.csv"));
        assertThat(run("docs/guide.md")).containsKeys("inspect", "run");
        assertThat(folder.resolve("results/report.html")).isNotEmptyFile();
    }

    @Test
    void everyLinkBetweenPagesLeadsSomewhere() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            for (Path page : Stream.concat(Stream.of(Path.of("README.md")), docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                Pattern.compile("]\\((?!https?:)([^)#]+)")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                                .as("linked from " + page)
                                .exists());
            }
        }
    }
}
