package org.aftershock.estimate.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.aftershock.estimate.sample.Measured;
import org.jspecify.annotations.Nullable;

/** Values as tables hold them. */
public final class Cells {
    private Cells() {}

    /** Inside the estimators NaN stands for "not known"; a table has null for it, and for the infinities. */
    public static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }

    /** The notes that are present, as one, or null if there is none. */
    public static @Nullable String notes(@Nullable String... notes) {
        String joined = Arrays.stream(notes)
                .filter(note -> note != null && !note.isEmpty())
                .collect(Collectors.joining("; "));
        return joined.isEmpty() ? null : joined;
    }

    /** A number for a sentence: four digits at most, and no exponent. */
    public static String plain(double value) {
        return new BigDecimal(value)
                .round(new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
    }

    public static double orNaN(@Nullable Double value) {
        return value == null ? Double.NaN : value;
    }

    /** The rows of one table, out of those of many. */
    public static <T> List<T> rowsOf(Class<T> table, List<? extends Record> rows) {
        return rows.stream().filter(table::isInstance).map(table::cast).toList();
    }

    static Measured measured(
            @Nullable Double value, @Nullable Double stdError, @Nullable Double low, @Nullable Double high) {
        return new Measured(orNaN(value), orNaN(stdError), orNaN(low), orNaN(high));
    }
}
