package org.aftershock.catalog;

import java.io.Serializable;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

/** The magnitude from which a catalog holds every event, as a step function of time. */
public final class Completeness implements Serializable {
    private static final long ALWAYS = Long.MIN_VALUE;
    private static final int LEAST_FOR_A_PERIOD = 200;
    private static final double NOISE = 0.1;

    private final long[] starts;
    private final double[] magnitudes;

    @Table(name = "completeness", about = "The completeness magnitude that the run used, period by period")
    public record PeriodRow(
            @Column("When the period begins; null if it reaches back to the start of the catalog") @Nullable
            Instant start,

            @Column("When the next one begins; null for the last") @Nullable
            Instant end,

            @Column("The completeness magnitude") double magnitude)
            implements Serializable {}

    private Completeness(long[] starts, double[] magnitudes) {
        this.starts = starts;
        this.magnitudes = magnitudes;
    }

    public static Completeness constant(double magnitude) {
        return new Completeness(new long[] {ALWAYS}, new double[] {magnitude});
    }

    /** Each magnitude holds from its time on. Before the first, no event counts as complete. */
    public static Completeness steps(SortedMap<Instant, Double> table) {
        return new Completeness(
                table.keySet().stream().mapToLong(Time::micros).toArray(),
                table.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /**
     * Maximum curvature through time. Years are pooled until they hold 200 events, and a short last pool joins the one
     * before. Neighbours within 0.1 of each other, which is the method's own noise, share the higher value.
     */
    public static Completeness estimated(MagnitudeCounts counts) {
        NavigableMap<Integer, MagnitudeHistogram> pools = new TreeMap<>();
        counts.measuredYears().forEach((year, ofYear) -> {
            boolean full = pools.isEmpty() || pools.lastEntry().getValue().count() >= LEAST_FOR_A_PERIOD;
            pools.merge(full ? year : pools.lastKey(), ofYear, MagnitudeHistogram::merge);
        });
        if (pools.size() > 1 && pools.lastEntry().getValue().count() < LEAST_FOR_A_PERIOD) {
            MagnitudeHistogram rest = pools.pollLastEntry().getValue();
            pools.merge(pools.lastKey(), rest, MagnitudeHistogram::merge);
        }
        long[] starts = new long[Math.max(1, pools.size())];
        double[] magnitudes = new double[starts.length];
        int last = 0;
        double lowest = Double.NaN;
        starts[0] = ALWAYS;
        for (Map.Entry<Integer, MagnitudeHistogram> pool : pools.entrySet()) {
            double mc = pool.getValue().maximumCurvature().orElse(0);
            boolean first = Double.isNaN(lowest);
            if (first || Magnitudes.exceeds(Math.max(mc, magnitudes[last]) - Math.min(mc, lowest), NOISE)) {
                if (!first) {
                    starts[++last] = Time.startOfYear(pool.getKey());
                }
                magnitudes[last] = mc;
                lowest = mc;
            }
            magnitudes[last] = Math.max(mc, magnitudes[last]);
            lowest = Math.min(mc, lowest);
        }
        int[] changes = Rows.where(last + 1, i -> i == 0 || magnitudes[i] != magnitudes[i - 1]);
        return new Completeness(Rows.pick(starts, changes), Rows.pick(magnitudes, changes));
    }

    /** Positive infinity before the first step. */
    public double at(long timeMicros) {
        int found = Arrays.binarySearch(starts, timeMicros);
        int step = found >= 0 ? found : -found - 2;
        return step < 0 ? Double.POSITIVE_INFINITY : magnitudes[step];
    }

    /** Whether {@link #at} can give more than one value. */
    public boolean varies() {
        return starts.length > 1 || starts[0] != ALWAYS;
    }

    public List<PeriodRow> rows() {
        return IntStream.range(0, starts.length)
                .mapToObj(i -> new PeriodRow(
                        starts[i] == ALWAYS ? null : Time.instant(starts[i]),
                        i + 1 < starts.length ? Time.instant(starts[i + 1]) : null,
                        magnitudes[i]))
                .toList();
    }
}
