package org.aftershock.etas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aftershock.RealData;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.StudyRegion;
import org.aftershock.catalog.Time;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.etas.kernel.ParameterVector;
import org.aftershock.etas.table.EtasCountRow;
import org.aftershock.etas.table.EtasEventRow;
import org.aftershock.etas.table.EtasParameterRow;
import org.aftershock.etas.table.EtasVerdictRow;
import org.aftershock.index.IdIndex;
import org.aftershock.job.Settings;
import org.aftershock.model.BackgroundDensity;
import org.aftershock.model.Etas;
import org.aftershock.model.FitSimulator;
import org.aftershock.model.Limits;
import org.junit.jupiter.api.Test;

class EtasFitTest {
    private static final String FROM_2 = "catalog.min_magnitude=2";
    private static final Events SMALL = simulated(1, 1500, "background.events_per_day=0.06", "max_magnitude=6");
    private static final EtasRuns FITTED = EtasRuns.fit(SMALL, 1, FROM_2, "etas.gaps=none");

    @Test
    void theFitIsTheMaximumOfTheLikelihoodOfAllPairs() {
        for (String model : List.of("constant-p", "p-slope")) {
            AllPairs plain = new AllPairs(FITTED, model);
            AllPairs.Distance distance = plain.fromMaximum();
            assertThat(distance.errors()).as(model).isLessThan(0.25);
            assertThat(distance.logLikelihood()).as(model).isCloseTo(0, within(0.001));
            assertThat(FITTED.score(model, "fit").temporal()).isCloseTo(plain.temporalScore(), within(0.001));
        }
    }

    @Test
    void eachEventHasTheLikeliestParentAndTheIntensityThatAllPairsGive() {
        IntFunction<double[]> plain = new AllPairs(FITTED, "constant-p").terms();
        IdIndex index = new IdIndex(SMALL.ids());
        double[] parents = FITTED.column(block -> IntStream.range(0, block.ids().size())
                .mapToDouble(k -> index.rowOf(block.parentIds(), k))
                .toArray());
        double[] intensities = FITTED.column(EtasEventRow.Block::intensities);
        double[] background = FITTED.column(EtasEventRow.Block::backgroundProbabilities);
        assertThat(parents[0]).isEqualTo(-1);
        for (int i = 1; i < SMALL.size(); i += 7) {
            double[] terms = plain.apply(i);
            assertThat(terms[(int) parents[i]])
                    .isCloseTo(Arrays.stream(terms).max().orElseThrow(), withinPercentage(1));
            assertThat(intensities[i] * background[i] + Arrays.stream(terms).sum())
                    .isCloseTo(intensities[i], withinPercentage(3));
        }
    }

    @Test
    void theRowsDependOnNeitherPartitionsNorOrder() {
        EtasRuns other = EtasRuns.fit(SMALL.pick(SMALL.largestFirst()), 7, FROM_2, "etas.gaps=none");
        assertThat(other.rows()).isEqualTo(FITTED.rows());
        assertThat(other.blocks().stream().map(EtasEventRow.Block::intensities).toArray())
                .isEqualTo(FITTED.blocks().stream()
                        .map(EtasEventRow.Block::intensities)
                        .toArray());
    }

    @Test
    void eventsAfterTheEndSetNeitherTheBoxNorTheLargestMagnitudeNorTheParameters() {
        long end = SMALL.times()[SMALL.size() - 1] + 1;
        Events.Builder later = new Events.Builder();
        later.add("far", end + Time.MICROS_PER_DAY, 50, -100, 10, 8.4);
        for (int i = 0; i < 300; i++) {
            later.add("near" + i, end + (i + 2) * Time.MICROS_PER_DAY, 34.5, -117.5 + i / 1e3, 10, 2.099);
        }
        String[] settings = {FROM_2, "etas={gaps: none, background: uniform, end: '" + Time.instant(end) + "'}"};
        EtasRuns alone = EtasRuns.fit(SMALL, 1, settings);
        EtasRuns tested = EtasRuns.fit(Events.concat(List.of(SMALL, later.build())), 1, settings);

        assertThat(tested.setup())
                .usingRecursiveComparison()
                .ignoringFields("events")
                .isEqualTo(alone.setup());
        assertThat(tested.score("constant-p", "test").events()).isEqualTo(301);
        for (String name : List.of("k", "alpha", "p", "branching_ratio")) {
            EtasParameterRow expected = alone.parameter("constant-p", name);
            assertThat(tested.parameter("constant-p", name).value())
                    .as(name)
                    .isCloseTo(expected.value(), within(0.1 * expected.stdError()));
        }
    }

    @Test
    void theExpectedCountEndsAtTheObservedOne() {
        List<EtasCountRow> counts = FITTED.rows(EtasCountRow.class);
        assertThat(counts.get(counts.size() - 1).observed())
                .isEqualTo(FITTED.setup().targets());
        assertThat(counts.get(counts.size() - 1).expected())
                .isCloseTo((double) FITTED.setup().targets(), withinPercentage(0.5));
    }

