package org.aftershock.estimate.sample;

/** Finds the place of a mainshock's key in a list of keys, by open addressing. Keys are hashes already. */
public final class KeyIndex {
    private final long[] keys;
    private final int[] table;

    public KeyIndex(long[] keys) {
        this.keys = keys;
        table = new int[Integer.highestOneBit(Math.max(1, keys.length)) * 4];
        for (int row = 0; row < keys.length; row++) {
            table[slotOf(keys[row])] = row + 1;
        }
    }

    /** −1 for a key that is not listed. */
    public int rowOf(long key) {
        return table[slotOf(key)] - 1;
    }

    private int slotOf(long key) {
        int slot = (int) (key >>> 32) & (table.length - 1);
        while (table[slot] != 0 && keys[table[slot] - 1] != key) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }
}
