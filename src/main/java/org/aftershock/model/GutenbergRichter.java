package org.aftershock.model;

import java.util.SplittableRandom;
import org.aftershock.contract.Require;

/** The Gutenberg-Richter distribution of magnitudes, truncated at a largest magnitude (Davidsen and Baiesi, eq. S2). */
record GutenbergRichter(double b, double min, double max) {
    private static final double LN_10 = Math.log(10);

    static void check(double b, double min, double max) {
        Require.within("b", b, 0.1, 5);
        Require.within("min_magnitude", min, -5, 10);
        Require.within("max_magnitude", max, -5, 11);
        Require.that(max > min, "max_magnitude", "must be above min_magnitude, which is " + min);
    }

    double draw(SplittableRandom random) {
        return min - Math.log1p(-random.nextDouble() * shareKept()) / (b * LN_10);
    }

    /** The share of the uncut law that lies under the largest magnitude. */
    double shareKept() {
        return -Math.expm1(-b * LN_10 * (max - min));
    }

    /** The mean of 10^(alpha (m − min)). */
    double meanProductivity(double alpha) {
        double growth = (alpha - b) * LN_10;
        double integral = growth == 0 ? max - min : Math.expm1(growth * (max - min)) / growth;
        return b * LN_10 * integral / shareKept();
    }
}
