package org.aftershock.formats.text;

import static org.aftershock.formats.text.Calendar.INVALID;

import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Names;

/**
 * Reads written dates and times: year first, year last, with a month's name, or run together, then an optional clock
 * time and zone. It remembers what the dates showed of their order. One instance serves one thread.
 */
public final class Timestamps {
    private static final List<String> MONTHS = Lists.map(List.of(Month.values()), Names::of);
    /** The first letters of the months that differ in Spanish, Portuguese, Italian, Indonesian or German. */
    private static final Map<String, Integer> OTHER_MONTHS = Stream.of(
                    "ene 1,gen 1,jan 1,feb 2,fev 2,mar 3,abr 4,apr 4,may 5,mag 5,mai 5,mei 5,jun 6,giu 6,jul 7,lug 7,ago 8,agu 8,agt 8,set 9,sep 9,oct 10,ott 10,okt 10,out 10,nov 11,dic 12,des 12,dez 12"
                            .split(",", -1))
            .collect(Collectors.toMap(entry -> entry.substring(0, 3), entry -> Integer.valueOf(entry.substring(4))));

    private static final long MICROS_PER_MINUTE = 60_000_000L;

    private final ZoneId zone;
    private final String zoneName;
    private final DateOrder order;
    private final Cursor text = new Cursor();
    private long offset;
    private DateEvidence evidence = DateEvidence.NONE;

    /** What a date with the year last shows about the order of its day and month. */
    public enum DateEvidence {
        NONE,
        DAY_FIRST,
        MONTH_FIRST,
        EITHER,
        SHORT_YEAR
    }

    public Timestamps(ZoneId zone, DateOrder order) {
        this(zone, order, "");
    }

    /** The name is an abbreviation of several meanings that here stands for the given zone. */
    public Timestamps(ZoneId zone, DateOrder order, String zoneName) {
        this.zoneName = zoneName;
        this.zone = zone;
        this.order = order;
    }

    public static Timestamps utc() {
        return new Timestamps(ZoneOffset.UTC, DateOrder.AUTO);
    }

    /** What the last date read showed. */
    public DateEvidence evidence() {
        return evidence;
    }

    public long parse(String written) {
        return parse(Fields.of(List.of(written)), 0);
    }

    /** A date with or without a time of day, in UTC, or {@link Calendar#INVALID}. */
    public long parse(Fields row, int cell) {
        if (row.isInstant(cell)) {
            return Calendar.checked(row.instant(cell));
        }
        text.moveTo(row, cell);
        long date = date();
        if (date == INVALID) {
            return INVALID;
        }
        offset = INVALID;
        text.skipAny(" T_,-");
        return inUtc(Calendar.sum(date, text.atEnd() || (text.take('Z') && zoned(0)) ? 0 : clock()));
    }

    /** A date in one cell and a time of day in another. An empty time is midnight, and a whole timestamp wins. */
    public long parse(Fields row, int dateCell, int clockCell) {
        if (row.isMissing(clockCell)) {
            return parse(row, dateCell);
        }
        text.moveTo(row, dateCell);
        long time = onDate(date(), row, clockCell);
        return time != INVALID || text.length() < "2000-1-1 0:00".length() ? time : parse(row, clockCell);
    }

    /** The time of day in a cell, on a date that was read already. */
    public long onDate(long date, Fields row, int clockCell) {
        text.moveTo(row, clockCell);
        offset = INVALID;
        return inUtc(Calendar.sum(date, row.isMissing(clockCell) ? 0 : clock()));
    }

    private long inUtc(long local) {
        if (local == INVALID || !text.atEnd()) {
            return INVALID;
        }
        return Calendar.checked(offset == INVALID ? Calendar.toUtc(local, zone) : local - offset);
    }

    private long date() {
        evidence = DateEvidence.NONE;
        if (text.atLetter()) {
            return dateAfterWord();
        }
        boolean negative = text.take('-');
        long first = text.number(8);
        int digits = text.digits();
        if (digits == 8 && !negative) {
            return Calendar.date(first / 10_000, first / 100 % 100, first % 100);
        }
        if (digits == 0 || !text.skipDateMark()) {
            return INVALID;
        }
        boolean named = text.atLetter();
        long second = named ? month(text.word()) : text.number(2);
        boolean yearFirst = negative || digits > 2;
        if (second < 0 || !text.skipDateMark()) {
            boolean monthOnly = yearFirst && text.atEnd() && text.digits() == 2 && text.before(3) == '-';
            return monthOnly ? Calendar.date(negative ? -first : first, second, 1) : INVALID;
        }
        long third = text.number(yearFirst ? 2 : 4);
        text.skipWide();
        if (third < 0) {
            return INVALID;
        }
        if (yearFirst) {
            return Calendar.date(negative ? -first : first, second, third);
        }
        return named ? yearLast(third, second, first) : dayAndMonth(first, second, third);
    }

