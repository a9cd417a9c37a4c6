package org.aftershock.selection.gardnerknopoff;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.index.IdIndex;
import org.aftershock.index.WindowIndex;

/**
 * Applies an {@link OrderedWindowRule} to the events of one task, by falling magnitude. Where the outcome for some
 * events is decided by other tasks, it decides only the events that do not depend on those.
 */
public final class ClaimSweep {
    private ClaimSweep() {}

    /** The task's own events that are certainly mainshocks, and those still open. All the others are certainly claimed. */
    public record Decisions(Events mainshocks, Events open) implements Serializable {}

    /**
     * An own event is a mainshock if no window of a possible mainshock that comes before it holds it.
     *
     * @param own undecided events that this task decides on
     * @param foreign undecided events of other tasks whose windows may reach them
     * @param known mainshocks whose claims have not been taken off yet
     */
    public static Decisions decide(OrderedWindowRule rule, Events own, Events foreign, Events known) {
        Events all = Events.concat(List.of(own, foreign, known));
        double[] places = all.places();
        WindowIndex unclaimed = index(rule, all);
        WindowIndex undoubted = foreign.size() == 0 ? unclaimed : index(rule, all);
        Events.Builder mainshocks = new Events.Builder();
        Events.Builder open = new Events.Builder();
        for (int i : all.largestFirst()) {
            boolean isKnown = i >= own.size() + foreign.size();
            if (!isKnown && !unclaimed.has(i)) {
                continue;
            }
            boolean certain = isKnown || (i < own.size() && undoubted.has(i));
            unclaimed.remove(i);
            WindowIndex reached = certain ? unclaimed : undoubted;
            forEachInWindow(rule, all, places, i, reached, (row, km) -> reached.remove(row));
            if (i < own.size()) {
                (certain ? mainshocks : open).add(all, i);
            }
        }
        return new Decisions(mainshocks.build(), open.build());
    }

    /** For each event, the row of the first mainshock in visiting order whose window holds it; −1 if none or itself one. */
    public static int[] claimants(OrderedWindowRule rule, Events events, Events mainshocks) {
        WindowIndex unclaimed = index(rule, events);
        IdIndex mainshockIds = new IdIndex(mainshocks.ids());
        int[] claimants = new int[events.size()];
        for (int i = 0; i < claimants.length; i++) {
            claimants[i] = -1;
            if (mainshockIds.rowOf(events.ids(), i) >= 0) {
                unclaimed.remove(i);
            }
        }
        double[] places = mainshocks.places();
        for (int i : mainshocks.largestFirst()) {
            forEachInWindow(rule, mainshocks, places, i, unclaimed, (row, km) -> {
                claimants[row] = i;
                unclaimed.remove(row);
            });
        }
        return claimants;
    }

    private static void forEachInWindow(
            OrderedWindowRule rule,
            Events events,
            double[] places,
            int i,
            WindowIndex index,
            WindowIndex.Visitor visitor) {
        double magnitude = events.magnitudes()[i];
        long time = events.times()[i];
        index.forEach(
                places,
                i,
                rule.radiusKm(magnitude),
                time - Time.micros(rule.daysBefore(magnitude)),
                time + Time.micros(rule.daysAfter(magnitude)),
                visitor);
    }

    private static WindowIndex index(OrderedWindowRule rule, Events events) {
        double typical = Arrays.stream(events.magnitudes()).average().orElse(0);
        return new WindowIndex(events, rule.radiusKm(typical), rule.daysAfter(typical));
    }
}
