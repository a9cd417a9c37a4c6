package org.aftershock.estimate.sample;

import java.util.Arrays;
import org.aftershock.catalog.Rows;

/** The sums of one histogram while it is filled. They are a list of terms until they are many, since most sequences are tiny. */
final class SparseSums implements Histogram.Slots {
    private final int width;
    private int[] slots = new int[4];
    private long[] amounts = new long[4];
    private int size;
    private boolean dense;

    /** The slots that are not zero, with their sums. */
    record Filled(int[] slots, long[] amounts) {}

    SparseSums(int width) {
        this.width = width;
    }

    @Override
    public void add(int slot, long amount) {
        if (!dense && size == slots.length) {
            grow();
        }
        if (dense) {
            amounts[slot] += amount;
        } else {
            slots[size] = slot;
            amounts[size++] = amount;
        }
    }

    /** The scratch is as wide as the histogram, and is all zeros before and after. */
    Filled filled(long[] scratch) {
        if (dense) {
            int[] used = Rows.where(width, slot -> amounts[slot] != 0);
            return new Filled(used, Rows.pick(amounts, used));
        }
        addTermsTo(scratch);
        int[] used = new int[size];
        long[] sums = new long[size];
        int count = 0;
        for (int k = 0; k < size; k++) {
            if (scratch[slots[k]] != 0) {
                used[count] = slots[k];
                sums[count++] = scratch[slots[k]];
                scratch[slots[k]] = 0;
            }
        }
        return new Filled(Arrays.copyOf(used, count), Arrays.copyOf(sums, count));
    }

    private void grow() {
        dense = 4 * size > width;
        if (dense) {
            long[] sums = new long[width];
            addTermsTo(sums);
            amounts = sums;
        } else {
            slots = Arrays.copyOf(slots, 4 * size);
            amounts = Arrays.copyOf(amounts, 4 * size);
        }
    }

    private void addTermsTo(long[] sums) {
        for (int k = 0; k < size; k++) {
            sums[slots[k]] += amounts[k];
        }
    }
}
