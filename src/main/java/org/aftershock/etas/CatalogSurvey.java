package org.aftershock.etas;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Region;
import org.aftershock.catalog.Rounding;
import org.aftershock.etas.kernel.KernelGrid;
import org.aftershock.etas.kernel.OctaveBins;
import org.aftershock.model.TimeKernel;
import org.aftershock.partition.stacking.Bins;

/**
 * What the driver knows of the events that the fit takes. Every part adds up exactly, in any order.
 *
 * @param magnitudes for each bin of magnitude, by its lower edge: the count, and the sums of the excess over that edge
 *     and of its square, in millionths
 * @param extremes the largest of −latitude, latitude, −longitude and longitude; the same two for longitudes from 0 to 360;
 *     and of −magnitude and magnitude
 */
record CatalogSurvey(SortedMap<Double, long[]> magnitudes, double[] extremes, Rounding rounding)
        implements Serializable {
    /** Bins of magnitude are tenths, cut again at the job's own edges. */
    static CatalogSurvey of(Events events, Bins bins) {
        SortedMap<Double, long[]> magnitudes = new TreeMap<>();
        double[] extremes = new double[8];
        Arrays.fill(extremes, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < events.size(); i++) {
            double magnitude = events.magnitudes()[i];
            double tenth = Magnitudes.rounded(Math.floor(10 * (magnitude + Magnitudes.TOLERANCE)) / 10);
            double edge = bins.low(magnitude) > tenth ? bins.low(magnitude) : tenth;
            long[] sums = magnitudes.computeIfAbsent(edge, unused -> new long[3]);
            long millionths = Math.round(1e6 * (magnitude - edge));
            sums[0]++;
            sums[1] += millionths;
            sums[2] += millionths * millionths / 1_000_000;
            double[] values = {
                events.latitudes()[i], events.longitudes()[i], (events.longitudes()[i] + 360) % 360, magnitude
            };
            for (int k = 0; k < values.length; k++) {
                extremes[2 * k] = Math.max(extremes[2 * k], -values[k]);
                extremes[2 * k + 1] = Math.max(extremes[2 * k + 1], values[k]);
            }
        }
        return new CatalogSurvey(magnitudes, extremes, Rounding.of(events));
    }

    CatalogSurvey merge(CatalogSurvey other) {
        SortedMap<Double, long[]> both = new TreeMap<>(magnitudes);
        other.magnitudes.forEach((edge, sums) ->
                both.merge(edge, sums, (a, b) -> new long[] {a[0] + b[0], a[1] + b[1], a[2] + b[2]}));
        return new CatalogSurvey(
                both,
                IntStream.range(0, extremes.length)
                        .mapToDouble(k -> Math.max(extremes[k], other.extremes[k]))
                        .toArray(),
                rounding.merge(other.rounding));
    }

    /** The same, with those bins of another survey that this one lacks, so that the other's events have a place in the grid. */
    CatalogSurvey withBinsOf(CatalogSurvey other) {
        SortedMap<Double, long[]> both = new TreeMap<>(other.magnitudes);
        both.putAll(magnitudes);
        return new CatalogSurvey(both, extremes, rounding);
    }

    long count() {
        return magnitudes.values().stream().mapToLong(sums -> sums[0]).sum();
    }

    double smallest() {
        return -extremes[6];
    }

    double largest() {
        return extremes[7];
    }

    /** The box that holds every epicentre, across the dateline if that is narrower. */
    Region box() {
        int pair = extremes[4] + extremes[5] < extremes[2] + extremes[3] - 1e-6 ? 4 : 2;
        return new Region(-extremes[pair], extremes[pair + 1], -extremes[0], extremes[1]);
    }

    KernelGrid grid(double minMagnitude, double spanDays) {
        double[] edges = magnitudes.keySet().stream().mapToDouble(edge -> edge).toArray();
        List<long[]> sums = List.copyOf(magnitudes.values());
        double[] means = sums.stream().mapToDouble(bin -> bin[1] / 1e6 / bin[0]).toArray();
        return new KernelGrid(
                minMagnitude,
                edges,
                IntStream.range(0, edges.length)
                        .mapToDouble(k -> Math.max(0, edges[k] + means[k] - minMagnitude))
                        .toArray(),
                IntStream.range(0, edges.length)
                        .mapToDouble(k -> Math.max(0, sums.get(k)[2] / 1e6 / sums.get(k)[0] - means[k] * means[k]))
                        .toArray(),
                sums.stream().mapToLong(bin -> bin[0]).toArray(),
                2 + OctaveBins.LAGS.of(Math.max(spanDays, TimeKernel.HORIZON_DAYS)));
    }
}
