package org.aftershock.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aftershock.estimate.SimulatedSequences;
import org.junit.jupiter.api.Test;

class LaterShockTest {
    /** A year after an M 6.5. Each shock is a day, a magnitude and the K of its own aftershocks. */
    private static Optional<LaterShock> first(long seed, double p, double[]... shocks) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] lags = DoubleStream.concat(
                        Arrays.stream(SimulatedSequences.omori(random, 50, 0.05, p, 0, 365)),
                        Arrays.stream(shocks)
                                .flatMapToDouble(shock -> DoubleStream.concat(
                                                DoubleStream.of(0),
                                                Arrays.stream(
                                                        SimulatedSequences.omori(random, shock[2], 0.05, p, 0, 100)))
                                        .map(lag -> lag + shock[0])))
                .sorted()
                .toArray();
        double[] magnitudes = Arrays.stream(lags)
                .map(lag -> Arrays.stream(shocks)
                        .filter(shock -> shock[0] == lag)
                        .mapToDouble(shock -> shock[1])
                        .findFirst()
                        .orElse(random.nextDouble(3, 5)))
                .toArray();
        return LaterShock.first(lags, magnitudes, 6.5, 0, 365);
    }

    @Test
    void oneOmoriLawHasNone() {
        assertThat(IntStream.range(0, 60).mapToObj(seed -> first(seed, 0.6 + seed / 60.0)))
                .containsOnly(Optional.empty());
    }

    @Test
    void aLargeAftershockWithFewOfItsOwnIsNone() {
        assertThat(first(1, 1.1, new double[] {60, 6, 2})).isEmpty();
    }

    @Test
    void theFirstOfSeveralIsFoundThoughALargerOneFollows() {
        assertThat(first(1, 1.1, new double[] {60, 6, 30}, new double[] {67, 6.4, 300})
                        .map(LaterShock::lagDays))
                .contains(60.0);
    }

    @Test
    void aLargerEventAlwaysIsOne() {
        assertThat(first(1, 1.1, new double[] {200, 6.6, 0.1}).map(LaterShock::lagDays))
                .contains(200.0);
    }
}
