package org.aftershock.forecast;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.aftershock.catalog.Time;
import org.aftershock.model.SimulatedFuture;

/**
 * Simulated catalogs as the rows under {@link CsepFiles#CATALOG_HEADER}, in ASCII. A forecast has many millions of rows, so their
 * digits are written straight into one buffer, which serves catalog after catalog. Numbers have up to six decimals.
 */
final class CsepRows {
    private static final int MOST_ROW_BYTES = 160;
    private static final int MILLION = 1_000_000;

    private static final VarHandle FOUR_BYTES = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

    /** The characters of 000 to 999, each in the three low bytes. */
    private static final int[] THREE_DIGITS = IntStream.range(0, 1000)
            .map(n -> (('0' + n / 100) << 16) | (('0' + n / 10 % 10) << 8) | ('0' + n % 10))
            .toArray();

    private byte[] bytes = new byte[0];
    private int size;

    /** The start of the last row's day, and its text. */
    private long midnight = Long.MIN_VALUE;

    private byte[] date = new byte[0];

    /** An empty catalog gets a row too, or the ensemble would shrink. An unknown depth is written as 0. */
    byte[] of(int number, SimulatedFuture events) {
        size = 0;
        if (events.size() == 0) {
            reserveRow();
            text((",,,,," + number + ",\n").getBytes(StandardCharsets.US_ASCII));
        }
        byte[] catalog = (number + ",").getBytes(StandardCharsets.US_ASCII);
        int id = 0;
        for (int i : events.timeOrder()) {
            reserveRow();
            decimal(events.longitudes()[i]);
            decimal(events.latitudes()[i]);
            decimal(events.magnitudes()[i]);
            time(events.times()[i]);
            decimal(Double.isNaN(events.depthsKm()[i]) ? 0 : events.depthsKm()[i]);
            text(catalog);
            whole(id++);
            bytes[size++] = '\n';
        }
        return Arrays.copyOf(bytes, size);
    }

    private void reserveRow() {
        if (size + MOST_ROW_BYTES > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size + (1 << 16));
        }
    }

    private void time(long micros) {
        if (!(micros >= midnight && micros < midnight + Time.MICROS_PER_DAY)) {
            long day = Math.floorDiv(micros, Time.MICROS_PER_DAY);
            midnight = day * Time.MICROS_PER_DAY;
            date = (LocalDate.ofEpochDay(day) + "T").getBytes(StandardCharsets.US_ASCII);
        }
        int seconds = (int) ((micros - midnight) / MILLION);
        text(date);
        digits(seconds / 3600, 2);
        bytes[size++] = ':';
        digits(seconds / 60 % 60, 2);
        bytes[size++] = ':';
        digits(seconds % 60, 2);
        fraction((int) ((micros - midnight) % MILLION));
        bytes[size++] = ',';
    }

    /** Zeros after the first decimal are left off the end. */
    private void decimal(double value) {
        long millionths = (long) (Math.abs(value) * MILLION + 0.5);
        if (value < 0 && millionths > 0) {
            bytes[size++] = '-';
        }
        whole((int) (millionths / MILLION));
        fraction((int) (millionths % MILLION));
        int end = size;
        while (bytes[end - 1] == '0' && bytes[end - 2] != '.') {
            end--;
        }
        bytes[end] = ',';
        size = end + 1;
    }

    private void fraction(int millionths) {
        bytes[size++] = '.';
        digits(millionths / 1000, 3);
        digits(millionths % 1000, 3);
    }

    private void whole(int value) {
        if (value < 1000) {
            digits(value, value < 10 ? 1 : value < 100 ? 2 : 3);
        } else {
            whole(value / 1000);
            digits(value % 1000, 3);
        }
    }

    /** The last digits of a number under 1000, written at one stroke. What it spills beyond them is written over later. */
    private void digits(int value, int count) {
        FOUR_BYTES.set(bytes, size, THREE_DIGITS[value] << (8 * (4 - count)));
        size += count;
    }

    private void text(byte[] text) {
        System.arraycopy(text, 0, bytes, size, text.length);
        size += text.length;
    }
}
