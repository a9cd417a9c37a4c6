package org.aftershock.report;

import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Records;
import org.aftershock.report.page.Mark;
import org.jspecify.annotations.Nullable;

/** One row of an output table, read by its published column names, wherever its record is defined. */
public final class ReportRow {
    private static final double SECONDS_PER_YEAR = 365.2425 * 86_400;

    private final Map<String, @Nullable Object> cells = new HashMap<>();

    ReportRow(Record record, RecordComponent[] components, List<String> columns) {
        for (int i = 0; i < components.length; i++) {
            cells.put(columns.get(i), Records.get(record, components[i]));
        }
    }

    @Nullable
    Object get(String column) {
        if (!cells.containsKey(column)) {
            throw new IllegalArgumentException("no column " + column + " among " + cells.keySet());
        }
        return cells.get(column);
    }

    public boolean has(String column) {
        return get(column) != null;
    }

    /** Empty for null. */
    public String text(String column) {
        return Objects.toString(get(column), "");
    }

    /** The row's note, if it has one. */
    @Nullable
    String note() {
        return (String) get("note");
    }

    /** A number, or a time as a decimal year; NaN for null. */
    public double number(String column) {
        return Objects.requireNonNullElse(orNull(column), Double.NaN);
    }

    @Nullable
    Double orNull(String column) {
        Object value = get(column);
        if (value instanceof Instant time) {
            return year(Time.micros(time));
        }
        return value instanceof Number number ? Double.valueOf(number.doubleValue()) : null;
    }

    Mark mark(String x, String y) {
        return Mark.at(number(x), number(y));
    }

    /** The row's value at x, with its interval. */
    Mark estimateAt(double x) {
        return Mark.at(x, number("value")).within(orNull("low"), orNull("high"));
    }

    /** A time as a decimal year. */
    static double year(long micros) {
        return 1970 + micros / 1e6 / SECONDS_PER_YEAR;
    }
}
