package org.aftershock.forecast.recurrence;

import static org.aftershock.Commands.succeed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aftershock.RealData;
import org.aftershock.api.Catalog;
import org.aftershock.api.ReadSettings;
import org.aftershock.api.Recurrence;
import org.aftershock.api.RecurrenceSettings;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MapGrid;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Prose;
import org.aftershock.contract.Warning;
import org.aftershock.numeric.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecurrenceTest {
    private static final RecurrenceSettings EVERY_EVENT = RecurrenceSettings.DEFAULTS.withMethod("none");

    /** OpenQuake's values, which count the one line of HORUS whose minute is 67. */
    @Test
    void italysLineIsOpenQuakes(@TempDir Path folder) throws IOException {
        Path mended = Files.writeString(
                folder.resolve("mended.csv"), "time,lon,lat,depth,mag\n1979-05-27T16:07:33,18.841,42.065,16,4.63\n");
        ReadSettings reading = ReadSettings.DEFAULTS
                .withMinMagnitude(2.9)
                .withEnd(Time.parse("2020"))
                .withKey("completeness", "{1960: 4.0, 1985: 3.5, 2005: 3.0}");
        Recurrence found = Catalog.read(
                        reading, List.of(RealData.path("catalogs/horus.csv.gz").toString(), mended.toString()))
                .recurrence(EVERY_EVENT);
        ZoneRates italy = found.whole();

        assertThat(italy.events()).isEqualTo(8971);
        assertThat(new double[] {italy.minMagnitude(), italy.b(), italy.bError(), italy.a()})
                .containsExactly(new double[] {2.95, 0.972996, 0.008227, 5.439741}, within(1e-6));
        assertThat(new double[] {italy.ratePerYear(), italy.rateError()})
                .containsExactly(new double[] {371.026, 3.917}, within(1e-3));
        assertThat(found.warnings()).extracting(Warning::code).contains(Problem.RATES_BEND, Problem.LINE_MISSES);
    }

    /** Before 1976, Global CMT lists only deep events.  */
    @Test
    void aPeriodThatListsOnlySomeEventsIsLeftOut() {
        Catalog catalog = Catalog.read(RealData.path("catalogs/gcmt.csv.gz").toString());
        Events all = catalog.events();
        double counted = all.where(i -> all.magnitudes()[i] >= 6 && Time.decimalYear(all.times()[i]) >= 1977)
                        .size()
                / 34.58;
        Recurrence world = catalog.recurrence(EVERY_EVENT);
        assertThat(world.whole().returnPeriods())
                .filteredOn(period -> period.magnitude() == 6)
                .singleElement()
                .satisfies(period -> assertThat(1 / period.years()).isCloseTo(counted, within(0.05 * counted)));
        assertThat(world.warnings().toString()).contains("under half the later rate", "1962-03-07");
    }

    @Test
    void theIntervalsHoldOnPoissonCatalogs() {
        assertThat(RecurrenceStudy.held(30, 2000, 0)).containsExactly(new double[] {0.95, 0.95, 0.95}, within(0.03));
    }

    @Test
    void zonesGetTheirOwnLinesAndYearsAndTheGridHoldsTheirRate(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("time,latitude,longitude,mag\n");
        for (int i = 0; i < 8020; i++) {
            int zone = i < 20 ? 2 : i % 4 == 0 ? 0 : 1;
            rows.append(Prose.format(
                    "%s,%.4f,%.4f,%.1f%n",
                    Time.parse("2000").plusSeconds(random.nextInt(zone == 0 ? 631_152_000 / 2 : 631_152_000)),
                    random.nextDouble(),
                    zone + random.nextDouble(),
                    2.95 - Math.log10(random.nextDouble()) / (zone == 0 ? 0.8 : 1.2)));
        }
        Path catalog = Files.writeString(folder.resolve("catalog.csv"), rows);
        Path zones = Files.writeString(
                folder.resolve("zones.geojson"),
                IntStream.range(0, 3)
                        .mapToObj(k ->
                                "{'type': 'Feature', 'properties': {'name': '<b>%d'}, 'geometry': {'type': 'Polygon', 'coordinates': [[[%1$d,0],[%2$d,0],[%2$d,1],[%1$d,1],[%1$d,0]]]}}"
                                        .formatted(k, k + 1))
                        .collect(Collectors.joining(",", "{'type': 'FeatureCollection', 'features': [", "]}"))
                        .replace('\'', '"'));
        JsonNode found = new ObjectMapper()
                .readTree(succeed(
                                "recurrence",
                                catalog,
                                "--zones",
                                zones,
                                "--method",
                                "none",
                                "--min-magnitude",
                                3,
                                "--json",
                                "--grid",
                                folder.resolve("rates.dat"),
                                "--report",
                                folder.resolve("page.html"))
                        .out())
                .get("zones");

        assertThat(found.at("/0/b").asDouble()).isCloseTo(0.8, within(0.05));
        assertThat(found.at("/1/b").asDouble()).isCloseTo(1.2, within(0.05));
        assertThat(found.at("/0/rate_per_year").asDouble()).isCloseTo(200, within(0.5));
        assertThat(found.at("/1/rate_per_year").asDouble()).isCloseTo(300, within(0.3));
        assertThat(found.at("/2/b").isNull()).isTrue();
        assertThat(found.at("/2/note").asText()).contains("needs 50");
        assertThat(found.at("/0/return_periods/0/expected_events").asDouble())
                .isCloseTo(found.at("/0/events").asDouble(), within(1e-6));
        double[] byZone = new double[3];
        Files.readAllLines(folder.resolve("rates.dat")).stream()
                .map(line -> line.split(" ", -1))
                .forEach(cells -> byZone[(int) Double.parseDouble(cells[0])] += Double.parseDouble(cells[8]));
        assertThat(Arrays.stream(byZone).sum()).isCloseTo(401, within(0.5));
        assertThat(byZone).containsExactly(new double[] {100, 300, 1}, within(15.0));
        assertThat(folder.resolve("page.html"))
                .content()
                .contains("Observed rates against the line", "counts from 2000-01-01 to 2009-12-", "gardner-knopoff")
                .doesNotContain("<b>0");
    }

    @Property(tries = 10, seed = "1")
    void theCellsHoldTheKernelsIntegrals(@ForAll long seed, @ForAll @IntRange(min = -60, max = 60) int south) {
        Random random = new Random(seed);
        Events.Builder builder = new Events.Builder();
        IntStream.range(0, 6)
                .forEach(i -> builder.add("e", i, south + 0.3 + random.nextDouble(), 10.3 + random.nextDouble(), 0, 3));
        Events events = builder.build();
        double[] bandwidths = Vectors.of(6, i -> 2 * Math.pow(30, random.nextDouble()));
        MapGrid grid = new MapGrid(10, south, 0.1, 16, 16);
        double[] shares = SmoothedRates.shares(events, bandwidths, grid);

        for (int cell = 0; cell < grid.cells(); cell++) {
            double sum = 0;
            for (int point = 0; point < 256; point++) {
                int row = point / 16;
                double latitude = grid.southOf(cell) + (row + 0.5) / 160;
                double longitude = grid.westOf(cell) + (point % 16 + 0.5) / 160;
                sum += Math.pow(Sphere.KM_PER_DEGREE / 160, 2)
                        * Math.cos(Math.toRadians(latitude))
                        * Vectors.sum(
                                6,
                                i -> bandwidths[i]
                                        / (2
                                                * Math.PI
                                                * Math.pow(
                                                        Math.pow(
                                                                        Sphere.distanceKm(
                                                                                latitude,
                                                                                longitude,
                                                                                events.latitudes()[i],
                                                                                events.longitudes()[i]),
                                                                        2)
                                                                + bandwidths[i] * bandwidths[i],
                                                        1.5)));
            }
            assertThat(shares[cell]).isCloseTo(sum, within(0.03 * sum));
        }
    }
}
