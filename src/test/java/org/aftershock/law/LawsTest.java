package org.aftershock.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LawsTest {
    /** The integrals of (t + c)^−p up to 99 days and their medians, by hand. */
    @ParameterizedTest
    @CsvSource({"1, 1, 4.605170186, 9", "1, 0.5, 18, 29.25", "1, 2, 0.99, 0.98019802", "0, 0.5, 19.899748742, 24.75"})
    void omoriUtsuHasItsIntegralAndItsMedianOnBothSidesOfOne(double c, double p, double integral, double median) {
        OmoriUtsu law = new OmoriUtsu(c, p);
        assertThat(law.integral(99)).isCloseTo(integral, within(1e-8));
        assertThat(law.quantile(0.5, 99)).isCloseTo(median, within(1e-8));
        assertThat(law.after(median).integral(99 - median)).isCloseTo(integral / 2, within(1e-8));
    }

    @Test
    void theBranchingRatioIsTheMeanProductivityOfRoundedAndOfContinuousMagnitudes() {
        // Magnitudes 2 and 3 come as 10 to 1, and have 0.2 and 2 aftershocks.
        assertThat(new GutenbergRichter(1, 2, 3, 1).branchingRatio(0.2, 1)).isCloseTo(4 / 11.0, within(1e-12));
        // Where α = b, each of the four units adds k·b·ln 10.
        GutenbergRichter continuous = new GutenbergRichter(1, 2, 6, 0);
        double expected = 0.1 * 4 * Math.log(10) / 0.9999;
        assertThat(continuous.continuousBranchingRatio(0.1, 1)).isCloseTo(expected, within(1e-12));
        assertThat(continuous.branchingRatio(0.1, 1)).isCloseTo(expected, withinPercentage(0.01));
    }

    @Test
    void anEventOfMagnitudeSevenHidesThoseOfTwoAndAHalfForADay() {
        assertThat(DetectionGap.HELMSTETTER.hiddenDays(7, 2.5)).isCloseTo(1, within(1e-12));
        assertThat(DetectionGap.HELMSTETTER.threshold(7, 0.01)).isCloseTo(4, within(1e-12));
        assertThat(DetectionGap.NONE.lengthDays(7)).isZero();
    }
}