    @Test
    void aPlantedSlopeAndTheGapAreFoundWhereEarlyEventsAreHidden() {
        EtasRuns run = EtasRuns.fit(
                simulated(2, 20_000, "p=0.9", "p_slope=0.1", "k=0.16", "thinning.enabled=true"), 2, FROM_2);
        assertThat(run.setup().gap()).isCloseTo(4.5, within(0.25));
        assertThat(run.verdict().fittedSlope()).isCloseTo(0.1, within(0.02));
        assertThat(0.1).isBetween(run.verdict().low(), run.verdict().high());
        assertThat(run.verdict().claimsTrend()).isTrue();
        assertThat(run.verdict().text()).startsWith("p rises with magnitude");
    }

    /** Events are lost by a rule of this test: at another G than the simulator's, and gradually, which the fit does not assume. */
    @Test
    void aLongerAndGradualGapIsFoundAndMendsAlpha() {
        Events all = simulated(3, 8000, "background.events_per_day=0.3", "max_magnitude=6.5", "c_days=0.001");
        SplittableRandom random = new SplittableRandom(1);
        double[] scatter = DoubleStream.generate(() -> 0.15 * random.nextGaussian())
                .limit(all.size())
                .toArray();
        Events recorded = all.where(j -> IntStream.range(Math.max(0, j - 2000), j)
                .noneMatch(i -> all.magnitudes()[j] + scatter[j]
                                < all.magnitudes()[i]
                                        - 3.5
                                        - 0.75 * Math.log10(Time.days(all.times()[j] - all.times()[i]))
                        && all.distanceKm(i, all, j) < 1000));
        EtasRuns mended = EtasRuns.fit(recorded, 1, FROM_2);
        EtasRuns naive = EtasRuns.fit(recorded, 1, FROM_2, "etas.gaps=none");
        assertThat(mended.setup().gap()).isCloseTo(3.5, within(0.35));
        assertThat(mended.parameter("constant-p", "alpha").value()).isCloseTo(0.88, within(0.035));
        assertThat(naive.parameter("constant-p", "alpha").value()).isLessThan(0.845);
    }

    @Test
    void aCompleteCatalogWithOnePHasNoGapAndNoTrend() {
        EtasRuns run = EtasRuns.fit(simulated(1, 4000, "background.events_per_day=0.2", "max_magnitude=6"), 1, FROM_2);
        assertThat(run.setup().gap()).isNull();
        assertThat(run.verdict().claimsTrend()).isFalse();
        assertThat(run.verdict().text()).startsWith("A trend of p with magnitude is not established, nor ruled out");
    }

    @Test
    void aCatalogDrawnFromAModelGivesBackItsParameters() {
        ParameterVector truth = new ParameterVector(new double[EtasParameter.P.index() + 1], new double[0])
                .with(EtasParameter.K, 0.25)
                .with(EtasParameter.ALPHA, 0.6)
                .with(EtasParameter.C, 0.003)
                .with(EtasParameter.P, 0.9)
                .with(EtasParameter.TAU, 300)
                .with(EtasParameter.D, 0.2)
                .with(EtasParameter.GAMMA, 0.5)
                .with(EtasParameter.RHO, 0.9)
                .with(EtasParameter.MU_PER_DAY, 0.4);
        String box = "170,-170,-30,-10";
        Events events = new FitSimulator(0.4, BackgroundDensity.uniform(StudyRegion.from(box)), truth, 1, 2, 6, 0.1)
                .simulate(0, Time.micros(6000), Limits.DEFAULTS, 1)
                .events();
        EtasRuns run = EtasRuns.fit(events, 1, FROM_2, "catalog.region=" + box, "etas.background=uniform");
        for (EtasParameter parameter : EnumSet.complementOf(EnumSet.of(EtasParameter.C_GROWTH))) {
            EtasParameterRow row = run.parameter("p-slope", parameter.label());
            assertThat(row.value()).as(parameter.label()).isCloseTo(truth.get(parameter), within(3 * row.stdError()));
        }
    }

    @Test
    void aFixedParameterIsHeldInEveryModel() {
        EtasRuns run = EtasRuns.fit(SMALL, 1, FROM_2, "etas.fixed={alpha: 1.0, tau: infinite}");
        for (String model : List.of("constant-p", "p-slope", "p-by-bin")) {
            assertThat(run.parameter(model, "alpha").value()).isEqualTo(1);
            assertThat(run.parameter(model, "alpha").note()).isEqualTo("held by etas.fixed");
            assertThat(run.parameter(model, "tau").value()).isNull();
        }
        assertThat(run.verdict().slope()).isNull();
        assertThat(run.verdict().text()).startsWith("No claim").contains("leave out etas.fixed");
    }

    @Test
    void tooFewEventsOrNoClusteringAreRefused() {
        assertThatThrownBy(() -> EtasRuns.fit(SMALL.where(i -> i < 150), 1, FROM_2))
                .isInstanceOf(NoFit.class)
                .hasMessageContaining("needs 200 targets");
        assertThatThrownBy(() -> EtasRuns.fit(simulated(1, 1500, "k=0"), 1, FROM_2))
                .isInstanceOf(NoFit.class)
                .hasMessageContaining("no clustering");
    }

