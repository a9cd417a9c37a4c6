package org.aftershock.estimate.selfsimilar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.aftershock.catalog.BValue;
import org.aftershock.catalog.MagnitudeHistogram;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.BinResult;
import org.aftershock.estimate.SimulatedSequences;
import org.aftershock.estimate.analysis.Analysis;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.estimate.sample.Mainshocks;
import org.aftershock.estimate.sample.MemoryStack;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.estimate.table.EstimateKey;
import org.aftershock.numeric.FixedSum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class SelfSimilarTest {
    /** Direct aftershocks from M 2 up, of triggers of M 3 to 6, at the rate (1 + t/c)^−1.15 / τ. */
    public static List<Record> analyse(long seed, int resamples, double g, double z, double departure) {
        SplittableRandom random = new SplittableRandom(seed);
        Analysis analysis = new Analysis(
                "s", Map.of("e", new SelfSimilarEstimator(1e-4, 400, 0.5, 100, true, 2.5, 3.5)), resamples, 1, false);
        List<BinResult> bins = new ArrayList<>();
        for (int bin = 0; bin < 6; bin++) {
            MemoryStack.Builder stack = MemoryStack.builder();
            for (int i = 0; i < 6000 * Math.pow(10, -0.45 * bin); i++) {
                double trigger = 3 + (bin + random.nextDouble()) / 2;
                int mainshock = stack.mainshock("m" + i, trigger, 1e5);
                for (double magnitude = 2.025; magnitude < 7; magnitude += 0.05) {
                    double c = 0.002 * Math.pow(10, g * (trigger - magnitude));
                    double tau = 0.02 * Math.pow(10, -z * (trigger - magnitude) - departure * (trigger - 3));
                    for (double lag :
                            SimulatedSequences.omori(random, 0.05 * Math.pow(c, 1.15) / tau, c, 1.15, 0, 1e5)) {
                        stack.aftershock(mainshock, lag, magnitude + random.nextDouble(-0.025, 0.025), 1);
                    }
                }
            }
            bins.add(analysis.bin(3 + bin / 2.0, 3.5 + bin / 2.0, stack.build()));
        }
        return analysis.combine(bins);
    }

    @Test
    void selfSimilarRatesGiveBackTheirExponentsAndCollapse() {
        List<Record> rows = analyse(1, 20, 0.66, 0.24, 0);
        Map.of(
                        "g",
                        0.66,
                        "z",
                        0.24,
                        "alpha",
                        0.24 + 1.15 * 0.66,
                        "p",
                        1.15,
                        "b_aftershocks",
                        0.88,
                        "h",
                        0.0,
                        "alpha_minus_z_minus_pg",
                        0.0)
                .forEach((quantity, truth) -> assertThat(
                                SimulatedSequences.scaling(rows, quantity).value())
                        .as(quantity)
                        .isCloseTo(truth, within(0.035)));
        assertThat(SimulatedSequences.scaling(rows, "tau0_days").value()).isCloseTo(0.02, withinPercentage(15));
        assertThat(TableValues.rowsOf(CellEstimate.class, rows))
                .anyMatch(cell -> cell.differenceLow() < 0 && cell.value() != null);
        assertThat(TableValues.rowsOf(ConditionalRate.class, rows))
                .filteredOn(rate -> rate.links() > 100 && rate.binLow() - rate.differenceLow() >= 2.5)
                .isNotEmpty()
                .allSatisfy(rate -> assertThat(rate.scaledRate())
                        .isCloseTo(Math.pow(1 + rate.scaledLag(), -1.15), withinPercentage(35)));
        assertThat(TableValues.rowsOf(IntegratedRate.class, rows))
                .filteredOn(rate -> rate.lagDays() > 1)
                .isNotEmpty()
                .allSatisfy(rate -> assertThat(rate.rate()).isCloseTo(rate.modelRate(), withinPercentage(35)));
        assertThat(slopeOfMagnitudes(rows, 1 / 1440.0)).isLessThan(0.45);
        assertThat(slopeOfMagnitudes(rows, 365.25)).isCloseTo(0.85, within(0.08));
    }

    /** Minus the slope of log10 density from M 2 to M 3, for the smallest triggers. */
    private static double slopeOfMagnitudes(List<Record> rows, double limitDays) {
        List<EarlyMagnitudes> steps = TableValues.rowsOf(EarlyMagnitudes.class, rows).stream()
                .filter(row -> row.binLow() == 3 && row.limitDays() == limitDays)
                .toList();
        return Math.log10(steps.get(0).density() / steps.get(5).density());
    }

    @Test
    void aRoundedMagnitudeStandsForHalfAStepOnEitherSide() {
        MemoryStack.Builder stack = MemoryStack.builder();
        int mainshock = stack.mainshock("m", 5, 100);
        for (int tenth = 25; tenth < 30; tenth++) {
            stack.aftershock(mainshock, 0.5, tenth / 10.0, 1);
        }
        Stack evenFrom245 = stack.build();
        AftershockMagnitudes census = new AftershockMagnitudes(
                evenFrom245, new Mainshocks(evenFrom245), new LagWindow(0.1, 100, null), 0.5, 3.5);
        assertThat(census.all.lowerEdge()).isCloseTo(2.45, within(1e-9));
        assertThat(TableValues.rowsOf(EarlyMagnitudes.class, census.rows(new EstimateKey("s", 5, 5.5, "e", 1, 5))))
                .isNotEmpty()
                .allSatisfy(step -> assertThat(step.density()).isCloseTo(10, within(1e-6)));
    }

    @Test
    void etasRatesHaveNoGAndAnHOfAlphaMinusB() {
        List<Record> rows = analyse(1, 20, 0, 1.0, -0.2);
        assertThat(SimulatedSequences.scaling(rows, "g").value()).isCloseTo(0, within(0.06));
        assertThat(SimulatedSequences.scaling(rows, "h").value()).isCloseTo(-0.2, within(0.04));
        assertThat(SimulatedSequences.scaling(rows, "b_aftershocks").value()).isCloseTo(1, within(0.03));
    }

    /** The expected values are eq. S14 by SciPy's hyp2f1, for the settings of the paper's Fig. S5. */
    @ParameterizedTest
    @CsvSource({
        "0.1, 27.62987403720226",
        "10, 23.16675275226286",
        "1000, 6.695033456174847",
        "1e6, 0.005402804583115917"
    })
    void theIntegratedRateIsTheHypergeometricForm(double time, double rate) {
        assertThat(new ScalingLaw(1, 1, 0.66, 0.24, 1.15).integratedRate(5, time))
                .isCloseTo(rate, withinPercentage(1e-5));
    }

    @Test
    void withWholeWeightsBIsTheCatalogsOwnEstimator() {
        double[] magnitudes = new SplittableRandom(1)
                .doubles(2000)
                .map(u -> Math.floor(20 - 10 * Math.log10(u)) / 10)
                .toArray();
        WeightedMagnitudes weighted = new WeightedMagnitudes();
        Arrays.stream(magnitudes).forEach(magnitude -> weighted.add(magnitude, FixedSum.term(1)));
        BValue plain = BValue.of(MagnitudeHistogram.of(magnitudes), 2.45, 0.1).orElseThrow();
        assertThat(weighted.b(2.45).value()).isCloseTo(plain.b(), within(1e-9));
        assertThat(weighted.b(2.45).stdError()).isCloseTo(plain.stdError(), within(1e-9));
    }
}
