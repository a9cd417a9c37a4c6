package org.aftershock.formats.text;

import java.time.ZoneId;

/** What a time means when it is written as one number. */
public enum TimeFormat {
    /** Found from the column. As the result of that search, it means that times are not bare numbers. */
    AUTO,
    DECIMAL_YEAR,
    EPOCH_SECONDS,
    EPOCH_MILLISECONDS,
    EPOCH_MICROSECONDS,
    EPOCH_NANOSECONDS,
    /** Days since 1 January 1970. */
    EPOCH_DAYS,
    /** Days since 30 December 1899. */
    SPREADSHEET_DAYS,
    /** Days since the start of year 0, whose first day is 1. */
    MATLAB_DAYS;

    /** The time in UTC, or {@link Calendar#INVALID}. The zone serves the forms that count on a local calendar. */
    public long micros(Fields row, int cell, byte decimalMark, ZoneId zone) {
        double value = row.number(cell, decimalMark);
        if (!(Math.abs(value) < 1e20)) {
            return Calendar.INVALID;
        }
        return switch (this) {
            case AUTO -> Calendar.INVALID;
            case DECIMAL_YEAR -> Calendar.toUtc(Calendar.decimalYear(value), zone);
            case EPOCH_SECONDS -> Calendar.checked(Math.round(value * 1e6));
            case EPOCH_MILLISECONDS -> Calendar.checked(Math.round(value * 1e3));
            case EPOCH_MICROSECONDS -> Calendar.checked(Math.round(value));
            case EPOCH_NANOSECONDS -> Calendar.checked(Math.round(value / 1e3));
            case EPOCH_DAYS -> days(value, zone);
            case SPREADSHEET_DAYS -> days(value - 25_569, zone);
            case MATLAB_DAYS -> days(value - 719_529, zone);
        };
    }

    private static long days(double sinceEpoch, ZoneId zone) {
        return Math.abs(sinceEpoch) < 2e6
                ? Calendar.toUtc(1000 * Math.round(sinceEpoch * 86_400_000), zone)
                : Calendar.INVALID;
    }
}
