package org.aftershock.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.contract.UserError;
import org.aftershock.formats.reader.RawEvent;
import org.aftershock.formats.reader.ReadingRules;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.text.DateOrder;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.TextSource;
import org.aftershock.formats.text.TimeFormat;
import org.aftershock.formats.text.Timestamps;

/**
 * Infers the columns of a table that has no header. A known layout is taken only when the values fit it better than any
 * other.
 */
final class BareColumns {
    private static final String SIX = "year month day hour minute second ";

    /** A name for the user, the columns in order, and how many of the last may be missing. */
    private record Known(String name, List<String> columns, int optional) {
        Known(String name, String columns, int optional) {
            this(name, List.of(columns.split(" ", -1)), optional);
        }
    }

    private static final List<Known> LAYOUTS = layouts();

    private BareColumns() {}

    static boolean isLayout(String name) {
        return !name.equals("csv") && LAYOUTS.stream().anyMatch(known -> known.name.equals(name));
    }

    static TableReader recognise(
            String wanted, TableHead table, TextSource source, ReadingRules rules, List<String> warnings) {
        int width = usualWidth(table);
        List<Known> best = new ArrayList<>();
        long mostFitting = Math.max(1, (table.rows().size() + 1) / 2);
        for (Known known : LAYOUTS) {
            if (width < known.columns.size() - known.optional || (isLayout(wanted) && !known.name.equals(wanted))) {
                continue;
            }
            long fitting = fittingRows(header(known, width), table, source, rules);
            if (fitting > mostFitting) {
                best.clear();
                mostFitting = fitting;
            }
            if (fitting == mostFitting) {
                best.add(known);
            }
        }
        if (best.size() != 1) {
            throw source.refusal(whyNot(best, table, width, source, rules));
        }
        Known known = best.get(0);
        Header header = header(known, width);
        Sample sample = new Sample(source, table.rows());
        if (ColumnDoubts.looksLikeErrors(sample.numbers(header.cell(Role.MAGNITUDE)))) {
            requireNoLaterMagnitudes(header, width, sample, rules);
        }
        warnings.add("there is no header, and the columns are read as " + String.join(", ", header.names())
                + "; catalog.columns overrides this");
        return reader(known.name, header, table, source, rules, warnings);
    }

    static TableReader reader(
            String name, Header header, TableHead table, TextSource source, ReadingRules rules, List<String> warnings) {
        Layout layout = Layout.of(header, new Sample(source, table.rows()), rules, warnings);
        int usual = Math.max(header.names().size(), usualWidth(table));
        boolean even = table.rows().stream().filter(row -> row.size() != usual).count() * 10
                <= table.rows().size();
        boolean fixed = even || usual == header.names().size();
        return new TableReader(
                name,
                layout,
                table.separator(),
                table.firstLine(),
                fixed ? usual : header.names().size(),
                fixed ? usual : Integer.MAX_VALUE,
                table.titles(),
                rules.columns());
    }

    /** A residual or an error often stands between the depth and the magnitude. */
    private static void requireNoLaterMagnitudes(Header header, int width, Sample sample, ReadingRules rules) {
        for (int cell = header.names().size(); cell < width; cell++) {
            if (ColumnDoubts.looksLikeMagnitudes(sample.numbers(cell))) {
                List<String> names = new ArrayList<>(header.names());
                names.set(header.cell(Role.MAGNITUDE), "skip");
                names.addAll(Collections.nCopies(cell - names.size(), "skip"));
                names.add("magnitude");
                throw sample.source()
                        .refusal("has no header, and its column " + (header.cell(Role.MAGNITUDE) + 1)
                                + " looks more like a residual than a magnitude. " + offer(names, sample, rules)
                                + " If that is wrong, give the right list.");
            }
        }
    }

