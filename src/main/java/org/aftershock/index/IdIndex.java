package org.aftershock.index;

import org.aftershock.catalog.Texts;
import org.jspecify.annotations.Nullable;

/** Finds the row of an id, by open addressing. An id may recur under different tags, such as the number of a draw. */
public final class IdIndex {
    private final Texts ids;
    private final int @Nullable [] tags;
    private final int[] table;

    public IdIndex(Texts ids) {
        this(ids, null);
    }

    public IdIndex(Texts ids, int @Nullable [] tags) {
        this.ids = ids;
        this.tags = tags;
        table = new int[Integer.highestOneBit(Math.max(1, ids.size())) * 4];
        for (int row = 0; row < ids.size(); row++) {
            table[slotOf(ids, row, tags == null ? 0 : tags[row])] = row + 1;
        }
    }

    /** The row of the i-th of the wanted ids, or −1. */
    public int rowOf(Texts wanted, int i) {
        return rowOf(wanted, i, 0);
    }

    public int rowOf(Texts wanted, int i, int tag) {
        return table[slotOf(wanted, i, tag)] - 1;
    }

    /** Uses the high bits of the hash, since the ids of one partition share their remainder. */
    private int slotOf(Texts wanted, int i, int tag) {
        int slot = ((int) (wanted.hash(i) >>> 32) + tag * 0x9e3779b9) & (table.length - 1);
        while (table[slot] != 0
                && ((tags != null && tags[table[slot] - 1] != tag) || ids.compare(table[slot] - 1, wanted, i) != 0)) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }
}
