package org.aftershock.estimate.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aftershock.estimate.SimulatedSequences;
import org.aftershock.estimate.fit.LawFit;
import org.aftershock.estimate.law.OmoriLaw;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.estimate.table.Estimate;
import org.aftershock.estimate.table.EstimateKey;
import org.aftershock.numeric.Measured;
import org.junit.jupiter.api.Test;

class PosteriorTest {
    private static final EstimateKey HEADING = new EstimateKey("s", 5, 6, "bayesian", 1, 0);

    private static Lags lags(double[] days) {
        return Lags.exact(days, Arrays.stream(days).map(lag -> 1).toArray(), 1e-3, 100);
    }

    private static Lags omori(long seed, double k, double c, double p) {
        return lags(SimulatedSequences.omori(new SplittableRandom(seed), k, c, p, 1e-3, 100));
    }

    @Property(tries = 5, seed = "1")
    void theRefinedGridEqualsAPlainSumOverTheWholeBox(@ForAll long seed) {
        Lags lags = omori(seed, 10, 0.1, 1.1);
        double[] ofP = new double[600];
        double top = LawFit.of(OmoriLaw.OMORI_UTSU, false, lags).logLikelihood()
                - lags.count() * Math.log(lags.count())
                + lags.count();
        for (int i = 0; i < 500; i++) {
            double c = (i + 0.5) / 500;
            double logs =
                    Arrays.stream(lags.days()).map(days -> Math.log(days + c)).sum();
            for (int j = 0; j < 600; j++) {
                double p = (j + 0.5) / 200;
                ofP[j] += Math.exp(
                        -p * logs - lags.count() * Math.log(SimulatedSequences.integral(c, p, 1e-3, 100)) - top);
            }
        }
        Posterior posterior = new Posterior(lags, Prior.DEFAULTS);
        for (double share : new double[] {0.025, 0.5, 0.975}) {
            assertThat(Arrays.stream(ofP)
                                    .limit(Math.round(200 * posterior.p().quantile(share)))
                                    .sum()
                            / Arrays.stream(ofP).sum())
                    .isCloseTo(share, within(0.08 * Math.min(share, 1 - share) + 0.003));
        }
        assertThat(posterior.cells().stream()
                        .filter(Posterior.GridCell::inRegion)
                        .mapToDouble(Posterior.GridCell::probability)
                        .sum())
                .isBetween(0.95, 0.955);
    }

    @Test
    void withAMillionLagsThePosteriorIsTheLikelihoodsNormalCurve() {
        Lags lags = omori(1, 120_000, 0.1, 1.1).binned(100);
        Measured fisher =
                LawFit.of(OmoriLaw.OMORI_UTSU, false, lags).parameters().get("p");
        Measured posterior = new Posterior(lags, Prior.DEFAULTS).p().summary();
        assertThat(posterior.value()).isCloseTo(fisher.value(), within(0.05 * fisher.stdError()));
        assertThat(posterior.stdError()).isCloseTo(fisher.stdError(), withinPercentage(2));
    }

    @Test
    void massOnAnEdgeOfTheBoxNamesItsLimitRegion() {
        Function<Lags, String> warning = lags -> new Posterior(lags, Prior.DEFAULTS).warning(Prior.DEFAULTS);
        assertThat(warning.apply(omori(1, 200, 0.1, 1.1))).isNull();
        assertThat(warning.apply(omori(1, 200, 0, 1.1))).contains("region IV");
        assertThat(warning.apply(omori(1, 5, 0, 0))).contains("region I ");
        assertThat(warning.apply(lags(new SplittableRandom(1)
                        .doubles(500)
                        .map(u -> 1e-3 - 3 * Math.log(u))
                        .sorted()
                        .toArray())))
                .contains("region II ");
        assertThat(warning.apply(omori(1, 1e-12, 0, 6))).contains("region III");
    }

    /** The quantiles are SciPy's gamma.ppf for shape 20.5. */
    @Test
    void lambdaHasTheGammaPosteriorOfItsPrior() {
        Lags twenty =
                lags(IntStream.rangeClosed(1, 20).mapToDouble(i -> i * i / 10.0).toArray());
        Estimate jeffreys = SimulatedSequences.estimate(Inference.rows(HEADING, twenty, Prior.DEFAULTS, 1), "Lambda");
        assertThat(new double[] {jeffreys.low(), jeffreys.value(), jeffreys.high()})
                .containsExactly(new double[] {12.607259, 20.167647, 30.280286}, within(1e-5));
        assertThat(SimulatedSequences.estimate(
                                Inference.rows(HEADING, twenty, new Prior(1, 0, 3, Prior.Productivity.FLAT), 1),
                                "Lambda")
                        .stdError())
                .isEqualTo(Math.sqrt(21));
    }

    @Test
    void earlyAndLateWindowsPartWhenTheLawChangesBetweenThem() {
        Lags one = omori(1, 300, 0.005, 0.7);
        Lags two = lags(DoubleStream.concat(
                        Arrays.stream(one.between(1e-3, 1).days()),
                        Arrays.stream(omori(2, 300, 0.005, 1.4).between(1, 100).days()))
                .toArray());
        assertThat(SimulatedSequences.estimate(Inference.rows(HEADING, one, Prior.DEFAULTS, 1), "windows_overlap")
                        .value())
                .isEqualTo(1);
        assertThat(SimulatedSequences.estimate(Inference.rows(HEADING, two, Prior.DEFAULTS, 1), "windows_overlap")
                        .value())
                .isZero();
    }

    @Test
    void fourDecadesAfterCResolveCTo693AndPTo0537OverRootN() {
        double[] errors = Resolution.ofWindow(1, 0, 1e4).errors();
        assertThat(errors[0]).isCloseTo(6.93, within(0.005));
        assertThat(errors[1]).isCloseTo(0.537, within(0.0005));
    }

    /** Under p = 1, ln(t + c) is uniform, so its mean is that of its two ends. */
    @Test
    void theDivergenceOfAnotherPHasItsClosedForm() {
        double span = Math.log(101);
        double expected = 0.3 * span / 2 + Math.log(SimulatedSequences.integral(1, 1.3, 0, 100) / span);
        assertThat(Resolution.ofWindow(1, 0, 100).divergence(1, 1.3)).isCloseTo(expected, within(1e-6));
    }
}
