package org.aftershock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that the README and the guide tell a newcomer to type, and the links between the pages. */
class ManualTest {
    private static final Set<String> PATHS =
            Set.of("catalog.csv", "sequence.csv", "results", "declustered", "aftershock-demo");

    @TempDir
    Path folder;

    @Test
    void theReadmesCommandsRunAsWritten() throws IOException {
        Commands.simulated(folder.resolve("catalog.csv"), 3000);
        Files.write(
                folder.resolve("sequence.csv"),
                Stream.concat(
                                Stream.of("days"),
                                new SplittableRandom(1)
                                        .doubles(200)
                                        .mapToObj(u -> "" + (0.05 * Math.pow(2000, u) - 0.05)))
                        .toList());
        List<String> commands = Pattern.compile("(?m)^\\./aftershock ([^#\\n]*)")
                .matcher(Files.readString(Path.of("README.md")))
                .results()
                .map(found -> found.group(1).strip())
                .toList();
        assertThat(commands).hasSizeGreaterThanOrEqualTo(6).startsWith("demo");
        for (String command : commands) {
            String[] sides = (command.equals("demo") ? "demo --out aftershock-demo" : command).split(" > ", -1);
            String out = Commands.succeed(Stream.of(sides[0].split(" ", -1))
                            .map(word -> PATHS.contains(word) ? folder.resolve(word) : word)
                            .toArray())
                    .out();
            Files.writeString(folder.resolve(sides.length > 1 ? sides[1] : command.split(" ", -1)[0] + ".txt"), out);
        }
        assertThat(folder.resolve("demo.txt")).content().contains("This catalog is simulated", "ETAS", "interval");
        assertThat(folder.resolve("aftershock-demo/report.html")).isNotEmptyFile();
        assertThat(folder.resolve("fit.txt")).content().contains("omori-utsu");
        assertThat(Files.readAllLines(folder.resolve("mainshocks.csv"))).hasSizeBetween(100, 2900);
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
