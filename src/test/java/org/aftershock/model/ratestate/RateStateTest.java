package org.aftershock.model.ratestate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tabulated values come from an independent implementation of Hainzl and Marsan's eqs. 3 to 7. */
class RateStateTest {
    private static final RateState PAPER = RateState.DEFAULTS;

    @ParameterizedTest
    @CsvSource({
        "2.3, 1.057, 0.330 0.599 0.761 0.854 0.908 0.940 0.959",
        "8, 0.934, 0.903 0.938 0.958 0.971 0.979 0.984 0.987"
    })
    void roughStressPushesPTowardsOneAndAlphaTowardsTheRuptureArea(double cv, double alpha, String exponents) {
        String[] expected = exponents.split(" ", -1);
        for (int m = 2; m <= 8; m++) {
            assertThat(PAPER.withCv(cv).decay(m).p()).isCloseTo(Double.parseDouble(expected[m - 2]), within(0.001));
        }
        assertThat(PAPER.withCv(cv).alpha(ParameterGrid.DEFAULTS.magnitudes())).isCloseTo(alpha, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"1e-4, 2025.3", "1e-2, 26.474", "1, 0.53931"})
    void aMagnitudeSevenRaisesTheRateAndThenLeavesAShadow(double time, double rate) {
        assertThat(Math.pow(10, PAPER.log10Rate(7, time))).isCloseTo(rate, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.253, 0.832, 0.951", "-1, 0.679, 0.936, 0.986", "-2, 1.233, 1.251, 1.254"})
    void onlyStrongUnloadingTakesPAboveOne(double share, double atTwo, double atFive, double atEight) {
        RateState model = PAPER.with(2.3, 0.7, 1, share);
        assertThat(new double[] {
                    model.decay(2).p(), model.decay(5).p(), model.decay(8).p()
                })
                .containsExactly(new double[] {atTwo, atFive, atEight}, within(0.001));
    }

    @Test
    void theUnloadingThatTakesPAboveOneIsCountedInASigmaNotInStressDrops() {
        assertThat(PAPER.with(2.3, 0.7, 4, -0.25).decay(5).p()).isLessThan(1);
        assertThat(PAPER.with(2.3, 0.7, 4, -0.375).decay(5).p()).isGreaterThan(1);
    }

    /** Their Fig. 11, whose τ1 of 1 MPa is a share of ln(1 + ta/t*). */
    @Test
    void tectonicLoadingMattersOnlyAfterTa() {
        RateState loaded = PAPER.with(0, 0.7, 1, Math.log1p(1e7));
        RateState unloaded = new RateState(0, 0.7, 1, 0.1, -2, Math.log1p(1e7), 1e-7, false, 1e-4, 0.1);
        assertThat(loaded.log10Rate(7, 0.01)).isCloseTo(unloaded.log10Rate(7, 0.01), within(0.001));
        assertThat(unloaded.log10Rate(7, 100)).isCloseTo(Math.log10(11 / 100.0), within(0.001));
        assertThat(loaded.log10Rate(7, 100)).isCloseTo(Math.log10(1.1), within(0.001));
    }

    @Test
    void thePhaseBoundaryFallsWithTheHurstExponent() {
        double[] cvs = Predictions.of(PAPER, ParameterGrid.DEFAULTS).phaseDiagram().stream()
                .filter(boundary -> boundary.stressDropMpa() == 1)
                .mapToDouble(Predictions.Boundary::cv)
                .toArray();
        assertThat(cvs).containsExactly(new double[] {11.66, 4.79, 1.85}, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"5, 0.3, false", "-3, -1.4, false", "12, 2.5, false", "5, 0.3, true", "8, -1, true", "-2, 0, true"})
    void onePatchFollowsEquationsTwoAndSeven(double step, double a, boolean loading) {
        double onset = 1e-4;
        FirstOrderDifferentialEquations equationTwo = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return 1;
            }

            @Override
            public void computeDerivatives(double t, double[] gamma, double[] slope) {
                slope[0] = 1 - gamma[0] * (a / (onset + t) + (loading ? 1 : 0));
            }
        };
        for (double time : new double[] {1e-5, 1e-2, 1, 30}) {
            double[] gamma = {Math.exp(-step)};
            new DormandPrince853Integrator(1e-14, 1, 1e-16, 1e-11).integrate(equationTwo, 0, gamma, time, gamma);
            double rate = Math.exp(new StressHistory(a, onset, loading).logMeanRate(time, step, 0));
            assertThat(rate).isCloseTo(1 / gamma[0], withinPercentage(1e-4));
            if (!loading) {
                double x = 1 + time / onset;
                double equationSeven =
                        1 / (Math.exp(-step) * Math.pow(x, -a) + onset / (1 + a) * (x - Math.pow(x, -a)));
                assertThat(rate).isCloseTo(equationSeven, withinPercentage(1e-4));
            }
        }
    }

    @Property(tries = 100, seed = "1")
    void theMeanRateEqualsAPlainSumOfEquationThree(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double mean = -Math.pow(10, random.nextDouble(-1, 2.3));
        double spread = Math.pow(10, random.nextDouble(-1, 2.5));
        double time = Math.pow(10, random.nextDouble(-6, 1));
        double sum = 0;
        for (int i = -20_000; i < 60_000; i++) {
            double z = i / 2000.0;
            double rate = 1 / (1 + Math.expm1(-(mean + spread * z)) * Math.exp(-time));
            sum += rate * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / 2000;
        }
        assertThat(new StressHistory(0, 1, true).logMeanRate(time, mean, spread))
                .isCloseTo(Math.log(sum), within(1e-5));
    }

    /** The gain in variance from one octave to the next drops the constant in eq. 5, and leaves its exponent. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.7, 0.9})
    void theFractalFieldsSpreadGrowsAsTheScaleRatioToOneLessHurst(double hurst) {
        RateState model = PAPER.with(2.3, hurst, 1, 0);
        SimpleRegression line = new SimpleRegression();
        double finest = 0;
        for (int seed = 0; seed < 8; seed++) {
            FractalField field = new FractalField(model, 256, seed);
            double coarser = FractalField.spread(field.stressDropMpa(4));
            for (int ratio = 8; ratio <= 64; ratio *= 2) {
                double spread = FractalField.spread(field.stressDropMpa(ratio));
                line.addData(Math.log(ratio), Math.log(spread * spread - coarser * coarser) / 2);
                coarser = spread;
            }
            finest += coarser / 8;
        }
        assertThat(line.getSlope()).isCloseTo(1 - hurst, within(0.04));
        assertThat(finest).isCloseTo(model.spreadAtScaleMpa(64), withinPercentage(8));
    }
}
