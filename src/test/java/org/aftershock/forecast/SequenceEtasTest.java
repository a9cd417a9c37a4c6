package org.aftershock.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.law.DetectionGap;
import org.aftershock.law.OmoriUtsu;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

class SequenceEtasTest {
    private static final long DAY = Time.MICROS_PER_DAY;
    private static final double C = 0.01;
    private static final double P = 1.2;

    /** The plain simulator: every event from M 3 up, as days and magnitude, after a first one at day 0. Magnitudes end at M 9.5. */
    private static List<double[]> cascade(double mainshock, double k, double days, SplittableRandom random) {
        List<double[]> events = new ArrayList<>(List.of(new double[] {0, mainshock}));
        for (int parent = 0; parent < events.size(); parent++) {
            double[] own = events.get(parent);
            double first = Math.pow(C, 1 - P);
            double span = first - Math.pow(days - own[0] + C, 1 - P);
            double mean = k * Math.pow(10, own[1] - 3) * span / (P - 1);
            for (double place = random.nextExponential(); place < mean; place += random.nextExponential()) {
                events.add(new double[] {
                    own[0] + Math.pow(first - span * random.nextDouble(), 1 / (1 - P)) - C,
                    3 - Math.log10(random.nextDouble(Math.pow(10, -6.5), 1))
                });
            }
        }
        return events;
    }

    private static Events catalog(List<double[]> rows) {
        Events.Builder events = new Events.Builder();
        rows.forEach(row -> events.add("e" + events.size(), Time.micros(row[0]), 0, 0, 10, row[1]));
        return events.build().inTimeOrder();
    }

    @Property(seed = "28", tries = 12)
    void theLikelihoodIsThatOfAPlainSumAndIntegral(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Events events = catalog(cascade(6.5, 0.002, 5, random).stream()
                .filter(row -> row[1] <= 6.5)
                .toList());
        Detection detection = random.nextBoolean() ? Detection.CALIFORNIA : Detection.WORLD.from(3);
        SequenceSample sample =
                SequenceSample.of(events, FollowedSequence.of(events, 0, 5 * DAY, null), 5 * DAY, detection, 60);
        OmoriUtsu decay = new OmoriUtsu(Math.pow(10, random.nextDouble(-4, -1)), random.nextDouble(0.8, 1.4));
        double[] factors = random.doubles(sample.large().length, 0.3, 3).toArray();
        double[] weights = Arrays.stream(sample.magnitudes())
                .map(m -> 0.002 * Math.pow(10, m - sample.least()))
                .toArray();
        IntStream.range(0, factors.length).forEach(k -> weights[sample.large()[k]] *= factors[k]);
        double[] days = sample.days();
        DoubleUnaryOperator rate = time -> 0.3
                + IntStream.range(0, days.length)
                        .filter(i -> days[i] < time)
                        .mapToDouble(i -> weights[i] * Math.pow(time - days[i] + decay.cDays(), -decay.p()))
                        .sum();
        double expected = 0;
        for (int i = 0; i < days.length; i++) {
            double span = (i + 1 < days.length ? days[i + 1] : 5) - days[i];
            for (double lag = span * Math.exp(-0.02); lag > 1e-9; lag *= Math.exp(-0.04)) {
                expected += 0.04
                        * lag
                        * rate.applyAsDouble(days[i] + lag)
                        * Math.pow(10, sample.least() - sample.completeness(days[i] + lag));
            }
        }
        double logs = Arrays.stream(sample.targets())
                .mapToDouble(j -> Math.log(rate.applyAsDouble(days[j])))
                .sum();
        assertThat(sample.targets().length).isBetween(1, 60);
        assertThat(new SequenceLikelihood(sample)
                        .at(new SequenceLikelihood.Parameters(decay, 0.5, 0.002, factors, 0.3)))
                .isCloseTo(logs - expected, within(0.005 * sample.targets().length + 0.01 * expected));
    }

