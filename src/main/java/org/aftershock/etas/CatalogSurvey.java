package org.aftershock.etas;

import java.io.Serializable;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Extremes;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Rounding;
import org.aftershock.etas.kernel.KernelGrid;
import org.aftershock.etas.kernel.OctaveBins;
import org.aftershock.model.TimeKernel;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Vectors;
import org.aftershock.partition.stacking.Bins;

/**
 * What the driver knows of the events that the fit takes. Every part adds up exactly, in any order.
 *
 * @param magnitudes for each bin of magnitude, by its lower edge: the count, and the sums of the excess over that edge
 *     and of its square, in millionths
 */
record CatalogSurvey(SortedMap<Double, long[]> magnitudes, Extremes extremes, Rounding rounding)
        implements Serializable {
    /** Bins of magnitude are tenths, cut again at the job's own edges. */
    static CatalogSurvey of(Events events, Bins bins) {
        SortedMap<Double, long[]> magnitudes = new TreeMap<>();
        for (int i = 0; i < events.size(); i++) {
            double magnitude = events.magnitudes()[i];
            double tenth = Magnitudes.rounded(Math.floor(10 * (magnitude + Magnitudes.TOLERANCE)) / 10);
            double edge = bins.low(magnitude) > tenth ? bins.low(magnitude) : tenth;
            long[] sums = magnitudes.computeIfAbsent(edge, unused -> new long[3]);
            long millionths = Math.round(1e6 * (magnitude - edge));
            sums[0]++;
            sums[1] += millionths;
            sums[2] += millionths * millionths / 1_000_000;
        }
        return new CatalogSurvey(magnitudes, Extremes.of(events), Rounding.of(events));
    }

    CatalogSurvey merge(CatalogSurvey other) {
        SortedMap<Double, long[]> both = new TreeMap<>(magnitudes);
        other.magnitudes.forEach((edge, sums) -> both.merge(edge, sums, Matrices::sum));
        return new CatalogSurvey(both, extremes.merge(other.extremes), rounding.merge(other.rounding));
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
        return extremes.magnitudes().min();
    }

    double largest() {
        return extremes.magnitudes().max();
    }

    KernelGrid grid(double minMagnitude, double spanDays) {
        double[] edges = Vectors.of(magnitudes.keySet(), edge -> edge);
        List<long[]> sums = List.copyOf(magnitudes.values());
        double[] means = Vectors.of(sums, bin -> bin[1] / 1e6 / bin[0]);
        return new KernelGrid(
                minMagnitude,
                edges,
                Vectors.of(edges.length, k -> Math.max(0, edges[k] + means[k] - minMagnitude)),
                Vectors.of(edges.length, k -> Math.max(0, sums.get(k)[2] / 1e6 / sums.get(k)[0] - means[k] * means[k])),
                sums.stream().mapToLong(bin -> bin[0]).toArray(),
                2 + OctaveBins.LAGS.of(Math.max(spanDays, TimeKernel.HORIZON_DAYS)));
    }
}
