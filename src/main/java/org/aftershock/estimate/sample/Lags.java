package org.aftershock.estimate.sample;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * What a likelihood reads: weighted lags from a start on, and the ends of the follow-ups with the number of mainshocks
 * at each. Lags and ends both rise.
 */
public record Lags(double startDays, double[] days, double[] weights, double[] endsDays, double[] ended) {
    /** One sequence with no binning, from its sorted lags. */
    public static Lags exact(double[] sortedDays, double[] weights, double startDays, double endDays) {
        int[] kept = IntStream.range(0, sortedDays.length)
                .filter(i -> sortedDays[i] >= startDays && sortedDays[i] <= endDays)
                .toArray();
        return new Lags(
                startDays,
                Arrays.stream(kept).mapToDouble(i -> sortedDays[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> weights[i]).toArray(),
                new double[] {endDays},
                new double[] {1});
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
