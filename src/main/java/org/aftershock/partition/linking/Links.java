package org.aftershock.partition.linking;

import java.io.Serializable;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.jspecify.annotations.Nullable;

/**
 * A block of the {@code links} table.
 *
 * @param parentIds empty where there is no parent
 * @param rescaledTimes log10 values of the nearest-neighbor rule, NaN where there is no parent; null under other rules
 */
public record Links(
        Events events,
        Texts parentIds,
        boolean[] triggered,
        double @Nullable [] rescaledTimes,
        double @Nullable [] rescaledDistances)
        implements Serializable {
    /** Links under which an event is triggered if it has a parent: a row of the other events, or −1. */
    public static Links of(Events events, int[] parentRows, Events parents) {
        boolean[] triggered = new boolean[parentRows.length];
        for (int i = 0; i < triggered.length; i++) {
            triggered[i] = parentRows[i] >= 0;
        }
        return new Links(events, idsOf(parentRows, parents), triggered, null, null);
    }

    public static Texts idsOf(int[] rows, Events events) {
        Texts.Builder ids = new Texts.Builder();
        for (int row : rows) {
            if (row < 0) {
                ids.add("");
            } else {
                ids.add(events.ids(), row);
            }
        }
        return ids.build();
    }

    /** The triggered events with their parents. */
    public Edges edges() {
        int[] rows = Rows.where(triggered.length, i -> triggered[i]);
        return new Edges(ids().pick(rows), parentIds.pick(rows), new int[rows.length]);
    }

    public Texts ids() {
        return events.ids();
    }

    /** Each event's parent if it is triggered, and otherwise an empty text. */
    Texts triggeringIds() {
        Texts.Builder parents = new Texts.Builder();
        for (int i = 0; i < triggered.length; i++) {
            parents.add(parentIds.bytes(), parentIds.starts()[i], triggered[i] ? parentIds.length(i) : 0);
        }
        return parents.build();
    }
}
