package org.aftershock.merge;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MagnitudeHistogram;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What the driver knows of one source. It merges in any order.
 *
 * @param checksum of the times, places and magnitudes
 * @param nearZero its magnitudes about 0, which show whether that value stands for none
 * @param largest some thousands of its largest events
 */
record SourceSurvey(long records, long first, long last, long checksum, MagnitudeHistogram nearZero, Events largest)
        implements Serializable {
    private static final int LARGEST = 5000;

    static SourceSurvey of(SourceRecords block, int source) {
        Events events = block.events();
        int[] rows = Rows.where(block.size(), i -> block.sources()[i] == source);
        LongSummaryStatistics times =
                Arrays.stream(rows).mapToLong(i -> events.times()[i]).summaryStatistics();
        long checksum = 0;
        for (int i : rows) {
            checksum += events.times()[i]
                    * Double.doubleToLongBits(
                            events.latitudes()[i] + 1000 * events.longitudes()[i] + Math.PI * events.magnitudes()[i]);
        }
        double least = rows.length <= LARGEST
                ? Double.NEGATIVE_INFINITY
                : StatUtils.percentile(
                        Rows.pick(events.magnitudes(), rows), 100 - 100.0 * (LARGEST + 2) / (rows.length + 2));
        return new SourceSurvey(
                rows.length,
                times.getMin(),
                times.getMax(),
                checksum,
                MagnitudeHistogram.of(Rows.pick(
                        events.magnitudes(), Rows.where(rows, i -> Math.abs(events.magnitudes()[i]) < 0.5))),
                largest(events.pick(Rows.where(rows, i -> events.magnitudes()[i] >= least))));
    }

    SourceSurvey merge(SourceSurvey other) {
        return new SourceSurvey(
                records + other.records,
                Math.min(first, other.first),
                Math.max(last, other.last),
                checksum + other.checksum,
                nearZero.merge(other.nearZero),
                largest(Events.concat(List.of(largest, other.largest))));
    }

    boolean overlaps(SourceSurvey other) {
        return records > 0
                && other.records > 0
                && first - Time.MICROS_PER_DAY <= other.last
                && other.first - Time.MICROS_PER_DAY <= last;
    }

    boolean isCopyOf(SourceSurvey other) {
        return records > 0 && records == other.records && checksum == other.checksum;
    }

    private static Events largest(Events events) {
        return events.pick(Arrays.copyOf(events.largestFirst(), Math.min(LARGEST, events.size())));
    }
}
