package org.aftershock.ingest;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongToDoubleFunction;
import org.aftershock.catalog.CatalogCsv;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.table.Layout;
import org.aftershock.formats.table.SequenceTable;
import org.aftershock.formats.text.ColumnBlock;
import org.jspecify.annotations.Nullable;

/**
 * One column of a {@link TypedTable}.
 *
 * @param values empty for text; a missing value is NaN among numbers, and otherwise {@link ColumnBlock#NULL}
 * @param texts empty for any other type; an empty entry is a missing value
 */
public record TypedColumn(String heading, Type type, long[] values, Texts texts) {
    private static final Texts NO_TEXTS = Texts.of(List.of());

    /** What a column holds. */
    public enum Type {
        TEXT,
        /** The bits of doubles. */
        NUMBER,
        WHOLE,
        /** Microseconds since 1970, in UTC. */
        INSTANT,
        /** The same by a clock whose zone is not stated. */
        LOCAL_TIME,
        /** Microseconds. */
        DURATION
    }

    public static TypedColumn of(String heading, Type type, long[] values) {
        return new TypedColumn(heading, type, values, NO_TEXTS);
    }

    public static TypedColumn of(String heading, Texts texts) {
        return new TypedColumn(heading, Type.TEXT, new long[0], texts);
    }

    /** NaN is a missing value. */
    public static TypedColumn of(String heading, double[] numbers) {
        return of(
                heading,
                Type.NUMBER,
                Arrays.stream(numbers).mapToLong(Double::doubleToRawLongBits).toArray());
    }

    /**
     * The same values as a reader can take them: as text, numbers or instants.
     *
     * @param dated whether the table has dates, to which a duration may add the time of day
     */
    TypedColumn inRole(@Nullable Role role, boolean dated) {
        ColumnBlock.Kind kind =
                Layout.binaryKind(role, type == Type.INSTANT, type == Type.NUMBER || type == Type.WHOLE);
        boolean binary = role == null || kind != ColumnBlock.Kind.TEXT;
        return switch (type) {
            case TEXT -> this;
            case NUMBER ->
                binary ? numbers(Double::longBitsToDouble) : written(bits -> digits(Double.longBitsToDouble(bits)));
            case WHOLE -> binary ? numbers(whole -> (double) whole) : written(Long::toString);
            case INSTANT -> binary ? this : written(CatalogCsv::time);
            case LOCAL_TIME -> role == null ? of(heading, Type.INSTANT, values) : localTimes();
            case DURATION -> durations(dated);
        };
    }

    /** Some rows of a column that is {@link #inRole}. */
    ColumnBlock.Cells cells(int[] rows) {
        return type == Type.TEXT
                ? ColumnBlock.Cells.of(texts.pick(rows))
                : new ColumnBlock.Cells(
                        type == Type.NUMBER ? ColumnBlock.Kind.NUMBER : ColumnBlock.Kind.INSTANT,
                        null,
                        Rows.pick(values, rows));
    }

    private TypedColumn numbers(LongToDoubleFunction number) {
        return of(
                heading,
                Type.NUMBER,
                Arrays.stream(values)
                        .map(value -> value == ColumnBlock.NULL && type != Type.NUMBER
                                ? value
                                : ColumnBlock.bits(number.applyAsDouble(value)))
                        .toArray());
    }

    /** Times that are all at midnight are dates, to which another column may add the time of day. */
    private TypedColumn localTimes() {
        boolean dates =
                Arrays.stream(values).allMatch(time -> time == ColumnBlock.NULL || time % Time.MICROS_PER_DAY == 0);
        return written(time -> {
            String utc = CatalogCsv.time(time);
            return utc.substring(0, dates ? utc.indexOf('T') : utc.length() - 1);
        });
    }

    /** Times of day, or else lags in the unit that the heading names. */
    private TypedColumn durations(boolean dated) {
        if (dated
                && Arrays.stream(values)
                        .allMatch(span -> span == ColumnBlock.NULL || (span >= 0 && span <= Time.MICROS_PER_DAY))) {
            return written(span -> span == Time.MICROS_PER_DAY
                    ? "24:00:00"
                    : CatalogCsv.time(span).substring(11, 26));
        }
        double unit = SequenceTable.microsPerUnit(heading);
        return numbers(span -> (double) span / unit);
    }

    private TypedColumn written(LongFunction<String> text) {
        Texts.Builder cells = new Texts.Builder();
        for (long value : values) {
            cells.add(value == ColumnBlock.NULL && type != Type.NUMBER ? "" : text.apply(value));
        }
        return of(heading, cells.build());
    }

    /** A column of whole numbers turns into doubles when one is missing, and its ids must keep their digits. */
    private static String digits(double number) {
        if (Double.isNaN(number)) {
            return "";
        }
        return number == Math.rint(number) && Math.abs(number) < 1e18
                ? Long.toString((long) number)
                : Double.toString(number);
    }
}
