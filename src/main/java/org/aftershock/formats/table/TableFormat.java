package org.aftershock.formats.table;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aftershock.contract.Lists;
import org.aftershock.formats.reader.ColumnChoice;
import org.aftershock.formats.reader.EventReader;
import org.aftershock.formats.reader.Format;
import org.aftershock.formats.reader.ReadingRules;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.TextSource;
import org.jspecify.annotations.Nullable;

/**
 * Any text table: by its headings, by the user's list of columns, or by the one known layout that its values fit.
 *
 * @param name "csv" for any table, or the name of one kind
 */
public record TableFormat(String name) implements Format {

    /** A table has no mark of its own: it is what a file is taken for when no other format knows it. */
    @Override
    public boolean recognises(String head) {
        return false;
    }

    @Override
    public EventReader open(TextSource source, ReadingRules rules, List<String> warnings) throws IOException {
        ColumnChoice choice = rules.columns();
        TableHead table = TableHead.of(source, headings -> score(Header.of(headings, byName(choice))));
        TableReader reader;
        if (choice != null && (!choice.inOrder().isEmpty() || table.headings().isEmpty())) {
            int width = table.rows().stream().mapToInt(Fields::size).max().orElse(0);
            List<String> names =
                    choice.inOrder().isEmpty() ? Lists.of(width, k -> Integer.toString(k + 1)) : choice.inOrder();
            reader = BareColumns.reader("csv", Header.of(names, choice), table, source, rules, warnings);
        } else if (table.headings().isEmpty() || BareColumns.isLayout(name)) {
            reader = BareColumns.recognise(name, table, source, rules, warnings);
        } else {
            reader = named(table, source, rules, warnings);
        }
        return reader.withDateOrder(source, rules.dateOrder());
    }

    static int score(Header header) {
        long found = header.cells().keySet().stream().filter(header::has).count();
        return (int) found + (header.missing().isEmpty() ? Role.values().length : 0);
    }

    /** Columns chosen by number would make any line a header. */
    static @Nullable ColumnChoice byName(@Nullable ColumnChoice choice) {
        if (choice == null) {
            return null;
        }
        Map<Role, String> named = new HashMap<>(choice.byRole());
        named.values().removeIf(column -> column.matches("\\d+"));
        return new ColumnChoice(List.of(), named);
    }

    private static TableReader named(TableHead table, TextSource source, ReadingRules given, List<String> warnings) {
        Header named = Header.of(aligned(table, given), given.columns());
        Header header = table.separator() == Fields.SPACES
                ? new Header(List.copyOf(named.upToFreeText()), named.cells())
                : named;
        boolean fdsn =
                table.separator() == '|' && Role.plain(header.name(Role.ID)).equals("eventid");
        ReadingRules rules =
                fdsn ? new ReadingRules(given.columns(), ZoneOffset.UTC, given.dateOrder(), given.timeFormat()) : given;
        Layout layout = Layout.of(header, new Sample(source, table.rows()), rules, warnings);
        return reader(
                fdsn ? "fdsn-text" : header.repeatsMagnitudes() ? "isc-csv" : "csv", layout, table, rules.columns());
    }

    static TableReader reader(String name, Layout layout, TableHead table, @Nullable ColumnChoice choice) {
        Header header = layout.header();
        int width = header.names().size();
        long shortRows = table.rows().stream().filter(row -> row.size() < width).count();
        int minWidth = header.endsInFreeText() ? width - 1 : width;
        if (header.repeatsMagnitudes()) {
            minWidth = header.cell(Role.LONGITUDE) + 1;
        } else if (table.separator() != Fields.SPACES
                && shortRows > 2
                && 10 * shortRows > table.rows().size()) {
            // Some programs leave out the empty cells at the end of a row.
            minWidth = 1
                    + Stream.of(Role.TIME, Role.LATITUDE, Role.LONGITUDE, Role.MAGNITUDE)
                            .mapToInt(header::cell)
                            .max()
                            .orElseThrow();
        }
        boolean open = header.repeatsMagnitudes() || header.endsInFreeText();
        return new TableReader(
                name,
                layout,
                table.separator(),
                table.firstLine(),
                minWidth,
                open ? Integer.MAX_VALUE : width,
                table.titles(),
                choice);
    }

    /** Adds the heading that the rows show to be missing: the second half of a time, or R's row names. */
    static List<String> aligned(TableHead table, ReadingRules rules) {
        List<String> names = new ArrayList<>(table.headings());
        Header header = Header.of(names, rules.columns());
        List<Fields> rows = table.rows();
        int stamp = header.cell(header.has(Role.TIME) ? Role.TIME : Role.DATE);
        if (rows.isEmpty() || rows.get(0).filledSize() <= names.size()) {
            return names;
        }
        Fields first = rows.get(0);
        if (table.separator() == Fields.SPACES
                && header.has(Role.TIME) != header.has(Role.DATE)
                && !first.text(stamp).contains(":")
                && first.text(stamp + 1).matches("\\d\\d?:.*")) {
            names.add(stamp + 1, header.has(Role.TIME) ? names.get(stamp) : "time");
            names.set(stamp, "date");
        } else if (!header.endsInFreeText()
                && rows.stream().allMatch(row -> row.size() == names.size() + 1)
                && first.text(0).equals("1")
                && (rows.size() == 1 || rows.get(1).text(0).equals("2"))) {
            names.add(0, "");
        }
        return names;
    }
}
