package org.aftershock.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MapGrid;
import org.aftershock.catalog.Region;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.StudyRegion;
import org.aftershock.catalog.Time;
import org.aftershock.engine.LocalEngine;
import org.aftershock.etas.kernel.EtasParameter;
import org.aftershock.etas.kernel.ParameterVector;
import org.aftershock.law.DetectionGap;
import org.aftershock.model.BackgroundDensity;
import org.aftershock.model.EtasContinuation;
import org.aftershock.model.FitSimulator;
import org.aftershock.model.ForecastSpread;
import org.aftershock.model.Limits;
import org.aftershock.model.RegionalEtas;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

/** Forecasts of catalogs that were simulated from the forecast's own model. */
class KnownModelTest {
    private static final GenericModel TRUTH = new GenericModel("truth", -2, 0.4, 0, 1, 1.1, 0.02);
    private static final long DAY = Time.MICROS_PER_DAY;

    /** Mainshocks of M 6, two years apart, with aftershocks from M 3 that the network records. */
    private static Events sequences(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Events.Builder events = new Events.Builder();
        double first = Math.pow(0.02, -0.1);
        double last = Math.pow(200.02, -0.1);
        for (int k = 0; k < count; k++) {
            events.add("m" + k, 730 * DAY * k, 0, 0, 5, 6);
            double mean = Math.pow(10, -2 + 0.4 * random.nextGaussian() + 3) * (first - last) / 0.1;
            for (double arrival = random.nextExponential(); arrival < mean; arrival += random.nextExponential()) {
                double lag = Math.pow(first - arrival / mean * (first - last), -10) - 0.02;
                double magnitude = 3 + random.nextExponential() / Math.log(10);
                if (magnitude >= 1.5 - 0.75 * Math.log10(lag) && magnitude < 6) {
                    events.add("a" + events.size(), 730 * DAY * k + Time.micros(lag), 0.01, 0, 5, magnitude);
                }
            }
        }
        return events.build().inTimeOrder();
    }

    @Test
    void aSequencesRangeHoldsAtItsLevel() {
        Events events = sequences(600, 1);
        for (ReasenbergJones.Evidence evidence :
                List.of(ReasenbergJones.Evidence.GENERIC, ReasenbergJones.Evidence.BAYESIAN)) {
            long held = Arrays.stream(Rows.where(events.size(), i -> events.magnitudes()[i] == 6))
                    .filter(row -> {
                        SequenceForecast forecast = new ReasenbergJones.Forecaster(TRUTH, evidence, null)
                                .issue(
                                        new ObservedCatalog(events, 0, Time.FOREVER),
                                        row,
                                        events.times()[row] + DAY / 4,
                                        Detection.CALIFORNIA);
                        CountDistribution counts = forecast.counts(SequenceForecast.SPANS.get(2), 3);
                        int came = forecast.happened(SequenceForecast.SPANS.get(2), 3)
                                .orElseThrow();
                        return came >= counts.fractile(0.025) && came <= counts.fractile(0.975);
                    })
                    .count();
            assertThat(held / 600.0).isBetween(0.93, 0.98);
        }
    }

    @Test
    void aPriorFromEarlierSequencesRecoversTheirModel() {
        GenericModel found = RegionalModel.of("run", sequences(200, 2), Completeness.constant(3), Time.FOREVER, 6, 5)
                .model();
        // No aftershock exceeds its mainshock here, which raises b by 0.02.
        assertThat(found.b()).isCloseTo(1.02, within(0.03));
        assertThat(found.p()).isCloseTo(1.1, within(0.02));
        assertThat(found.c()).isCloseTo(0.02, withinPercentage(20));
        assertThat(found.a() + 3 * found.b()).isCloseTo(1, within(0.08));
        assertThat(found.sigma0()).isCloseTo(0.4, within(0.06));
        assertThatThrownBy(() -> RegionalModel.of("run", sequences(6, 2), Completeness.constant(3), Time.FOREVER, 6, 5))
                .hasMessageContaining("too few");
    }

