package org.aftershock.contract;

import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** Range checks for settings. Each one refuses NaN and the infinities too, and passes null, which is a key left out. */
public final class Require {
    private Require() {}

    public static void finite(String key, @Nullable Number value) {
        if (value != null) {
            that(Double.isFinite(value.doubleValue()), key, "must be a finite number, not " + value);
        }
    }

    public static void positive(String key, @Nullable Number value) {
        range(key, value, x -> x > 0, "above 0");
    }

    public static void atLeast(String key, @Nullable Number value, double least) {
        range(key, value, x -> x >= least, "at least " + plain(least));
    }

    public static void within(String key, @Nullable Number value, double least, double most) {
        range(key, value, x -> x >= least && x <= most, "from " + plain(least) + " to " + plain(most));
    }

    private static void range(String key, @Nullable Number value, DoublePredicate holds, String range) {
        if (value != null) {
            double x = value.doubleValue();
            that(Double.isFinite(x) && holds.test(x), key, "must be " + range + ", not " + plain(x));
        }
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
