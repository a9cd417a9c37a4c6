package org.aftershock.estimate.temporal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aftershock.Commands;
import org.aftershock.RealData;
import org.aftershock.estimate.sample.LagWindow;
import org.junit.jupiter.api.Test;

class TemporalEtasTest {
    @Property(tries = 30, seed = "1")
    void theMixtureOfExponentialsGivesTheLikelihoodOfAllPairs(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] days = DoubleStream.concat(
                        DoubleStream.of(0, 1, 1), random.doubles(80).map(u -> Math.pow(10, 7 * u - 5)))
                .sorted()
                .toArray();
        double[] excesses = random.doubles(days.length, -3, 0).toArray();
        double c = Math.pow(10, random.nextDouble(-6, 0));
        double p = random.nextDouble(0.3, 2);
        double plain = -0.5 * (100 - 0.01);
        for (int i = 0; i < days.length; i++) {
            double rate = 0.5;
            for (int j = 0; days[j] < days[i]; j++) {
                rate += 0.01 * Math.exp(2 * excesses[j]) * Math.pow(days[i] - days[j] + c, -p);
            }
            plain += (days[i] >= 0.01 ? Math.log(rate) : 0)
                    - 0.01
                            * Math.exp(2 * excesses[i])
                            * (Math.pow(100 - days[i] + c, 1 - p) - Math.pow(Math.max(0, 0.01 - days[i]) + c, 1 - p))
                            / (1 - p);
        }
        assertThat(new TemporalLikelihood(days, excesses, new LagWindow(0.01, 100, null)).at(0.5, 0.01, c, 2, p))
                .isCloseTo(plain, within(1e-6));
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
        TemporalEtas fit =
                TemporalEtas.of(new double[] {1, 2, 3}, new double[] {3, 3, 3}, 6, new LagWindow(0, 3, null));
        assertThat(fit.parameters()).isEmpty();
        assertThat(fit.notes()).containsExactly("it needs 30 aftershocks in the window");
    }
}
