package org.aftershock.store;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Prose;
import org.aftershock.files.Location;
import org.aftershock.store.parquet.ParquetColumns;
import org.aftershock.store.parquet.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The Parquet files of one table.
 *
 * @param folders one, or two if a killed run left the table half moved; of files with the same name, the first counts
 */
public record TableFolder(List<Location> folders) implements Serializable {
    public TableFolder(Location folder) {
        this(List.of(folder));
    }

    /** Takes a file's row group. */
    @FunctionalInterface
    public interface Groups {
        void take(ParquetColumns columns) throws IOException;
    }

    /** Text as part of a file's name, with the escapes that Spark and Arrow undo in partition folders. */
    public static String escape(String text) {
        StringBuilder name = new StringBuilder();
        for (int c : text.codePoints().toArray()) {
            boolean plain = c > 127 || Character.isLetterOrDigit(c) || c == '-';
            name.append(plain ? Character.toString(c) : Prose.format("%%%02X", c));
        }
        return name.toString();
    }

    /** How the names of a selection's files begin. No escaped name holds an underscore. */
    public static String prefix(String selection) {
        return escape(selection) + "_";
    }

    public static String part(int number) {
        return Prose.format("part-%05d", number);
    }

    /** Reads some columns of a file, or all if none are named. */
    public static void scan(Location file, Groups groups, String... columns) throws IOException {
        try (ParquetColumns reader = new ParquetColumns(file)) {
            if (columns.length > 0) {
                reader.only(columns);
            }
            while (reader.next()) {
                groups.take(reader);
            }
        }
    }

    /** The same, with one value made of each row group. */
    public static <T> List<T> groups(Location file, Function<ParquetColumns, T> read, String... columns)
            throws IOException {
        List<T> groups = new ArrayList<>();
        scan(file, group -> groups.add(read.apply(group)), columns);
        return groups;
    }

    /** The table that an entry of an output folder belongs to, whether it is the Parquet folder or the CSV. */
    static String tableOf(Location entry) {
        return entry.name().replaceFirst("\\.csv$", "");
    }

    /** The rows in one sub-folder. */
    public TableFolder partition(String path) {
        return new TableFolder(Lists.map(folders, folder -> folder.resolve(path)));
    }

    /** The files whose names start so, in sub-folders too. */
    public List<Location> files(String prefix) throws IOException {
        SortedMap<String, Location> entries = new TreeMap<>();
        for (Location folder : folders) {
            folder.list().forEach(entry -> entries.putIfAbsent(entry.name(), entry));
        }
        List<Location> files = new ArrayList<>();
        for (Location entry : entries.values()) {
            if (entry.name().endsWith(".parquet")) {
                if (entry.name().startsWith(prefix)) {
                    files.add(entry);
                }
            } else if (entry.isFolder()) {
                files.addAll(partition(entry.name()).files(prefix));
            }
        }
        return files;
    }

    long bytes() throws IOException {
        long bytes = 0;
        for (Location file : files("")) {
            bytes += file.size();
        }
        return bytes;
    }

    /** Every row of a table that has no partition folders. */
    public <R extends Record> List<R> rows(Class<R> type) throws IOException {
        List<Schema.Field> fields = Schema.of(type).fields();
        List<R> rows = new ArrayList<>();
        for (Location file : files("")) {
            scan(file, group -> {
                List<IntFunction<@Nullable Object>> columns = Lists.map(fields, field -> column(group, field));
                for (int row = 0; row < group.rows(); row++) {
                    @Nullable Object[] values = new Object[columns.size()];
                    for (int k = 0; k < values.length; k++) {
                        values[k] = columns.get(k).apply(row);
                    }
                    rows.add(Schema.row(type, Arrays.asList(values).iterator()));
                }
            });
        }
        return rows;
    }

    /** A column that an earlier release did not write reads as null. */
    private static IntFunction<@Nullable Object> column(ParquetColumns group, Schema.Field field) {
        if (!group.has(field.name())) {
            return row -> null;
        }
        if (field.type() == Schema.Kind.DOUBLE) {
            double[] values = group.doubles(field.name());
            return row -> Double.isNaN(values[row]) ? null : values[row];
        }
        if (field.type() == Schema.Kind.STRING) {
            Texts values = group.texts(field.name());
            return row -> field.nullable() && values.length(row) == 0 ? null : values.get(row);
        }
        long[] values = group.longs(field.name());
        return row -> values[row] == ParquetColumns.NULL
                ? null
                : switch (field.type()) {
                    case BOOLEAN -> (Object) (values[row] != 0);
                    case TIMESTAMP -> Time.instant(values[row]);
                    default -> values[row];
                };
    }
}
