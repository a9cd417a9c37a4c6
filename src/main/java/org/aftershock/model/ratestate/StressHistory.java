package org.aftershock.model.ratestate;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Erf;

/**
 * The stress at time t after a stress step τ, and the seismicity rate that it causes. Afterslip of strength a and time
 * scale t* adds s(t) = a·ln(1 + t/t*), and tectonic loading adds t. Hainzl and Marsan's eq. 2 gives the rate e^(τ + s)
 * / (1 + e^τ·I) with I = ∫e^s, which is e^s/I times the logistic function of τ + ln I. Eqs. 3 and 7 are its special
 * cases.
 */
record StressHistory(double a, double onset, boolean loading) {
    private static final GaussIntegrator LEGENDRE = new GaussIntegratorFactory().legendre(12);

    /** The logarithm of the mean rate over Gaussian steps (eq. 4). */
    double logMeanRate(double time, double meanStep, double spread) {
        double logIntegral = logIntegral(time);
        return stress(time) - logIntegral + Math.log(meanLogistic(meanStep + logIntegral, spread));
    }

    private double stress(double time) {
        return a * Math.log1p(time / onset) + (loading ? time : 0);
    }

    /** Integrates in v = ln(1 + t/t*). The exponent is convex there, so one of its ends is the scale to take out. */
    private double logIntegral(double time) {
        if (a == 0) {
            return Math.log(loading ? Math.expm1(time) : time);
        }
        double end = Math.log1p(time / onset);
        double peak = Math.max(0, stress(time) + end);
        int panels = 1 + (int) (end * (Math.abs(a + 1) + 3 + time) / 12);
        double half = end / panels / 2;
        double sum = 0;
        for (int panel = 0; panel < panels; panel++) {
            double middle = (2 * panel + 1) * half;
            sum += LEGENDRE.integrate(x -> {
                double v = middle + half * x;
                return Math.exp((a + 1) * v + (loading ? onset * Math.expm1(v) : 0) - peak);
            });
        }
        return peak + Math.log(onset * half * sum);
    }

    /**
     * The mean of the logistic function of a Gaussian, by the trapezoid rule, which converges exponentially for such
     * smooth integrands. A wide Gaussian is first relieved of the normal step Φ, whose mean is known; what remains
     * vanishes away from 0, apart from the far tail around mean + spread², which carries all when that is negative.
     */
    private static double meanLogistic(double mean, double spread) {
        double sum = 0;
        if (spread <= 1) {
            for (int half = -18; half <= 20; half++) {
                sum += normalDensity(half / 2.0) * logistic(mean + spread * half / 2) / 2;
            }
            return sum;
        }
        double from = Math.max(mean - 9 * spread, Math.min(-35, mean + spread * spread - 9 * spread));
        for (int half = (int) (2 * from); half <= 70; half++) {
            sum += normalDensity((half / 2.0 - mean) / spread) * (logistic(half / 2.0) - Steps.at(half)) / (2 * spread);
        }
        return sum + normalStep(mean / Math.sqrt(1 + spread * spread));
    }

    /** Φ at the trapezoid's nodes. */
    private static final class Steps {
        private static final int REACH = 20;
        private static final double[] VALUES = IntStream.rangeClosed(-REACH, REACH)
                .mapToDouble(half -> normalStep(half / 2.0))
                .toArray();

        static double at(int half) {
            return half < -REACH ? 0 : VALUES[Math.min(half, REACH) + REACH];
        }
    }

    private static double logistic(double x) {
        return 1 / (1 + Math.exp(-x));
    }

    private static double normalDensity(double z) {
        return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    private static double normalStep(double z) {
        return Erf.erfc(-z / Math.sqrt(2)) / 2;
    }
}
