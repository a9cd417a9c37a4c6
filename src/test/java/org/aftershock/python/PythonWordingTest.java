package org.aftershock.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.junit.jupiter.api.Test;

class PythonWordingTest {
    @Test
    void advisedValuesArePythonLiterals() {
        Warning warning = Problem.LESS_COMPLETE_THAN_STATED.warning("M 3", 3.0, "1985");
        assertThat(warning.text(PythonWording.OF_FILES))
                .endsWith("Use `min_magnitude=3.0` and `start=\"1985\"`, or set `completeness` to auto");
        assertThat(PythonWording.OF_FILES.plain(warning))
                .containsEntry("advice", Map.of("min_magnitude", 3.0, "start", "1985"));
    }

    @Test
    void aReadersMessageNamesKeywordsOnceAndLeavesFileNamesAlone() {
        Map.of(
                        "With --set 'catalog.columns=[time, skip, magnitude]' the",
                                "With `columns=[\"time\", \"skip\", \"magnitude\"]` the",
                        "Choose with --set 'catalog.columns={date: Origin date, year: 2}'.",
                                "Choose with `columns={\"date\": \"Origin date\", \"year\": 2}`.",
                        "if they are km, set catalog.depth_unit=km", "if they are km, set `depth_unit=\"km\"`",
                        "Set catalog.time_zone.", "Set `time_zone`.",
                        "raise selections.misd.max_iterations", "raise `max_iterations`",
                        "a/catalog.start, catalog.end.csv and catalog.csv",
                                "a/catalog.start, catalog.end.csv and catalog.csv",
                        "DataFrame: line 3 is rejected", "DataFrame: the row at position 2 is rejected")
                .forEach((message, expected) -> {
                    assertThat(PythonWording.OF_TABLES.reworded(message)).isEqualTo(expected);
                    assertThat(PythonWording.OF_TABLES.reworded(expected)).isEqualTo(expected);
                });
        assertThat(PythonWording.OF_FILES.reworded("a.csv: line 3 is rejected")).contains("line 3");
    }

    @Test
    void aRunsMessageNamesJobKeys() {
        assertThat(PythonWording.OF_JOBS.reworded("Use --min-magnitude 2.5 --start 1985. Add --set etas.enabled=true."))
                .isEqualTo("Use catalog.min_magnitude: 2.5 catalog.start: 1985. Add the job's etas.enabled: true.");
    }
}
