package org.aftershock.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Time;
import org.aftershock.contract.UserError;
import org.aftershock.job.Settings;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class RoughnessTest {
    /** One fault of 440 km along the equator, across the dateline. */
    private static final Events FAULT = fault();

    @Property(tries = 100, seed = "1")
    void theGroundChoosesADirectionAndLeavesTheDistance(
            @ForAll @DoubleRange(min = -90, max = 90) double latitude,
            @ForAll @DoubleRange(min = -180, max = 180) double longitude,
            @ForAll @DoubleRange(min = 0.01, max = 5000) double km) {
        UnitVector from = UnitVector.at(latitude, longitude);
        Events.Builder near = new Events.Builder();
        near.add("a", 0, latitude, longitude, 0, 3);
        UnitVector to = new Ground(near.build(), 10).step(from, km, new SplittableRandom(1));
        assertThat(Sphere.RADIUS_KM * Math.acos(Math.min(1, from.dot(to)))).isCloseTo(km, within(1e-3));
    }

    @Property(tries = 100, seed = "1")
    void thePointsAroundAPlaceAreThoseOfOneMoveAfterAnother(
            @ForAll @DoubleRange(min = -90, max = 90) double latitude,
            @ForAll @DoubleRange(min = 0, max = 7) double azimuth,
            @ForAll @DoubleRange(min = 0, max = 20_000) double km) {
        UnitVector from = UnitVector.at(latitude, 179);
        UnitVector[] points = from.around(km, azimuth, 48);
        for (int k = 0; k < 48; k++) {
            assertThat(points[k].dot(from.moved(km, azimuth + Math.PI * k / 24)))
                    .isCloseTo(1, within(1e-13));
        }
    }

    @Test
    void onAGroundAftershocksFollowTheFault() {
        String[] zones = {"distance.l0_km=2", "distance.sigma=0.2", "distance.q=3", "distance.d=3"};
        double smooth = shareOnFault(simulate(FAULT, List.of("background.smoothing_km=0.5"), zones));
        double rough = shareOnFault(simulate(FAULT, List.of("roughness.ground_km=1"), zones));
        assertThat(smooth).isLessThan(0.6);
        assertThat(rough).isGreaterThan(0.85);
    }

    @Test
    void aPlaceWithAHundredTimesTheEpicentresDrawsTenTimesTheEvents() {
        Events.Builder two = new Events.Builder();
        IntStream.rangeClosed(0, 100).forEach(i -> two.add("e" + i, i, i == 0 ? 10 : 20, 0, 0, 3));
        Events events =
                simulate(two.build(), List.of("roughness.ground_km=1", "k=0")).events();
        assertThat(events.where(i -> events.latitudes()[i] < 15).size() / (double) events.size())
                .isCloseTo(1 / 11.0, within(0.01));
    }

    @Test
    void scatteredProductivityKeepsItsMeanAndHasTheVarianceOfACutLognormal() {
        Simulation all =
                simulate(Events.NONE, List.of("roughness.productivity_scatter=0.4", "alpha=0", "k=0.7", "p=3"));
        double[] children = new double[all.events().size()];
        triggered(all).forEach(i -> children[all.parentRow(i)]++);
        double second = moment(2 * 0.4) * moment(0) / Math.pow(moment(0.4), 2);
        assertThat(StatUtils.mean(children)).isCloseTo(0.7, withinPercentage(2));
        assertThat(StatUtils.variance(children)).isCloseTo(0.7 + 0.49 * (second - 1), withinPercentage(5));
    }

    @Test
    void scatteredExponentsSetTheLagsOfOneParentApart() {
        double[] exponents = IntStream.range(0, 40)
                .mapToDouble(seed -> {
                    Simulation one = sequence(seed, "p=2", "roughness.p_scatter=0.2");
                    // Hill's estimator: ln(1 + t/c) is exponential with the rate p − 1.
                    return 1
                            + 1
                                    / direct(one)
                                            .mapToDouble(i -> Math.log1p(lagDays(one, i) / Etas.DEFAULTS.cDays()))
                                            .average()
                                            .orElseThrow();
                })
                .toArray();
        assertThat(StatUtils.mean(exponents)).isCloseTo(2, within(0.1));
        assertThat(Math.sqrt(StatUtils.variance(exponents))).isCloseTo(0.2, within(0.06));
    }

    @Test
    void cGrowsWithTheParentsMagnitude() {
        Simulation one = sequence(1, "p=2", "c_days=0.001", "c_growth=0.5");
        // With p = 2 the median lag is c.
        assertThat(StatUtils.percentile(
                        direct(one).mapToDouble(i -> lagDays(one, i)).toArray(), 50))
                .isCloseTo(0.001 * Math.pow(10, 0.5 * 4), withinPercentage(15));
    }

    @Test
    void aShareOfTheAftershocksFallsInAboutRootNPatches() {
        Simulation one = sequence(1, "p=3", "roughness.clumps={share: 0.7, km: 0}");
        int[] rows = direct(one).toArray();
        double patches = Math.ceil(Math.sqrt(rows.length));
        assertThat((double) Arrays.stream(rows)
                        .mapToObj(i -> List.of(
                                one.events().latitudes()[i], one.events().longitudes()[i]))
                        .distinct()
                        .count())
                .isCloseTo(patches + 0.3 * (rows.length - patches), withinPercentage(10));
    }

    @Test
    void swarmsTakeTheirShareOfTheBackgroundWithTheirOwnB() {
        Events events = simulate(
                        Events.NONE, List.of("k=0", "b=1", "roughness.swarms={share: 0.4, b: 2, km: 0.1, days: 1}"))
                .events();
        boolean[] crowded = new boolean[events.size()];
        for (int i = 0; i < crowded.length; i++) {
            for (int j = i + 1; j < Math.min(crowded.length, i + 100); j++) {
                if (events.distanceKm(i, events, j) < 1) {
                    crowded[i] = true;
                    crowded[j] = true;
                }
            }
        }
        Events swarms = events.where(i -> crowded[i]);
        assertThat((double) events.size()).isCloseTo(2 * 30 * 365.25, withinPercentage(6));
        assertThat(swarms.size() / (double) events.size()).isCloseTo(0.4, within(0.04));
        assertThat(Math.log10(Math.E) / (StatUtils.mean(swarms.magnitudes()) - 2))
                .isCloseTo(2, within(0.07));
        assertThat(Math.log10(Math.E)
                        / (StatUtils.mean(events.where(i -> !crowded[i]).magnitudes()) - 2))
                .isCloseTo(1, within(0.03));
    }

    @Test
    void aGroundWithoutACatalogOrBesideASmoothingIsRefused() {
        assertThatThrownBy(() -> simulate(Events.NONE, List.of("roughness.ground_km=1")))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("withBackground");
        assertThatThrownBy(() -> simulate(FAULT, List.of("roughness.ground_km=1", "background.smoothing_km=2")))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("background.smoothing_km");
    }

    /** ∫ 10^(σz)·exp(−z²/2) between the cuts at ±2.5. */
    private static double moment(double scatter) {
        return new SimpsonIntegrator()
                .integrate(100_000, z -> Math.pow(10, scatter * z) * Math.exp(-z * z / 2), -2.5, 2.5);
    }

    private static double shareOnFault(Simulation simulation) {
        return triggered(simulation)
                .map(i -> Math.abs(simulation.events().latitudes()[i]) < 0.015 ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static IntStream triggered(Simulation simulation) {
        return IntStream.range(0, simulation.events().size()).filter(i -> simulation.parentRow(i) >= 0);
    }

    private static IntStream direct(Simulation sequence) {
        return triggered(sequence).filter(i -> sequence.parentRow(i) == 0);
    }

    private static double lagDays(Simulation sequence, int row) {
        return Time.days(sequence.events().times()[row] - sequence.events().times()[0]);
    }

    /** An M 6 with a thousand direct aftershocks. */
    private static Simulation sequence(int seed, String... settings) {
        List<String> all = new ArrayList<>(List.of(
                "background={events_per_day: 0, mainshock_magnitude: 6, layout: worldwide}",
                "max_magnitude=3",
                "alpha=1",
                "k=0.1"));
        all.addAll(List.of(settings));
        return Settings.bind(Etas.class, all).simulate(seed, OptionalInt.empty());
    }

    private static Simulation simulate(Events epicentres, List<String> settings, String... more) {
        List<String> all = new ArrayList<>(List.of("background.layout=worldwide", "max_magnitude=5"));
        all.addAll(settings);
        all.addAll(List.of(more));
        return Settings.bind(Etas.class, all).simulate(3, OptionalInt.empty(), epicentres);
    }

    private static Events fault() {
        Events.Builder events = new Events.Builder();
        IntStream.range(0, 2000)
                .forEach(i -> events.add("e" + i, i, 0, Math.IEEEremainder(178 + i / 500.0, 360), 0, 3));
        return events.build();
    }
}
