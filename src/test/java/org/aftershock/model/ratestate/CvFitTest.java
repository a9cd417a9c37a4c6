package org.aftershock.model.ratestate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CvFitTest {
    private static final double[] P_AT_CV_2_3 = {0.330, 0.599, 0.761, 0.854, 0.908, 0.940, 0.959};

    private static List<RateStateRow> fit(double error, double... exponents) {
        return CvFit.rows(
                "s",
                RateState.DEFAULTS,
                IntStream.range(0, exponents.length)
                        .mapToObj(i -> new CvFit.MeasuredP(2 + i, exponents[i], error))
                        .toList());
    }

    @Test
    void theModelsOwnCurveGivesBackItsCv() {
        List<RateStateRow> rows = fit(0.03, P_AT_CV_2_3);
        assertThat(rows.get(0).value()).isCloseTo(2.3, within(0.005));
        assertThat(rows.get(0).note()).isNull();
        assertThat(rows)
                .filteredOn(row -> Double.valueOf(5).equals(row.magnitude()))
                .singleElement()
                .satisfies(row -> assertThat(row.value())
                        .isCloseTo(0.854, within(0.001))
                        .isStrictlyBetween(row.low(), row.high()));
    }

    @Test
    void theIntervalCoversTheTruthAndIsNoWiderThanTheScatter() {
        SplittableRandom random = new SplittableRandom(1);
        List<RateStateRow> fits = Stream.generate(() -> fit(
                                0.03,
                                Arrays.stream(P_AT_CV_2_3)
                                        .map(p -> p + 0.03 * random.nextGaussian())
                                        .toArray())
                        .get(0))
                .limit(40)
                .toList();
        assertThat(fits.stream().filter(fit -> fit.low() < 2.3 && 2.3 < fit.high()))
                .hasSizeGreaterThanOrEqualTo(35);
        double scatter = Math.sqrt(fits.stream()
                .mapToDouble(fit -> Math.pow(fit.value() - 2.3, 2))
                .average()
                .orElseThrow());
        assertThat(fits.stream()
                        .mapToDouble(fit -> fit.high() - fit.low())
                        .average()
                        .orElseThrow())
                .isCloseTo(3.92 * scatter, withinPercentage(35));
    }

    @Test
    void exponentsAboveOneAreOutOfReach() {
        RateStateRow all = fit(0.02, 1.1, 1.1, 1.1).get(0);
        assertThat(all.value()).isNull();
        assertThat(all.note()).contains("cannot reach the p measured at M 2.00, 3.00, 4.00", "under about -1.2");
        RateStateRow one = fit(0.03, 0.33, 0.6, 0.76, 1.3).get(0);
        assertThat(one.value()).isNotNull();
        assertThat(one.note()).contains("at M 5.00:", "fits poorly");
    }

    @Test
    void tooFewOrTooVagueMeasurementsSaySo() {
        assertThat(fit(0.03, 0.5))
                .singleElement()
                .satisfies(row -> assertThat(row.note()).contains("at least 2"));
        assertThat(fit(Double.NaN, 0.5, 0.6).get(0).value()).isNull();
        RateStateRow vague = fit(0.2, 0.9, 0.94, 0.96).get(0);
        assertThat(vague.high()).isNull();
        assertThat(vague.note()).contains("open above");
    }
}
