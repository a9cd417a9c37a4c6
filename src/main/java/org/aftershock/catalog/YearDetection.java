package org.aftershock.catalog;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * One year's magnitudes, counted by month and by place. Places are cells of a quarter degree, dealt at random into 64
 * groups, so a local sequence shows as a few crowded groups whatever the catalog's extent. Counts merge exactly.
 *
 * @param entries ascending; each holds a group or month and a tenth of magnitude in its upper half, and a count in its lower
 */
record YearDetection(long[] entries) implements Serializable {
    private static final int GROUPS = 64;
    private static final int MONTHS = 12;
    private static final int CELLS_PER_DEGREE = 4;

    /** A group is crowded if it holds this many times the events of the median one. */
    private static final double CROWDED = 2.5;

    /** And so many more, since small counts differ by that factor by chance. */
    private static final int CROWDED_MARGIN = 5;

    static YearDetection of(Events events, int[] rows, int year) {
        long[] months = IntStream.rangeClosed(1, MONTHS)
                .mapToLong(month -> Time.startOfMonth(year, month))
                .toArray();
        long[] table = new long[(GROUPS + MONTHS) * TenthCounts.BINS];
        for (int i : rows) {
            int bin = TenthCounts.binOf(events.magnitudes()[i]);
            long cell = 4096 * (long) Math.floor(CELLS_PER_DEGREE * events.latitudes()[i])
                    + (long) Math.floor(CELLS_PER_DEGREE * events.longitudes()[i]);
            table[(int) ((cell * 0x9e3779b97f4a7c15L) >>> 58) * TenthCounts.BINS + bin]++;
            table[(GROUPS + Rows.firstAtLeast(months, events.times()[i] + 1) - 1) * TenthCounts.BINS + bin]++;
        }
        return packed(table);
    }

    YearDetection merge(YearDetection other) {
        long[] table = new long[(GROUPS + MONTHS) * TenthCounts.BINS];
        LongStream.concat(Arrays.stream(entries), Arrays.stream(other.entries))
                .forEach(entry -> table[(int) (entry >>> 32)] += (int) entry);
        return packed(table);
    }

    /** The same without the bin that starts at magnitude 0. */
    YearDetection withoutZeros() {
        return new YearDetection(Arrays.stream(entries)
                .filter(entry -> (entry >>> 32) % TenthCounts.BINS != TenthCounts.binOf(0))
                .toArray());
    }

    TenthCounts all() {
        return counts(row -> row < GROUPS);
    }

    /** The month counts from 0. */
    TenthCounts month(int month) {
        return counts(row -> row == GROUPS + month);
    }

    /** Without the crowded places, where a sequence or a dense local network would pass for the whole region. */
    TenthCounts widespread() {
        double[] sizes = new double[GROUPS + MONTHS];
        Arrays.stream(entries).forEach(entry -> sizes[(int) (entry >>> 32) / TenthCounts.BINS] += (int) entry);
        double[] occupied = Arrays.stream(sizes, 0, GROUPS)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        double most = occupied.length == 0 ? 0 : CROWDED * occupied[occupied.length / 2] + CROWDED_MARGIN;
        return counts(row -> row < GROUPS && sizes[row] <= most);
    }

    private TenthCounts counts(IntPredicate wanted) {
        double[] counts = new double[TenthCounts.BINS];
        for (long entry : entries) {
            counts[(int) (entry >>> 32) % TenthCounts.BINS] +=
                    wanted.test((int) (entry >>> 32) / TenthCounts.BINS) ? (int) entry : 0;
        }
        return new TenthCounts(counts);
    }

    private static YearDetection packed(long[] table) {
        return new YearDetection(IntStream.range(0, table.length)
                .filter(k -> table[k] > 0)
                .mapToLong(k -> (long) k << 32 | table[k])
                .toArray());
    }
}
