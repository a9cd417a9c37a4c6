package org.aftershock.selection.clusters;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;

/** Reasenberg's rule, the thinning's proximities and the clusters of links, each by comparing all pairs. */
public final class PlainClusters {
    private PlainClusters() {}

    /** The row of each event's mainshock. */
    public static int[] reasenberg(Events e, double mEff) {
        int n = e.size();
        int[] label = IntStream.range(0, n).toArray();
        IntUnaryOperator largest = i -> IntStream.range(0, n)
                .filter(k -> label[k] == label[i])
                .reduce((a, b) -> e.magnitudes()[b] > e.magnitudes()[a] ? b : a)
                .orElseThrow();
        IntToDoubleFunction crack = i -> 0.011 * Math.pow(10, 0.4 * e.magnitudes()[i]);
        for (int i = 0; i < n; i++) {
            int own = i;
            int main = largest.applyAsInt(i);
            double lag = (e.times()[i] - e.times()[main]) / 86400e6;
            double tau = lag <= 0
                    ? 1
                    : Math.max(
                            1,
                            Math.min(
                                    10,
                                    -Math.log(0.05)
                                            * lag
                                            / Math.pow(10, 2 * (0.5 * e.magnitudes()[main] - mEff - 1) / 3)));
            for (int j = i + 1; j < n && (e.times()[j] - e.times()[i]) / 86400e6 <= tau; j++) {
                boolean alone =
                        Arrays.stream(label).filter(each -> each == label[own]).count() == 1;
                double reach = Math.min(
                        30, 10 * crack.applyAsDouble(i) + (alone ? 0 : crack.applyAsDouble(largest.applyAsInt(i))));
                double depth = e.depthsKm()[i] - e.depthsKm()[j];
                if (Math.hypot(e.distanceKm(i, e, j), Double.isNaN(depth) ? 0 : depth) <= reach) {
                    int other = label[j];
                    Arrays.setAll(label, k -> label[k] == other ? label[own] : label[k]);
                }
            }
        }
        return IntStream.range(0, n).map(largest).toArray();
    }

    /** log10 of the least t·r^1.6·10^(−w m) to an earlier candidate at another place; infinite if there is none. */
    public static double proximity(Events real, int j, Events candidates, double w) {
        return IntStream.range(0, candidates.size())
                .filter(i -> candidates.times()[i] < real.times()[j] && candidates.distanceKm(i, real, j) > 0)
                .mapToDouble(i -> Math.log10((real.times()[j] - candidates.times()[i])
                                / 86400e6
                                / 365.25
                                * Math.pow(Math.max(0.001, candidates.distanceKm(i, real, j)), 1.6))
                        - w * candidates.magnitudes()[i])
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Bursts across the dateline, with tied times, places and magnitudes, and some unknown depths. */
    public static Events bursts(long seed, int size) {
        SplittableRandom random = new SplittableRandom(seed);
        Events.Builder events = new Events.Builder();
        for (int i = 0; i < size; i++) {
            SplittableRandom burst = new SplittableRandom(seed + random.nextInt(12));
            double longitude =
                    179.5 + burst.nextDouble() + Math.rint(30 * random.nextGaussian() * burst.nextDouble()) / 200;
            events.add(
                    "e" + i,
                    3_600_000_000L * (burst.nextInt(4000) + (long) Math.pow(1500, random.nextDouble())),
                    burst.nextDouble() + Math.rint(10 * random.nextGaussian()) / 200,
                    longitude > 180 ? longitude - 360 : longitude,
                    random.nextInt(5) == 0 ? Double.NaN : random.nextInt(6),
                    2.5 + Math.rint(7 * random.nextExponential()) / 10);
        }
        return events.build().inTimeOrder();
    }
}
