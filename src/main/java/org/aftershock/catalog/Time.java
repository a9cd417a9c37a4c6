package org.aftershock.catalog;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import org.aftershock.contract.BadSetting;

/** Conversions of event times, which are microseconds since 1970 on the proleptic Gregorian calendar, in UTC. */
public final class Time {
    public static final double DAYS_PER_YEAR = 365.25;
    public static final long MICROS_PER_DAY = 86_400_000_000L;

    /** About 36,000 years: longer than any catalog, and safe to add to any event's time. */
    public static final long FOREVER = 1L << 60;

    private Time() {}

    public static double days(long micros) {
        return micros / (double) MICROS_PER_DAY;
    }

    /** The longest whole lag that a window of this many days holds. */
    public static long micros(double days) {
        return (long) Math.min(FOREVER, Math.floor(days * MICROS_PER_DAY));
    }

    public static long micros(Instant instant) {
        return instant.getEpochSecond() * 1_000_000 + instant.getNano() / 1000;
    }

    public static Instant instant(long micros) {
        return Instant.ofEpochSecond(Math.floorDiv(micros, 1_000_000L), Math.floorMod(micros, 1_000_000L) * 1000);
    }

    /** The calendar year, in UTC. */
    public static int year(long micros) {
        return LocalDate.ofEpochDay(Math.floorDiv(micros, MICROS_PER_DAY)).getYear();
    }

    /** The days of UTC that hold one of the times. */
    public static int distinctDays(long[] times) {
        return (int) Arrays.stream(times)
                .map(time -> Math.floorDiv(time, MICROS_PER_DAY))
                .distinct()
                .count();
    }

    /** The calendar year, and the share of it that has passed. */
    public static double decimalYear(long micros) {
        int year = year(micros);
        return year + (double) (micros - startOfYear(year)) / (double) (startOfYear(year + 1) - startOfYear(year));
    }

    public static long startOfYear(int year) {
        return startOfMonth(year, 1);
    }

    /** January is 1. */
    public static long startOfMonth(int year, int month) {
        return LocalDate.of(year, month, 1).toEpochDay() * MICROS_PER_DAY;
    }

    /** Reads the zone that a setting names. */
    public static ZoneId zone(String key, String name) {
        try {
            return ZoneId.of(name.equals("JST") ? "+09:00" : name).normalized();
        } catch (DateTimeException e) {
            throw new BadSetting(key, "must be a zone such as UTC, Asia/Tokyo or +09:00, not '" + name + "'");
        }
    }

    /** The shortest text that {@link #parse} reads as this time. */
    public static String brief(Instant time) {
        return time.toString().replaceFirst("(-01-01)?T00:00:00Z", "");
    }

    /** Reads a setting: a year, a date, or a date and time, in UTC unless it carries an offset. */
    public static Instant parse(String text) {
        String iso = text.strip().replace(' ', 'T');
        try {
            if (iso.matches("-?\\d{1,4}")) {
                return LocalDate.of(Integer.parseInt(iso), 1, 1).atStartOfDay().toInstant(ZoneOffset.UTC);
            }
            if (!iso.contains("T")) {
                return LocalDate.parse(iso).atStartOfDay().toInstant(ZoneOffset.UTC);
            }
            return iso.matches(".*T.*[Z+-].*")
                    ? OffsetDateTime.parse(iso).toInstant()
                    : LocalDateTime.parse(iso).toInstant(ZoneOffset.UTC);
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(
                    "must be a time such as 1992, 1992-06-28 or 1992-06-28T11:57:34Z, not '" + text + "'", e);
        }
    }
}
