package org.aftershock.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.aftershock.estimate.SimulatedSequences;
import org.aftershock.estimate.fit.LawFit;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.Lags;
import org.junit.jupiter.api.Test;

class NewtonMaximizerTest {
    private static final double[] LEAST = {-10};
    private static final double[] MOST = {10};

    @Test
    void aMaximumConvergesInsideTheBoxAndOnItsBound() {
        NewtonMaximizer.Optimum inside =
                new NewtonMaximizer(x -> -Math.cosh(x[0] - 2), LEAST, MOST).from(new double[] {0}, 1e-10);
        assertThat(inside.converged()).isTrue();
        assertThat(inside.point()[0]).isCloseTo(2, within(1e-4));
        NewtonMaximizer.Optimum bound = new NewtonMaximizer(x -> x[0], LEAST, MOST).from(new double[] {0}, 1e-10);
        assertThat(bound.converged()).isTrue();
        assertThat(bound.point()).containsExactly(10);
    }

    @Test
    void aSlopeOnWhichEveryStepFailsIsNoMaximum() {
        // It has values only where the differences are taken.
        NewtonMaximizer ascent =
                new NewtonMaximizer(x -> x[0] == 0 || Math.abs(x[0]) == 1e-4 ? x[0] : Double.NaN, LEAST, MOST);
        assertThat(ascent.from(new double[] {0}, 1e-10).converged()).isFalse();
    }

    @Test
    void aSmallGainFromDampingIsNoMaximum() {
        NewtonMaximizer ascent = new NewtonMaximizer(x -> x[0] < 2e-4 ? x[0] : Double.NaN, LEAST, MOST);
        assertThat(ascent.from(new double[] {0}, 1e-3).converged()).isFalse();
    }

    @Test
    void aRefitThatDoesNotConvergeGivesNoValues() {
        double[] days = SimulatedSequences.omori(new SplittableRandom(1), 30, 0.01, 1.1, 1e-3, 100);
        double[] weights = new double[days.length];
        Arrays.fill(weights, 1);
        LawFit fit = LawFit.of(OmoriLaw.OMORI_UTSU, false, Lags.exact(days, weights, 1e-3, 100));
        assertThat(fit.again(fit.lags())).isPresent();
        double[] overflowing =
                Arrays.stream(weights).map(one -> Double.MAX_VALUE).toArray();
        assertThat(fit.again(Lags.exact(days, overflowing, 1e-3, 100))).isEmpty();
    }
}