    private static CountSimulator simulated(double mainshock, double k, double secondary, double... magnitudes) {
        CountSimulator simulator = new CountSimulator(3, 6.7, 0, new double[] {0.5, 1.5, 7.5}, magnitudes, 20_000, 1);
        double[] fromPast = Arrays.stream(simulator.edges())
                .map(lag -> k * Math.pow(10, mainshock - 3) * (Math.pow(C, 1 - P) - Math.pow(lag + C, 1 - P)) / (P - 1))
                .toArray();
        simulator.simulate(new OmoriUtsu(C, P), secondary, fromPast, 0, 20_000, new SplittableRandom(2));
        return simulator;
    }

    @Test
    void binnedCountsAreThoseOfACascadeOfEveryEvent() {
        SplittableRandom random = new SplittableRandom(3);
        List<double[]> windows = Stream.generate(() -> cascade(6.5, 0.005, 7.5, random).stream()
                        .filter(row -> row[0] > 0.5)
                        .mapToDouble(row -> row[1])
                        .toArray())
                .limit(6000)
                .toList();
        int[] plain = windows.stream().mapToInt(own -> own.length).sorted().toArray();
        CountSimulator binned = simulated(6.5, 0.005, 0.005, 3, 5, 6.5);
        for (double share : new double[] {0.025, 0.5, 0.9}) {
            assertThat((double) binned.counts(1, 0).fractile(share))
                    .isCloseTo(plain[(int) (share * plain.length)], withinPercentage(5));
        }
        DoubleUnaryOperator chance = least -> windows.stream()
                        .filter(own -> Arrays.stream(own).anyMatch(m -> m >= least))
                        .count()
                / 6000.0;
        assertThat(binned.counts(1, 1).probability()).isCloseTo(chance.applyAsDouble(5), withinPercentage(5));
        assertThat(binned.counts(1, 2).probability()).isCloseTo(chance.applyAsDouble(6.5), withinPercentage(25));
    }

    @Test
    void withoutCascadesCountsArePoissonDownToChancesThatNoCatalogShows() {
        double mean = 0.005 * 1000 * (Math.pow(0.51, 1 - P) - Math.pow(1.51, 1 - P)) / (P - 1);
        CountSimulator simulator = simulated(6, 0.005, 0, 1, 3, 8.5);
        for (double share : new double[] {0.025, 0.5, 0.975}) {
            assertThat(simulator.counts(0, 0).fractile(share))
                    .isCloseTo(new PoissonDistribution(100 * mean).inverseCumulativeProbability(share), within(2));
        }
        assertThat(simulator.counts(0, 1).probabilityOf(4))
                .isCloseTo(new PoissonDistribution(mean).probability(4), withinPercentage(5));
        assertThat(simulator.counts(0, 2).probability())
                .isCloseTo(mean * (Math.pow(10, -5.5) - Math.pow(10, -6.7)), withinPercentage(0.1));
    }

    @Test
    void theFitFindsTheLawOfASequenceThatLostItsFirstSmallEvents() {
        List<double[]> recorded = cascade(7, 0.005, 30, new SplittableRandom(4)).stream()
                .filter(row -> row[0] == 0 || row[1] >= 7 - 4.5 - 0.75 * Math.log10(row[0]) + 1)
                .toList();
        Detection detection = new Detection(3, DetectionGap.withOffset(3.5), 3);
        SequenceForecast forecast = new SequenceEtas.Forecaster(EtasPrior.GLOBAL, null, 1, SequenceEtas.Scatter.REAL)
                .issue(new ObservedCatalog(catalog(recorded), 0, 30 * DAY), 0, 30 * DAY, detection);
        SequenceModel.Parameters law = forecast.model().parameters();
        assertThat(law.p().stdError()).isLessThan(0.12);
        assertThat(P).isBetween(law.p().low(), law.p().high());
        assertThat(law.a().value()).isCloseTo(Math.log10(0.005), within(0.35));
    }
}