    /** A list of columns to try, with the first event as it would then be read. */
    private static String offer(List<String> names, Sample sample, ReadingRules rules) {
        Layout layout = Layout.of(Header.of(names, null), sample, rules, new ArrayList<>())
                .with(rules.dateOrder() == DateOrder.AUTO ? DateOrder.DAY_FIRST : rules.dateOrder());
        RawEvent event = new RawEvent();
        return "With --set 'catalog.columns=[" + String.join(", ", names) + "]' the first event is "
                + (sample.rows().stream().anyMatch(row -> layout.parse(row, layout.newTimeParser(), event) == null)
                        ? "M " + event.magnitude + " at " + Time.instant(event.time) + ", latitude " + event.latitude
                                + ", longitude " + event.longitude + ", depth " + event.depth + "."
                        : "unreadable until catalog.date_order is set.");
    }

    private static String whyNot(
            List<Known> fitting, TableHead table, int width, TextSource source, ReadingRules rules) {
        if (fitting.size() > 1) {
            return "has no header, and its columns fit more than one layout. "
                    + fitting.stream()
                            .limit(4)
                            .map(known -> offer(header(known, width).names(), new Sample(source, table.rows()), rules))
                            .collect(Collectors.joining(" "));
        }
        if (width <= 2
                && !table.rows().isEmpty()
                && !Double.isNaN(table.rows().get(0).number(0))) {
            return "has only " + width + (width == 1 ? " column" : " columns") + " of numbers, so no places."
                    + " If they are days since a mainshock, it is one sequence: use 'aftershock fit'.";
        }
        return "is in no known catalog format: no line names a time, a latitude, a longitude and a magnitude, and its"
                + " values fit no known layout. If it is a table, give the numbers of its columns with"
                + " --set 'catalog.columns={time: N, latitude: N, longitude: N, depth: N, magnitude: N}', or date, year and so on for a time in parts."
                + table.rows().stream()
                        .limit(1)
                        .map(row -> " Its first row has "
                                + Header.listed(Lists.of(row.size(), i -> (i + 1) + ": " + row.text(i)))
                                        .replaceAll("\\p{Cntrl}", "?")
                                + ".")
                        .collect(Collectors.joining());
    }

    static int usualWidth(TableHead table) {
        int[] widths = table.rows().stream().mapToInt(Fields::size).sorted().toArray();
        return widths.length == 0 ? 0 : widths[widths.length / 2];
    }

    private static Header header(Known known, int width) {
        return Header.of(known.columns.subList(0, Math.min(width, known.columns.size())), null);
    }

    private static long fittingRows(Header header, TableHead table, TextSource source, ReadingRules rules) {
        Layout layout;
        try {
            layout = Layout.of(header, new Sample(source, table.rows()), rules, new ArrayList<>());
        } catch (UserError cannotBe) {
            return 0;
        }
        Timestamps times = layout.newTimeParser();
        RawEvent event = new RawEvent();
        boolean counted = header.has(Role.ID) && header.has(Role.SECOND);
        boolean written = header.has(Role.TIME) && rules.timeFormat() == TimeFormat.AUTO;
        Timestamps either = layout.with(DateOrder.DAY_FIRST).newTimeParser();
        return table.rows().stream()
                .filter(row -> layout.parse(row, times, event) == null || layout.parse(row, either, event) == null)
                .filter(row -> event.fault() == null && (event.hasMagnitude() || !(Math.abs(event.magnitude) > 1000)))
                .filter(row -> !counted || event.id.matches("\\w+"))
                .filter(row -> !written || Double.isNaN(row.number(header.cell(Role.TIME))))
                .count();
    }

    private static List<Known> layouts() {
        List<Known> layouts = new ArrayList<>(List.of(
                new Known("zmap", "longitude latitude year month day magnitude depth hour minute second", 1),
                new Known("hauksson", SIX + "id latitude longitude depth magnitude", 0),
                new Known("pycsep", "longitude latitude magnitude time depth skip id", 2)));
        for (String time : List.of(SIX, "time ", "date time ", "id time ")) {
            for (String place : List.of("latitude longitude ", "longitude latitude ")) {
                for (String size : List.of("depth magnitude", "magnitude depth")) {
                    layouts.add(new Known("csv", time + place + size, 0));
                }
            }
        }
        return layouts;
    }
}
