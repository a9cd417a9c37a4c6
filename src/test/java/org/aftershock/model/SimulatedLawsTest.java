package org.aftershock.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Sphere;
import org.aftershock.catalog.Time;
import org.aftershock.contract.UserError;
import org.aftershock.job.Settings;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;

/** Each law is checked through its distribution function, which must turn a sample into an even one. */
class SimulatedLawsTest {
    private static final double SPAN_DAYS = 30 * 365.25;

    private static Simulation simulate(Class<? extends Simulator> model, String... settings) {
        List<String> all = new ArrayList<>(List.of("background.layout=worldwide", "max_magnitude=6"));
        all.addAll(List.of(settings));
        return Settings.bind(model, all).simulate(11, OptionalInt.empty());
    }

    /** The Kolmogorov-Smirnov test at the 0.1% level. */
    private static void assertEven(DoubleStream shares) {
        double[] sorted = shares.sorted().toArray();
        assertThat(sorted.length).isGreaterThan(3000);
        double gap = IntStream.range(0, sorted.length)
                .mapToDouble(i -> Math.abs(sorted[i] - (i + 0.5) / sorted.length))
                .max()
                .orElseThrow();
        assertThat(gap * Math.sqrt(sorted.length)).isLessThan(1.95);
    }

    private static IntStream triggered(Simulation simulation) {
        return IntStream.range(0, simulation.events().size()).filter(i -> simulation.parentRow(i) >= 0);
    }

    private static double magnitudeShare(double magnitude, double b) {
        return (1 - Math.pow(10, -b * (magnitude - 2))) / (1 - Math.pow(10, -b * 4));
    }

    private static double omoriShare(double days, double c, double p) {
        return 1 - Math.pow(1 + days / c, 1 - p);
    }

    /** The lag's place in the law, given that it falls before the catalog's end. */
    private static double lagShare(Simulation simulation, int i, double c, double p) {
        long[] times = simulation.events().times();
        long parent = times[simulation.parentRow(i)];
        return omoriShare(Time.days(times[i] - parent), c, p) / omoriShare(Time.days(simulation.end() - parent), c, p);
    }

    private static double distanceKm(Events events, int i, int j) {
        return Sphere.distanceKm(
                events.latitudes()[i], events.longitudes()[i], events.latitudes()[j], events.longitudes()[j]);
    }

    @Test
    void theWorldwideBackgroundIsPoissonAndEvenOverTheSphere() {
        Events events = simulate(Etas.class, "k=0").events();
        assertThat((double) events.size()).isCloseTo(2 * SPAN_DAYS, within(3.3 * Math.sqrt(2 * SPAN_DAYS)));
        assertEven(IntStream.range(1, events.size())
                .mapToDouble(i -> Math.exp(-2 * Time.days(events.times()[i] - events.times()[i - 1]))));
        assertEven(Arrays.stream(events.latitudes()).map(y -> (1 + Math.sin(Math.toRadians(y))) / 2));
        assertEven(Arrays.stream(events.longitudes()).map(x -> x / 360 + 0.5));
    }

    @Test
    void etasMagnitudesFollowGutenbergRichterAndLagsOmoriUtsu() {
        Simulation simulation = simulate(Etas.class);
        assertEven(Arrays.stream(simulation.events().magnitudes()).map(m -> magnitudeShare(m, 1.08)));
        assertEven(triggered(simulation).mapToDouble(i -> lagShare(simulation, i, 10 / 86_400.0, 1.1)));
    }

    @Test
    void aPlantedSlopeGivesEachParentItsOwnExponentOnBothSidesOfOne() {
        Simulation simulation = simulate(Etas.class, "p=0.85", "p_slope=0.1");
        double[] magnitudes = simulation.events().magnitudes();
        assertEven(triggered(simulation)
                .mapToDouble(i -> lagShare(
                        simulation, i, 10 / 86_400.0, 0.85 + 0.1 * (magnitudes[simulation.parentRow(i)] - 2))));
    }

