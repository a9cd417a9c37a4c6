package org.aftershock.etas;

import java.time.Instant;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.numeric.Matrices;
import org.aftershock.numeric.Vectors;
import org.aftershock.partition.layout.DistributedCatalog;

/**
 * The events that the fit takes: those from a least magnitude up, of which the ones from a start to an end, both
 * included, are its targets.
 */
record TargetPeriod(double minMagnitude, long start, long end) {
    private static final int HISTORY_PARTS = 10;

    /**
     * The least magnitude is the highest completeness of the period, a test window left aside. Unless the start is given,
     * it is the change of completeness that keeps the most events.
     */
    static TargetPeriod choose(
            DistributedCatalog catalog, Completeness completeness, EtasSettings settings, long observedUntil) {
        long first = catalog.extent().first();
        Instant statedEnd = settings.end();
        Instant statedStart = settings.start();
        long end = statedEnd == null ? observedUntil : Math.min(observedUntil, Time.micros(statedEnd) - 1);
        long earliest = statedStart == null ? first + (end - first) / HISTORY_PARTS : Time.micros(statedStart);
        if (earliest >= end) {
            throw new NoFit("no time is left for targets between " + Time.instant(earliest) + " and "
                    + Time.instant(end) + ". Check etas.start, etas.end and the span of the catalog");
        }
        long[] starts = LongStream.concat(LongStream.of(earliest), completeness.changes(earliest + 1, end))
                .toArray();
        double[] least = new double[starts.length];
        for (int k = starts.length - 1; k >= 0; k--) {
            least[k] = Math.max(
                    completeness.at(starts[k]), k + 1 < starts.length ? least[k + 1] : Double.NEGATIVE_INFINITY);
        }
        double[] counts = catalog.events()
                .aggregate(
                        (part, events) -> Vectors.of(starts.length, k -> targets(events, starts[k], end, least[k])),
                        Matrices::sum);
        int best = 0;
        for (int k = 1; statedStart == null && k < starts.length; k++) {
            best = counts[k] > counts[best] ? k : best;
        }
        EtasData.requireTargets((long) counts[best]);
        return new TargetPeriod(least[best], starts[best], end);
    }

    private static int targets(Events events, long start, long end, double least) {
        long[] times = events.times();
        IntPredicate within = i -> times[i] >= start && times[i] <= end;
        return Rows.where(times.length, within.and(i -> Magnitudes.reaches(events.magnitudes()[i], least))).length;
    }
}
