package org.aftershock.ingest.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.store.parquet.ParquetColumns;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.Float16LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.UUIDLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/** The values of a Parquet column as the text that a table would hold, so that one set of rules reads both. */
final class ParquetCells {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;
    private static final int MAX_SCALE = 100;
    private static final Pattern READABLE =
            Pattern.compile("STRING|ENUM|JSON|UUID|INTEGER|DECIMAL|FLOAT16|DATE|TIME|UNKNOWN");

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
                BitSet nulls = new BitSet();
                long[] values = file.longs(name, nulls);
                LongFunction<String> text = ofWhole(logical);
                return row -> nulls.get(row) ? "" : text.apply(values[row]);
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
                if (logical instanceof UUIDLogicalTypeAnnotation) {
                    return row ->
                            values.length(row) == 0 ? "" : type.stringifier().stringify(binary(values, row));
                }
                if (logical instanceof Float16LogicalTypeAnnotation) {
                    return row -> values.length(row) == 0
                            ? ""
                            : shortestHalf(Float.parseFloat(type.stringifier().stringify(binary(values, row))));
                }
                return logical == null ? row -> textOrHex(values, row) : values::get;
            }
        }
    }

    /** Whether the values are numbers, times or text, and not such things as intervals, shapes or documents. */
    static boolean canRead(PrimitiveType type) {
        LogicalTypeAnnotation logical = type.getLogicalTypeAnnotation();
        return logical == null || READABLE.matcher(logical.toString()).lookingAt();
    }

    private static Binary binary(Texts values, int row) {
        return Binary.fromConstantByteArray(values.bytes(), values.starts()[row], values.length(row));
    }

    /** Old writers leave strings unmarked. Other bytes, such as a hash, would lose their differences as text. */
    private static String textOrHex(Texts values, int row) {
        String text = values.get(row);
        return text.chars().anyMatch(c -> c == '\uFFFD' || (c < ' ' && !Character.isWhitespace(c)))
                ? HexFormat.of().formatHex(binary(values, row).getBytes())
                : text;
    }

    /** The shortest decimal that rounds to this 16-bit float, so that a magnitude of 6.4 is not read as 6.398. */
    private static String shortestHalf(float value) {
        if (!Float.isFinite(value)) {
            return Float.isNaN(value) ? "" : Float.toString(value);
        }
        double halfStep = Math.scalb(1.0, Math.max(-14, Math.getExponent(value)) - 11);
        for (int decimals = 0; ; decimals++) {
            BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
            if (Math.abs(rounded.doubleValue() - value) < halfStep) {
                return rounded.toPlainString();
            }
        }
    }

    private static LongFunction<String> ofWhole(@Nullable LogicalTypeAnnotation logical) {
        if (logical instanceof IntLogicalTypeAnnotation whole && !whole.isSigned()) {
            return value -> Long.toUnsignedString(whole.getBitWidth() == 64 ? value : value & 0xFFFF_FFFFL);
        }
        if (logical instanceof TimestampLogicalTypeAnnotation stamp) {
            String zone = stamp.isAdjustedToUTC() ? "Z" : "";
            return value -> LocalDateTime.ofInstant(instant(value, stamp.getUnit()), ZoneOffset.UTC) + zone;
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

    private static Instant instant(long value, LogicalTypeAnnotation.TimeUnit unit) {
        return unit == LogicalTypeAnnotation.TimeUnit.MILLIS
                ? Instant.ofEpochMilli(value)
                : Time.instant(micros(value, unit));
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
