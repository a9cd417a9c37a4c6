package org.aftershock.pipeline;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aftershock.catalog.Time;
import org.aftershock.contract.UserError;
import org.aftershock.files.Location;
import org.aftershock.formats.text.Csv;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;

/** Writes a caller's table as CSV files, so that it meets the same checks and rules as any other catalog. */
final class EventDataset {
    private EventDataset() {}

    static List<Location> write(Dataset<Row> events, Location scratch) {
        StructField[] fields = events.schema().fields();
        boolean[] isTime = new boolean[fields.length];
        String[] expressions = new String[fields.length];
        for (int k = 0; k < fields.length; k++) {
            String column = "`" + fields[k].name().replace("`", "``") + "`";
            isTime[k] = fields[k].dataType().equals(DataTypes.TimestampType);
            expressions[k] = isTime[k] ? "unix_micros(" + column + ")" : "cast(" + column + " as string)";
        }
        String header =
                Stream.of(fields).map(field -> Csv.cell(field.name())).collect(Collectors.joining(",", "", "\n"));
        List<String> names = events.selectExpr(expressions)
                .javaRDD()
                .mapPartitionsWithIndex(
                        (part, rows) -> {
                            if (!rows.hasNext()) {
                                return Collections.<String>emptyIterator();
                            }
                            String name = "dataset-" + part + "-" + UUID.randomUUID() + ".csv";
                            try (Writer out = new BufferedWriter(
                                    new OutputStreamWriter(scratch.resolve(name).create(), StandardCharsets.UTF_8))) {
                                out.write(header);
                                while (rows.hasNext()) {
                                    out.write(line(rows.next(), isTime));
                                }
                            }
                            return List.of(name).iterator();
                        },
                        false)
                .collect();
        if (names.isEmpty()) {
            throw new UserError("The table of events has no rows.");
        }
        return names.stream().map(scratch::resolve).toList();
    }

    private static String line(Row row, boolean[] isTime) {
        return IntStream.range(0, isTime.length)
                .mapToObj(k -> row.isNullAt(k)
                        ? ""
                        : isTime[k] ? Time.instant(row.getLong(k)).toString() : Csv.cell(row.getString(k)))
                .collect(Collectors.joining(",", "", "\n"));
    }
}