    @Test
    void directAftershocksArePoissonWithTheProductivityLawsMean() {
        Simulation simulation = simulate(Etas.class, "p=3");
        double[] magnitudes = simulation.events().magnitudes();
        int[] children = new int[magnitudes.length];
        triggered(simulation).forEach(i -> children[simulation.parentRow(i)]++);
        for (int unit = 2; unit < 6; unit++) {
            double excess = 0;
            double expected = 0;
            double squares = 0;
            for (int i = 0; i < magnitudes.length; i++) {
                if ((int) magnitudes[i] == unit) {
                    double mean = 0.18 * Math.pow(10, 0.88 * (magnitudes[i] - 2));
                    expected += mean;
                    excess += children[i] - mean;
                    squares += Math.pow(children[i] - mean, 2);
                }
            }
            assertThat(excess).isCloseTo(0, within(3.3 * Math.sqrt(expected)));
            assertThat(squares / expected).isCloseTo(1, within(unit < 4 ? 0.06 : 0.6));
        }
    }

    @Test
    void distancesFollowTheTwoRegimeLawAndDirectionsAreEven() {
        Simulation simulation = simulate(Etas.class, "distance.q=0.35", "distance.d=1.5", "distance.gamma=0.6");
        Events events = simulation.events();
        assertEven(triggered(simulation).limit(5000).mapToDouble(i -> {
            int parent = simulation.parentRow(i);
            double half = 0.01 * Math.pow(10, 0.45 * events.magnitudes()[parent]);
            return massWithin(distanceKm(events, i, parent), half) / massWithin(1e6, half);
        }));
        assertEven(triggered(simulation).mapToDouble(i -> {
            int parent = simulation.parentRow(i);
            double east = (events.longitudes()[i] - events.longitudes()[parent])
                    * Math.cos(Math.toRadians(events.latitudes()[i]));
            return Math.atan2(east, events.latitudes()[i] - events.latitudes()[parent]) / (2 * Math.PI) + 0.5;
        }));
    }

    /** Eq. S6 by quadrature in ln r, with its branches joined at 10 km. */
    private static double massWithin(double km, double half) {
        SimpsonIntegrator simpson = new SimpsonIntegrator(1e-4, 1e-12, 3, 20);
        double near = simpson.integrate(
                100_000, x -> density(Math.exp(x), half, 0.35) * Math.exp(x), -15, Math.log(Math.min(km, 10)));
        return km <= 10
                ? near
                : near
                        + density(10, half, 0.35)
                                / density(10, half, 1.5)
                                * simpson.integrate(
                                        100_000,
                                        x -> density(Math.exp(x), half, 1.5) * Math.exp(x),
                                        Math.log(10),
                                        Math.log(km));
    }

    private static double density(double km, double half, double exponent) {
        return Math.pow(km, 0.6) * Math.pow(Math.pow(km / half, 1.6) + 1, -(1 + exponent / 1.6));
    }

    @Test
    void sourcesAlongTheRuptureAddItsVarianceAlongOneStrike() {
        Simulation simulation = simulate(
                Etas.class,
                "background.events_per_day=0",
                "background.mainshock_magnitude=7.5",
                "background.latitude=0",
                "background.longitude=0",
                "distance.along_rupture=true",
                "distance.q=10",
                "distance.d=10");
        Events events = simulation.events();
        SimpleRegression cloud = new SimpleRegression();
        triggered(simulation)
                .filter(i -> simulation.parentRow(i) == 0)
                .forEach(i -> cloud.addData(111.195 * events.longitudes()[i], 111.195 * events.latitudes()[i]));
        double anisotropy =
                Math.hypot(cloud.getXSumSquares() - cloud.getTotalSumSquares(), 2 * cloud.getSumOfCrossProducts())
                        / cloud.getN();
        assertThat(anisotropy).isCloseTo(Math.pow(0.02 * Math.pow(10, 0.45 * 7.5), 2) / 12, withinPercentage(6));
    }

