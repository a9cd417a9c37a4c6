package org.aftershock.merge;

import org.aftershock.catalog.Events;
import org.aftershock.catalog.MatchLimits;
import org.aftershock.contract.Records;

/** The pairs of records from different sources that lie within the limits. */
final class Candidates {
    /** A record looks at no more than so many others on each side, which bounds the work in the densest sequence. */
    private static final int MOST_LOOKED_AT = 100;

    private Candidates() {}

    /** Takes the rows of a pair, the one of higher priority first. */
    @FunctionalInterface
    interface Visitor {
        void pair(int first, int second);
    }

    /** The records are in order. The larger of a pair finds the other, since the limits grow with its magnitude. */
    static void forEach(SourceRecords records, MatchLimits limits, int timesLonger, Visitor visitor) {
        Events events = records.events();
        long[] times = events.times();
        double[] magnitudes = events.magnitudes();
        int[] sources = records.sources();
        MatchLimits ofAnySize = Records.with(limits, "magnitude", 100.0);
        for (int i = 0; i < times.length; i++) {
            long reach = timesLonger * limits.micros(magnitudes[i]);
            for (int way = -1; way <= 1; way += 2) {
                for (int j = i + way;
                        j >= 0
                                && j < times.length
                                && Math.abs(j - i) <= MOST_LOOKED_AT
                                && Math.abs(times[j] - times[i]) <= reach;
                        j += way) {
                    boolean smaller = magnitudes[j] < magnitudes[i] || (magnitudes[j] == magnitudes[i] && j > i);
                    if (smaller
                            && sources[j] != sources[i]
                            && (records.hasMagnitude(i) && records.hasMagnitude(j) ? limits : ofAnySize)
                                    .areNear(events, i, events, j)) {
                        visitor.pair(sources[i] < sources[j] ? i : j, sources[i] < sources[j] ? j : i);
                    }
                }
            }
        }
    }
}
