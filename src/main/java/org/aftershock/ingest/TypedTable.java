package org.aftershock.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Require;
import org.aftershock.formats.reader.ColumnChoice;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.table.Layout;
import org.aftershock.formats.text.ColumnBlock;

/**
 * A program's table in memory, such as a pandas DataFrame. It is read by the rules for a table in a file.
 *
 * @param name what messages call it
 */
public record TypedTable(String name, int rows, List<TypedColumn> columns) {
    private static final int BLOCK_ROWS = 1 << 15;

    /** The places of the columns that are not the events' id, time, place, magnitude or its type. */
    public int[] otherColumns(CatalogSettings settings) {
        TableSurvey survey = TableSurvey.of(blocks(settings).iterator());
        return Layout.of(headings(settings), survey.sampleRows(origin()), origin(), settings.rules(), new ArrayList<>())
                .cellsBesideEvents();
    }

    TableSource.Name origin() {
        return new TableSource.Name(name);
    }

    /** Its own, unless the settings name every column in turn. */
    List<String> headings(CatalogSettings settings) {
        Require.that(
                settings.format().equals(Formats.AUTO),
                "catalog.format",
                "is for files, and the " + name + " is no file. Leave it out.");
        ColumnChoice choice = settings.columns();
        if (choice == null || choice.inOrder().isEmpty()) {
            return Lists.map(columns, TypedColumn::heading);
        }
        if (choice.inOrder().size() != columns.size()) {
            throw origin().refusal("has " + columns.size() + " columns, and catalog.columns lists "
                    + choice.inOrder().size() + ". Name each in turn, with skip for one not needed.");
        }
        return choice.inOrder();
    }

    /** The rows in order. A column stays binary where its role allows that, or where it has no role. */
    List<ColumnBlock> blocks(CatalogSettings settings) {
        Map<Integer, Role> roles = Layout.roles(headings(settings), settings.rules());
        boolean dated =
                roles.containsValue(Role.DATE) || (roles.containsValue(Role.YEAR) && roles.containsValue(Role.DAY));
        List<TypedColumn> read = IntStream.range(0, columns.size())
                .mapToObj(k -> columns.get(k).inRole(roles.get(k), dated))
                .toList();
        return Lists.of((rows + BLOCK_ROWS - 1) / BLOCK_ROWS, block -> {
            int[] own = IntStream.range(block * BLOCK_ROWS, Math.min(rows, (block + 1) * BLOCK_ROWS))
                    .toArray();
            return new ColumnBlock(own.length, Lists.map(read, column -> column.cells(own)));
        });
    }
}
