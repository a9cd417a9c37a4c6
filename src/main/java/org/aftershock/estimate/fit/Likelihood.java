package org.aftershock.estimate.fit;

import java.util.Arrays;
import org.aftershock.estimate.law.DecayLaw;
import org.aftershock.estimate.sample.Lags;

/**
 * The log-likelihood of a decay law (Ogata 1983): Σ w·ln λ(t) over aftershocks of lag t and weight w, minus the
 * integral of the rate λ over the time for which each mainshock was observed. For a given shape the best amplitude has
 * a closed form and the best constant background is a concave problem, so only the shape is searched for.
 */
public record Likelihood(double amplitude, double background, double logLikelihood) {
    private static final Likelihood IMPOSSIBLE = new Likelihood(Double.NaN, Double.NaN, Double.NEGATIVE_INFINITY);

    public static Likelihood of(DecayLaw.Shape shape, Lags lags, boolean withBackground) {
        double n = lags.count();
        double integral = lags.overFollowUps(shape.integralFrom(lags.startDays()));
        if (!(integral > 1e-290 && integral < 1e290)) {
            return IMPOSSIBLE;
        }
        double[] days = lags.days();
        double[] weights = lags.weights();
        double sum = 0;
        if (!withBackground) {
            for (int i = 0; i < days.length; i++) {
                sum += weights[i] * shape.logRate(days[i]);
            }
            return Double.isFinite(sum)
                    ? new Likelihood(n / integral, 0, sum + n * Math.log(n / integral) - n)
                    : IMPOSSIBLE;
        }
        double exposure = lags.exposureDays();
        double[] overFlat = new double[days.length];
        Arrays.setAll(overFlat, i -> shape.rate(days[i]) * exposure / integral);
        double share = backgroundShare(overFlat, weights);
        for (int i = 0; i < days.length; i++) {
            sum += weights[i] * Math.log((1 - share) * overFlat[i] + share);
        }
        return new Likelihood(n * (1 - share) / integral, n * share / exposure, sum + ofConstantRate(lags));
    }

    static double ofConstantRate(Lags lags) {
        double n = lags.count();
        return n * Math.log(n / lags.exposureDays()) - n;
    }

    /** Maximises Σ w·ln((1 − s)·f + s) over s in [0, 1], by Newton steps kept inside a bracket. */
    private static double backgroundShare(double[] overFlat, double[] weights) {
        double low = 0;
        double high = 1;
        double share = 0;
        for (int iteration = 0; iteration < 100; iteration++) {
            double slope = 0;
            double curvature = 0;
            for (int i = 0; i < weights.length; i++) {
                double term = (1 - overFlat[i]) / ((1 - share) * overFlat[i] + share);
                slope += weights[i] * term;
                curvature += weights[i] * term * term;
            }
            if (slope <= 0 && iteration == 0) {
                return 0;
            }
            if (slope * slope <= 1e-14 * curvature) {
                break;
            }
            if (slope > 0) {
                low = share;
            } else {
                high = share;
            }
            double next = iteration == 0 ? 0.2 : share + slope / curvature;
            share = next > low && next < high ? next : (low + high) / 2;
        }
        return share;
    }
}
