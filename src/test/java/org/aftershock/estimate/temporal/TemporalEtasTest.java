package org.aftershock.estimate.temporal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aftershock.Commands;
import org.aftershock.RealData;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.numeric.Measured;
import org.junit.jupiter.api.Test;

class TemporalEtasTest {
    /** ln L summed over all pairs, for μ, K, c, α and p. */
    private static double allPairs(double[] days, double[] excesses, LagWindow window, double[] parameters) {
        double mu = parameters[0];
        double c = parameters[2];
        double p = parameters[4];
        double[] productivities = DoubleStream.of(excesses)
                .map(m -> parameters[1] * Math.exp(parameters[3] * m))
                .toArray();
        double sum = -mu * (window.endDays() - window.startDays());
        for (int i = 0; i < days.length; i++) {
            double rate = mu;
            for (int j = 0; days[j] < days[i]; j++) {
                rate += productivities[j] * Math.pow(days[i] - days[j] + c, -p);
            }
            sum += (days[i] > 0 && days[i] >= window.startDays() ? Math.log(rate) : 0)
                    - productivities[i]
                            * (Math.pow(window.endDays() - days[i] + c, 1 - p)
                                    - Math.pow(Math.max(0, window.startDays() - days[i]) + c, 1 - p))
                            / (1 - p);
        }
        return sum;
    }

    @Property(tries = 60, seed = "1")
    void theMixtureOfExponentialsGivesTheLikelihoodOfAllPairsAndItsGradient(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double end = Math.pow(10, random.nextDouble(-1, 4));
        double[] days = DoubleStream.concat(
                        DoubleStream.of(0, end / 100, end / 100, end),
                        random.doubles(80).map(u -> end * Math.pow(10, -7 * u)))
                .sorted()
                .toArray();
        double[] excesses = random.doubles(days.length, -3, 0.5).toArray();
        LagWindow window = new LagWindow(new double[] {0, end / 1e4, end / 100}[random.nextInt(3)], end, null);
        double[] x = {
            random.nextDouble(0.05, 1),
            random.nextDouble(-2, 0.5),
            Math.log(10) * random.nextDouble(-6, 1),
            random.nextDouble(0, 3),
            random.nextDouble(0.2, 2)
        };
        TemporalLikelihood likelihood = new TemporalLikelihood(days, excesses, window);
        TemporalLikelihood.Point point = likelihood.at(x);
        assertThat(point.evaluation().value())
                .isCloseTo(allPairs(days, excesses, window, point.parameters()), within(1e-4));
        for (int k = 0; k < x.length; k++) {
            double[] above = x.clone();
            double[] below = x.clone();
            above[k] += 1e-4;
            below[k] -= 1e-4;
            double rise = allPairs(days, excesses, window, likelihood.at(above).parameters())
                    - allPairs(days, excesses, window, likelihood.at(below).parameters());
            assertThat(point.evaluation().gradient()[k]).isCloseTo(rise / 2e-4, within(2e-3));
        }
    }

    /** Each event of M has 0.4·exp(1.2·M) direct aftershocks on average, at lags with c = 0.01 days and p = 1.3. */
    @Test
    void aSimulatedCascadeIsRecoveredInFewPasses() {
        SplittableRandom random = new SplittableRandom(5);
        List<double[]> events = new ArrayList<>(List.of(new double[] {0, 7.5}));
        for (int parent = 0; parent < events.size(); parent++) {
            double mean = 0.4 * Math.exp(1.2 * events.get(parent)[1]);
            for (double sum = random.nextExponential(); sum < mean; sum += random.nextExponential()) {
                double day = events.get(parent)[0] + 0.01 * (Math.pow(1 - random.nextDouble(), -1 / 0.3) - 1);
                if (day < 100) {
                    events.add(new double[] {day, random.nextExponential() / Math.log(10)});
                }
            }
        }
        events.sort(Comparator.comparingDouble(event -> event[0]));
        List<Double> passes = new ArrayList<>();
        TemporalEtas fit = TemporalEtas.of(
                events.stream().skip(1).mapToDouble(event -> event[0]).toArray(),
                events.stream().skip(1).mapToDouble(event -> event[1]).toArray(),
                7.5,
                new LagWindow(0, 100, null),
                passes::add);
        Map.of("c", 0.01, "alpha", 1.2, "p", 1.3).forEach((name, truth) -> {
            Measured found = Objects.requireNonNull(fit.parameters().get(name));
            assertThat(found.stdError()).as(name).isLessThan(truth / 8);
            assertThat(found.value()).as(name).isCloseTo(truth, within(3 * found.stdError()));
        });
        assertThat(passes).contains(fit.logLikelihood()).hasSizeLessThan(100);
    }

    @Test
    void eventsAtAConstantRateShowNoTriggering() {
        SplittableRandom random = new SplittableRandom(1);
        TemporalEtas fit = TemporalEtas.of(
                random.doubles(300, 0, 100).sorted().toArray(),
                random.doubles(300, 2, 4).toArray(),
                6,
                new LagWindow(0, 100, null),
                logLikelihood -> {});
        assertThat(fit.parameters()).isEmpty();
        assertThat(fit.notes()).containsExactly("the events show no triggering");
    }

    @Test
    void miyagi2003HasTheParametersThatOgatasSappGives() throws IOException {
        JsonNode etas = new ObjectMapper()
                .readTree(Commands.succeed(
                                "fit",
                                RealData.path("catalogs/miyagi2003.csv"),
                                "--min-magnitude=2.5",
                                "--start-days=0.01",
                                "--end-days=18.68",
                                "--etas",
                                "--json")
                        .out())
                .get("etas");
        Map.of("mu", 1.18032, "K", 68.416, "c", 0.049028, "alpha", 2.8196, "p", 1.051735)
                .forEach((name, value) ->
                        assertThat(etas.get(name).asDouble()).as(name).isCloseTo(value, withinPercentage(0.05)));
        assertThat(etas.get("log_likelihood").asDouble()).isCloseTo(1806.3088, within(1e-4));
    }

    @Test
    void aHandfulOfAftershocksGetsNoFit() {
        TemporalEtas fit = TemporalEtas.of(
                new double[] {1, 2, 3}, new double[] {3, 3, 3}, 6, new LagWindow(0, 3, null), logLikelihood -> {});
        assertThat(fit.parameters()).isEmpty();
        assertThat(fit.notes()).containsExactly("it needs 30 aftershocks in the window");
    }
}
