package org.aftershock.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.aftershock.contract.Wording;
import org.junit.jupiter.api.Test;

class MissedAftershocksTest {
    @Test
    void completeSequencesAreSeldomSuspected() {
        assertThat(IntStream.range(0, 1000)
                        .filter(seed -> !warnings(complete(seed, 200)).isEmpty())
                        .count())
                .isLessThan(10);
    }

    @Test
    void aRaisedEarlyThresholdIsFoundDespiteUnmeasuredEvents() {
        double[] magnitudes = complete(1, 4000);
        for (int i = 0; i < 1000; i++) {
            magnitudes[i] = i % 2 == 0 ? 0 : magnitudes[i] + 1;
        }
        assertThat(warnings(magnitudes)).singleElement().asString().contains("probably missing");
    }

    @Test
    void absentOrEqualMagnitudesSayNothing() {
        for (double value : new double[] {Double.NaN, 0, 2.1}) {
            double[] magnitudes = new double[99];
            Arrays.fill(magnitudes, value);
            assertThat(warnings(magnitudes)).isEmpty();
        }
    }

    private static double[] complete(int seed, int count) {
        return new SplittableRandom(seed)
                .doubles(count)
                .map(u -> 2 - Math.log10(1 - u))
                .toArray();
    }

    private static List<String> warnings(double[] magnitudes) {
        return Wording.COMMAND_LINE.of(MissedAftershocks.warnings(
                IntStream.rangeClosed(1, magnitudes.length).asDoubleStream().toArray(), magnitudes));
    }
}
