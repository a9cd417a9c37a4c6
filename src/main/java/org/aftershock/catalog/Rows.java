package org.aftershock.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Operations on arrays of row numbers, by which columns are filtered, sorted and split among partitions. */
public final class Rows {
    private static final int DIGIT_BITS = 12;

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

    /** Those of the rows that are wanted, in their order. */
    public static int[] where(int[] rows, IntPredicate wanted) {
        return Arrays.stream(rows).filter(wanted).toArray();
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

    /** The rows by a key, which is several times faster than by a comparison. Only equal keys are compared. */
    public static int[] sorted(long[] keys, IntBinaryOperator ties) {
        int[] rows = byKey(keys);
        for (int from = 0, to = 1; from < rows.length; from = to++) {
            while (to < rows.length && keys[rows[to]] == keys[rows[from]]) {
                to++;
            }
            if (to - from > 1) {
                int[] run = Arrays.copyOfRange(rows, from, to);
                sort(run.clone(), run, 0, run.length, ties);
                System.arraycopy(run, 0, rows, from, run.length);
            }
        }
        return rows;
    }

    /** A stable radix sort, from the lowest digit up. */
    private static int[] byKey(long[] keys) {
        int[] rows = new int[keys.length];
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        boolean ascending = true;
        for (int i = 0; i < rows.length; i++) {
            rows[i] = i;
            ascending &= keys[i] >= most;
            least = Math.min(least, keys[i]);
            most = Math.max(most, keys[i]);
        }
        int bits = ascending ? 0 : Long.SIZE - Long.numberOfLeadingZeros(most - least);
        int[] next = new int[ascending ? 0 : rows.length];
        for (int shift = 0; shift < bits; shift += DIGIT_BITS) {
            int[] starts = new int[(1 << DIGIT_BITS) + 1];
            for (long key : keys) {
                starts[digit(key - least, shift) + 1]++;
            }
            for (int digit = 1; digit < starts.length; digit++) {
                starts[digit] += starts[digit - 1];
            }
            for (int row : rows) {
                next[starts[digit(keys[row] - least, shift)]++] = row;
            }
            int[] spare = rows;
            rows = next;
            next = spare;
        }
        return rows;
    }

    private static int digit(long key, int shift) {
        return (int) (key >>> shift) & ((1 << DIGIT_BITS) - 1);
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

    public static int[] concat(List<int[]> columns) {
        int[] all = new int[columns.stream().mapToInt(column -> column.length).sum()];
        int at = 0;
        for (int[] column : columns) {
            System.arraycopy(column, 0, all, at, column.length);
            at += column.length;
        }
        return all;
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