    @Test
    void selfSimilarLagsScaleWithTheMagnitudeDifference() {
        Simulation simulation = simulate(SelfSimilarModel.class);
        double[] magnitudes = simulation.events().magnitudes();
        assertEven(triggered(simulation)
                .mapToDouble(i -> lagShare(
                        simulation,
                        i,
                        210 / 86_400.0 * Math.pow(10, 0.66 * (magnitudes[simulation.parentRow(i)] - magnitudes[i])),
                        1.15)));
    }

    @Test
    void selfSimilarCountsAreTheIntegralOfTheRateAndTheirBValueIsGPlusZ() {
        Simulation simulation = simulate(SelfSimilarModel.class, "p=4", "tau0_seconds=500");
        double[] magnitudes = simulation.events().magnitudes();
        assertEven(triggered(simulation).mapToDouble(i -> magnitudeShare(magnitudes[i], 0.9)));
        double expected = Arrays.stream(magnitudes)
                .map(parent -> IntStream.range(0, 100)
                        .mapToDouble(step -> parent - (2.02 + 0.04 * step))
                        .map(dm -> 0.04 * 210 * Math.pow(10, 0.66 * dm) / (3 * 500 * Math.pow(10, -0.24 * dm)))
                        .sum())
                .sum();
        assertThat((double) triggered(simulation).count()).isCloseTo(expected, within(3.3 * Math.sqrt(expected)));
    }

    @Test
    void thePapersSettingsAreNearCriticalAndSupercriticalOnesAreRefused() {
        assertThat(Settings.bind(Etas.class, List.of("max_magnitude=11")).branchingRatio())
                .isCloseTo(0.18 * 1.08 / 0.2 * (1 - Math.pow(10, -0.2 * 9)), within(1e-6));
        assertThat(SelfSimilarModel.DEFAULTS.branchingRatio()).isCloseTo(210 / 1e4 / 0.15 * 7, within(1e-6));
        assertThatThrownBy(() -> simulate(Etas.class, "alpha=1", "b=1", "k=0.16"))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("branching ratio is 1.474");
        assertThatThrownBy(
                        () -> simulate(Etas.class, "k=5", "limits.allow_supercritical=true", "limits.max_events=50000"))
                .isInstanceOf(TooManyEvents.class);
    }

    @Test
    void cascadesGrownOnGivenEventsKeepThemAsRoots() {
        Events roots = simulate(Etas.class, "k=0").events();
        Etas model = Settings.bind(Etas.class, List.of("p=3")).with(0.5, 0, 1, 2, 6, 100_000);
        Simulation grown = model.grow(roots, Events.NONE, Time.micros(Time.parse("2021")), 1);
        Events kept = grown.events().where(i -> grown.parentRow(i) == Simulation.BACKGROUND);
        assertThat(kept.times()).isEqualTo(roots.times());
        assertThat(kept.latitudes()).isEqualTo(roots.latitudes());
        assertThat(kept.magnitudes()).isEqualTo(roots.magnitudes());
        assertThat((double) grown.events().size()).isCloseTo(roots.size() / (1 - 0.5), withinPercentage(3));
    }

    @Property(tries = 15, seed = "1")
    void thinningRemovesWhatAComparisonOfAllPairsRemoves(@ForAll long seed) {
        Simulation all = Settings.bind(Etas.class, List.of("background.mainshock_magnitude=6.3"))
                .simulate(seed, OptionalInt.of(800));
        Events events = all.events();
        Events expected = events.where(j -> IntStream.range(0, j)
                .noneMatch(i -> events.times()[i] < events.times()[j]
                        && events.magnitudes()[j]
                                < events.magnitudes()[i]
                                        - 4.5
                                        - 0.75 * Math.log10(Time.days(events.times()[j] - events.times()[i]))
                        && distanceKm(events, i, j) <= 20));
        Simulation thinned = new Thinning(true, 20).apply(all);
        assertThat(expected.size()).isLessThan(700);
        assertThat(thinned.events().ids().bytes()).isEqualTo(expected.ids().bytes());
        assertThat(IntStream.range(0, expected.size()).map(thinned::parentRow)).contains(0, Simulation.UNRECORDED);
    }
}
