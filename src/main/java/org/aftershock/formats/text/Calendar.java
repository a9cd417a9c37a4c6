package org.aftershock.formats.text;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.aftershock.catalog.Time;

/** Dates and clock times as microseconds since 1970, on the proleptic Gregorian calendar with a year 0. */
public final class Calendar {
    /** The result for what is no time. */
    public static final long INVALID = Long.MIN_VALUE;

    private static final int MAX_YEAR = 9999;
    private static final long MICROS_PER_SECOND = 1_000_000;

    private Calendar() {}

    /** A month or day of 0 is unknown and counts as the first. A Julian leap day such as 29 February 1500 is 1 March. */
    public static long date(long year, long month, long day) {
        if (Math.abs(year) > MAX_YEAR || month < 0 || month > 12 || day < 0) {
            return INVALID;
        }
        Month named = Month.of((int) Math.max(1, month));
        if (day > named.length(Year.isLeap(year) || (year <= 1582 && year % 4 == 0))) {
            return INVALID;
        }
        return (LocalDate.of((int) year, named, 1).toEpochDay() + Math.max(1, day) - 1) * Time.MICROS_PER_DAY;
    }

    /** The time since midnight. Hour 24, minute 60 and seconds from 60 to 99 carry over. */
    public static long clock(long hour, long minute, double second) {
        boolean valid = hour >= 0 && hour <= 24 && minute >= 0 && minute <= 60 && second >= 0 && second < 100;
        return valid ? (hour * 60 + minute) * 60 * MICROS_PER_SECOND + Math.round(second * 1e6) : INVALID;
    }

    public static long sum(long date, long clock) {
        return date == INVALID || clock == INVALID ? INVALID : date + clock;
    }

    /** From numbers that must be whole, the second aside. */
    public static long of(double year, double month, double day, double hour, double minute, double second) {
        boolean whole = isWhole(year) && isWhole(month) && isWhole(day) && isWhole(hour) && isWhole(minute);
        return whole
                ? sum(date((long) year, (long) month, (long) day), clock((long) hour, (long) minute, second))
                : INVALID;
    }

    /** The fraction is of that year's own length. It is rounded to the millisecond, near a double's precision. */
    public static long decimalYear(double year) {
        if (!(Math.abs(year) < MAX_YEAR)) {
            return INVALID;
        }
        long whole = (long) Math.floor(year);
        long start = date(whole, 1, 1);
        return start + 1000 * Math.round((year - whole) * (date(whole + 1, 1, 1) - start) / 1000);
    }

    /** The time itself if it lies within the years that a date can name. */
    public static long checked(long micros) {
        return micros >= -377_705_116_800L * MICROS_PER_SECOND && micros < 253_402_300_800L * MICROS_PER_SECOND
                ? micros
                : INVALID;
    }

    /** A local time that a change of the clocks repeats or skips takes the offset from before the change. */
    public static long toUtc(long local, ZoneId zone) {
        if (local == INVALID) {
            return INVALID;
        }
        ZoneOffset offset = zone instanceof ZoneOffset fixed
                ? fixed
                : zone.getRules().getOffset(LocalDateTime.ofInstant(Time.instant(local), ZoneOffset.UTC));
        return local - offset.getTotalSeconds() * MICROS_PER_SECOND;
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e6;
    }
}
