package org.aftershock.catalog;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Operations on arrays of row numbers, by which columns are filtered, sorted and split among partitions. */
public final class Rows {
    private Rows() {}

    public static int[] where(int size, IntPredicate wanted) {
        int[] rows = new int[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (wanted.test(i)) {
                rows[count++] = i;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    /** The rows of each group, in order. A row whose group is negative is left out. */
    public static int[][] grouped(int size, int groups, IntUnaryOperator groupOf) {
        int[] group = new int[size];
        int[] counts = new int[groups];
        for (int i = 0; i < size; i++) {
            group[i] = groupOf.applyAsInt(i);
            if (group[i] >= 0) {
                counts[group[i]]++;
            }
        }
        int[][] rows = new int[groups][];
        Arrays.setAll(rows, g -> new int[counts[g]]);
        for (int i = size - 1; i >= 0; i--) {
            if (group[i] >= 0) {
                rows[group[i]][--counts[group[i]]] = i;
            }
        }
        return rows;
    }

    /** A stable merge sort that boxes nothing, and is close to linear when the rows are a few sorted runs. */
    public static int[] sorted(int size, IntBinaryOperator comparison) {
        int[] rows = new int[size];
        Arrays.setAll(rows, i -> i);
        sort(rows.clone(), rows, 0, size, comparison);
        return rows;
    }

    /** The first row of an ascending column whose value is at least the given one; the length if there is none. */
    public static int firstAtLeast(long[] ascending, long value) {
        int low = 0;
        for (int high = ascending.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (ascending[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public static double[] pick(double[] column, int[] rows) {
        double[] picked = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = column[rows[i]];
        }
        return picked;
    }

    public static long[] pick(long[] column, int[] rows) {
        long[] picked = new long[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = column[rows[i]];
        }
        return picked;
    }

    public static int[] pick(int[] column, int[] rows) {
        int[] picked = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = column[rows[i]];
        }
        return picked;
    }

    private static void sort(int[] from, int[] into, int low, int high, IntBinaryOperator comparison) {
        if (high - low < 2) {
            return;
        }
        int middle = (low + high) >>> 1;
        sort(/* from= */ into, /* into= */ from, low, middle, comparison);
        sort(/* from= */ into, /* into= */ from, middle, high, comparison);
        if (comparison.applyAsInt(from[middle - 1], from[middle]) <= 0) {
            System.arraycopy(from, low, into, low, high - low);
            return;
        }
        for (int i = low, left = low, right = middle; i < high; i++) {
            boolean takeLeft = right == high || (left < middle && comparison.applyAsInt(from[left], from[right]) <= 0);
            into[i] = takeLeft ? from[left++] : from[right++];
        }
    }
}
