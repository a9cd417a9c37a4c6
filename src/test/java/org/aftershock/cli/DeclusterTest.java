package org.aftershock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aftershock.Commands;
import org.aftershock.RealData;
import org.aftershock.etas.table.EtasEventRow;
import org.aftershock.partition.stacking.BinRow;
import org.aftershock.selection.clusters.ClusterRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** decluster, sequences and fit --mainshock, as a user types them. */
class DeclusterTest {
    @TempDir
    Path folder;

    private Path small() throws IOException {
        return Files.writeString(folder.resolve("small.csv"), """
                EventID,Year,Month,Day,Hour,Minute,Second,lat,lon,depth,Mw,place,role,note
                fore,2020,1,1,0,0,0,40,10,5,4.5,"Here, there",x,=1+1
                main,2020,1,2,0,0,0,40,10.01,5,6.4,B,y,-0.5
                after,2020,1,3,0,0,0,40.01,10,5,5.0,C,z,
                alone,2021,6,3,0,0,0,10,10,5,3.0,D,w,@cmd
                """);
    }

    @Test
    void keepsTheLargestEventAndTheUsersColumnsAsText() throws IOException {
        assertThat(Commands.succeed("decluster", small()).out().lines())
                .containsExactly(
                        "id,time,latitude,longitude,depth,mag,place,role,note",
                        "main,2020-01-02T00:00:00.000000Z,40.0,10.01,5.0,6.4,B,y,-0.5",
                        "alone,2021-06-03T00:00:00.000000Z,10.0,10.0,5.0,3.0,D,w,'@cmd");
        assertThat(Commands.succeed(
                                "decluster",
                                small(),
                                "--all",
                                "--method",
                                "nearest-neighbor",
                                "--set",
                                "selections.nearest-neighbor.log10_threshold=-5")
                        .out()
                        .lines())
                .map(line -> line.replaceFirst("^([^,]*,){6}", ""))
                .containsExactly(
                        "place,input_role,note,cluster_id,role",
                        "\"Here, there\",x,'=1+1,main,foreshock",
                        "B,y,-0.5,main,mainshock",
                        "C,z,,main,aftershock",
                        "D,w,'@cmd,alone,single");
    }

    @Test
    void filesWithDifferentColumnsKeepThemAll() throws IOException {
        Path more = Files.writeString(
                folder.resolve("more.csv"), "time,lat,lon,mag,net,note\n2023-01-01T00:00:00,0,0,3,ci,n\n");
        assertThat(Commands.succeed("decluster", small(), more)
                        .out()
                        .lines()
                        .map(line -> line.replaceFirst("^([^,]*,){6}", "")))
                .containsExactly("place,role,note,net", "B,y,-0.5,", "D,w,'@cmd,", ",,n,ci");
    }

    @Test
    void givesTheClustersOfARunAndWarnsWhereConvertDropsALargestEvent() throws IOException {
        Path catalog = Commands.simulated(folder.resolve("catalog.csv"), 1500);
        Path out = folder.resolve("out");
        Commands.succeed(
                "run",
                catalog,
                "--select",
                "reasenberg,zaliapin-ben-zion",
                "--set",
                "etas.enabled=true",
                "--estimate",
                "power-law",
                "--set",
                "bootstrap.resamples=0",
                "--partitions",
                5,
                "--out",
                out);
        for (String method : List.of("reasenberg", "zaliapin-ben-zion")) {
            assertThat(Commands.succeed(
                                    "decluster", catalog, "--method", method, "--report", folder.resolve("page.html"))
                            .out()
                            .lines()
                            .skip(1)
                            .map(line -> line.split(",", 2)[0]))
                    .containsExactlyInAnyOrderElementsOf(Commands.open(out).rows(ClusterRow.class).stream()
                            .filter(row -> row.selection().equals(method))
                            .map(ClusterRow::mainshockId)
                            .toList());
            assertThat(Commands.open(out).rows(BinRow.class))
                    .anyMatch(bin -> bin.selection().equals(method) && bin.aftershocks() > 20);
        }
        assertThat(folder.resolve("page.html")).content().contains("Epicentres after", "Brown-Zhao", "magnitude gap");
        assertThat(Commands.succeed("convert", out, "--declustered", "zaliapin-ben-zion")
                        .err())
                .contains("largest event", "aftershock decluster");
        assertThat(Commands.succeed("convert", out, "--declustered", "reasenberg")
                        .err())
                .doesNotContain("warning");
        double expected = Commands.open(out).rows(EtasEventRow.class).stream()
                .mapToDouble(EtasEventRow::backgroundProbability)
                .sum();
        assertThat(Commands.succeed("convert", out, "--declustered", "etas")
                                .out()
                                .lines()
                                .count()
                        - 1.0)
                .isCloseTo(expected, within(3 * Math.sqrt(expected)));
    }

    @Test
    void warnsOfARuptureThatOutgrowsTheRuleAndNamesOneThatHasNoLimit() throws IOException {
        Path great = Files.writeString(folder.resolve("great.csv"), """
                id,time,lat,lon,mag
                great,2020-01-01T00:00:00,38,142,9.0
                far,2020-01-01T00:30:00,36,141,7.8
                """);
        Path page = folder.resolve("page.html");
        // The published window of M 9 is 125 km, and the rupture 741 km; they cross at M 7.34.
        Commands.succeed("sequences", great, "--report", page);
        assertThat(page).content().contains("The largest sequences", "a rupture is longer");
        Commands.succeed("inspect", great, "--report", page);
        assertThat(page).content().contains("rows read", "Magnitude against time");
        assertThat(Commands.succeed("decluster", great, "--report", page).err())
                .contains("from M 7.4 up", "741 km", "125 km", "nearest-neighbor");
        assertThat(page).content().contains("741 km");
        assertThat(Commands.succeed("sequences", great, "--method", "reasenberg")
                        .err())
                .contains("a reach of 30 km");
        assertThat(Commands.succeed("decluster", small()).err()).doesNotContain("rupture");
    }

    @Test
    void anUnknownMainshockListsTheNearestLargeEvents() throws IOException {
        assertThat(Commands.run("fit", small(), "--mainshock", "2020-01-09").err())
                .contains("within 30 days", "id main")
                .doesNotContain("alone");
        assertThat(Commands.run("fit", small(), "--mainshock", "mian").err()).contains("the id 'mian'", "id main");
        assertThat(Commands.run("fit", small(), "--radius-km", 5).err()).contains("--radius-km needs --mainshock");
        assertThat(Commands.succeed("fit", small(), "--mainshock", "2020-01-01T00:00:30")
                        .err())
                .contains("a larger event", "id main");
    }

    @Test
    void laquilaIsListedAndFittedInTwoCommands() throws IOException {
        Path horus = RealData.path("catalogs/horus.csv.gz");
        JsonNode listed = new ObjectMapper()
                .readTree(Commands.succeed("sequences", horus, "--json", "--start", 2008, "--end", 2011)
                        .out())
                .valueStream()
                .filter(row -> row.get("time").asText().startsWith("2009-04-06"))
                .findFirst()
                .orElseThrow();
        JsonNode fit = new ObjectMapper()
                .readTree(Commands.succeed(
                                "fit",
                                horus,
                                "--mainshock",
                                listed.get("mainshock_id").asText(),
                                "--json",
                                "--report",
                                folder.resolve("fit.html"))
                        .out());
        assertThat(fit.at("/models/omori-utsu/p").asDouble()).isBetween(1.0, 1.25);
        assertThat(folder.resolve("fit.html"))
                .content()
                .contains("Largest aftershock", "Foreshocks", "Epicentres", "Cumulative count");
    }
}
