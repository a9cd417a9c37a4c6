package org.aftershock.law;

import java.util.function.DoubleUnaryOperator;

/**
 * The Omori-Utsu law: t days after an event, its aftershocks come at a rate proportional to (t + c)^−p. The integrals
 * are written as a^q·(e^(q·ln(b/a)) − 1)/q with q = 1 − p, which keeps its digits as p nears 1.
 */
public record OmoriUtsu(double cDays, double p) {
    public double rate(double lagDays) {
        return Math.pow(lagDays + cDays, -p);
    }

    public double logRate(double lagDays) {
        return -p * Math.log(lagDays + cDays);
    }

    /** The integral of the rate from 0 to a lag. */
    public double integral(double toDays) {
        return integralFrom(0).applyAsDouble(toDays);
    }

    /** The integral from a lag, as a function of the last lag. It is infinite if the lag and c are 0 and p is 1 or more. */
    public DoubleUnaryOperator integralFrom(double startDays) {
        double q = 1 - p;
        double from = startDays + cDays;
        if (from == 0) {
            return end -> q > 0 ? Math.pow(end, q) / q : Double.POSITIVE_INFINITY;
        }
        double scale = Math.pow(from, q);
        return end -> {
            double span = Math.log1p((end - startDays) / from);
            return q == 0 ? span : scale * Math.expm1(q * span) / q;
        };
    }

    /** The integral from 0 to a lag of {@link #integral}, by parts. */
    public double secondIntegral(double toDays) {
        return (toDays + cDays) * integral(toDays) - new OmoriUtsu(cDays, p - 1).integral(toDays);
    }

    /** The law of the aftershocks still to come at a lag, with their lags counted from then. */
    public OmoriUtsu after(double lagDays) {
        return new OmoriUtsu(cDays + lagDays, p);
    }

    /** The lag by which a share, in [0, 1), of all aftershocks has come. It needs p > 1. */
    public double quantile(double share) {
        return cDays * Math.expm1(Math.log1p(-share) / (1 - p));
    }

    /** The same for the aftershocks up to a longest lag, where any p serves. */
    public double quantile(double share, double longestDays) {
        double q = 1 - p;
        if (cDays == 0) {
            return longestDays * Math.pow(share, 1 / q);
        }
        double span = Math.log1p(longestDays / cDays);
        return cDays * Math.expm1(q == 0 ? share * span : Math.log1p(share * Math.expm1(q * span)) / q);
    }
}
