package org.aftershock.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;

/**
 * The direct aftershocks that a group of past events still has due in a window.
 *
 * @param factor on all of them
 * @param cumulative the running sum over the rows of their expected counts, before that factor
 */
record DueAftershocks(LogNormalFactor factor, int[] rows, double[] cumulative) implements Serializable {
    /** An event with fewer aftershocks due than this leads no sequence. */
    private static final double LEAST_OF_A_LEADER = 0.3;

    private static final int MOST_SEQUENCES = 100;

    /** A sequence is judged from this share of its age on, since its first moments say little of its coming rate. */
    private static final double JUDGED_FROM = 0.02;

    /**
     * One group for each sequence under way, and a last one of all other events. The event with the most aftershocks due leads the
     * first sequence, which takes the events of its zone that are no larger; and so on. A sequence's factor is updated by the count
     * in that zone so far.
     *
     * @param history the events up to the start, in time order
     */
    static List<DueAftershocks> of(RegionalEtas model, Events history, long start, long end) {
        long[] times = history.times();
        double[] productivities = PastProductivity.of(model, history, start);
        double[] due = new double[history.size()];
        Arrays.setAll(
                due,
                i -> productivities[i]
                        * model.lags.shareBetween(Time.days(start - times[i]), Time.days(end - times[i])));
        int[] leaders = Rows.where(due.length, i -> model.spread.event() > 0 && due[i] >= LEAST_OF_A_LEADER);
        int[] order = Rows.sorted(leaders.length, (i, j) -> Double.compare(due[leaders[j]], due[leaders[i]]));
        SequenceZones zones = new SequenceZones(model, history);
        List<DueAftershocks> groups = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int leader : Rows.pick(leaders, order)) {
            if (taken.get(leader) || groups.size() == MOST_SEQUENCES) {
                continue;
            }
            SequenceZones.Count count =
                    zones.count(leader, times[leader] + (long) (JUDGED_FROM * (start - times[leader])), start);
            IntPredicate belongs = row -> !taken.get(row) && history.magnitudes()[row] <= history.magnitudes()[leader];
            LogNormalFactor factor = LogNormalFactor.withMeanOne(model.spread.event())
                    .given(
                            count.observed(),
                            count.triggered(productivities, belongs),
                            count.background() + count.triggered(productivities, belongs.negate()));
            int[] members = Arrays.stream(count.sources()).filter(belongs).toArray();
            for (int row : members) {
                taken.set(row);
                productivities[row] *= factor.mean();
            }
            groups.add(of(factor.times(LogNormalFactor.withMeanOne(model.spread.drift())), members, due));
        }
        groups.add(of(LogNormalFactor.withMeanOne(0), Rows.where(due.length, row -> !taken.get(row)), due));
        return groups;
    }

    private static DueAftershocks of(LogNormalFactor factor, int[] rows, double[] due) {
        double[] cumulative = Rows.pick(due, rows);
        for (int k = 1; k < cumulative.length; k++) {
            cumulative[k] += cumulative[k - 1];
        }
        return new DueAftershocks(factor, rows, cumulative);
    }

    double total() {
        return cumulative.length == 0 ? 0 : cumulative[cumulative.length - 1];
    }

    /** The place in the group at which the running sum reaches a value. */
    int placeOf(double value) {
        int found = Arrays.binarySearch(cumulative, value);
        return found < 0 ? -found - 1 : found;
    }
}
