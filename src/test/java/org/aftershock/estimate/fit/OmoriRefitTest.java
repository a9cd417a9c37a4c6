package org.aftershock.estimate.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aftershock.estimate.SimulatedSequences;
import org.aftershock.estimate.law.DecayLaw;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.Bootstrap;
import org.aftershock.estimate.sample.GroupedHistogram;
import org.aftershock.estimate.sample.Histogram;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.estimate.sample.MagnitudeGap;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.numeric.Measured;
import org.aftershock.numeric.Vectors;

class OmoriRefitTest {
    @Property(tries = 40, seed = "1")
    void exactDerivativesFindTheMaximumOfThePlainSearch(
            @ForAll long seed, @ForAll boolean withC, @ForAll boolean withBackground) {
        SplittableRandom random = new SplittableRandom(seed);
        Stack stack = SimulatedSequences.stack(
                seed,
                100,
                5,
                2,
                random.nextBoolean() ? 0 : 0.01,
                random.nextDouble(0.8, 1.3),
                random.nextBoolean() ? 0 : 0.02,
                i -> 1 + 5 * i);
        Mainshocks mainshocks = new Mainshocks(stack);
        GroupedHistogram groups = GroupedHistogram.scan(
                        stack,
                        mainshocks,
                        List.of(new GroupedHistogram.Request(
                                LagGrid.logarithmic(1e-3, 365, 20), true, MagnitudeGap.ANY)))
                .get(0);
        DecayLaw law = withC ? OmoriLaw.OMORI_UTSU : OmoriLaw.POWER_LAW;
        LawFit fit = LawFit.of(law, withBackground, groups.whole().lags());
        Bootstrap bootstrap = new Bootstrap(mainshocks.groups(), 3, seed);
        List<Histogram> resamples = bootstrap.eachSum(groups, sum -> sum);
        assertThat(resamples)
                .usingRecursiveComparison()
                .isEqualTo(bootstrap.each(copies -> groups.sum(group -> copies[group])));
        for (Histogram resample : resamples) {
            Lags lags = resample.lags();
            double[] found = OmoriRefit.of(fit, lags).orElseThrow();
            LawFit plain = LawFit.of(law, withBackground, lags);
            double[] errors = Vectors.of(plain.parameters().values(), Measured::stdError);
            for (int k = 0; k < found.length; k++) {
                assertThat(Math.abs(found[k] - plain.allValues()[k]))
                        .isLessThanOrEqualTo(Double.isNaN(errors[k]) ? 1e-6 : 0.03 * errors[k]);
            }
        }
    }
}