    /** As in "Jan 2, 1965" and "Sat, 2 Jan 1965". */
    private long dateAfterWord() {
        String word = text.word();
        text.skipAny(" ,.-");
        if (word.matches("(mon|tue|wed|thu|fri|sat|sun)[a-z]*") && !text.atEnd()) {
            if (!text.atLetter()) {
                return date();
            }
            word = text.word();
            text.skipAny(" .");
        }
        long day = text.number(2);
        text.skipAny(" ,-");
        long year = text.number(4);
        return day < 0 || year < 0 || month(word) < 0 ? INVALID : yearLast(year, month(word), day);
    }

    private long dayAndMonth(long first, long second, long year) {
        if (first != second && Math.min(first, second) <= 12 && Math.max(first, second) <= 31) {
            evidence =
                    first > 12 ? DateEvidence.DAY_FIRST : second > 12 ? DateEvidence.MONTH_FIRST : DateEvidence.EITHER;
        }
        boolean dayFirst = order == DateOrder.AUTO ? first > 12 : order == DateOrder.DAY_FIRST;
        long date = dayFirst ? yearLast(year, second, first) : yearLast(year, first, second);
        return order == DateOrder.AUTO && evidence == DateEvidence.EITHER ? INVALID : date;
    }

    private long yearLast(long year, long month, long day) {
        if (text.digits() <= 2) {
            evidence = DateEvidence.SHORT_YEAR;
            return INVALID;
        }
        return Calendar.date(year, month, day);
    }

    private static long month(String word) {
        for (int i = 0; i < MONTHS.size(); i++) {
            if (word.length() >= 3 && MONTHS.get(i).startsWith(word)) {
                return i + 1L;
            }
        }
        return word.length() < 3 ? -1 : OTHER_MONTHS.getOrDefault(word.substring(0, 3), -1);
    }

    private long clock() {
        long hour = text.number(6);
        long minute;
        double second = 0;
        if (text.digits() == 6) {
            second = hour % 100 + text.fraction();
            minute = hour / 100 % 100;
            hour /= 10_000;
        } else if (text.digits() == 4 && text.followsDigits(8)) {
            minute = hour % 100;
            hour /= 100;
        } else {
            minute = text.skipClockMark() ? text.number(2) : -1;
            if (text.skipClockMark()) {
                second = text.number(2);
                second += second < 0 ? 0 : text.fraction();
            }
        }
        text.skipWide();
        text.skipAny(" ");
        if (text.atEnd() || (text.length() - text.position() == 1 && text.take('Z') && zoned(0))) {
            return Calendar.clock(hour, minute, second);
        }
        return Calendar.clock(hourAfterSuffixes(hour), minute, second);
    }

    /** Reads AM or PM and the zone. The hour is negative if they make no sense. */
    private long hourAfterSuffixes(long writtenHour) {
        long hour = writtenHour;
        String word = text.word();
        if (word.equals("am") || word.equals("pm")) {
            hour = hour < 0 || hour > 12 ? -1 : hour % 12 + (word.equals("pm") ? 12 : 0);
            text.skipAny(" ");
            word = text.word();
        }
        if (ZoneNames.hoursEast(word).size() == 1) {
            zoned(Math.round(60 * ZoneNames.hoursEast(word).get(0)));
        } else if (!word.isEmpty() && !word.equals(zoneName)) {
            hour = -1;
        }
        boolean west = text.take('-');
        if (west || text.take('+')) {
            long hours = text.number(2);
            text.take(':');
            long minutes = Math.max(0, text.number(2));
            zoned((west ? -1 : 1) * (60 * hours + minutes));
            return hours < 0 || hours > 18 || minutes > 59 ? -1 : hour;
        }
        return hour;
    }

    private boolean zoned(long minutesEast) {
        offset = minutesEast * MICROS_PER_MINUTE;
        return true;
    }
}
