package org.aftershock.sql;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Texts;
import org.aftershock.catalog.Time;
import org.aftershock.contract.UserError;
import org.aftershock.engine.SparkEngine;
import org.aftershock.formats.reader.Role;
import org.aftershock.formats.table.Layout;
import org.aftershock.formats.text.ColumnBlock;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.CatalogSource;
import org.aftershock.ingest.TableSource;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;

/** Turns a Dataset into blocks of the columns that a catalog's reader wants, which Spark holds on disk for the run. */
public final class DatasetBlocks {
    private static final int BLOCK_ROWS = 1 << 15;

    /** A column of no known role may still be a time of day, for which so many characters are enough. */
    private static final int GLIMPSE = 40;

    private DatasetBlocks() {}

    /** How one column is fetched: whether it is a timestamp, and how the block holds it. */
    private record Fetched(int column, boolean isTime, ColumnBlock.Kind kind) implements Serializable {}

    public static CatalogSource source(String name, Dataset<Row> table, CatalogSettings settings, SparkEngine engine) {
        if (!settings.format().equals(CatalogSettings.DEFAULTS.format())) {
            throw new UserError("catalog.format is for files, and the " + name + " is no file. Leave that key out.");
        }
        StructField[] fields = table.schema().fields();
        List<String> headings = Stream.of(fields).map(StructField::name).toList();
        Map<Integer, Role> roles = Layout.roles(headings, settings.rules());
        boolean timed = roles.entrySet().stream()
                .anyMatch(role -> role.getValue() == Role.TIME
                        && fields[role.getKey()].dataType().equals(DataTypes.TimestampType));
        List<Fetched> fetched = new ArrayList<>();
        List<String> expressions = new ArrayList<>();
        for (int k = 0; k < fields.length; k++) {
            DataType type = fields[k].dataType();
            Role role = roles.get(k);
            if (role != null || (!timed && type.equals(DataTypes.StringType))) {
                boolean isTime = type.equals(DataTypes.TimestampType);
                ColumnBlock.Kind kind = Layout.binaryKind(role, isTime, type.equals(DataTypes.DoubleType));
                String column = "c" + k;
                fetched.add(new Fetched(k, isTime, kind));
                String text = role == null ? "left(" + column + ", " + GLIMPSE + ")" : "cast(" + column + " as string)";
                String plain = kind == ColumnBlock.Kind.NUMBER ? column : "cast(" + text + " as binary)";
                expressions.add(isTime ? "unix_micros(" + column + ")" : plain);
            }
        }
        // Renamed by position, so that no heading is ever part of an expression.
        Dataset<Row> chosen = table.toDF(
                        IntStream.range(0, fields.length).mapToObj(k -> "c" + k).toArray(String[]::new))
                .selectExpr(expressions.toArray(String[]::new));
        int width = fields.length;
        return TableSource.of(
                new TableSource.Name(name),
                headings,
                engine.spool(chosen.javaRDD(), (part, rows) -> block(rows, fetched, width)),
                settings);
    }

    private static ColumnBlock block(Iterator<Row> rows, List<Fetched> fetched, int width) {
        long[][] values = new long[fetched.size()][];
        Texts.Builder[] texts = new Texts.Builder[fetched.size()];
        Arrays.setAll(values, k -> new long[fetched.get(k).kind == ColumnBlock.Kind.TEXT ? 0 : BLOCK_ROWS]);
        Arrays.setAll(texts, k -> new Texts.Builder());
        int count = 0;
        for (; count < BLOCK_ROWS && rows.hasNext(); count++) {
            Row row = rows.next();
            for (int k = 0; k < values.length; k++) {
                Object cell = row.get(k);
                if (values[k].length > 0) {
                    values[k][count] = cell == null
                            ? ColumnBlock.NULL
                            : cell instanceof Double number ? ColumnBlock.bits(number) : (Long) cell;
                } else if (cell instanceof byte[] text) {
                    texts[k].add(text, 0, text.length);
                } else {
                    texts[k].add(cell == null ? "" : Time.instant((Long) cell).toString());
                }
            }
        }
        List<ColumnBlock.Cells> columns = new ArrayList<>(Collections.nCopies(width, ColumnBlock.Cells.UNREAD));
        for (int k = 0; k < values.length; k++) {
            columns.set(
                    fetched.get(k).column,
                    values[k].length == 0
                            ? ColumnBlock.Cells.of(texts[k].build())
                            : new ColumnBlock.Cells(fetched.get(k).kind, null, Arrays.copyOf(values[k], count)));
        }
        return new ColumnBlock(count, columns);
    }
}
