package org.aftershock.estimate.law;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;

/**
 * Narteau's band-limited power law A·(γ(q, λb·t) − γ(q, λa·t)) / t^q, where t is the lag, γ the lower incomplete gamma
 * function, and λb > λa are rates. The decay is linear, then t^−q, then exponential. The tapered power law is its limit
 * of infinite λb. These are Lolli and Gasperini's eqs. 7 and 17, where the two rates are printed the other way round.
 */
enum BandLimitedLaw implements DecayLaw {
    TAPERED,
    BAND_LIMITED;

    private static final Parameter Q = new Parameter("q", Parameter.Kind.EXPONENT, 0.01, Parameter.STEEPEST);
    private static final Parameter SLOW = new Parameter("lambda_a", Parameter.Kind.SCALE, 1e-100, 1e6);
    private static final Parameter FAST = new Parameter("lambda_b", Parameter.Kind.SCALE, 1e-6, 1e15);

    @Override
    public String label() {
        return this == TAPERED ? "tapered-power-law" : "band-limited";
    }

    @Override
    public String amplitude() {
        return "A";
    }

    @Override
    public List<Parameter> parameters() {
        return this == TAPERED ? List.of(Q, SLOW) : List.of(Q, SLOW, FAST);
    }

    @Override
    public List<Nested> nested() {
        return List.of(
                this == TAPERED
                        ? new Nested(OmoriLaw.POWER_LAW, p -> new double[] {p[0], SLOW.least()})
                        : new Nested(TAPERED, tapered -> new double[] {tapered[0], tapered[1], FAST.most()}));
    }

    @Override
    public Shape shape(double... values) {
        return new Band(values[0], values[1], this == TAPERED ? Double.POSITIVE_INFINITY : values[2]);
    }

    /** The transition times: from t_b to t_a, neither limit takes the rate under a share ζ of the pure power law. */
    @Override
    public Map<String, Double> derived(double... values) {
        Map<String, Double> times = new LinkedHashMap<>();
        for (double share : new double[] {0.8, 0.9, 0.99}) {
            if (this == BAND_LIMITED && values[2] < FAST.most() / 2) {
                times.put("t_b_" + share, gammaQuantile(values[0], share) / values[2]);
            }
            if (values[1] > SLOW.least() * 2) {
                times.put("t_a_" + share, gammaQuantile(values[0], 1 - share) / values[1]);
            }
        }
        return times;
    }

    private static double gammaQuantile(double q, double share) {
        return Math.exp(new BrentSolver(1e-10)
                .solve(500, log -> Gamma.regularizedGammaP(q, Math.exp(log)) - share, -700, 5));
    }

    private static final class Band implements Shape {
        /** The closed form divides by 1 − q, so within this of q = 1 it is interpolated from either side. */
        private static final double NEAR_ONE = 1e-3;

        private static final int[] NODES = {-3, -2, -1, 1, 2, 3};

        private final double q;
        private final double slow;
        private final double fast;
        private final double logGamma;

        Band(double q, double slow, double fast) {
            this.q = q;
            this.slow = slow;
            this.fast = fast;
            logGamma = Gamma.logGamma(q);
        }

        @Override
        public double logRate(double days) {
            double low = slow * days;
            double high = fast * days;
            boolean allOfFast = high - low > 60;
            double share = low > q + 1
                    ? (low > 800
                            ? 0
                            : Gamma.regularizedGammaQ(q, low) - (allOfFast ? 0 : Gamma.regularizedGammaQ(q, high)))
                    : (allOfFast ? 1 : Gamma.regularizedGammaP(q, high)) - Gamma.regularizedGammaP(q, low);
            return logGamma + Math.log(share) - q * Math.log(days);
        }

        @Override
        public DoubleUnaryOperator integralFrom(double startDays) {
            if (!(fast > slow * 1.01)) {
                return end -> Double.NaN;
            }
            if (startDays == 0 && q >= 1 && Double.isInfinite(fast)) {
                return end -> Double.POSITIVE_INFINITY;
            }
            if (Math.abs(q - 1) >= NEAR_ONE || (startDays == 0 && Double.isInfinite(fast))) {
                return closedForm(startDays);
            }
            DoubleUnaryOperator sum = end -> 0;
            for (int node : NODES) {
                double weight = Arrays.stream(NODES)
                        .filter(other -> other != node)
                        .mapToDouble(other -> ((q - 1) / NEAR_ONE - other) / (node - other))
                        .reduce(1, (a, b) -> a * b);
                DoubleUnaryOperator before = sum;
                DoubleUnaryOperator term = new Band(1 + node * NEAR_ONE, slow, fast).closedForm(startDays);
                sum = end -> before.applyAsDouble(end) + weight * term.applyAsDouble(end);
            }
            return sum;
        }

        /** By parts, the antiderivative is (t·rate + λb^(q−1)·e^(−λb·t) − λa^(q−1)·e^(−λa·t)) / (1 − q). */
        private DoubleUnaryOperator closedForm(double startDays) {
            double atStart = startDays == 0 ? 0 : startDays * rate(startDays);
            double ofSlow = Math.exp((q - 1) * Math.log(slow) - slow * startDays);
            double ofFast = Double.isInfinite(fast) ? 0 : Math.exp((q - 1) * Math.log(fast) - fast * startDays);
            return end -> (end * rate(end)
                            - atStart
                            + (ofFast == 0 ? 0 : ofFast * Math.expm1(-fast * (end - startDays)))
                            - ofSlow * Math.expm1(-slow * (end - startDays)))
                    / (1 - q);
        }
    }
}
