package org.aftershock.catalog;

import java.io.Serializable;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.aftershock.contract.Column;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Table;
import org.aftershock.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/** The magnitude from which a catalog holds every event, as a step function of time. */
public final class Completeness implements Serializable {
    static final long ALWAYS = Long.MIN_VALUE;

    private final long[] starts;
    private final double[] magnitudes;

    @Table(name = "completeness", about = "The completeness magnitude that the run used, period by period")
    public record PeriodRow(
            @Column("When the period begins; null if it reaches back to the start of the catalog") @Nullable
            Instant start,

            @Column("When the next one begins; null for the last") @Nullable
            Instant end,

            @Column("The completeness magnitude") double magnitude)
            implements Serializable {
        /** The start as a setting writes it; null if there is none. */
        public @Nullable String briefStart() {
            return start == null ? null : Time.brief(start);
        }
    }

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
                Vectors.of(table.values(), Double::doubleValue));
    }

    static Completeness from(SortedMap<Long, Double> steps) {
        long[] starts = steps.keySet().stream().mapToLong(start -> start).toArray();
        double[] magnitudes = Vectors.of(steps.values(), magnitude -> magnitude);
        int[] changes = Rows.where(starts.length, i -> i == 0 || magnitudes[i] != magnitudes[i - 1]);
        return new Completeness(Rows.pick(starts, changes), Rows.pick(magnitudes, changes));
    }

    /** As the catalog shows it; see {@link CompletenessSteps}. */
    public static Completeness estimated(MagnitudeCounts counts) {
        return counts.estimatedCompleteness();
    }

    /** At each time, the higher of the two. */
    public Completeness atLeast(Completeness other) {
        SortedMap<Long, Double> steps = new TreeMap<>();
        LongStream.concat(Arrays.stream(starts), Arrays.stream(other.starts))
                .forEach(start -> steps.put(start, Math.max(at(start), other.at(start))));
        steps.values().removeIf(magnitude -> magnitude == Double.POSITIVE_INFINITY);
        return from(steps);
    }

    public Completeness atLeast(double least) {
        return new Completeness(starts, Vectors.map(magnitudes, magnitude -> Math.max(least, magnitude)));
    }

    /** The least value from one time up to another. */
    double leastBetween(long from, long to) {
        return LongStream.concat(LongStream.of(from), Arrays.stream(starts))
                .filter(time -> time >= from && time < to)
                .mapToDouble(this::at)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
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
        return Lists.of(
                starts.length,
                i -> new PeriodRow(
                        starts[i] == ALWAYS ? null : Time.instant(starts[i]),
                        i + 1 < starts.length ? Time.instant(starts[i + 1]) : null,
                        magnitudes[i]));
    }

    /** Of the periods from a step to the end, each with the highest completeness in it, the one that keeps the most events. */
    public PeriodRow fullestPeriod(MagnitudeCounts counts) {
        int best = 0;
        long most = -1;
        for (int first = 0; first < starts.length; first++) {
            long events = counts.countSince(
                    starts[first] == ALWAYS ? Integer.MIN_VALUE : Time.year(starts[first]), highestFrom(first));
            if (events > most) {
                most = events;
                best = first;
            }
        }
        return new PeriodRow(rows().get(best).start(), null, highestFrom(best));
    }

    private double highestFrom(int step) {
        return Arrays.stream(magnitudes, step, magnitudes.length).max().orElseThrow();
    }

    /** The times at which a step begins, from one time up to just before another. */
    public LongStream changes(long from, long until) {
        return Arrays.stream(starts).filter(start -> start != ALWAYS && start >= from && start < until);
    }
}
