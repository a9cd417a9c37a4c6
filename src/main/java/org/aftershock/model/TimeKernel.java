package org.aftershock.model;

import java.io.Serializable;
import java.util.SplittableRandom;
import org.aftershock.catalog.Time;
import org.aftershock.law.OmoriUtsu;

/**
 * The ETAS law of lags, g(s) ∝ exp(−s/τ)·(s + c)^−p, with s in days. It is normalised over the first ten years, so that
 * the productivity k stays meaningful when p ≤ 1.
 *
 * @param taperPerDay 1/τ, which is 0 for a pure Omori-Utsu law
 */
public record TimeKernel(double cDays, double p, double taperPerDay) implements Serializable {
    public static final double HORIZON_DAYS = 10 * Time.DAYS_PER_YEAR;

    /** The law before it is normalised. */
    public double shape(double lagDays) {
        return Math.exp(untapered().logRate(lagDays) - taperPerDay * lagDays);
    }

    /** The integral of the shape between two lags, by Gauss's rule in ln(s + c). */
    public double integral(double fromDays, double toDays) {
        double range = Math.log1p((toDays - fromDays) / (fromDays + cDays));
        int steps = 1 + (int) (4 * range);
        double sum = 0;
        for (int k = 0; k < 2 * steps; k++) {
            double shifted = (fromDays + cDays)
                    * Math.exp(range / steps * (Math.floor(k / 2.0) + 0.5 + (k % 2 - 0.5) / Math.sqrt(3)));
            sum += shifted * shape(shifted - cDays);
        }
        return sum * range / (2 * steps);
    }

    OmoriUtsu untapered() {
        return new OmoriUtsu(cDays, p);
    }

    /** Draws whether the taper keeps an aftershock of the untapered law. */
    boolean keeps(double lagDays, SplittableRandom random) {
        return random.nextDouble() < Math.exp(-taperPerDay * lagDays);
    }
}
