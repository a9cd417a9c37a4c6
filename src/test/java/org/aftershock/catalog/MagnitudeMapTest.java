package org.aftershock.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aftershock.RealData;
import org.aftershock.api.Catalog;
import org.aftershock.api.Inspection;
import org.aftershock.api.MapSettings;
import org.aftershock.api.ReadSettings;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.aftershock.numeric.Vectors;
import org.junit.jupiter.api.Test;

class MagnitudeMapTest {
    /** SeismoStats' values, on the same circles. */
    @Test
    void italysNodesAreThoseOfSeismoStats() {
        Inspection italy = Catalog.read(
                        ReadSettings.DEFAULTS.withStart(Time.parse("2005")).withMaxDepthKm(30),
                        List.of(RealData.path("catalogs/horus.csv.gz").toString()))
                .inspect();
        List<MagnitudeMap.Node> nodes = italy.map(MapSettings.DEFAULTS).nodes();
        for (double[] known : new double[][] {
            {42.8, 13.1, 119_870, 1.5, 1.0014, 0.0043, 1.2490},
            {44.9, 11.2, 3373, 2.6, 0.9510, 0.0344, 1.1079},
            {37.7, 15, 3809, 2.0, 0.9014, 0.0201, 1.1421},
            {39.9, 16, 7352, 1.4, 0.9655, 0.0159, 1.0520}
        }) {
            MagnitudeMap.Node node = Lists.first(
                            nodes, each -> each.latitude() == known[0] && each.longitude() == known[1])
                    .orElseThrow();
            assertThat(new double[] {
                        node.latitude(),
                        node.longitude(),
                        (double) node.events(),
                        node.mc(),
                        node.b(),
                        node.bError(),
                        node.bPositive()
                    })
                    .containsExactly(known, within(6e-5));
        }
        assertThat(italy.warnings()).extracting(Warning::code).contains(Problem.LESS_COMPLETE_IN_PLACES);
    }

    @Test
    void aPatchOfPoorCompletenessIsFoundAndAnEvenCatalogHasNone() {
        Completeness two = Completeness.constant(2);
        for (long seed = 0; seed < 5; seed++) {
            assertThat(LocalCompleteness.of(square(seed, 2), two).failingCells())
                    .isEmpty();
            LocalCompleteness patched = LocalCompleteness.of(square(seed, 2.6), two);
            assertThat(patched.failingCells()).isNotEmpty().allMatch(centre -> centre[0] < 41 && centre[1] < 11);
            assertThat(patched.holdsAt(40.3, 10.3)).isFalse();
            assertThat(patched.summary(two.rows().get(0)).share()).isCloseTo(15 / 16.0, within(0.01));
            assertThat(LocalCompleteness.of(square(seed, 2.6), Completeness.constant(2.6))
                            .failingCells())
                    .isEmpty();
        }
        Events events = square(1, 2.6);
        List<MagnitudeMap.Node> nodes = MagnitudeMap.of(events, MagnitudeCounts.of(events), null, 0.5, 30.0)
                .nodes();
        assertThat(nodes)
                .filteredOn(node -> node.latitude() == 40.5 && node.longitude() == 10.5)
                .singleElement()
                .matches(node -> node.mc() >= 2.8);
        assertThat(nodes).filteredOn(node -> node.latitude() > 41.4).allMatch(node -> node.mc() <= 2.4);
    }

    @Property(tries = 15, seed = "1")
    void aNodeHasTheEventsOfItsCircle(
            @ForAll long seed, @ForAll @IntRange(min = -88, max = 84) int south, @ForAll boolean onDateLine) {
        Random random = new Random(seed);
        Events.Builder builder = new Events.Builder();
        IntStream.range(0, 1500)
                .forEach(i -> builder.add(
                        "e",
                        i,
                        south + 4 * random.nextDouble(),
                        Math.IEEEremainder((onDateLine ? 178 : -2) + 4 * random.nextDouble(), 360),
                        0,
                        2 - Math.log10(random.nextDouble())));
        Events events = builder.build();

        assertThat(MagnitudeMap.of(events, MagnitudeCounts.of(events), null, 1.0, 120.0)
                        .nodes())
                .hasSizeGreaterThan(8)
                .allSatisfy(node -> assertThat(node.events())
                        .isEqualTo(events.where(i -> Sphere.distanceKm(
                                                node.latitude(),
                                                node.longitude(),
                                                events.latitudes()[i],
                                                events.longitudes()[i])
                                        <= 120)
                                .size()));
    }

    @Test
    void windowsFollowAChangeOfBAndBPositiveResistsMissedEvents() {
        Random random = new Random(1);
        double[] changed = Vectors.of(
                48_000, i -> Math.rint(10 * (1.95 - Math.log10(random.nextDouble()) / (i < 24_000 ? 1 : 1.4))) / 10);
        List<BWindow.Lagged> windows = BWindow.ofSequence(Vectors.of(changed.length, i -> i), changed);
        assertThat(windows).hasSize(12).allSatisfy(window -> {
            assertThat(window.b()).isCloseTo(window.startDays() < 24_000 ? 1 : 1.4, within(3 * window.bError()));
            assertThat(window.bPositive())
                    .isCloseTo(window.startDays() < 24_000 ? 1 : 1.4, within(3 * window.bPositiveError()));
        });

        double[] blanked = Vectors.of(24_000, i -> i % 5 == 0 ? 0 : changed[i]);
        assertThat(BWindow.ofSequence(Vectors.of(blanked.length, i -> i), blanked))
                .allSatisfy(window -> assertThat(window.b()).isCloseTo(1, within(0.12)));

        // The least recorded magnitude swings by a unit within each window.
        double[] missed = Vectors.of(
                48_000, i -> Math.rint(10 * (2.5 + Math.sin(i / 100.0) / 2 - Math.log10(random.nextDouble()))) / 10);
        List<BWindow.Lagged> blurred = BWindow.ofSequence(Vectors.of(missed.length, i -> i), missed);
        assertThat(blurred.stream()
                        .mapToDouble(BWindow.Lagged::bPositive)
                        .average()
                        .orElseThrow())
                .isCloseTo(1, within(0.06));
    }

    /** Four degrees square, complete from M 2 but in its south-western degree. */
    private static Events square(long seed, double inPatch) {
        Random random = new Random(seed);
        Events.Builder events = new Events.Builder();
        for (int i = 0; i < 40_000; i++) {
            double latitude = 40 + 4 * random.nextDouble();
            double longitude = 10 + 4 * random.nextDouble();
            double magnitude = Math.rint(10 * (1.95 - Math.log10(random.nextDouble()))) / 10;
            if (Magnitudes.reaches(magnitude, latitude < 41 && longitude < 11 ? inPatch : 2)) {
                events.add("e", i, latitude, longitude, 0, magnitude);
            }
        }
        return events.build();
    }
}
