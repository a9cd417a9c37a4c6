package org.aftershock.formats.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.formats.reader.ColumnChoice;
import org.aftershock.formats.reader.EventReader;
import org.aftershock.formats.reader.ReadingRules;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.RowOrigin;
import org.aftershock.formats.text.TextSource;
import org.aftershock.formats.text.TimeFormat;
import org.jspecify.annotations.Nullable;

/**
 * A table of one aftershock sequence that has no coordinates.
 *
 * @param layout puts every event at latitude and longitude 0
 * @param holdsLags whether times count from the mainshock; otherwise they are dates
 * @param assumesDays whether they are lags whose heading names no unit
 */
public record SequenceTable(Layout layout, boolean holdsLags, boolean assumesDays) {
    private static final Pattern LAG = Pattern.compile("(t|dt|deltat|times?|lags?|elapsed(?:time)?|delay|timelag)?"
            + "(?:(?:since|after|from)(?:the)?mainshock)?(?:in)?"
            + "(?<unit>days?|d|hours?|hrs?|h|minutes|min|seconds|secs?|s|years|yrs?)?(?:(?:since|after|from)\\w*)?");

    /** A file's table, and the reader of its rows. */
    public record InFile(SequenceTable table, EventReader reader) {}

    /** Empty if the table is a catalog with dates and places, or no table at all. */
    public static Optional<InFile> of(TextSource source, ReadingRules rules, List<String> warnings) throws IOException {
        TableHead table = TableHead.of(source, headings -> score(headings, rules));
        Sample sample = new Sample(source, table.rows());
        ColumnChoice choice = rules.columns();
        List<String> names = choice != null && !choice.inOrder().isEmpty()
                ? choice.inOrder()
                : isTitle(table, choice) ? bareNames(table, sample) : TableFormat.aligned(table, rules);
        Optional<SequenceTable> found = of(names, sample, rules, warnings);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        TableReader reader = TableFormat.reader("sequence", found.get().layout, table, choice);
        return Optional.of(new InFile(found.get(), reader.withDateOrder(source, rules.dateOrder())));
    }

    /** The same for a typed table with these headings and this sample of rows. */
    public static Optional<SequenceTable> of(
            List<String> headings, List<Fields> rows, RowOrigin source, ReadingRules rules, List<String> warnings) {
        return of(headings, new Sample(source, rows), rules, warnings)
                .map(table -> new SequenceTable(
                        table.layout.withDateOrder(rows, source, rules), table.holdsLags, table.assumesDays));
    }

    private static Optional<SequenceTable> of(
            List<String> names, Sample sample, ReadingRules rules, List<String> warnings) {
        ColumnChoice choice = rules.columns();
        Header header = Header.of(names, choice);
        int lag = rules.timeFormat() == TimeFormat.AUTO ? lagColumn(header, sample, choice) : Header.ABSENT;
        boolean dated = !header.missing().contains(Role.TIME);
        if (lag == Header.ABSENT && (!dated || header.has(Role.LATITUDE))) {
            return Optional.empty();
        }
        header.requireChosen(choice, sample.source());
        List<String> rivals = IntStream.range(0, names.size())
                .filter(cell -> cell != lag && isLag(header, sample, cell))
                .mapToObj(names::get)
                .toList();
        if (lag != Header.ABSENT
                && !rivals.isEmpty()
                && (choice == null || !choice.byRole().containsKey(Role.TIME))) {
            warnings.add(ColumnDoubts.choice(names.get(lag), rivals, Role.TIME));
        }
        TimeColumns time = lag == Header.ABSENT
                ? TimeColumns.of(header, sample, rules, warnings)
                : TimeColumns.ofLags(lag, microsPerUnit(names.get(lag)));
        Header placeless = header.without(Role.LATITUDE).without(Role.LONGITUDE).without(Role.DEPTH);
        byte mark = sample.decimalMark(lag, header.cell(Role.MAGNITUDE));
        return Optional.of(new SequenceTable(
                new Layout(placeless, time, mark),
                lag != Header.ABSENT,
                lag != Header.ABSENT && unit(names.get(lag)).isEmpty()));
    }

