package org.aftershock.estimate.scales;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.SimulatedSequences;
import org.aftershock.estimate.StartTime;
import org.aftershock.estimate.sample.MemoryStack;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.estimate.table.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The synthetic cases are those of the paper's appendix, with a day standing for its year. */
class ScalingFunctionTest {
    private static double a11(double t) {
        return Math.pow(t, -0.4) * Math.exp(-t / 1e-3);
    }

    private static double a14(double t) {
        return Math.min(Math.pow(t / 1e-2, -0.5), 1e-2 / t) + 0.1;
    }

    /** The rate as rows so heavy that they have no noise to speak of. */
    private static List<Record> analyse(DoubleUnaryOperator rate, int nB, int nD, Double... range) {
        MemoryStack.Builder stack = MemoryStack.builder();
        int mainshock = stack.mainshock("m", 6, 1);
        double[] lags = IntStream.range(0, 2500)
                .mapToDouble(k -> Math.exp(-0.01 * (k + 0.5)))
                .toArray();
        double total = Arrays.stream(lags).map(t -> t * rate.applyAsDouble(t)).sum();
        Arrays.stream(lags).forEach(t -> stack.aftershock(mainshock, t, 3, 1e10 * t * rate.applyAsDouble(t) / total));
        return SimulatedSequences.run(
                new ScalingFunctionEstimator(List.of(new Orders(nB, nD)), StartTime.of(1e-5), 1, List.of(range)),
                0,
                stack.build());
    }

    private static double p(List<Record> rows) {
        return SimulatedSequences.estimate(rows, "p").value();
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 11.8968, -30.0173, 0", "1, 0, 20.8545, -116.022, 125.645", "0, 10, 1065.96, -993.55, 0"})
    void motherFunctionsHaveTheCoefficientsThatSolveEquationA6(
            int nB, int nD, double first, double second, double third) {
        MotherFunction mother = new MotherFunction(new Orders(nB, nD));
        for (double x = 0.05; x < 2; x += 0.1) {
            assertThat(mother.at(x))
                    .isCloseTo(
                            Math.pow(x, nD + 1) * (first + x * (second + x * third)) * Math.exp(-5 * x * x),
                            within(5e-5));
        }
    }

    @ParameterizedTest
    @CsvSource({"3, 0", "3, 10", "10, 10", "20, 0", "20, 50"})
    void motherFunctionsRemovePolynomialsAtHighOrdersToo(int nB, int nD) {
        MotherFunction mother = new MotherFunction(new Orders(nB, nD));
        double[] xs = IntStream.range(0, 6000)
                .mapToDouble(k -> 7 * Math.exp(-0.004 * k))
                .toArray();
        for (int power = 1; power <= nB + 1; power++) {
            int j = power;
            double[] terms =
                    Arrays.stream(xs).map(x -> mother.at(x) * Math.pow(x, j)).toArray();
            assertThat(Arrays.stream(terms).sum())
                    .isCloseTo(
                            0, within(1e-8 * Arrays.stream(terms).map(Math::abs).sum()));
        }
        assertThat(Arrays.stream(xs).map(mother::at).max().orElseThrow()).isBetween(0.99, 1.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aQuadraticBackgroundIsRemovedFromDegreeTwo(int nB) {
        DoubleUnaryOperator a10 = t -> Math.pow(t, -0.8) + 1e3 * t + 1e4 * t * t;
        assertThat(p(analyse(a10, nB, 0, 1e-3, 0.3))).isCloseTo(0.8, within(5e-4));
        assertThat(p(analyse(a10, nB, 0))).isCloseTo(0.8, within(5e-3));
    }

    @Test
    void tenFlatDerivativesSeePastTheRollOff() {
        assertThat(p(analyse(t -> 1 / (t + 1e-4) + 10, 0, 10, 1e-2, 0.3))).isCloseTo(0.995, within(5e-4));
    }

    @Test
    void aBrokenPowerLawHasTwoRanges() {
        assertThat(p(analyse(ScalingFunctionTest::a14, 0, 10, 1e-4, 3e-3))).isCloseTo(0.5, within(5e-4));
        assertThat(p(analyse(ScalingFunctionTest::a14, 0, 10, 3e-2, 0.3))).isCloseTo(1, within(5e-4));
        List<Record> found = analyse(ScalingFunctionTest::a14, 0, 10);
        assertThat(p(found)).isCloseTo(0.5, within(0.01));
        assertThat(SimulatedSequences.estimate(found, "p_2").value()).isCloseTo(1, within(0.03));
    }

    @Test
    void aSwarmIsFlaggedAtItsPeak() {
        Estimate scale = SimulatedSequences.estimate(analyse(t -> a11(t) + 20, 0, 0), "characteristic_scale");
        assertThat(scale.value()).isCloseTo(6e-3, withinPercentage(15));
        assertThat(scale.note()).startsWith("a swarm");
    }

    @Test
    void aSwarmOnTopOfOmoriDecayIsFlaggedAsAMixture() {
        assertThat(SimulatedSequences.estimate(analyse(t -> 0.02 * Math.pow(t, -0.8) + a11(t) + 0.1, 0, 0), "p")
                        .note())
                .contains("mixture");
    }

    @Property(tries = 12, seed = "1")
    void plainOmoriUtsuDecayIsNotFlagged(@ForAll long seed) {
        Stack stack = SimulatedSequences.stack(
                seed, 1, 5, 300, 0.01, new SplittableRandom(seed).nextDouble(0.7, 1.4), 2, i -> 365.25);
        assertThat(TableValues.rowsOf(
                        Estimate.class, SimulatedSequences.run(ScalingFunctionEstimator.DEFAULTS, 0, stack)))
                .isNotEmpty()
                .noneMatch(row -> row.parameter().equals("characteristic_scale"));
    }
}
