package org.aftershock.selection.misd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Column;
import org.aftershock.contract.OfSelection;
import org.aftershock.contract.Table;
import org.aftershock.numeric.Vectors;

/**
 * MISD's triggering kernels: the rate in time λt by trigger magnitude and lag, per day and trigger, and the density in
 * space λr by trigger magnitude and ring of distance, per km².
 */
public record Kernels(PairBins bins, double[] time, double[] space) {
    /** One bin of one kernel. */
    @Table(name = "misd_kernels", about = "MISD's bare kernels in time and distance, by the trigger's magnitude.")
    public record KernelRow(
            @Column("The job's name for the MISD selection") String selection,
            @Column("time or distance") String kernel,

            @Column("Lower edge of the triggers' magnitude bin")
            double magnitudeLow,

            @Column(value = "Start of the bin, excluded", unit = "days or km")
            double low,

            @Column(value = "End of the bin, included", unit = "days or km")
            double high,

            @Column(
                    value = "Direct aftershocks of one trigger per day, or their density in space",
                    unit = "1/day or 1/km²")
            double value)
            implements OfSelection {}

    /** A start that favours no bin: half an aftershock per event, shared equally among the lags and among the rings. */
    public static Kernels initial(PairBins bins) {
        double[] time = new double[bins.magnitudeEdges().length * bins.lags()];
        double[] space = new double[bins.magnitudeEdges().length * bins.rings()];
        IntToDoubleFunction widthDays = lag -> Time.days(Math.max(1, bins.lagEdgesMicros()[lag] - bins.lagStart(lag)));
        Arrays.setAll(time, k -> 0.5 / bins.lags() / widthDays.applyAsDouble(k % bins.lags()));
        Arrays.setAll(space, k -> 1.0 / bins.rings() / bins.ringAreaKm2(k % bins.rings()));
        return new Kernels(bins, time, space);
    }

    /** The maximisation step: weight over exposure in time, and each ring's share of the weight over its area. */
    public static Kernels of(PairBins bins, long[] triggered, long[] exposureSeconds) {
        int magnitudes = bins.magnitudeEdges().length;
        double[] time = new double[magnitudes * bins.lags()];
        double[] space = new double[magnitudes * bins.rings()];
        double[] totals = new double[magnitudes];
        for (int bin = 0; bin < triggered.length; bin++) {
            double weight = triggered[bin] * PairCounts.GRAIN;
            int magnitude = bin / bins.rings() / bins.lags();
            time[bin / bins.rings()] += weight;
            space[magnitude * bins.rings() + bin % bins.rings()] += weight;
            totals[magnitude] += weight;
        }
        Arrays.setAll(time, k -> time[k] == 0 ? 0 : time[k] * 86_400 / exposureSeconds[k]);
        Arrays.setAll(
                space,
                k -> space[k] == 0 ? 0 : space[k] / totals[k / bins.rings()] / bins.ringAreaKm2(k % bins.rings()));
        return new Kernels(bins, time, space);
    }

    /** λt · λr in each pair bin. */
    public double[] products() {
        return Vectors.of(
                bins.size(),
                bin -> time[bin / bins.rings()]
                        * space[bin / bins.rings() / bins.lags() * bins.rings() + bin % bins.rings()]);
    }

    /** The log-likelihood per event. Each maximisation makes the expected number of events equal the observed one. */
    public static double logLikelihoodPerEvent(long logRates, long events) {
        return logRates * PairCounts.GRAIN / events - 1;
    }

    public List<KernelRow> rows(String selection) {
        List<KernelRow> rows = new ArrayList<>();
        for (int m = 0; m < bins.magnitudeEdges().length; m++) {
            double low = bins.magnitudeEdges()[m];
            for (int lag = 0; lag < bins.lags(); lag++) {
                rows.add(new KernelRow(
                        selection,
                        "time",
                        low,
                        Time.days(bins.lagStart(lag)),
                        Time.days(bins.lagEdgesMicros()[lag]),
                        time[m * bins.lags() + lag]));
            }
            for (int ring = 0; ring < bins.rings(); ring++) {
                rows.add(new KernelRow(
                        selection,
                        "distance",
                        low,
                        bins.ringStart(ring),
                        bins.ringEdgesKm()[ring],
                        space[m * bins.rings() + ring]));
            }
        }
        return rows;
    }
}
