package org.aftershock.sql;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterators;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.aftershock.catalog.CatalogCsv;
import org.aftershock.catalog.Csv;
import org.aftershock.contract.Lists;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** A query's rows as text, with times in UTC whatever the session's zone. Null is an empty cell. */
public record QueryResult(List<String> headings, List<Boolean> numeric, Iterator<List<String>> rows) {
    public static QueryResult of(Dataset<Row> result) {
        StructField[] fields = result.schema().fields();
        String[] columns =
                IntStream.range(0, fields.length).mapToObj(k -> "c" + k).toArray(String[]::new);
        Iterator<Row> rows = result.toDF(columns)
                .selectExpr(IntStream.range(0, fields.length)
                        .mapToObj(k -> fields[k].dataType().equals(DataTypes.TimestampType)
                                ? "unix_micros(" + columns[k] + ")"
                                : fields[k].dataType().equals(DataTypes.DoubleType)
                                        ? columns[k]
                                        : "cast(" + columns[k] + " as string)")
                        .toArray(String[]::new))
                .toLocalIterator();
        return new QueryResult(
                Stream.of(fields).map(StructField::name).toList(),
                Stream.of(fields)
                        .map(field -> field.dataType() instanceof NumericType)
                        .toList(),
                StreamSupport.stream(Spliterators.spliteratorUnknownSize(rows, 0), false)
                        .map(row -> Lists.of(fields.length, k -> text(row.get(k))))
                        .iterator());
    }

    private static String text(@Nullable Object cell) {
        if (cell instanceof Double number && Double.isFinite(number)) {
            return Csv.cell(number);
        }
        return cell instanceof Long micros ? CatalogCsv.time(micros) : Objects.toString(cell, "");
    }
}
