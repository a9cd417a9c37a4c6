package org.aftershock.selection.nearestneighbor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class ProximityMixtureTest {
    private static final double[] VALUES =
            IntStream.range(-1400, 400).mapToDouble(k -> (k + 0.5) / 100).toArray();

    /** Two Gaussians of equal width cross at (a + b) / 2 + σ² ln(w / (1 − w)) / (b − a). */
    @Test
    void theThresholdIsWhereTheWeightedDensitiesCross() {
        ProximityMixture mixture =
                ProximityMixture.fit(VALUES, counts(0.7, -7, -3)).orElseThrow();
        assertThat(mixture.crossing().orElseThrow()).isCloseTo(-5 + Math.log(0.7 / 0.3) / 4, within(0.005));
        assertThat(mixture.hasTwoModes()).isTrue();
    }

    @Test
    void gaussiansUnderTwoDeviationsApartMakeOneMode() {
        assertThat(ProximityMixture.fit(VALUES, counts(0.5, -5.7, -4.3))
                        .orElseThrow()
                        .hasTwoModes())
                .isFalse();
    }

    @Test
    void aFewLinksGiveNoMixture() {
        assertThat(ProximityMixture.fit(new double[] {-7, -3}, new long[] {5, 6}))
                .isEmpty();
    }

    private static long[] counts(double share, double low, double high) {
        NormalDistribution unit = new NormalDistribution();
        return Arrays.stream(VALUES)
                .mapToLong(
                        x -> Math.round(1e6 * (share * unit.density(x - low) + (1 - share) * unit.density(x - high))))
                .toArray();
    }
}
