package org.aftershock.estimate.shrinkage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import org.aftershock.estimate.SimulatedSequences;
import org.aftershock.estimate.omori.OmoriUtsuEstimator;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.numeric.Vectors;
import org.junit.jupiter.api.Test;

class SequenceDecayTest {
    @Test
    void theIntervalsHoldAbout95PercentEvenWhereThePriorIsWrong() {
        for (VariedSequences kind : List.of(VariedSequences.NORMAL, VariedSequences.SKEWED, VariedSequences.BURSTS)) {
            VariedSequences.Score score = LongStream.range(0, 20)
                    .mapToObj(seed -> kind.score(seed, 50, 5))
                    .reduce(VariedSequences.Score::plus)
                    .orElseThrow();
            assertThat(List.of(score.p(), score.c(), score.productivity()))
                    .allSatisfy(held -> assertThat((double) held / score.fits()).isBetween(0.88, 0.98));
        }
    }

    @Test
    void aLargeSequenceHasTheValuesOfItsOwnLikelihood() {
        Stack stack = SimulatedSequences.stack(1, 1, 7, 2000, 0.02, 1.3, 3, i -> 200);
        List<Record> plain = SimulatedSequences.run(OmoriUtsuEstimator.DEFAULTS, 0, stack);
        SequenceDecay fit =
                SequenceDecay.of(stack, OmoriUtsuEstimator.DEFAULTS, 10).get(0);
        assertThat(fit.p().value())
                .isCloseTo(SimulatedSequences.estimate(plain, "p").value(), within(0.003));
        assertThat(fit.background()).isCloseTo(3, within(0.8));
        assertThat(fit.ownShare()).isGreaterThan(0.99);
    }

    @Test
    void aThinSequenceIsNeverWild() {
        for (double[] lags : List.of(
                Vectors.of(12, i -> 3 + 0.01 * i),
                Vectors.of(12, i -> 1e-4 * (1 + i)),
                Vectors.of(12, i -> 30.0 * (1 + i)),
                Vectors.of(12, i -> 365.25))) {
            SequenceDecay fit = SequenceDecay.of(
                            SimulatedSequences.single(365.25, lags), OmoriUtsuEstimator.DEFAULTS, 10)
                    .get(0);
            assertThat(fit.p().value()).isBetween(0.5, 2.0);
        }
        assertThat(SequenceDecay.of(
                        SimulatedSequences.single(100, Vectors.of(9, i -> 1 + i)), OmoriUtsuEstimator.DEFAULTS, 10))
                .isEmpty();
    }
}
