package org.aftershock.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aftershock.contract.UserError;
import org.aftershock.files.LocalLocation;
import org.aftershock.files.Location;
import org.aftershock.pipeline.Stages;
import org.aftershock.selection.gardnerknopoff.GardnerKnopoff;
import org.aftershock.selection.windows.OuillonSornette;
import org.aftershock.stage.stack.StackKeys;
import org.aftershock.store.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            catalog:/  min_magnitud: 2                           | line 2: catalog.min_magnitud is not a known key. Did you mean 'min_magnitude'?
            seed: 1/selections:/  nearest-neighbour: {}          | line 3: selections has no method 'nearest-neighbour'. Did you mean 'nearest-neighbor'?
            selections:/  nearest-neighbor:/    b: .nan          | line 3: selections.nearest-neighbor.b must be a finite number, not '.nan'
            selections:/  nearest-neighbor: {log10_threshold: NaN} | log10_threshold must be a finite number or auto
            bins:/  width: -1                                    | line 2: bins.width must be from 0.05 to 20, not -1
            estimators:/  omory:                                 | line 2: estimators has no method 'omory'. Did you mean 'omori'?
            mainshocks:/  exclude: [{west: 1, east: 2, south: 3}] | line 2: mainshocks.exclude needs the key north
            seed: 1/seed: 2                                      | line 2: seed appears twice
            seed: 1.5                                            | seed must be a whole number
            catalog: {start: 1992-13-01}                         | catalog.start must be a time such as
            bins: [1, 2/seed: 3                                  | line 2: not valid YAML
            just words                                           | the job must be a section of keys
            selections: {misd: {}, misd-bare: {method: misd}, MISD-bare: {method: hainzl-marsan}} | a second selection named MISD-bare
            a: &a [*a]                                           | may nest 20 levels
            """)
    void aMistakeIsRefusedWithItsLineAndKey(String yaml, String message) {
        assertThatThrownBy(() -> JobFile.parse(yaml.replace('/', '\n')).job(Stages.SCHEMA))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(message);
    }

    @Test
    void aliasesAndNestingCannotBlowUp() {
        String bomb = "a0: &a0 [x, x, x]\n"
                + IntStream.range(1, 15)
                        .mapToObj(k -> "a" + k + ": &a" + k + " [" + ("*a" + (k - 1) + ",").repeat(3) + "]\n")
                        .collect(Collectors.joining());
        assertThatThrownBy(() -> JobFile.parse(bomb)).hasMessageContaining("100000 values");
        assertThatThrownBy(() -> JobFile.parse("[".repeat(50_000))).isInstanceOf(UserError.class);
    }

    @Test
    void flagsOverrideTheFileAndItsPathsStartFromItsFolder() throws IOException {
        Path file = Files.writeString(
                folder.resolve("job.yaml"),
                "catalog: {files: data/*.csv, min_magnitude: 2}\nselections: {wide: {method: ouillon-sornette, location_accuracy_km: 9}, misd: {}}");
        JobFile read = JobFile.read(LocalLocation.of(file));
        assertThat(read.job(Stages.SCHEMA).catalog().files()).containsExactly(folder + "/data/*.csv");
        Job job = read.inputs(List.of("other.csv"))
                .select(List.of("wide", "gardner-knopoff"))
                .flag("--min-magnitude", "catalog.min_magnitude", "3")
                .set(List.of("bins.edges=[3, 5]"))
                .job(Stages.SCHEMA);
        assertThat(job.catalog().files()).containsExactly("other.csv");
        assertThat(job.catalog().minMagnitude()).isEqualTo(3);
        assertThat(job.keys(StackKeys.class).bins().edges()).containsExactly(3.0, 5.0);
        assertThat(job.selections())
                .extracting(Job.NamedSelection::rule)
                .containsExactly(new OuillonSornette(9, 365.25), GardnerKnopoff.DEFAULTS);
    }

    @Test
    void settingOneKeyKeepsTheDefaultSelectionsAndEstimators() {
        Job job = JobFile.defaults()
                .set(List.of("selections.nearest-neighbor.b=1.1", "estimators.power-law.start_days=0.1"))
                .job(Stages.SCHEMA);
        assertThat(job.selections())
                .extracting(Job.NamedSelection::name)
                .containsExactly("ouillon-sornette", "nearest-neighbor");
        assertThat(job.estimatorsBySelection().get(job.selections().get(0).name()))
                .containsExactly("omori", "power-law", "binned");
    }

    @Test
    void theResolvedJobOfEveryMethodReadsBackAsItself() throws IOException {
        Job job = JobFile.defaults()
                .select(List.copyOf(Methods.names(Methods.BUILT_IN.selections())))
                .estimate(List.copyOf(Methods.names(Methods.BUILT_IN.estimators())))
                .set(List.of(
                        "catalog.completeness={1932: 3, 1975-06-01: 2.5}",
                        "catalog.start=1932",
                        "mainshocks.region={west: 1, east: 2, south: 3, north: 4}"))
                .job(Stages.SCHEMA);
        assertThat(JobFile.parse(Manifest.json(job.resolved()))
                        .job(Stages.SCHEMA)
                        .resolved())
                .isEqualTo(job.resolved());
    }

    @Test
    void everyShippedJobIsValid() throws IOException {
        List<Location> jobs = LocalLocation.of(Path.of("jobs")).list().stream()
                .filter(file -> file.name().endsWith(".yaml"))
                .toList();
        assertThat(jobs).isNotEmpty();
        for (Location file : jobs) {
            assertThat(JobFile.read(file).job(Stages.SCHEMA).selections()).isNotEmpty();
        }
    }

    @Property(seed = "1", tries = 400)
    void anyTextIsAJobOrAClearRefusal(@ForAll long seed) {
        String[] parts = {
            "catalog",
            "selections",
            "bins",
            "estimators",
            "omori",
            "misd",
            "edges",
            "files",
            "method",
            "completeness",
            ": ",
            ": ",
            "\n",
            "\n  ",
            "{",
            "}",
            "[",
            "]",
            ", ",
            "1",
            "-",
            "1e999",
            "~",
            "&a ",
            "*a",
            "!!",
            "'",
            "? "
        };
        String yaml = new SplittableRandom(seed)
                .ints(1 + Math.floorMod(seed, 14), 0, parts.length)
                .mapToObj(k -> parts[k])
                .collect(Collectors.joining());
        try {
            assertThat(JobFile.parse(yaml).job(Stages.SCHEMA).selections()).isNotEmpty();
        } catch (UserError e) {
            assertThat(e).hasMessageContaining("line ");
        }
    }
}
