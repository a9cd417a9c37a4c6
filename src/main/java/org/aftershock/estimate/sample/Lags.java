package org.aftershock.estimate.sample;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.aftershock.catalog.Rows;
import org.aftershock.numeric.Vectors;

/**
 * The data of a likelihood: weighted lags from a start time on, and the lags at which the observation of mainshocks
 * ends, with the number of mainshocks at each. Both are in ascending order.
 */
public record Lags(double startDays, double[] days, double[] weights, double[] endsDays, double[] ended) {
    /** One sequence with no binning, from its sorted lags. */
    public static Lags exact(double[] sortedDays, double[] weights, double startDays, double endDays) {
        return new Lags(0, sortedDays, weights, new double[] {endDays}, new double[] {1}).between(startDays, endDays);
    }

    /** The part from one lag to another, both included. For the lags of a histogram, both must be edges of it. */
    public Lags between(double fromDays, double toDays) {
        int[] kept = Rows.where(days.length, i -> days[i] >= fromDays && days[i] <= toDays);
        int[] followed = Rows.where(ended.length, i -> endsDays[i] > fromDays);
        return new Lags(
                fromDays,
                Rows.pick(days, kept),
                Rows.pick(weights, kept),
                Vectors.of(followed, i -> Math.min(endsDays[i], toDays)),
                Rows.pick(ended, followed));
    }

    /** Fewer points that give nearly the same likelihood: neighbours in log lag are joined at their mean. */
    public Lags binned(int perDecade) {
        double[][] lags = joined(days, weights, perDecade);
        int last = Math.max(0, ended.length - 1);
        double[][] ends = joined(Arrays.copyOf(endsDays, last), ended, perDecade);
        return new Lags(
                startDays,
                lags[0],
                lags[1],
                Vectors.concat(ends[0], Arrays.copyOfRange(endsDays, last, endsDays.length)),
                Vectors.concat(ends[1], Arrays.copyOfRange(ended, last, ended.length)));
    }

    private static double[][] joined(double[] days, double[] weights, int perDecade) {
        DoubleStream.Builder means = DoubleStream.builder();
        DoubleStream.Builder sums = DoubleStream.builder();
        double ratio = Math.pow(10, 1.0 / perDecade);
        for (int i = 0; i < days.length; ) {
            double first = days[i];
            double sum = 0;
            double logs = 0;
            for (; i < days.length && days[i] <= first * ratio; i++) {
                sum += weights[i];
                logs += weights[i] * Math.log(days[i] / first);
            }
            means.add(first * Math.exp(logs / sum));
            sums.add(sum);
        }
        return new double[][] {means.build().toArray(), sums.build().toArray()};
    }

    /** Points that integrate over the observed time, each weighing its mainshock-days: Gauss pairs in log lag. */
    public Lags quadrature() {
        DoubleStream.Builder nodes = DoubleStream.builder();
        DoubleStream.Builder exposures = DoubleStream.builder();
        double followed = Arrays.stream(ended).sum();
        double from = Math.log(startDays > 0 ? startDays : earliestDays() * 1e-8);
        for (int i = 0; i < ended.length; i++) {
            double to = Math.log(endsDays[i]);
            int pieces = (int) Math.ceil((to - from) * 4);
            for (int k = 0; k < 2 * pieces; k++) {
                double width = (to - from) / pieces;
                double node = Math.exp(from + width * ((k >> 1) + 0.5 + (k % 2 - 0.5) / Math.sqrt(3)));
                nodes.add(node);
                exposures.add(followed * node * width / 2);
            }
            followed -= ended[i];
            from = to;
        }
        return new Lags(startDays, nodes.build().toArray(), exposures.build().toArray(), endsDays, ended);
    }

    public double count() {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        return sum;
    }

    public double endDays() {
        return endsDays.length == 0 ? startDays : endsDays[endsDays.length - 1];
    }

    /** The earliest time above zero that the fit sees. */
    public double earliestDays() {
        return startDays > 0 ? startDays : days[0];
    }

    /** The sum over mainshocks of a function of each one's end of follow-up. */
    public double overFollowUps(DoubleUnaryOperator ofEnd) {
        double sum = 0;
        for (int i = 0; i < endsDays.length; i++) {
            sum += ended[i] * ofEnd.applyAsDouble(endsDays[i]);
        }
        return sum;
    }

    public double exposureDays() {
        return overFollowUps(end -> end - startDays);
    }
}
