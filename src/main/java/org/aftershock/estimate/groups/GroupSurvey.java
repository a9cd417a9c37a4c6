package org.aftershock.estimate.groups;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.aftershock.catalog.Completeness;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.TenthCounts;
import org.aftershock.contract.Lists;
import org.aftershock.numeric.Vectors;

/**
 * The magnitudes and the span of each group's events, apart for each value that the catalog's completeness takes. It does not
 * depend on the order of events or of merges.
 */
public record GroupSurvey(Map<Double, Map<Integer, Tally>> byCompleteness) implements Serializable {
    /** The events of one group. */
    record Tally(TenthCounts magnitudes, long first, long last) implements Serializable {
        Tally plus(Tally other) {
            return new Tally(
                    magnitudes.plus(other.magnitudes), Math.min(first, other.first), Math.max(last, other.last));
        }
    }

    /** The groups are those of the events, with −1 for none. */
    public static GroupSurvey of(Events events, int[] groups, int groupCount, Completeness completeness) {
        double[] least = Vectors.of(events.size(), i -> completeness.at(events.times()[i]));
        Map<Double, Map<Integer, Tally>> all = new TreeMap<>();
        for (double level : Set.copyOf(Lists.map(completeness.rows(), Completeness.PeriodRow::magnitude))) {
            int[][] rows = Rows.grouped(
                    events.size(),
                    groupCount,
                    i -> least[i] == level && Magnitudes.reaches(events.magnitudes()[i], level) ? groups[i] : -1);
            Map<Integer, Tally> tallies = new TreeMap<>();
            for (int group : Rows.where(groupCount, each -> rows[each].length > 0)) {
                LongSummaryStatistics times =
                        Arrays.stream(Rows.pick(events.times(), rows[group])).summaryStatistics();
                tallies.put(
                        group,
                        new Tally(
                                TenthCounts.of(Rows.pick(events.magnitudes(), rows[group])),
                                times.getMin(),
                                times.getMax()));
            }
            all.put(level, tallies);
        }
        return new GroupSurvey(all);
    }

    public GroupSurvey merge(GroupSurvey other) {
        Map<Double, Map<Integer, Tally>> both = new TreeMap<>(byCompleteness);
        other.byCompleteness.forEach((level, tallies) -> both.merge(level, tallies, GroupSurvey::sum));
        return new GroupSurvey(both);
    }

    /**
     * The magnitude from which all groups are compared. A higher one admits more periods, and a group that its own magnitudes
     * show to be less complete raises it. The choice is the one that leaves the groups the most events, by their product.
     */
    public CommonCompleteness commonCompleteness(Completeness completeness) {
        Map<Integer, Tally> admitted = Map.of();
        CommonCompleteness best = new CommonCompleteness(completeness, 0, 0, Map.of());
        double bestScore = -1;
        for (Map.Entry<Double, Map<Integer, Tally>> period : byCompleteness.entrySet()) {
            double level = period.getKey();
            admitted = sum(admitted, period.getValue());
            double least = admitted.values().stream()
                    .mapToDouble(tally -> tally.magnitudes.completenessFrom(level))
                    .max()
                    .orElse(level);
            double score = Vectors.sum(admitted.values(), tally -> Math.log1p(tally.magnitudes.countFrom(least)));
            if (score > bestScore) {
                bestScore = score;
                best = new CommonCompleteness(completeness, level, least, admitted);
            }
        }
        return best;
    }

    private static Map<Integer, Tally> sum(Map<Integer, Tally> one, Map<Integer, Tally> other) {
        Map<Integer, Tally> both = new TreeMap<>(one);
        other.forEach((group, tally) -> both.merge(group, tally, Tally::plus));
        return both;
    }
}