    @Test
    void aShallowAftershockOfADeepEarthquakeIsNoMainshockOfThePrior() {
        Events.Builder deep = new Events.Builder();
        for (int k = 0; k < 20; k++) {
            deep.add("deep" + k, 730 * DAY * k - DAY, 0, 0, 60, 7);
        }
        Events events = Events.concat(List.of(sequences(100, 2), deep.build())).inTimeOrder();
        assertThat(RegionalModel.of("run", events, Completeness.constant(3), Time.FOREVER, 6, 5)
                        .sequences())
                .isEqualTo(80);
    }

    @Test
    void aPriorIsRefusedIfItsFitEndsOnABoundOrDoesNotConverge() {
        Events.Builder steady = new Events.Builder();
        for (int k = 0; k < 30; k++) {
            steady.add("m" + k, 730 * DAY * k, 0, 0, 5, 6);
            for (int day = 5; day < 100; day += 5) {
                steady.add("a" + steady.size(), (730L * k + day) * DAY, 0, 0, 5, 3.5);
            }
        }
        assertThatThrownBy(() -> RegionalModel.of("run", steady.build(), Completeness.constant(3), Time.FOREVER, 6, 5))
                .hasMessageContaining("the fit of p to the run's sequences ends on the bound");
        assertThatThrownBy(() -> RegionalModel.maximum(
                        "a", x -> Double.NaN, new double[] {0}, new double[] {2}, new double[] {1}))
                .hasMessageContaining("did not converge");
    }

    @Property(seed = "1", tries = 60)
    void fractilesAreThoseOfTheSummedLaws(
            @ForAll @DoubleRange(min = 0.01, max = 3000) double mean,
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double share) {
        int found = new PoissonMixture(new double[] {0.3, 0.7}, new double[] {mean, 2 * mean}).fractile(share);
        IntToDoubleFunction cumulative = count -> 0.3 * new PoissonDistribution(mean).cumulativeProbability(count)
                + 0.7 * new PoissonDistribution(2 * mean).cumulativeProbability(count);
        assertThat(share).isBetween(cumulative.applyAsDouble(found - 1) - 1e-9, cumulative.applyAsDouble(found) + 1e-9);
    }

    private static FitSimulator etas(double k) {
        StudyRegion box = new StudyRegion.Box(new Region(0, 5, 0, 5));
        ParameterVector point = new ParameterVector(new double[EtasParameter.P.index() + 1], new double[0])
                .with(EtasParameter.K, k)
                .with(EtasParameter.ALPHA, 0.7)
                .with(EtasParameter.C, 0.01)
                .with(EtasParameter.P, 1.1)
                .with(EtasParameter.TAU, 300)
                .with(EtasParameter.D, 0.3)
                .with(EtasParameter.GAMMA, 0.4)
                .with(EtasParameter.RHO, 0.8);
        return new FitSimulator(2, BackgroundDensity.uniform(box), point, 1, 2, 6.5, 0);
    }

    @Test
    void anEtasRangeHoldsAtItsLevel() throws IOException {
        FitSimulator model = etas(0.26);
        Region world = new Region(-180, 180, -90, 90);
        Events events = model.simulate(0, 2200 * DAY, Limits.DEFAULTS, 3).events();
        int held = 0;
        double expected = 0;
        double came = 0;
        for (int k = 0; k < 300; k++) {
            long start = (100 + 7L * k) * DAY;
            EtasForecast.OutlookRow row = (EtasForecast.OutlookRow) EtasForecast.simulate(
                            new LocalEngine(),
                            new EtasContinuation(
                                    RegionalEtas.of(
                                            model, new StudyRegion.Box(world), DetectionGap.NONE, ForecastSpread.NONE),
                                    events.where(i -> events.times()[i] <= start),
                                    start,
                                    start + 7 * DAY),
                            new RegionForecastSettings(7.0, null, 200, null, 100_000, null),
                            new double[] {2},
                            MapGrid.over(new Region(0, 1, 0, 1)),
                            k,
                            null)
                    .rows(
                            start,
                            start + 7 * DAY,
                            events.where(i -> events.times()[i] > start && events.times()[i] <= start + 7 * DAY))
                    .get(0);
            held += row.observed() >= row.low() && row.observed() <= row.high() ? 1 : 0;
            expected += row.mean();
            came += row.observed();
        }
        assertThat(held / 300.0).isBetween(0.92, 0.985);
        assertThat(expected).isCloseTo(came, withinPercentage(8));
    }
}
