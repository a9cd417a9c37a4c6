package org.aftershock.store;

import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aftershock.catalog.CellWriter;
import org.aftershock.catalog.Csv;
import org.aftershock.contract.UserError;
import org.aftershock.files.Location;
import org.aftershock.store.parquet.Schema;
import org.aftershock.store.parquet.TableWriter;
import org.aftershock.store.parquet.Written;
import org.jspecify.annotations.Nullable;

/** The folder to which a run writes until it is published. It is serializable, so tasks can write there too. */
public record Staging(Location folder) implements Serializable {
    static final String SCRATCH = "_scratch";

    /** The tasks and the driver do not see the same folder. */
    public static final class NotShared extends UserError {
        NotShared(String message) {
            super(message);
        }
    }

    /** For what a run needs only while it lasts. */
    public Location scratch() {
        return folder.resolve(SCRATCH);
    }

    /** Starts a file of a table; the path is relative to the table's folder and has no ending. */
    public TableWriter writer(Schema schema, String path) throws IOException {
        return new TableWriter(schema, folder.resolve(schema.table()).resolve(path + ".parquet"), scratch());
    }

    /** Writes a whole file of a table. */
    public Written write(Class<? extends Record> table, String path, CellWriter.Source rows) throws IOException {
        try (TableWriter out = writer(Schema.of(table), path)) {
            rows.writeTo(out);
            return out.finish();
        }
    }

    /** Writes one task's file of a table from its records. */
    public Written writeRecords(Class<? extends Record> table, int part, List<? extends Record> rows)
            throws IOException {
        try (TableWriter out = writer(Schema.of(table), TableFolder.part(part))) {
            for (Record row : rows) {
                out.row(row);
            }
            return out.finish();
        }
    }

    /** Writes small tables, each as one Parquet file and as CSV. The named tables are written even if they have no rows. */
    public Written writeSmall(List<? extends Record> rows, List<Class<? extends Record>> always) throws IOException {
        Map<Class<? extends Record>, List<Record>> tables = new LinkedHashMap<>();
        always.forEach(type -> tables.put(type, new ArrayList<>()));
        rows.forEach(row -> tables.computeIfAbsent(row.getClass(), type -> new ArrayList<>())
                .add(row));
        Written written = Written.NOTHING;
        for (Map.Entry<Class<? extends Record>, List<Record>> table : tables.entrySet()) {
            written = written.plus(writeRecords(table.getKey(), 0, table.getValue()));
            folder.resolve(Schema.of(table.getKey()).table() + ".csv")
                    .writeAll(csv(table.getKey(), table.getValue()).getBytes(StandardCharsets.UTF_8));
        }
        return written;
    }

    /** A small table as CSV text. */
    public static String csv(Class<? extends Record> type, List<? extends Record> rows) {
        return Stream.concat(
                        Stream.of(Schema.of(type).fields().stream().map(Schema.Field::name)),
                        rows.stream().map(row -> Schema.cells(row).stream().map(Staging::cell)))
                .map(cells -> cells.collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    /** Gives a file with no rows to each of these tables that has none, so that readers still find its columns. */
    public Written ensure(Written written, List<Class<? extends Record>> tables) throws IOException {
        Written all = written;
        for (Class<? extends Record> type : tables) {
            if (!written.tables().containsKey(Schema.of(type).table())) {
                all = all.plus(writeRecords(type, 0, List.of()));
            }
        }
        return all;
    }

    /** Fails unless the driver finds all that the tasks say they wrote. */
    public void verify(Written written) throws IOException {
        for (Map.Entry<String, Written.Size> table : written.tables().entrySet()) {
            if (new TableFolder(folder.resolve(table.getKey())).bytes()
                    != table.getValue().bytes()) {
                throw new NotShared("The driver cannot see the " + table.getKey() + " table that the tasks wrote under "
                        + folder + ". On a cluster, --out must be a URI or a path that every machine shares.");
            }
        }
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof String text) {
            return Csv.cell(text);
        }
        return value == null || (value instanceof Double number && !Double.isFinite(number)) ? "" : value.toString();
    }
}
