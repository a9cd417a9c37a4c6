package org.aftershock.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.Commands;
import org.aftershock.RealData;
import org.aftershock.api.Catalog;
import org.aftershock.api.ReadSettings;
import org.aftershock.catalog.FaultingStyle;
import org.aftershock.catalog.Mechanism;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Prose;
import org.aftershock.contract.UserError;
import org.aftershock.index.IdIndex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DepthsAndMechanismsTest {
    @TempDir
    Path folder;

    /** Global CMT's C200601010711A, whose first plane is 72, 37, 96. */
    @Test
    void planesAxesAndTensorsOfOneEarthquakeGiveOneMechanism() throws IOException {
        for (List<String> columns : List.of(
                List.of("Strike,Dip,Rake", "72,37,96"),
                List.of("Taz,Tpl,Paz,Ppl", "134,81,337,9"),
                List.of("strike,mrr,mtt,mpp,mrt,mrp,mtp", "15,3.090,-2.110,-0.974,-0.667,-0.554,-0.526"),
                List.of("Mxx,Myy,Mzz,Mxy,Mxz,Myz", "-2.110,-0.974,3.090,0.526,-0.667,0.554"))) {
            Catalog catalog = table("time,lat,lon,depth,mag," + columns.get(0)
                    + "\n2006-01-01T07:12:07Z,31.5,140.1,12,5.6," + columns.get(1)
                    + "\n2006-01-02T00:00:00Z,31,140,12,5" + columns.get(1).replaceAll("[^,]", "") + ",\n");
            Mechanism found = catalog.mechanisms().get(0);
            assertThat(new double[] {found.strike(), found.dip(), found.rake()})
                    .containsExactly(new double[] {72, 37, 96}, within(1.5));
            assertThat(catalog.mechanisms().get(1)).isNull();
            assertThat(catalog.warnings()).isEmpty();
        }
    }

    @Test
    void anImpossibleMechanismIsNamedAndItsEventKept() throws IOException {
        Catalog catalog =
                table("time,lat,lon,depth,mag,strike,dip,rake\n2006-01-01T07:12:07Z,31,140,12,5.6,72,137,96\n");
        assertThat(catalog.mechanisms().isEmpty()).isTrue();
        assertThat(catalog.warnings()).singleElement().asString().contains("72, 137, 96 under strike, dip, rake");
    }

    @Test
    void aPartOfAMechanismThatTheUserNamesAloneIsRefused() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.csv"), "time,lat,lon,depth,mag,phi\n2006-01-01T07:12:07Z,31,140,12,5.6,72\n");
        assertThatThrownBy(() -> Catalog.read(
                        ReadSettings.DEFAULTS.withKey("columns", "{strike: phi}"), List.of(file.toString())))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("[strike, dip, rake]");
    }

    @Test
    void quakeMlGivesThePreferredPlaneOfThePreferredMechanism() throws IOException {
        String plane =
                "<nodalPlane%d><strike><value>%d</value></strike><dip><value>45</value></dip><rake><value>90</value></rake></nodalPlane%1$d>";
        Path file = Files.writeString(
                folder.resolve("a.xml"),
                "<quakeml><eventParameters><event publicID='e'>"
                        + "<origin><time><value>2006-01-01T00:00:00Z</value></time><latitude><value>1</value></latitude><longitude><value>2</value></longitude></origin>"
                        + "<magnitude><mag><value>5</value></mag></magnitude>"
                        + "<focalMechanism publicID='a'><nodalPlanes>" + Prose.format(plane, 1, 10)
                        + "</nodalPlanes></focalMechanism>"
                        + "<focalMechanism publicID='b'><nodalPlanes preferredPlane='2'>" + Prose.format(plane, 1, 20)
                        + Prose.format(plane, 2, 200) + "</nodalPlanes></focalMechanism>"
                        + "<preferredFocalMechanismID>b</preferredFocalMechanismID></event></eventParameters></quakeml>");
        assertThat(Catalog.read(file.toString()).mechanisms().get(0))
                .isEqualTo(new Mechanism(200, 45, 90, FaultingStyle.THRUST));
    }

    /** The counts come from the plunges in the file, by Frohlich's strict inequalities. */
    @Test
    void globalCmtHasItsStylesInEveryFormat() {
        Catalog table = Catalog.read(RealData.path("catalogs/gcmt.csv.gz").toString());
        assertThat(table.inspect().faulting())
                .isEqualTo(Map.of("thrust", 14_305L, "strike-slip", 6892L, "normal", 5939L, "odd", 8323L));
        IdIndex index = new IdIndex(table.events().ids());
        for (String other : List.of("catalogs/gcmt-ndk", "samples/quakeml/gcmt_1976.qml")) {
            Catalog read = Catalog.read(RealData.path(other).toString());
            for (int row = 0; row < read.events().size(); row++) {
                String id = read.events().ids().get(row).replaceAll("smi:local/ndk/|/event", "");
                assertThat(read.mechanisms().get(row))
                        .as(id)
                        .isEqualTo(table.mechanisms().get(index.rowOf(Texts.of(List.of(id)), 0)));
            }
        }
    }

    @Test
    void aDepthLimitKeepsItsEdgeAndAccountsForEventsWithoutADepth() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.csv"),
                "id,time,lat,lon,depth,mag\n"
                        + Stream.of("4.9", "5", "70", "70.1", "")
                                .map(depth -> "e" + depth + ",2006-01-01T07:12:07Z,31,140," + depth + ",5.6\n")
                                .collect(Collectors.joining()));
        Commands.Result result = Commands.succeed("convert", file, "--min-depth", 5, "--max-depth", 70);
        assertThat(result.out().lines().skip(1).map(line -> line.split(",", -1)[0]))
                .containsExactly("e5", "e70");
        assertThat(result.err())
                .contains(
                        "1 shallower than min_depth_km",
                        "1 deeper than max_depth_km",
                        "1 without depth",
                        "events that have no depth");
        assertThat(Commands.run("convert", file, "--min-depth", 80).err())
                .contains("no event is left", "catalog.min_depth_km");
        assertThat(Commands.run("convert", file, "--min-depth", 80, "--max-depth", 70)
                        .err())
                .contains("--max-depth", "must be from 80");
        Path lags = Files.writeString(folder.resolve("lags.csv"), "days,mag\n0.1,3\n0.2,3\n0.5,4\n");
        assertThat(Commands.run("fit", lags, "--max-depth", 70).err()).contains("catalog.max_depth_km cannot cut it");
    }

    private Catalog table(String text) throws IOException {
        return Catalog.read(Files.writeString(folder.resolve("table.csv"), text).toString());
    }
}
