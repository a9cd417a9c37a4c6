package org.aftershock.formats.table;

import java.util.ArrayList;
import java.util.List;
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
            throw source.refusal(whyNot(best, table, width));
        }
        Known known = best.get(0);
        Header header = header(known, width);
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

    private static String whyNot(List<Known> fitting, TableHead table, int width) {
        if (fitting.size() > 1) {
            return "has no header, and its columns fit both [" + String.join(", ", fitting.get(0).columns) + "] and ["
                    + String.join(", ", fitting.get(1).columns) + "]. Give the right list as catalog.columns.";
        }
        if (width <= 2
                && !table.rows().isEmpty()
                && !Double.isNaN(table.rows().get(0).number(0))) {
            return "has only " + width + (width == 1 ? " column" : " columns") + " of numbers, so no places."
                    + " If they are days since a mainshock, it is one sequence: use 'aftershock fit'.";
        }
        return "is in no known catalog format: no line names a time, a latitude, a longitude and a magnitude, and its"
                + " values fit no known layout. If it is a table, name its columns in order, as in"
                + " --set 'catalog.columns=[time, latitude, longitude, depth, magnitude]'.";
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