    private static int score(List<String> headings, ReadingRules rules) {
        Header header = Header.of(headings, TableFormat.byName(rules.columns()));
        boolean timed =
                !header.missing().contains(Role.TIME) || headings.stream().anyMatch(SequenceTable::namesLags);
        return TableFormat.score(header) + (timed ? 2 : 0);
    }

    /** A title can hold the word "days" too, but it has not one word for each column. */
    private static boolean isTitle(TableHead table, @Nullable ColumnChoice choice) {
        return table.headings().isEmpty()
                || (table.headings().size() > BareColumns.usualWidth(table)
                        && Header.of(table.headings(), choice).cells().size() < 2);
    }

    private static boolean namesLags(String heading) {
        String plain = Role.plain(heading);
        return !plain.isEmpty() && LAG.matcher(plain).matches();
    }

    /** A column of plain counts, unless the table also has full dates and times. */
    private static int lagColumn(Header header, Sample sample, @Nullable ColumnChoice choice) {
        int time = header.cell(Role.TIME);
        if (time != Header.ABSENT) {
            return TimeColumns.holdsLags(header.name(Role.TIME), sample, time) ? time : Header.ABSENT;
        }
        if ((header.has(Role.YEAR) && header.has(Role.HOUR))
                || (choice != null && choice.byRole().containsKey(Role.DATE))) {
            return Header.ABSENT;
        }
        return IntStream.range(0, header.names().size())
                .filter(cell -> isLag(header, sample, cell))
                .findFirst()
                .orElse(Header.ABSENT);
    }

    private static boolean isLag(Header header, Sample sample, int cell) {
        return namesLags(header.names().get(cell))
                && (!header.has(Role.YEAR) || !header.cells().containsValue(cell))
                && TimeColumns.holdsLags(header.names().get(cell), sample, cell);
    }

    private static Optional<String> unit(String heading) {
        Matcher lag = LAG.matcher(Role.plain(heading));
        return lag.matches() ? Optional.ofNullable(lag.group("unit")) : Optional.empty();
    }

    /** Days, unless the heading names another unit. */
    public static double microsPerUnit(String heading) {
        return switch (unit(heading).orElse("days").charAt(0)) {
            case 's' -> 1e6;
            case 'm' -> 60e6;
            case 'h' -> 3600e6;
            case 'y' -> Time.DAYS_PER_YEAR * Time.MICROS_PER_DAY;
            default -> Time.MICROS_PER_DAY;
        };
    }

    /** Time comes first and magnitude second, unless only the second column is in order. */
    private static List<String> bareNames(TableHead table, Sample sample) {
        int width = BareColumns.usualWidth(table);
        if (width >= 2
                && width <= 3
                && sample.mostly(1, (row, cell) -> row.text(cell).contains(":"))) {
            return List.of("date", "time", "magnitude").subList(0, width);
        }
        if (width == 0 || width > 3) {
            return List.of();
        }
        double[] first = sample.numbers(0);
        boolean numbered = width > 1
                && first.length > 2
                && isRising(sample.numbers(1))
                && IntStream.range(1, first.length).allMatch(i -> first[i] == first[i - 1] + 1);
        if (numbered) {
            return List.of("skip", "time", "magnitude").subList(0, width);
        }
        if (width == 2 && first.length > 10 && !isRising(first) && isRising(sample.numbers(1))) {
            return List.of("magnitude", "time");
        }
        return width == 3 ? List.of() : List.of("time", "magnitude").subList(0, width);
    }

    /** Nearly always upwards, which magnitudes never are, even when sorted: most of their steps are zero. */
    private static boolean isRising(double[] values) {
        int rises = Rows.where(values.length, i -> i > 0 && values[i] > values[i - 1]).length;
        return 10L * rises >= 9L * (values.length - 1);
    }
}
