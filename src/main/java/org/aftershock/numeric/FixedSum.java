package org.aftershock.numeric;

/**
 * Fixed-point summation. Terms are rounded to whole multiples of 2^−28, so that their sum in a {@code long} does not
 * depend on their order.
 */
public final class FixedSum {
    private static final double UNIT = 0x1p28;

    private FixedSum() {}

    public static long term(double value) {
        return Math.round(value * UNIT);
    }

    public static double value(long sum) {
        return sum / UNIT;
    }

    /** The same for a weighted sum of such sums. */
    public static double value(double sum) {
        return sum / UNIT;
    }

    /** A sum of weights for a table, rounded so that three thirds are one. */
    public static double count(long sum) {
        return Math.rint(value(sum) * 1e3) / 1e3;
    }
}
