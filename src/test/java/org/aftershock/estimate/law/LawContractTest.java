package org.aftershock.estimate.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aftershock.estimate.comparison.LawComparison;
import org.aftershock.estimate.fit.LawFit;
import org.aftershock.estimate.sample.LagGrid;
import org.aftershock.estimate.sample.Lags;
import org.aftershock.numeric.Measured;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every registered law promises. */
class LawContractTest {
    private static final Map<String, Double> TRUTH =
            Map.of("c", 0.05, "p", 1.2, "q", 0.6, "t0", 5.0, "d", 0.05, "lambda_a", 0.02, "lambda_b", 30.0);

    static List<DecayLaw> laws() {
        return Laws.ALL;
    }

    private static double[] truth(DecayLaw law) {
        return law.parameters().stream()
                .mapToDouble(parameter -> TRUTH.get(parameter.name()))
                .toArray();
    }

    private static double quadrature(DecayLaw.Shape shape, double from, double to) {
        GaussIntegratorFactory rules = new GaussIntegratorFactory();
        double width = Math.log(to / from) / 60;
        return IntStream.range(0, 60)
                .mapToDouble(k -> rules.legendre(12, Math.log(from) + k * width, Math.log(from) + (k + 1) * width)
                        .integrate(log -> shape.rate(Math.exp(log)) * Math.exp(log)))
                .sum();
    }

    @ParameterizedTest
    @MethodSource("laws")
    void theIntegralEqualsQuadratureAlsoAtAndNearAnExponentOfOneAndWithNoShift(DecayLaw law) {
        for (double exponent : new double[] {0.05, 0.6, 0.9989, 1 - 1e-9, 1, 1.0004, 1.7}) {
            for (double shift : new double[] {0, 0.05}) {
                double[] values = law.parameters().stream()
                        .mapToDouble(parameter -> switch (parameter.kind()) {
                            case EXPONENT -> Math.min(exponent, parameter.most());
                            case SHIFT -> shift;
                            case SCALE -> TRUTH.get(parameter.name());
                        })
                        .toArray();
                DecayLaw.Shape shape = law.shape(values);
                for (double[] range : new double[][] {{1e-4, 365}, {0.01, 0.02}, {30, 300}}) {
                    assertThat(shape.integralFrom(range[0]).applyAsDouble(range[1]))
                            .as(Arrays.toString(values))
                            .isCloseTo(quadrature(shape, range[0], range[1]), withinPercentage(1e-5));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("laws")
    void aLawEqualsEachLawNestedInIt(DecayLaw law) {
        assertThat(law.nested().isEmpty()).isEqualTo(law.parameters().isEmpty());
        for (DecayLaw.Nested nested : law.nested()) {
            assertThat(Laws.ALL.indexOf(nested.law())).isLessThan(Laws.ALL.indexOf(law));
            double[] simple =
                    Arrays.stream(truth(nested.law())).map(value -> value / 2).toArray();
            DecayLaw.Shape own = law.shape(nested.values().apply(simple));
            DecayLaw.Shape other = nested.law().shape(simple);
            assertThat(own.logRate(0.01) - own.logRate(50))
                    .isCloseTo(other.logRate(0.01) - other.logRate(50), within(1e-9));
        }
    }

    /** The lags are drawn by rejection from the rate alone, so the integral under test plays no part in them. */
    @ParameterizedTest
    @MethodSource("laws")
    void aLawRecoversItsOwnParametersAndNoNestedLawFitsBetter(DecayLaw law) {
        DecayLaw.Shape shape = law.shape(truth(law));
        double top = 1.05
                * LagGrid.logarithmic(1e-3, 365, 20)
                        .edges()
                        .map(days -> days * shape.rate(days))
                        .max()
                        .orElseThrow();
        SplittableRandom random = new SplittableRandom(7);
        double[] lags = DoubleStream.generate(() -> Math.exp(random.nextDouble(Math.log(1e-3), Math.log(365))))
                .filter(days -> random.nextDouble(top) < days * shape.rate(days))
                .limit(8000)
                .sorted()
                .toArray();
        LawComparison comparison = new LawComparison(
                Lags.exact(lags, Arrays.stream(lags).map(lag -> 1).toArray(), 1e-3, 365)
                        .binned(50));
        Map<String, Measured> fitted = comparison.fit(law).orElseThrow().parameters();
        assertThat(fitted.get(law.amplitude()).value())
                .isCloseTo(8000 / quadrature(shape, 1e-3, 365), withinPercentage(8));
        for (Parameter parameter : law.parameters()) {
            Measured found = fitted.get(parameter.name());
            assertThat(found.value())
                    .as(parameter.name())
                    .isCloseTo(TRUTH.get(parameter.name()), within(3 * found.stdError()))
                    .isCloseTo(TRUTH.get(parameter.name()), withinPercentage(60));
        }
        for (DecayLaw other : Laws.ALL) {
            for (DecayLaw.Nested nested : other.nested()) {
                LawFit simple = comparison.fit(nested.law()).orElseThrow();
                // The stretched exponential holds only the power laws with p under 1.
                if (other != StretchedExponentialLaw.PLAIN || simple.value("p") < 0.99) {
                    assertThat(comparison.fit(other).orElseThrow().logLikelihood())
                            .as(other.label())
                            .isGreaterThan(simple.logLikelihood() - 1e-6);
                }
            }
        }
    }

    @Test
    void theBandLimitedLawIsPositiveAndFiniteAtZeroAndIntegratesFromThere() {
        DecayLaw.Shape shape = BandLimitedLaw.BAND_LIMITED.shape(0.8, 0.02, 30);
        assertThat(shape.rate(1e-12))
                .isCloseTo((Math.pow(30, 0.8) - Math.pow(0.02, 0.8)) / 0.8, withinPercentage(1e-6));
        assertThat(shape.integralFrom(0).applyAsDouble(10))
                .isCloseTo(quadrature(shape, 1e-12, 10), withinPercentage(1e-5));
        assertThat(BandLimitedLaw.TAPERED.shape(0.8, 1e-30).rate(2))
                .isCloseTo(Gamma.gamma(0.8) * Math.pow(2, -0.8), within(1e-12));
    }

    /** The quantiles are SciPy's gamma.ppf(0.9, 0.8) and gamma.ppf(0.1, 0.8). */
    @Test
    void transitionTimesAreGammaQuantilesOverTheRates() {
        Map<String, Double> times = BandLimitedLaw.BAND_LIMITED.derived(0.8, 0.02, 30);
        assertThat(times.get("t_b_0.9")).isCloseTo(1.9452584158 / 30, within(1e-9));
        assertThat(times.get("t_a_0.9")).isCloseTo(0.0529818218 / 0.02, within(1e-7));
    }

    @Test
    void theEffectivePIsHalfOfPAtC() {
        assertThat(OmoriLaw.OMORI_UTSU.shape(0.3, 1.2).effectiveP(0.3)).isCloseTo(0.6, within(1e-8));
    }
}
