package org.aftershock.contract;

/** Range checks for settings. Each one refuses NaN and the infinities too. */
public final class Require {
    private Require() {}

    public static void finite(String key, double value) {
        that(Double.isFinite(value), key, "must be a finite number, not " + value);
    }

    public static void positive(String key, double value) {
        that(value > 0 && Double.isFinite(value), key, "must be above 0, not " + plain(value));
    }

    public static void atLeast(String key, double value, double least) {
        that(
                value >= least && Double.isFinite(value),
                key,
                "must be at least " + plain(least) + ", not " + plain(value));
    }

    public static void within(String key, double value, double least, double most) {
        that(
                value >= least && value <= most,
                key,
                "must be from " + plain(least) + " to " + plain(most) + ", not " + plain(value));
    }

    public static void that(boolean holds, String key, String problem) {
        if (!holds) {
            throw new BadSetting(key, problem);
        }
    }

    private static String plain(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }
}
