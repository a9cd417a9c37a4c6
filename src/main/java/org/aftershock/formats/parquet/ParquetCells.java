package org.aftershock.formats.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/** The values of a Parquet column as the text that a table would hold, so that one set of rules reads both. */
final class ParquetCells {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;
    private static final int MAX_SCALE = 100;

    private ParquetCells() {}

    /** From a row of the current row group to its text, which is empty for a null. */
    static IntFunction<String> of(ParquetColumns file, String name) {
        PrimitiveType type = file.schema().getType(name).asPrimitiveType();
        LogicalTypeAnnotation logical = type.getLogicalTypeAnnotation();
        switch (type.getPrimitiveTypeName()) {
            case DOUBLE, FLOAT -> {
                double[] values = file.doubles(name);
                return row -> Double.isNaN(values[row]) ? "" : Double.toString(values[row]);
            }
            case INT32, INT64, BOOLEAN -> {
                long[] values = file.longs(name);
                LongFunction<String> text = ofWhole(logical);
                return row -> values[row] == ParquetColumns.NULL ? "" : text.apply(values[row]);
            }
            default -> {
                Texts values = file.texts(name);
                if (type.getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.INT96) {
                    return row -> values.length(row) == 0 ? "" : legacyTimestamp(values, row);
                }
                if (logical instanceof DecimalLogicalTypeAnnotation decimal) {
                    return row -> values.length(row) == 0
                            ? ""
                            : scaled(new BigInteger(values.bytes(), values.starts()[row], values.length(row)), decimal);
                }
                return values::get;
            }
        }
    }

    private static LongFunction<String> ofWhole(@Nullable LogicalTypeAnnotation logical) {
        if (logical instanceof TimestampLogicalTypeAnnotation stamp) {
            String zone = stamp.isAdjustedToUTC() ? "Z" : "";
            return value ->
                    LocalDateTime.ofInstant(Time.instant(micros(value, stamp.getUnit())), ZoneOffset.UTC) + zone;
        }
        if (logical instanceof TimeLogicalTypeAnnotation time) {
            return value -> LocalTime.MIDNIGHT
                    .plusNanos(1000 * micros(value, time.getUnit()))
                    .toString();
        }
        if (logical instanceof DateLogicalTypeAnnotation) {
            return value -> LocalDate.ofEpochDay(value).toString();
        }
        if (logical instanceof DecimalLogicalTypeAnnotation decimal) {
            return value -> scaled(BigInteger.valueOf(value), decimal);
        }
        return Long::toString;
    }

    private static String scaled(BigInteger unscaled, DecimalLogicalTypeAnnotation decimal) {
        return new BigDecimal(unscaled, Math.min(MAX_SCALE, decimal.getScale())).toPlainString();
    }

    private static long micros(long value, LogicalTypeAnnotation.TimeUnit unit) {
        return switch (unit) {
            case MILLIS -> value * 1000;
            case MICROS -> value;
            case NANOS -> Math.floorDiv(value, 1000);
        };
    }

    /** Spark's default: the nanoseconds of the day, then the Julian day. */
    private static String legacyTimestamp(Texts values, int row) {
        ByteBuffer bytes = ByteBuffer.wrap(values.bytes(), values.starts()[row], values.length(row))
                .order(ByteOrder.LITTLE_ENDIAN);
        long ofDay = bytes.getLong() / 1000;
        return Time.instant(ofDay + (bytes.getInt() - JULIAN_DAY_OF_1970) * Time.MICROS_PER_DAY)
                .toString();
    }
}
