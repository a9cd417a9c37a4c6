package org.aftershock.estimate.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.SimulatedSequences;
import org.aftershock.estimate.sample.MemoryStack;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SweepsTest {
    private static List<Record> rows;

    /** Four sequences of a pure power law, which the catalog misses more and more before 0.02 days. */
    @BeforeAll
    static void compare() {
        SplittableRandom random = new SplittableRandom(3);
        MemoryStack.Builder stack = MemoryStack.builder();
        for (int i = 0; i < 5; i++) {
            int mainshock = stack.mainshock("m" + i, 5.5, 365.25);
            for (double lag : SimulatedSequences.omori(random, i < 4 ? 100 : 5, 0, 0.9, 1e-4, 365.25)) {
                if (random.nextDouble() < lag / 0.02) {
                    stack.aftershock(
                            mainshock, lag, 1.9 + Math.floor(10 * random.nextExponential() / Math.log(10)) / 10, 1);
                }
            }
        }
        rows = SimulatedSequences.run(ModelComparisonEstimator.DEFAULTS, 0, stack.build());
    }

    private static LawWins wins(String sweep, double value, String model) {
        return TableValues.rowsOf(LawWins.class, rows).stream()
                .filter(row -> row.sweep().equals(sweep)
                        && row.sweepValue() == value
                        && row.contest().equals("need-for-c")
                        && row.criterion().equals("sic")
                        && row.model().equals(model))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void cWinsOnlyWhileTheFitStartsInsideTheIncompleteTime() {
        assertThat(wins("start", 0.001, "omori-utsu").wins()).isEqualTo(4);
        assertThat(wins("start", 0.1, "power-law").wins()).isEqualTo(4);
        assertThat(wins("start", 0.1, "power-law").meanP()).isCloseTo(0.9, within(0.03));
    }

    @Test
    void eachMagnitudeStepKeepsItsGutenbergRichterShareWithItsEdgeIncluded() {
        Function<Double, Double> kept = level -> TableValues.rowsOf(LawScore.class, rows).stream()
                .filter(row ->
                        row.mainshockId() == null && row.sweep().equals("magnitude") && level.equals(row.sweepValue()))
                .findFirst()
                .orElseThrow()
                .aftershocks();
        assertThat(kept.apply(-3.5)
                        / TableValues.rowsOf(LawScore.class, rows).get(0).aftershocks())
                .isCloseTo(Math.pow(10, -0.1), within(0.02));
        assertThat(kept.apply(-2.5) / kept.apply(-3.5)).isCloseTo(0.1, within(0.015));
    }

    @Test
    void onlySequencesWithAHundredAftershocksAreFittedAlone() {
        assertThat(TableValues.rowsOf(SequenceEstimate.class, rows).stream()
                        .map(SequenceEstimate::mainshockId)
                        .distinct())
                .containsExactlyInAnyOrder("m0", "m1", "m2", "m3");
    }

    @Test
    void theCriteriaAreMinusTwiceThePapersEquations13To16() {
        LawScore score = TableValues.rowsOf(LawScore.class, rows).get(3);
        double n = score.aftershocks();
        double top = score.logLikelihood();
        assertThat(new double[] {score.aic(), score.aicc(), score.sic(), score.bic()})
                .containsExactly(
                        DoubleStream.of(
                                        top - 3,
                                        top - 3 - 12 / (n - 4),
                                        top - 1.5 * Math.log(n),
                                        top - 1.5 * Math.log(n / (2 * Math.PI)))
                                .map(value -> -2 * value)
                                .toArray(),
                        within(1e-6));
    }
}
