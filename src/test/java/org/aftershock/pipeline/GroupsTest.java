package org.aftershock.pipeline;

import static org.aftershock.Commands.open;
import static org.aftershock.Commands.run;
import static org.aftershock.Commands.succeed;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aftershock.Commands;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Zones;
import org.aftershock.contract.Lists;
import org.aftershock.contract.OfSelection;
import org.aftershock.estimate.groups.GroupContrast;
import org.aftershock.estimate.groups.GroupRow;
import org.aftershock.estimate.groups.InGroup;
import org.aftershock.estimate.shrinkage.SequenceFitRow;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.files.Location;
import org.aftershock.stage.ingest.EventRow;
import org.aftershock.stage.stack.StackRow;
import org.aftershock.store.Manifest;
import org.aftershock.store.Output;
import org.aftershock.store.TableFolder;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GroupsTest {
    private static final List<String> SMALL = List.of("background.events_per_day=0.12");
    private static final String HOSTILE = "=../<b>x'; DROP TABLE events";

    @TempDir
    Path folder;

    private Path catalog;
    private Path job;

    @BeforeEach
    void simulate() throws IOException {
        catalog = TwoRegions.write(
                folder.resolve("catalog.csv"),
                1,
                Lists.concat(SMALL, List.of("p=1.3", "background.depth_km=80")),
                SMALL);
        Files.writeString(folder.resolve("zones.geojson"), TwoRegions.ZONES.replace("west", HOSTILE));
        job = Files.writeString(folder.resolve("job.yaml"), """
                catalog: {min_magnitude: 2}
                selections: {ouillon-sornette: {}, nearest-neighbor: {}}
                bins: {width: 1}
                bootstrap: {resamples: 30}
                sensitivity: false
                groups: {region: zones.geojson}
                """);
    }

    @Test
    void aGroupHasTheEstimatesOfARunOnItsMainshocksAloneAndChangingGroupsRepeatsNothingElse() throws IOException {
        Path out = folder.resolve("out");
        String printed = succeed("run", catalog, "--job", job, "--partitions", 1, "--out", out)
                .out();
        Map<String, List<String>> tables = Commands.tables(out);
        assertThat(printed).contains(HOSTILE + " against east: p differs by +0.", "in swarms");
        assertThat(out.resolve("report.html"))
                .content()
                .contains("Decay exponent by group", "Productivity by sequence")
                .doesNotContain("<b>x");
        assertThat(out.resolve("groups.csv")).content().contains("'=../<b>");
        List<Estimate> estimates = ofEast(open(out).rows(InGroup.OfEstimates.class));
        List<Scaling> scaling = ofEast(open(out).rows(InGroup.OfScaling.class));

        succeed(
                "run",
                catalog,
                "--job",
                job,
                "--set",
                "groups={depth_km: [0, 70, 75], period: [1990, 2005, 2020, 2030]}",
                "--out",
                out);
        assertThat(open(out).manifest().stages())
                .filteredOn(stage -> !stage.reused())
                .extracting(Manifest.Stage::name)
                .containsExactly("groups", "report");
        assertThat(open(out).rows(InGroup.OfEstimates.class))
                .filteredOn(row -> row.groupName().equals("0 to 70 km"))
                .extracting(InGroup::row)
                .isEqualTo(estimates);
        assertThat(open(out).rows(GroupRow.class))
                .filteredOn(row -> row.mainshocks() == 0)
                .extracting(GroupRow::groupName)
                .containsOnly("70 to 75 km", "2020 to 2030");
        assertThat(open(out).rows(GroupContrast.class))
                .filteredOn(row -> row.grouping().equals("depth_km"))
                .isNotEmpty()
                .allMatch(row -> row.difference() == null && row.note() != null);
        assertThat(String.join("\n", open(out).manifest().warnings()))
                .contains("are in no group", "of which the largest is 0e", "'70 to 75 km'");

        succeed("run", catalog, "--job", job, "--partitions", 7, "--force", "--out", out);
        assertThat(Commands.tables(out)).isEqualTo(tables);

        succeed(
                "run",
                catalog,
                "--job",
                job,
                "--set",
                "groups={}",
                "--set",
                "mainshocks.region={west: 0, east: 30, south: 20, north: 50}",
                "--out",
                out);
        assertThat(estimates).hasSizeGreaterThan(50).isEqualTo(open(out).rows(Estimate.class));
        assertThat(scaling).isEqualTo(open(out).rows(Scaling.class));
        assertThat(out.resolve("groups.csv")).doesNotExist();
    }

    @Test
    void everySequenceWithTenAftershocksHasAFitAtItsMainshock() throws IOException {
        Output output = TwoRegions.analyse(catalog, folder.resolve("out"), "fits");
        Map<String, Long> counts = new HashMap<>();
        for (Location file : output.table(StackRow.class)
                .partition("selection=nearest-neighbor")
                .files("")) {
            TableFolder.scan(file, in -> {
                Texts ids = in.texts("mainshock_id");
                double[] lags = in.doubles("lag_days");
                IntStream.range(0, lags.length)
                        .filter(i -> lags[i] >= 1e-4 && lags[i] <= 365.25)
                        .forEach(i -> counts.merge(ids.get(i), 1L, Long::sum));
            });
        }
        counts.values().removeIf(count -> count < 10);
        List<SequenceFitRow> fits = Lists.where(
                output.rows(SequenceFitRow.class), row -> row.selection().equals("nearest-neighbor"));
        assertThat(fits.stream()
                        .collect(Collectors.toMap(SequenceFitRow::mainshockId, row -> (long) row.aftershocks())))
                .hasSizeGreaterThan(20)
                .isEqualTo(counts);
        assertThat(fits)
                .allMatch(row -> row.depthKm() == (row.longitude() < 0 ? 80 : 10)
                        && row.mainshockId().startsWith(row.longitude() < 0 ? "0" : "1"));
        assertThat(fits.stream()
                        .mapToDouble(row -> row.longitude() < 0 ? row.p() : Double.NaN)
                        .filter(Double::isFinite)
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.05
                        + fits.stream()
                                .filter(row -> row.longitude() > 0)
                                .mapToDouble(SequenceFitRow::p)
                                .average()
                                .orElseThrow());
    }

    @Test
    void faultingGroupsFollowTheMechanismsOfTheEventsTable() throws IOException {
        List<String> lines = Files.readAllLines(catalog);
        Path styled = Files.write(
                folder.resolve("styled.csv"),
                Lists.map(
                        lines,
                        line -> line
                                + (line.startsWith("id")
                                        ? ",strike,dip,rake"
                                        : line.startsWith("0") ? ",10,40,90" : ",,,")));
        Output output = TwoRegions.analyse(
                styled,
                folder.resolve("out"),
                "groups",
                "groups.faulting={}",
                "groups.depth_km=[70, 80]",
                "bootstrap.resamples=0");
        assertThat(output.rows(EventRow.class))
                .allMatch(row -> row.longitude() < 0
                        ? row.rake() == 90 && row.faulting().equals("thrust")
                        : row.strike() == null && row.faulting() == null);
        Function<String, List<Long>> sizes = name -> Uncheck.get(() -> Lists.map(
                Lists.where(output.rows(GroupRow.class), row -> row.groupName().equals(name)), GroupRow::mainshocks));
        assertThat(sizes.apply("thrust")).allMatch(size -> size > 0).hasSize(2).isEqualTo(sizes.apply("70 to 80 km"));
        assertThat(String.join("\n", output.manifest().warnings())).contains("have no focal mechanism");
    }

    @Test
    void badGroupsAreNamed() throws IOException {
        Commands.Result noMechanisms = refused("groups.faulting={}");
        assertThat(noMechanisms.err())
                .contains("groups.faulting", "focal mechanism")
                .doesNotContain("triggered");
        assertThat(refused("groups.depth_km=[70, 30]").err()).contains("groups.depth_km", "ascending");
        assertThat(refused("groups.depth_km=" + Lists.of(1000, k -> k)).err()).contains("1,001 groups");
        Path zones = folder.resolve("bad.geojson");
        Files.writeString(zones, TwoRegions.ZONES.replace("\"name\": \"east\"", "\"zone\": \"east\""));
        assertThat(refused("groups.region=" + zones).err()).contains("bad.geojson", "feature 2", "has zone");
        Files.writeString(zones, TwoRegions.ZONES.replace("east", "west"));
        assertThat(refused("groups.region=" + zones).err()).contains("features 1 and 2 both 'west'");
        Files.writeString(zones, TwoRegions.ZONES.replace("-100", "10"));
        Zones overlapping = Zones.from(zones.toString());
        assertThat(overlapping.overlaps()).singleElement().asString().contains("'west' and 'east'");
        assertThat(List.of(overlapping.at(30, 5), overlapping.at(30, 20), overlapping.at(30, 40)))
                .containsExactly(0, 1, -1);
    }

    private Commands.Result refused(String setting) {
        Commands.Result result = run("run", catalog, "--job", job, "--set", setting, "--out", folder.resolve("out"));
        assertThat(result.status()).as(result.err()).isEqualTo(2);
        return result;
    }

    private static <R extends Record & OfSelection> List<R> ofEast(List<? extends InGroup<R>> rows) {
        return rows.stream()
                .filter(row -> row.groupName().equals("east"))
                .map(row -> row.row())
                .toList();
    }
}
