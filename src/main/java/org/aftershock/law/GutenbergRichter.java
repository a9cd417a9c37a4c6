package org.aftershock.law;

import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/**
 * The Gutenberg-Richter law: the number of events above a magnitude falls as 10^(−b·m), where m is that magnitude's
 * excess over the least. It is cut at a largest magnitude.
 *
 * @param step δ, the step to which magnitudes are rounded; 0 if they are continuous. Before rounding they reach δ/2 beyond
 *     both ends
 */
public record GutenbergRichter(double b, double min, double max, double step) implements Serializable {
    public static final double LN_10 = Math.log(10);

    /** The step in which a sum runs over continuous magnitudes. */
    private static final double FINEST_STEP = 0.001;

    /** The share of an uncut law that lies above an excess. */
    public static double shareAbove(double b, double excess) {
        return Math.pow(10, -b * excess);
    }

    /**
     * The maximum-likelihood b of an uncut law, ln(1 + δ/mean) / (δ ln 10) for the mean excess. For δ = 0 that is Aki's
     * 1 / (mean·ln 10).
     */
    public static double likeliestB(double meanExcess, double step) {
        return (step == 0 ? 1 / meanExcess : Math.log1p(step / meanExcess) / step) / LN_10;
    }

    /** Shi and Bolt's standard error of that b, from the magnitudes' sum of squared deviations from their mean. */
    public static double errorOfB(double b, double squares, double events) {
        return LN_10 * b * b * Math.sqrt(squares / events / (events - 1));
    }

    public double largestExcess() {
        return max - min;
    }

    /** The share of the uncut law that lies under the cut. */
    public double shareKept() {
        return -Math.expm1(-b * LN_10 * (largestExcess() + step));
    }

    /** The share of events whose excess, before it was rounded, lay between two values. */
    double shareBetween(double from, double to) {
        double beta = b * LN_10;
        return (Math.exp(-beta * (from + step / 2)) - Math.exp(-beta * (to + step / 2))) / shareKept();
    }

    public double draw(RandomGenerator random) {
        return quantile(random.nextDouble() * shareKept());
    }

    /** The magnitude under which a share of the events lies, for many shares. */
    public DoubleUnaryOperator quantiles() {
        double kept = shareKept();
        return share -> quantile(share * kept);
    }

    private double quantile(double shareOfUncut) {
        double magnitude = min - step / 2 - Math.log(1 - shareOfUncut) / (b * LN_10);
        return step == 0 ? magnitude : min + step * Math.rint((magnitude - min) / step);
    }

    /** The mean number of an event's direct aftershocks, if one of excess m has k·10^(α·m). It is summed step by step. */
    public double branchingRatio(double k, double alpha) {
        double grain = step > 0 ? step : FINEST_STEP;
        double sum = 0;
        double total = 0;
        for (double m = step > 0 ? 0 : grain / 2; m - 1e-9 <= largestExcess(); m += grain) {
            sum += shareAbove(b - alpha, m);
            total += shareAbove(b, m);
        }
        return total > 0 ? k * (sum / total) : k;
    }

    /** The same in closed form, for magnitudes that are not rounded. */
    public double continuousBranchingRatio(double k, double alpha) {
        double growth = (alpha - b) * LN_10;
        double integral = growth == 0 ? largestExcess() : Math.expm1(growth * largestExcess()) / growth;
        return k * (b * LN_10 * integral / shareKept());
    }
}
