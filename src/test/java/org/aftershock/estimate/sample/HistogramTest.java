package org.aftershock.estimate.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aftershock.estimate.SimulatedSequences;
import org.aftershock.estimate.fit.LawFit;
import org.aftershock.estimate.fit.LikelihoodCurve;
import org.aftershock.estimate.law.OmoriLaw;

class HistogramTest {
    @Property(tries = 50, seed = "1")
    void countsAndExposureEqualThoseOfPlainLoops(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        LagGrid grid = LagGrid.of(random.doubles(40, -8, 8).map(Math::exp));
        double[] lags = DoubleStream.concat(
                        grid.edges(), random.doubles(200, -9, 9).map(Math::exp))
                .toArray();
        Histogram histogram = new Histogram(grid);
        for (double lag : lags) {
            histogram.addAftershock(lag, Math.log(lag), 0.5);
            histogram.addMainshock(lag);
        }
        for (RateStep step : histogram.steps(1 + random.nextInt(4))) {
            double low = step.lowDays();
            double high = step.highDays();
            assertThat(step.count())
                    .isEqualTo(0.5
                            * Arrays.stream(lags)
                                    .filter(lag ->
                                            lag >= low && (lag < high || (lag == high && high == grid.endDays())))
                                    .count());
            assertThat(step.exposureDays())
                    .isCloseTo(
                            Arrays.stream(lags)
                                    .map(end -> Math.max(0, Math.min(end, high) - low))
                                    .sum(),
                            withinPercentage(1e-5));
        }
    }

    @Property(tries = 15, seed = "1")
    void theFitOfAHistogramIsThatOfTheLagsThemselves(@ForAll long seed) {
        double[] lags = SimulatedSequences.omori(new SplittableRandom(seed), 100, 0.03, 1.1, 1e-3, 100);
        Histogram histogram = new Histogram(LagGrid.logarithmic(1e-3, 100, LikelihoodCurve.STEPS_PER_DECADE));
        histogram.addMainshock(100);
        Arrays.stream(lags).forEach(lag -> histogram.addAftershock(lag, Math.log(lag), 1));
        Lags exact = Lags.exact(lags, Arrays.stream(lags).map(lag -> 1).toArray(), 1e-3, 100);
        assertThat(LawFit.of(OmoriLaw.OMORI_UTSU, true, histogram.lags()).values())
                .containsExactly(LawFit.of(OmoriLaw.OMORI_UTSU, true, exact).values(), within(1e-3));
    }
}
