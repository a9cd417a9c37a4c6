package org.aftershock.contract;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts computed values to the form in which tables hold them. */
public final class TableValues {
    private TableValues() {}

    /** Inside the estimators NaN stands for "not known"; a table has null for it, and for the infinities. */
    public static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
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
}
