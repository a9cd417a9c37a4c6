package org.aftershock.catalog;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.aftershock.contract.Column;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Table;
import org.jspecify.annotations.Nullable;

/** Spans of time in which a catalog was not recording. Each lies between its start and its end, which were still observed. */
public final class Outages implements Serializable {
    public static final Outages NONE = of(List.of());

    private final long[] starts;
    private final long[] ends;

    @Table(
            name = "outages",
            about =
                    "Spans with far too few complete events for the catalog's rate, whether or not the job leaves them out.")
    public record OutageRow(
            @Column(value = "The last event before it", unit = "UTC")
            Instant start,

            @Column(value = "The first event after it", unit = "UTC")
            Instant end,

            @Column(value = "Its length", unit = "days") double days,
            @Column("The complete events within it") long events,

            @Column("The number that the rate before and after it gives")
            double expected,

            @Column(value = "The longest time in it without any", unit = "days")
            double emptyDays)
            implements Serializable {}

    private Outages(long[] starts, long[] ends) {
        this.starts = starts;
        this.ends = ends;
    }

    /** Each span is a start and an end. Those that overlap are joined. */
    public static Outages of(List<List<Instant>> spans) {
        List<long[]> joined = new ArrayList<>();
        for (List<Instant> span :
                spans.stream().sorted(Comparator.comparing(each -> each.get(0))).toList()) {
            long[] next = {Time.micros(span.get(0)), Time.micros(span.get(1))};
            if (joined.isEmpty() || next[0] > joined.get(joined.size() - 1)[1]) {
                joined.add(next);
            } else {
                joined.get(joined.size() - 1)[1] = Math.max(next[1], joined.get(joined.size() - 1)[1]);
            }
        }
        return new Outages(
                joined.stream().mapToLong(span -> span[0]).toArray(),
                joined.stream().mapToLong(span -> span[1]).toArray());
    }

    public static Outages ofRows(List<OutageRow> rows) {
        return of(Lists.map(rows, row -> List.of(row.start, row.end)));
    }

    public boolean contains(long time) {
        int next = Rows.firstAtLeast(ends, time + 1);
        return next < starts.length && starts[next] < time;
    }

    /** The last moment up to which observation runs on from a time, if nothing else ends it. */
    public long observedUntil(long time) {
        int next = Rows.firstAtLeast(ends, time + 1);
        return next < starts.length ? Math.max(time, starts[next]) : Time.FOREVER;
    }

    /** Takes an observed stretch, from one time to another, both included. */
    @FunctionalInterface
    public interface Stretch {
        void take(long from, long to);
    }

    /** Visits, in order, what is observed of the time from one moment to another. */
    public void forEachObserved(long from, long to, Stretch visitor) {
        long open = from;
        for (int next = Rows.firstAtLeast(ends, from + 1); next < starts.length && starts[next] < to; next++) {
            if (open <= starts[next]) {
                visitor.take(open, starts[next]);
            }
            open = ends[next];
        }
        if (open <= to) {
            visitor.take(open, to);
        }
    }

    public long observedMicros(long from, long to) {
        long[] sum = {0};
        forEachObserved(from, to, (start, end) -> sum[0] += end - start);
        return sum[0];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Outages outages
                && Arrays.equals(starts, outages.starts)
                && Arrays.equals(ends, outages.ends);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(starts);
    }
}
