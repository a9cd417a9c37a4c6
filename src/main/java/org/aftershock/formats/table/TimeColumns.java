package org.aftershock.formats.table;

import static org.aftershock.formats.table.Header.ABSENT;

import java.io.Serializable;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Names;
import org.aftershock.formats.reader.ReadingRules;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.text.Calendar;
import org.aftershock.formats.text.DateOrder;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.Numbers;
import org.aftershock.formats.text.RowOrigin;
import org.aftershock.formats.text.TimeFormat;
import org.aftershock.formats.text.Timestamps;

/**
 * Where a table keeps the origin time, and in what form.
 *
 * @param stamp the column of a date or a whole timestamp; absent if the date is spread over numeric columns
 * @param clock the column of a time of day
 * @param parts the columns of year, month, day, day of the year, hour, minute and second
 * @param microsPerLag the unit of a time that counts from a mainshock, or 0 for a date
 */
record TimeColumns(
        int stamp,
        int clock,
        int[] parts,
        boolean decimalYears,
        TimeFormat numbers,
        TableZone zone,
        DateOrder order,
        double microsPerLag)
        implements Serializable {
    private static final List<Role> PARTS =
            List.of(Role.YEAR, Role.MONTH, Role.DAY, Role.DAY_OF_YEAR, Role.HOUR, Role.MINUTE, Role.SECOND);

    /** Judges by the values as well as the headings, since a column called "time" may hold almost anything. */
    static TimeColumns of(Header header, Sample sample, ReadingRules rules, List<String> warnings) {
        int time = header.cell(Role.TIME);
        int date = header.cell(Role.DATE);
        int[] parts = PARTS.stream().mapToInt(header::cell).toArray();
        TableZone zone = TableZone.of(header, sample, rules, warnings);
        boolean hasDay = header.has(Role.YEAR) && (header.has(Role.DAY) || header.has(Role.DAY_OF_YEAR));
        boolean hasClock = (date != ABSENT || hasDay) && sample.mostly(time, TimeColumns::isClock);
        int stamp = hasClock || time == ABSENT ? date : time;
        if (hasDay && (stamp == ABSENT || (header.has(Role.HOUR) && !sample.mostly(stamp, TimeColumns::isWritten)))) {
            stamp = ABSENT;
        }
        Set<Role> chosen =
                rules.columns() == null ? Set.of() : rules.columns().byRole().keySet();
        if (hasDay && stamp != ABSENT && !chosen.contains(Role.TIME) && !chosen.contains(Role.DATE)) {
            if (chosen.contains(Role.YEAR)) {
                stamp = ABSENT;
            } else {
                requireSameDates(header, sample, stamp);
            }
        }
        TimeFormat numbers = TimeFormat.AUTO;
        if (stamp != ABSENT && sample.mostly(stamp, (row, cell) -> !isWritten(row, cell))) {
            numbers = rules.timeFormat() != TimeFormat.AUTO
                    ? rules.timeFormat()
                    : guess(header.names().get(stamp), sample.numbers(stamp), sample.source(), warnings);
        }
        double[] years = stamp == ABSENT ? sample.numbers(parts[0]) : new double[0];
        if (years.length > 0 && Arrays.stream(years).allMatch(year -> year >= 0 && year < 100)) {
            throw sample.source().refusal("has years of two digits, whose century is unknown. Save it with four.");
        }
        boolean decimalYears = Arrays.stream(years).anyMatch(year -> year != Math.rint(year));
        if (stamp != ABSENT
                && !sample.mostly(stamp, (row, cell) -> !row.text(cell).contains(":"))) {
            Arrays.fill(parts, ABSENT);
        }
        TimeColumns found = new TimeColumns(
                stamp, hasClock ? time : ABSENT, parts, decimalYears, numbers, zone, rules.dateOrder(), 0);
        if (hasClock && stamp != ABSENT && numbers == TimeFormat.AUTO) {
            found.requireOneZone(header, sample, rules.zone() != null);
        }
        return hasClock ? found : found.withStrayClock(header, sample, warnings);
    }

    /** A date's own zone is lost when a clock is added, and a typed table's midnight in Tokyo even lies on the day before in UTC. */
    private void requireOneZone(Header header, Sample sample, boolean zoneIsSet) {
        Timestamps parser = newParser();
        long lost = Lists.count(sample.rows(), row -> {
            String date = row.text(stamp);
            if (!date.matches(zoneIsSet ? ".*:.*Z" : ".*:.*(Z|[+-]\\d\\d:?\\d\\d)")) {
                return false;
            }
            long own = parser.parse(row, stamp);
            long joined = parser.parse(row, stamp, clock);
            return own != Calendar.INVALID
                    && joined != Calendar.INVALID
                    && own % Time.MICROS_PER_DAY != 0
                    && Math.abs(joined - own) >= 60_000_000;
        });
        if (20 * lost > sample.rows().size()) {
            throw sample.source()
                    .refusal(
                            "has dates with a zone in '" + header.names().get(stamp)
                                    + "', and times of day without one in '"
                                    + header.names().get(clock)
                                    + "'. Join them into one column, or take the zone off the dates and set catalog.time_zone.");
        }
    }

    /** A time of day under an unusual heading must not be passed over, or every event would fall at midnight. */
    private TimeColumns withStrayClock(Header header, Sample sample, List<String> warnings) {
        if (parts[4] != ABSENT) {
            if (parts[5] == ABSENT || parts[6] == ABSENT) {
                warnings.add("no column of " + (parts[5] == ABSENT ? "minutes" : "seconds")
                        + " is found; if there is one, name it in catalog.columns");
            }
            return this;
        }
        Timestamps parser = new Timestamps(ZoneOffset.UTC, DateOrder.DAY_FIRST);
        TimeColumns inUtc = new TimeColumns(stamp, clock, parts, decimalYears, numbers, TableZone.UTC, order, 0);
        long[] times = sample.rows().stream()
                .mapToLong(row -> inUtc.read(row, parser, Numbers.POINT))
                .filter(time -> time != Calendar.INVALID)
                .toArray();
        if (times.length == 0 || Arrays.stream(times).anyMatch(time -> time % Time.MICROS_PER_DAY != 0)) {
            return this;
        }
        int stray = IntStream.range(0, header.names().size())
                .filter(cell -> !header.cells().containsValue(cell))
                .filter(cell -> sample.mostly(cell, (row, i) -> row.text(i).contains(":") && isClock(row, i)))
                .findFirst()
                .orElse(ABSENT);
        if (stray != ABSENT) {
            warnings.add("the column '" + header.names().get(stray)
                    + "' is read as the time of day; catalog.columns overrides this");
        } else if (times.length > 1) {
            warnings.add(
                    "the first rows have dates but no time of day; if a column holds it, name it in catalog.columns");
        }
        return new TimeColumns(stamp, stray, parts, decimalYears, numbers, zone, order, 0);
    }

    static TimeColumns ofLags(int cell, double microsPerLag) {
        return new TimeColumns(
                cell, ABSENT, new int[0], false, TimeFormat.AUTO, TableZone.UTC, DateOrder.AUTO, microsPerLag);
    }

    /** Whether the column holds numbers that are no kind of date. */
    static boolean holdsLags(String heading, Sample sample, int cell) {
        return sample.mostly(cell, (row, i) -> !isWritten(row, i))
                && likely(heading, sample.numbers(cell)) == TimeFormat.AUTO;
    }

    TimeColumns with(DateOrder inferred) {
        return new TimeColumns(stamp, clock, parts, decimalYears, numbers, zone, inferred, microsPerLag);
    }

    Timestamps newParser() {
        return new Timestamps(zone.zone(), order, zone.name());
    }

    long read(Fields row, Timestamps parser, byte mark) {
        if (microsPerLag > 0) {
            double micros = row.number(stamp, mark) * microsPerLag;
            return Math.abs(micros) < Time.FOREVER ? Math.round(micros) : Calendar.INVALID;
        }
        if (stamp == ABSENT) {
            return fromParts(row, parser, mark);
        }
        if (numbers == TimeFormat.AUTO && clock != ABSENT) {
            return parser.parse(row, stamp, clock);
        }
        if (numbers != TimeFormat.AUTO && clock != ABSENT) {
            return parser.onDate(numbers.micros(row, stamp, mark, ZoneOffset.UTC), row, clock);
        }
        if (numbers != TimeFormat.AUTO) {
            return numbers.micros(row, stamp, mark, zone.zone());
        }
        long time = parser.parse(row, stamp);
        return parts[4] == ABSENT ? time : Calendar.sum(time, clockFromParts(row, mark));
    }

    /** The cells that make up the time, for a message. */
    String text(Fields row) {
        return cells().mapToObj(row::text).collect(Collectors.joining(" "));
    }

    IntStream cells() {
        return IntStream.concat(IntStream.of(stamp), IntStream.concat(Arrays.stream(parts), IntStream.of(clock)))
                .filter(cell -> cell != ABSENT);
    }

    private long fromParts(Fields row, Timestamps parser, byte mark) {
        double year = row.number(parts[0], mark);
        if (parts[1] == ABSENT && parts[3] == ABSENT) {
            return Calendar.toUtc(Calendar.decimalYear(year), zone.zone());
        }
        double month = part(row, 1, mark);
        if (decimalYears) {
            // Late December can be rounded up into the next year.
            boolean roundedUp = month == 12 && part(row, 2, mark) > 12 && year - Math.floor(year) < 0.05;
            year = Math.floor(year) - (roundedUp ? 1 : 0);
        }
        long date = Calendar.of(year, month, part(row, 2, mark), 0, 0, 0);
        if (parts[1] == ABSENT) {
            double day = part(row, 3, mark);
            boolean valid = day >= 1 && day <= 366 && day == Math.rint(day);
            date = Calendar.sum(date, valid ? Time.micros(day - 1) : Calendar.INVALID);
        }
        return clock != ABSENT
                ? parser.onDate(date, row, clock)
                : Calendar.toUtc(Calendar.sum(date, clockFromParts(row, mark)), zone.zone());
    }

    private long clockFromParts(Fields row, byte mark) {
        return Calendar.of(1970, 1, 1, part(row, 4, mark), part(row, 5, mark), part(row, 6, mark));
    }

    private double part(Fields row, int part, byte mark) {
        double value = row.number(parts[part], mark);
        return Double.isNaN(value) && row.isMissing(parts[part]) ? 0 : value;
    }

    static boolean isClock(Fields row, int cell) {
        return Timestamps.utc().onDate(0, row, cell) != Calendar.INVALID;
    }

    /** Whether the cell is a written date, which may be digits run together, and not a count. */
    private static boolean isWritten(Fields row, int cell) {
        String text = row.text(cell);
        return Double.isNaN(row.number(cell))
                || (text.matches("(1[5-9]|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])(\\d{4}|\\d{6}([.,]\\d*)?)?")
                        && Timestamps.utc().parse(text) != Calendar.INVALID);
    }

    /** The form that the size of the numbers points to, or AUTO if they may be anything. */
    private static TimeFormat likely(String heading, double[] values) {
        double[] sizes = Arrays.stream(values).map(Math::abs).sorted().toArray();
        double typical = sizes.length == 0 ? 0 : sizes[sizes.length * 3 / 4];
        double low = sizes.length == 0 ? 0 : sizes[sizes.length / 100];
        String name = Role.plain(heading);
        if (typical < 2200 && (low >= 1000 || (name.contains("year") && !name.contains("years")))) {
            return TimeFormat.DECIMAL_YEAR;
        }
        if (typical >= 2e13) {
            return typical < 2e16 ? TimeFormat.EPOCH_MICROSECONDS : TimeFormat.EPOCH_NANOSECONDS;
        }
        if (typical >= 1e8) {
            return typical < 2e10 ? TimeFormat.EPOCH_SECONDS : TimeFormat.EPOCH_MILLISECONDS;
        }
        if (name.startsWith("date") && low > 2200 && typical < 60_000) {
            return TimeFormat.SPREADSHEET_DAYS;
        }
        return name.startsWith("date") && low > 600_000 && typical < 760_000 ? TimeFormat.MATLAB_DAYS : TimeFormat.AUTO;
    }

    private static TimeFormat guess(String heading, double[] values, RowOrigin source, List<String> warnings) {
        TimeFormat format = likely(heading, values);
        if (format == TimeFormat.AUTO) {
            throw source.refusal("has bare numbers in its column '" + heading + "' that name no date by themselves."
                    + " If they are days since a mainshock, it is one sequence: use 'aftershock fit'. "
                    + plausible(values));
        }
        warnings.add("the numbers in the column '" + heading + "' are read as " + Names.of(format)
                + "; catalog.time_format overrides this");
        return format;
    }

    /** A written date and a date in parts must be the same day, unless the written one names its zone. */
    private static void requireSameDates(Header header, Sample sample, int stamp) {
        List<Fields> differing = Lists.where(sample.rows(), row -> {
            long parts = Calendar.of(
                    row.number(header.cell(Role.YEAR)),
                    row.number(header.cell(Role.MONTH)),
                    row.number(header.cell(Role.DAY)),
                    0,
                    0,
                    0);
            long[] written = Stream.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST)
                    .mapToLong(order -> new Timestamps(ZoneOffset.UTC, order).parse(row, stamp))
                    .filter(time -> time != Calendar.INVALID)
                    .toArray();
            long latest = parts + Time.MICROS_PER_DAY - (row.text(stamp).contains(":") ? 0 : 1);
            return parts != Calendar.INVALID
                    && written.length > 0
                    && !row.text(stamp).matches(".*:.*([A-LN-Z]|[+-]\\d\\d:?\\d\\d)")
                    && Arrays.stream(written).noneMatch(time -> time >= parts && time <= latest);
        });
        if (20 * differing.size() > sample.rows().size()
                && !header.names().get(stamp).matches("(?i).*(utc|gmt).*")) {
            Fields row = differing.get(0);
            throw sample.source()
                    .refusal("has two dates that disagree: " + header.names().get(stamp) + " is " + row.text(stamp)
                            + " where "
                            + Stream.of(Role.YEAR, Role.MONTH, Role.DAY)
                                    .map(role -> header.name(role) + " is " + row.text(header.cell(role)))
                                    .collect(Collectors.joining(", "))
                            + ". Choose with --set 'catalog.columns={year: " + header.name(Role.YEAR)
                            + "}' or --set 'catalog.columns={"
                            + (stamp == header.cell(Role.TIME) ? "time" : "date") + ": "
                            + header.names().get(stamp) + "}'.");
        }
    }

    /** The formats under which the numbers fall from 1900 to next year, each with the first time that it gives. */
    private static String plausible(double[] values) {
        long latest = Time.micros(Instant.now()) + Time.micros(Time.DAYS_PER_YEAR);
        List<String> offers = new ArrayList<>();
        for (TimeFormat format : TimeFormat.values()) {
            LongSummaryStatistics times = Arrays.stream(values)
                    .mapToLong(value -> micros(format, value))
                    .summaryStatistics();
            if (values.length > 0
                    && times.getMin() > Time.startOfYear(1901)
                    && times.getMax() < latest
                    && (times.getMin() < -Time.micros(30.0) || times.getMax() > Time.micros(Time.DAYS_PER_YEAR))) {
                offers.add(Names.of(format) + " (" + Time.instant(micros(format, values[0])) + ")");
            }
        }
        return offers.isEmpty()
                ? "No catalog.time_format makes them dates since 1900."
                : "Otherwise set catalog.time_format to the one that gives the first event its right time: "
                        + String.join(" or ", offers) + ".";
    }

    private static long micros(TimeFormat format, double value) {
        return format.micros(Fields.of(List.of(Double.toString(value))), 0, Numbers.POINT, ZoneOffset.UTC);
    }
}
