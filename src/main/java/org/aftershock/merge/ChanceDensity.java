package org.aftershock.merge;

import java.util.Arrays;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MergeRules;
import org.aftershock.law.GutenbergRichter;

/**
 * How thickly other earthquakes lie about a record, per second, km² and unit of magnitude. It is read from the neighbours in the
 * record's own source, which holds no second record of the same one.
 */
final class ChanceDensity {
    static final long REACH_MICROS = 1_800_000_000L;

    private static final int NEIGHBOURS = 6;

    /** Where no neighbour is seen: one event a day within about 100 km. */
    private static final double LEAST = 2e-10;

    private static final double NEAREST_KM = 2;

    private final Events events;
    private final int[] before;
    private final int[] after;
    private final double[] known;

    /** The records are in order. */
    ChanceDensity(SourceRecords records) {
        events = records.events();
        before = new int[records.size()];
        after = new int[records.size()];
        known = new double[records.size()];
        int[] last = new int[MergeRules.MOST_SOURCES];
        Arrays.fill(last, -1);
        Arrays.fill(after, -1);
        for (int i = 0; i < before.length; i++) {
            before[i] = last[records.sources()[i]];
            if (before[i] >= 0) {
                after[before[i]] = i;
            }
            last[records.sources()[i]] = i;
        }
    }

    double at(int row) {
        if (known[row] == 0) {
            known[row] = LEAST + (onOneSide(row, before) + onOneSide(row, after)) / 2;
        }
        return known[row];
    }

    /** A neighbour counts as one event in a disc out to twice its distance, and for less if it is smaller, as b = 1 has it. */
    private double onOneSide(int row, int[] next) {
        double sum = 0;
        long span = REACH_MICROS;
        int count = 0;
        for (int other = next[row];
                other >= 0
                        && count < NEIGHBOURS
                        && Math.abs(events.times()[other] - events.times()[row]) <= REACH_MICROS;
                other = next[other]) {
            double km = events.distanceKm(row, events, other);
            sum += GutenbergRichter.shareAbove(1, Math.max(0, events.magnitudes()[row] - events.magnitudes()[other]))
                    / (4 * Math.PI * (km * km + NEAREST_KM * NEAREST_KM));
            span = ++count == NEIGHBOURS ? Math.abs(events.times()[other] - events.times()[row]) : span;
        }
        return sum / Math.max(1, span / 1e6);
    }
}
