package org.aftershock.estimate.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aftershock.contract.TableValues;
import org.aftershock.estimate.SimulatedSequences;
import org.aftershock.estimate.omori.OmoriUtsuEstimator;
import org.aftershock.estimate.table.Scaling;
import org.aftershock.estimate.table.Sensitivity;
import org.aftershock.numeric.Measured;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
    private static List<Record> slope(double value, double error, double... others) {
        List<Record> rows = new ArrayList<>(
                List.of(Scaling.of("s", "omori", "p_slope_weighted", Measured.normal(value, error), null)));
        rows.add(Scaling.of("s", "omori", "p_slope", Measured.normal(-5 * value, error), null));
        Arrays.stream(others)
                .forEach(other -> rows.add(new Sensitivity("s", "binned", "start", 0.1, other, 0.0, 9, null)));
        return rows;
    }

    /** Slopes spread evenly from −0.019 to 0.019. */
    private static Optional<NullTest> surrogates(double observed, int count) {
        return Optional.of(NullTest.of(
                "omori",
                observed,
                IntStream.range(0, count)
                        .mapToObj(i -> -0.019 + 0.038 * i / (count - 1))
                        .toList()));
    }

    @Test
    void anIntervalAloneClaimsNoTrend() {
        Verdict verdict = Verdict.of("s", slope(0.1, 0.001, 0.02, 0.23), Optional.empty());
        assertThat(verdict.claimsTrend()).isFalse();
        assertThat(verdict.text())
                .contains(
                        "0.100 (95%: 0.098 to 0.102)",
                        "from 0.020 to 0.230", "null_test.surrogates", "not established");
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 0.01, 39, true, p rises",
        "-0.1, 0.01, 39, true, p falls",
        "0.1, 0.01, 38, false, it takes 39",
        "0.1, 0.1, 39, false, cannot be told from zero",
        "0.0055, 0.0019, 39, false, give such slopes too"
    })
    void aTrendNeedsBothItsIntervalAndTheSurrogates(
            double slope, double error, int count, boolean claimed, String words) {
        Verdict verdict = Verdict.of("s", slope(slope, error), surrogates(slope, count));
        assertThat(verdict.claimsTrend()).isEqualTo(claimed);
        assertThat(verdict.text()).contains(words);
    }

    @Test
    void aChoiceThatReversesTheSignIsNamed() {
        assertThat(Verdict.of("s", slope(0.1, 0.01, 0.2, -0.02), surrogates(0.1, 39))
                        .text())
                .contains("1 of the choices reverses its sign");
    }

    @Test
    void withNoSlopeThereAreTooFewEventsToTell() {
        assertThat(Verdict.of("s", slope(Double.NaN, 0), Optional.empty()).text())
                .startsWith("Too few events to tell");
    }

    @Test
    void aJobOfOneFullBinLacksBinsAndNotEvents() {
        List<Record> rows = SimulatedSequences.run(
                OmoriUtsuEstimator.DEFAULTS, 0, SimulatedSequences.stack(1, 5, 5, 20, 0.01, 1, 0, i -> 100));
        assertThat(Verdict.of("s", rows, Optional.empty()).text()).startsWith("Too few magnitude bins to tell");
    }

    @Test
    void thePValueCountsTiesAndSteepFallsAndLeavesOutSurrogatesWithNoSlope() {
        List<Record> rows = NullTest.of("omori", 0.05, List.of(0.01, 0.05, 0.06, Double.NaN, -0.1))
                .rows("s");
        assertThat(SimulatedSequences.scaling(rows, "null_p_value").value()).isEqualTo(4.0 / 5);
        assertThat(SimulatedSequences.scaling(rows, "null_slope").value()).isCloseTo(0.005, within(1e-12));
        assertThat(TableValues.rowsOf(Surrogate.class, rows))
                .extracting(Surrogate::slope)
                .containsExactly(0.01, 0.05, 0.06, null, -0.1);
    }

    @Test
    void aNullThatCannotBeMadeGivesItsReasonAndNoPValue() {
        NullTest test = NullTest.impossible("omori", "no surrogate reaches the catalog's size");
        assertThat(SimulatedSequences.scaling(test.rows("s"), "null_p_value").value())
                .isNull();
        Verdict verdict = Verdict.of("s", slope(0.1, 0.01), Optional.of(test));
        assertThat(verdict.claimsTrend()).isFalse();
        assertThat(verdict.text()).contains("no surrogate reaches the catalog's size");
    }
}