    @Test
    void oneGiantSequenceOrTimesInWholeDaysLeaveTheSlopeUnjudged() {
        Events sequence = simulated(
                1, 1500, "background.events_per_day=0", "background.mainshock_magnitude=6.5", "max_magnitude=5");
        assertThat(EtasRuns.fit(sequence, 1, FROM_2, "etas.start=1990-01-01T00:00:01Z")
                        .verdict()
                        .text())
                .contains("cannot tell", "one sequence");
        Events days = SMALL.where(i -> true);
        Arrays.setAll(days.times(), i -> SMALL.times()[i] / Time.MICROS_PER_DAY * Time.MICROS_PER_DAY);
        EtasVerdictRow verdict = EtasRuns.fit(days, 1, FROM_2).verdict();
        assertThat(verdict.slope()).isNull();
        assertThat(verdict.text()).contains("rounded to the day");
    }

    @Test
    void roundedPlacesAndASupercriticalFitAreNamed() {
        Events rounded = SMALL.where(i -> true);
        Arrays.setAll(rounded.latitudes(), i -> Math.rint(10 * SMALL.latitudes()[i]) / 10);
        Arrays.setAll(rounded.longitudes(), i -> Math.rint(10 * SMALL.longitudes()[i]) / 10);
        assertThat(EtasRuns.fit(rounded, 1, FROM_2).warnings())
                .anyMatch(warning -> warning.contains("distances under 5.6 km"));
        EtasRuns explosive = EtasRuns.fit(SMALL, 1, FROM_2, "etas.fixed={k: 1.2}");
        assertThat(explosive.parameter("constant-p", "branching_ratio").note()).contains("would not die out");
        assertThat(explosive.warnings()).anyMatch(warning -> warning.contains("branching ratio"));
    }

    @Test
    void aProductivityThatHardlyGrowsWithMagnitudeIsNamed() {
        Events swarms = simulated(2, 1000, "background.events_per_day=0.06", "max_magnitude=6", "alpha=0.1", "k=0.6");
        assertThat(EtasRuns.fit(swarms, 1, FROM_2).warnings())
                .anyMatch(warning -> warning.contains("hardly more than small ones"));
        assertThat(FITTED.warnings()).noneMatch(warning -> warning.contains("alpha"));
    }

    @Test
    void theMaximaOfTwoBenchmarkCatalogsAreThoseOfAnIndependentProgramThatSumsAllPairs() {
        EtasRuns example = EtasRuns.fitRounded(
                RealData.path("etas/example.csv.gz"),
                "catalog.region=" + RealData.path("etas/example-region.geojson"),
                "catalog.min_magnitude=3.6",
                "catalog.start=1971",
                "catalog.end=2007",
                "etas={start: 1981, background: uniform, gaps: none}");
        assertThat(example.setup().targets()).isEqualTo(2350);
        assertMaximum(
                example,
                Map.of("alpha", 0.457, "c", 8.2e-4, "p", 0.967, "tau", 11_500.0, "gamma", 0.508, "rho", 0.528));

        EtasRuns sanJacinto = sanJacinto("background: uniform, gaps: none");
        assertThat(sanJacinto.setup().targets()).isEqualTo(15_217);
        assertMaximum(sanJacinto, Map.of("alpha", 0.301, "c", 6.0e-5, "p", 0.853, "gamma", 0.213, "rho", 0.342));
        assertThat(sanJacinto.parameter("constant-p", "tau").value()).isNull();
        assertThat(sanJacinto.score("poisson", "test").total()).isCloseTo(-8.447, within(0.006));
        assertThat(sanJacinto.score("constant-p", "test").total()).isCloseTo(-4.210, within(0.006));
        assertThat(sanJacinto.score("constant-p", "test").temporal()).isCloseTo(1.124, within(0.006));
    }

    @Test
    void theDefaultModelForecastsSanJacintoBetterThanTheBenchmarksEtas() {
        assertThat(sanJacinto("background: smoothed")
                        .score("constant-p", "test")
                        .total())
                .isGreaterThan(-4.12);
    }

    private static EtasRuns sanJacinto(String keys) {
        return EtasRuns.fitRounded(
                RealData.path("etas/san-jacinto.csv.gz"),
                "catalog={region: [-117, -116, 33, 34], min_magnitude: 1, end: 2018}",
                "etas={start: 2009, end: 2016, " + keys + "}");
    }

    private static void assertMaximum(EtasRuns run, Map<String, Double> expected) {
        expected.forEach((name, value) -> {
            EtasParameterRow row = run.parameter("constant-p", name);
            assertThat(row.value()).as(name).isCloseTo(value, within(row.stdError() / 2));
        });
    }

    private static Events simulated(long seed, int events, String... settings) {
        return Settings.bind(Etas.class, List.of(settings))
                .simulate(seed, OptionalInt.of(events))
                .events();
    }
}
